#include "core/synthesis/multiscale/ladder.h"

#include "core/grid/blur.h"
#include "core/grid/resample.h"
#include "core/numerics/poisson.h"
#include "core/synthesis/multiscale/correction.h"

#include <utility>

namespace ridgeline::multiscale {
namespace {

struct Schedule {
    int passes = 1;
    float asked = 0;   ///< the share of the guide's band, in place of the origins', in what is matched
    float trusted = 0; ///< the same for a trusted guide
    float freedom = 0; ///< cells over which the pieces' own slopes win over the level above
    float truth = 0;   ///< the share of its offset that a colour loses
};

/// The coarse levels choose the pieces, and the fine ones mostly move the seams to where they do not show.
constexpr std::array<Schedule, levelCount> schedules{{
    {1},
    {1},
    {2, 0, 0.3F, 8, 0.3F},
    {3, 0.1F, 0.8F, 4, 0.5F},
    {4, 1, 1, 2.5F, 0.5F},
}};

constexpr float trustedFreedom = 0.4F; ///< of the usual
constexpr int linkPasses = 2;

/// The parents of some cells.
Rect halved(Rect area)
{
    return {area.left / 2, area.top / 2, (area.right + 1) / 2, (area.bottom + 1) / 2};
}

/// The large forms are held a little beyond, or what they moved by would end as a step at the edge of fixed ground.
std::vector<Grid<float>> fixedByLevel(Grid<float> finest)
{
    std::vector<Grid<float>> levels;
    levels.push_back(std::move(finest));
    while (levels.size() < levelCount) {
        Grid<float> next = reduce(levels.back(), 2);
        if (levels.size() > finestWhole)
            next = mapCells([](float own, float near) { return std::min(std::max(own, 2 * near), 1.0F); }, next,
                            blur(next, 0.7F));
        levels.push_back(std::move(next));
    }
    return levels;
}

Level cropped(Level level, Rect area)
{
    if (area == level.area)
        return level;
    const Rect within = area.movedBy(-level.area.left, -level.area.top);
    Level part{level.number, area, level.rungs, level.origins.cropped(within)};
    for (const Grid<float>& plane : level.values)
        part.values.push_back(plane.cropped(within));
    return part;
}

} // namespace

Ladder::Ladder(Rungs rungs, Guidance guidance, const MultiscaleOptions& options, Random random)
    : rungs_(std::move(rungs)), noRungs_(rungs_.front().size()), trusted_(guidance.trusted),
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
        if (!guidance.fixed[kind].empty())
            fixed_[kind] = fixedByLevel(std::move(guidance.fixed[kind]));
}

Level Ladder::top() const
{
    return {levelCount, boundsOf(levelCount), noRungs_, Grid<Origin>(guide_.back().front().size()), guide_.back()};
}

Rect Ladder::neededFor(int number, Rect wanted) const
{
    // The edge of a part spoils it by the links above and the interpolation, then by each pass and the bands after it.
    const int reach =
        2 * (linkPasses * correctionReach + 2) + 1 + (schedules[number].passes + 1) * (correctionReach + 1);
    return halved(number >= finestWhole ? boundsOf(number) : wanted.grown(reach).intersected(boundsOf(number)));
}

Level Ladder::refine(Level parent, Rect wanted, const Progress& progress) const
{
    const int number = parent.number - 1;
    parent = cropped(std::move(parent), neededFor(number, wanted));
    std::vector<Rung> linked = rungs_[number];
    for (Rung& rung : linked)
        rung.sheet = rung.parent;
    followLinks(parent, linked, progress);

    Level level = upsample(parent, boundsOf(number), rungs_[number]);
    const Schedule& schedule = schedules[number];
    const Random random = random_.at(number);
    const float asked = trusted_ ? schedule.trusted : schedule.asked;
    const CorrectionOptions correction{asked > 0, options_.variety, shareSpacing_};
    // Where there was nothing to inherit, there is nothing to jitter or to match but the guide.
    const bool starts =
        std::ranges::any_of(rungs_[number], [](const Rung& rung) { return rung.sheet && !rung.parent; });
    if (starts)
        correct(level, build(level, 1), correction, random.at(0), progress);
    jitter(level, options_.variety * options_.jitter[number], random.at(1));
    for (int pass = starts && schedule.passes > 1 ? 1 : 0; pass < schedule.passes; ++pass)
        correct(level, build(level, asked), correction, random.at(2, pass), progress);
    level.values = build(level, 0);
    progress.report(1);
    return level;
}

/// Where the next level comes from another stack, or from higher up in the same, finds the origins again there.
void Ladder::followLinks(Level& level, std::span<const Rung> linked, const Progress& progress) const
{
    const std::span<const Rung> before = std::exchange(level.rungs, linked);
    if (std::ranges::equal(before, linked, {}, &Rung::sheet, &Rung::sheet))
        return;
    for (Origin& origin : level.origins)
        origin = linked[origin.style()].sheet == before[origin.style()].sheet ? origin : Origin();
    markInsides(level);
    for (int pass = 0; pass < linkPasses; ++pass)
        correct(level, level.values, {false, options_.variety, shareSpacing_}, random_.at(level.number, 3, pass),
                progress);
}

/// The level's values, which are those interpolated from above, with its own band. The guide has a share `asked` in
/// that, and all of it where there is no origin.
Planes Ladder::build(const Level& level, float asked) const
{
    const Schedule& schedule = schedules[level.number];
    const Planes& guide = guide_[level.number];
    const Rect area = level.area;
    Planes values = level.values;
    addBands(level, values);
    if (schedule.truth > 0)
        pullColours(level, schedule.truth, values);

    Grid<float>& heights = values.front();
    if (asked > 0 || level.number >= finestWhole) {
        Grid<float> guided = guide.front().cropped(area);
        addTo(guided, twice(guide_[level.number + 1].front().cropped(halved(area)), guided.size()), -1);
        addTo(guided, level.values.front());
        const auto mix = [&](float share) {
            heights = mapCells(
                [&](float own, float led, Origin origin) { return std::lerp(own, led, origin.known() ? share : 1); },
                heights, guided, level.origins);
        };
        if (schedule.freedom > 0 && asked < 1) {
            mix(0);
            heights = solveScreenedPoisson(stepsOf(level, heights), heights,
                                           schedule.freedom * (trusted_ ? trustedFreedom : 1));
        }
        mix(asked);
    }

    for (std::size_t plane = 0; plane < values.size(); ++plane)
        if (const std::vector<Grid<float>>& fixed = fixed_[plane == 0 ? 0 : 1]; !fixed.empty())
            values[plane] = tabulate(heights.size(), [&](int x, int y) {
                const int cell = guide[plane].indexOf(area.left + x, area.top + y);
                return std::lerp(values[plane](x, y), guide[plane][cell], fixed[level.number][cell]);
            });
    return values;
}

} // namespace ridgeline::multiscale
