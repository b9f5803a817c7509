#include "core/texture/analogy.h"

#include "core/grid/neighbour_votes.h"
#include "core/grid/resample.h"

#include <limits>

namespace ridgeline::texture {
namespace {

// Costs are differences between neighbourhoods, in units of their usual contrast. A "piece" is a run of neighbouring
// cells that are copied from neighbouring cells of the photograph.
constexpr float seamCost = 1.2F;   ///< the cost of an origin that no neighbour shares, which favours coherence
constexpr float usualCost = 0.6F;  ///< the typical cost of a match from the k-d tree
constexpr float tolerated = 0.6F;  ///< the guide mismatch below which a cell inside a piece is left alone
constexpr float colourCost = 0.6F; ///< the weight of colour; more would favour smooth ground, which fits anywhere

constexpr int keptOffset = 8;  ///< the sixteenths of a colour's offset from the photograph that the next level inherits
constexpr int ownVote = 4;     ///< the weight of a cell's own origin against a neighbour's, along each axis
constexpr int seedsTried = 24; ///< origins tried for each of the coarsest pieces, if there is relief to match
/// The factor of contrast that is lost at the seams of the levels finer than the plan.
constexpr double grainLoss = 1.1;
constexpr double mostSharpening = 0.4;
constexpr int none = -(1 << 30);

int passesOf(int level)
{
    return level < 2 ? 1 : 2;
}

/// Calls `visit(origin, step)` for each usable coherent candidate: a cell's own origin, and each neighbour's origin
/// moved by the step from that neighbour.
template <class Visit>
void forEachCoherentCandidate(const Grid<int>& origins, int x, int y, const ExampleLevel& example, Visit visit)
{
    for (const Step step : neighbourSteps)
        if (origins.bounds().contains(x - step.x, y - step.y))
            if (const int origin = origins(x - step.x, y - step.y) + step.x + step.y * example.colours.width();
                example.isUsable(origin))
                visit(origin, step);
}

/// Marks the interior of pieces: the cells whose eight neighbours are copied from their origin's eight neighbours.
Mask pieceInteriors(const Grid<int>& origins, int pitch)
{
    Mask inside(origins.size());
    const int width = origins.width();
    forEachRow({width, origins.height() - 2}, [&](int row) {
        const int* north = origins.row(row);
        const int* own = origins.row(row + 1);
        const int* south = origins.row(row + 2);
        std::uint8_t* out = inside.row(row + 1);
        for (int x = 1, end = width - 1, step = pitch; x < end; ++x) {
            int differs = 0;
            for (int dx = -1; dx <= 1; ++dx)
                differs |= (north[x + dx] + step - dx - own[x]) | (own[x + dx] - dx - own[x]) |
                           (south[x + dx] - step - dx - own[x]);
            out[x] = differs == 0 ? 1 : 0;
        }
    });
    return inside;
}

/// The colours at the origins, plus part of the offset between the coarser level, `above`, and the blurred photograph.
/// That makes a seam as wide as the difference in tone that it hides, while the colours stay those of the photograph.
/// Where pieces meet, the colours of the coherent candidates are blended.
Grid<Texel> render(const Grid<int>& origins, const Mask& inside, const Grid<Texel>& above, const ExampleLevel& example,
                   const Sharpening& sharpening)
{
    return tabulate(origins.size(), [&](int x, int y) {
        std::array<int, 3> sum{};
        int total = 0;
        const auto add = [&](int origin, int weight) {
            const int extra = sharpening[example.classes[origin]];
            for (int channel = 0; channel < 3; ++channel)
                sum[channel] += weight * ((16 + extra) * example.colours[origin][channel] -
                                          (keptOffset + extra) * example.blurred[origin][channel]);
            total += weight;
        };
        if (inside(x, y))
            add(origins(x, y), 1);
        else
            forEachCoherentCandidate(origins, x, y, example, [&](int origin, Step step) {
                add(origin, (step.x == 0 ? ownVote : 1) * (step.y == 0 ? ownVote : 1));
            });
        Texel texel = above(x, y);
        for (int channel = 0; channel < 3 && total > 0; ++channel)
            texel[channel] = static_cast<std::uint8_t>(std::clamp(
                ((total == 1 ? sum[channel] : sum[channel] / total) + keptOffset * texel[channel] + 8) >> 4, 0, 255));
        return texel;
    });
}

} // namespace

Analogy::Analogy(std::span<const ExampleLevel> examples, const GuideMap& guides, ReliefWeights weights, Size size,
                 bool wrap, Random random)
    : examples_(examples), guides_(guides), weights_(weights), size_(size), wrap_(wrap), random_(random)
{
}

Rect Analogy::boundsOf(int level) const
{
    const int extra = wrap_ ? overlap : 0;
    return allOf(reducedSize({size_.width + extra, size_.height + extra}, 1 << level));
}

TextureLevel Analogy::synthesiseCoarsest(const Progress& progress) const
{
    const int level = static_cast<int>(examples_.size()) - 1;
    const ExampleLevel& example = examples_.back();
    const Rect area = boundsOf(level);
    const Grid<Guide> wanted = guides_.sample(size_, level, area, wrap_);
    // Each block of 2 by 2 cells starts as one piece. Its origin is drawn from its class's list by a low-discrepancy
    // sequence, so that the whole list is used evenly and nearby blocks do not start from the same ground.
    const int pitch = example.colours.width();
    const int tries = weights_ == ReliefWeights{} ? 1 : seedsTried;
    const Grid<int> seeds = tabulate(reducedSize(wanted.size(), 2), [&](int x, int y) {
        const std::span cells = example.cellsOf(wanted(2 * x, 2 * y).mainClass());
        int best = none;
        float leastCost = std::numeric_limits<float>::max();
        for (int attempt = 0; attempt < tries && !cells.empty(); ++attempt) {
            const double share = random_.uniform() + 0.7548776662 * x + 0.5698402910 * y +
                                 0.004 * attempt * random_.at(x, y, attempt).centred() + 1;
            const int cell = cells[static_cast<std::size_t>(std::fmod(share, 1.0) * static_cast<double>(cells.size()))];
            float cost = 0;
            for (int corner = 0; corner < 4; ++corner)
                cost += mismatch(wanted.clamped(2 * x + corner % 2, 2 * y + corner / 2),
                                 example.guides[cell + corner % 2 + corner / 2 * pitch], weights_);
            if (cost < leastCost) {
                best = cell;
                leastCost = cost;
            }
        }
        return best;
    });
    TextureLevel output{level, area};
    output.origins = tabulate(wanted.size(), [&](int x, int y) {
        const int seed = seeds(x / 2, y / 2);
        const int origin = seed + x % 2 + y % 2 * pitch;
        return example.isUsable(origin) ? origin : seed;
    });
    output.colours = mapCells(
        [&](int origin) {
            return origin >= 0 ? example.blurred[origin] : Texel{128, 128, 128};
        },
        output.origins);
    correct(output, progress);
    return output;
}

void Analogy::restoreGrain(const TextureLevel& plan, const Grid<float>& grain)
{
    const ExampleLevel& example = examples_[plan.level];
    std::array<std::array<double, 2>, mostClasses + 1> offered{};
    std::array<std::array<double, 2>, mostClasses + 1> taken{};
    const auto count = [&](auto& totals, int cell) {
        if (example.isUsable(cell)) {
            totals[example.classes[cell]][0] +=
                grain(cell % example.classes.width() - examplePadding, cell / example.classes.width() - examplePadding);
            totals[example.classes[cell]][1] += 1;
        }
    };
    for (int cell = 0; cell < example.classes.count(); ++cell)
        count(offered, cell);
    for (const int origin : plan.origins)
        count(taken, origin);
    for (int landClass = 1; landClass <= mostClasses; ++landClass) {
        const auto mean = [](const std::array<double, 2>& total) { return (total[0] + 1e-3) / (total[1] + 1e-3); };
        const double shortfall = grainLoss * mean(offered[landClass]) / mean(taken[landClass]) - 1;
        sharpening_[landClass] = static_cast<int>(std::lround(16 * std::clamp(shortfall, 0.0, mostSharpening)));
    }
}

TextureLevel Analogy::refine(const TextureLevel& above, int level, Rect wanted, const Progress& progress) const
{
    // The window needs a margin, since errors spread in from its edge in the interpolation, in each correction pass and
    // in the final blend.
    const int reach = 4 + passesOf(level) * (windowReach + 4 + 1) + 1;
    const Rect own = wanted.grown(reach).intersected(boundsOf(level));
    const Rect parents{own.left / 2, own.top / 2, (own.right + 1) / 2, (own.bottom + 1) / 2};
    TextureLevel output = above.level == level + 1 ? upsample(above, parents)
                                                   : upsample(refine(above, level + 1, parents, progress), parents);
    correct(output, progress);
    return output;
}

TextureLevel Analogy::upsample(const TextureLevel& parent, Rect area) const
{
    TextureLevel output{parent.level - 1};
    output.area =
        Rect{2 * area.left, 2 * area.top, 2 * area.right, 2 * area.bottom}.intersected(boundsOf(output.level));
    const Size size{output.area.width(), output.area.height()};
    const Rect within = area.movedBy(-parent.area.left, -parent.area.top);
    output.colours = upsampleTexels(parent.colours.cropped(within), size);
    const ExampleLevel& example = examples_[output.level];
    const int pitch = example.colours.width();
    const int above = examples_[parent.level].colours.width();
    const Grid<int> parents = parent.origins.cropped(within);
    const Grid<int> firsts = tabulate(parents.size(), [&](int x, int y) {
        const int origin = parents(x, y);
        if (origin < 0)
            return none;
        const int first = (origin / above * 2 - examplePadding) * pitch + origin % above * 2 - examplePadding;
        // Jitter a piece of a single cell, or a class with few cells to copy from would repeat on a lattice.
        const bool alone = output.level > 0 && std::ranges::none_of(neighbourSteps, [&](Step step) {
                               return (step.x != 0 || step.y != 0) &&
                                      parents.clamped(x + step.x, y + step.y) == origin + step.x + step.y * above;
                           });
        const Random jitter = random_.at(output.level, 9, area.left + x, area.top + y);
        return alone ? first + jitter.at(0).below(3) - 1 + (jitter.at(1).below(3) - 1) * pitch : first;
    });
    output.origins = tabulate(size, [&](int x, int y) {
        const int origin = firsts(x / 2, y / 2) + x % 2 + y % 2 * pitch;
        return example.isUsable(origin) ? origin : none;
    });
    return output;
}

/// The correction passes: improves the origins of `output`, and then renders its colours. On entry, those are the
/// upsampled colours of the coarser level.
void Analogy::correct(TextureLevel& output, const Progress& progress) const
{
    const ExampleLevel& example = examples_[output.level];
    const int pitch = example.colours.width();
    Grid<int>& origins = output.origins;
    const Grid<Guide> wanted =
        example.guides.empty() ? Grid<Guide>() : guides_.sample(size_, output.level, output.area, wrap_);
    const auto guideCost = [&](int origin, int x, int y) {
        return wanted.empty() ? 0
                              : std::max(0.0F, mismatch(wanted(x, y), example.guides[origin], weights_) -
                                                   example.impurity[wanted(x, y).mainClass()]);
    };

    for (int pass = 0; pass < passesOf(output.level); ++pass) {
        const Mask inside = pieceInteriors(origins, pitch);
        const Grid<Texel> seen =
            render(origins, inside, output.colours, example, {}).cropped(origins.bounds().grown(windowReach));
        const auto choose = [&](int x, int y) {
            if (inside(x, y) && guideCost(origins(x, y), x, y) < tolerated)
                return origins(x, y);
            const int here = seen.indexOf(x + windowReach, y + windowReach);
            NeighbourVotes<int> votes;
            forEachCoherentCandidate(origins, x, y, example, [&](int origin, Step) { votes.add(origin); });
            const NeighbourhoodSummary summary = summarise(seen, here);
            const float scale = colourCost / (example.contrast + 0.5F * summary.back());
            int best = none;
            float leastCost = std::numeric_limits<float>::max();
            const auto consider = [&](int origin, int voters) {
                const float surcharge = seamCost * static_cast<float>(9 - voters) / 9 + guideCost(origin, x, y);
                if (surcharge >= leastCost)
                    return;
                if (const float cost = surcharge + scale * difference(seen, here, example.colours, origin);
                    cost < leastCost) {
                    best = origin;
                    leastCost = cost;
                }
            };
            for (int index = 0; index < votes.count; ++index)
                consider(votes.origins[index], votes.votes[index]);
            if (!wanted.empty() && leastCost > seamCost + usualCost)
                if (const int found =
                        example.search(summary, wanted(x, y), weights_,
                                       random_.at(output.level, pass, output.area.left + x, output.area.top + y));
                    found >= 0)
                    consider(found, 0);
            return best;
        };
        forEachInSubpasses(
            output.area, [&](int x, int y) { origins(x, y) = choose(x, y); }, progress);
    }
    output.colours = render(origins, pieceInteriors(origins, pitch), output.colours, example,
                            output.level <= 1 ? sharpening_ : Sharpening());
}

} // namespace ridgeline::texture
