#include "ui/render/frame_view.h"

#include "core/grid/resample.h"

#include <QOpenGLShaderProgram>

namespace ridgeline::ui {
namespace {

/// Metres. Textures are fixed to a corner of a grid of this size, so that their coordinates stay small.
constexpr double textureOriginStep = 8192;

/// The eye's height in metres. A low eye rises and falls with the finer ground, so that it keeps its height above that.
float altitudeOver(const Scene& scene, const scenery::NearLevels& levels, QVector3D eye)
{
    const Grid<float>& terrain = scene.model()->terrain->heights;
    const Vec2 cell = scene.cellOf(eye);
    const float altitude = scene.altitudeOf(eye);
    if (levels.empty() || !terrain.covers(cell))
        return altitude;
    const float ground = sampleBilinear(terrain, cell);
    const float finer = scenery::heightAt(levels, terrain, cell);
    return std::max(altitude + (finer - ground) * smoothstep(30, 5, altitude - ground), finer + 0.8F);
}

} // namespace

FrameView::FrameView(const Scene& shown, const Camera& camera, QSize samples, const FrameQuality& wanted)
    : scene(shown), quality(wanted), eyeCell(scene.cellOf(camera.eye)),
      eyeAltitude(altitudeOver(scene, nearLevels(), camera.eye)),
      focalLength(camera.projection(samples)(1, 1) * static_cast<float>(samples.height()) / 2),
      // The air begins at the map's near edge, so that the land is as crisp from any distance.
      clearAir(std::max(camera.eye.length() - 0.6F, 0.0F) * scene.metres()),
      towardsSun(directionOf(scene.look().sun.azimuth, scene.look().sun.elevation)),
      viewProjection(camera.projection(samples) * camera.rotation()), pixels({}, samples)
{
    viewProjection.scale(1 / scene.metres());
    // The floor has a finite radius, so its horizon dips as the eye rises, and a view from above still has a sky.
    constexpr float floorRadius = 1.25F;
    if (!scene.model()->land.surface().oceanLevel())
        horizonDip = QVector2D(floorRadius + camera.eye.toVector2D().length(),
                               std::max(camera.eye.z() - scene.floorLevel(), 0.0F))
                         .normalized()
                         .y();
}

FrameView FrameView::strip(int left, int width) const
{
    QMatrix4x4 crop;
    crop.scale(static_cast<float>(pixels.width()) / static_cast<float>(width), 1);
    crop.translate(1 - static_cast<float>(2 * left + width) / static_cast<float>(pixels.width()), 0);
    FrameView part = *this;
    part.viewProjection = crop * viewProjection;
    part.pixels = {left, 0, width, pixels.height()};
    return part;
}

const scenery::NearLevels& FrameView::nearLevels() const
{
    static const scenery::NearLevels none;
    return scene.surroundings() ? scene.surroundings()->levels : none;
}

QVector3D FrameView::positionOf(Vec2 cell, float height) const
{
    const Vec2 offset = (cell - eyeCell) * static_cast<float>(scene.model()->terrain->cellSize);
    return {offset.x, -offset.y, (height - eyeAltitude) * scene.exaggeration()};
}

std::array<scenery::HalfSpace, 4> FrameView::bounds() const
{
    std::array<scenery::HalfSpace, 4> sides;
    for (int side = 0; side < 4; ++side) {
        QVector4D plane = viewProjection.row(3) + viewProjection.row(side / 2) * (side % 2 == 0 ? 1.0F : -1.0F);
        plane /= plane.toVector3D().length();
        sides[side] = {{plane.x(), plane.y(), plane.z()}, plane.w()};
    }
    return sides;
}

QStringList FrameView::macros() const
{
    QStringList names{QString("NEAR_LEVELS %1").arg(nearLevels().empty() ? 0 : scenery::mostNearLevels)};
    if (quality.fine)
        names << "FINE";
    return names;
}

void FrameView::apply(QOpenGLShaderProgram& program) const
{
    const TerrainModel& model = *scene.model();
    const double cellSize = model.terrain->cellSize;
    const Size cells = model.terrain->heights.size();
    const auto levelOf = [&](float z) { return positionOf({}, scene.altitudeOf({0, 0, z})).z(); };
    const auto inWorld = [&](double cell) { return static_cast<float>(std::fmod(cell * cellSize, textureOriginStep)); };

    // The rays depend on how the camera is turned and not on its depth range, whose inverse would cost precision.
    QMatrix4x4 rays = viewProjection;
    rays.setRow(2, rays.row(3));
    rays.setRow(3, {0, 0, 0, 1});
    program.setUniformValue("viewProjection", viewProjection);
    program.setUniformValue("screenToRay", (rays * scene.metres()).inverted());
    program.setUniformValue("pictureOffset", QPointF(pixels.topLeft()));
    program.setUniformValue("pixelAngle", 1 / focalLength);
    program.setUniformValue("eyeCell", eyeCell.x, eyeCell.y);
    program.setUniformValue("eyeAltitude", eyeAltitude);
    program.setUniformValue("eyeInWorld", inWorld(eyeCell.x), -inWorld(eyeCell.y), eyeAltitude * scene.exaggeration());
    program.setUniformValue("mapCells", QSizeF(cells.width, cells.height));
    program.setUniformValue("cellSize", static_cast<float>(cellSize));
    program.setUniformValue("exaggeration", scene.exaggeration());

    program.setUniformValue("steepestWalk", scene.look().steepestWalk.value_or(1e6F));
    program.setUniformValue("towardsSun", towardsSun);
    program.setUniformValue("haziness", scene.look().haze);
    program.setUniformValue("mapSide", scene.metres());
    program.setUniformValue("clearAir", clearAir);
    program.setUniformValue("floorLevel", levelOf(scene.floorLevel()));
    program.setUniformValue("lowland", levelOf(0));
    program.setUniformValue("summit", levelOf(scene.summit()));
    program.setUniformValue("horizonDip", horizonDip);
    program.setUniformValue("oceanLevel", positionOf({}, model.land.surface().oceanLevel().value_or(0)).z());
    program.setUniformValue("waterColour", linearOf(model.land.surface().biome().waterColour));

    std::vector<QVector4D> levels;
    for (const auto& level : nearLevels()) {
        const auto texel = [&](double cell, int first) {
            return static_cast<float>((cell + 0.5) * level->fineness - first);
        };
        levels.emplace_back(texel(eyeCell.x, level->area.left), texel(eyeCell.y, level->area.top),
                            static_cast<float>(level->area.width()), static_cast<float>(level->area.height()));
    }
    program.setUniformValue("nearLevelCount", static_cast<int>(levels.size()));
    program.setUniformValueArray("nearLevels", levels.data(), static_cast<int>(levels.size()));
}

QVector3D linearOf(Rgb colour)
{
    const auto light = [](float level) { return std::pow(level / 255, 2.2F); };
    return {light(colour.red), light(colour.green), light(colour.blue)};
}

} // namespace ridgeline::ui
