#pragma once

#include "core/project/project.h"

// A finished map of a terrain, to print or to post.
namespace ridgeline {

constexpr int narrowestReliefMap = 256;    ///< pixels
constexpr int widestReliefMap = 8192;      ///< pixels
constexpr Limits contourLimits{0, 10'000}; ///< metres

struct ReliefMapOptions {
    int longerSide = 2400;         ///< pixels, of the land without its margin
    std::optional<float> contours; ///< metres between contour lines, or 0 for none; unset, it suits the relief
};

/// What a map shows. All but the terrain are stretched over it, and may be empty or null.
struct ReliefMapContents {
    std::shared_ptr<const HeightField> terrain; ///< with the level surface of its sea
    Mask water;
    std::shared_ptr<const RiverNetwork> rivers;
    std::shared_ptr<const Works> works;
    std::shared_ptr<const Grid<Rgb>> colours; ///< in place of tints by height
};

/// The contents of the map of a project that is up to date.
[[nodiscard]] ReliefMapContents reliefMapContentsOf(const Project& project, const Progress& progress = {});

/// Draws tints, soft shadows, water, contours, rivers and roads, in a margin with a scale bar and an arrow to the
/// north.
/// @throws Error if an option is out of range; Cancelled
[[nodiscard]] Grid<Rgb> drawReliefMap(const ReliefMapContents& contents, const ReliefMapOptions& options,
                                      const Progress& progress = {});

} // namespace ridgeline
