#pragma once

#include "core/scenery/near_ground.h"

#include <map>
#include <mutex>

namespace ridgeline::scenery {

/// What the 3D view draws many copies of.
enum class PropKind : std::uint8_t { WatersideTree, UplandTree, Shrub, Boulder, Stone, Pebble, Tuft, Fern };
constexpr int propKindCount = 8;
constexpr int variantsPerProp = 3;
constexpr int floweringTuft = 2; ///< the variant that has flowers

/// One plant or stone.
struct Prop {
    Vec2 cell;      ///< of the terrain
    float size = 1; ///< metres: a plant's height, or a stone's width
    Vec2 facing;    ///< a unit vector
    float hue = 0;  ///< from 0 to 1, between its two colours
    float rank = 0; ///< from 0 to 1; as a kind thins out with distance, the highest go first
    PropKind kind = PropKind::Shrub;
    std::uint8_t variant = 0;
};

/// The props of a square of the ground.
struct PropBlock {
    Vec2 centre;       ///< in the terrain's cells
    float height = 0;  ///< metres, of the middle of its ground
    float radius = 0;  ///< metres from its centre, across the ground
    float relief = 0;  ///< metres above and below `height`
    float largest = 0; ///< metres: the size of its largest prop
    std::vector<Prop> props;
};

/// Where a camera needs the most detail.
struct Focus {
    Vec2 cell;          ///< of the terrain
    float distance = 0; ///< metres from the eye

    friend bool operator==(const Focus&, const Focus&) = default;
};

/// All that the 3D view adds to a terrain around one focus.
struct Surroundings {
    Focus focus;
    NearLevels levels;
    /// The surface's trees, shrubs and boulders, by the column and row of their block.
    std::map<std::pair<int, int>, std::shared_ptr<const PropBlock>> plants;
    float plantRange = 0;           ///< metres from the focus to which all plants are there
    std::vector<PropBlock> clutter; ///< grass, ferns and small stones, which no export has
};

/// Where the detail of the near ground comes from.
struct NearDetail {
    std::function<std::vector<DetailExample>(const Progress&)>
        examples;      ///< called when they are first needed; may be null
    float erosion = 0; ///< 0 for the usual amount
};

/// A terrain with its surface, and all that the 3D view needs of them that does not depend on the camera or the sun.
class Land {
public:
    /// Takes a while. The slopes of its maps are multiplied by `exaggeration`.
    /// @throws Cancelled
    Land(surface::SurfaceInputs inputs, float exaggeration, NearDetail detail = {}, const Progress& progress = {});

    [[nodiscard]] const surface::Surface& surface() const { return surface_; }
    [[nodiscard]] const GroundMaps& maps() const { return maps_; }
    /// The heights that are drawn: those of the water where there is any.
    [[nodiscard]] const HeightField& terrain() const { return *surface_.flooded(); }

    /// Whether some surroundings are as good for a focus as new ones would be.
    [[nodiscard]] bool serves(const Surroundings& surroundings, const Focus& focus) const;
    /// Takes a while, but less with the last surroundings of this land as `before`.
    /// @throws Error if an example of detail cannot be read; Cancelled
    [[nodiscard]] Surroundings surroundingsOf(const Focus& focus, const Surroundings* before = nullptr,
                                              const Progress& progress = {}) const;

private:
    [[nodiscard]] int levelsFor(const Focus& focus) const;
    [[nodiscard]] const NearGroundMaker& nearGround(const Progress& progress) const;

    surface::Surface surface_;
    float exaggeration_;
    GroundMaps maps_;
    NearDetail detail_;
    mutable std::mutex mutex_;                                  ///< over `nearGround_`
    mutable std::unique_ptr<const NearGroundMaker> nearGround_; ///< null until the eye first comes near
};

} // namespace ridgeline::scenery
