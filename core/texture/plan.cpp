#include "core/texture/plan.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"

namespace ridgeline::texture {
namespace {

constexpr ReliefWeights byRelief{3, 3, 1.5F};
constexpr ReliefWeights byContrast{0, 2, 0};

GuideMap guidesOf(const TextureDesign& design, bool hasHeights, const Progress& progress)
{
    if (design.terrain == nullptr)
        return {design.classes, nullptr};
    Relief relief = reliefOf(*design.terrain, {}, progress);
    if (!hasHeights)
        relief = {.slope = blur(relief.slope, 2)};
    return {design.classes, &relief};
}

} // namespace

Plan::Plan(const Pyramid& pyramid, const TextureDesign& design, Size size, const Progress& progress)
    : guides_(guidesOf(design, pyramid.hasHeights, progress)), analogy_(pyramid.sheets, guides_,
                                                                        design.terrain == nullptr ? ReliefWeights{}
                                                                        : pyramid.hasHeights      ? byRelief
                                                                                                  : byContrast,
                                                                        size, design.wrap, Random(design.seed)),
      coarse_(analogy_.sow(progress)), size_(size), wrap_(design.wrap)
{
    if (coarse_.level > planLevel)
        coarse_ = analogy_.descend(coarse_, planLevel, analogy_.boundsOf(planLevel), progress);
    analogy_.restoreGrain(coarse_, pyramid.grain);
}

/// Inside the west and north edges, a texture that wraps fades from what lies beyond the east and south to its own.
Grid<Rgb> Plan::folded(Rect area, int axis, const Progress& progress) const
{
    if (!wrap_ || axis == 2) {
        const Swatch swatch = analogy_.descend(coarse_, 0, area, progress);
        return tabulate({area.width(), area.height()}, [&](int x, int y) {
            const Texel texel = swatch.colours(area.left - swatch.area.left + x, area.top - swatch.area.top + y);
            return Rgb{texel[0], texel[1], texel[2]};
        });
    }
    Grid<Rgb> own = folded(area, axis + 1, progress);
    const int depth = std::min(Analogy::overlap, size_.shorter());
    const Rect strip = area.intersected(axis == 0 ? Rect{0, 0, depth, area.bottom} : Rect{0, 0, area.right, depth});
    if (strip.empty())
        return own;
    const Grid<Rgb> beyond =
        folded(strip.movedBy(axis == 0 ? size_.width : 0, axis == 0 ? 0 : size_.height), axis + 1, progress);
    for (int y = 0; y < beyond.height(); ++y)
        for (int x = 0; x < beyond.width(); ++x)
            own(x, y) = mix(
                beyond(x, y), own(x, y),
                smoothstep(0, static_cast<float>(depth), static_cast<float>(axis == 0 ? area.left + x : area.top + y)));
    return own;
}

} // namespace ridgeline::texture
