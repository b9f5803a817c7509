#pragma once

#include "core/graphics/display_settings.h"
#include "core/graphics/sun_shadow.h"
#include "core/graphics/surface_map.h"
#include "core/graphics/tile_tree.h"
#include "core/grid/colour.h"
#include "core/rivers/raster.h"

#include <QVector3D>

#include <memory>
#include <optional>

namespace ridgeline::ui {

/// The rivers of a network, drawn to be draped over its terrain.
struct RiverPicture {
    /// Takes a moment: make it on a worker. It has at least as many pixels as a terrain of this size has cells.
    RiverPicture(std::shared_ptr<const RiverNetwork> source, Size terrain);

    std::shared_ptr<const RiverNetwork> network;
    Grid<rivers::RiverPixel> pixels;
};

/// A terrain with all the rendering data that does not depend on the camera or the sun.
struct TerrainModel {
    /// Takes a while: make it on a worker.
    TerrainModel(std::shared_ptr<const HeightField> field, const DisplaySettings& chosen, const Mask& wet = {},
                 const Progress& progress = {});

    std::shared_ptr<const HeightField> terrain;
    HeightField coarse; ///< a downsampled copy, small enough to recompute shadows from while the sun is dragged
    DisplaySettings display;
    Grid<SurfaceTexel> surface; ///< computed at `display.exaggeration`
    Grid<std::uint8_t> water;   ///< from `mapWater`
    TileTree tiles;
    std::shared_ptr<const Grid<Rgb>> texture;   ///< draped over the terrain unless `Look::scenery` is set; may be null
    std::shared_ptr<const RiverPicture> rivers; ///< may be null
};

/// Natural scenery, or one of the modes that Brosz, Samavati and Sousa use to judge a terrain's shape. The constants in
/// terrain.frag must have the same order.
enum class Shading { Scenery, Grey, Height, Slope, Ink };

/// The artist's choices of how the viewport looks. None of them changes the terrain.
struct Look {
    static constexpr float lowestSun = 3;   ///< degrees
    static constexpr float highestSun = 85; ///< degrees

    Sun sun;
    float haze = 0.45F;                ///< 0 to 1
    std::optional<float> exaggeration; ///< vertical; if unset, the terrain's DisplaySettings decide
    std::optional<Scenery> scenery;    ///< the ground palette; if unset, the terrain's DisplaySettings decide
    Shading shading = Shading::Scenery;

    friend bool operator==(const Look&, const Look&) = default;
};

/// A TerrainModel together with a Look: an immutable value that the render thread can hold.
/// The map is centred on the origin with a longer side of 1, so a draft and its result stand in the same place.
class Scene {
public:
    Scene(std::shared_ptr<const TerrainModel> model, const Look& look);

    [[nodiscard]] const std::shared_ptr<const TerrainModel>& model() const { return model_; }
    [[nodiscard]] const Look& look() const { return look_; }
    [[nodiscard]] float exaggeration() const { return look_.exaggeration.value_or(model_->display.exaggeration); }
    [[nodiscard]] Scenery scenery() const { return look_.scenery.value_or(model_->display.scenery); }

    /// A point of the scene is (column, row, metres) * scale + offset.
    [[nodiscard]] QVector3D scale() const { return scale_; }
    [[nodiscard]] QVector3D offset() const { return offset_; }
    [[nodiscard]] QVector3D place(Vec2 cell, float metres) const;

    /// The z of the ground at a point of the scene. Off the map, it is that of the nearest edge.
    [[nodiscard]] float groundLevel(float x, float y) const;
    /// The z of the top of the colour scale, whose bottom is 0.
    [[nodiscard]] float summit() const { return place({}, model_->display.heights.max).z(); }
    /// The z of the underside of the terrain's block.
    [[nodiscard]] float floorLevel() const;

private:
    std::shared_ptr<const TerrainModel> model_;
    Look look_;
    QVector3D scale_;
    QVector3D offset_;
};

} // namespace ridgeline::ui
