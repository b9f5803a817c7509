#include "core/analysis/drainage.h"

#include "core/grid/parallel.h"
#include "core/grid/turn.h"

#include <hwy/cache_control.h>

#include <array>
#include <bit>

namespace ridgeline {
namespace {

/// The flood's state for one cell, packed together because cells are visited in an order that defeats the cache.
struct Cell {
    int next = 0; ///< the next cell in the queue's list for this level
    std::uint16_t level = 0;
    std::uint8_t state = 0;
    std::uint8_t way = 0; ///< the direction the flood arrived by; once the cell is routed, the one it drains in
};

/// A bucket queue of cells, keyed by height quantised to 16-bit levels: a list for each level, and a two-tier bitmap to
/// find the lowest list that is not empty. It is several times as fast as a heap, and a level is a few centimetres.
class LevelQueue {
public:
    static constexpr int levels = 1 << 16;

    explicit LevelQueue(Grid<Cell>& cells) : cells_(cells), lists_(levels) {}

    [[nodiscard]] bool empty() const { return count_ == 0; }

    void push(int cell)
    {
        const unsigned level = cells_[cell].level;
        List& list = lists_[level];
        (list.first < 0 ? list.first : cells_[list.last].next) = cell;
        list.last = cell;
        fine_[level / 64] |= bit(level);
        coarse_[level / 64 / 64] |= bit(level / 64);
        ++count_;
    }

    /// Removes and returns the lowest cell. Cells of equal level leave in the order that they came.
    int pop()
    {
        unsigned group = 0;
        while (coarse_[group] == 0)
            ++group;
        const unsigned word = group * 64 + std::countr_zero(coarse_[group]);
        const unsigned level = word * 64 + std::countr_zero(fine_[word]);
        List& list = lists_[level];
        const int cell = list.first;
        list.first = cell == list.last ? -1 : cells_[cell].next;
        if (list.first >= 0)
            for (const int row : {-1, 0, 1})
                hwy::Prefetch(&cells_[list.first + row * cells_.width()]);
        else if ((fine_[word] &= ~bit(level)) == 0)
            coarse_[group] &= ~bit(word);
        --count_;
        return cell;
    }

private:
    struct List {
        int first = -1;
        int last = 0;
    };

    static std::uint64_t bit(unsigned index) { return std::uint64_t{1} << (index % 64); }

    Grid<Cell>& cells_;
    std::vector<List> lists_;
    std::array<std::uint64_t, levels / 64> fine_{};
    std::array<std::uint64_t, levels / 64 / 64> coarse_{};
    int count_ = 0;
};

/// The priority flood. Its grid is padded by a rim of one cell that is never queued, so that neighbours need no bounds
/// check. A cell is "dry" until the flood reaches it.
class PriorityFlood {
public:
    PriorityFlood(const Grid<float>& heights, const Grid<FlowRole>& roles, Range range)
        : cells_(cellsOf(heights, roles, range)), queue_(cells_), count_(heights.count())
    {
        for (int way = 0; way < 8; ++way)
            offsets_[way] = ways[way].x + ways[way].y * cells_.width();
        order_.reserve(count_);
        preferLargePages(order_.data(), count_ * sizeof(int));
        for (int y = 0; y < roles.height(); ++y)
            for (int x = 0; x < roles.width(); ++x)
                if (roles(x, y) == FlowRole::Outlet)
                    reach(cells_.indexOf(x + 1, y + 1), nowhere);
    }

    FlowNetwork run(const Progress& progress) &&
    {
        spread(progress);
        std::vector<int> shutIn;
        for (int cell = 0; cell < cells_.count() && std::ssize(order_) < count_; ++cell)
            if (isDry(cell))
                shutIn.push_back(cell);
        std::stable_sort(shutIn.begin(), shutIn.end(), [&](int a, int b) { return cells_[a].level < cells_[b].level; });
        for (const int cell : shutIn)
            if (isDry(cell)) {
                reach(cell, nowhere);
                spread(progress);
            }
        const Size size = cells_.bounds().grown(-1).size();
        const auto receiverOf = [&](int x, int y) {
            const Step step = ways[cells_(x + 1, y + 1).way];
            return (y + step.y) * size.width + x + step.x;
        };
        return {tabulate(size, receiverOf), std::move(order_)};
    }

private:
    // A cell's state is one of these bits, so that several can be asked about at once. The rim has none.
    static constexpr std::uint8_t dry = 1;
    static constexpr std::uint8_t dryDivide = 2;
    static constexpr std::uint8_t queued = 4;
    static constexpr std::uint8_t queuedDivide = 8;
    static constexpr std::uint8_t routed = 16;
    static constexpr std::uint8_t routedDivide = 32;

    static constexpr std::array<Step, 9> ways{
        {{-1, 0}, {1, 0}, {0, -1}, {0, 1}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}, {0, 0}}};
    static constexpr std::array<std::uint8_t, 9> waysBack{1, 0, 3, 2, 7, 6, 5, 4, 8};
    static constexpr int nowhere = 8;

    static Grid<Cell> cellsOf(const Grid<float>& heights, const Grid<FlowRole>& roles, Range range)
    {
        const float scale = range.span() > 0 ? (LevelQueue::levels - 1) / range.span() : 0;
        return tabulate(heights.bounds().grown(1).size(), [&](int x, int y) {
            if (!heights.bounds().contains(x - 1, y - 1))
                return Cell();
            return Cell{0, static_cast<std::uint16_t>((heights(x - 1, y - 1) - range.min) * scale),
                        roles(x - 1, y - 1) == FlowRole::Divide ? dryDivide : dry};
        });
    }

    [[nodiscard]] bool isDry(int cell) const { return (cells_[cell].state & (dry | dryDivide)) != 0; }

    void reach(int index, int way)
    {
        Cell& cell = cells_[index];
        cell.state *= queued / dry;
        cell.way = static_cast<std::uint8_t>(way);
        queue_.push(index);
    }

    void spread(const Progress& progress)
    {
        while (!queue_.empty()) {
            if (order_.size() % 65536 == 0)
                progress.checkCancelled();
            route(queue_.pop());
        }
    }

    /// Queues the cell's dry neighbours, and drains it to the steepest downhill neighbour that is already routed, or
    /// else back the way the flood came. It has few branches, since they would be unpredictable.
    void route(int index)
    {
        const Cell cell = cells_[index];
        const bool divides = cell.state == queuedDivide;
        const unsigned reaches = divides ? dryDivide : dry | dryDivide;
        const unsigned drainsTo = divides ? routed | routedDivide : routed;
        unsigned dryWays = 0;
        int steepest = 0; // slope * 8 + (7 - way), so that the first of equal slopes wins
        for (int way = 0; way < 8; ++way) {
            const Cell& neighbour = cells_[index + offsets_[way]];
            dryWays |= static_cast<unsigned>((neighbour.state & reaches) != 0) << way;
            const int slope = (cell.level - neighbour.level) * (way < 4 ? 99 : 70);
            steepest = std::max(steepest, (8 * slope + 7 - way) * static_cast<int>((neighbour.state & drainsTo) != 0));
        }
        for (; dryWays != 0; dryWays &= dryWays - 1)
            reach(index + offsets_[std::countr_zero(dryWays)], std::countr_zero(dryWays));
        cells_[index].state *= routed / queued;

        cells_[index].way = static_cast<std::uint8_t>(steepest >= 8 ? 7 - steepest % 8 : waysBack[cell.way]);
        order_.push_back(index - 2 * (index / cells_.width()) - cells_.width() + 1); // its index without the rim
    }

    Grid<Cell> cells_;
    LevelQueue queue_;
    int count_;                    ///< the number of cells, without the rim
    std::array<int, 8> offsets_{}; ///< the index offset of the neighbour in each direction
    std::vector<int> order_;
};

} // namespace

Grid<FlowRole> openEdges(Size size)
{
    const Rect interior = Rect{0, 0, size.width, size.height}.grown(-1);
    return tabulate(size, [&](int x, int y) { return interior.contains(x, y) ? FlowRole::Land : FlowRole::Outlet; });
}

FlowNetwork routeFlow(const Grid<float>& heights, const Grid<FlowRole>& roles, const Progress& progress)
{
    return routeFlow(heights, roles, rangeOf(heights), progress);
}

FlowNetwork routeFlow(const Grid<float>& heights, const Grid<FlowRole>& roles, Range range, const Progress& progress)
{
    return PriorityFlood(heights, roles, range).run(progress);
}

Grid<float> drainedArea(const FlowNetwork& network)
{
    Grid<float> area(network.receivers.size(), 1);
    for (auto cell = network.order.rbegin(); cell != network.order.rend(); ++cell)
        if (network.receivers[*cell] != *cell)
            area[network.receivers[*cell]] += area[*cell];
    return area;
}

Grid<float> lowestUpstream(Grid<float> heights, const FlowNetwork& network)
{
    for (auto cell = network.order.rbegin(); cell != network.order.rend(); ++cell) {
        float& below = heights[network.receivers[*cell]];
        below = std::min(below, heights[*cell]);
    }
    return heights;
}

Grid<float> waterLevels(const Grid<float>& heights, const FlowNetwork& network)
{
    Grid<float> levels = heights;
    for (const int cell : network.order)
        levels[cell] = std::max(levels[cell], levels[network.receivers[cell]]);
    return levels;
}

} // namespace ridgeline
