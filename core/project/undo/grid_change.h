#pragma once

#include "core/grid/grid.h"

#include <memory>
#include <span>

namespace ridgeline {

/// The difference between two grids of one size, which turns either into the other. Their cells may be of any plain
/// type. It is the exclusive or of their bytes, in runs, so a stroke costs memory by its outline and not by its
/// bounding box.
class GridChange {
public:
    /// The grids must be equal outside `area`.
    template <class T>
    GridChange(const Grid<T>& before, const Grid<T>& after, Rect area)
    {
        static_assert(std::is_trivially_copyable_v<T>);
        for (int y = area.top; y < area.bottom && !area.empty(); ++y) {
            const auto bytesOf = [&](const Grid<T>& grid) {
                return std::as_bytes(std::span(&grid(area.left, y), area.width()));
            };
            addRow(bytesOf(before), bytesOf(after), before.indexOf(area.left, y) * sizeof(T));
        }
        runs_.shrink_to_fit();
    }

    /// Makes the change, or takes it back if it is made.
    template <class T>
    void toggle(Grid<T>& grid) const
    {
        toggleBytes(std::as_writable_bytes(std::span(grid.data(), grid.count())));
    }

    /// A toggled copy of a shared grid, or the grid itself if the change is empty.
    template <class T>
    [[nodiscard]] std::shared_ptr<const Grid<T>> appliedTo(const std::shared_ptr<const Grid<T>>& grid) const
    {
        if (empty())
            return grid;
        auto changed = std::make_shared<Grid<T>>(*grid);
        toggle(*changed);
        return changed;
    }

    [[nodiscard]] bool empty() const { return runs_.empty(); }
    [[nodiscard]] std::size_t bytes() const { return runs_.capacity() * sizeof(Run); }

private:
    /// Consecutive bytes in which the same bits differ.
    struct Run {
        std::uint32_t first = 0;
        std::uint16_t count = 0;
        std::byte bits{};
    };

    void addRow(std::span<const std::byte> before, std::span<const std::byte> after, std::size_t offset);
    void toggleBytes(std::span<std::byte> bytes) const;

    std::vector<Run> runs_;
};

} // namespace ridgeline
