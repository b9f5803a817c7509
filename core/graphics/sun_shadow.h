#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"

namespace ridgeline {

struct Sun {
    float azimuth = 248;  ///< degrees clockwise from north
    float elevation = 27; ///< degrees above the horizon
    float diameter = 7;   ///< degrees; far wider than the real sun, for the soft edges of a hazy day

    friend bool operator==(const Sun&, const Sun&) = default;
};

/// How much of the sun each cell sees, from 0 to 255, with the heights multiplied by `exaggeration`.
/// One sweep away from the sun carries the height of the shadow along, so the time is linear in the cells.
[[nodiscard]] Grid<std::uint8_t> castSunShadows(const HeightField& terrain, const Sun& sun, float exaggeration = 1,
                                                const Progress& progress = {});

} // namespace ridgeline
