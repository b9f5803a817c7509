#include "ui/render/scene.h"

#include "core/grid/resample.h"

namespace ridgeline::ui {
namespace {

HeightField coarsened(const HeightField& terrain)
{
    constexpr int longestSide = 1100;
    const int factor = 1 + terrain.heights.size().longer() / longestSide;
    return {reduce(terrain.heights, factor), terrain.cellSize * factor};
}

} // namespace

TerrainModel::TerrainModel(surface::SurfaceInputs inputs, const DisplaySettings& chosen,
                           std::shared_ptr<const Grid<Rgb>> photograph, scenery::NearDetail detail,
                           const Progress& progress)
    : land(std::move(inputs), chosen.exaggeration, std::move(detail), progress), terrain(land.surface().flooded()),
      coarse(coarsened(*terrain)), display(chosen), tiles(terrain->heights, progress), texture(std::move(photograph)),
      tint(texture ? tintTowards(*texture, land.maps(), land.surface().biome(), groundSizeOf(*terrain).x) : Grid<Rgb>())
{
}

Scene::Scene(std::shared_ptr<const TerrainModel> model, const Look& look,
             std::shared_ptr<const scenery::Surroundings> surroundings)
    : model_(std::move(model)), look_(look),
      surroundings_(look.shading == Shading::Scenery ? std::move(surroundings) : nullptr)
{
    const Size size = model_->terrain->heights.size();
    const float cell = 1 / static_cast<float>(size.longer() - 1);
    scale_ = {cell, -cell, cell * exaggeration() / static_cast<float>(model_->terrain->cellSize)};
    offset_ = -scale_ * QVector3D(static_cast<float>(size.width - 1) / 2, static_cast<float>(size.height - 1) / 2,
                                  model_->display.heights.min);
}

QVector3D Scene::place(Vec2 cell, float metres) const
{
    return QVector3D(cell.x, cell.y, metres) * scale_ + offset_;
}

Vec2 Scene::cellOf(QVector3D point) const
{
    return {(point.x() - offset_.x()) / scale_.x(), (point.y() - offset_.y()) / scale_.y()};
}

float Scene::groundLevel(float x, float y) const
{
    const Vec2 cell = cellOf({x, y, 0});
    return place(cell, sampleBilinear(model_->terrain->heights, cell)).z();
}

float Scene::floorLevel() const
{
    return std::min(place({}, model_->tiles.heights().min).z() - 0.004F, -0.022F);
}

scenery::Focus Scene::focusOf(const Camera& camera) const
{
    const QVector3D eye = camera.eye;
    const float height = std::max(eye.z() - groundLevel(eye.x(), eye.y()), 0.0F);
    const float ahead =
        smoothstep(10, 60, height * metres()) * height / std::tan(toRadians(std::clamp(-camera.pitch, 30.0F, 89.0F)));
    const Vec2 cell = cellOf(eye + directionOf(camera.heading, 0) * ahead);
    const Size size = model_->terrain->heights.size();
    const Vec2 onMap{std::clamp(cell.x, 0.0F, static_cast<float>(size.width - 1)),
                     std::clamp(cell.y, 0.0F, static_cast<float>(size.height - 1))};
    const QVector3D ground = place(onMap, sampleBilinear(model_->terrain->heights, onMap));
    return {onMap, eye.distanceToPoint(ground) * metres()};
}

} // namespace ridgeline::ui
