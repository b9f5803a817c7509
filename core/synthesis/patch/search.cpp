#include "core/synthesis/patch/search.h"

#include "core/synthesis/patch/shortlist.h"

#include <limits>
#include <numbers>

namespace ridgeline::patch {
namespace {

constexpr float trialsPerSite = 400000; ///< positions times orientations, for a patch of 80 cells
constexpr int fewestAngles = 2;
constexpr int mostAngles = 8;
/// Only the best match in each block of this many search points a side is kept, since neighbouring points give almost
/// the same patch.
constexpr int suppressionBlock = 6;

constexpr float infinity = std::numeric_limits<float>::infinity();

/// One angle gives four orientations: mirrored or not, and with a half turn or not.
struct Angle {
    Vec2 east;
    Correlator::Spectrum kernels;
    Vec2 handicaps; ///< what crossing the grain takes off the covariance: x if it is not mirrored, and y if it is
};

/// The target as it would lie in the example, plain and mirrored: windowed, and without its mean.
/// The correlation of that with the example is the covariance of the two.
Grid<Correlator::Pair> kernelsFor(const Target& target, Vec2 east)
{
    Grid<Correlator::Pair> kernels(formLattice.size());
    Correlator::Pair mean;
    float total = 0;
    for (int point = 0; point < formLattice.count(); ++point) {
        const Vec2 offset = formLattice.offsets()[point];
        const auto heightAt = [&](float south) {
            return sampleBilinear(target.forms, formLattice.positionOf({dot(east, offset), south})) -
                   target.statistics.level;
        };
        const Correlator::Pair heights(heightAt(cross(east, offset)), heightAt(-cross(east, offset)));
        kernels[formLattice.nodes()[point]] = heights;
        mean += heights * windowWeight(offset);
        total += windowWeight(offset);
    }
    for (int point = 0; point < formLattice.count(); ++point) {
        Correlator::Pair& cell = kernels[formLattice.nodes()[point]];
        cell = (cell - mean / total) * (windowWeight(formLattice.offsets()[point]) / total);
    }
    return kernels;
}

int areaOf(const Tile& tile)
{
    return tile.centres.width() * tile.centres.height();
}

/// The tiles that fit in the budget, favouring those with the most ground whose statistics suit the target.
std::vector<const Tile*> chooseTiles(const Source& source, const Target& target, const Reuse& reuse, int positions,
                                     Random random)
{
    std::vector<Priced<const Tile*>> ranked;
    for (const Tile& tile : source.tiles) {
        float suitable = 1e-9F;
        for (int y = tile.centres.top; y < tile.centres.bottom; y += formLattice.stepsToRim())
            for (int x = tile.centres.left; x < tile.centres.right; x += formLattice.stepsToRim())
                suitable += 1 / square(1 + 20 * (target.costOf(source.statistics(x, y)) + reuse.usageCost()(x, y)));
        const float luck = 0.25F + random.at(tile.centres.left, tile.centres.top).uniform();
        ranked.push_back({-suitable * luck, &tile});
    }
    keepCheapest(ranked, static_cast<int>(ranked.size()));

    std::vector<const Tile*> tiles;
    for (auto tile = ranked.begin(); tile != ranked.end() && positions > 0; ++tile) {
        tiles.push_back(tile->item);
        positions -= areaOf(*tile->item);
    }
    return tiles;
}

/// For each centre in a tile, the orientation that correlates best with the target.
struct BestOrientations {
    Grid<float> covariance;
    Grid<int> orientation; ///< 4 times the angle's index, plus 2 for a half turn, plus 1 if mirrored
};

/// The innermost loop of the search, in a form that compilers vectorise. `pairs` holds plain and mirrored in turn.
void keepBetter(const float* pairs, Vec2 handicaps, int plain, int count, float* covariances, int* orientations)
{
    for (int x = 0; x < count; ++x) {
        const float first = pairs[2 * x] - handicaps.x;
        const float second = pairs[2 * x + 1] - handicaps.y;
        const float before = covariances[x];
        const float better = second > first ? second : first;
        const int change = plain + static_cast<int>(second > first) - orientations[x];
        orientations[x] += change & -static_cast<int>(better > before);
        covariances[x] = better > before ? better : before;
    }
}

BestOrientations correlateTile(const Source& source, const Tile& tile, const std::vector<Angle>& angles)
{
    const int reach = formLattice.stepsToRim();
    const Size size{tile.centres.width(), tile.centres.height()};
    BestOrientations best{Grid<float>(size, -infinity), Grid<int>(size)};
    for (int first = 0; first < 4 * std::ssize(angles); first += 2) {
        const auto keepBest = [&, first](int y, const Correlator::Pair* sums) {
            if (y >= reach && y < reach + size.height)
                keepBetter(reinterpret_cast<const float*>(sums + reach), angles[first / 4].handicaps, first, size.width,
                           best.covariance.row(y - reach), best.orientation.row(y - reach));
        };
        const auto turn = first % 4 == 0 ? Correlator::Turn::None : Correlator::Turn::Half;
        source.correlator->correlate(tile.spectrum, angles[first / 4].kernels, turn, keepBest);
    }
    return best;
}

void searchTile(const Source& source, const Target& target, const Reuse& reuse, const Tile& tile,
                const std::vector<Angle>& angles, std::vector<Priced<Frame>>& found)
{
    const BestOrientations best = correlateTile(source, tile, angles);
    const Rect& centres = tile.centres;
    Grid<float> costs(best.covariance.size());
    const float perVariance = 1 / square(target.scale);
    for (int y = 0; y < costs.height(); ++y) {
        const PatchStatistics* statistics = &source.statistics(centres.left, centres.top + y);
        const float* usageCost = &reuse.usageCost()(centres.left, centres.top + y);
        const float* covariance = best.covariance.row(y);
        float* row = costs.row(y);
        for (int x = 0; x < costs.width(); ++x) {
            // The target's own variance is the same for every candidate, so it is left out.
            const float misfit = square(statistics[x].relief) - 2 * covariance[x];
            row[x] = misfit * perVariance + target.costOf(statistics[x]) + usageCost[x];
        }
    }
    for (int top = 0; top < costs.height(); top += suppressionBlock)
        for (int left = 0; left < costs.width(); left += suppressionBlock) {
            int winner = costs.indexOf(left, top);
            float least = infinity;
            for (int y = top; y < std::min(top + suppressionBlock, costs.height()); ++y)
                for (int x = left; x < std::min(left + suppressionBlock, costs.width()); ++x) {
                    winner = costs(x, y) < least ? costs.indexOf(x, y) : winner;
                    least = std::min(least, costs(x, y));
                }
            const int orientation = best.orientation[winner];
            const Vec2 centre = (cellCentre(centres.left, centres.top) + costs.positionOf(winner)) * source.searchStep;
            const Vec2 east = angles[orientation / 4].east * (orientation % 4 < 2 ? source.radius : -source.radius);
            found.push_back({least, {centre, east, orientation % 2 == 1}});
        }
}

} // namespace

std::vector<Frame> searchByCorrelation(const Source& source, const Target& target, const Reuse& reuse,
                                       const Reuse::Nearby& nearby, int count, Random random)
{
    // A terrain needs more patches if they are small, so each gets fewer trials.
    const auto trials = static_cast<int>(trialsPerSite * square(source.radius / 40));
    const std::vector<const Tile*> tiles =
        chooseTiles(source, target, reuse, trials / (4 * fewestAngles), random.at(0));
    int positions = 0;
    for (const Tile* tile : tiles)
        positions += areaOf(*tile);

    const int angleCount = std::clamp((trials + 2 * positions) / (4 * positions), fewestAngles, mostAngles);
    std::vector<Angle> angles;
    for (int angle = 0; angle < angleCount; ++angle) {
        const float halfTurns = (static_cast<float>(angle) + random.at(1).uniform()) / static_cast<float>(angleCount);
        // A grain is kept by a small turn, or by a mirror image that is turned by twice the grain's angle. So the
        // stronger it is, the more the angles gather about those two.
        const Grain& grain = source.exemplar->grain;
        const float kept = angle % 2 == 0 ? 0 : 2 * angleOf(grain.along);
        const float spread = std::lerp(1.0F, 0.3F, grain.strength);
        const Vec2 east = directionAt(grain.strength * kept + spread * std::numbers::pi_v<float> * (halfTurns - 0.5F));
        const Vec2 handicaps =
            Vec2{source.grainCostOf(east, false), source.grainCostOf(east, true)} * (square(target.scale) / 2);
        angles.push_back({east, source.correlator->transformKernels(kernelsFor(target, east)), handicaps});
    }

    std::vector<Priced<Frame>> found;
    for (const Tile* tile : tiles)
        searchTile(source, target, reuse, *tile, angles, found);
    keepCheapest(found, 6 * count);
    for (Priced<Frame>& frame : found)
        frame.cost +=
            nearby.costOf(frame.item.centre) - reuse.usageCost().nearest(frame.item.centre / source.searchStep);
    keepCheapest(found, count);

    std::vector<Frame> frames(found.size());
    std::transform(found.begin(), found.end(), frames.begin(), [](const Priced<Frame>& frame) { return frame.item; });
    return frames;
}

} // namespace ridgeline::patch
