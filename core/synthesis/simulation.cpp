#include "core/synthesis/simulation.h"

#include "core/analysis/drainage.h"
#include "core/grid/blur.h"
#include "core/grid/error.h"
#include "core/grid/noise.h"
#include "core/grid/resample.h"

#include <string>

namespace ridgeline {
namespace {

constexpr float cellSize = 30;  ///< metres
constexpr float margin = 0.14F; ///< the share of the side cropped from each edge, where the land falls away
constexpr int fineness = 2;     ///< working cells along one of the result's, so that the grid does not show

/// The rock and the climate. Lengths are in metres.
struct Geology {
    float riverSlope = 0; ///< the slope of a river that drains one square kilometre
    float concavity = 0;  ///< the power of the area by which rivers flatten
    float steepest = 0;   ///< the slope at which hillsides slide
    float crestArea = 0;  ///< square kilometres within which creep rounds the divides
    float unevenness = 0; ///< how much the rock's strength varies
    float creep = 0;      ///< the width that is smoothed at the end
    float plateau = 0;    ///< the height of a level surface that nothing rises above; 0 for none
    float stratum = 0;    ///< the thickness of a hard bed and a soft one together; 0 for none
    float trough = 0;     ///< the half width of the largest glacier; 0 for none
    float base = 0;
};

constexpr std::array geologies{
    Geology{.riverSlope = 0.3F,
            .concavity = 0.62F,
            .steepest = 0.85F,
            .unevenness = 0.36F,
            .creep = 7,
            .trough = 700,
            .base = 900},
    Geology{.riverSlope = 0.3F,
            .concavity = 0.8F,
            .steepest = 0.8F,
            .unevenness = 0.2F,
            .creep = 8,
            .plateau = 640,
            .stratum = 215,
            .base = 900},
    Geology{.riverSlope = 0.05F,
            .concavity = 0.7F,
            .steepest = 0.26F,
            .crestArea = 0.003F,
            .unevenness = 0.3F,
            .creep = 42,
            .base = 120},
};

/// Multi-octave noise for the rock's strength, with a standard deviation of about 1.
Grid<float> unevenRock(Size size, float cell, Random random)
{
    Grid<float> sum(size);
    for (const float width : {25.0F, 70.0F, 200.0F, 700.0F, 2500.0F})
        if (width > cell / 2)
            addTo(sum, smoothNoise(size, width / cell, random.at(static_cast<int>(width))), 0.5F);
    return sum;
}

/// The land at one resolution.
class Basin {
public:
    Basin(const Geology& geology, Grid<float> heights, float cell, Grid<float> rock)
        : geology_(geology), heights_(std::move(heights)), cell_(cell), rock_(std::move(rock))
    {
    }

    /// Routes the rivers, and moves the heights half way to their steady state. Rivers and heights depend on each
    /// other, and a full step would oscillate.
    void settle(Random random, const Progress& progress)
    {
        route(random, progress);
        Grid<float> balanced(heights_.size());
        for (const int cell : network_.order)
            if (const int below = network_.receivers[cell]; below != cell)
                balanced[cell] = balanced[below] + cell_ * network_.stepLength(cell) * slopeAt(cell, balanced[below]);
        heights_ = mapCells([](float before, float after) { return (before + after) / 2; }, heights_, balanced);
    }

    /// Ice widens each large valley to a parabola, and leaves sharp crests between them.
    void carveTroughs()
    {
        const float largest = 60; // square kilometres, beyond which a glacier grows no wider
        Grid<float> troughs(heights_.size(), 1e9F);
        for (int cell = 0; cell < heights_.count() && geology_.trough > 0; ++cell) {
            if (area_[cell] < 0.4F)
                continue;
            const float width = geology_.trough * std::pow(std::min(area_[cell] / largest, 1.0F), 0.22F);
            const Vec2 centre = heights_.positionOf(cell);
            const Rect reach = Rect{0, 0, 1, 1}
                                   .grown(static_cast<int>(2.2F * width / cell_))
                                   .movedBy(static_cast<int>(centre.x), static_cast<int>(centre.y))
                                   .intersected(heights_.bounds());
            for (int y = reach.top; y < reach.bottom; ++y)
                for (int x = reach.left; x < reach.right; ++x) {
                    const Vec2 offset = (cellCentre(x, y) - centre) * (cell_ / width);
                    troughs(x, y) = std::min(troughs(x, y), heights_[cell] + 0.42F * width * dot(offset, offset));
                }
        }
        heights_ =
            mapCells([](float ground, float ice) { return ground > ice ? std::lerp(ice, ground, 0.25F) : ground; },
                     heights_, troughs);
    }

    [[nodiscard]] const Grid<float>& heights() const { return heights_; }

private:
    void route(Random random, const Progress& progress)
    {
        // Without some roughness, rivers would run straight along the grid.
        const Grid<float> smooth = blur(heights_, 0.6F);
        const Grid<float> rough = tabulate(smooth.size(), [&](int x, int y) {
            const float rise =
                length({smooth.clamped(x + 1, y) - smooth(x, y), smooth.clamped(x, y + 1) - smooth(x, y)});
            return smooth(x, y) + 0.5F * rise * random.at(x, y).centred();
        });
        // Most of the edge is closed, so that the rivers grow long.
        Grid<FlowRole> roles(heights_.size(), FlowRole::Land);
        for (int y = 0; y < roles.height(); ++y)
            roles(0, y) = roles(roles.width() - 1, y) = FlowRole::Outlet;
        network_ = routeFlow(rough, roles, progress);
        area_ = mapCells([this](float cells) { return cells * square(cell_ / 1000); }, drainedArea(network_));
    }

    [[nodiscard]] float slopeAt(int cell, float height) const
    {
        const float area = area_[cell];
        const float strength = std::exp(geology_.unevenness * rock_[cell]);
        float slope = std::min(geology_.riverSlope * std::pow(area, -geology_.concavity), geology_.steepest) *
                      strength * area / (area + geology_.crestArea);
        if (geology_.stratum > 0) {
            const float bed = std::sin(2 * std::numbers::pi_v<float> * (height + 8 * rock_[cell]) / geology_.stratum);
            slope *= std::lerp(0.45F, 2.8F, smoothstep(-0.3F, 0.4F, bed));
        }
        if (geology_.plateau > 0)
            slope *= std::lerp(1.0F, 0.035F, smoothstep(0, 12, height - geology_.plateau));
        return slope;
    }

    const Geology& geology_;
    Grid<float> heights_;
    float cell_;
    Grid<float> rock_;
    FlowNetwork network_;
    Grid<float> area_; ///< square kilometres
};

Grid<float> meandered(const Grid<float>& heights, Random random)
{
    const Grid<Vec2> offsets = smoothOffsets(heights.size(), 3, random);
    return tabulate(heights.size(),
                    [&](int x, int y) { return sampleBilinear(heights, cellCentre(x, y) + offsets(x, y) * 1.2F); });
}

} // namespace

HeightField simulateLand(const SimulationOptions& options, const Progress& progress)
{
    if (options.side < smallestSimulation || options.side > largestSimulation)
        throw Error(phrase("a simulation's side must be from %1 to %2", smallestSimulation, largestSimulation));
    const Geology& geology = geologies[static_cast<int>(options.landform)];
    const Random random = Random(options.seed).at(static_cast<int>(options.landform));
    const int rim = static_cast<int>(margin * static_cast<float>(options.side));
    const Size full{fineness * (options.side + 2 * rim), fineness * (options.side + 2 * rim)};
    constexpr float finest = cellSize / fineness;
    const Grid<float> rock = unevenRock(full, finest, random.at(0));

    constexpr int coarsest = 32;
    Grid<float> heights = smoothNoise(reducedSize(full, coarsest), 2, random.at(1));
    for (int factor = coarsest; factor >= 1; factor /= 2) {
        if (factor < coarsest)
            heights = meandered(enlarge(heights, 2, reducedSize(full, factor)), random.at(2, factor));
        Basin basin(geology, std::move(heights), finest * static_cast<float>(factor), reduce(rock, factor));
        for (int round = 0; round < (factor > 2 ? 14 : 6); ++round)
            basin.settle(random.at(3, factor), progress);
        if (factor == 1)
            basin.carveTroughs();
        heights = basin.heights();
        progress.report(1 / static_cast<float>(factor * factor));
    }
    heights = reduce(blur(heights, geology.creep / finest), fineness);
    return {
        mapCells([&](float height) { return height + geology.base; }, heights.cropped(heights.bounds().grown(-rim))),
        cellSize};
}

} // namespace ridgeline
