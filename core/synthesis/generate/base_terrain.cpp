#include "core/synthesis/generate/base_terrain.h"

#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/numerics/diffusion.h"
#include "core/synthesis/controls/shore.h"
#include "core/synthesis/guide/guide.h"

#include <utility>

namespace ridgeline {
namespace {

constexpr float lowShare = 0.2F;     ///< of a shore, which may lie below the level that is chosen for it
constexpr float coastalRise = 0.02F; ///< the slope from the sea up to the lowlands, a flank away
constexpr float bendSlope = 0.3F;    ///< the slope that bending the land to a shore should add, at most

/// Takes a guide through the steps that make it meet the controls, on the strokes' coarse grid.
class Settler {
public:
    Settler(const LayoutInputs& inputs, const KeptGround* kept, Grid<float> guide)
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

    StampDetail meetStamps(const Progress& progress)
    {
        Grid<float> stamped = guide_;
        StampDetail inlay = seatStamps(stamped, inputs_.stamps, strokes_, inputs_.cellSize, progress);
        if (!inlay.freedom.empty()) {
            accept(stamped);
            restrictTo(reduce(inlay.freedom, strokes_.step));
        }
        return inlay;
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

    /// Settles the levels of the water, which is on the terrain's cells.
    void meetWater(Water& fineWater, const Progress& progress)
    {
        Water water = fineWater.reduced(strokes_.step);
        chooseLevels(water, Coast(water));
        if (kept_ != nullptr)
            water = keptFromWalls(fineWater, water);
        const Coast& coast = coast_.emplace(water);
        moveLakesides(water, coast, progress);
        accept(seatWater(guide_, water, coast, {strokes_.flank, 0.4F * strokes_.flank}, progress));
        wet_ = water.wet();
        restrictTo(asNumbers(maskOf(std::logical_not<>(), wet_)));
        fineWater.levels = water.levels;
    }

    /// Before the water is met, lakes go up and down with the land, and so take their levels from the pinned ground.
    void meetPins()
    {
        std::vector<CellPin> spots = coast_ ? inputs_.pins : inputs_.allPins();
        if (spots.empty())
            return;
        for (CellPin& spot : spots)
            spot = {spot.x / strokes_.step, spot.y / strokes_.step, spot.height};
        const Grid<int> bodies = inputs_.water.reduced(strokes_.step).bodies;
        const Mask fixed = tabulate(guide_.size(), [&](int x, int y) -> std::uint8_t {
            const bool wet = coast_ ? wet_(x, y) != 0 : !bodies.empty() && bodies(x, y) == Water::sea;
            return wet || (kept_ != nullptr && kept_->area.inside(x, y) <= 0);
        });
        addTo(guide_, swellTo(guide_, spots, {coarseCell(), 0.6F * strokes_.flank, fixed}));
        freedom_ = holdPins(std::move(freedom_), spots, guide_.size(), 1);
    }

    [[nodiscard]] BreachOptions drainage() const
    {
        return {strokes_.step, 0, freedom_, wet_, kept_ != nullptr ? kept_->inlets : Mask()};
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

    /// 1 on the new ground that patches must cover, which open water is not.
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

    /// Takes a changed guide, less and less of it towards kept ground.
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

    /// Leaves dry whatever water would stand at the foot or the top of a wall of kept ground, and gives the land there
    /// a slope in its place. Returns the water on the coarse grid.
    Water keptFromWalls(Water& fineWater, const Water& water)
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

    /// Where a pin has put a lake far from the height of its shore, the country around it goes along.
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
    Grid<float> freedom_; ///< for breaching; empty while all is free
    Mask wet_;
    std::optional<Coast> coast_;
};

void addInlay(BaseTerrain& baseTerrain, StampDetail inlay)
{
    addTo(baseTerrain.heights, inlay.detail);
    baseTerrain.empty =
        maskOf([](std::uint8_t empty, float free) { return empty && free == 1; }, baseTerrain.empty, inlay.freedom);
    baseTerrain.freedom = std::move(inlay.freedom);
}

void addKeptGround(BaseTerrain& baseTerrain, const KeptGround& kept, int step)
{
    if (baseTerrain.freedom.empty())
        baseTerrain.freedom = Grid<float>(kept.heights.size(), 1);
    forEachRow(kept.heights.size(), [&](int y) {
        for (int x = 0; x < kept.heights.width(); ++x)
            if (const float depth = kept.area.depthAt(x, y, step); depth <= 0) {
                baseTerrain.heights(x, y) = kept.heights(x, y);
                baseTerrain.empty(x, y) = 0;
                baseTerrain.freedom(x, y) *= kept.area.freedomAt(depth);
            }
    });
}

} // namespace

BaseTerrain buildBaseTerrain(const LayoutInputs& inputs, std::span<const StyleRegion> styleRegions,
                             const KeptGround* kept, Random random, const Progress& progress)
{
    Settler settler(inputs, kept, buildGuide(inputs, styleRegions, random, progress.part(0, 0.8F)));
    BaseTerrain baseTerrain{.water = inputs.water};
    settler.meetSeaLevel(baseTerrain.water);
    StampDetail inlay = settler.meetStamps(progress);
    settler.meetPins();
    if (inputs.water.any()) {
        settler.meetWater(baseTerrain.water, progress);
        settler.meetPins();
    }
    if (inputs.hollows == Hollows::Drain)
        settler.drain(progress.part(0.85F, 1));

    baseTerrain.drainage = settler.drainage();
    baseTerrain.draft = settler.draft();
    baseTerrain.heights = settler.finish();
    baseTerrain.empty = settler.toCover();
    if (!inlay.freedom.empty())
        addInlay(baseTerrain, std::move(inlay));
    if (kept != nullptr)
        addKeptGround(baseTerrain, *kept, inputs.strokes.step);
    baseTerrain.heights = inputs.wrapping.reconcile(std::move(baseTerrain.heights));
    return baseTerrain;
}

} // namespace ridgeline
