#include "ui/render/gl_objects.h"

#include "core/grid/error.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFile>

namespace ridgeline::ui {
namespace {

/// The samplers of all shaders, in the order of their texture units.
constexpr std::array<std::string_view, 21> samplerNames{
    "heights",        "nearHeights",     "formMap",        "splatMap0", "splatMap1",  "waterMap", "nearMaps",
    "terrainShadows", "plantShadows",    "noise",          "materials", "photograph", "tint",     "plantTextures",
    "impostorTones",  "impostorNormals", "impostorDepths", "ranges",    "depths",     "picture",  "finished"};

/// A shader's text with the files that it includes, since GLSL has no such directive of its own.
QByteArray shaderText(const QString& name)
{
    QFile file(":/shaders/" + name);
    if (!file.open(QIODevice::ReadOnly))
        throw Error("there is no shader called " + name.toStdString());
    QByteArray text;
    for (const QByteArray& line : file.readAll().split('\n'))
        text += line.startsWith("#include") ? shaderText(line.split('"').at(1)) : line + '\n';
    return text;
}

} // namespace

Texture::Texture(const TextureOptions& options)
    : options_(options), texture_(options.layered ? QOpenGLTexture::Target2DArray : QOpenGLTexture::Target2D)
{
    allocate({1, 1}); // a sampler needs a texture even while the shader makes no use of it
}

void Texture::bind()
{
    texture_.bind(static_cast<uint>(std::ranges::find(samplerNames, options_.sampler) - samplerNames.begin()));
}

bool Texture::allocate(Size size, int layers)
{
    if (size == size_ && layers == layers_)
        return false;
    GLint largest = 0;
    gl().glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largest);
    if (size.longer() > largest)
        throw Error(QCoreApplication::translate("Renderer", "The graphics driver shows at most %1 cells a side.")
                        .arg(largest)
                        .toStdString());
    const bool mipmaps = options_.filter == Filter::Mipmaps;
    const auto filter = options_.filter == Filter::Nearest ? QOpenGLTexture::Nearest : QOpenGLTexture::Linear;
    texture_.destroy();
    texture_.setFormat(options_.format.stored);
    texture_.setSize(size.width, size.height);
    if (options_.layered)
        texture_.setLayers(layers);
    texture_.setMipLevels(mipmaps ? texture_.maximumMipLevels() : 1);
    texture_.allocateStorage(options_.format.channels, options_.format.type);
    texture_.setWrapMode(options_.repeats ? QOpenGLTexture::Repeat : QOpenGLTexture::ClampToEdge);
    texture_.setMinMagFilters(mipmaps ? QOpenGLTexture::LinearMipMapLinear : filter, filter);
    bind();
    size_ = size;
    layers_ = layers;
    return true;
}

void Texture::fill(int layer, Size size, const void* texels)
{
    const auto [stored, channels, type] = options_.format;
    bind();
    gl().glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    if (options_.layered)
        gl().glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, layer, size.width, size.height, 1, channels, type, texels);
    else
        gl().glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.width, size.height, channels, type, texels);
}

void Texture::mend(int level, Rect area, const void* texels)
{
    bind();
    gl().glTexSubImage2D(GL_TEXTURE_2D, level, area.left, area.top, area.width(), area.height(),
                         options_.format.channels, options_.format.type, texels);
}

void Texture::makeMipmaps()
{
    if (options_.filter == Filter::Mipmaps)
        texture_.generateMipMaps();
}

Framebuffer::~Framebuffer()
{
    if (QOpenGLContext::currentContext() != nullptr) // a lost context has taken its objects with it
        gl().glDeleteFramebuffers(1, &name_);
}

void Framebuffer::drawInto(std::initializer_list<Texture*> colours, Texture* depth, int layer)
{
    const auto attach = [layer](GLenum point, Texture* texture) {
        if (texture != nullptr && texture->object().target() == QOpenGLTexture::Target2DArray)
            gl().glFramebufferTextureLayer(GL_FRAMEBUFFER, point, texture->object().textureId(), 0, layer);
        else
            gl().glFramebufferTexture2D(GL_FRAMEBUFFER, point, GL_TEXTURE_2D,
                                        texture != nullptr ? texture->object().textureId() : 0, 0);
    };
    constexpr std::array<GLenum, 2> points{GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1};
    gl().glBindFramebuffer(GL_FRAMEBUFFER, name_);
    for (std::size_t index = 0; index < points.size(); ++index)
        attach(points[index], index < colours.size() ? std::data(colours)[index] : nullptr);
    attach(GL_DEPTH_ATTACHMENT, depth);
    gl().glDrawBuffers(static_cast<GLsizei>(colours.size()), points.data());
    gl().glReadBuffer(colours.size() > 0 ? points[0] : GL_NONE);
    if (gl().glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
        throw Error(QCoreApplication::translate("Renderer", "The graphics driver has no room for a picture this large.")
                        .toStdString());
    const Size size = (depth != nullptr ? depth : *colours.begin())->size();
    gl().glViewport(0, 0, size.width, size.height);
}

QOpenGLShaderProgram& Programs::use(const QString& vertex, const QString& fragment, const QStringList& macros)
{
    const QString key = (QStringList{vertex, fragment} + macros).join(',');
    QOpenGLShaderProgram& program = built_[key];
    if (program.isLinked()) {
        program.bind();
        return program;
    }
    QElapsedTimer clock;
    clock.start();
    QByteArray heading = "#version 330 core\n";
    for (const QString& macro : macros)
        heading += "#define " + macro.toLatin1() + '\n';
    if (!program.addShaderFromSourceCode(QOpenGLShader::Vertex, heading + shaderText(vertex)) ||
        !program.addShaderFromSourceCode(QOpenGLShader::Fragment, heading + shaderText(fragment)) || !program.link()) {
        const QString log = program.log().simplified();
        built_.erase(key);
        throw Error(QCoreApplication::translate("Renderer", "The graphics driver rejected the %1 shader: %2")
                        .arg(fragment, log)
                        .toStdString());
    }
    program.bind();
    for (int unit = 0; const std::string_view name : samplerNames)
        program.setUniformValue(std::string(name).c_str(), unit++);
    buildSeconds_ += static_cast<double>(clock.nsecsElapsed()) / 1e9;
    return program;
}

} // namespace ridgeline::ui
