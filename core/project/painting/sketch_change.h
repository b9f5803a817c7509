#pragma once

#include "core/types/sketch.h"

namespace ridgeline {

/// The difference between two sketches of one size, which turns either into the other.
/// It is their exclusive or, in runs, so a stroke costs memory by its outline and not by its bounding box.
class SketchChange {
public:
    /// The sketches must be equal outside `area`.
    SketchChange(const Sketch& before, const Sketch& after, Rect area);

    /// Makes the change, or takes it back if it is made.
    void toggle(Sketch& sketch) const;

    [[nodiscard]] bool empty() const { return runs_.empty(); }
    [[nodiscard]] std::size_t bytes() const { return runs_.capacity() * sizeof(Run); }

private:
    /// Consecutive cells in which the same bits differ.
    struct Run {
        int first = 0;
        std::uint16_t count = 0;
        std::uint8_t bits = 0;
    };

    std::vector<Run> runs_;
};

} // namespace ridgeline
