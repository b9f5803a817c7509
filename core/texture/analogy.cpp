#include "core/texture/analogy.h"

#include "core/grid/neighbour_votes.h"
#include "core/grid/resample.h"

#include <limits>

namespace ridgeline::texture {
namespace {

// Costs are differences between neighbourhoods, in their usual contrast.
constexpr float seamCost = 1.2F;   ///< of an origin that no neighbour shares: the paper's preference for coherence
constexpr float usualCost = 0.6F;  ///< of what the tree finds
constexpr float tolerated = 0.6F;  ///< the mismatch of guides that the inside of a piece may have
constexpr float colourCost = 0.6F; ///< more would favour smooth ground, which fits anywhere

constexpr int keptOffset = 8;     ///< sixteenths of its offset that a colour hands down
constexpr int ownVote = 4;        ///< against a neighbour's
constexpr int seedsTried = 24;    ///< for each first piece, where there is relief to suit
constexpr double grainLoss = 1.1; ///< at the seams of the levels below the plan
constexpr double mostSharpening = 0.4;
constexpr int none = -(1 << 30);

int passesOf(int level)
{
    return level < 2 ? 1 : 2;
}

/// Calls `visit(origin, step)` for each usable origin that a cell or a neighbour would give it.
template <class Visit>
void forOffers(const Grid<int>& origins, int x, int y, const ExampleLevel& sheet, Visit visit)
{
    for (const Step step : neighbourSteps)
        if (origins.bounds().contains(x - step.x, y - step.y))
            if (const int origin = origins(x - step.x, y - step.y) + step.x + step.y * sheet.colours.width();
                sheet.offers(origin))
                visit(origin, step);
}

/// Marks the cells whose eight neighbours all carry on their piece.
Mask insidesOf(const Grid<int>& origins, int pitch)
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

/// The origins' colours, with part of the offset that the level above had. That makes a seam as wide as the difference
/// in tone that it hides, while the colours stay those of the photograph. Where pieces meet, the neighbours' are mixed.
Grid<Texel> render(const Grid<int>& origins, const Mask& inside, const Grid<Texel>& above, const ExampleLevel& sheet,
                   const Sharpening& sharpening)
{
    return tabulate(origins.size(), [&](int x, int y) {
        std::array<int, 3> sum{};
        int total = 0;
        const auto add = [&](int origin, int weight) {
            const int extra = sharpening[sheet.classes[origin]];
            for (int channel = 0; channel < 3; ++channel)
                sum[channel] += weight * ((16 + extra) * sheet.colours[origin][channel] -
                                          (keptOffset + extra) * sheet.blurred[origin][channel]);
            total += weight;
        };
        if (inside(x, y))
            add(origins(x, y), 1);
        else
            forOffers(origins, x, y, sheet, [&](int origin, Step step) {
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

Analogy::Analogy(std::span<const ExampleLevel> sheets, const GuideMap& guides, ReliefWeights weights, Size size,
                 bool wrap, Random random)
    : sheets_(sheets), guides_(guides), weights_(weights), size_(size), wrap_(wrap), random_(random)
{
}

Rect Analogy::boundsOf(int level) const
{
    const int extra = wrap_ ? overlap : 0;
    return allOf(reducedSize({size_.width + extra, size_.height + extra}, 1 << level));
}

TextureLevel Analogy::synthesiseCoarsest(const Progress& progress) const
{
    const int level = static_cast<int>(sheets_.size()) - 1;
    const ExampleLevel& sheet = sheets_.back();
    const Rect area = boundsOf(level);
    const Grid<Guide> wanted = guides_.sample(size_, level, area, wrap_);
    // Each two by two starts as one piece. Their places in the list of a class follow a sequence of low discrepancy, so
    // that all of it is used evenly and no two that are near each other start from the same ground.
    const int pitch = sheet.colours.width();
    const int tries = weights_ == ReliefWeights{} ? 1 : seedsTried;
    const Grid<int> seeds = tabulate(reducedSize(wanted.size(), 2), [&](int x, int y) {
        const std::span cells = sheet.cellsOf(wanted(2 * x, 2 * y).mainClass());
        int best = none;
        float leastCost = std::numeric_limits<float>::max();
        for (int attempt = 0; attempt < tries && !cells.empty(); ++attempt) {
            const double share = random_.uniform() + 0.7548776662 * x + 0.5698402910 * y +
                                 0.004 * attempt * random_.at(x, y, attempt).centred() + 1;
            const int cell = cells[static_cast<std::size_t>(std::fmod(share, 1.0) * static_cast<double>(cells.size()))];
            float cost = 0;
            for (int corner = 0; corner < 4; ++corner)
                cost += mismatch(wanted.clamped(2 * x + corner % 2, 2 * y + corner / 2),
                                 sheet.guides[cell + corner % 2 + corner / 2 * pitch], weights_);
            if (cost < leastCost) {
                best = cell;
                leastCost = cost;
            }
        }
        return best;
    });
    TextureLevel swatch{level, area};
    swatch.origins = tabulate(wanted.size(), [&](int x, int y) {
        const int seed = seeds(x / 2, y / 2);
        const int origin = seed + x % 2 + y % 2 * pitch;
        return sheet.offers(origin) ? origin : seed;
    });
    swatch.colours = mapCells(
        [&](int origin) {
            return origin >= 0 ? sheet.blurred[origin] : Texel{128, 128, 128};
        },
        swatch.origins);
    correct(swatch, progress);
    return swatch;
}

void Analogy::restoreGrain(const TextureLevel& plan, const Grid<float>& grain)
{
    const ExampleLevel& sheet = sheets_[plan.level];
    std::array<std::array<double, 2>, mostClasses + 1> offered{};
    std::array<std::array<double, 2>, mostClasses + 1> taken{};
    const auto count = [&](auto& tallies, int cell) {
        if (sheet.offers(cell)) {
            tallies[sheet.classes[cell]][0] +=
                grain(cell % sheet.classes.width() - sheetRim, cell / sheet.classes.width() - sheetRim);
            tallies[sheet.classes[cell]][1] += 1;
        }
    };
    for (int cell = 0; cell < sheet.classes.count(); ++cell)
        count(offered, cell);
    for (const int origin : plan.origins)
        count(taken, origin);
    for (int landClass = 1; landClass <= mostClasses; ++landClass) {
        const auto mean = [](const std::array<double, 2>& tally) { return (tally[0] + 1e-3) / (tally[1] + 1e-3); };
        const double shortfall = grainLoss * mean(offered[landClass]) / mean(taken[landClass]) - 1;
        sharpening_[landClass] = static_cast<int>(std::lround(16 * std::clamp(shortfall, 0.0, mostSharpening)));
    }
}

TextureLevel Analogy::refine(const TextureLevel& above, int level, Rect wanted, const Progress& progress) const
{
    // The edge of a part spoils it by the interpolation, and by each pass and the mixing after it.
    const int reach = 4 + passesOf(level) * (windowReach + 4 + 1) + 1;
    const Rect own = wanted.grown(reach).intersected(boundsOf(level));
    const Rect parents{own.left / 2, own.top / 2, (own.right + 1) / 2, (own.bottom + 1) / 2};
    TextureLevel swatch = above.level == level + 1 ? upsample(above, parents)
                                                   : upsample(refine(above, level + 1, parents, progress), parents);
    correct(swatch, progress);
    return swatch;
}

TextureLevel Analogy::upsample(const TextureLevel& parent, Rect area) const
{
    TextureLevel swatch{parent.level - 1};
    swatch.area =
        Rect{2 * area.left, 2 * area.top, 2 * area.right, 2 * area.bottom}.intersected(boundsOf(swatch.level));
    const Size size{swatch.area.width(), swatch.area.height()};
    const Rect within = area.movedBy(-parent.area.left, -parent.area.top);
    swatch.colours = twice(parent.colours.cropped(within), size);
    const ExampleLevel& sheet = sheets_[swatch.level];
    const int pitch = sheet.colours.width();
    const int above = sheets_[parent.level].colours.width();
    const Grid<int> parents = parent.origins.cropped(within);
    const Grid<int> firsts = tabulate(parents.size(), [&](int x, int y) {
        const int origin = parents(x, y);
        if (origin < 0)
            return none;
        const int first = (origin / above * 2 - sheetRim) * pitch + origin % above * 2 - sheetRim;
        // A piece of one cell is shaken, or a class that has few such to offer would repeat on a lattice.
        const bool alone = swatch.level > 0 && std::ranges::none_of(neighbourSteps, [&](Step step) {
                               return (step.x != 0 || step.y != 0) &&
                                      parents.clamped(x + step.x, y + step.y) == origin + step.x + step.y * above;
                           });
        const Random shake = random_.at(swatch.level, 9, area.left + x, area.top + y);
        return alone ? first + shake.at(0).below(3) - 1 + (shake.at(1).below(3) - 1) * pitch : first;
    });
    swatch.origins = tabulate(size, [&](int x, int y) {
        const int origin = firsts(x / 2, y / 2) + x % 2 + y % 2 * pitch;
        return sheet.offers(origin) ? origin : none;
    });
    return swatch;
}

/// Takes a swatch whose colours are those of the level above.
void Analogy::correct(TextureLevel& swatch, const Progress& progress) const
{
    const ExampleLevel& sheet = sheets_[swatch.level];
    const int pitch = sheet.colours.width();
    Grid<int>& origins = swatch.origins;
    const Grid<Guide> wanted =
        sheet.guides.empty() ? Grid<Guide>() : guides_.sample(size_, swatch.level, swatch.area, wrap_);
    const auto guideCost = [&](int origin, int x, int y) {
        return wanted.empty() ? 0
                              : std::max(0.0F, mismatch(wanted(x, y), sheet.guides[origin], weights_) -
                                                   sheet.impurity[wanted(x, y).mainClass()]);
    };

    for (int pass = 0; pass < passesOf(swatch.level); ++pass) {
        const Mask inside = insidesOf(origins, pitch);
        const Grid<Texel> seen =
            render(origins, inside, swatch.colours, sheet, {}).cropped(origins.bounds().grown(windowReach));
        const auto choose = [&](int x, int y) {
            if (inside(x, y) && guideCost(origins(x, y), x, y) < tolerated)
                return origins(x, y);
            const int here = seen.indexOf(x + windowReach, y + windowReach);
            NeighbourVotes<int> votes;
            forOffers(origins, x, y, sheet, [&](int origin, Step) { votes.add(origin); });
            const Summary summary = summarise(seen, here);
            const float scale = colourCost / (sheet.contrast + 0.5F * summary.back());
            int best = none;
            float leastCost = std::numeric_limits<float>::max();
            const auto consider = [&](int origin, int voters) {
                const float surcharge = seamCost * static_cast<float>(9 - voters) / 9 + guideCost(origin, x, y);
                if (surcharge >= leastCost)
                    return;
                if (const float cost = surcharge + scale * difference(seen, here, sheet.colours, origin);
                    cost < leastCost) {
                    best = origin;
                    leastCost = cost;
                }
            };
            for (int index = 0; index < votes.count; ++index)
                consider(votes.origins[index], votes.votes[index]);
            if (!wanted.empty() && leastCost > seamCost + usualCost)
                if (const int found =
                        sheet.search(summary, wanted(x, y), weights_,
                                     random_.at(swatch.level, pass, swatch.area.left + x, swatch.area.top + y));
                    found >= 0)
                    consider(found, 0);
            return best;
        };
        forEachInSubpasses(
            swatch.area, [&](int x, int y) { origins(x, y) = choose(x, y); }, progress);
    }
    swatch.colours = render(origins, insidesOf(origins, pitch), swatch.colours, sheet,
                            swatch.level <= 1 ? sharpening_ : Sharpening());
}

} // namespace ridgeline::texture
