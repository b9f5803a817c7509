#include "core/detail/erosion/pyramid.h"

#include "core/analysis/drainage.h"
#include "core/detail/examples.h"
#include "core/grid/gradient.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"

#include <bit>

namespace ridgeline::erosion {
namespace {

constexpr int ownLevels = 3; ///< that are eroded, of a terrain that gets no finer cells

/// Metres. Wider cells average the slopes away, so a continent is eroded as if its cells were this wide.
constexpr double widestCell = 100;

constexpr int mostRoutedCells = 1025; ///< along a side; a larger base is reduced to find its drainage
/// Cells. Rivers larger than this all erode alike, so an edit changes the detail only as far as one of them.
constexpr float largestCatchment = 4096;

constexpr float usualRoughness = 0.085F;  ///< cell widths: that of mountains, at any cell size from 5 m to 40 m
constexpr float roughnessOfSlope = 0.03F; ///< what a slope of 1 adds to the roughness
/// The roughness that a slope of 1 is given at the least, so that a smooth model erodes too.
constexpr float leastRoughness = 0.1F;
constexpr float leastOwnRoughness = 0.33F; ///< the same for a terrain that is eroded at its own resolution

} // namespace

Pyramid::Pyramid(const HeightField& base, const DetailDesign& design, const DetailOptions& options,
                 const Progress& progress)
    : design_(design), options_(options)
{
    addLevels(base);
    const auto route = [&] {
        const Grid<float>& top = levels_.front().base;
        const Grid<float> heights = reduce(top, reducedSize(top.size(), mostRoutedCells).longer());
        drainage_ = mapCells([](float cells) { return std::min(cells, largestCatchment); },
                             drainedArea(routeFlow(heights, openEdges(heights.size()), progress.quiet())));
    };
    concurrently({route, [&] { takeExamples(progress.quiet()); }, [&] { measureRoughness(); }});
}

void Pyramid::addLevels(const HeightField& base)
{
    // A side of a map that wraps ends with a repeat of its first cell if it is odd.
    const Size size = base.heights.size();
    const bool repeats = design_.wrap && keepsForms();
    const Size period = repeats ? Size{size.width / 2 * 2, size.height / 2 * 2} : size;
    const int mostHalvings =
        repeats ? std::countr_zero(static_cast<unsigned>(period.width | period.height)) : ownLevels;
    const int halvings = keepsForms() ? std::min(ownLevels, mostHalvings) : options_.replaced;
    const Grid<float> cropped = period == size ? Grid<float>() : base.heights.cropped(allOf(period));
    const Random random = Random(design_.seed).at(-3);
    for (int doublings = -halvings; doublings <= options_.levels; ++doublings) {
        const int reduction = 1 << std::max(-doublings, 0);
        const Size cells = allOf(reducedSize(period, reduction)).times(1 << std::max(doublings, 0)).size();
        const bool hasBase = levels_.empty() || keepsForms();
        levels_.push_back({{cells, static_cast<float>(std::ldexp(std::min(base.cellSize, widestCell), -doublings)),
                            random.at(levels_.size())},
                           hasBase ? reduce(cropped.empty() ? base.heights : cropped, reduction) : Grid<float>(),
                           std::vector<Source>(std::max<std::size_t>(design_.examples.size(), 1))});
    }
}

void Pyramid::takeExamples(const Progress& progress)
{
    const bool optional = keepsForms() || options_.method == DetailMethod::Smooth;
    if (optional && design_.examples.empty())
        return;
    for (const int number : detail::examplesInUse(design_)) {
        const DetailExample& example = design_.examples[number];
        Source before;
        for (LevelData& data : std::span(levels_).subspan(1)) {
            progress.checkCancelled();
            Source& source = data.sources[number];
            // Once the example's own cells are too coarse, every further level takes the same from it.
            source.example = before.example && before.example->isTooCoarse()
                                 ? before.example
                                 : std::make_shared<const Example>(example, data.level.cellSize);
            source.traits = source.example->traits();
            source.roughness = before.example ? before.roughness * before.traits.decay() : 1;
            before = source;
        }
    }
}

void Pyramid::measureRoughness()
{
    const Rect map = allOf(level(0).size);
    const Rect around = map.grown(roughnessReach);
    const Grid<float> heights = baseOn(0, around);
    const Grid<float> own = roughnessOf(heights);
    const float least = keepsForms() ? leastOwnRoughness : leastRoughness;
    // Finer forms vary less from place to place than coarser ones do, so the roughness is drawn towards the usual.
    const auto evened = [&](int x, int y) {
        const float slope = length(riseAt(heights, x, y));
        const float measured = std::max(own(x, y) + roughnessOfSlope * slope, least * slope);
        return std::sqrt(usualRoughness * measured);
    };
    roughness_ = tabulate(own.size(), evened).cropped(map.within(around));
}

template <class T>
T Pyramid::cellOf(const Grid<T>& grid, int x, int y) const
{
    return design_.wrap ? grid(wrapped(x, grid.width()), wrapped(y, grid.height())) : grid.clamped(x, y);
}

const Pyramid::Source& Pyramid::sourceAt(int index, Size lattice, int x, int y) const
{
    const std::vector<Source>& sources = levels_[index].sources;
    if (sources.size() == 1)
        return sources.front();
    const Vec2 point =
        design_.wrap ? cellCentre(wrapped(x, lattice.width), wrapped(y, lattice.height)) : cellCentre(x, y);
    return sources[detail::exampleAt(design_, toPlace(point, lattice))];
}

Grid<float> Pyramid::baseOn(int index, Rect area) const
{
    const Grid<float>& heights = levels_[index].base;
    const float perMetre = 1 / level(index).cellSize;
    return tabulate(area.size(), [&](int column, int row) {
        const int x = area.left + column;
        const int y = area.top + row;
        if (heights.bounds().contains(x, y))
            return perMetre * heights(x, y);
        return perMetre * (design_.wrap ? cellOf(heights, x, y) : extrapolated(heights, x, y));
    });
}

Ground Pyramid::coarsestGround(Rect area) const
{
    const Level& top = level(0);
    const float scale = static_cast<float>(top.size.width) / static_cast<float>(drainage_.width());
    const auto shareOf = [&](Grid<std::uint8_t> ErosionMaps::*map) {
        if (design_.eroded == nullptr)
            return Grid<float>(area.size());
        const Grid<std::uint8_t>& bytes = design_.eroded->*map;
        return top.interpolate(bytes.size(), area,
                               [&](int x, int y) { return static_cast<float>(cellOf(bytes, x, y)) / 255; });
    };
    return {baseOn(0, area),
            top.interpolate(drainage_.size(), area, [&](int x, int y) { return scale * cellOf(drainage_, x, y); }),
            shareOf(&ErosionMaps::sediment), shareOf(&ErosionMaps::wear)};
}

LevelOptions Pyramid::optionsOf(int index) const
{
    // A terrain's own forms need only enough on them to start gullies on a smooth slope, which the first level does.
    const float onOwnForms =
        std::min(options_.erosion / usualErosion, 1.0F) * std::pow(0.45F, static_cast<float>(index - 1));
    // Scree takes its shape on the first level, and the later ones only trim its edges.
    return {!keepsForms(), options_.strength * (keepsForms() ? onOwnForms : 1), index == 1 ? 8 : 3};
}

Conditions Pyramid::conditionsOn(int index, Rect area) const
{
    const Level& own = level(index);
    const auto perTop = static_cast<float>(1 << index);
    const Size styles = level(0).latticeOf(6);
    const auto traitOf = [&](float Traits::*trait) {
        return own.interpolate(styles, area, [&](int x, int y) { return sourceAt(index, styles, x, y).traits.*trait; });
    };
    const auto roughness = [&, everywhere = options_.method == DetailMethod::Fbm](int x, int y) {
        const Source& source = sourceAt(index, roughness_.size(), x, y);
        return (everywhere ? usualRoughness : cellOf(roughness_, x, y)) * source.roughness * source.traits.ruggedness;
    };
    const float amount = options_.erosion / usualErosion;
    const Sketch* paint = design_.erosionPaint;
    const auto painted = [&](int x, int y) {
        return amount * std::max(0.0F, 1 + static_cast<float>(cellOf(*paint, x, y)) / fullStroke);
    };
    Conditions conditions{
        paint != nullptr ? own.interpolate(paint->size(), area, painted) : Grid<float>(area.size(), amount),
        own.interpolate(roughness_.size(), area, roughness), traitOf(&Traits::ruggedness), traitOf(&Traits::bedding)};

    // Soft ground and the folds of the beds are the same on every level, with a little of each level's own on top.
    const Random shared = level(0).random;
    const Grid<float> fine = own.noise(area, 10, own.random.at(-3));
    conditions.softness = mapCells([](float broad, float local) { return 0.7F * (broad + local); },
                                   own.noise(area, 4.5F * perTop, shared.at(-1)), fine);
    const auto dip = [perTop](float fold, float local, float bedding) {
        return (1.05F - bedding) * (10 * perTop * fold + local);
    };
    conditions.dip = mapCells(dip, own.noise(area, 40 * perTop, shared.at(-2)), fine, conditions.bedding);
    return conditions;
}

FormSource Pyramid::formsOn(int index, Rect area) const
{
    return [this, index, area](const Slopes& slopes) {
        const Level& own = level(index);
        if (options_.method == DetailMethod::Smooth)
            return Grid<float>(area.size());
        if (options_.method != DetailMethod::Wavelet || design_.examples.empty())
            return own.noise(area, 1.7F, own.random.at(-4));
        return quiltForms(own, area, slopes, [&](Step cell) -> const Example& {
            return *sourceAt(index, own.size, cell.x, cell.y).example;
        });
    };
}

Grid<float> Pyramid::erodibleIn(Rect area) const
{
    const Size size = levels_.back().level.size;
    return tabulate(area.size(), [&](int column, int row) {
        const int x = area.left + column;
        const int y = area.top + row;
        const Vec2 cell = design_.wrap ? cellCentre(wrapped(x, size.width), wrapped(y, size.height)) : cellCentre(x, y);
        const Sketch& paint = *design_.erosionPaint;
        return paint[cellAt(toPlace(cell, size), paint.size())] > -fullStroke ? 1.0F : 0;
    });
}

} // namespace ridgeline::erosion
