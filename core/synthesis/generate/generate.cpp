#include "core/synthesis/generate/generate.h"

#include "core/grid/masks.h"
#include "core/synthesis/controls/shore.h"
#include "core/synthesis/generate/by_levels.h"
#include "core/synthesis/generate/by_patches.h"
#include "core/synthesis/generate/finishing.h"
#include "core/synthesis/valleys/breach.h"

#include <utility>

namespace ridgeline {
namespace {

/// Applies the last steps, which need full resolution: shores, pins and drainage.
class Finisher {
public:
    Finisher(const LayoutInputs& inputs, const KeptGround* kept, Grid<float> heights, Grid<float> freedom)
        : inputs_(inputs), kept_(kept), heights_(std::move(heights)), freedom_(std::move(freedom))
    {
        if (kept_ != nullptr)
            fresh_ = tabulate(heights_.size(), [&](int x, int y) {
                return kept_->area.freedomAt(kept_->area.depthAt(x, y, inputs_.strokes.step));
            });
    }

    void shapeShores(Water water, const Progress& progress)
    {
        const Coast painted(water);
        progress.checkCancelled();
        Grid<float> inland = inputs_.coastNoise.empty()
                                 ? painted.inland
                                 : displaceShore(heights_, painted, inputs_.shorePlay,
                                                 static_cast<float>(4 * inputs_.cellSize), inputs_.coastNoise);
        keepToPins(inland, painted);
        if (kept_ != nullptr)
            inland = joinedToKeptShore(inland, painted);
        water.bodies = bodiesWithin(inland, water, painted);
        progress.checkCancelled();
        const Mask wet = water.wet();
        if (countMarked(wet) == 0)
            return;
        const Coast& coast = coast_.emplace(water);
        const float bank = std::min(0.3F * inputs_.strokes.flank * static_cast<float>(inputs_.strokes.step), 12.0F);
        const Grid<float> fitted = fitLandToWater(heights_, water, coast, {bank, bank, frozenCells()}, progress);
        heights_ = fresh_.empty() ? fitted
                                  : mapCells([](float a, float b, float share) { return std::lerp(a, b, share); },
                                             heights_, fitted, fresh_);
        water_ = std::move(water);
        holdWater(heights_, water_, coast);
        if (freedom_.empty())
            freedom_ = Grid<float>(heights_.size(), 1);
        for (int cell = 0; cell < wet.count(); ++cell)
            freedom_[cell] = wet[cell] ? 0 : freedom_[cell];
    }

    /// Keeps the land above sea level, for a window that has no shore but is part of a map with a sea.
    void keepAbove(float sea)
    {
        const auto knee = static_cast<float>(0.2 * inputs_.cellSize);
        heights_ = mapCells([&](float height) { return keptAbove(height, sea, knee); }, heights_);
    }

    void meetPins()
    {
        if (inputs_.pins.empty())
            return;
        PinDisplacementOptions pinOptions{.cellSize = static_cast<float>(inputs_.cellSize), .fixed = frozenCells()};
        if (water_.any())
            pinOptions.fixed = unionOf(pinOptions.fixed, water_.wet());
        addTo(heights_, displacementToPins(heights_, inputs_.pins, pinOptions));
    }

    /// `dammed` is that of the base terrain.
    void drain(float plainShare, const Mask& dammed, const Progress& progress)
    {
        // Breaching gets full freedom in most of the band where new ground fades out. A partial cut there would leave
        // the rivers dammed.
        for (float& free : freedom_)
            free = smoothstep(0, 0.15F, free);
        const int step = inputs_.strokes.step;
        const Mask ends = dammed.empty()
                              ? Mask()
                              : tabulate(heights_.size(), [&](int x, int y) { return dammed(x / step, y / step); });
        const BreachOptions breach{1,
                                   toleratedHollowDepth(heights_),
                                   holdPins(std::move(freedom_), inputs_.pins, heights_.size(), 4),
                                   unionOf(water_.wet(), ends),
                                   kept_ != nullptr ? kept_->inlets : Mask(),
                                   plainShare,
                                   inputs_.engine == Engine::Patch};
        heights_ = breachHollows(std::move(heights_), inputs_.strokes, breach, progress);
        if (coast_)
            holdWater(heights_, water_, *coast_);
    }

    [[nodiscard]] Grid<float> result() &&
    {
        for (int cell = 0; cell < fresh_.count(); ++cell)
            if (fresh_[cell] == 0)
                heights_[cell] = kept_->heights[cell];
        return std::move(heights_);
    }

private:
    /// Returns the shore to its painted place near pins, so that no pin ends up on the wrong side of it.
    void keepToPins(Grid<float>& inland, const Coast& painted) const
    {
        if (inputs_.pins.empty() && inputs_.waterPins.empty())
            return;
        const Grid<float> play =
            holdPins({}, inputs_.allPins(), inland.size(), 2 + static_cast<int>(inputs_.shorePlay));
        inland = mapCells([](float drawn, float strayed, float share) { return std::lerp(drawn, strayed, share); },
                          painted.inland, inland, play);
    }

    [[nodiscard]] Grid<float> joinedToKeptShore(const Grid<float>& inland, const Coast& painted) const
    {
        const Water before{tabulate(inland.size(), [&](int x, int y) {
            const bool wasWet = !kept_->wet.empty() && kept_->wet(x, y) && painted.inland(x, y) < mostShorePlay;
            return wasWet ? Water::sea : Water::land;
        })};
        const float far = inputs_.shorePlay + 2;
        const auto join = [&](float old, float own, float share) {
            return std::lerp(std::clamp(old, -far, far), std::clamp(own, -far, far), share);
        };
        return mapCells(join, Coast(before).inland, inland, fresh_);
    }

    [[nodiscard]] Mask frozenCells() const
    {
        return maskOf([](float share) { return share == 0; }, fresh_);
    }

    const LayoutInputs& inputs_;
    const KeptGround* kept_;
    Grid<float> heights_;
    Grid<float> freedom_; ///< the share of breaching that each cell takes; empty means 1 everywhere
    Grid<float> fresh_;   ///< the share of new ground in each cell; empty means 1 everywhere
    Water water_;
    std::optional<Coast> coast_;
};

struct EngineDetail {
    Grid<float> heights; ///< metres, to add to the base terrain
    Grid<Rgb> colours;
};

EngineDetail runEngine(const BaseTerrain& baseTerrain, const LayoutInputs& inputs,
                       std::span<const StyleRegion> styleRegions, const GenerateOptions& options, Random random,
                       const Progress& progress)
{
    if (inputs.engine == Engine::Multiscale) {
        Landscape laid =
            synthesiseByLevels(baseTerrain, inputs, styleRegions,
                               {options.kept, baseTerrain.heights.bounds(), options.coloured}, random, progress);
        addTo(laid.terrain.heights, baseTerrain.heights, -1);
        return {std::move(laid.terrain.heights), std::move(laid.colours)};
    }
    const bool loose = options.kept == nullptr && inputs.guide.empty() && !baseTerrain.emphasis;
    Grid<float> heights =
        synthesiseByPatches(baseTerrain, inputs.strokes, styleRegions,
                            loose ? catchments::Following::Loose : catchments::Following::Close, random, progress);
    if (!baseTerrain.ridgeHeights.empty()) {
        const int step = inputs.strokes.step;
        const Grid<float> coarse = reduce(mapCells(std::plus<>(), heights, baseTerrain.heights), step);
        addTo(heights, enlarge(finalRidgeHeights(coarse, baseTerrain, inputs.strokes), step, heights.size()));
    }
    return {std::move(heights)};
}

/// Runs the engine on the base terrain as it would be without any emphasis.
EngineDetail detailOver(const BaseTerrain& baseTerrain, const LayoutInputs& inputs,
                        std::span<const StyleRegion> styleRegions, const GenerateOptions& options, Random random,
                        const Progress& progress)
{
    if (!baseTerrain.emphasis)
        return runEngine(baseTerrain, inputs, styleRegions, options, random, progress);
    BaseTerrain plain = baseTerrain;
    plain.heights = baseTerrain.emphasis->removedFrom(baseTerrain.heights, baseTerrain.empty);
    EngineDetail detail = runEngine(plain, inputs, styleRegions, options, random, progress);
    detail.heights = baseTerrain.emphasis->appliedTo(detail.heights, plain.heights);
    return detail;
}

} // namespace

bool canGenerateWindows(const LayoutInputs& inputs)
{
    return inputs.engine == Engine::Multiscale && !inputs.water.any() && inputs.pins.empty() && inputs.stamps.empty() &&
           !inputs.wrapping.wraps() && inputs.scale.emphasis == 0;
}

Landscape generateLayout(const LayoutInputs& inputs, std::span<const StyleRegion> styleRegions,
                         const GenerateOptions& options, Random random, const Progress& progress)
{
    const bool whole = options.kept == nullptr;
    const bool patches = inputs.engine == Engine::Patch;
    const float drafted = whole && patches ? 0.11F : 0.3F;
    BaseTerrain baseTerrain =
        buildBaseTerrain(inputs, styleRegions, options.kept, random.at(1), progress.part(0, drafted));
    if (options.onDraft)
        options.onDraft(baseTerrain.draft);

    const Rect all = baseTerrain.heights.bounds();
    if (whole && canGenerateWindows(inputs) && !inputs.water.floor)
        return synthesiseByLevels(baseTerrain, inputs, styleRegions,
                                  {nullptr, options.window.empty() ? all : options.window, options.coloured, true},
                                  random.at(2), progress.part(drafted, 1));
    auto [heights, colours] =
        detailOver(baseTerrain, inputs, styleRegions, options, random.at(2), progress.part(drafted, 0.85F));
    heights = inputs.wrapping.reconcileDetail(std::move(heights));
    if (!baseTerrain.freedom.empty())
        heights = mapCells(std::multiplies<>(), heights, baseTerrain.freedom);
    if (!whole && !options.kept->amplitude.empty())
        heights = mapCells(std::multiplies<>(), heights,
                           enlarge(options.kept->amplitude, inputs.strokes.step, heights.size()));
    addTo(heights, std::exchange(baseTerrain.heights, {}));

    Finisher finisher(inputs, options.kept, std::move(heights), std::move(baseTerrain.freedom));
    if (inputs.water.any())
        finisher.shapeShores(std::move(baseTerrain.water), progress);
    else if (inputs.water.floor)
        finisher.keepAbove(*inputs.water.floor);
    finisher.meetPins();
    if (inputs.hollows == Hollows::Drain) {
        finisher.drain(baseTerrain.drainage.plainShare, baseTerrain.dammed, progress.part(0.88F, 1));
        finisher.meetPins();
    }
    return {{std::move(finisher).result(), inputs.cellSize}, std::move(colours)};
}

} // namespace ridgeline
