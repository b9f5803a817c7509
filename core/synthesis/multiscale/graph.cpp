#include "core/synthesis/multiscale/graph.h"

#include "core/grid/parallel.h"

#include <bit>

namespace ridgeline::multiscale {
namespace {

constexpr int probes = 400;
constexpr float fallCost = 0.2F;
constexpr int longestLink = 3;         ///< levels
constexpr float trueScaleBonus = 0.3F; ///< multiplies the misfit

/// Measures how well the neighbourhoods of `to` match those of `from`, after the gain that makes the two equally rough.
/// Only shapes are compared, not altitudes.
Link compare(const StackLevel& from, const StackLevel& to)
{
    const Projector project = projector();
    const Grid<float>& heights = from.values.front();
    const Rect inner = heights.bounds().grown(-to.neighbourhood.side / 2);
    std::vector<Place> places;
    for (std::size_t probe = 0; probe < probes; ++probe)
        if (const int cell = from.treeCells[probe * from.treeCells.size() / probes];
            inner.contains(cell % heights.width(), cell / heights.width()))
            places.push_back({cell, uphillAt(heights, cell).inverse()});
    const auto describe = [&](Place place, float gain) {
        return to.neighbourhood.describe(project, from.values, place.cell, place.turn, gain);
    };
    const float count = static_cast<float>(places.size()) + 1e-9F;
    float energy = 1e-12F;
    for (const Place place : places)
        energy += squaredDistance(describe(place, 1), describe(place, 0)) / count;
    // Among enough rough windows there is a match for any smooth one, so their octaves must fall off alike too.
    const auto fall = [](const StackLevel& stackLevel) {
        return std::log((stackLevel.roughness[0] + 1e-9F) / (stackLevel.roughness[1] + 1e-9F));
    };
    Link link{.gain = std::sqrt(energy), .misfit = fallCost * square(fall(from) - fall(to))};
    for (Place place : places) {
        const Descriptor own = describe(place, 1 / link.gain);
        Descriptor nearest = to.describe(project, to.search(own, {}, {&place, 1}).front());
        nearest.terms[to.neighbourhood.components] = 0;
        link.misfit += squaredDistance(own, nearest) / count;
    }
    return link;
}

Link bestLink(const Stack& from, std::span<const Stack* const> stacks)
{
    Link best;
    for (int index = 0; index < std::ssize(stacks); ++index) {
        const Stack& to = *stacks[index];
        if (to.hasColour() && !from.hasColour())
            continue; // its descriptors need colour, which `from` lacks
        for (int level = 1; level <= longestLink && level < std::ssize(to.levels); ++level) {
            const bool trueScale = std::lround(std::log2(from.cellSize / to.cellSize)) == level;
            if (level == longestLink && !trueScale)
                break; // whole hills, shrunk that far, look like wrinkles
            const Link link = compare(from.levels.front(), to.levels[level]);
            const float misfit = link.misfit * (trueScale ? trueScaleBonus : 1) / static_cast<float>(level * level);
            if (best.level == 0 || misfit < best.misfit)
                best = {index, level, link.gain, misfit};
        }
    }
    return best;
}

} // namespace

std::vector<Link> linkStacks(std::span<const Stack* const> stacks)
{
    std::vector<Link> links(stacks.size());
    parallelFor(static_cast<int>(stacks.size()), [&](int index) { links[index] = bestLink(*stacks[index], stacks); });
    return links;
}

std::vector<LevelSource> levelSourcesOf(std::span<const Stack* const> stacks, std::span<const Link> links, int first,
                                        int magnification)
{
    std::vector<LevelSource> levelSources(levelCount);
    Link at{first, levelCount - std::countr_zero(static_cast<unsigned>(magnification))};
    const auto stackLevelAt = [&](int level) {
        const std::vector<StackLevel>& levels = stacks[at.to]->levels;
        return level >= 0 && level < std::ssize(levels) ? &levels[level] : nullptr;
    };
    for (int number = levelCount - 1; number >= 0; --number) {
        if (at.level == 0 && links[at.to].level > 0)
            at = {links[at.to].to, links[at.to].level, at.gain * links[at.to].gain};
        if (--at.level >= 0)
            levelSources[number] = {stackLevelAt(at.level), stackLevelAt(at.level + 1), at.gain};
    }
    return levelSources;
}

} // namespace ridgeline::multiscale
