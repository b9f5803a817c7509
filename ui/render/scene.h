#pragma once

#include "core/graphics/display_settings.h"
#include "core/graphics/sun_shadow.h"
#include "core/graphics/tile_tree.h"
#include "core/scenery/ground_patch.h"
#include "ui/render/camera.h"

#include <memory>
#include <optional>

namespace ridgeline::ui {

/// A terrain with all the rendering data that does not depend on the camera or the sun.
struct TerrainModel {
    /// Takes a while: make it on a worker. `photograph` may be null.
    TerrainModel(surface::SurfaceInputs inputs, const DisplaySettings& chosen,
                 std::shared_ptr<const Grid<Rgb>> photograph = {}, scenery::NearDetail detail = {},
                 const Progress& progress = {});

    scenery::Land land;
    std::shared_ptr<const HeightField> terrain; ///< with the surface of its water in place of any beds
    HeightField coarse; ///< a downsampled copy, small enough to recompute shadows from while the sun is dragged
    DisplaySettings display;
    TileTree tiles;
    std::shared_ptr<const Grid<Rgb>> texture; ///< the colour stage's, which is draped over the terrain; may be null
    Grid<Rgb> tint;                           ///< from `tintTowards`; empty without a texture
};

/// Natural scenery, or one of the modes that Brosz, Samavati and Sousa use to judge a terrain's shape. The constants in
/// studies.frag must have the same order.
enum class Shading { Scenery, Grey, Height, Slope, Ink };

/// The artist's choices of how the viewport looks. None of them changes the terrain.
struct Look {
    static constexpr float lowestSun = 3;   ///< degrees
    static constexpr float highestSun = 85; ///< degrees

    Sun sun;
    float haze = 0.45F;                ///< 0 to 1
    std::optional<float> exaggeration; ///< vertical; if unset, the terrain's DisplaySettings decide
    Shading shading = Shading::Scenery;
    bool photograph = true; ///< whether the colour stage's texture shows, if there is one
    bool plants = true;
    std::optional<float> steepestWalk; ///< rise over run; if set, steeper ground is marked

    friend bool operator==(const Look&, const Look&) = default;
};

/// A TerrainModel together with a Look: an immutable value that the render thread can hold.
/// The map is centred on the origin with a longer side of 1, so a draft and its result stand in the same place.
class Scene {
public:
    /// The surroundings must be of the model's land, or null.
    Scene(std::shared_ptr<const TerrainModel> model, const Look& look,
          std::shared_ptr<const scenery::Surroundings> surroundings = {});

    [[nodiscard]] const std::shared_ptr<const TerrainModel>& model() const { return model_; }
    [[nodiscard]] const Look& look() const { return look_; }
    /// The finer ground and the plants around the eye. Null if there are none, or the shading has no use for them.
    [[nodiscard]] const std::shared_ptr<const scenery::Surroundings>& surroundings() const { return surroundings_; }
    /// The ground that has been sculpted since the model was made.
    [[nodiscard]] const scenery::GroundPatches& patches() const { return patches_; }
    void setPatches(scenery::GroundPatches patches) { patches_ = std::move(patches); }
    [[nodiscard]] float exaggeration() const { return look_.exaggeration.value_or(model_->display.exaggeration); }
    [[nodiscard]] bool isDraped() const { return model_->texture && look_.photograph; }

    /// A point of the scene is (column, row, metres) * scale + offset.
    [[nodiscard]] QVector3D scale() const { return scale_; }
    [[nodiscard]] QVector3D offset() const { return offset_; }
    [[nodiscard]] QVector3D place(Vec2 cell, float metres) const;
    /// The cell under a point of the scene.
    [[nodiscard]] Vec2 cellOf(QVector3D point) const;
    /// The height of a point of the scene, in metres.
    [[nodiscard]] float altitudeOf(QVector3D point) const { return (point.z() - offset_.z()) / scale_.z(); }
    /// The metres across the ground in one unit of the scene.
    [[nodiscard]] float metres() const { return static_cast<float>(model_->terrain->cellSize) / scale_.x(); }

    /// The z of the ground at a point of the scene. Off the map, it is that of the nearest edge.
    [[nodiscard]] float groundLevel(float x, float y) const;
    /// The z of the top of the colour scale, whose bottom is 0.
    [[nodiscard]] float summit() const { return place({}, model_->display.heights.max).z(); }
    /// The z of the underside of the terrain's block.
    [[nodiscard]] float floorLevel() const;

    /// Where a camera needs the most detail: under a walker's feet, or on the nearest ground that a flier looks at.
    [[nodiscard]] scenery::Focus focusOf(const Camera& camera) const;

private:
    std::shared_ptr<const TerrainModel> model_;
    Look look_;
    std::shared_ptr<const scenery::Surroundings> surroundings_;
    scenery::GroundPatches patches_;
    QVector3D scale_;
    QVector3D offset_;
};

} // namespace ridgeline::ui
