#include "core/silhouette/plan.h"

#include "core/analysis/features.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/phrase.h"
#include "core/grid/resample.h"
#include "core/silhouette/order.h"
#include "core/silhouette/placement.h"
#include "core/silhouette/profile.h"

namespace ridgeline::silhouette {
namespace {

constexpr int coarseSide = 256;
constexpr int mostCandidates = 24;
constexpr float standingHeight = 2; ///< metres
constexpr float mostLowered = 0.3F; ///< of the ground in a stroke's columns
constexpr float onSkyline = 0.02F;  ///< radians below it that still count

/// Also holds the ground under the eye.
Outlook standIn(const View& view, const HeightField& terrain, Mask& held, ViewReport& report)
{
    Outlook outlook(view, terrain);
    if (!terrain.heights.covers(outlook.eye)) {
        report.notes.emplace_back(
            phrase("has its camera outside the map, so only strokes that point at the map can be met"));
        return outlook;
    }
    if (const float ground = sampleBilinear(terrain.heights, outlook.eye); outlook.altitude <= ground) {
        outlook.altitude = ground + standingHeight;
        report.notes.emplace_back(phrase("has its camera under the ground, so it is lifted to stand 2 m above it"));
    }
    // An eye on the centre of a cell rests on that one alone.
    const auto below = [](float at) { return static_cast<int>(std::floor(at + 1e-3F)); };
    const auto above = [](float at) { return static_cast<int>(std::ceil(at - 1e-3F)) + 1; };
    const Rect feet =
        Rect{below(outlook.eye.x), below(outlook.eye.y), above(outlook.eye.x), above(outlook.eye.y)}.intersected(
            held.bounds());
    held.paste(Mask({feet.width(), feet.height()}, 1), feet.left, feet.top);
    return outlook;
}

/// The view's usable strokes from front to back, with no distances yet.
std::vector<Crest> orderedCrests(const View& view, int index, const Outlook& outlook, const Grid<float>& heights,
                                 ViewReport& report)
{
    std::vector<int> usable;
    std::vector<Strip> slopes;
    for (int stroke = 0; stroke < std::ssize(view.strokes); ++stroke) {
        Profile profile = profileOf(view.strokes[stroke], view.lens, outlook, heights);
        report.strokes.push_back({.notes = std::move(profile.notes)});
        if (profile.slopes.count() > 0) {
            usable.push_back(stroke);
            slopes.push_back(std::move(profile.slopes));
        }
    }
    std::vector<Crest> crests;
    for (const int stroke : orderStrokes(slopes, outlook).frontToBack)
        crests.push_back({index, usable[stroke], slopes[stroke]});
    return crests;
}

bool isUnderSky(const Strip& slopes, Backdrop backdrop, const Panorama& panorama, const Outlook& outlook)
{
    if (backdrop != Backdrop::Automatic)
        return backdrop == Backdrop::Sky;
    const auto reachesSky = [&](int column) { return slopes[column] > panorama.skyline[column] - onSkyline; };
    int inSky = 0;
    double area = 0;
    double inTheWay = 0;
    for (int column = slopes.first; column < slopes.end(); ++column) {
        inSky += reachesSky(column) ? 1 : 0;
        for (int sample = 0; column % 8 == 0 && sample < panorama.heights.width(); ++sample)
            if (const float height = panorama.heights(sample, column - panorama.first); height != Panorama::offMap) {
                const float distance = panorama.distanceOf(sample);
                area += distance;
                inTheWay += height > outlook.heightAt(slopes[column] + 2 * outlook.pixel, distance) ? distance : 0;
            }
    }
    // Peaks can be lowered for a skyline, but to sink a plain or a plateau would dig a pit out to the edge of the map.
    return inTheWay <= mostLowered * area &&
           (2 * inSky > slopes.count() || (reachesSky(slopes.first) && reachesSky(slopes.end() - 1)));
}

Ridge ridgeOf(const Strip& distances, const Outlook& outlook)
{
    Ridge ridge{.distance = distances.mean() * outlook.cellSize};
    for (int column = distances.first; column < distances.end(); ++column)
        ridge.cells.push_back(outlook.cellAt(column, distances[column]));
    return ridge;
}

/// The best few, but spread over the distances, so that the strokes before and behind have room to choose from.
std::vector<Candidate> shortlist(std::vector<Candidate> candidates)
{
    std::vector<Candidate> kept;
    std::vector<float> distances;
    for (Candidate& candidate : candidates) {
        const float distance = candidate.distances.mean();
        if (std::ssize(kept) < mostCandidates &&
            std::ranges::none_of(distances, [&](float other) { return std::abs(other / distance - 1) < 0.04F; })) {
            distances.push_back(distance);
            kept.push_back(std::move(candidate));
        }
    }
    return kept;
}

/// The one candidate that a stroke's own distance leaves it.
Candidate asked(const SkylineStroke& stroke, const Strip& slopes, std::span<const Candidate> candidates,
                const Outlook& outlook, Random random)
{
    const float distance = stroke.distance.value_or(0) / outlook.cellSize;
    if (!stroke.onRidge || candidates.empty())
        return {-1, freeCurve(slopes, distance, outlook, random)};
    return std::ranges::min(candidates, {},
                            [&](const Candidate& each) { return std::abs(each.distances.mean() - distance); });
}

/// A view's crests, and the ground that lies in their columns.
struct Prospect {
    std::vector<Crest> crests;
    std::optional<Panorama> panorama; ///< none without crests
};

Prospect prospectOf(std::vector<Crest> crests, const Outlook& outlook, const Grid<float>& heights)
{
    const auto firstOf = [](const Crest& crest) { return crest.slopes.first; };
    const auto endOf = [](const Crest& crest) { return crest.slopes.end(); };
    if (crests.empty())
        return {};
    Panorama panorama(heights, outlook, firstOf(std::ranges::min(crests, {}, firstOf)),
                      endOf(std::ranges::max(crests, {}, endOf)));
    return {std::move(crests), std::move(panorama)};
}

/// Adds what each of a view's crests could be matched to.
void listOptions(Prospect prospect, const View& view, const Outlook& outlook, const Ground& ground,
                 const FeatureGraph& ridges, Random random, std::vector<Options>& all, ViewReport& report)
{
    std::vector<Crest>& crests = prospect.crests;
    const Panorama& panorama = *prospect.panorama;
    const std::vector<Strip> features = findFeatures(panorama, outlook, ridges);
    const std::size_t start = all.size();
    all.resize(start + crests.size());
    parallelFor(static_cast<int>(crests.size()), [&](int index) {
        Options& options = all[start + index];
        Crest& crest = options.crest = std::move(crests[index]);
        const SkylineStroke& stroke = view.strokes[crest.stroke];
        crest.underSky = isUnderSky(crest.slopes, stroke.backdrop, panorama, outlook);
        options.random = random.at(crest.slopes.first, crest.slopes.count());
        options.candidates = shortlist(priorityList(crest.slopes, crest.underSky, features, panorama, outlook, ground));

        std::vector<Ridge>& alternatives = report.strokes[crest.stroke].alternatives;
        for (const Candidate& candidate : options.candidates)
            alternatives.push_back(ridgeOf(candidate.distances, outlook));
        std::ranges::sort(alternatives, {}, &Ridge::distance);
        options.insisted = stroke.distance.has_value();
        if (options.insisted)
            options.candidates = {asked(stroke, crest.slopes, options.candidates, outlook, options.random)};
    });
}

void record(const Placement& placement, Plan& plan)
{
    const Crest& crest = placement.crest;
    StrokeReport& report = plan.reports[crest.view].strokes[crest.stroke];
    if (crest.distances.count() == 0) {
        report.notes = {placement.note}; // its repairs no longer matter
        return;
    }
    if (!placement.note.empty())
        report.notes.push_back(placement.note);
    const Outlook& outlook = plan.outlooks[crest.view];
    report.depth = static_cast<int>(std::ranges::count(plan.crests, crest.view, &Crest::view));
    report.crest = ridgeOf(crest.distances, outlook);
    for (int column = crest.slopes.first; column < crest.slopes.end(); ++column)
        report.heights.push_back(crest.heightAt(column, outlook));
    report.matched = placement.matched;
    report.underSky = crest.underSky;
    plan.crests.push_back(crest);
}

} // namespace

Plan planSkylines(const HeightField& terrain, std::span<const View> views, const SkylineOptions& options,
                  const Progress& progress)
{
    validate(views);
    const Grid<float>& heights = terrain.heights;
    Plan plan{.reports = std::vector<ViewReport>(views.size()),
              .held = options.held != nullptr && options.held->size() == heights.size() ? *options.held
                                                                                        : Mask(heights.size()),
              .factor = (heights.size().longer() + coarseSide - 1) / coarseSide};
    for (std::size_t view = 0; view < views.size(); ++view)
        plan.outlooks.push_back(standIn(views[view], terrain, plan.held, plan.reports[view]));

    Grid<float> toHeld = distanceTransform(anyInBlocks(plan.held, plan.factor)).distance;
    for (float& cells : toHeld)
        cells *= static_cast<float>(plan.factor);
    const Ground ground{heights, toHeld, plan.factor};
    const int ridgeFactor = std::max(plan.factor, std::min(4, heights.size().shorter() / 64));
    FeatureGraph ridges;
    const auto findRidges = [&] {
        ridges = fromReduced(
            extractFeatures(reduce(heights, ridgeFactor), FeatureKind::Ridge, {}, {}, progress.quiet()), ridgeFactor);
    };

    std::vector<Options> all;
    for (int view = 0; view < std::ssize(views); ++view) {
        progress.report(0.9F * static_cast<float>(view) / static_cast<float>(views.size()));
        const Outlook& outlook = plan.outlooks[view];
        Prospect prospect;
        const auto look = [&] {
            prospect =
                prospectOf(orderedCrests(views[view], view, outlook, heights, plan.reports[view]), outlook, heights);
        };
        // Finding the ridges is mostly serial, so the first view keeps the other cores busy meanwhile.
        if (view == 0)
            concurrently({findRidges, look});
        else
            look();
        if (prospect.panorama)
            listOptions(std::move(prospect), views[view], outlook, ground, ridges, Random(options.seed), all,
                        plan.reports[view]);
    }
    for (const Placement& placement : placeStrokes(all, plan.outlooks, ground, progress))
        record(placement, plan);
    return plan;
}

} // namespace ridgeline::silhouette
