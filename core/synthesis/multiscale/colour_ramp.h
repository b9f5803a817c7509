#pragma once

#include "core/synthesis/multiscale/stack.h"

namespace ridgeline::multiscale {

/// The mean colour of an example at each altitude. It guides the synthesis of colour. A style without a photograph gets
/// a default ramp, which is its only source of colour.
class ColourRamp {
public:
    explicit ColourRamp(const StackLevel& stackLevel);

    /// `rank` is from `Altitudes::rankOf`.
    [[nodiscard]] float at(int channel, float rank) const;

private:
    Grid<float> ramps_; ///< a row for each channel, from low ground to high
};

/// Tints steep ground as bare rock and darkens gullies, in proportion to `share`. Without it, a style that has no
/// photograph would look blurred. `planes` are heights and three colour channels, and `cellSize` is in metres.
void tintByRelief(std::span<Grid<float>> planes, const Grid<float>& share, float cellSize);

} // namespace ridgeline::multiscale
