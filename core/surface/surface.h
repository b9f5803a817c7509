#pragma once

#include "core/rivers/river_index.h"
#include "core/surface/noise_table.h"
#include "core/surface/sites.h"
#include "core/types/biome.h"
#include "core/types/sketch.h"

#include "core/detail/detail_options.h"
#include "core/earthworks/works_index.h"
#include <memory>

// What covers a terrain. Whatever needs the whole map is surveyed once. The rest depends on a place alone, so that any
// window, at any resolution, agrees with its neighbours.
namespace ridgeline::surface {

/// All that a surface is made from. Every grid is stretched over the terrain, and all but the terrain may be null.
struct SurfaceInputs {
    std::shared_ptr<const HeightField> terrain;
    std::shared_ptr<const Mask> water; ///< the sea and the level lakes; may be empty
    std::optional<float> seaLevel;     ///< metres; set if the terrain has the sea's bed and not its surface
    std::shared_ptr<const RiverNetwork> rivers;
    std::shared_ptr<const ErosionMaps> erosion;
    SurfaceDesign design;
    bool wraps = false;
    std::shared_ptr<const Works> works;

    friend bool operator==(const SurfaceInputs&, const SurfaceInputs&) = default;
};

/// A point of the ground, as a grid of some resolution has it.
struct GroundPoint {
    Vec2 place;         ///< shares of the map's width and height
    float height = 0;   ///< metres
    float slope = 0;    ///< rise over run
    float cellSize = 1; ///< metres; forms that are smaller than this are left out
};

/// The sea or lake at a point, or near it.
struct StillWater {
    float level = 0; ///< metres
    float share = 0; ///< of the terrain's cells around the point that it covers; 0 from a cell inland
};

/// What lies on a point of the ground.
struct Cover {
    std::array<float, materialCount> weights{}; ///< they add up to 1
    float dryness = 0;                          ///< from 0 for a material's damp colour to 1 for its dry one
    float upland = 0;                           ///< the share of the trees that are of the upland species
    float growth = 0;                           ///< from 0 where no tree grows to 1 where they reach their full height
    float thicken = 0;                          ///< what was painted: from -1 for no plants to 1 for the most
    float patchiness = 0; ///< noise with a standard deviation of 1, by which shrubs and boulders gather in clumps
    Site site;
    StillWater stillWater;
    rivers::NearbyRiver river;
    earthworks::NearbyWork work;

    [[nodiscard]] float weightOf(Material material) const { return weights[static_cast<int>(material)]; }
};

class Surface {
public:
    /// @throws Cancelled
    explicit Surface(SurfaceInputs inputs, const Progress& progress = {});

    [[nodiscard]] const SurfaceInputs& inputs() const { return inputs_; }
    [[nodiscard]] const HeightField& terrain() const { return *inputs_.terrain; }
    [[nodiscard]] const Biome& biome() const { return biome_; }
    /// The sea and all lakes, on the terrain's cells. Empty if there are none.
    [[nodiscard]] const Mask& water() const { return water_; }
    /// The terrain with the surface of its sea and lakes in place of any beds.
    [[nodiscard]] const std::shared_ptr<const HeightField>& flooded() const { return flooded_; }
    /// Metres. Set if the sea lies all around the map.
    [[nodiscard]] std::optional<float> oceanLevel() const { return sites_.oceanLevel; }
    [[nodiscard]] float treeLine() const { return treeLine_; } ///< metres
    [[nodiscard]] float snowLine() const { return snowLine_; } ///< metres
    /// The slope from which rock is bare. Wide cells smooth cliffs away, so it is lower on them.
    [[nodiscard]] float cliffSlope(float cellSize) const;

    [[nodiscard]] const earthworks::WorksIndex& works() const { return works_; }
    [[nodiscard]] Site siteAt(Vec2 place) const;
    [[nodiscard]] StillWater stillWaterAt(Vec2 place) const;
    [[nodiscard]] Cover coverAt(const GroundPoint& point) const;

    /// A hash of all that it depends on besides the terrain, its water and its rivers.
    [[nodiscard]] std::uint64_t fingerprint() const;

private:
    class Rules;

    /// Noise whose finest forms are about four times `spacing` metres across, or none if those cells cannot hold it.
    struct NoiseLayer {
        Vec2 span;   ///< units of the table across the map
        Vec2 offset; ///< units of the table
        float spacing = 1;
    };

    /// `warp` is noise of the broadest layer, which shifts the others about so that their repeat does not show.
    [[nodiscard]] Noise4 noiseAt(const NoiseLayer& layer, const GroundPoint& point, Vec2 warp) const;
    void applyPaint(Cover& cover, Vec2 place, Vec2 wobble) const;

    SurfaceInputs inputs_;
    Biome biome_;
    Mask water_;
    std::shared_ptr<const HeightField> flooded_;
    SiteMap sites_;
    rivers::RiverIndex rivers_;
    earthworks::WorksIndex works_;
    const NoiseTable* noise_ = &NoiseTable::shared();
    std::array<NoiseLayer, 3> layers_; ///< for patches, groves and whole hillsides
    float relief_ = 1;                 ///< metres: the scale on which the zones blend into one another
    float treeLine_ = 0;
    float snowLine_ = 0;
    float cliffSlope_ = 1;      ///< on cells of 2 m
    float forestThreshold_ = 0; ///< in standard deviations of a place's favour
    float grassThreshold_ = 0;
    float sandThreshold_ = 0;
    float uplandThreshold_ = 0;
};

} // namespace ridgeline::surface
