#pragma once

#include "core/synthesis/multiscale/stack.h"

namespace ridgeline::multiscale {

/// The usual colour of an example at each altitude. It is the guide for colour, and all that a style without a
/// photograph has.
class ColourRamp {
public:
    explicit ColourRamp(const StackLevel& sheet);

    /// `rank` is from `Altitudes::rankOf`.
    [[nodiscard]] float at(int channel, float rank) const;

private:
    Grid<float> ramps_; ///< a row for each channel, from low ground to high
};

/// Ground whose style has no photograph would be a blur. This bares its steep parts and darkens its gullies, by
/// `share`. `planes` are heights and three channels, on cells of this many metres.
void tintByRelief(std::span<Grid<float>> planes, const Grid<float>& share, float cellSize);

} // namespace ridgeline::multiscale
