#include "core/texture/guides.h"

#include "core/grid/resample.h"

namespace ridgeline::texture {
namespace {

constexpr int mostCells = 3'000'000; ///< the most cells in the finest level that is stored

/// The weighted mean of four guides, in fixed point: `weights` sum to 256.
Guide mixed(const std::array<const Guide*, 4>& corners, const std::array<std::uint16_t, 4>& weights)
{
    Guide result;
    for (std::size_t term = 0; term < result.terms.size(); ++term)
        result.terms[term] = static_cast<std::uint8_t>(
            static_cast<std::uint16_t>(corners[0]->terms[term] * weights[0] + corners[1]->terms[term] * weights[1] +
                                       corners[2]->terms[term] * weights[2] + corners[3]->terms[term] * weights[3] +
                                       128) >>
            8);
    return result;
}

Grid<Guide> halved(const Grid<Guide>& guides)
{
    return tabulate(reducedSize(guides.size(), 2), [&](int x, int y) {
        return mixed({&guides(2 * x, 2 * y), &guides.clamped(2 * x + 1, 2 * y), &guides.clamped(2 * x, 2 * y + 1),
                      &guides.clamped(2 * x + 1, 2 * y + 1)},
                     {64, 64, 64, 64});
    });
}

/// The two cells that a point lies between, and the second's weight in sixteenths.
struct LinearTap {
    int first = 0;
    int second = 0;
    int weight = 0;
};

std::vector<LinearTap> cellsUnder(int first, int end, double step, double period, int cells, bool wrap)
{
    std::vector<LinearTap> taps;
    for (int cell = first; cell < end; ++cell) {
        const double centre = (cell + 0.5) * step;
        const double at = std::clamp((wrap ? std::fmod(centre, period) : centre) - 0.5, 0.0, cells - 1.0);
        const auto below = static_cast<int>(at);
        taps.push_back({below, std::min(below + 1, cells - 1), static_cast<int>(std::lround(16 * (at - below)))});
    }
    return taps;
}

} // namespace

GuideMap::GuideMap(const Classes& classes, const Relief* relief)
{
    int factor = 1;
    while (classes.count() / (factor * factor) > mostCells)
        factor *= 2;
    const Size size = reducedSize(classes.size(), factor);
    extent_ = cellCentre(classes.width(), classes.height()) / static_cast<float>(factor);
    Grid<Guide> finest = tabulate(size, [&](int x, int y) {
        std::array<int, mostClasses + 1> counts{};
        for (int pixel = 0; pixel < factor * factor; ++pixel)
            ++counts[std::clamp<int>(classes.clamped(x * factor + pixel % factor, y * factor + pixel / factor), 0,
                                     mostClasses)];
        Guide guide;
        std::transform(counts.begin() + 1, counts.end(), guide.terms.begin(),
                       [&](int count) { return 255 * count / (factor * factor); });
        return guide;
    });
    for (int term = Guide::firstRelief; const auto field : {&Relief::height, &Relief::slope, &Relief::wetness}) {
        const Grid<float> values =
            relief == nullptr || (relief->*field).empty() ? Grid<float>() : resample(relief->*field, size);
        forEachRow(values.size(), [&](int y) {
            for (int x = 0; x < size.width; ++x)
                finest(x, y).terms[term] = toByte(255 * values(x, y));
        });
        ++term;
    }
    levels_.push_back(std::move(finest));
    while (levels_.back().size().longer() > 1)
        levels_.push_back(halved(levels_.back()));
}

Grid<Guide> GuideMap::sample(Size picture, int level, Rect cells, bool wrap) const
{
    const double across = std::ldexp(extent_.x, level) / picture.width;
    const double down = std::ldexp(extent_.y, level) / picture.height;
    const int own = std::clamp(static_cast<int>(std::lround(std::log2(std::min(across, down)))), 0,
                               static_cast<int>(levels_.size()) - 1);
    const Grid<Guide>& guides = levels_[own];
    const auto columns = cellsUnder(cells.left, cells.right, std::ldexp(across, -own), std::ldexp(extent_.x, -own),
                                    guides.width(), wrap);
    const auto rows =
        cellsUnder(cells.top, cells.bottom, std::ldexp(down, -own), std::ldexp(extent_.y, -own), guides.height(), wrap);
    return tabulate({cells.width(), cells.height()}, [&](int x, int y) {
        const auto [left, right, east] = columns[x];
        const auto [top, bottom, south] = rows[y];
        const auto weight = [](int a, int b) { return static_cast<std::uint16_t>(a * b); };
        return mixed(
            {&guides(left, top), &guides(right, top), &guides(left, bottom), &guides(right, bottom)},
            {weight(16 - east, 16 - south), weight(east, 16 - south), weight(16 - east, south), weight(east, south)});
    });
}

} // namespace ridgeline::texture
