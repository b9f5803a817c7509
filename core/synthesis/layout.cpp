#include "core/synthesis/layout.h"

#include "core/grid/error.h"
#include "core/grid/statistics.h"
#include "core/synthesis/generate/generate.h"
#include "core/synthesis/generate/style_cache.h"
#include "core/synthesis/valleys/outlets.h"

namespace ridgeline {
namespace {

/// The part of a draft that shows the map, without its margin.
Grid<float> withoutMargin(const Grid<float>& draft, const LayoutInputs& inputs)
{
    const int margin = inputs.wrapping.margin() / inputs.strokes.step;
    return draft.cropped(draft.bounds().grown(-margin));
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

double LayoutSynthesiser::workingCellSize(double cellSize, const LayoutScale& scale) const
{
    // A style's heights grow with the cells so as to keep its slopes, but no mountain is as high as a continent is
    // wide.
    constexpr double widestWithSlopesKept = 120; // metres
    const double ownCell = styleCache_->styles().at(0).exemplar->terrain.cellSize;
    return scale.heightGain * std::min(cellSize, std::max(ownCell, widestWithSlopesKept));
}

bool LayoutSynthesiser::isContinent(double cellSize) const
{
    return cellSize > 4 * workingCellSize(cellSize, {});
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
    LayoutInputs inputs = interpretDesign(design, options, workingCellSize(cellSize, design.scale),
                                          static_cast<int>(styles.size()), progress);
    if (design.guide != nullptr && isContinent(cellSize) && !inputs.water.any())
        inputs.water.floor = rangeOf(design.guide->heights).min;
    const std::vector<StyleRegion> styleRegions = styleCache_->styleRegionsOf(inputs, options, progress.part(0, 0.03F));
    GenerateOptions generateOptions{.coloured = styleCache_->haveColour(options),
                                    .window = canGenerateWindows(inputs) ? window : Rect()};
    if (onDraft)
        generateOptions.onDraft = [&](const HeightField& draft) {
            onDraft({withoutMargin(draft.heights, inputs), cellSize * inputs.strokes.step});
        };
    Landscape land = inputs.wrapping.fold(
        generateLayout(inputs, styleRegions, generateOptions, Random(options.seed), progress.part(0.04F, 1)));
    if (inputs.water.any() && options.hollows == Hollows::Drain)
        giveLakesOutlets(land.terrain, design, options, progress.quiet());
    if (generateOptions.window.empty() && window != map)
        land = {{land.terrain.heights.cropped(window), cellSize}, land.colours.cropped(window)};
    land.terrain.cellSize = cellSize;
    progress.report(1);
    return land;
}

} // namespace ridgeline
