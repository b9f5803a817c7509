#include "ui/viewport/scene.h"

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

RiverPicture::RiverPicture(std::shared_ptr<const RiverNetwork> source, Size terrain) : network(std::move(source))
{
    constexpr int leastSide = 2048;
    const Size size = allOf(terrain).times(std::max(leastSide / terrain.longer(), 1)).size();
    pixels = rivers::drawRivers(*network, rivers::PixelWindow::of(*network, size), 1);
}

TerrainModel::TerrainModel(std::shared_ptr<const HeightField> field, const DisplaySettings& chosen, const Mask& wet,
                           const Progress& progress)
    : terrain(std::move(field)), coarse(coarsened(*terrain)), display(chosen),
      surface(mapSurface(*terrain, display.exaggeration, progress)), water(mapWater(wet)),
      tiles(terrain->heights, progress)
{
}

Scene::Scene(std::shared_ptr<const TerrainModel> model, const Look& look) : model_(std::move(model)), look_(look)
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

float Scene::groundLevel(float x, float y) const
{
    const Vec2 cell{(x - offset_.x()) / scale_.x(), (y - offset_.y()) / scale_.y()};
    return place(cell, sampleBilinear(model_->terrain->heights, cell)).z();
}

float Scene::floorLevel() const
{
    return std::min(place({}, model_->tiles.heights().min).z() - 0.004F, -0.022F);
}

} // namespace ridgeline::ui
