#include "core/analysis/grain.h"

#include "core/grid/blur.h"
#include "core/grid/gradient.h"
#include "core/grid/resample.h"

namespace ridgeline {

Grain measureGrain(const Grid<float>& heights, const Mask& where)
{
    constexpr int factor = 2;
    const Grid<float> forms = bandPass(reduce(heights, factor), 0.5F, 3);
    const Grid<Vec2> rises = tabulate(forms.size(), [&](int x, int y) { return riseAt(forms, x, y); });
    const Grid<float> energy = blur(mapCells([](Vec2 rise) { return dot(rise, rise); }, rises), 8);
    // Doubling a direction's angle makes opposite directions add up rather than cancel.
    double cosines = 0;
    double sines = 0;
    double total = 1e-9;
    for (int y = 0; y < forms.height(); ++y)
        for (int x = 0; x < forms.width(); ++x)
            if (where(x * factor, y * factor)) {
                const Vec2 rise = rises(x, y) / std::sqrt(std::max(energy(x, y), 0.0F) + 1e-9F);
                cosines += square(rise.x) - square(rise.y);
                sines += 2 * rise.x * rise.y;
                total += dot(rise, rise);
            }
    const auto coherence = static_cast<float>(std::hypot(cosines, sines) / total);
    return {perpendicular(directionAt(static_cast<float>(std::atan2(sines, cosines) / 2))),
            smoothstep(0.05F, 0.16F, coherence)};
}

} // namespace ridgeline
