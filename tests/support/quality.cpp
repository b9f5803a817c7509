#include "tests/support/quality.h"

#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "tests/support/filters.h"

#include <array>
#include <numbers>
#include <numeric>
#include <queue>

namespace ridgeline::testing {
namespace {

constexpr std::array<std::array<int, 2>, 8> directions{
    {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};

Grid<float> operator-(const Grid<float>& a, const Grid<float>& b)
{
    return mapCells(std::minus(), a, b);
}

double covariance(const Grid<float>& a, const Grid<float>& b)
{
    const double meanA = std::accumulate(a.begin(), a.end(), 0.0) / a.count();
    const double meanB = std::accumulate(b.begin(), b.end(), 0.0) / b.count();
    double sum = 0;
    for (int cell = 0; cell < a.count(); ++cell)
        sum += (a[cell] - meanA) * (b[cell] - meanB);
    return sum / a.count();
}

class Percentiles {
public:
    explicit Percentiles(const Grid<float>& grid) : sorted_(grid.begin(), grid.end())
    {
        std::sort(sorted_.begin(), sorted_.end());
    }

    [[nodiscard]] float at(double percent) const
    {
        return sorted_[std::lround(percent / 100 * static_cast<double>(sorted_.size() - 1))];
    }

private:
    std::vector<float> sorted_;
};

Grid<float> slopesOf(const HeightField& terrain)
{
    const Grid<float>& h = terrain.heights;
    return tabulate(h.size(), [&](int x, int y) {
        const float across = (h.clamped(x + 1, y) - h.clamped(x - 1, y)) / (x == 0 || x == h.width() - 1 ? 1.0F : 2.0F);
        const float down = (h.clamped(x, y + 1) - h.clamped(x, y - 1)) / (y == 0 || y == h.height() - 1 ? 1.0F : 2.0F);
        return length({across, down}) / static_cast<float>(terrain.cellSize);
    });
}

/// The sketch over a grid of this size, corner cell on corner cell.
Grid<float> stretched(const Sketch& sketch, Size size)
{
    const Grid<float> paint = mapCells([](float value) { return value; }, sketch);
    const Vec2 step{static_cast<float>(sketch.width() - 1) / static_cast<float>(size.width - 1),
                    static_cast<float>(sketch.height() - 1) / static_cast<float>(size.height - 1)};
    return tabulate(size, [&](int x, int y) { return sampleBilinear(paint, {x * step.x, y * step.y}); });
}

constexpr int flank = 48; ///< cells from a stroke to the end of its profile

/// For each cell along the middle of the strokes of one sign, how far the crest stands above its higher flank.
std::vector<float> crestHeights(const Grid<float>& heights, const Grid<float>& paint, float sign)
{
    constexpr float faintestStroke = 32;
    constexpr int slack = 12; // cells that a crest may stray
    const Mask strokes = mapCells([&](float value) -> std::uint8_t { return sign * value > faintestStroke; }, paint);
    const Grid<float> soft = smoothed(mapCells([](float marked) { return marked; }, strokes), 8);
    const Grid<float> xx = convolve(soft, gaussian(2, 2), gaussian(2));
    const Grid<float> yy = convolve(soft, gaussian(2), gaussian(2, 2));
    const Grid<float> xy = convolve(soft, gaussian(2, 1), gaussian(2, 1));
    const Mask middle = skeleton(strokes);

    std::vector<float> crests;
    for (int cell = 0; cell < middle.count(); ++cell) {
        if (!middle[cell])
            continue;
        // The softened stroke bends least along itself.
        const float angle = std::atan2(2 * xy[cell], xx[cell] - yy[cell]) / 2;
        const Vec2 across = perpendicular({std::cos(angle), std::sin(angle)});
        const auto profile = [&](int offset) {
            return sign * sampleBilinear(heights, middle.positionOf(cell) + across * static_cast<float>(offset));
        };
        float crest = profile(0);
        for (int offset = 1; offset <= slack; ++offset)
            crest = std::max({crest, profile(offset), profile(-offset)});
        float left = 0;
        float right = 0;
        for (int offset = flank / 2 + 1; offset <= flank; ++offset) {
            left += profile(-offset);
            right += profile(offset);
        }
        crests.push_back(crest - std::max(left, right) * 2 / flank);
    }
    return crests;
}

std::array<double, 5> octaveRoughness(const HeightField& terrain)
{
    std::array<double, 5> roughness{};
    Grid<float> finer = terrain.heights;
    for (int octave = 0; octave < 5; ++octave) {
        Grid<float> coarser = smoothed(terrain.heights, 1 << octave);
        roughness[octave] = meanMagnitude(finer - coarser) / terrain.cellSize;
        finer = std::move(coarser);
    }
    return roughness;
}

/// The shares of the geomorphons (Jasiewicz and Stepinski 2013), by how many of 8 directions look up and how many down.
std::array<double, 81> landformShares(const HeightField& terrain)
{
    constexpr int reach = 12;                        // cells
    constexpr double level = std::numbers::pi / 180; // the tilt below which ground counts as flat
    const Grid<float>& heights = terrain.heights;
    const auto classOf = [&](int column, int row) {
        const int x = reach + 2 * column;
        const int y = reach + 2 * row;
        int landform = 0;
        for (const auto& [dx, dy] : directions) {
            const double step = std::sqrt(dx * dx + dy * dy);
            double highest = -HUGE_VAL;
            double lowest = HUGE_VAL;
            for (int k = 1; k * step <= reach; ++k) {
                const double slope = (heights(x + k * dx, y + k * dy) - heights(x, y)) / (k * step * terrain.cellSize);
                highest = std::max(highest, slope);
                lowest = std::min(lowest, slope);
            }
            const double tilt = std::atan(highest) + std::atan(lowest);
            landform += tilt > level ? 9 : tilt < -level ? 1 : 0;
        }
        return landform;
    };
    const Grid<int> classes =
        tabulate(reducedSize({heights.width() - 2 * reach, heights.height() - 2 * reach}, 2), classOf);
    std::array<double, 81> shares{};
    for (const int landform : classes)
        shares[landform] += 1.0 / classes.count();
    return shares;
}

/// The 99.8th percentile of curvature, measured against the slope nearby.
double sharpestCreases(const HeightField& terrain)
{
    const Grid<float>& h = terrain.heights;
    const Rect inner = h.bounds().grown(-2);
    const Kernel box(15, 1.0F / 15);
    const Grid<float> nearby = convolve(slopesOf(terrain), box, box).cropped(inner);
    const float usual = Percentiles(nearby).at(50);
    const Grid<float> curvature = tabulate(h.size(), [&](int x, int y) {
        return h.clamped(x - 1, y) + h.clamped(x + 1, y) + h.clamped(x, y - 1) + h.clamped(x, y + 1) - 4 * h(x, y);
    });
    const auto sharpness = [&](float bend, float slope) { return std::abs(bend) / (slope + usual + 1e-9F); };
    return Percentiles(mapCells(sharpness, curvature.cropped(inner), nearby)).at(99.8) / terrain.cellSize;
}

/// The way by which a sea that rises from the edge of the map first reaches each cell.
struct Flood {
    Grid<int> reachedFrom; ///< the cell itself, on the edge
    std::vector<int> order;
};

Flood floodFromTheEdge(const Grid<float>& heights)
{
    Flood flood{Grid<int>(heights.size(), -1)};
    using Shore = std::pair<float, int>;
    std::priority_queue<Shore, std::vector<Shore>, std::greater<>> shore;
    const auto reach = [&](int x, int y, int from) {
        if (!heights.bounds().contains(x, y) || flood.reachedFrom(x, y) >= 0)
            return;
        flood.reachedFrom(x, y) = from;
        shore.emplace(heights(x, y), heights.indexOf(x, y));
    };
    for (int y = 0; y < heights.height(); ++y)
        for (int x = 0; x < heights.width(); ++x)
            if (!heights.bounds().grown(-1).contains(x, y))
                reach(x, y, heights.indexOf(x, y));
    while (!shore.empty()) {
        const int cell = flood.order.emplace_back(shore.top().second);
        shore.pop();
        for (const auto& [dx, dy] : directions)
            reach(cell % heights.width() + dx, cell / heights.width() + dy, cell);
    }
    return flood;
}

} // namespace

double strokesHeld(const HeightField& terrain, const HeightField& example, const Sketch& sketch)
{
    const Grid<float> localRelief = example.heights - smoothed(example.heights, flank / 3.0);
    const double leastHeight = std::sqrt(covariance(localRelief, localRelief)) / 2;
    const Grid<float> paint = stretched(sketch, terrain.heights.size());
    double held = 0;
    int total = 0;
    for (const float sign : {1.0F, -1.0F})
        for (const float height : crestHeights(terrain.heights, paint, sign)) {
            held += height > leastHeight;
            ++total;
        }
    return held / total;
}

double legibility(const HeightField& terrain, const Sketch& sketch)
{
    const auto largeForms = [](const Grid<float>& grid) { return smoothed(grid, 12) - smoothed(grid, 96); };
    const Grid<float> made = largeForms(terrain.heights);
    const Grid<float> drawn = largeForms(stretched(sketch, made.size()));
    return covariance(made, drawn) / std::sqrt(covariance(made, made) * covariance(drawn, drawn));
}

double slopeDistance(const HeightField& terrain, const HeightField& example)
{
    const Percentiles made(slopesOf(terrain));
    const Percentiles wanted(slopesOf(example));
    double gap = 0;
    double total = 0;
    for (int percent = 1; percent < 100; ++percent) {
        gap += std::abs(made.at(percent) - wanted.at(percent));
        total += wanted.at(percent);
    }
    return gap / total;
}

double roughnessBalance(const HeightField& terrain, const HeightField& example)
{
    std::array ratios = octaveRoughness(terrain);
    std::ranges::transform(ratios, octaveRoughness(example), ratios.begin(), std::divides());
    return std::ranges::min(ratios) / std::ranges::max(ratios);
}

double landformDistance(const HeightField& terrain, const HeightField& example)
{
    const std::array made = landformShares(terrain);
    const std::array wanted = landformShares(example);
    const auto surplus = [](double a, double b) { return std::max(a - b, 0.0); };
    return std::inner_product(made.begin(), made.end(), wanted.begin(), 0.0, std::plus(), surplus);
}

double creaseRatio(const HeightField& terrain, const HeightField& example)
{
    return sharpestCreases(terrain) / sharpestCreases(example);
}

RiverFigures riverFigures(const HeightField& terrain)
{
    constexpr int riverArea = 1500; // cells that must drain through a river
    constexpr int reach = 12;       // cells of river over which its fall is read
    const Grid<float> soft = smoothed(terrain.heights, 2);
    const Flood flood = floodFromTheEdge(soft);
    std::vector<int> area(soft.count(), 1);
    for (auto cell = flood.order.rbegin(); cell != flood.order.rend(); ++cell)
        if (flood.reachedFrom[*cell] != *cell)
            area[flood.reachedFrom[*cell]] += area[*cell];

    const double usualFall = reach * terrain.cellSize * meanMagnitude(slopesOf(terrain));
    RiverFigures figures;
    int rivers = 0;
    for (int cell = 0; cell < soft.count(); ++cell) {
        int below = cell;
        for (int step = 0; step < reach && area[cell] >= riverArea; ++step)
            below = flood.reachedFrom[below];
        if (area[cell] < riverArea || flood.reachedFrom[below] == below)
            continue;
        const double fall = (soft[cell] - soft[below]) / usualFall;
        figures.uphill += fall < -0.01;
        figures.climb += 1000 * std::max(-fall, 0.0);
        ++rivers;
    }
    const Rect inner = soft.bounds().grown(-4);
    for (int y = inner.top; y < inner.bottom; ++y)
        for (int x = inner.left; x < inner.right; ++x) {
            bool lowest = true;
            for (int near = 0; near < 25 && lowest; ++near)
                lowest = soft(x, y) <= soft(x + near % 5 - 2, y + near / 5 - 2);
            figures.hollows += lowest;
        }
    return {figures.uphill / rivers, figures.climb / rivers, 1e4 * figures.hollows / (inner.width() * inner.height())};
}

double floodedShare(const HeightField& terrain)
{
    const Grid<float>& heights = terrain.heights;
    const Flood flood = floodFromTheEdge(heights);
    const float leastDepth = 0.005F * rangeOf(heights).span();
    Grid<float> water = heights;
    double flooded = 0;
    for (const int cell : flood.order) {
        water[cell] = std::max(water[cell], water[flood.reachedFrom[cell]]);
        flooded += water[cell] - heights[cell] > leastDepth;
    }
    return flooded / heights.count();
}

} // namespace ridgeline::testing
