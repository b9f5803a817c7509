#include "core/rivers/drawn_river.h"

#include "core/grid/noise.h"
#include "core/grid/phrase.h"
#include "core/grid/resample.h"
#include "core/rivers/drawn_line.h"
#include "core/rivers/hollows.h"
#include "core/rivers/scale.h"
#include "core/rivers/valley.h"
#include "core/rivers/way_out.h"

namespace ridgeline::rivers {
namespace {

constexpr float widestRiver = 0.04F; ///< as a share of the map's longer side

/// Works out the bed of a drawn river, and shapes the land for it.
class RiverCarver {
public:
    RiverCarver(HeightField& terrain, const Mask& water, const Leeway& leeway, float width, Random random)
        : terrain_(terrain), heights_(terrain.heights), water_(water), leeway_(leeway), random_(random),
          cellSize_(static_cast<float>(terrain.cellSize)),
          floorRadius_(std::clamp(2 * width / cellSize_, 2.0F,
                                  std::max(0.04F * static_cast<float>(heights_.size().longer()), 2.0F)))
    {
    }

    /// Cuts the valley of a run, which it turns to point downstream and carries on until the water can run on by
    /// itself.
    Thalweg carve(Polyline line, const Progress& progress)
    {
        line = wound(line);
        if (Polyline reversed(line.rbegin(), line.rend()); costOf(reversed) < costOf(line))
            line = std::move(reversed);
        std::vector<float> beds = bedsAlong(line);
        if (!isWet(line.back()) && !cellAround(line.back()).intersected(heights_.bounds().grown(-1)).empty())
            carryOn(line, beds, progress);
        Thalweg thalweg{std::move(line), beds, floorRadius_};
        if (!water_.empty())
            keepAboveMouth(thalweg.line, thalweg.beds);
        embank(thalweg, beds);
        carveValley(terrain_, thalweg, leeway_, random_, progress);
        return thalweg;
    }

private:
    /// Raises a flood plain with banks wherever the bed had to be lifted out of the ground from `unlifted`.
    void embank(const Thalweg& thalweg, std::span<const float> unlifted)
    {
        const float bank = 0.03F * cellSize_ * floorRadius_;
        for (std::size_t index = 0; index < thalweg.line.size(); ++index) {
            const float top = thalweg.beds[index] + bank;
            if (thalweg.beds[index] == unlifted[index] ||
                lowestBeside(thalweg.line, static_cast<int>(index)) >= thalweg.beds[index])
                continue;
            const Rect near = cellAround(thalweg.line[index])
                                  .grown(static_cast<int>(2 * floorRadius_) + 12)
                                  .intersected(heights_.bounds());
            for (int y = near.top; y < near.bottom; ++y)
                for (int x = near.left; x < near.right; ++x) {
                    const float beyond =
                        std::max(length(cellCentre(x, y) - thalweg.line[index]) - 1.6F * floorRadius_, 0.0F);
                    const float height = top - cellSize_ * beyond * (0.03F + 0.03F * beyond);
                    heights_(x, y) = std::max(heights_(x, y), std::min(height, leeway_.highest(x, y)));
                }
        }
    }

    /// Cells from the line to just beyond the widest part of the floor.
    [[nodiscard]] float bankRadius() const { return 1.5F * floorRadius_ + 2; }
    [[nodiscard]] bool isWet(Vec2 point) const { return !water_.empty() && water_.nearest(point); }

    /// A line that swings a little from side to side, since no valley is as smooth as a stroke. Its ends stay, and it
    /// keeps out of water.
    [[nodiscard]] Polyline wound(const Polyline& line) const
    {
        const float amplitude = std::min(0.008F * static_cast<float>(heights_.size().longer()), 4.0F);
        Polyline result = line;
        for (int index = 0; index < std::ssize(line); ++index) {
            const auto toEnd = static_cast<float>(std::min<std::ptrdiff_t>(index, std::ssize(line) - 1 - index));
            const float swing = 0.8F * noiseAt(line[index] / (3.5F * amplitude + 3), random_.at(1)) +
                                0.4F * noiseAt(line[index] / (1.2F * amplitude + 2), random_.at(2));
            const Vec2 moved =
                line[index] + perpendicular(tangentAt(line, index, 6)) * (amplitude * swing * smoothstep(0, 10, toEnd));
            if (heights_.covers(moved) && !isWet(moved) && toEnd > 0)
                result[index] = moved;
        }
        return smoothed(std::move(result), 2);
    }

    /// The lowest ground across a line at one of its points, out to beyond the valley's floor.
    [[nodiscard]] float lowestBeside(const Polyline& line, int index) const
    {
        const Vec2 across = perpendicular(tangentAt(line, index, 3)) * bankRadius();
        float lowest = sampleBilinear(heights_, line[index]);
        for (const float share : {-1.0F, -0.5F, 0.5F, 1.0F})
            lowest = std::min(lowest, sampleBilinear(heights_, line[index] + across * share));
        return lowest;
    }

    /// A bed that falls all the way, and lies under the ground to either side, so that no water spills off the line.
    [[nodiscard]] std::vector<float> bedsAlong(const Polyline& line) const
    {
        const float incision = 0.04F * cellSize_ * floorRadius_;
        std::vector<float> beds(line.size());
        // A river leaves a lake at its level. A spring lies under the ground behind it too, or its water would run
        // back.
        const bool leavesLake = isWet(line.front());
        const Vec2 behind = line.front() - tangentAt(line, 0, 3) * bankRadius();
        float bed = leavesLake ? heights_.nearest(line.front()) : sampleBilinear(heights_, behind) - incision;
        for (int index = 0; index < std::ssize(line); ++index) {
            const float start = leavesLake ? smoothstep(0, 2 * floorRadius_ + 2, static_cast<float>(index)) : 1;
            beds[index] = bed =
                std::min(bed - leastFall * cellSize_, std::lerp(bed, lowestBeside(line, index) - incision, start));
        }
        // The river wears back the lip of each drop, which turns a staircase into a slope with rapids.
        const int reach = 3 + static_cast<int>(line.size()) / 16;
        std::vector<double> sums{0};
        for (const float stair : beds)
            sums.push_back(sums.back() + stair);
        for (int index = 0; index < std::ssize(line); ++index) {
            const int radius = std::min({reach, index, static_cast<int>(line.size()) - 1 - index});
            const double sum = sums[index + radius + 1] - sums[index - radius];
            beds[index] =
                std::min({beds[index], static_cast<float>(sum / (2 * radius + 1)), beds[std::max(index - 1, 0)]});
        }
        return beds;
    }

    /// About the earth to move for a river that runs along a line as it points. Running into water that is lower than
    /// all of the line costs nothing, and an embankment costs far more than a cut.
    [[nodiscard]] double costOf(const Polyline& line) const
    {
        constexpr float fillCost = 50;
        std::vector<float> beds = bedsAlong(line);
        if (isWet(line.back())) {
            if (heights_.nearest(line.back()) <= lowestOn(line))
                return 0;
            keepAboveMouth(line, beds);
        }
        double cost = 0;
        for (std::size_t index = 0; index < line.size(); ++index) {
            const float cut = sampleBilinear(heights_, line[index]) - beds[index];
            cost += square(cut) * (cut < 0 ? fillCost : 1);
        }
        return cost;
    }

    [[nodiscard]] float lowestOn(const Polyline& line) const
    {
        return heights_.nearest(std::ranges::min(line, {}, [this](Vec2 point) { return heights_.nearest(point); }));
    }

    /// Extends a river that ends on land by its cheapest way out, which must not lead back along the river.
    void carryOn(Polyline& line, std::vector<float>& beds, const Progress& progress) const
    {
        const float level = beds.back();
        const float lowest = lowestOn(line);
        const Grid<float> levels = floodFrom(heights_, water_, progress).levels;
        const int clearance = static_cast<int>(bankRadius()) + 1;
        Mask taken(heights_.size());
        for (const Vec2 point : line)
            if (const int radius = std::min(clearance, static_cast<int>(length(point - line.back()) / 1.5F) - 1);
                radius >= 0) {
                const Rect near = cellAround(point).grown(radius).intersected(taken.bounds());
                taken.paste(Mask(near.size(), 1), near.left, near.top);
            }
        const auto isExit = [&](int cell) {
            return levels[cell] < level || (!water_.empty() && water_[cell] && heights_[cell] <= lowest);
        };
        const auto turnsBack = [&, ahead = tangentAt(line, static_cast<int>(line.size()) - 1, 4)](int cell) {
            const Vec2 offset = heights_.positionOf(cell) - line.back();
            return length(offset) < 2 * bankRadius() && dot(offset, ahead) < -0.7F;
        };
        const auto isOpen = [&](int cell) {
            return !taken[cell] && !turnsBack(cell) && (leeway_.lowest[cell] < heights_[cell] || isExit(cell));
        };
        const Rect end = cellAround(line.back()).intersected(heights_.bounds());
        const std::optional<WayOut> way =
            cheapestWayOut(terrain_, {heights_.indexOf(end.left, end.top), level, isOpen, isExit}, random_, progress);
        if (!way)
            return;
        const auto steps = static_cast<float>(way->line.size());
        const float fall = std::max((level - heights_.nearest(way->line.back())) / steps, leastFall * cellSize_);
        for (const Vec2 point : std::span(way->line).subspan(1)) {
            line.push_back(point);
            beds.push_back(beds.back() - std::min(fall, 20 * leastFall * cellSize_));
        }
    }

    /// Lifts the bed where it would lie below the water that it runs into, or below the sea.
    void keepAboveMouth(const Polyline& line, std::vector<float>& beds) const
    {
        const float mouth = isWet(line.back()) ? heights_.nearest(line.back()) : leeway_.lowest.nearest(line.back());
        // Across low land it falls more gently, so that it stays under the ground.
        float fall = leastFall * cellSize_;
        for (int index = 0, left = static_cast<int>(line.size()) - 1; left > static_cast<int>(2 * bankRadius());
             ++index, --left)
            fall = std::min(fall, std::max(0.5F * (lowestBeside(line, index) - mouth) / static_cast<float>(left),
                                           0.01F * leastFall * cellSize_));
        for (std::size_t index = 0; index < beds.size(); ++index)
            beds[index] = std::max(beds[index], mouth + fall * static_cast<float>(beds.size() - 1 - index));
    }

    HeightField& terrain_;
    Grid<float>& heights_;
    const Mask& water_;
    const Leeway& leeway_;
    Random random_;
    float cellSize_;
    float floorRadius_; ///< cells
};

} // namespace

CarvedRiver carveRiver(HeightField& terrain, const DrawnRiver& river, const Mask& water, const Leeway& leeway,
                       Random random, const Progress& progress)
{
    auto [runs, notes] = landRunsOf(river.places, terrain.heights, water);
    const auto widest = static_cast<float>(widestRiver * terrain.cellSize * terrain.heights.size().longer());
    const float width = std::min(river.width > 0 ? river.width : RiverScale(terrain).drawnWidth(), widest);
    if (river.width > widest)
        notes.push_back(phrase("is too wide for this map, and is made %1 m wide", std::lround(widest)));
    RiverCarver carver(terrain, water, leeway, width, random);
    CarvedRiver carved{.notes = std::move(notes)};
    for (Polyline& run : runs) {
        const Thalweg& thalweg = carved.thalwegs.emplace_back(carver.carve(std::move(run), progress));
        // Water that came up on the edge of the map would leave it at once.
        const Rect inner = terrain.heights.bounds().grown(-2);
        const auto head = std::ranges::find_if(
            thalweg.line, [&](Vec2 point) { return !cellAround(point).intersected(inner).empty(); });
        if (head != thalweg.line.end())
            carved.springs.push_back({terrain.heights.indexOf(cellAround(*head).left, cellAround(*head).top), width});
    }
    return carved;
}

bool isBlocked(const CarvedRiver& river, const Grid<float>& lowest, double cellSize)
{
    for (const Thalweg& thalweg : river.thalwegs)
        for (std::size_t index = 0; index < thalweg.line.size(); ++index)
            if (lowest.nearest(thalweg.line[index]) > thalweg.beds[index] + 0.25 * cellSize)
                return true;
    return false;
}

} // namespace ridgeline::rivers
