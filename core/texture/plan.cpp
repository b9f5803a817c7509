#include "core/texture/plan.h"

#include "core/grid/blur.h"
#include "core/grid/fold.h"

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
    : guides_(guidesOf(design, pyramid.hasHeights, progress)), analogy_(pyramid.levels, guides_,
                                                                        design.terrain == nullptr ? ReliefWeights{}
                                                                        : pyramid.hasHeights      ? byRelief
                                                                                                  : byContrast,
                                                                        size, design.wrap, Random(design.seed)),
      coarse_(analogy_.synthesiseCoarsest(progress)), size_(size), wrap_(design.wrap)
{
    // Making even one tile of a world needs the whole plan, so a very large texture's plan is one level coarser.
    const int level = size.longer() > largestTexture ? planLevel + 1 : planLevel;
    if (coarse_.level > level)
        coarse_ = analogy_.refine(coarse_, level, analogy_.boundsOf(level), progress);
    analogy_.restoreGrain(coarse_, coarse_.level > planLevel ? reduce(pyramid.grain, 2) : pyramid.grain);
}

Grid<Rgb> Plan::finish(Rect area, const Progress& progress) const
{
    const WindowReader<Rgb> unfolded = [&](Rect pixels) {
        const TextureLevel output = analogy_.refine(coarse_, 0, pixels, progress);
        const Rect own = pixels.within(output.area);
        return tabulate(own.size(), [&](int x, int y) {
            const Texel texel = output.colours(own.left + x, own.top + y);
            return Rgb{texel[0], texel[1], texel[2]};
        });
    };
    return wrap_ ? folded(unfolded, size_, std::min(Analogy::overlap, size_.shorter()), area, mix) : unfolded(area);
}

} // namespace ridgeline::texture
