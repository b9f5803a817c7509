#include "core/skyline/placement.h"

#include "core/grid/phrase.h"
#include "core/grid/resample.h"
#include "core/skyline/assignment.h"

namespace ridgeline::skyline {
namespace {

constexpr float unmatchedCost = 12; ///< the cost of leaving a stroke unmatched: about three typical matches
/// The cost of refusing a stroke the distance that the artist asked for.
constexpr float deniedCost = 1000;

bool overlap(const Crest& a, const Crest& b)
{
    return a.view == b.view && a.slopes.first < b.slopes.end() && b.slopes.first < a.slopes.end();
}

class Placer {
public:
    Placer(std::span<const StrokeCandidates> strokes, std::span<const PolarCamera> cameras,
           const PlacementTerrain& ground)
        : strokes_(strokes), cameras_(cameras), ground_(ground)
    {
        for (const StrokeCandidates& options : strokes)
            placements_.push_back({options.crest});
    }

    std::vector<Placement> run(const Progress& progress) &&
    {
        match(progress);
        for (int stroke = 0; stroke < count(); ++stroke) {
            progress.checkCancelled();
            if (!isPlaced(stroke))
                placeFreely(stroke);
        }
        return std::move(placements_);
    }

private:
    [[nodiscard]] int count() const { return static_cast<int>(strokes_.size()); }
    [[nodiscard]] const Crest& crest(int stroke) const { return placements_[stroke].crest; }
    [[nodiscard]] bool isPlaced(int stroke) const { return crest(stroke).distances.count() > 0; }

    /// Whether two strokes, the earlier first, can both be met at these distances.
    [[nodiscard]] bool areCompatible(int first, const ColumnValues& firstDistances, int second,
                                     const ColumnValues& secondDistances) const
    {
        const Crest& a = crest(first);
        const Crest& b = crest(second);
        if (a.view == b.view)
            return standsBehind(a.slopes, firstDistances, b.slopes, secondDistances);
        return !blocks(a.slopes, firstDistances, cameras_[a.view], b.slopes, secondDistances, cameras_[b.view]) &&
               !blocks(b.slopes, secondDistances, cameras_[b.view], a.slopes, firstDistances, cameras_[a.view]);
    }

    void match(const Progress& progress)
    {
        std::vector<std::vector<float>> costs;
        for (const StrokeCandidates& options : strokes_) {
            std::vector<float>& own = costs.emplace_back();
            for (const Candidate& candidate : options.candidates)
                own.push_back(candidate.cost);
            own.push_back((own.empty() ? 0 : own.back()) + (options.distanceIsFixed ? deniedCost : unmatchedCost));
        }
        const auto agree = [&](Pick first, Pick second) {
            progress.checkCancelled();
            const Candidate& a = strokes_[first.stroke].candidates[first.option];
            const Candidate& b = strokes_[second.stroke].candidates[second.option];
            const bool shared =
                crest(first.stroke).view == crest(second.stroke).view && a.feature == b.feature && a.feature >= 0;
            return !shared && areCompatible(first.stroke, a.distances, second.stroke, b.distances);
        };
        for (int stroke = 0; const int option : assign(costs, agree).options) {
            if (const std::vector<Candidate>& candidates = strokes_[stroke].candidates;
                option < std::ssize(candidates)) {
                placements_[stroke].crest.distances = candidates[option].distances;
                placements_[stroke].matched = candidates[option].feature >= 0;
            }
            ++stroke;
        }
    }

    /// The length of the longest chain of unplaced, overlapping strokes behind this one.
    [[nodiscard]] int chainBehind(int stroke) const
    {
        std::vector<int> depths(count(), -1);
        depths[stroke] = 0;
        for (int back = stroke + 1; back < count(); ++back)
            for (int front = stroke; front < back && !isPlaced(back); ++front)
                if (depths[front] >= 0 && overlap(crest(front), crest(back)))
                    depths[back] = std::max(depths[back], depths[front] + 1);
        return std::ranges::max(depths);
    }

    /// The range of mean distances open to a stroke: between the placed strokes in front of it and behind it, or else
    /// the ends of the map.
    [[nodiscard]] Limits gapFor(int stroke) const
    {
        const ColumnValues& slopes = crest(stroke).slopes;
        Limits gap{0, 1e9F};
        for (int column = slopes.first; column < slopes.end(); ++column) {
            const Limits room = cameras_[crest(stroke).view].crestRange(column);
            gap = {std::max(gap.least, room.least), std::min(gap.most, room.most)};
        }
        for (int other = 0; other < count(); ++other)
            if (other != stroke && isPlaced(other) && overlap(crest(stroke), crest(other))) {
                const float distance = crest(other).distances.mean();
                gap = other < stroke ? Limits{std::max(gap.least, distance), gap.most}
                                     : Limits{gap.least, std::min(gap.most, distance)};
            }
        return gap;
    }

    /// The distance at which the lower end of a stroke rests on the ground, if it does so well within the gap.
    [[nodiscard]] std::optional<float> footing(int stroke, Limits gap) const
    {
        const ColumnValues& slopes = crest(stroke).slopes;
        const PolarCamera& camera = cameras_[crest(stroke).view];
        const int end = slopes.values.front() < slopes.values.back() ? slopes.first : slopes.end() - 1;
        for (auto cells = static_cast<int>(camera.mapRange(end).least) + 1; static_cast<float>(cells) < gap.most;
             ++cells)
            if (const auto distance = static_cast<float>(cells);
                sampleBilinear(ground_.heights, camera.cellAt(end, distance)) >= camera.heightAt(slopes[end], distance))
                return distance >= 2 * gap.least ? std::optional(distance) : std::nullopt;
        return std::nullopt;
    }

    [[nodiscard]] std::optional<int> conflictOf(int stroke, const ColumnValues& distances) const
    {
        for (int other = 0; other < count(); ++other)
            if (isPlaced(other) && !(other < stroke ? areCompatible(other, crest(other).distances, stroke, distances)
                                                    : areCompatible(stroke, distances, other, crest(other).distances)))
                return other;
        return std::nullopt;
    }

    void placeFreely(int stroke)
    {
        Placement& placement = placements_[stroke];
        const PolarCamera& camera = cameras_[placement.crest.view];
        const Limits gap = gapFor(stroke);
        const int chain = chainBehind(stroke);
        // Each stroke needs room in proportion to its distance, so a chain of them divides the gap geometrically.
        const float nearest = std::max(gap.least, gap.most / 6);
        const float shared = nearest * std::pow(gap.most / nearest, 1 / static_cast<float>(chain + 2));
        const float preferred = chain > 0 ? shared : footing(stroke, gap).value_or((gap.least + gap.most) / 2);

        std::optional<int> firstConflict;
        for (int attempt = 0; attempt < 80; ++attempt) {
            const int stepsOut = attempt % 2 == 0 ? attempt / 2 : -(attempt + 1) / 2;
            const float distance = preferred * std::pow(1.07F, static_cast<float>(stepsOut));
            ColumnValues distances = freeCurve(placement.crest.slopes, distance, camera, strokes_[stroke].random);
            if (strainOf(placement.crest.slopes, distances, camera, ground_) > mostStrain)
                continue;
            const std::optional<int> conflict = conflictOf(stroke, distances);
            if (!conflict) {
                placement.crest.distances = std::move(distances);
                placement.note = strokes_[stroke].distanceIsFixed
                                     ? phrase("cannot be at the distance asked, because of another stroke")
                                     : "";
                return;
            }
            firstConflict = firstConflict ? firstConflict : conflict;
        }
        placement.note =
            firstConflict
                ? phrase(
                      "is left out: it conflicts with view %1, stroke %2, as one would hide the other at any distance",
                      crest(*firstConflict).view + 1, crest(*firstConflict).stroke + 1)
                : phrase("is left out: it would need a cliff beside a camera, water or a pin");
    }

    std::span<const StrokeCandidates> strokes_;
    std::span<const PolarCamera> cameras_;
    const PlacementTerrain& ground_;
    std::vector<Placement> placements_;
};

} // namespace

std::vector<Placement> placeStrokes(std::span<const StrokeCandidates> strokes, std::span<const PolarCamera> cameras,
                                    const PlacementTerrain& ground, const Progress& progress)
{
    return Placer(strokes, cameras, ground).run(progress);
}

} // namespace ridgeline::skyline
