#include "core/synthesis/generate/generate.h"

#include "core/grid/masks.h"
#include "core/synthesis/controls/shore.h"
#include "core/synthesis/generate/breach.h"
#include "core/synthesis/generate/by_levels.h"
#include "core/synthesis/generate/by_patches.h"
#include "core/synthesis/generate/finishing.h"

#include <utility>

namespace ridgeline {
namespace {

/// Takes patched ground through the last steps, which need the terrain's own cells.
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
        Grid<float> inland = inputs_.bays.empty()
                                 ? painted.inland
                                 : followGround(heights_, painted, inputs_.shorePlay,
                                                static_cast<float>(4 * inputs_.cellSize), inputs_.bays);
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
        const Grid<float> seated = seatWater(heights_, water, coast, {bank, bank, untouchable()}, progress);
        heights_ = fresh_.empty() ? seated
                                  : mapCells([](float a, float b, float share) { return std::lerp(a, b, share); },
                                             heights_, seated, fresh_);
        water_ = std::move(water);
        holdWater(heights_, water_, coast);
        if (freedom_.empty())
            freedom_ = Grid<float>(heights_.size(), 1);
        for (int cell = 0; cell < wet.count(); ++cell)
            freedom_[cell] = wet[cell] ? 0 : freedom_[cell];
    }

    /// For ground that has no shore of its own, but is on a map with a sea.
    void keepAbove(float sea)
    {
        const auto knee = static_cast<float>(0.2 * inputs_.cellSize);
        heights_ = mapCells([&](float height) { return keptAbove(height, sea, knee); }, heights_);
    }

    void meetPins()
    {
        if (inputs_.pins.empty())
            return;
        SwellOptions swell{.cellSize = static_cast<float>(inputs_.cellSize), .fixed = untouchable()};
        if (water_.any())
            swell.fixed = swell.fixed.empty() ? water_.wet() : maskOf(std::logical_or<>(), swell.fixed, water_.wet());
        addTo(heights_, swellTo(heights_, inputs_.pins, swell));
    }

    void drain(const Progress& progress)
    {
        // Rivers must be cut through the band where new ground fades out, or what is left of it there would dam them.
        for (float& free : freedom_)
            free = smoothstep(0, 0.15F, free);
        const BreachOptions breach{1, puddleDepth(heights_),
                                   holdPins(std::move(freedom_), inputs_.pins, heights_.size(), 4), water_.wet(),
                                   kept_ != nullptr ? kept_->inlets : Mask()};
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
    /// A shore must not stray past a pin, which would then be on the wrong side of it.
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

    [[nodiscard]] Mask untouchable() const
    {
        return maskOf([](float share) { return share == 0; }, fresh_);
    }

    const LayoutInputs& inputs_;
    const KeptGround* kept_;
    Grid<float> heights_;
    Grid<float> freedom_; ///< for breaching; empty while all is free
    Grid<float> fresh_;   ///< how far each cell is new ground; empty if all are
    Water water_;
    std::optional<Coast> coast_;
};

} // namespace

bool canGenerateWindows(const LayoutInputs& inputs)
{
    return inputs.engine == Engine::Multiscale && !inputs.water.any() && inputs.pins.empty() && inputs.stamps.empty() &&
           !inputs.wrapping.wraps();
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
    Grid<float> heights;
    Grid<Rgb> colours;
    if (patches) {
        heights = synthesiseByPatches(baseTerrain, inputs.strokes, styleRegions,
                                      whole ? Roughness::Measured : Roughness::Usual, random.at(2),
                                      progress.part(drafted, 0.85F));
    } else {
        Landscape laid = synthesiseByLevels(baseTerrain, inputs, styleRegions, {options.kept, all, options.coloured},
                                            random.at(2), progress.part(drafted, 0.85F));
        heights = std::move(laid.terrain.heights);
        addTo(heights, baseTerrain.heights, -1);
        colours = std::move(laid.colours);
    }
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
        finisher.drain(progress.part(0.88F, 1));
        finisher.meetPins();
    }
    return {{std::move(finisher).result(), inputs.cellSize}, std::move(colours)};
}

} // namespace ridgeline
