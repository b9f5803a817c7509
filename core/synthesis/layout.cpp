#include "core/synthesis/layout.h"

#include "core/grid/error.h"
#include "core/grid/masks.h"
#include "core/synthesis/grow.h"
#include "core/synthesis/patch/source.h"

namespace ridgeline {
namespace {

/// The open land that is mostly a style's own, or everything if that is too little to measure.
Mask homeOf(const Grid<float>& share, const Mask& taken)
{
    constexpr int fewestCells = 64;
    const Mask home =
        tabulate(share.size(), [&](int x, int y) -> std::uint8_t { return share(x, y) > 0.4F && !taken(x, y); });
    return countMarked(home) >= fewestCells ? home : Mask(share.size(), 1);
}

/// The part of a draft that shows the map, without its margin.
HeightField withoutMargin(HeightField draft, const Brief& brief)
{
    const int margin = brief.wrapping.margin() / brief.strokes.step;
    draft.heights = draft.heights.cropped(draft.heights.bounds().grown(-margin));
    return draft;
}

} // namespace

LayoutSynthesiser::LayoutSynthesiser(Exemplar exemplar)
{
    setStyles({{std::make_shared<const Exemplar>(std::move(exemplar))}});
}

void LayoutSynthesiser::setStyles(std::vector<LayoutStyle> styles)
{
    if (styles.empty() || std::ssize(styles) > mostStyles)
        throw Error("a terrain takes from 1 to " + std::to_string(mostStyles) + " styles");
    std::vector<std::shared_ptr<const patch::Source>> sources;
    for (const LayoutStyle& style : styles) {
        if (!reliefLimits.hold(style.relief))
            throw Error("a style's relief is out of range");
        const auto known = std::ranges::find(styles_, style.exemplar, &LayoutStyle::exemplar);
        sources.push_back(known == styles_.end() ? nullptr : sources_[known - styles_.begin()]);
    }
    sources_ = std::move(sources);
    styles_ = std::move(styles);
}

HeightField LayoutSynthesiser::synthesise(const Design& design, const LayoutOptions& options, const Progress& progress,
                                          const DraftListener& onDraft)
{
    const double cellSize = styles_.at(0).exemplar->terrain.cellSize;
    const Brief brief = interpretDesign(design, options, cellSize, static_cast<int>(styles_.size()), progress);
    const std::vector<Territory> territories = territoriesOf(brief, options, progress.part(0, 0.03F));
    GrowOptions growing;
    if (onDraft)
        growing.onDraft = [&](HeightField draft) { onDraft(withoutMargin(std::move(draft), brief)); };
    Grid<float> heights = grow(brief, territories, growing, Random(options.seed), progress.part(0.04F, 1));
    progress.report(1);
    return {brief.wrapping.fold(std::move(heights)), brief.cellSize};
}

std::vector<Territory> LayoutSynthesiser::territoriesOf(const Brief& brief, const LayoutOptions& options,
                                                        const Progress& progress)
{
    Mask taken = maskOf([](float sign) { return sign != 0; }, stampSigns(brief.stamps, brief.strokes));
    if (brief.water.any())
        taken = maskOf(std::logical_or<>(), taken, brief.water.reduced(brief.strokes.step).wet());
    const auto count = static_cast<float>(brief.styles.size());
    std::vector<Territory> territories;
    for (const auto& [index, share] : brief.styles) {
        const LayoutStyle& style = styles_.at(index);
        const auto done = static_cast<float>(territories.size());
        const auto gain = static_cast<float>(style.relief * brief.cellSize / style.exemplar->terrain.cellSize);
        territories.push_back({style.exemplar.get(),
                               &sourceFor(index, options, progress.part(done / count, (done + 1) / count)), gain, share,
                               homeOf(share, taken)});
    }
    return territories;
}

const patch::Source& LayoutSynthesiser::sourceFor(int style, const LayoutOptions& options, const Progress& progress)
{
    const auto& [exemplar, relief, name] = styles_[style];
    std::shared_ptr<const patch::Source>& source = sources_[style];
    const int patchSize = options.patchSize != 0 ? options.patchSize : patch::choosePatchSize(*exemplar, options.size);
    try {
        if (!source || source->patchSize != patchSize)
            source = std::make_shared<patch::Source>(patch::prepareSource(*exemplar, patchSize, progress));
    } catch (const Error& error) {
        throw Error((name.empty() ? "" : name + ": ") + error.what());
    }
    return *source;
}

} // namespace ridgeline
