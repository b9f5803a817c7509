#pragma once

#include "core/grid/colour.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace ridgeline {

/// What the ground is made of, in the order of a splat map's channels.
enum class Material : std::uint8_t { Rock, Scree, Soil, Grass, ForestFloor, Sand, Riverbed, Snow, Road };
constexpr int materialCount = 9;
constexpr int naturalMaterialCount = 8; ///< all but that of roads and pads
inline constexpr std::array<std::string_view, materialCount> materialNames{
    "rock", "scree", "soil", "grass", "forest_floor", "sand", "riverbed", "snow", "road"};

/// The two albedos between which a material varies.
struct MaterialColours {
    Rgb damp;
    Rgb dry;

    friend bool operator==(const MaterialColours&, const MaterialColours&) = default;
};

enum class TreeShape : std::uint8_t { Conifer, Broadleaf, Palm, Cactus };
inline constexpr std::array<std::string_view, 4> treeShapeNames{"conifer", "broadleaf", "palm", "cactus"};
constexpr Limits treeHeightLimits{1, 60}; ///< metres

struct TreeSpecies {
    TreeShape shape = TreeShape::Broadleaf;
    Rgb colour;        ///< of its leaves
    float height = 14; ///< metres, at a scale of 1

    friend bool operator==(const TreeSpecies&, const TreeSpecies&) = default;
};

/// A climate and a geology: which materials and plants a terrain has, and what they look like. The defaults are those
/// of the temperate biome.
struct Biome {
    std::string title = "Temperate";
    float treeLine = 0.95F;    ///< as a share of the land's relief; above 1, trees reach the summits
    float snowLine = 2;        ///< as a share of the land's relief; well above 1, there is no snow
    float cliffAngle = 47;     ///< degrees of slope from which rock is bare
    float forest = 0.5F;       ///< the share of the land below the tree line that is wooded
    float grass = 0.93F;       ///< the share of the open ground that has grass and not bare soil
    float sand = 0;            ///< the share of the level, open ground that has sand
    float strata = 0.2F;       ///< how plainly the rock is layered, from 0 to 1
    float trees = 250;         ///< to a hectare of forest
    float loneTrees = 2;       ///< to a hectare of open ground
    float shrubs = 40;         ///< to a hectare of open ground
    float boulders = 60;       ///< to a hectare of scree
    float uplandTrees = 0.25F; ///< the share of the trees that are of the upland species
    TreeSpecies watersideTree{TreeShape::Broadleaf, {86, 108, 52}, 14};
    TreeSpecies uplandTree{TreeShape::Conifer, {60, 84, 52}, 17};
    Rgb shrubColour{86, 104, 54};
    Rgb waterColour{18, 58, 74}; ///< where it is deep
    std::array<MaterialColours, materialCount> materials{{{{96, 92, 86}, {134, 126, 112}},
                                                          {{112, 106, 96}, {140, 132, 118}},
                                                          {{96, 78, 58}, {128, 108, 80}},
                                                          {{80, 102, 50}, {124, 122, 70}},
                                                          {{76, 86, 44}, {108, 88, 58}},
                                                          {{168, 150, 116}, {198, 182, 146}},
                                                          {{98, 94, 84}, {144, 134, 116}},
                                                          {{204, 210, 220}, {216, 219, 224}},
                                                          {{122, 110, 92}, {150, 138, 116}}}};

    friend bool operator==(const Biome&, const Biome&) = default;
};

constexpr Limits surfaceLineLimits{-20'000, 50'000}; ///< metres, of the tree line and the snow line

/// The inputs of the surface stage, besides what is painted.
struct SurfaceSettings {
    std::optional<Biome> biome;    ///< unset for the one that suits the style or the terrain
    std::optional<float> treeLine; ///< metres; unset leaves it to the biome
    std::optional<float> snowLine; ///< metres; unset leaves it to the biome

    friend bool operator==(const SurfaceSettings&, const SurfaceSettings&) = default;
};

/// All that the artist gives to a surface. The layers are stretched over the map, and may be null.
struct SurfaceDesign {
    SurfaceSettings settings;                               ///< with no biome, it is temperate
    std::shared_ptr<const Grid<std::int8_t>> materialPaint; ///< a material counted from 1, or 0 for the biome's own
    std::shared_ptr<const Grid<std::int8_t>> plantPaint;    ///< -127 clears the plants, and 127 makes a forest
    std::uint64_t seed = 1;

    friend bool operator==(const SurfaceDesign&, const SurfaceDesign&) = default;
};

} // namespace ridgeline
