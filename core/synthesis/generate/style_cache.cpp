#include "core/synthesis/generate/style_cache.h"

#include "core/grid/error.h"
#include "core/grid/masks.h"
#include "core/synthesis/catchments/source.h"
#include "core/synthesis/patch/source.h"

namespace ridgeline {
namespace {

/// The cells that belong mostly to a style and are not `taken` by stamps or water, or all cells if those are too few to
/// measure.
Mask sampleMaskOf(const Grid<float>& share, const Mask& taken)
{
    constexpr int fewestCells = 64;
    const Mask sampleMask =
        tabulate(share.size(), [&](int x, int y) -> std::uint8_t { return share(x, y) > 0.4F && !taken(x, y); });
    return countMarked(sampleMask) >= fewestCells ? sampleMask : Mask(share.size(), 1);
}

const patch::Source& prepared(std::shared_ptr<const patch::Source>& source, const Exemplar& exemplar, int patchSize,
                              const Progress& progress)
{
    if (!source || source->patchSize != patchSize)
        source = std::make_shared<patch::Source>(patch::prepareSource(exemplar, patchSize, progress));
    return *source;
}

} // namespace

void StyleCache::setStyles(std::vector<LayoutStyle> styles)
{
    std::vector<Analyses> analyses(styles.size());
    std::ranges::transform(styles, analyses.begin(), [&](const LayoutStyle& style) {
        const auto known = std::ranges::find(styles_, style.exemplar, &LayoutStyle::exemplar);
        return known == styles_.end() ? Analyses() : analyses_[known - styles_.begin()];
    });
    if (!std::ranges::equal(styles, styles_, {}, &LayoutStyle::exemplar, &LayoutStyle::exemplar))
        links_.clear();
    analyses_ = std::move(analyses);
    styles_ = std::move(styles);
}

bool StyleCache::haveColour(const LayoutOptions& options) const
{
    return options.engine == Engine::Multiscale &&
           std::ranges::any_of(styles_, [](const LayoutStyle& style) { return !style.exemplar->colours.empty(); });
}

std::vector<StyleRegion> StyleCache::styleRegionsOf(const LayoutInputs& inputs, const LayoutOptions& options,
                                                    const Progress& progress)
{
    Mask taken = maskOf([](float sign) { return sign != 0; }, stampSigns(inputs.stamps, inputs.strokes));
    if (inputs.water.any())
        taken = maskOf(std::logical_or<>(), taken, inputs.water.reduced(inputs.strokes.step).wet());
    const auto count = static_cast<float>(inputs.styles.size());
    const auto magnification = static_cast<float>(options.magnification());
    std::vector<StyleRegion> styleRegions;
    for (const auto& [index, share] : inputs.styles) {
        const LayoutStyle& style = styles_.at(index);
        const auto done = static_cast<float>(styleRegions.size());
        const Progress part = progress.part(done / count, (done + 1) / count);
        const auto gain =
            static_cast<float>(style.relief * magnification * inputs.cellSize / style.exemplar->terrain.cellSize);
        StyleRegion& styleRegion = styleRegions.emplace_back(
            StyleRegion{index, style.exemplar.get(), gain, magnification, share, sampleMaskOf(share, taken)});
        try {
            if (options.engine == Engine::Patch) {
                styleRegion.source = &patchesOf(index, options, part);
                styleRegion.catchments = &catchmentsOf(index, part.quiet());
                continue;
            }
            styleRegion.levelSources = levelSourcesOf(index, options.magnification(), part);
            if (options.multiscale.guide == GuideKind::Glued && inputs.guide.empty())
                styleRegion.source = &guidePatchesOf(index, options, inputs.strokes.step, part.part(1, 1));
        } catch (const Error& error) {
            throw Error((style.name.empty() ? "" : style.name + ": ") + error.what());
        }
    }
    return styleRegions;
}

const patch::Source& StyleCache::patchesOf(int style, const LayoutOptions& options, const Progress& progress)
{
    const Exemplar& exemplar = *styles_[style].exemplar;
    return prepared(analyses_[style].patches, exemplar,
                    options.patchSize != 0 ? options.patchSize : patch::choosePatchSize(exemplar, options.size),
                    progress);
}

const catchments::Source& StyleCache::catchmentsOf(int style, const Progress& progress)
{
    std::shared_ptr<const catchments::Source>& source = analyses_[style].catchments;
    if (!source)
        source = std::make_shared<catchments::Source>(catchments::prepareSource(*styles_[style].exemplar, progress));
    return *source;
}

const patch::Source& StyleCache::guidePatchesOf(int style, const LayoutOptions& options, int step,
                                                const Progress& progress)
{
    const Exemplar& exemplar = *styles_[style].exemplar;
    Analyses& known = analyses_[style];
    const float factor = static_cast<float>(step) / static_cast<float>(options.magnification());
    if (const double cellSize = factor * exemplar.terrain.cellSize;
        !known.coarse || known.coarse->terrain.cellSize != cellSize) {
        auto [heights, usable] = rescaled(exemplar, factor);
        if (heights.size().shorter() < smallestExample)
            throw Error(phrase("the example is too small for a glued guide: it needs %1 cells each way",
                               std::lround(factor * smallestExample)));
        known.guidePatches.reset();
        known.coarse = std::make_shared<const Exemplar>(
            analyseExemplar({std::move(heights), cellSize}, maskOf(std::logical_not<>(), usable), progress));
    }
    return prepared(known.guidePatches, *known.coarse,
                    patch::choosePatchSize(*known.coarse, reducedSize(options.size, step)), progress);
}

std::vector<multiscale::LevelSource> StyleCache::levelSourcesOf(int style, int magnification, const Progress& progress)
{
    // Any style may lend its detail to a magnified one, even if it has no ground of its own.
    std::vector<const multiscale::Stack*> stacks(styles_.size());
    for (int index = 0; index < std::ssize(styles_); ++index) {
        std::shared_ptr<const multiscale::Stack>& stack = analyses_[index].stack;
        if (!stack && (index == style || magnification > 1))
            stack = std::make_shared<const multiscale::Stack>(multiscale::buildStack(
                *styles_[index].exemplar,
                index == style ? progress : progress.part(index < style ? 0 : 1, index < style ? 0 : 1)));
        stacks[index] = stack.get();
    }
    if (magnification > 1 && links_.empty())
        links_ = multiscale::linkStacks(stacks);
    return multiscale::levelSourcesOf(stacks, links_, style, magnification);
}

} // namespace ridgeline
