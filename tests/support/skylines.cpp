#include "tests/support/skylines.h"

#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "tests/support/filters.h"

#include <limits>
#include <numbers>

namespace ridgeline::testing {
namespace {

constexpr float radiansPerDegree = std::numbers::pi_v<float> / 180;
constexpr float sky = std::numeric_limits<float>::infinity();
constexpr int searchPixels = 10;

Vec2 cellOf(Vec2 metres, const HeightField& terrain)
{
    const auto cell = static_cast<float>(terrain.cellSize);
    return {metres.x / cell - 0.5F, static_cast<float>(terrain.heights.height()) - 0.5F - metres.y / cell};
}

/// Metres along the ground to where the ray through a pixel meets the terrain.
float firstHit(const HeightField& terrain, const View& view, Vec2 pixel)
{
    const Lens& lens = view.lens;
    const float focal = static_cast<float>(lens.image.height) / 2 / std::tan(lens.fieldOfView * radiansPerDegree / 2);
    const float right = pixel.x - static_cast<float>(lens.image.width) / 2;
    const float up = static_cast<float>(lens.image.height) / 2 - pixel.y;
    const float pitch = lens.pitch * radiansPerDegree;
    const float heading = lens.heading * radiansPerDegree;
    const float ahead = focal * std::cos(pitch) - up * std::sin(pitch);
    const Vec2 level =
        Vec2{std::sin(heading), std::cos(heading)} * ahead + Vec2{std::cos(heading), -std::sin(heading)} * right;
    const float slope = (focal * std::sin(pitch) + up * std::cos(pitch)) / length(level);

    const Size size = terrain.heights.size();
    for (int quarter = 1; quarter < 4 * (size.width + size.height); ++quarter) {
        const auto metres = static_cast<float>(quarter * terrain.cellSize / 4);
        const Vec2 cell = cellOf(view.position + normalised(level) * metres, terrain);
        if (terrain.heights.covers(cell) && view.altitude + slope * metres <= sampleBilinear(terrain.heights, cell))
            return metres;
    }
    return sky;
}

float pixelsToSilhouette(const HeightField& terrain, const View& view, Vec2 pixel)
{
    float nearest = searchPixels;
    float above = firstHit(terrain, view, pixel - Vec2{0, searchPixels});
    for (int half = 1 - 2 * searchPixels; half <= 2 * searchPixels; ++half) {
        const float offset = static_cast<float>(half) / 2;
        const float hit = firstHit(terrain, view, pixel + Vec2{0, offset});
        if (above > 1.05 * hit + terrain.cellSize)
            nearest = std::min(nearest, std::abs(offset - 0.25F));
        above = hit;
    }
    return nearest;
}

void addErrors(const HeightField& terrain, const View& view, std::vector<Vec2> points, std::vector<float>& errors)
{
    constexpr int samples = 40;
    std::ranges::sort(points, {}, &Vec2::x);
    errors.resize(errors.size() + samples);
    parallelFor(samples, [&](int sample) {
        const float column =
            std::lerp(points.front().x, points.back().x, static_cast<float>(sample + 2) / (samples + 3));
        const auto next = std::ranges::upper_bound(points, column, {}, &Vec2::x);
        const Vec2 last = *(next - 1);
        errors[errors.size() - samples + sample] =
            pixelsToSilhouette(terrain, view, last + (*next - last) * ((column - last.x) / (next->x - last.x)));
    });
}

} // namespace

SkylineFigures skylineFigures(const HeightField& after, const HeightField& before, std::span<const View> views)
{
    SkylineFigures figures;
    const Grid<float> change = mapCells(std::minus<>(), after.heights, before.heights);
    std::vector<float> errors;
    for (const View& view : views) {
        for (const SkylineStroke& stroke : view.strokes)
            addErrors(after, view, stroke.points, errors);
        figures.movedUnderEye =
            std::max<double>(figures.movedUnderEye, std::abs(sampleBilinear(change, cellOf(view.position, after))));
    }
    std::ranges::sort(errors);
    figures.medianPixels = errors.empty() ? 0 : errors[errors.size() / 2];
    figures.withinTwoPixels = errors.empty()
                                  ? 1
                                  : static_cast<double>(std::ranges::upper_bound(errors, 2.0F) - errors.begin()) /
                                        static_cast<double>(errors.size());

    for (int y = 1; y + 1 < change.height(); ++y)
        for (int x = 1; x + 1 < change.width(); ++x)
            figures.steepestAdded =
                std::max(figures.steepestAdded,
                         length({change(x + 1, y) - change(x - 1, y), change(x, y + 1) - change(x, y - 1)}) /
                             (2 * after.cellSize));
    const auto finest = [](const HeightField& terrain) {
        return mapCells(std::minus<>(), terrain.heights, smoothed(terrain.heights, 1));
    };
    if (rangeOf(before.heights).span() > 0) {
        const Grid<float> now = finest(after);
        const Grid<float> then = finest(before);
        figures.detailKept = meanProduct(now, then) / std::sqrt(meanProduct(now, now) * meanProduct(then, then));
    }
    return figures;
}

float skylineRow(const HeightField& terrain, const View& view, float column)
{
    Limits rows{-2000, 3000};
    while (rows.most - rows.least > 0.1F) {
        const float middle = (rows.least + rows.most) / 2;
        (firstHit(terrain, view, {column, middle}) == sky ? rows.least : rows.most) = middle;
    }
    return rows.least;
}

SkylineStroke hump(Vec2 from, Vec2 to, float rise)
{
    SkylineStroke stroke;
    for (int point = 0; point <= 40; ++point) {
        const float share = static_cast<float>(point) / 40;
        stroke.points.push_back(from + (to - from) * share -
                                Vec2{0, rise * std::sin(std::numbers::pi_v<float> * share)});
    }
    return stroke;
}

} // namespace ridgeline::testing
