#pragma once

#include "core/grid/height_field.h"
#include "core/grid/resample.h"
#include "core/types/rivers.h"

#include <cstring>
#include <memory>

namespace ridgeline {

/// An earlier state of a result, as undo keeps it.
class SnapshotBase {
public:
    virtual ~SnapshotBase() = default;
    /// The memory that it does not share with the snapshot that it was taken against.
    [[nodiscard]] virtual std::size_t ownBytes() const = 0;
};

using AnySnapshot = std::shared_ptr<const SnapshotBase>;

template <class Result>
[[nodiscard]] std::size_t bytesIn(const Result& result)
{
    return sizeof result;
}

[[nodiscard]] inline std::size_t bytesIn(const RiverNetwork& network)
{
    std::size_t bytes = sizeof network;
    for (const Reach& reach : network.reaches)
        bytes += sizeof reach + reach.points.size() * sizeof(RiverPoint);
    for (const Lake& lake : network.lakes)
        bytes += sizeof lake + lake.cells.count();
    return bytes;
}

/// A small result, which is copied whole.
template <class Result>
class Snapshot : public SnapshotBase {
public:
    Snapshot() = default;
    Snapshot(const Result& result, const Snapshot& /*before*/) : result_(std::make_shared<const Result>(result)) {}

    [[nodiscard]] std::shared_ptr<const Result> restore() const { return result_; }
    [[nodiscard]] std::size_t ownBytes() const override { return result_ ? bytesIn(*result_) : 0; }

private:
    std::shared_ptr<const Result> result_;
};

/// A grid in tiles, which it shares with an earlier snapshot wherever they are equal. So a local edit costs only the
/// cells that it changed.
template <class T>
class Snapshot<Grid<T>> : public SnapshotBase {
public:
    /// A snapshot of no grid, to take the first against.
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

    [[nodiscard]] std::size_t ownBytes() const override { return ownBytes_; }

private:
    using Tiles = Grid<std::shared_ptr<const Grid<T>>>;

    static constexpr int tileSide = 64;

    std::shared_ptr<const Tiles> tiles_;
    Size size_;
    std::size_t ownBytes_ = 0;
};

/// A terrain: a snapshot of its heights, and its cell size.
template <>
class Snapshot<HeightField> : public SnapshotBase {
public:
    Snapshot() = default;
    Snapshot(const HeightField& terrain, const Snapshot& before)
        : heights_(terrain.heights, before.heights_), cellSize_(terrain.cellSize)
    {
    }

    [[nodiscard]] std::shared_ptr<const HeightField> restore() const
    {
        const auto heights = heights_.restore();
        return heights ? std::make_shared<const HeightField>(HeightField{std::move(*heights), cellSize_}) : nullptr;
    }
    [[nodiscard]] std::size_t ownBytes() const override { return heights_.ownBytes(); }

private:
    Snapshot<Grid<float>> heights_;
    double cellSize_ = 1;
};

} // namespace ridgeline
