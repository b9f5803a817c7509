#pragma once

#include "core/grid/grid.h"

#include <QOpenGLBuffer>
#include <QOpenGLExtraFunctions>
#include <QOpenGLShaderProgram>
#include <QOpenGLTexture>

#include <map>
#include <span>

// Thin owners of OpenGL's objects. A context must be current for the whole life of each.
namespace ridgeline::ui {

/// The functions of the current context.
[[nodiscard]] inline QOpenGLExtraFunctions& gl()
{
    return *QOpenGLContext::currentContext()->extraFunctions();
}

struct TexelFormat {
    QOpenGLTexture::TextureFormat stored;
    QOpenGLTexture::PixelFormat channels;
    QOpenGLTexture::PixelType type;
};

namespace texels {
constexpr TexelFormat oneFloat{QOpenGLTexture::R32F, QOpenGLTexture::Red, QOpenGLTexture::Float32};
constexpr TexelFormat oneByte{QOpenGLTexture::R8_UNorm, QOpenGLTexture::Red, QOpenGLTexture::UInt8};
constexpr TexelFormat twoBytes{QOpenGLTexture::RG8_UNorm, QOpenGLTexture::RG, QOpenGLTexture::UInt8};
constexpr TexelFormat threeBytes{QOpenGLTexture::RGB8_UNorm, QOpenGLTexture::RGB, QOpenGLTexture::UInt8};
constexpr TexelFormat fourBytes{QOpenGLTexture::RGBA8_UNorm, QOpenGLTexture::RGBA, QOpenGLTexture::UInt8};
constexpr TexelFormat depth{QOpenGLTexture::D24, QOpenGLTexture::Depth, QOpenGLTexture::UInt32};
} // namespace texels

enum class Filter { Nearest, Linear, Mipmaps };

struct TextureOptions {
    const char* sampler = ""; ///< its name in the shaders. Each name has a texture unit of its own
    TexelFormat format = texels::fourBytes;
    Filter filter = Filter::Mipmaps;
    bool layered = false;
    bool repeats = false;
};

/// A texture that stays bound to the sampler of its name, in every program.
class Texture {
public:
    explicit Texture(const TextureOptions& options);

    /// Makes room for it, unless it has that size already. Returns whether its contents were lost.
    /// @throws Error if it is too large for the driver
    bool allocate(Size size, int layers = 1);
    /// Fills the corner of a layer. It leaves the mipmaps alone.
    void fill(int layer, Size size, const void* texels);
    void makeMipmaps();
    /// Replaces some texels of one level of a texture that has no layers.
    void mend(int level, Rect area, const void* texels);

    template <class Texel>
    void upload(const Grid<Texel>& grid)
    {
        upload(std::span(&grid, 1));
    }
    template <class Texel>
    void upload(std::span<const Grid<Texel>> layers)
    {
        allocate(layers.front().size(), static_cast<int>(layers.size()));
        for (int layer = 0; const Grid<Texel>& grid : layers)
            fill(layer++, grid.size(), grid.data());
        makeMipmaps();
    }

    [[nodiscard]] Size size() const { return size_; }
    [[nodiscard]] QOpenGLTexture& object() { return texture_; }

private:
    void bind();

    TextureOptions options_;
    QOpenGLTexture texture_;
    Size size_;
    int layers_ = 0;
};

/// Draws into textures.
class Framebuffer {
public:
    Framebuffer() { gl().glGenFramebuffers(1, &name_); }
    ~Framebuffer();
    Framebuffer(const Framebuffer&) = delete;
    Framebuffer& operator=(const Framebuffer&) = delete;

    /// Draws into all of these from now on, or into one layer of those that have layers. `depth` may be null.
    /// @throws Error if the driver cannot
    void drawInto(std::initializer_list<Texture*> colours, Texture* depth, int layer = 0);

private:
    GLuint name_ = 0;
};

/// The programs in the shaders' folder, each built when it is first used.
class Programs {
public:
    /// Makes current the program of these two files, with these macros defined. A macro is "NAME" or "NAME VALUE".
    /// @throws Error if the driver rejects it
    QOpenGLShaderProgram& use(const QString& vertex, const QString& fragment, const QStringList& macros = {});

    /// The seconds that have gone into building them.
    [[nodiscard]] double buildSeconds() const { return buildSeconds_; }

private:
    std::map<QString, QOpenGLShaderProgram> built_;
    double buildSeconds_ = 0;
};

/// Binds a buffer and puts some items into it.
template <class Item>
void fillBuffer(QOpenGLBuffer& buffer, std::span<const Item> items)
{
    buffer.create();
    buffer.bind();
    buffer.allocate(items.data(), static_cast<int>(items.size_bytes()));
}

} // namespace ridgeline::ui
