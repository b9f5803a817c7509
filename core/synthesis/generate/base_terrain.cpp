#include "core/synthesis/generate/base_terrain.h"

#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/numerics/diffusion.h"
#include "core/rivers/hollows.h"
#include "core/synthesis/controls/shore.h"
#include "core/synthesis/guide/guide.h"
#include "core/synthesis/strokes/ridge_heights.h"

#include <utility>

namespace ridgeline {
namespace {

constexpr float lowShare = 0.2F;     ///< the share of a shore that may lie below the level chosen for its water
constexpr float coastalRise = 0.02F; ///< the slope from the sea up to the lowlands, a flank away
constexpr float bendSlope = 0.3F;    ///< the slope that bending the land to a shore should add, at most

/// Adjusts a guide, step by step, until it meets the stamps, pins and water. Works on the strokes' coarse grid.
class GuideConstrainer {
public:
    GuideConstrainer(const LayoutInputs& inputs, const KeptGround* kept, Grid<float> guide)
        : inputs_(inputs), strokes_(inputs.strokes), kept_(kept), guide_(std::move(guide))
    {
        if (kept_ != nullptr) {
            Grid<float> fresh = std::exchange(guide_, reduce(kept_->heights, strokes_.step));
            if (!kept_->amplitude.empty())
                fresh = mapCells([middle = Distribution(fresh).quantile(0.5F)](
                                     float height, float amplitude) { return std::lerp(middle, height, amplitude); },
                                 fresh, kept_->amplitude);
            addTo(guide_, graftGuide(guide_, fresh, kept_->area, strokes_.flank));
            freedom_ = mapCells([&](float depth) { return kept_->area.freedomAt(depth); }, kept_->area.inside);
        }
        if (inputs_.wrapping.wraps())
            guide_ = reduce(inputs_.wrapping.reconcile(fine(guide_)), strokes_.step);
    }

    void meetRidgeHeights(const Grid<float>& metres)
    {
        Grid<float> raised = changeToRidgeHeights(guide_, strokes_, metres, coarseCell());
        addTo(raised, guide_);
        accept(raised);
    }

    StampDetail meetStamps(const Progress& progress)
    {
        Grid<float> stamped = guide_;
        StampDetail stampDetail = blendStamps(stamped, inputs_.stamps, strokes_, inputs_.cellSize, progress);
        if (!stampDetail.freedom.empty()) {
            accept(stamped);
            restrictTo(reduce(stampDetail.freedom, strokes_.step));
        }
        return stampDetail;
    }

    /// Brings a new terrain down to its sea, or lifts new ground that would lie below a sea that is there already.
    void meetSeaLevel(Water& water)
    {
        if (kept_ == nullptr && std::find(water.bodies.begin(), water.bodies.end(), Water::sea) != water.bodies.end())
            return sinkToSea(water);
        const std::optional<float> sea = water.levels.empty() ? std::nullopt : water.levels[Water::sea];
        if (kept_ == nullptr || !sea)
            return;
        const auto shortfall = [level = *sea + coastalRise * coarseCell() * strokes_.flank](float height) {
            return std::max(0.0F, level - height);
        };
        Grid<float> lifted = guide_;
        for (const float flanks : {1.0F, 0.5F, 0.25F})
            addTo(lifted, blur(mapCells(shortfall, lifted), flanks * strokes_.flank));
        accept(lifted);
    }

    /// Chooses a level for each body of water and fits the guide to it. `fineWater` is on the terrain's cells.
    void meetWater(Water& fineWater, const Progress& progress)
    {
        Water water = fineWater.reduced(strokes_.step);
        chooseLevels(water, Coast(water));
        if (kept_ != nullptr)
            water = removeWaterAtWalls(fineWater, water);
        const Coast& coast = coast_.emplace(water);
        moveLakesides(water, coast, progress);
        accept(fitLandToWater(guide_, water, coast, {strokes_.flank, 0.4F * strokes_.flank}, progress));
        wet_ = water.wet();
        restrictTo(asNumbers(maskOf(std::logical_not<>(), wet_)));
        fineWater.levels = water.levels;
    }

    /// Displaces the guide to meet the pins. When it is called before `meetWater`, lakes move with the land, and so
    /// take their levels from the pinned ground.
    void meetPins()
    {
        std::vector<CellPin> pins = coast_ ? inputs_.pins : inputs_.allPins();
        if (pins.empty())
            return;
        for (CellPin& pin : pins)
            pin = {pin.x / strokes_.step, pin.y / strokes_.step, pin.height};
        const Grid<int> bodies = inputs_.water.reduced(strokes_.step).bodies;
        const Mask fixed = tabulate(guide_.size(), [&](int x, int y) -> std::uint8_t {
            const bool wet = coast_ ? wet_(x, y) != 0 : !bodies.empty() && bodies(x, y) == Water::sea;
            return wet || (kept_ != nullptr && kept_->area.inside(x, y) <= 0);
        });
        addTo(guide_, displacementToPins(guide_, pins, {coarseCell(), 0.6F * strokes_.flank, fixed}));
        freedom_ = holdPins(std::move(freedom_), pins, guide_.size(), 1);
    }

    [[nodiscard]] BreachOptions drainage() const
    {
        return {strokes_.step, 0, freedom_, unionOf(wet_, dammed_), kept_ != nullptr ? kept_->inlets : Mask()};
    }

    /// Finds the kept ground that the edit has dammed deeply. Grading would let that water out over the lowest pass, by
    /// a moat round the edit's rim. So it ends there for now, and gets the cheapest way out once the ground is
    /// finished.
    const Mask& findDammedGround(const Progress& progress)
    {
        constexpr float deepShare = 0.05F; // of the relief
        const auto depthsOf = [&](const Grid<float>& ground) {
            return mapCells(std::minus<>(), rivers::floodFrom(ground, wet_, progress).levels, ground);
        };
        const float deep = deepShare * rangeOf(guide_).span();
        const auto isDammed = [deep](float depth, float before, float inside) {
            return inside <= 0 && depth > before + deep;
        };
        return dammed_ = maskOf(isDammed, depthsOf(guide_), depthsOf(reduce(kept_->heights, strokes_.step)),
                                kept_->area.inside);
    }

    void drain(const Progress& progress) { guide_ = breachHollows(std::move(guide_), strokes_, drainage(), progress); }

    [[nodiscard]] HeightField draft() const { return {guide_, coarseCell()}; }

    /// The guide on the terrain's cells, with a bed under its water.
    [[nodiscard]] Grid<float> finish()
    {
        if (coast_) {
            Grid<float> sunk = guide_;
            addTo(sunk, waterDepths(guide_, *coast_, 0.5F * strokes_.flank), -1);
            accept(sunk);
        }
        return fine(guide_);
    }

    /// 1 on the cells that patches must cover: all but open water.
    [[nodiscard]] Mask toCover() const
    {
        const float shallows = 1 + inputs_.shorePlay / static_cast<float>(strokes_.step);
        return tabulate(inputs_.size(), [&](int x, int y) -> std::uint8_t {
            return !coast_ || coast_->inland(x / strokes_.step, y / strokes_.step) > -shallows;
        });
    }

private:
    [[nodiscard]] float coarseCell() const { return static_cast<float>(inputs_.cellSize * strokes_.step); }
    [[nodiscard]] Grid<float> fine(const Grid<float>& coarse) const
    {
        return enlarge(coarse, strokes_.step, inputs_.size());
    }

    /// Replaces the guide with `changed`, fading the change out towards kept ground.
    void accept(const Grid<float>& changed)
    {
        const auto taper = [&](float before, float after, float depth) {
            return std::lerp(before, after, smoothstep(0, 0.6F * strokes_.flank, depth));
        };
        guide_ = kept_ != nullptr ? mapCells(taper, guide_, changed, kept_->area.inside) : changed;
    }

    void restrictTo(const Grid<float>& freedom)
    {
        freedom_ = freedom_.empty() ? freedom : mapCells(std::multiplies<>(), freedom_, freedom);
    }

    void sinkToSea(Water& fineWater)
    {
        const float sea = fineWater.levels[Water::sea].value_or(0);
        fineWater.floor = fineWater.levels[Water::sea] = sea;
        const Water water = fineWater.reduced(strokes_.step);
        const float shore = shoreHeights(guide_, water, Coast(water), lowShare)[Water::sea].value_or(sea);
        const float lowland = Distribution(guide_, maskOf(std::logical_not<>(), water.wet())).quantile(0.03F);
        const float shift = sea - std::min(shore, lowland - coastalRise * coarseCell() * strokes_.flank);
        guide_ = mapCells([&](float height) { return height + shift; }, guide_);
    }

    void chooseLevels(Water& water, const Coast& coast) const
    {
        const std::vector<std::optional<float>> shores = shoreHeights(guide_, water, coast, lowShare);
        for (int cell = 0; cell < guide_.count(); ++cell)
            if (const int body = water.bodies[cell]; body != Water::land && !water.levels[body]) {
                const float level = shores[body].value_or(guide_[cell]);
                water.levels[body] = water.floor ? std::max(level, *water.floor + 1) : level;
            }
    }

    /// Removes the water whose level would need a wall between it and kept ground, and slopes the land there instead.
    /// Returns the remaining water on the coarse grid.
    Water removeWaterAtWalls(Water& fineWater, const Water& water)
    {
        const Reachable reachable = reachableFrom(*kept_, inputs_);
        const int step = strokes_.step;
        const float slack = coarseCell();
        const Mask wasWet = anyInBlocks(kept_->wet, step);
        Mask dried(guide_.size());
        for (int cell = 0; cell < dried.count(); ++cell)
            if (const int body = water.bodies[cell];
                body != Water::land && (kept_->area.inside[cell] > 0 || wasWet.empty() || !wasWet[cell])) {
                const float level = water.levels[body].value_or(0);
                dried[cell] = level < reachable.lowest[cell] - slack || level > reachable.highest[cell] + slack;
                if (dried[cell])
                    guide_[cell] = level < reachable.lowest[cell] ? reachable.lowest[cell] : reachable.highest[cell];
            }
        for (int cell = 0; cell < dried.count(); ++cell)
            if (water.bodies[cell] == Water::land && kept_->area.inside[cell] > 0)
                guide_[cell] = std::max(guide_[cell], reachable.lowest[cell] - slack);
        for (int y = 0; y < fineWater.bodies.height(); ++y)
            for (int x = 0; x < fineWater.bodies.width(); ++x)
                if (dried(x / step, y / step))
                    fineWater.bodies(x, y) = Water::land;
        fineWater.levels = water.levels;
        return fineWater.reduced(step);
    }

    /// Where a pin has put a lake far from the height of its shore, raises or lowers the land around to match.
    void moveLakesides(const Water& water, const Coast& coast, const Progress& progress)
    {
        const std::vector<std::optional<float>> shores = shoreHeights(guide_, water, coast, lowShare);
        const auto gapOf = [&](int body) {
            return body == Water::sea || !shores[body] ? 0 : water.levels[body].value_or(0) - shores[body].value_or(0);
        };
        const Grid<float> gaps = mapCells(gapOf, coast.nearest);
        const Range range = rangeOf(gaps);
        const float reach = std::max(range.max, -range.min) / (bendSlope * coarseCell());
        if (reach == 0)
            return;
        const Mask around = maskOf([&](float inland, float gap) { return inland < (gap == 0 ? 0 : strokes_.flank); },
                                   coast.inland, gaps);
        Grid<float> moved =
            blur(diffuse(gaps, around, {strokes_.flank + reach}, progress).values, 0.5F * strokes_.flank);
        addTo(moved, guide_);
        accept(moved);
    }

    const LayoutInputs& inputs_;
    const Strokes& strokes_;
    const KeptGround* kept_;
    Grid<float> guide_;
    Grid<float> freedom_; ///< the share of breaching that each cell takes; empty means 1 everywhere
    Mask wet_;
    Mask dammed_;
    std::optional<Coast> coast_;
};

/// Metres from the lowlands to the summits of the styles, as they are blended at each cell of the strokes' grid.
Grid<float> greatestRelief(std::span<const StyleRegion> styleRegions)
{
    Grid<float> relief(styleRegions.front().share.size());
    for (const StyleRegion& styleRegion : styleRegions) {
        const Distribution levels(styleRegion.exemplar->terrain.heights, styleRegion.exemplar->usable);
        addTo(relief, styleRegion.share, styleRegion.gain * (levels.quantile(0.995F) - levels.quantile(0.05F)));
    }
    return relief;
}

void applyStampDetail(BaseTerrain& baseTerrain, StampDetail stampDetail)
{
    addTo(baseTerrain.heights, stampDetail.detail);
    baseTerrain.empty = maskOf([](std::uint8_t empty, float free) { return empty && free == 1; }, baseTerrain.empty,
                               stampDetail.freedom);
    baseTerrain.freedom = std::move(stampDetail.freedom);
}

void addKeptGround(BaseTerrain& baseTerrain, const KeptGround& kept, int step)
{
    if (baseTerrain.freedom.empty())
        baseTerrain.freedom = Grid<float>(kept.heights.size(), 1);
    // In the band where the edit fades out, the old ground takes its share of what was done to the guide. Otherwise a
    // valley that was cut there would end in a wall.
    const Grid<float> oldGuide = enlarge(reduce(kept.heights, step), step, kept.heights.size());
    forEachRow(kept.heights.size(), [&](int y) {
        for (int x = 0; x < kept.heights.width(); ++x)
            if (const float depth = kept.area.depthAt(x, y, step); depth <= 0) {
                const float freedom = kept.area.freedomAt(depth);
                baseTerrain.heights(x, y) =
                    kept.heights(x, y) + smoothstep(0, 0.5F, freedom) * (baseTerrain.heights(x, y) - oldGuide(x, y));
                baseTerrain.empty(x, y) = 0;
                baseTerrain.freedom(x, y) *= freedom;
            }
    });
}

} // namespace

BaseTerrain buildBaseTerrain(const LayoutInputs& inputs, std::span<const StyleRegion> styleRegions,
                             const KeptGround* kept, Random random, const Progress& progress)
{
    BaseTerrain baseTerrain{.water = inputs.water};
    Grid<float> forms = buildGuide(inputs, styleRegions, random, progress.part(0, 0.8F));
    if (inputs.scale.emphasis > 0)
        forms = baseTerrain.emphasis.emplace(forms, greatestRelief(styleRegions), inputs, styleRegions, random.at(4))
                    .guide();
    GuideConstrainer constrainer(inputs, kept, std::move(forms));
    if (!inputs.ridgeHeights.empty()) {
        baseTerrain.ridgeHeights = mapCells(std::multiplies<>(), inputs.ridgeHeights, greatestRelief(styleRegions));
        constrainer.meetRidgeHeights(baseTerrain.ridgeHeights);
    }
    constrainer.meetSeaLevel(baseTerrain.water);
    StampDetail stampDetail = constrainer.meetStamps(progress);
    constrainer.meetPins();
    if (inputs.water.any()) {
        constrainer.meetWater(baseTerrain.water, progress);
        constrainer.meetPins();
    }
    if (inputs.hollows == Hollows::Drain && kept != nullptr)
        baseTerrain.dammed = constrainer.findDammedGround(progress);
    if (inputs.hollows == Hollows::Drain)
        constrainer.drain(progress.part(0.85F, 1));

    baseTerrain.drainage = constrainer.drainage();
    for (const StyleRegion& styleRegion : styleRegions)
        baseTerrain.drainage.plainShare += meanMagnitude(styleRegion.share) * styleRegion.exemplar->plainShare;
    baseTerrain.draft = constrainer.draft();
    baseTerrain.heights = constrainer.finish();
    baseTerrain.empty = constrainer.toCover();
    if (!stampDetail.freedom.empty())
        applyStampDetail(baseTerrain, std::move(stampDetail));
    if (kept != nullptr)
        addKeptGround(baseTerrain, *kept, inputs.strokes.step);
    baseTerrain.heights = inputs.wrapping.reconcile(std::move(baseTerrain.heights));
    return baseTerrain;
}

} // namespace ridgeline
