#pragma once

#include "core/grid/height_field.h"
#include "core/grid/resample.h"

#include <cstring>
#include <memory>

namespace ridgeline {

/// A grid kept for undo, in tiles that it shares with the one before wherever they are equal.
/// So a local edit costs only the cells that it changed, and a copy costs nothing.
template <class T>
class Snapshot {
public:
    /// Of no grid.
    Snapshot() = default;

    Snapshot(const Grid<T>& grid, const Snapshot& before) : size_(grid.size())
    {
        Tiles tiles(reducedSize(size_, tileSide));
        ownBytes_ = tiles.count() * sizeof tiles[0];
        for (int y = 0; y < tiles.height(); ++y)
            for (int x = 0; x < tiles.width(); ++x) {
                Grid<T> tile = grid.cropped(
                    allOf({tileSide, tileSide}).movedBy(x * tileSide, y * tileSide).intersected(grid.bounds()));
                const std::size_t bytes = tile.count() * sizeof(T);
                if (before.size_ == size_ && std::memcmp((*before.tiles_)(x, y)->data(), tile.data(), bytes) == 0) {
                    tiles(x, y) = (*before.tiles_)(x, y);
                } else {
                    tiles(x, y) = std::make_shared<const Grid<T>>(std::move(tile));
                    ownBytes_ += bytes;
                }
            }
        tiles_ = std::make_shared<const Tiles>(std::move(tiles));
    }

    /// Null for a snapshot of no grid.
    [[nodiscard]] std::shared_ptr<Grid<T>> restore() const
    {
        if (!tiles_)
            return nullptr;
        auto grid = std::make_shared<Grid<T>>(size_);
        for (int y = 0; y < tiles_->height(); ++y)
            for (int x = 0; x < tiles_->width(); ++x)
                grid->paste(*(*tiles_)(x, y), x * tileSide, y * tileSide);
        return grid;
    }

    /// The memory that it does not share with the one before.
    [[nodiscard]] std::size_t ownBytes() const { return ownBytes_; }

    /// True of copies only.
    friend bool operator==(const Snapshot&, const Snapshot&) = default;

private:
    using Tiles = Grid<std::shared_ptr<const Grid<T>>>;

    static constexpr int tileSide = 64;

    std::shared_ptr<const Tiles> tiles_;
    Size size_;
    std::size_t ownBytes_ = 0;
};

/// The same for a terrain.
class TerrainSnapshot {
public:
    TerrainSnapshot() = default;
    TerrainSnapshot(const HeightField& terrain, const TerrainSnapshot& before)
        : heights_(terrain.heights, before.heights_), cellSize_(terrain.cellSize)
    {
    }

    [[nodiscard]] std::shared_ptr<const HeightField> restore() const
    {
        const auto heights = heights_.restore();
        return heights ? std::make_shared<const HeightField>(HeightField{std::move(*heights), cellSize_}) : nullptr;
    }
    [[nodiscard]] std::size_t ownBytes() const { return heights_.ownBytes(); }

    friend bool operator==(const TerrainSnapshot&, const TerrainSnapshot&) = default;

private:
    Snapshot<float> heights_;
    double cellSize_ = 1;
};

} // namespace ridgeline
