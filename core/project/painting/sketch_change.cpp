#include "core/project/painting/sketch_change.h"

#include <limits>

namespace ridgeline {

SketchChange::SketchChange(const Sketch& before, const Sketch& after, Rect area)
{
    const auto continuesRun = [&](int cell, std::uint8_t bits) {
        if (runs_.empty())
            return false;
        const Run& last = runs_.back();
        return last.bits == bits && last.first + last.count == cell &&
               last.count < std::numeric_limits<std::uint16_t>::max();
    };
    for (int y = area.top; y < area.bottom; ++y)
        for (int x = area.left; x < area.right; ++x) {
            const int cell = before.indexOf(x, y);
            const auto bits = static_cast<std::uint8_t>(before[cell] ^ after[cell]);
            if (bits == 0)
                continue;
            if (continuesRun(cell, bits))
                ++runs_.back().count;
            else
                runs_.push_back({cell, 1, bits});
        }
    runs_.shrink_to_fit();
}

void SketchChange::toggle(Sketch& sketch) const
{
    for (const Run run : runs_)
        for (int cell = run.first; cell < run.first + run.count; ++cell)
            sketch[cell] = static_cast<std::int8_t>(sketch[cell] ^ run.bits);
}

} // namespace ridgeline
