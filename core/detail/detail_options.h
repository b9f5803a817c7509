#pragma once

#include "core/grid/height_field.h"

#include <array>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace ridgeline {

constexpr int mostDetailLevels = 5;
constexpr int largestDetailedSide = 8193;
constexpr int smallestDetailExample = 32; ///< cells along each side
constexpr int mostDetailPatches = 64;
constexpr Limits strengthLimits{0, 3};
constexpr Limits erosionLimits{0, 1};
constexpr float usualErosion = 0.5F; ///< what a new project has

enum class DetailMethod {
    Wavelet,      ///< the example's own detail, from the ground that is most alike
    Multifractal, ///< noise, scaled locally to the strength of the example's detail
    Fbm,          ///< fractional Brownian motion: noise of one strength everywhere
    Smooth,       ///< plain subdivision
};

/// The methods' names on the command line and in project files, in the order of `DetailMethod`.
constexpr std::array<std::string_view, 4> detailMethodNames{"wavelet", "multifractal", "fbm", "smooth"};

struct DetailOptions {
    int levels = 0;   ///< how many times the cells are doubled
    int replaced = 0; ///< how many of the base's own finest levels are taken out and made again
    DetailMethod method = DetailMethod::Wavelet;
    float strength = 1; ///< multiplies the detail
    /// How much is eroded. With 0 the methods are those of the paper. With no levels, the base's own cells are eroded.
    float erosion = 0;

    friend bool operator==(const DetailOptions&, const DetailOptions&) = default;
};

/// What erosion did to each cell of a terrain, from 0 for nothing to 255.
struct ErosionMaps {
    Grid<std::uint8_t> wear;     ///< gullies and bare rock
    Grid<std::uint8_t> sediment; ///< scree, fans and valley floors

    friend bool operator==(const ErosionMaps&, const ErosionMaps&) = default;
};

/// A terrain to take detail from.
struct DetailExample {
    HeightField terrain;
    Mask voids;       ///< cells that were filled in, and so have no real detail; may be empty
    std::string name; ///< for messages
};

/// A detail patch: a piece of an example that is placed by hand. Its detail replaces the terrain's own under it.
struct DetailPatch {
    std::string title;
    std::shared_ptr<const HeightField> piece;
    Vec2 place{0.5F, 0.5F}; ///< where its centre is, as shares of the map's width and height
    int levels = 3;         ///< how many of the finest levels of detail it replaces
    float strength = 1;

    friend bool operator==(const DetailPatch&, const DetailPatch&) = default;
};

/// The most levels that a base of this size can take.
[[nodiscard]] int mostLevelsFor(Size base);

/// @throws Error if a setting is past its limits, or the result would be too large
void validate(const DetailOptions& options, Size base);
void validate(std::span<const DetailPatch> patches);

} // namespace ridgeline
