#include "core/rivers/streams.h"

#include "core/grid/masks.h"
#include "core/rivers/course.h"
#include "core/rivers/junctions.h"
#include "core/rivers/lakes.h"
#include "core/rivers/scale.h"

namespace ridgeline::rivers {
namespace {

/// The water that runs over a terrain, cell by cell.
class Streams {
public:
    Streams(const StreamInputs& inputs, const Progress& progress)
        : inputs_(inputs), heights_(inputs.terrain.heights), scale_(inputs.terrain),
          // Wetter land has wider rivers, and they also start sooner.
          runoff_(inputs.wetness > 0 && rangeOf(heights_).span() > 0 ? std::pow(3.0F, 2 * inputs.wetness - 1) : 0),
          leastDischarge_(scale_.sourceCells() * std::pow(2.5F, 1 - 2 * inputs.wetness))
    {
        const Mask sea = seaIn(inputs.water);
        route(sea, progress);
        standing_ =
            findLakes({inputs.terrain, inputs.water, flooding_, discharge_, leastDischarge_ / 2, inputs.lakeBottoms});
        if (countMarked(standing_.sinks) != countMarked(sea))
            route(standing_.sinks, progress);
        findLevels();
    }

    [[nodiscard]] RiverNetwork network(const Progress& progress) &&
    {
        constexpr std::size_t shortestStream = 5; // cells
        constexpr std::size_t overlap = 24;       // cells by which a tributary follows its trunk, to find the junction
        NetworkBuilder builder(heights_.size());
        for (const std::vector<int>& stem : stems()) {
            progress.checkCancelled();
            const bool joins = !isEnd(stem.back());
            if (stem.size() < shortestStream &&
                !(standing_.wet[stem.front()] && standing_.surface[stem.front()] != levels_[stem.back()]))
                continue;
            // Near its nominal junction a tributary must join, and before that only if the other river is no higher.
            const std::size_t mustJoinFrom =
                joins ? (std::max<std::size_t>(stem.size(), 3) - 3) * pointsPerCell(heights_.size()) : SIZE_MAX;
            if (joins && builder.addTributary(courseOf(stem, overlap), mustJoinFrom))
                continue;
            if (std::vector<RiverPoint> whole = courseOf(stem, SIZE_MAX); !builder.addTributary(whole, mustJoinFrom))
                builder.add(std::move(whole));
        }
        return {heights_.size(), inputs_.terrain.cellSize, builder.reaches(), std::move(standing_.lakes)};
    }

private:
    [[nodiscard]] int receiverOf(int cell) const { return flooding_.network.receivers[cell]; }
    [[nodiscard]] bool isEnd(int cell) const { return standing_.wet[cell] || receiverOf(cell) == cell; }

    void route(const Mask& outlets, const Progress& progress)
    {
        flooding_ = floodFrom(heights_, outlets, progress);
        discharge_ = Grid<float>(heights_.size(), runoff_);
        flows_ = Mask(heights_.size());
        for (const auto [cell, width] : inputs_.springs) {
            discharge_[cell] += scale_.catchmentOf(width);
            flows_[cell] = 1;
        }
        for (const int cell : inputs_.lakeBottoms) { // a lake that was drawn always has a stream running out
            discharge_[cell] += scale_.sourceCells();
            flows_[cell] = 1;
        }
        channel_.clear();
        const std::vector<int>& order = flooding_.network.order;
        for (std::size_t left = order.size(); left > 0; --left) {
            const int cell = order[left - 1];
            const int receiver = receiverOf(cell);
            if (flows_[cell] || discharge_[cell] >= leastDischarge_) {
                flows_[cell] = flows_[receiver] = 1;
                channel_.push_back(cell);
            }
            if (receiver != cell)
                discharge_[receiver] += discharge_[cell];
        }
    }

    /// The level that a stream would have in a cell if nothing lay upstream. The bottom of a narrow valley is lower
    /// than the mean of its cell, and a small hollow is half filled with silt.
    [[nodiscard]] float ownLevelAt(int cell) const
    {
        const int x = cell % heights_.width();
        const int y = cell / heights_.width();
        const float ground = heights_[cell];
        const float silted = (ground + flooding_.levels[cell]) / 2;
        if (inputs_.beds == Beds::None)
            return silted;
        const float sides = std::max(heights_.clamped(x - 1, y) + heights_.clamped(x + 1, y),
                                     heights_.clamped(x, y - 1) + heights_.clamped(x, y + 1)) /
                            2;
        const float bank = std::min(0.3F + 0.05F * widthAt(cell), 2.0F);
        return silted - 0.25F * std::max(sides - ground, 0.0F) - bank;
    }

    /// Gives each cell of a stream the lowest level that there is upstream of it, but no less than that of the water
    /// that it runs into.
    void findLevels()
    {
        levels_ = Grid<float>(heights_.size(), 1e9F);
        for (const int cell : channel_) {
            levels_[cell] = standing_.wet[cell] ? standing_.surface[cell] : std::min(levels_[cell], ownLevelAt(cell));
            levels_[receiverOf(cell)] = std::min(levels_[receiverOf(cell)], levels_[cell]);
        }
        for (std::size_t left = channel_.size(); left > 0; --left)
            if (const int cell = channel_[left - 1]; !standing_.wet[cell])
                levels_[cell] = std::max(levels_[cell], levels_[receiverOf(cell)]);
    }

    /// Widths go in steps of a quarter octave, so that a small change to a catchment leaves most of its river alone.
    [[nodiscard]] float widthAt(int cell) const
    {
        return std::exp2(std::round(4 * std::log2(scale_.widthOf(discharge_[cell]))) / 4);
    }

    /// The cells of each river, from a source or a lake down to water or to a larger river. The largest come first.
    [[nodiscard]] std::vector<std::vector<int>> stems() const
    {
        Grid<int> mainDonors(heights_.size(), -1);
        for (const int cell : channel_)
            if (int& donor = mainDonors[receiverOf(cell)];
                receiverOf(cell) != cell &&
                (donor < 0 || std::pair(discharge_[cell], cell) > std::pair(discharge_[donor], donor)))
                donor = cell;
        std::vector<std::vector<int>> stems;
        for (const int head : channel_) {
            const bool leavesLake = standing_.wet[head] && !standing_.wet[receiverOf(head)];
            if (!leavesLake && (isEnd(head) || mainDonors[head] >= 0))
                continue;
            std::vector<int>& stem = stems.emplace_back(std::vector{head, receiverOf(head)});
            while (!isEnd(stem.back()) && mainDonors[stem.back()] == stem[stem.size() - 2])
                stem.push_back(receiverOf(stem.back()));
        }
        std::ranges::sort(stems, std::greater<>(), [&](const std::vector<int>& stem) {
            return std::pair(discharge_[stem[stem.size() - 2]], stem.front());
        });
        return stems;
    }

    /// The course of a stem, carried on down the river that it joins for up to `overlap` cells.
    [[nodiscard]] std::vector<RiverPoint> courseOf(std::vector<int> cells, std::size_t overlap) const
    {
        constexpr float taperCells = 5;
        const float widest = widthAt(cells[cells.size() - 2]);
        for (; overlap > 0 && !isEnd(cells.back()); --overlap)
            cells.push_back(receiverOf(cells.back()));
        const bool rises = !standing_.wet[cells.front()];
        std::vector<RiverPoint> chain;
        for (const int cell : cells) {
            const float taper = rises ? 0.4F + 0.6F * smoothstep(0, taperCells, static_cast<float>(chain.size())) : 1;
            chain.push_back({heights_.positionOf(cell), levels_[cell], taper * std::min(widthAt(cell), widest)});
        }
        return shapeCourse(std::move(chain), inputs_.terrain, inputs_.beds, Random(0));
    }

    const StreamInputs& inputs_;
    const Grid<float>& heights_;
    RiverScale scale_;
    float runoff_;         ///< the discharge that one cell adds
    float leastDischarge_; ///< at which a stream starts
    Flooding flooding_;
    Grid<float> discharge_;    ///< in cells of catchment, at the usual wetness
    Mask flows_;               ///< the cells of the streams
    std::vector<int> channel_; ///< the same cells, each before its receiver
    StandingWater standing_;
    Grid<float> levels_; ///< metres, of the water in those cells
};

} // namespace

RiverNetwork findStreams(const StreamInputs& inputs, const Progress& progress)
{
    return Streams(inputs, progress).network(progress);
}

} // namespace ridgeline::rivers
