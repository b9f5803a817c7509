#include "core/synthesis/layout.h"

#include "core/grid/error.h"
#include "core/synthesis/generate/generate.h"
#include "core/synthesis/generate/style_cache.h"

namespace ridgeline {
namespace {

/// The part of a draft that shows the map, without its margin.
HeightField withoutMargin(HeightField draft, const LayoutInputs& inputs)
{
    const int margin = inputs.wrapping.margin() / inputs.strokes.step;
    draft.heights = draft.heights.cropped(draft.heights.bounds().grown(-margin));
    return draft;
}

} // namespace

double cellSizeFor(const LayoutOptions& options, double firstExampleCellSize, const HeightField* guide)
{
    return guide != nullptr ? guide->cellSize * guide->heights.size().longer() / options.size.longer()
                            : firstExampleCellSize / options.magnification();
}

LayoutSynthesiser::LayoutSynthesiser() : styleCache_(std::make_unique<StyleCache>()) {}

LayoutSynthesiser::LayoutSynthesiser(Exemplar exemplar) : LayoutSynthesiser()
{
    setStyles({{std::make_shared<const Exemplar>(std::move(exemplar))}});
}

LayoutSynthesiser::LayoutSynthesiser(LayoutSynthesiser&&) noexcept = default;
LayoutSynthesiser& LayoutSynthesiser::operator=(LayoutSynthesiser&&) noexcept = default;
LayoutSynthesiser::~LayoutSynthesiser() = default;

void LayoutSynthesiser::setStyles(std::vector<LayoutStyle> styles)
{
    if (styles.empty() || std::ssize(styles) > mostStyles)
        throw Error(phrase("a terrain takes from 1 to %1 styles", mostStyles));
    if (!std::ranges::all_of(styles, [](const LayoutStyle& style) { return reliefLimits.hold(style.relief); }))
        throw Error(phrase("a style's relief is out of range"));
    styleCache_->setStyles(std::move(styles));
}

Landscape LayoutSynthesiser::synthesise(const Design& design, const LayoutOptions& options, const Progress& progress,
                                        const DraftListener& onDraft)
{
    return synthesiseWindow(design, options, allOf(options.size), progress, onDraft);
}

Landscape LayoutSynthesiser::synthesiseWindow(const Design& design, const LayoutOptions& options, Rect window,
                                              const Progress& progress, const DraftListener& onDraft)
{
    validate(options);
    const Rect map = allOf(options.size);
    if (window.empty() || window.intersected(map) != window)
        throw Error(phrase("the window must lie within the terrain"));
    const std::vector<LayoutStyle>& styles = styleCache_->styles();
    const double cellSize = cellSizeFor(options, styles.at(0).exemplar->terrain.cellSize, design.guide);
    const LayoutInputs inputs = interpretDesign(design, options, cellSize, static_cast<int>(styles.size()), progress);
    const std::vector<StyleRegion> styleRegions = styleCache_->styleRegionsOf(inputs, options, progress.part(0, 0.03F));
    GenerateOptions generateOptions{.coloured = styleCache_->haveColour(options),
                                    .window = canGenerateWindows(inputs) ? window : Rect()};
    if (onDraft)
        generateOptions.onDraft = [&](HeightField draft) { onDraft(withoutMargin(std::move(draft), inputs)); };
    Landscape land = inputs.wrapping.fold(
        generateLayout(inputs, styleRegions, generateOptions, Random(options.seed), progress.part(0.04F, 1)));
    if (generateOptions.window.empty() && window != map)
        land = {{land.terrain.heights.cropped(window), cellSize}, land.colours.cropped(window)};
    progress.report(1);
    return land;
}

} // namespace ridgeline
