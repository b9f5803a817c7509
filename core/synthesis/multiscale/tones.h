#pragma once

#include "core/synthesis/multiscale/stack.h"

namespace ridgeline::multiscale {

/// The usual colour of an example at each altitude. It is the guide for colour, and all that a style without a
/// photograph has.
class Tones {
public:
    explicit Tones(const Sheet& sheet);

    /// `rank` is from `Altitudes::rankOf`.
    [[nodiscard]] float at(int channel, float rank) const;

private:
    Grid<float> ramps_; ///< a row for each channel, from low ground to high
};

} // namespace ridgeline::multiscale
