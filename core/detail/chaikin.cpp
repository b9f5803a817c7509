#include "core/detail/chaikin.h"

#include "core/grid/parallel.h"
#include "core/grid/resample.h"

#include <array>

// The filters are applied in two steps that are each easy to undo. A coarse cell has a near end and a far end, whose
// mean is its control point and whose half difference is its detail. The two fine samples between neighbouring cells
// lie a quarter and three quarters of the way from the far end of one to the near end of the next.
namespace ridgeline::detail {
namespace {

struct Halves {
    float coarse = 0;
    float detail = 0;
};

/// The control point and the detail of coarse cell `at`, on a line with `count` coarse cells.
template <class Samples>
Halves split(const Samples& fine, int at, int count)
{
    const float first = fine(2 * at);
    const float second = fine(2 * at + 1);
    const float near = at > 0 ? (3 * first - fine(2 * at - 1)) / 2 : (first + second) / 2;
    const float far = at + 1 < count ? (3 * second - fine(2 * at + 2)) / 2 : (first + second) / 2;
    return count == 1 ? Halves{(first + second) / 2, (second - first) / 2} : Halves{(near + far) / 2, (far - near) / 2};
}

/// A fine sample as a sum of two cells' control points and details.
struct Stencil {
    int own = 0;
    int other = 0;
    float ownCoarse = 0;
    float otherCoarse = 0;
    float ownDetail = 0;
    float otherDetail = 0;
};

Stencil stencilOf(int sample, int count)
{
    const int own = sample / 2;
    const int side = sample % 2 == 0 ? -1 : 1;
    const auto sign = static_cast<float>(side);
    if (count == 1)
        return {0, 0, 1, 0, sign, 0};
    if (own + side < 0 || own + side >= count)
        return {own, own - side, 1.25F, -0.25F, 2.75F * sign, -0.25F * sign};
    return {own, own + side, 0.75F, 0.25F, 0.75F * sign, -0.25F * sign};
}

Grid<float> refineRows(const Grid<float>& coarse, const Grid<float>& details, int width)
{
    std::vector<Stencil> stencils(width);
    for (int x = 0; x < width; ++x)
        stencils[x] = stencilOf(x, coarse.width());
    return tabulate({width, coarse.height()}, [&](int x, int y) {
        const Stencil& at = stencils[x];
        const float smooth = at.ownCoarse * coarse(at.own, y) + at.otherCoarse * coarse(at.other, y);
        return details.empty() ? smooth
                               : smooth + at.ownDetail * details(at.own, y) + at.otherDetail * details(at.other, y);
    });
}

Grid<float> refineColumns(const Grid<float>& coarse, const Grid<float>& details, int height)
{
    Grid<float> fine({coarse.width(), height});
    forEachRow(fine.size(), [&](int y) {
        const Stencil at = stencilOf(y, coarse.height());
        float* row = fine.row(y);
        const auto add = [&](const Grid<float>& from, float own, float other) {
            const float* first = from.row(at.own);
            const float* second = from.row(at.other);
            for (int x = 0; x < from.width(); ++x)
                row[x] += own * first[x] + other * second[x];
        };
        add(coarse, at.ownCoarse, at.otherCoarse);
        if (!details.empty())
            add(details, at.ownDetail, at.otherDetail);
    });
    return fine;
}

/// Adds the subdivision of `coarse` to `fine`. All levels of the vertical subdivision are applied at once, since
/// allocating a grid for each costs more than the arithmetic. A fine row depends on three coarse rows, whose weights
/// come from subdividing three impulse trains, each of which is 1 on every third row.
void addSubdivided(Grid<float>& fine, Grid<float> coarse, int levels)
{
    Grid<float> weights = tabulate({3, coarse.height()}, [](int comb, int y) { return y % 3 == comb ? 1.0F : 0; });
    for (int level = 0; level < levels; ++level) {
        coarse = refineRows(coarse, {}, 2 * coarse.width());
        weights = refineColumns(weights, {}, 2 * weights.height());
    }
    forEachRow(fine.size(), [&](int y) {
        const int own = y >> levels;
        const float* above = coarse.row(std::max(own - 1, 0));
        const float* middle = coarse.row(own);
        const float* below = coarse.row(std::min(own + 1, coarse.height() - 1));
        const float fromAbove = weights((own + 2) % 3, y);
        const float fromBelow = weights((own + 1) % 3, y);
        float* row = fine.row(y);
        for (int x = 0; x < fine.width(); ++x)
            row[x] += middle[x] + fromAbove * (above[x] - middle[x]) + fromBelow * (below[x] - middle[x]);
    });
}

/// The control points whose subdivision has these block means. Subdividing and averaging again is the filter (a, 1 -
/// 2a, a). The taps of its inverse fall fourfold with each cell, and are cut off after four, so that a change stays
/// local. Each line is extended by point reflection about its ends.
Grid<float> controlPoints(const Grid<float>& means, int levels)
{
    const float a = (1 - 1 / square(static_cast<float>(1 << levels))) / 6;
    const float root = std::sqrt(1 - 4 * a);
    const float ratio = (root - 1 + 2 * a) / (2 * a);
    const std::array taps{ratio / root, square(ratio) / root, square(ratio) * ratio / root,
                          square(square(ratio)) / root};
    const auto sharpened = [&](int at, int count, const auto& line) {
        const auto beyond = [&](int cell) {
            const int end = std::clamp(cell, 0, count - 1);
            return end == cell ? line(cell) : 2 * line(end) - line(std::clamp(2 * end - cell, 0, count - 1));
        };
        const float middle = line(at);
        float change = 0;
        for (int away = 1; away <= 4; ++away)
            change += taps[away - 1] * (beyond(at - away) + beyond(at + away) - 2 * middle);
        return middle + change;
    };
    const Grid<float> across = tabulate(means.size(), [&](int x, int y) {
        return sharpened(x, means.width(), [&](int column) { return means(column, y); });
    });
    return tabulate(means.size(), [&](int x, int y) {
        return sharpened(y, means.height(), [&](int row) { return across(x, row); });
    });
}

} // namespace

Split analyse(const Grid<float>& fine)
{
    const Size half = reducedSize(fine.size(), 2);
    const Grid<Halves> columns = tabulate({2 * half.width, half.height}, [&](int x, int y) {
        return split([&](int row) { return fine.clamped(x, row); }, y, half.height);
    });
    const Grid<Halves> rows = tabulate(half, [&](int x, int y) {
        return split([&](int column) { return columns(column, y).coarse; }, x, half.width);
    });
    const auto detail = [](Halves halves) { return halves.detail; };
    return {mapCells([](Halves halves) { return halves.coarse; }, rows), mapCells(detail, rows),
            mapCells(detail, columns), fine.size()};
}

Grid<float> reconstruct(const Split& split)
{
    Grid<float> fine = refineColumns(refineRows(split.coarse, split.rowDetails, 2 * split.coarse.width()),
                                     split.columnDetails, split.size.height);
    return fine.size() == split.size ? std::move(fine) : fine.cropped({0, 0, split.size.width, split.size.height});
}

Grid<float> subdivide(const Grid<float>& coarse, int levels)
{
    Grid<float> fine({coarse.width() << levels, coarse.height() << levels});
    addSubdivided(fine, coarse, levels);
    return fine;
}

void imposeMeans(Grid<float>& fine, Grid<float> means, int levels)
{
    addTo(means, reduce(fine, 1 << levels), -1);
    addSubdivided(fine, controlPoints(means, levels), levels);
}

Grid<float> detailOf(const Grid<float>& fine, int levels)
{
    const int factor = 1 << levels;
    const Size blocks = reducedSize(fine.size(), factor);
    std::vector<Split> splits{analyse(fine.cropped({0, 0, blocks.width * factor, blocks.height * factor}))};
    while (std::ssize(splits) < levels)
        splits.push_back(analyse(splits.back().coarse));
    Grid<float> detail(blocks);
    for (; !splits.empty(); splits.pop_back()) {
        splits.back().coarse = std::move(detail);
        detail = reconstruct(splits.back());
    }
    imposeMeans(detail, Grid<float>(blocks), levels);
    return detail.size() == fine.size() ? std::move(detail) : detail.cropped(fine.bounds());
}

} // namespace ridgeline::detail
