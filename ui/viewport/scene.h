#pragma once

#include "core/graphics/display_settings.h"
#include "core/graphics/sun_shadow.h"
#include "core/graphics/surface_map.h"
#include "core/graphics/tile_tree.h"
#include "core/grid/colour.h"

#include <QVector3D>

#include <memory>
#include <optional>

namespace ridgeline::ui {

/// A terrain with all that can be worked out before the camera and the sun are known.
struct TerrainModel {
    /// Takes a while: make it on a worker.
    TerrainModel(std::shared_ptr<const HeightField> field, const DisplaySettings& chosen, const Mask& wet = {},
                 const Progress& progress = {});

    std::shared_ptr<const HeightField> terrain;
    HeightField coarse; ///< small enough to cast shadows on while the sun is dragged
    DisplaySettings display;
    Grid<SurfaceTexel> surface; ///< at the display's exaggeration
    Grid<std::uint8_t> water;   ///< from `mapWater`
    TileTree tiles;
    std::shared_ptr<const Grid<Rgb>> texture; ///< draped in place of the scenery, unless one is chosen; may be null
};

/// The scenery, or one of the ways of Brosz, Samavati and Sousa to judge a terrain. terrain.frag has the same order.
enum class Shading { Scenery, Grey, Height, Slope, Ink };

/// The artist's choices of how the viewport looks. None of them changes the terrain.
struct Look {
    static constexpr float lowestSun = 3;   ///< degrees
    static constexpr float highestSun = 85; ///< degrees

    Sun sun;
    float haze = 0.45F;                ///< 0 to 1
    std::optional<float> exaggeration; ///< unset leaves it to the terrain's display
    std::optional<Scenery> scenery;    ///< likewise
    Shading shading = Shading::Scenery;

    friend bool operator==(const Look&, const Look&) = default;
};

/// A model in a look: an immutable value that the render thread can hold.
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

    /// The z of the ground, or of its nearest edge.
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
