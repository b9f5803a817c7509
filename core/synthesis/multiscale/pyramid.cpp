#include "core/synthesis/multiscale/pyramid.h"

#include "core/grid/blur.h"
#include "core/grid/resample.h"
#include "core/numerics/poisson.h"
#include "core/synthesis/multiscale/correction.h"

#include <utility>

namespace ridgeline::multiscale {
namespace {

/// How one level is synthesised.
struct Schedule {
    int passes = 1;
    float guideShare = 0;        ///< the guide's share of the band that correction matches
    float trustedGuideShare = 0; ///< replaces `guideShare` if the guide is trusted
    float poissonReach = 0;      ///< cells over which the pieces' gradients override the guide
    float colourPull = 0;        ///< the share of its offset that a colour loses
};

/// The coarse levels choose the pieces, and the fine ones mostly move the seams to where they do not show.
constexpr std::array<Schedule, levelCount> schedules{{
    {1},
    {1},
    {2, 0, 0.3F, 8, 0.3F},
    {3, 0.1F, 0.8F, 4, 0.5F},
    {4, 1, 1, 2.5F, 0.5F},
}};

constexpr float trustedReachScale = 0.4F; ///< multiplies `poissonReach` if the guide is trusted
constexpr float holdReach = 3;            ///< cells of blur
constexpr float holdFade = 0.12F;         ///< the share of fixed ground nearby at which about half of its shift applies
constexpr int linkPasses = 2;

/// The parents of some cells.
Rect halved(Rect area)
{
    return {area.left / 2, area.top / 2, (area.right + 1) / 2, (area.bottom + 1) / 2};
}

/// Blends the values towards the guide by `fixed`. On a whole level the shift also spreads into the free ground and
/// fades there, so that it does not end in a step.
void holdToGuide(Grid<float>& values, const Grid<float>& guide, const Grid<float>& fixed, bool whole)
{
    if (whole) {
        const Grid<float> gaps = mapCells(
            [](float value, float wanted, float share) { return share * (wanted - value); }, values, guide, fixed);
        addTo(values, mapCells([](float gap, float share) { return gap * (1 + holdFade) / (share + holdFade); },
                               blur(gaps, holdReach), blur(fixed, holdReach)));
    }
    values = mapCells([](float value, float wanted, float share) { return std::lerp(value, wanted, share); }, values,
                      guide, fixed);
}

Level cropped(Level level, Rect area)
{
    if (area == level.area)
        return level;
    const Rect within = area.movedBy(-level.area.left, -level.area.top);
    Level part{level.number, area, level.levelSources, level.origins.cropped(within)};
    for (const Grid<float>& plane : level.values)
        part.values.push_back(plane.cropped(within));
    return part;
}

} // namespace

Pyramid::Pyramid(LevelSources levelSources, Guidance guidance, const MultiscaleOptions& options, Random random)
    : levelSources_(std::move(levelSources)), noLevelSources_(levelSources_.front().size()), trusted_(guidance.trusted),
      shareSpacing_(guidance.shareSpacing), options_(options), random_(random)
{
    guide_.push_back(std::move(guidance.values));
    while (guide_.size() <= levelCount) {
        Planes coarser;
        for (const Grid<float>& plane : guide_.back())
            coarser.push_back(halve(plane));
        guide_.push_back(std::move(coarser));
    }
    for (std::size_t kind = 0; kind < fixed_.size(); ++kind)
        for (Grid<float>& fixed = guidance.fixed[kind]; !fixed.empty() && fixed_[kind].size() < levelCount;)
            fixed = reduce(fixed_[kind].emplace_back(std::move(fixed)), 2);
}

Level Pyramid::top() const
{
    return {levelCount, boundsOf(levelCount), noLevelSources_, Grid<Origin>(guide_.back().front().size()),
            guide_.back()};
}

Rect Pyramid::neededFor(int number, Rect wanted) const
{
    // Errors spread inward from the edge of a partial level: through the parent's link passes and the interpolation,
    // and then through each correction pass and the blending of bands after it.
    const int reach =
        2 * (linkPasses * correctionReach + 2) + 1 + (schedules[number].passes + 1) * (correctionReach + 1);
    return halved(number >= finestWhole ? boundsOf(number) : wanted.grown(reach).intersected(boundsOf(number)));
}

Level Pyramid::refine(Level parent, Rect wanted, const Progress& progress) const
{
    const int number = parent.number - 1;
    parent = cropped(std::move(parent), neededFor(number, wanted));
    std::vector<LevelSource> linked = levelSources_[number];
    for (LevelSource& levelSource : linked)
        levelSource.stackLevel = levelSource.parent;
    followLinks(parent, linked, progress);

    Level level = upsample(parent, boundsOf(number), levelSources_[number]);
    const Schedule& schedule = schedules[number];
    const Random random = random_.at(number);
    const float guideShare = trusted_ ? schedule.trustedGuideShare : schedule.guideShare;
    const CorrectionOptions correction{guideShare > 0, options_.variety, shareSpacing_};
    // A style that starts at this level inherits no origins, so its first pass matches the guide alone, before any
    // jitter.
    const bool starts = std::ranges::any_of(levelSources_[number], [](const LevelSource& levelSource) {
        return levelSource.stackLevel && !levelSource.parent;
    });
    if (starts)
        correct(level, build(level, 1), correction, random.at(0), progress);
    jitter(level, options_.variety * options_.jitter[number], random.at(1));
    for (int pass = starts && schedule.passes > 1 ? 1 : 0; pass < schedule.passes; ++pass)
        correct(level, build(level, guideShare), correction, random.at(2, pass), progress);
    level.values = build(level, 0);
    progress.report(1);
    return level;
}

/// Where the next level comes from another stack, or from higher up in the same one, searches that stack for new
/// origins.
void Pyramid::followLinks(Level& level, std::span<const LevelSource> linked, const Progress& progress) const
{
    const std::span<const LevelSource> before = std::exchange(level.levelSources, linked);
    if (std::ranges::equal(before, linked, {}, &LevelSource::stackLevel, &LevelSource::stackLevel))
        return;
    for (Origin& origin : level.origins)
        origin = linked[origin.style()].stackLevel == before[origin.style()].stackLevel ? origin : Origin();
    markInsides(level);
    for (int pass = 0; pass < linkPasses; ++pass)
        correct(level, level.values, {false, options_.variety, shareSpacing_}, random_.at(level.number, 3, pass),
                progress);
}

/// Reconstructs the level's values: those interpolated from the parent, plus the level's own band. The guide supplies
/// `guideShare` of the band, and all of it where a cell has no origin.
Planes Pyramid::build(const Level& level, float guideShare) const
{
    const Schedule& schedule = schedules[level.number];
    const Planes& guide = guide_[level.number];
    const Rect area = level.area;
    Planes values = level.values;
    addBands(level, values);
    if (schedule.colourPull > 0)
        pullColours(level, schedule.colourPull, values);

    Grid<float>& heights = values.front();
    if (guideShare > 0 || level.number >= finestWhole) {
        Grid<float> guided = guide.front().cropped(area);
        addTo(guided, expand(guide_[level.number + 1].front().cropped(halved(area)), guided.size()), -1);
        addTo(guided, level.values.front());
        const auto mix = [&](float share) {
            heights = mapCells(
                [&](float own, float led, Origin origin) { return std::lerp(own, led, origin.known() ? share : 1); },
                heights, guided, level.origins);
        };
        if (schedule.poissonReach > 0 && guideShare < 1) {
            mix(0);
            heights = solveScreenedPoisson(stepsOf(level, heights), guide.front(),
                                           schedule.poissonReach * (trusted_ ? trustedReachScale : 1));
        }
        mix(guideShare);
    }

    for (std::size_t plane = 0; plane < values.size(); ++plane)
        if (const std::vector<Grid<float>>& fixed = fixed_[plane == 0 ? 0 : 1]; !fixed.empty())
            holdToGuide(values[plane], guide[plane].cropped(area), fixed[level.number].cropped(area),
                        level.number >= finestWhole);
    return values;
}

} // namespace ridgeline::multiscale
