#include "core/synthesis/levelwork.h"

#include "core/analysis/octaves.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/synthesis/finishing.h"
#include "core/synthesis/multiscale/ladder.h"
#include "core/synthesis/multiscale/rivers.h"
#include "core/synthesis/multiscale/tones.h"
#include "core/synthesis/prominence.h"

namespace ridgeline {
namespace {

using namespace multiscale;

constexpr int planCell = 1 << finestWhole; ///< terrain cells

// The widest octave is mostly the strokes'. It may be stronger than the example's, and is never raised.
constexpr float widestExcess = 1.25F;
constexpr std::array octaveGains{Limits{0.75F, 1.2F}, Limits{0.75F, 1.2F}, Limits{0.75F, 1.1F}, Limits{0.75F, 1}};

/// The finest sheet that a style has of its own example.
const Sheet& ownSheet(const Territory& territory)
{
    return *territory.rungs[std::lround(std::log2(territory.magnification))].sheet;
}

Rungs rungsFor(std::span<const Territory> territories, const Grid<float>& draft)
{
    Rungs rungs;
    for (const Territory& territory : territories) {
        const Altitudes altitudes{territory.middle ? *territory.middle
                                                   : Distribution(draft, territory.home).quantile(0.5F),
                                  territory.gain * ownSheet(territory).altitudes.span};
        for (int level = 0; level < levelCount; ++level) {
            Rung& rung = rungs[level].emplace_back(territory.rungs[level]);
            rung.gain *= territory.gain;
            rung.altitudes = altitudes;
            rung.share = territories.size() > 1 ? &territory.share : nullptr;
        }
    }
    return rungs;
}

/// Stamps and kept ground, and the bed of open water: pieces may be gentler than the guide, and would lift a shore.
Grid<float> fixedHeights(const Groundwork& groundwork, int step)
{
    const Mask& wet = groundwork.drainage.outlets;
    if (groundwork.freedom.empty() && wet.empty())
        return {};
    return tabulate(groundwork.heights.size(), [&](int x, int y) {
        if (!wet.empty() && wet(x / step, y / step) && !groundwork.empty(x, y))
            return 1.0F;
        return groundwork.freedom.empty() ? 0 : 1 - groundwork.freedom(x, y);
    });
}

/// Each style's usual colour at each height, and the colours that kept ground has.
void guideColours(Guidance& guidance, const Groundwork& groundwork, std::span<const Territory> territories,
                  std::span<const Rung> rungs, const KeptGround* kept, int step)
{
    const Grid<float>& draft = groundwork.draft.heights;
    const Size size = groundwork.heights.size();
    Channels tones{Grid<float>(draft.size()), Grid<float>(draft.size()), Grid<float>(draft.size())};
    for (std::size_t style = 0; style < territories.size(); ++style) {
        const Tones own(ownSheet(territories[style]));
        for (int channel = 0; channel < 3; ++channel) {
            const auto tone = [&](float height, float share) {
                return share * own.at(channel, rungs[style].altitudes.rankOf(height));
            };
            addTo(tones[channel], mapCells(tone, draft, territories[style].share));
        }
    }
    for (const Grid<float>& channel : tones)
        guidance.values.push_back(enlarge(channel, step, size));
    if (kept == nullptr || kept->colours.empty())
        return;
    guidance.fixed[1] =
        tabulate(size, [&](int x, int y) { return 1 - kept->area.freedomAt(kept->area.depthAt(x, y, step)); });
    const Channels old = splitChannels(kept->colours);
    std::ranges::copy(old, guidance.values.begin() + 1);
}

/// How much of each cell of an area is new ground in a style that has no photograph.
Grid<float> plainShare(std::span<const Territory> territories, const KeptGround* kept, int step, Rect area)
{
    Grid<float> plain(territories.front().share.size());
    for (const Territory& territory : territories)
        if (ownSheet(territory).values.size() < colouredPlanes)
            addTo(plain, territory.share);
    return tabulate({area.width(), area.height()}, [&](int x, int y) {
        const float fresh =
            kept == nullptr ? 1 : kept->area.freedomAt(kept->area.depthAt(area.left + x, area.top + y, step));
        return fresh * sampleBilinear(plain, toReduced(cellCentre(area.left + x, area.top + y), step));
    });
}

/// Takes the plan's heights through the steps that need the whole map.
class Planner {
public:
    Planner(const Groundwork& groundwork, const Brief& brief, std::span<const Territory> territories,
            Grid<float>& heights)
        : groundwork_(groundwork), strokes_(brief.strokes), territories_(territories), heights_(heights),
          freedom_(groundwork.freedom.empty() ? Grid<float>() : reduce(groundwork.freedom, planCell))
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

    /// Blending wears some octaves down, and the guide adds to the widest.
    void balanceOctaves(std::span<const Rung> rungs)
    {
        Grid<float> change(heights_.size());
        for (std::size_t style = 0; style < rungs.size(); ++style) {
            if (rungs[style].sheet == nullptr)
                continue;
            std::vector<float> wanted = rungs[style].sheet->roughness;
            for (float& strength : wanted)
                strength *= rungs[style].gain;
            wanted.back() *= widestExcess;
            const Grid<float> balanced =
                matchOctaves(heights_, wanted, anyInBlocks(territories_[style].home, factor()), octaveGains);
            addTo(change, mapCells([](float to, float from, float share) { return share * (to - from); }, balanced,
                                   heights_, reduce(territories_[style].share, factor())));
        }
        accept(change);
    }

    void stressStrokes()
    {
        float relief = 0;
        for (const Territory& territory : territories_)
            relief += meanMagnitude(territory.share) * territory.gain * territory.localRelief();
        const Grid<float> coarse = enlarge(heights_, factor(), strokes_.paint.size());
        accept(reduce(missingProminence(coarse, strokes_, leastProminence * relief), factor()));
    }

    void drain(const Progress& progress)
    {
        BreachOptions breach = groundwork_.drainage;
        breach.cell = planCell;
        breach.freedom = freedom_;
        breach.outlets = anyInBlocks(breach.outlets, factor());
        heights_ = breachHollows(std::move(heights_), strokes_, breach, progress);
    }

private:
    /// The strokes' cells along one of the plan's.
    [[nodiscard]] int factor() const { return planCell / strokes_.step; }

    const Groundwork& groundwork_;
    const Strokes& strokes_;
    std::span<const Territory> territories_;
    Grid<float>& heights_;
    Grid<float> freedom_; ///< empty while all is free
};

} // namespace

Landscape layLevels(const Groundwork& groundwork, const Brief& brief, std::span<const Territory> territories,
                    const LevelworkOptions& options, Random random, const Progress& progress)
{
    Rungs rungs = rungsFor(territories, groundwork.draft.heights);
    Guidance guidance{planesOf(groundwork.heights, {}),
                      {fixedHeights(groundwork, brief.strokes.step)},
                      !brief.guide.empty() || brief.multiscale.guide == GuideKind::Glued,
                      brief.strokes.step};
    if (options.coloured)
        guideColours(guidance, groundwork, territories, rungs.front(), options.kept, brief.strokes.step);
    const Ladder ladder(std::move(rungs), std::move(guidance), brief.multiscale, random);

    Level level = ladder.top();
    while (level.number > finestWhole) {
        const auto done = static_cast<float>(levelCount - level.number);
        const Rect all = ladder.boundsOf(level.number - 1);
        level = ladder.refine(std::move(level), all, progress.part(0.13F * done, 0.13F * (done + 1)));
    }

    const bool drains = brief.hollows == Hollows::Drain;
    Planner planner(groundwork, brief, territories, level.values.front());
    planner.accept(incision(level.values.front(), planner.riversOf(level.values.front(), progress)));
    if (options.kept == nullptr && brief.guide.empty())
        planner.balanceOctaves(level.rungs);
    planner.stressStrokes();
    if (drains)
        planner.drain(progress.part(0.4F, 0.5F));
    const Grid<float> plan = level.values.front();

    const Rect tiles = tilesAround(options.window, ladder.boundsOf(0));
    FlowNetwork rivers;
    concurrently({[&] { rivers = drains && options.drains ? planner.riversOf(plan, progress.quiet()) : FlowNetwork(); },
                  [&] { level = ladder.refine(std::move(level), ladder.neededFor(0, tiles), progress.quiet()); }});
    level = ladder.refine(std::move(level), tiles, progress.part(0.6F, 0.85F));
    if (options.coloured)
        tintByRelief(level.values, plainShare(territories, options.kept, brief.strokes.step, level.area),
                     static_cast<float>(brief.cellSize));
    if (!rivers.order.empty())
        drainInTiles(level, options.window, ladder.boundsOf(0), rivers, puddleDepth(plan), progress);

    if (level.area != options.window)
        for (Grid<float>& plane : level.values)
            plane = plane.cropped(options.window.movedBy(-level.area.left, -level.area.top));
    Grid<Rgb> colours = coloursOf(level.values);
    return {{std::move(level.values.front()), brief.cellSize}, std::move(colours)};
}

} // namespace ridgeline
