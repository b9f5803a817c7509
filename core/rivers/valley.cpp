#include "core/rivers/valley.h"

#include "core/grid/distance.h"
#include "core/grid/gradient.h"
#include "core/grid/masks.h"
#include "core/grid/noise.h"
#include "core/grid/resample.h"
#include "core/grid/turn.h"
#include "core/rivers/hollows.h"

#include <queue>

namespace ridgeline::rivers {
namespace {

constexpr float unreached = 1e9F;
constexpr float gentlestWall = 0.08F; ///< rise over run, as are all slopes here
constexpr float steepestWall = 1.4F;
constexpr float floorSlope = 0.015F; ///< across the floor, which keeps the river on its line
constexpr float gorgeRadius = 21;    ///< cells. A cut that would be wider than this gets steeper walls instead

/// The slope of a terrain's hillsides at each altitude.
class SlopeProfile {
public:
    SlopeProfile(const Grid<float>& heights, const Grid<float>& slopes, float cellSize) : band_(0.75F * cellSize)
    {
        const Range range = rangeOf(heights);
        band_ *= std::exp2(std::max(std::ceil(std::log2((range.span() + 1e-6F) / (mostBands * band_))), 0.0F));
        first_ = std::floor(range.min / band_);
        // Each slope is weighted by its square, so that plains and plateaus do not count.
        std::vector<std::pair<double, double>> sums(mostBands + 2);
        std::pair<double, double> all{0, 1e-9};
        for (int cell = 0; cell < heights.count(); ++cell)
            for (auto* sum : {&sums[bandOf(heights[cell])], &all}) {
                sum->first += square(slopes[cell]) * slopes[cell];
                sum->second += square(slopes[cell]);
            }
        constexpr double prior = 0.004; // the weight of all altitudes, which serves where one has few cells
        for (const auto& [weighted, weight] : sums)
            slopes_.push_back(rounded((weighted + prior * all.first) / (weight + prior * all.second)));
        usual_ = rounded(all.first / all.second);
    }

    [[nodiscard]] float at(float height) const { return slopes_[bandOf(height)]; }
    [[nodiscard]] float usual() const { return usual_; }

private:
    static constexpr int mostBands = 64;

    /// Rounds to a third of an octave, so that most edits nearby leave the valley as it is.
    static float rounded(double slope)
    {
        return std::exp2(std::round(3 * std::log2(std::clamp(static_cast<float>(slope), gentlestWall, 3.0F))) / 3);
    }
    [[nodiscard]] int bandOf(float height) const
    {
        return static_cast<int>(std::clamp(height / band_ - first_, 0.0F, mostBands + 1.0F));
    }

    float band_;      ///< metres
    float first_ = 0; ///< the lowest band, counted from sea level
    float usual_ = 0;
    std::vector<float> slopes_;
};

/// Fast marching from the cells that are not `unreached`, in order of height. `riseOf(cell, height)` gives the rise
/// over one cell there. The front stops where it comes out of the ground.
template <class Rise>
Grid<float> marchedUp(Grid<float> walls, const Grid<float>& ground, Rise riseOf, const Progress& progress)
{
    using Entry = std::pair<float, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> front;
    for (int cell = 0; cell < walls.count(); ++cell)
        if (walls[cell] < ground[cell])
            front.emplace(walls[cell], cell);
    Grid<float> settled(walls.size(), unreached);
    const auto update = [&](int x, int y) {
        if (!walls.bounds().contains(x, y) || settled(x, y) < unreached)
            return;
        const auto [low, high] = std::minmax({std::min(settled.clamped(x - 1, y), settled.clamped(x + 1, y)),
                                              std::min(settled.clamped(x, y - 1), settled.clamped(x, y + 1))});
        const float rise = riseOf(walls.indexOf(x, y), low);
        const float height =
            high - low >= rise ? low + rise : (low + high + std::sqrt(2 * square(rise) - square(high - low))) / 2;
        if (height < std::min(walls(x, y), ground(x, y)))
            front.emplace(walls(x, y) = height, walls.indexOf(x, y));
    };
    while (!front.empty()) {
        const int cell = front.top().second;
        front.pop();
        if (settled[cell] < unreached)
            continue;
        if (cell % 4096 == 0)
            progress.checkCancelled();
        settled[cell] = walls[cell];
        for (const Step step : {Step{-1, 0}, {1, 0}, {0, -1}, {0, 1}})
            update(cell % walls.width() + step.x, cell / walls.width() + step.y);
    }
    return mapCells([](float wall, float height) { return std::min(wall, height); }, walls, ground);
}

/// The part of a terrain that one valley may change.
class ValleySite {
public:
    ValleySite(const HeightField& terrain, Rect area, Random random)
        : area_(area), cellSize_(static_cast<float>(terrain.cellSize)), random_(random),
          ground_(terrain.heights.cropped(area)),
          slopes_(tabulate(
              area.size(),
              [&](int x, int y) { return length(riseAt(terrain.heights, area.left + x, area.top + y)) / cellSize_; })),
          profile_(ground_, slopes_, cellSize_)
    {
    }

    /// The ground with the valley in it. `reach` is how far from its floor a cut may go, in cells.
    [[nodiscard]] Grid<float> carved(const Thalweg& thalweg, float reach, const Progress& progress) const
    {
        const Grid<float> floor = floorOf(thalweg);
        const DistanceField toFloor = distanceTransform(maskOf([](float height) { return height < unreached; }, floor));
        // The walls are made once without side streams, to find where those would run, and then again with them.
        Grid<float> catchments(area_.size());
        const auto riseOf = [&](int cell, float height) {
            const float overburden = ground_[cell] - floor[toFloor.nearest[cell]];
            const float gorge = std::min(overburden / (gorgeRadius * cellSize_), steepestWall);
            const float rock = std::exp(0.45F * noise(cell, 15) + 0.25F * noise(cell, 6) + 0.2F * noise(cell, 2.3F));
            const float hillside = profile_.at(height) * std::max(1.0F, gorge / profile_.usual()) * rock;
            const float stream = std::pow(1 + catchments[cell] / 16, -0.55F);
            // The walls keep the old ground's cliffs, and steepen towards the reach so that they come out by then.
            const float slope = std::max(1.25F * hillside * stream, 0.9F * slopes_[cell] + 0.2F * gentlestWall);
            return cellSize_ * slope / (smoothstep(reach, 0.6F * reach, toFloor.distance[cell]) + 1e-4F);
        };
        Grid<float> walls = marchedUp(floor, ground_, riseOf, progress);
        for (int cell = 0; cell < walls.count(); ++cell)
            if (toFloor.distance[cell] > 0 && walls[cell] < ground_[cell]) {
                // Broad bumps gather the runoff into a few side streams, where it would run straight down in many.
                const float rise = (walls[cell] - floor[toFloor.nearest[cell]]) / toFloor.distance[cell];
                walls[cell] +=
                    rise * (std::min(toFloor.distance[cell], 9.0F) * noise(cell, 11) + 1.5F * noise(cell, 4.1F));
            }
        const Mask outlets = maskOf([&](float away) { return away == 0 || away > reach; }, toFloor.distance);
        catchments = drainedArea(floodFrom(walls, outlets, progress).network);
        return marchedUp(floor, ground_, riseOf, progress);
    }

private:
    /// Noise whose bumps are this many cells wide. It is tied to the map, and not to the area.
    [[nodiscard]] float noise(int cell, float width) const
    {
        const Vec2 point = ground_.positionOf(cell) + cellCentre(area_.left, area_.top);
        return noiseAt(point / width, random_.at(static_cast<int>(10 * width)));
    }

    /// The height of the valley's floor, and `unreached` beyond it. It narrows in a gorge.
    [[nodiscard]] Grid<float> floorOf(const Thalweg& thalweg) const
    {
        Grid<float> floor(area_.size(), unreached);
        Grid<float> nearest(area_.size(), unreached);
        for (std::size_t index = 0; index < thalweg.line.size(); ++index) {
            const std::size_t next = std::min(index + 1, thalweg.line.size() - 1);
            const Vec2 from = thalweg.line[index] - cellCentre(area_.left, area_.top);
            const Vec2 to = thalweg.line[next] - cellCentre(area_.left, area_.top);
            const float depth = (sampleBilinear(ground_, from) - thalweg.beds[index]) / (profile_.usual() * cellSize_);
            const float widest = thalweg.floorRadius * (0.4F + 0.6F * smoothstep(14, 3, depth));
            const Rect near = cellAround(from).grown(static_cast<int>(1.5F * widest) + 3).intersected(floor.bounds());
            for (int y = near.top; y < near.bottom; ++y)
                for (int x = near.left; x < near.right; ++x) {
                    const float share = shareAlong(from, to, cellCentre(x, y));
                    const float away = length(cellCentre(x, y) - from - (to - from) * share);
                    if (away >= nearest(x, y) ||
                        away > std::max(widest * (1 + 0.5F * noise(floor.indexOf(x, y), 9)), 1.0F))
                        continue;
                    nearest(x, y) = away;
                    floor(x, y) = std::lerp(thalweg.beds[index], thalweg.beds[next], share) +
                                  floorSlope * cellSize_ * std::max(away - 0.7F, 0.0F);
                }
        }
        return floor;
    }

    Rect area_;
    float cellSize_;
    Random random_;
    Grid<float> ground_;
    Grid<float> slopes_;
    SlopeProfile profile_;
};

} // namespace

void carveValley(HeightField& terrain, const Thalweg& thalweg, const Leeway& leeway, Random random,
                 const Progress& progress)
{
    Grid<float>& heights = terrain.heights;
    Rect bounds;
    float deepest = 0;
    for (std::size_t index = 0; index < thalweg.line.size(); ++index) {
        bounds = bounds.united(cellAround(thalweg.line[index]));
        deepest = std::max(deepest, sampleBilinear(heights, thalweg.line[index]) - thalweg.beds[index]);
    }
    if (deepest <= 0)
        return;
    // The reach is a power of two, so that it stays the same through most edits.
    const float depthInCells = deepest / static_cast<float>(terrain.cellSize);
    const float wanted = std::max(std::min(16 * depthInCells + 6, 60.0F), 2 * depthInCells);
    const float reach = std::exp2(std::ceil(std::log2(wanted)));
    const auto margin =
        static_cast<int>(std::min(reach + 1.5F * thalweg.floorRadius + 2, static_cast<float>(heights.size().longer())));
    const Rect area = bounds.grown(margin).intersected(heights.bounds());
    const Grid<float> carved = ValleySite(terrain, area, random).carved(thalweg, reach, progress);
    for (int y = area.top; y < area.bottom; ++y)
        for (int x = area.left; x < area.right; ++x)
            heights(x, y) = std::min(heights(x, y), std::max(carved(x - area.left, y - area.top), leeway.lowest(x, y)));
}

} // namespace ridgeline::rivers
