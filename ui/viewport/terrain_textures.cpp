#include "ui/viewport/terrain_textures.h"

#include "core/graphics/noise_texture.h"
#include "core/grid/error.h"

#include <QCoreApplication>
#include <QOpenGLFunctions>
#include <QOpenGLPixelTransferOptions>
#include <QOpenGLShaderProgram>

namespace ridgeline::ui {
namespace {

struct TexelFormat {
    QOpenGLTexture::TextureFormat stored;
    QOpenGLTexture::PixelFormat channels;
    QOpenGLTexture::PixelType type;
    bool filtered;
};

constexpr TexelFormat exactFloat{QOpenGLTexture::R32F, QOpenGLTexture::Red, QOpenGLTexture::Float32, false};
constexpr TexelFormat oneByte{QOpenGLTexture::R8_UNorm, QOpenGLTexture::Red, QOpenGLTexture::UInt8, true};
constexpr TexelFormat twoBytes{QOpenGLTexture::RG8_UNorm, QOpenGLTexture::RG, QOpenGLTexture::UInt8, true};
constexpr TexelFormat fourBytes{QOpenGLTexture::RGBA8_UNorm, QOpenGLTexture::RGBA, QOpenGLTexture::UInt8, true};
constexpr TexelFormat threeBytes{QOpenGLTexture::RGB8_UNorm, QOpenGLTexture::RGB, QOpenGLTexture::UInt8, true};

template <class Texel>
void upload(QOpenGLTexture& texture, const Grid<Texel>& grid, const TexelFormat& format)
{
    texture.destroy();
    texture.setFormat(format.stored);
    texture.setSize(grid.width(), grid.height());
    texture.setMipLevels(format.filtered ? texture.maximumMipLevels() : 1);
    texture.allocateStorage(format.channels, format.type);
    QOpenGLPixelTransferOptions tightRows;
    tightRows.setAlignment(1);
    texture.setData(format.channels, format.type, grid.data(), &tightRows); // which also makes the mipmaps
    texture.setWrapMode(QOpenGLTexture::ClampToEdge);
    if (format.filtered)
        texture.setMinMagFilters(QOpenGLTexture::LinearMipMapLinear, QOpenGLTexture::Linear);
    else
        texture.setMinMagFilters(QOpenGLTexture::Nearest, QOpenGLTexture::Nearest);
}

void requireRoomFor(Size size)
{
    GLint largest = 0;
    QOpenGLContext::currentContext()->functions()->glGetIntegerv(GL_MAX_TEXTURE_SIZE, &largest);
    if (size.longer() > largest)
        throw Error(QCoreApplication::translate("TerrainTextures", "The graphics driver shows at most %1 cells a side.")
                        .arg(largest)
                        .toStdString());
}

} // namespace

TerrainTextures::TerrainTextures()
{
    upload(grain_, makeNoiseTexture(512), fourBytes);
    grain_.setWrapMode(QOpenGLTexture::MirroredRepeat);
    upload(drape_, Grid<Rgb>({1, 1}), threeBytes);
}

void TerrainTextures::update(const Scene& scene, Shadows wanted, const Progress& progress)
{
    const TerrainModel& model = *scene.model();
    if (model_ != scene.model()) {
        requireRoomFor(model.surface.size());
        upload(heights_, model.terrain->heights, exactFloat);
        upload(surface_, model.surface, fourBytes);
        upload(water_, model.water, oneByte);
        if (model.texture && (!model_ || model_->texture != model.texture)) {
            requireRoomFor(model.texture->size());
            upload(drape_, *model.texture, threeBytes);
        }
        if (!model.rivers)
            upload(rivers_, Grid<rivers::RiverPixel>({1, 1}), twoBytes);
        else if (!model_ || model_->rivers != model.rivers)
            upload(rivers_, model.rivers->pixels, twoBytes);
        model_ = scene.model();
        shadowKey_ = {};
    }
    const HeightField& caster = wanted == Shadows::Full ? *model.terrain : model.coarse;
    const ShadowKey key{scene.look().sun, scene.exaggeration()};
    if (key != shadowKey_ || shadows_.width() < caster.heights.width()) {
        upload(shadows_, castSunShadows(caster, key.sun, key.exaggeration, progress), oneByte);
        shadowKey_ = key;
    }
}

void TerrainTextures::bind(QOpenGLShaderProgram& program)
{
    int unit = 0;
    for (const auto& [sampler, texture] : {std::pair{"heights", &heights_},
                                           {"surface", &surface_},
                                           {"water", &water_},
                                           {"rivers", &rivers_},
                                           {"shadows", &shadows_},
                                           {"grain", &grain_},
                                           {"drape", &drape_}}) {
        texture->bind(unit);
        program.setUniformValue(sampler, unit++);
    }
}

} // namespace ridgeline::ui
