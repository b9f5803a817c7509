#include "core/synthesis/generate/by_levels.h"

#include "core/analysis/octaves.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/synthesis/generate/finishing.h"
#include "core/synthesis/multiscale/colour_ramp.h"
#include "core/synthesis/multiscale/pyramid.h"
#include "core/synthesis/multiscale/rivers.h"
#include "core/synthesis/strokes/prominence.h"
#include "core/synthesis/valleys/meanders.h"

namespace ridgeline {
namespace {

using namespace multiscale;

constexpr int planCell = 1 << finestWhole; ///< terrain cells along one cell of the plan, the finest whole level

// The widest octave comes mostly from the strokes. It is never amplified.
constexpr std::array octaveGains{Limits{0.75F, 1.2F}, Limits{0.75F, 1.4F}, Limits{0.5F, 1.1F}, Limits{0.4F, 1}};

/// The finest stack level that a style takes from its own example, rather than from a linked one.
const StackLevel& finestOwnLevel(const StyleRegion& styleRegion)
{
    return *styleRegion.levelSources[std::lround(std::log2(styleRegion.magnification))].stackLevel;
}

LevelSources levelSourcesFor(std::span<const StyleRegion> styleRegions, const Grid<float>& draft)
{
    LevelSources levelSources;
    for (const StyleRegion& styleRegion : styleRegions) {
        const Altitudes altitudes{styleRegion.middle ? *styleRegion.middle
                                                     : Distribution(draft, styleRegion.sampleMask).quantile(0.5F),
                                  styleRegion.gain * finestOwnLevel(styleRegion).altitudes.span};
        for (int level = 0; level < levelCount; ++level) {
            LevelSource& levelSource = levelSources[level].emplace_back(styleRegion.levelSources[level]);
            levelSource.gain *= styleRegion.gain;
            levelSource.altitudes = altitudes;
            levelSource.share = styleRegions.size() > 1 ? &styleRegion.share : nullptr;
        }
    }
    return levelSources;
}

/// How firmly each height is held to the guide, from 0 to 1. Stamps and kept ground are held. So is the bed of open
/// water, because copied pieces may be gentler than the guide and would lift a shore.
Grid<float> fixedHeights(const BaseTerrain& baseTerrain, int step)
{
    const Mask& wet = baseTerrain.drainage.outlets;
    if (baseTerrain.freedom.empty() && wet.empty())
        return {};
    return tabulate(baseTerrain.heights.size(), [&](int x, int y) {
        if (!wet.empty() && wet(x / step, y / step) && !baseTerrain.empty(x, y))
            return 1.0F;
        return baseTerrain.freedom.empty() ? 0 : 1 - baseTerrain.freedom(x, y);
    });
}

/// Adds colour planes to the guidance: each style's mean colour at each height, or the kept ground's colours if it has
/// any.
void guideColours(Guidance& guidance, const BaseTerrain& baseTerrain, std::span<const StyleRegion> styleRegions,
                  std::span<const LevelSource> levelSources, const KeptGround* kept, int step)
{
    const Grid<float>& draft = baseTerrain.draft.heights;
    const Size size = baseTerrain.heights.size();
    Channels rampColours{Grid<float>(draft.size()), Grid<float>(draft.size()), Grid<float>(draft.size())};
    for (std::size_t style = 0; style < styleRegions.size(); ++style) {
        const ColourRamp own(finestOwnLevel(styleRegions[style]));
        for (int channel = 0; channel < 3; ++channel) {
            const auto rampColour = [&](float height, float share) {
                return share * own.at(channel, levelSources[style].altitudes.rankOf(height));
            };
            addTo(rampColours[channel], mapCells(rampColour, draft, styleRegions[style].share));
        }
    }
    for (const Grid<float>& channel : rampColours)
        guidance.values.push_back(enlarge(channel, step, size));
    if (kept == nullptr || kept->colours.empty())
        return;
    guidance.fixed[1] =
        tabulate(size, [&](int x, int y) { return 1 - kept->area.freedomAt(kept->area.depthAt(x, y, step)); });
    const Channels old = splitChannels(kept->colours);
    std::ranges::copy(old, guidance.values.begin() + 1);
}

/// How much of each cell of an area is new ground in a style that has no photograph.
Grid<float> plainShare(std::span<const StyleRegion> styleRegions, const KeptGround* kept, int step, Rect area)
{
    Grid<float> plain(styleRegions.front().share.size());
    for (const StyleRegion& styleRegion : styleRegions)
        if (finestOwnLevel(styleRegion).values.size() < colouredPlanes)
            addTo(plain, styleRegion.share);
    return tabulate({area.width(), area.height()}, [&](int x, int y) {
        const float fresh =
            kept == nullptr ? 1 : kept->area.freedomAt(kept->area.depthAt(area.left + x, area.top + y, step));
        return fresh * sampleBilinear(plain, toReduced(cellCentre(area.left + x, area.top + y), step));
    });
}

/// Applies the steps that need the whole map to the plan, which is the finest level that is synthesised whole.
class Planner {
public:
    Planner(const BaseTerrain& baseTerrain, const LayoutInputs& inputs, std::span<const StyleRegion> styleRegions,
            Grid<float>& heights)
        : baseTerrain_(baseTerrain), strokes_(inputs.strokes), styleRegions_(styleRegions), heights_(heights),
          freedom_(baseTerrain.freedom.empty() ? Grid<float>() : reduce(baseTerrain.freedom, planCell))
    {
    }

    [[nodiscard]] FlowNetwork riversOf(const Grid<float>& heights, const Progress& progress) const
    {
        return routeFlow(heights, flowRoles(strokes_, planCell), progress);
    }

    void accept(const Grid<float>& change)
    {
        addTo(heights_, freedom_.empty() ? change : mapCells(std::multiplies<>(), change, freedom_));
    }

    /// Rescales each octave towards the example's strength. Blending weakens some octaves, and the guide strengthens
    /// the widest.
    void balanceOctaves(std::span<const LevelSource> levelSources)
    {
        Grid<float> change(heights_.size());
        for (std::size_t style = 0; style < levelSources.size(); ++style) {
            if (levelSources[style].stackLevel == nullptr)
                continue;
            std::vector<float> wanted = levelSources[style].stackLevel->roughness;
            for (float& strength : wanted)
                strength *= levelSources[style].gain;
            const Grid<float> balanced =
                matchOctaves(heights_, wanted, anyInBlocks(styleRegions_[style].sampleMask, factor()), octaveGains);
            addTo(change, mapCells([](float to, float from, float share) { return share * (to - from); }, balanced,
                                   heights_, reduce(styleRegions_[style].share, factor())));
        }
        accept(change);
    }

    void emphasiseStrokes()
    {
        float relief = 0;
        for (const StyleRegion& styleRegion : styleRegions_)
            relief += meanMagnitude(styleRegion.share) * styleRegion.gain * styleRegion.localRelief();
        const Grid<float> coarse = enlarge(heights_, factor(), strokes_.paint.size());
        accept(reduce(missingProminence(coarse, strokes_, leastProminence * relief), factor()));
        if (!baseTerrain_.ridgeHeights.empty())
            accept(reduce(finalRidgeHeights(enlarge(heights_, factor(), coarse.size()), baseTerrain_, strokes_),
                          factor()));
    }

    void drain(const Progress& progress)
    {
        BreachOptions breach = baseTerrain_.drainage;
        breach.cell = planCell;
        breach.freedom = freedom_;
        breach.outlets = anyInBlocks(breach.outlets, factor());
        heights_ = breachHollows(std::move(heights_), strokes_, breach, progress);
    }

private:
    /// Cells of the strokes' grid along one cell of the plan.
    [[nodiscard]] int factor() const { return planCell / strokes_.step; }

    const BaseTerrain& baseTerrain_;
    const Strokes& strokes_;
    std::span<const StyleRegion> styleRegions_;
    Grid<float>& heights_;
    Grid<float> freedom_; ///< the share of a change that each cell takes; empty means 1 everywhere
};

} // namespace

Landscape synthesiseByLevels(const BaseTerrain& baseTerrain, const LayoutInputs& inputs,
                             std::span<const StyleRegion> styleRegions, const ByLevelsOptions& options, Random random,
                             const Progress& progress)
{
    LevelSources levelSources = levelSourcesFor(styleRegions, baseTerrain.draft.heights);
    Guidance guidance{planesOf(baseTerrain.heights, {}),
                      {fixedHeights(baseTerrain, inputs.strokes.step)},
                      !inputs.guide.empty() || inputs.multiscale.guide == GuideKind::Glued,
                      inputs.strokes.step};
    if (options.coloured)
        guideColours(guidance, baseTerrain, styleRegions, levelSources.front(), options.kept, inputs.strokes.step);
    const Pyramid pyramid(std::move(levelSources), std::move(guidance), inputs.multiscale, random);

    Level level = pyramid.top();
    while (level.number > finestWhole) {
        const auto done = static_cast<float>(levelCount - level.number);
        const Rect all = pyramid.boundsOf(level.number - 1);
        level = pyramid.refine(std::move(level), all, progress.part(0.13F * done, 0.13F * (done + 1)));
    }

    const bool drains = inputs.hollows == Hollows::Drain;
    Planner planner(baseTerrain, inputs, styleRegions, level.values.front());
    planner.accept(changeToMeander(level.values.front(), planCell, inputs.strokes, random.at(4)));
    planner.accept(incision(level.values.front(), planner.riversOf(level.values.front(), progress)));
    if (options.kept == nullptr && inputs.guide.empty()) {
        // Neighbouring octaves overlap, so one round leaves a part of the imbalance.
        planner.balanceOctaves(level.levelSources);
        planner.balanceOctaves(level.levelSources);
    }
    planner.emphasiseStrokes();
    if (drains)
        planner.drain(progress.part(0.4F, 0.5F));
    const Grid<float> plan = level.values.front();

    const Rect tiles = tilesAround(options.window, pyramid.boundsOf(0));
    FlowNetwork rivers;
    concurrently({[&] { rivers = drains && options.drains ? planner.riversOf(plan, progress.quiet()) : FlowNetwork(); },
                  [&] { level = pyramid.refine(std::move(level), pyramid.neededFor(0, tiles), progress.quiet()); }});
    level = pyramid.refine(std::move(level), tiles, progress.part(0.6F, 0.85F));
    if (options.coloured)
        tintByRelief(level.values, plainShare(styleRegions, options.kept, inputs.strokes.step, level.area),
                     static_cast<float>(inputs.cellSize));
    if (!rivers.order.empty())
        drainInTiles(level, options.window, pyramid.boundsOf(0), rivers, toleratedHollowDepth(plan),
                     baseTerrain.drainage.plainShare, progress);

    if (level.area != options.window)
        for (Grid<float>& plane : level.values)
            plane = plane.cropped(options.window.movedBy(-level.area.left, -level.area.top));
    Grid<Rgb> colours = coloursOf(level.values);
    return {{std::move(level.values.front()), inputs.cellSize}, std::move(colours)};
}

} // namespace ridgeline
