#include "core/synthesis/multiscale/correction.h"

#include "core/grid/neighbour_votes.h"
#include "core/grid/resample.h"
#include "core/synthesis/multiscale/reuse.h"

#include <limits>
#include <utility>

namespace ridgeline::multiscale {
namespace {

// Costs are squared descriptor distances, as shares of the neighbourhood's energy.
constexpr float seamCost = 1.2F;     ///< for an origin that continues no neighbour's piece
constexpr float repeatCost = 1.6F;   ///< for an origin that is already used nearby, at full variety
constexpr float usualMisfit = 0.15F; ///< the typical cost of a match from the k-d tree
constexpr float energyFloor = 0.1F;  ///< added to the energy, so that misfits on flat ground stay bounded
constexpr float shareCost = 0.5F;    ///< for a style whose share of the cell is one half

constexpr int mostChoices = 5; ///< the k-d tree's best matches to draw from, at full variety

/// Pads a plane so that a window fits around every cell. Odd reflection continues the slopes beyond the edge.
Grid<float> padded(const Grid<float>& plane)
{
    const int width = plane.width();
    const int height = plane.height();
    const auto beyond = [](int cell, int length, const auto& at) {
        const int edge = std::clamp(cell, 0, length - 1);
        return 2 * at(edge) - at(std::clamp(2 * edge - cell, 0, length - 1));
    };
    Grid<float> result({width + 2 * widestReach, height + 2 * widestReach});
    forEachRow(result.size(), [&](int row) {
        float* line = result.row(row) + widestReach;
        if (const int y = row - widestReach; y >= 0 && y < height)
            std::copy_n(plane.row(y), width, line);
        else
            for (int x = 0; x < width; ++x)
                line[x] = beyond(y, height, [&](int other) { return plane(x, other); });
        for (int step = 1; step <= widestReach; ++step)
            for (const int x : {-step, width - 1 + step})
                line[x] = beyond(x, width, [&](int other) { return line[other]; });
    });
    return result;
}

class Corrector {
public:
    Corrector(const Level& level, const Planes& values, const CorrectionOptions& options, Random random)
        : level_(level), options_(options), stepper_(level.levelSources), random_(random),
          reuse_(options.everywhere ? Reuse(level) : Reuse())
    {
        std::ranges::transform(values, std::back_inserter(values_), padded);
    }

    [[nodiscard]] Origin choose(int x, int y) const
    {
        Query query{x, y, values_.front().indexOf(x + widestReach, y + widestReach)};
        const NeighbourVotes<Origin> votes = gatherVotes(x, y);
        Origin best;
        float leastCost = std::numeric_limits<float>::max();
        const auto consider = [&](Origin origin, int voters) {
            const float surcharge = seamCost * static_cast<float>(9 - voters) / 9 +
                                    stylePenalty(origin.style(), query) +
                                    (reuse_.repeats(origin, x, y) ? options_.variety * repeatCost : 0);
            if (surcharge >= leastCost)
                return;
            if (const float cost = misfitOf(origin, query) + surcharge; cost < leastCost) {
                best = origin;
                leastCost = cost;
            }
        };
        for (int index = 0; index < votes.count; ++index)
            consider(votes.origins[index], votes.votes[index]);
        if (leastCost < seamCost + usualMisfit)
            return best;
        const Random random = random_.at(level_.area.left + x, level_.area.top + y);
        if (const int style = drawStyle(query, random.at(0)); level_.levelSources[style].stackLevel != nullptr)
            consider(search(style, query, random.at(1)), 0);
        return best;
    }

private:
    /// A cell, with its descriptor for the style that was last asked about.
    struct Query {
        int x = 0;
        int y = 0;
        int cell = 0; ///< in the padded values
        int style = -1;
        float energy = 1;
        Descriptor descriptor;
    };

    /// The coherent candidates for a cell: the origins that continue its own piece and those of its neighbours.
    [[nodiscard]] NeighbourVotes<Origin> gatherVotes(int x, int y) const
    {
        const Grid<Origin>& origins = level_.origins;
        NeighbourVotes<Origin> votes;
        for (const Step step : neighbourSteps)
            if (origins.bounds().contains(x - step.x, y - step.y))
                if (const Origin origin = stepper_.from(origins(x - step.x, y - step.y), step);
                    origin.known() && level_.levelSources[origin.style()].stackLevel->safe[origin.cell()])
                    votes.add(origin);
        return votes;
    }

    [[nodiscard]] float shareOf(int style, const Query& query) const
    {
        const Grid<float>* share = level_.levelSources[style].share;
        if (share == nullptr)
            return 1;
        const Vec2 cell = cellCentre(level_.area.left + query.x, level_.area.top + query.y);
        return share->nearest(toReduced(fromReduced(cell, 1 << level_.number), options_.shareSpacing));
    }

    [[nodiscard]] float stylePenalty(int style, const Query& query) const
    {
        return level_.levelSources.size() == 1 ? 0 : shareCost * (1 / (shareOf(style, query) + 1e-3F) - 1);
    }

    /// Draws a style at random, with a probability equal to its share of the cell.
    [[nodiscard]] int drawStyle(const Query& query, Random random) const
    {
        float left = random.uniform();
        int style = 0;
        while (style + 1 < std::ssize(level_.levelSources) && (left -= shareOf(style, query)) >= 0)
            ++style;
        return style;
    }

    [[nodiscard]] Descriptor describe(const LevelSource& levelSource, int cell, Turn turn) const
    {
        const Neighbourhood& neighbourhood = levelSource.stackLevel->neighbourhood;
        Descriptor descriptor = neighbourhood.describe(project_, values_, cell, turn, 1 / levelSource.gain);
        descriptor.terms[neighbourhood.components] = levelSource.altitudes.rankOf(values_.front()[cell]);
        return descriptor;
    }

    /// The squared distance between the neighbourhoods of the query and of an origin. It is relative to the query's
    /// energy, so that a plain is matched as carefully as a cliff.
    [[nodiscard]] float misfitOf(Origin origin, Query& query) const
    {
        const LevelSource& levelSource = level_.levelSources[origin.style()];
        if (std::exchange(query.style, origin.style()) != origin.style()) {
            query.descriptor = describe(levelSource, query.cell, {});
            query.energy = squaredDistance(query.descriptor, {}) + energyFloor -
                           square(query.descriptor.terms[levelSource.stackLevel->neighbourhood.components]);
        }
        return squaredDistance(query.descriptor, levelSource.stackLevel->describe(project_, origin.place())) /
               query.energy;
    }

    [[nodiscard]] Origin search(int style, const Query& query, Random random) const
    {
        const LevelSource& levelSource = level_.levelSources[style];
        const Turn uphill = uphillAt(values_.front(), query.cell);
        std::array<Place, mostChoices> places;
        const auto choices = 1 + static_cast<std::size_t>(options_.variety * (mostChoices - 1));
        const std::span found = levelSource.stackLevel->search(describe(levelSource, query.cell, uphill.inverse()),
                                                               uphill, std::span(places).first(choices));
        return {style, found[random.below(static_cast<int>(found.size()))]};
    }

    const Level& level_;
    const CorrectionOptions& options_;
    Stepper stepper_;
    Random random_;
    Reuse reuse_;
    Projector project_ = projector();
    Planes values_;
};

} // namespace

void correct(Level& level, const Planes& values, const CorrectionOptions& options, Random random,
             const Progress& progress)
{
    const Corrector corrector(level, values, options, random);
    const auto visit = [&](int x, int y) {
        if (options.everywhere || !level.inside(x, y))
            level.origins(x, y) = corrector.choose(x, y);
    };
    forEachInSubpasses(level.area, visit, progress);
    markInsides(level);
}

} // namespace ridgeline::multiscale
