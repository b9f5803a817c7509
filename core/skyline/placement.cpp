#include "core/skyline/placement.h"

#include "core/grid/phrase.h"
#include "core/grid/resample.h"
#include "core/skyline/assignment.h"

namespace ridgeline::skyline {
namespace {

constexpr float unmatchedCost = 12; ///< about three usual matches
constexpr float deniedCost = 1000;

bool overlap(const Crest& a, const Crest& b)
{
    return a.view == b.view && a.slopes.first < b.slopes.end() && b.slopes.first < a.slopes.end();
}

class Placer {
public:
    Placer(std::span<const Options> strokes, std::span<const PolarCamera> cameras, const Ground& ground)
        : strokes_(strokes), cameras_(cameras), ground_(ground)
    {
        for (const Options& options : strokes)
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
    [[nodiscard]] bool getOn(int first, const ColumnValues& firstDistances, int second,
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
        for (const Options& options : strokes_) {
            std::vector<float>& own = costs.emplace_back();
            for (const Candidate& candidate : options.candidates)
                own.push_back(candidate.cost);
            own.push_back((own.empty() ? 0 : own.back()) + (options.insisted ? deniedCost : unmatchedCost));
        }
        const auto agree = [&](Pick first, Pick second) {
            progress.checkCancelled();
            const Candidate& a = strokes_[first.stroke].candidates[first.option];
            const Candidate& b = strokes_[second.stroke].candidates[second.option];
            const bool shared =
                crest(first.stroke).view == crest(second.stroke).view && a.feature == b.feature && a.feature >= 0;
            return !shared && getOn(first.stroke, a.distances, second.stroke, b.distances);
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

    /// The most strokes with no place that stand one behind another, behind this one.
    [[nodiscard]] int queueBehind(int stroke) const
    {
        std::vector<int> depths(count(), -1);
        depths[stroke] = 0;
        for (int back = stroke + 1; back < count(); ++back)
            for (int front = stroke; front < back && !isPlaced(back); ++front)
                if (depths[front] >= 0 && overlap(crest(front), crest(back)))
                    depths[back] = std::max(depths[back], depths[front] + 1);
        return std::ranges::max(depths);
    }

    /// The mean distances between the strokes that are in front of this one and behind it, or the ends of the map.
    [[nodiscard]] Limits gapFor(int stroke) const
    {
        const ColumnValues& slopes = crest(stroke).slopes;
        Limits gap{0, 1e9F};
        for (int column = slopes.first; column < slopes.end(); ++column) {
            const Limits room = cameras_[crest(stroke).view].roomIn(column);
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

    /// Where the lower end of a stroke rests on the ground, if it does so within the gap.
    [[nodiscard]] std::optional<float> footing(int stroke, Limits gap) const
    {
        const ColumnValues& slopes = crest(stroke).slopes;
        const PolarCamera& camera = cameras_[crest(stroke).view];
        const int end = slopes.values.front() < slopes.values.back() ? slopes.first : slopes.end() - 1;
        for (auto cells = static_cast<int>(camera.overMap(end).least) + 1; static_cast<float>(cells) < gap.most;
             ++cells)
            if (const auto distance = static_cast<float>(cells);
                sampleBilinear(ground_.heights, camera.cellAt(end, distance)) >= camera.heightAt(slopes[end], distance))
                return distance >= 2 * gap.least ? std::optional(distance) : std::nullopt;
        return std::nullopt;
    }

    [[nodiscard]] std::optional<int> rivalOf(int stroke, const ColumnValues& distances) const
    {
        for (int other = 0; other < count(); ++other)
            if (isPlaced(other) && !(other < stroke ? getOn(other, crest(other).distances, stroke, distances)
                                                    : getOn(stroke, distances, other, crest(other).distances)))
                return other;
        return std::nullopt;
    }

    void placeFreely(int stroke)
    {
        Placement& placement = placements_[stroke];
        const PolarCamera& camera = cameras_[placement.crest.view];
        const Limits gap = gapFor(stroke);
        const int queue = queueBehind(stroke);
        // Each stroke needs room in proportion to its distance, so a queue shares the gap out by ratio.
        const float nearest = std::max(gap.least, gap.most / 6);
        const float shared = nearest * std::pow(gap.most / nearest, 1 / static_cast<float>(queue + 2));
        const float preferred = queue > 0 ? shared : footing(stroke, gap).value_or((gap.least + gap.most) / 2);

        std::optional<int> firstRival;
        for (int attempt = 0; attempt < 80; ++attempt) {
            const int stepsOut = attempt % 2 == 0 ? attempt / 2 : -(attempt + 1) / 2;
            const float distance = preferred * std::pow(1.07F, static_cast<float>(stepsOut));
            ColumnValues distances = freeCurve(placement.crest.slopes, distance, camera, strokes_[stroke].random);
            if (strainOf(placement.crest.slopes, distances, camera, ground_) > mostStrain)
                continue;
            const std::optional<int> rival = rivalOf(stroke, distances);
            if (!rival) {
                placement.crest.distances = std::move(distances);
                placement.note = strokes_[stroke].insisted
                                     ? phrase("cannot be at the distance asked, because of another stroke")
                                     : "";
                return;
            }
            firstRival = firstRival ? firstRival : rival;
        }
        placement.note =
            firstRival
                ? phrase(
                      "is left out: it conflicts with view %1, stroke %2, as one would hide the other at any distance",
                      crest(*firstRival).view + 1, crest(*firstRival).stroke + 1)
                : phrase("is left out: it would need a cliff beside a camera, water or a pin");
    }

    std::span<const Options> strokes_;
    std::span<const PolarCamera> cameras_;
    const Ground& ground_;
    std::vector<Placement> placements_;
};

} // namespace

std::vector<Placement> placeStrokes(std::span<const Options> strokes, std::span<const PolarCamera> cameras,
                                    const Ground& ground, const Progress& progress)
{
    return Placer(strokes, cameras, ground).run(progress);
}

} // namespace ridgeline::skyline
