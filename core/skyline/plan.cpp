#include "core/skyline/plan.h"

#include "core/analysis/features.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/phrase.h"
#include "core/grid/resample.h"
#include "core/skyline/order.h"
#include "core/skyline/placement.h"
#include "core/skyline/profile.h"

namespace ridgeline::skyline {
namespace {

constexpr int coarseSide = 256;
constexpr int mostCandidates = 24;
constexpr float standingHeight = 2; ///< metres
constexpr float mostLowered = 0.3F; ///< the most of the ground in a stroke's columns that may be lowered to show sky
constexpr float horizonTolerance = 0.02F; ///< radians below the horizon within which a stroke still reaches the sky

/// Makes a view's camera, lifting it if it is underground, and marks the ground under its eye in `held`.
PolarCamera placeCamera(const View& view, const HeightField& terrain, Mask& held, ViewReport& report)
{
    PolarCamera camera(view, terrain);
    if (!terrain.heights.covers(camera.eye)) {
        report.notes.emplace_back(
            phrase("has its camera outside the map, so only strokes that point at the map can be met"));
        return camera;
    }
    if (const float ground = sampleBilinear(terrain.heights, camera.eye); camera.altitude <= ground) {
        camera.altitude = ground + standingHeight;
        report.notes.emplace_back(phrase("has its camera under the ground, so it is lifted to stand 2 m above it"));
    }
    // An eye on the centre of a cell rests on that one alone.
    const auto below = [](float at) { return static_cast<int>(std::floor(at + 1e-3F)); };
    const auto above = [](float at) { return static_cast<int>(std::ceil(at - 1e-3F)) + 1; };
    const Rect feet =
        Rect{below(camera.eye.x), below(camera.eye.y), above(camera.eye.x), above(camera.eye.y)}.intersected(
            held.bounds());
    held.paste(Mask({feet.width(), feet.height()}, 1), feet.left, feet.top);
    return camera;
}

/// The view's usable strokes from front to back, with no distances yet.
std::vector<Crest> orderedCrests(const View& view, int index, const PolarCamera& camera, const Grid<float>& heights,
                                 ViewReport& report)
{
    std::vector<int> usable;
    std::vector<ColumnValues> slopes;
    for (int stroke = 0; stroke < std::ssize(view.strokes); ++stroke) {
        Profile profile = profileOf(view.strokes[stroke], view.lens, camera, heights);
        report.strokes.push_back({.notes = std::move(profile.notes)});
        if (profile.slopes.count() > 0) {
            usable.push_back(stroke);
            slopes.push_back(std::move(profile.slopes));
        }
    }
    std::vector<Crest> crests;
    for (const int stroke : orderStrokes(slopes, camera).frontToBack)
        crests.push_back({index, usable[stroke], slopes[stroke]});
    return crests;
}

bool isUnderSky(const ColumnValues& slopes, Backdrop backdrop, const Panorama& panorama, const PolarCamera& camera)
{
    if (backdrop != Backdrop::Automatic)
        return backdrop == Backdrop::Sky;
    const auto reachesSky = [&](int column) { return slopes[column] > panorama.horizon[column] - horizonTolerance; };
    int inSky = 0;
    double area = 0;
    double inTheWay = 0;
    for (int column = slopes.first; column < slopes.end(); ++column) {
        inSky += reachesSky(column) ? 1 : 0;
        for (int sample = 0; column % 8 == 0 && sample < panorama.heights.width(); ++sample)
            if (const float height = panorama.heights(sample, column - panorama.first); height != Panorama::offMap) {
                const float distance = panorama.distanceOf(sample);
                area += distance;
                inTheWay += height > camera.heightAt(slopes[column] + 2 * camera.pixel, distance) ? distance : 0;
            }
    }
    // Peaks can be lowered for a skyline, but to sink a plain or a plateau would dig a pit out to the edge of the map.
    return inTheWay <= mostLowered * area &&
           (2 * inSky > slopes.count() || (reachesSky(slopes.first) && reachesSky(slopes.end() - 1)));
}

Ridge ridgeOf(const ColumnValues& distances, const PolarCamera& camera)
{
    Ridge ridge{.distance = distances.mean() * camera.cellSize};
    for (int column = distances.first; column < distances.end(); ++column)
        ridge.cells.push_back(camera.cellAt(column, distances[column]));
    return ridge;
}

/// The cheapest few candidates at distinct distances, so that the strokes in front and behind have room to choose.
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

/// The only candidate of a stroke whose distance the artist has set: the feature nearest to that distance if the stroke
/// is to lie on a ridge, or else a free curve.
Candidate requestedCandidate(const SkylineStroke& stroke, const ColumnValues& slopes,
                             std::span<const Candidate> candidates, const PolarCamera& camera, Random random)
{
    const float distance = stroke.distance.value_or(0) / camera.cellSize;
    if (!stroke.onRidge || candidates.empty())
        return {-1, freeCurve(slopes, distance, camera, random)};
    return std::ranges::min(candidates, {},
                            [&](const Candidate& each) { return std::abs(each.distances.mean() - distance); });
}

/// A view's crests, and the ground that lies in their columns.
struct ViewPanorama {
    std::vector<Crest> crests;
    std::optional<Panorama> panorama; ///< none without crests
};

ViewPanorama viewPanoramaOf(std::vector<Crest> crests, const PolarCamera& camera, const Grid<float>& heights)
{
    const auto firstOf = [](const Crest& crest) { return crest.slopes.first; };
    const auto endOf = [](const Crest& crest) { return crest.slopes.end(); };
    if (crests.empty())
        return {};
    Panorama panorama(heights, camera, firstOf(std::ranges::min(crests, {}, firstOf)),
                      endOf(std::ranges::max(crests, {}, endOf)));
    return {std::move(crests), std::move(panorama)};
}

/// Appends each of a view's crests to `all`, with its candidates, and lists those in the report as alternatives.
void listCandidates(ViewPanorama seen, const View& view, const PolarCamera& camera, const PlacementTerrain& ground,
                    const FeatureGraph& ridges, Random random, std::vector<StrokeCandidates>& all, ViewReport& report)
{
    std::vector<Crest>& crests = seen.crests;
    const Panorama& panorama = *seen.panorama;
    const std::vector<ColumnValues> features = findFeatures(panorama, camera, ridges);
    const std::size_t start = all.size();
    all.resize(start + crests.size());
    parallelFor(static_cast<int>(crests.size()), [&](int index) {
        StrokeCandidates& options = all[start + index];
        Crest& crest = options.crest = std::move(crests[index]);
        const SkylineStroke& stroke = view.strokes[crest.stroke];
        crest.underSky = isUnderSky(crest.slopes, stroke.backdrop, panorama, camera);
        options.random = random.at(crest.slopes.first, crest.slopes.count());
        options.candidates = shortlist(priorityList(crest.slopes, crest.underSky, features, panorama, camera, ground));

        std::vector<Ridge>& alternatives = report.strokes[crest.stroke].alternatives;
        for (const Candidate& candidate : options.candidates)
            alternatives.push_back(ridgeOf(candidate.distances, camera));
        std::ranges::sort(alternatives, {}, &Ridge::distance);
        options.distanceIsFixed = stroke.distance.has_value();
        if (options.distanceIsFixed)
            options.candidates = {requestedCandidate(stroke, crest.slopes, options.candidates, camera, options.random)};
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
    const PolarCamera& camera = plan.cameras[crest.view];
    report.depth = static_cast<int>(std::ranges::count(plan.crests, crest.view, &Crest::view));
    report.crest = ridgeOf(crest.distances, camera);
    for (int column = crest.slopes.first; column < crest.slopes.end(); ++column)
        report.heights.push_back(crest.heightAt(column, camera));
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
        plan.cameras.push_back(placeCamera(views[view], terrain, plan.held, plan.reports[view]));

    Grid<float> toHeld = distanceTransform(anyInBlocks(plan.held, plan.factor)).distance;
    for (float& cells : toHeld)
        cells *= static_cast<float>(plan.factor);
    const PlacementTerrain ground{heights, toHeld, plan.factor};
    const int ridgeFactor = std::max(plan.factor, std::min(4, heights.size().shorter() / 64));
    FeatureGraph ridges;
    const auto findRidges = [&] {
        ridges = fromReduced(
            extractFeatures(reduce(heights, ridgeFactor), FeatureKind::Ridge, {}, {}, progress.quiet()), ridgeFactor);
    };

    std::vector<StrokeCandidates> all;
    for (int view = 0; view < std::ssize(views); ++view) {
        progress.report(0.9F * static_cast<float>(view) / static_cast<float>(views.size()));
        const PolarCamera& camera = plan.cameras[view];
        ViewPanorama seen;
        const auto look = [&] {
            seen =
                viewPanoramaOf(orderedCrests(views[view], view, camera, heights, plan.reports[view]), camera, heights);
        };
        // Finding the ridges is mostly serial, so the first view keeps the other cores busy meanwhile.
        if (view == 0)
            concurrently({findRidges, look});
        else
            look();
        if (seen.panorama)
            listCandidates(std::move(seen), views[view], camera, ground, ridges, Random(options.seed), all,
                           plan.reports[view]);
    }
    for (const Placement& placement : placeStrokes(all, plan.cameras, ground, progress))
        record(placement, plan);
    return plan;
}

} // namespace ridgeline::skyline
