#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"

#include <array>
#include <span>

namespace ridgeline {

/// What a renderer needs to know of the ground in one cell, laid out as four bytes.
/// Signed values map -1 to 0 and 1 to 255.
struct SurfaceTexel {
    std::uint8_t normalEast = 0;  ///< signed
    std::uint8_t normalNorth = 0; ///< signed
    std::uint8_t openness = 0;    ///< the share of the sky that is in view: ambient occlusion
    std::uint8_t convexity = 0;   ///< signed: negative in gullies, positive on crests; scaled to this terrain
};

/// How far each cell stands above or below its surroundings, summed over several scales, as a slope.
struct Prominence {
    Grid<float> enclosure; ///< counts only where it lies below them
    Grid<float> convexity;
};

/// The widths of blur, in cells, at which a surface is compared with its surroundings.
inline constexpr std::array prominenceScales{1.5F, 4.0F, 12.0F, 36.0F};

[[nodiscard]] Prominence measureProminence(const Grid<float>& heights, float slopePerMetre,
                                           std::span<const float> scales, const Progress& progress = {});
[[nodiscard]] float usualConvexityOf(const Prominence& prominence);

/// `slope` is the rise over run to the east and the south, and `convexity` is in units of the usual.
[[nodiscard]] SurfaceTexel texelOf(Vec2 slope, float enclosure, float convexity);

/// The surface of a terrain whose heights are multiplied by `exaggeration`.
/// Openness comes from how far each cell lies below its surroundings at several scales, as in unsharp masking of a
/// depth buffer. It costs a few blurs, where tracing the horizon would cost hundreds of samples a cell.
[[nodiscard]] Grid<SurfaceTexel> mapSurface(const HeightField& terrain, float exaggeration = 1,
                                            const Progress& progress = {});

} // namespace ridgeline
