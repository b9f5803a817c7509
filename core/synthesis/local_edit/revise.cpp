#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/synthesis/generate/generate.h"
#include "core/synthesis/generate/style_cache.h"
#include "core/synthesis/local_edit/drafts.h"
#include "core/synthesis/local_edit/follow_pins.h"
#include "core/synthesis/valleys/outlets.h"

#include <bit>

namespace ridgeline {
namespace {

/// A checksum of the heights. It goes into the seed, so that rerolling the same place twice gives two results.
std::uint64_t fingerprint(const Grid<float>& heights)
{
    std::uint64_t sum = 0;
    for (const float height : heights)
        sum += std::bit_cast<std::uint32_t>(height);
    return sum;
}

/// Stretches a picture over the map, with any margin, and marks each block of `factor` cells that has a pixel for which
/// `holds` is true.
template <class T, class Predicate>
Mask blocksWhere(const Grid<T>& picture, Predicate holds, Size map, const LayoutInputs& inputs, int factor)
{
    const auto any = [&](std::uint8_t found, T pixel) -> std::uint8_t { return found || holds(pixel); };
    if (!inputs.wrapping.wraps())
        return gatherStretched<std::uint8_t>(picture, map, factor, any);
    return anyInBlocks(inputs.wrapping.unfold(gatherStretched<std::uint8_t>(picture, map, 1, any)), factor);
}

bool isLocked(std::int8_t paint)
{
    return paint > 0;
}

EditMarks marksOf(const Revision& revision, Size map, const LayoutInputs& inputs)
{
    const int step = inputs.strokes.step;
    return {blocksWhere(
                revision.places, [](Redo redo) { return redo == Redo::Restroke; }, map, inputs, step),
            blocksWhere(
                revision.places, [](Redo redo) { return redo == Redo::Reroll; }, map, inputs, step),
            blocksWhere(revision.locks, isLocked, map, inputs, step)};
}

/// Takes water levels from the existing terrain: the sea keeps its level, and a lake keeps that of its unchanged part.
/// Water that has to move, for a pin or because it was joined to lower water, is marked as changed.
void inheritLevels(LayoutInputs& inputs, const Grid<float>& heights, const Mask& wet, Mask& changed)
{
    Water& water = inputs.water;
    const int step = inputs.strokes.step;
    const auto forEachWetCell = [&](auto visit) {
        for (int y = 0; y < wet.height(); ++y)
            for (int x = 0; x < wet.width(); ++x)
                if (wet(x, y) && water.bodies(x, y) != Water::land)
                    visit(water.bodies(x, y), heights(x, y), changed(x / step, y / step));
    };
    const std::vector<std::optional<float>> pinned = water.levels;
    forEachWetCell([&](int body, float height, std::uint8_t marked) {
        if (!pinned[body] && (!marked || body == Water::sea))
            water.levels[body] = std::min(water.levels[body].value_or(height), height);
    });
    forEachWetCell([&](int body, float height, std::uint8_t& marked) { marked |= water.levels[body] != height; });
    if (!water.any())
        return;
    // A pin on the wrong side of the existing shore is marked as changed, so that the shore is made again there.
    for (const CellPin& pin : inputs.allPins())
        changed(pin.x / step, pin.y / step) |=
            (!wet.empty() && wet(pin.x, pin.y)) != (water.bodies(pin.x, pin.y) != Water::land) &&
            heights(pin.x, pin.y) != pin.height;
    if (water.levels[Water::sea] <= rangeOf(heights).min)
        water.floor = water.levels[Water::sea];
}

/// Sets each style's median height from the whole terrain, so that new ground ranks its altitudes as the old did.
void findMedianHeights(std::vector<StyleRegion>& styleRegions, const LayoutInputs& inputs, const Grid<float>& heights)
{
    const Grid<float> coarse = reduce(heights, inputs.strokes.step);
    const Mask wet = inputs.water.any() ? inputs.water.reduced(inputs.strokes.step).wet() : Mask(coarse.size());
    for (StyleRegion& styleRegion : styleRegions) {
        const Grid<float>& share = std::ranges::find(inputs.styles, styleRegion.style, &StyleShare::style)->share;
        const Mask sampleMask = maskOf([](float own, std::uint8_t taken) { return own > 0.4F && !taken; }, share, wet);
        if (countMarked(sampleMask) > 0)
            styleRegion.middle = Distribution(coarse, sampleMask).quantile(0.5F);
    }
}

} // namespace

Landscape LayoutSynthesiser::revise(const HeightField& terrain, const Design& design, const Revision& revision,
                                    LayoutOptions options, const Progress& progress, const DraftListener& onDraft)
{
    options.size = terrain.heights.size();
    std::vector<Pin> pins(design.pins.begin(), design.pins.end());
    validate(pins);
    std::erase_if(pins, [&](const Pin& pin) {
        return !revision.locks.empty() && isLocked(revision.locks[cellAt(pin.place, revision.locks.size())]);
    });
    LayoutInputs inputs = interpretDesign({design.sketch, design.regions, design.water, design.stamps, pins,
                                           design.guide, design.ridgeHeights, design.scale},
                                          options, workingCellSize(terrain.cellSize, design.scale),
                                          static_cast<int>(styleCache_->styles().size()), progress);
    Grid<float> heights = inputs.wrapping.unfold(terrain.heights);
    EditMarks marks = marksOf(revision, options.size, inputs);
    const auto show = [&](HeightField draft) {
        onDraft({std::move(draft.heights), terrain.cellSize * std::round(draft.cellSize / inputs.cellSize)});
    };
    if (onDraft && countMarked(marks.changed) > 0)
        show(draftOfStrokes(heights, marks, inputs, styleCache_->styles().front()));
    const Mask wet = inputs.water.any() ? inputs.wrapping.unfold(findWater(terrain.heights, *design.water)) : Mask();
    if (!design.pins.empty() || !revision.released.empty())
        followPins(heights, {wet, blocksWhere(revision.locks, isLocked, options.size, inputs, 1)}, revision.released,
                   inputs, options.size, progress.part(0, 0.05F));

    inheritLevels(inputs, heights, wet, marks.changed);
    if (isContinent(terrain.cellSize) && !inputs.water.any())
        inputs.water.floor = rangeOf(heights).min;
    classifyStamps(inputs, marks);
    const bool makesColour = styleCache_->haveColour(options);
    Grid<Rgb> colours =
        makesColour && revision.colours != nullptr ? inputs.wrapping.unfold(*revision.colours) : Grid<Rgb>();
    if (EditArea area = findEditArea(marks, inputs); !area.window.empty()) {
        const Rect cells = inputs.strokes.terrainCells(area.window);
        const LayoutInputs part = inputs.cropped(area.window);
        const bool keepsAny = rangeOf(area.inside).min <= 0;
        std::vector<StyleRegion> styleRegions = styleCache_->styleRegionsOf(part, options, progress.part(0.05F, 0.1F));
        if (keepsAny && options.engine == Engine::Multiscale)
            findMedianHeights(styleRegions, inputs, heights);
        KeptGround kept{heights.cropped(cells), wet.cropped(cells),
                        findInlets(heights, wet, area, inputs.strokes.step, progress), std::move(area)};
        kept.amplitude = amplitudeOf(kept, part, styleRegions);
        // A terrain without colours gains them only if the edit's window covers all of it.
        kept.colours = colours.cropped(cells);
        if (colours.empty() && makesColour && cells == heights.bounds())
            colours = Grid<Rgb>(heights.size());
        const Random random = Random(options.seed).at(3, fingerprint(kept.heights));
        GenerateOptions generateOptions{keepsAny ? &kept : nullptr, !colours.empty()};
        if (onDraft)
            generateOptions.onDraft = [&](const HeightField& forms) {
                show(draftOfForms(heights, cells, forms.heights, inputs));
            };
        const Landscape generated =
            generateLayout(part, styleRegions, generateOptions, random, progress.part(0.1F, 0.85F));
        heights.paste(generated.terrain.heights, cells.left, cells.top);
        colours.paste(generated.colours, cells.left, cells.top);
    }
    Landscape land = inputs.wrapping.fold({{std::move(heights), inputs.cellSize}, std::move(colours)});
    if (options.hollows == Hollows::Drain)
        undam(land.terrain, terrain.heights, design, revision.locks, options, progress.part(0.85F, 1));
    land.terrain.cellSize = terrain.cellSize;
    progress.report(1);
    return land;
}

} // namespace ridgeline
