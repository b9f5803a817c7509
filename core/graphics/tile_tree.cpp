#include "core/graphics/tile_tree.h"

#include "core/grid/parallel.h"
#include "core/grid/resample.h"

#include <array>
#include <queue>

namespace ridgeline {
namespace {

struct Neighbour {
    int dx = 0;
    int dy = 0;
    MeshTile::Side side = MeshTile::West;
};

constexpr std::array<Neighbour, 4> neighbours{
    {{-1, 0, MeshTile::West}, {1, 0, MeshTile::East}, {0, -1, MeshTile::North}, {0, 1, MeshTile::South}}};

Range heightsUnder(const Grid<float>& heights, int left, int top)
{
    return rangeOf(heights.cropped({left, top, left + quadsPerTile + 1, top + quadsPerTile + 1}));
}

/// How far the vertices that the next finer level adds lie from the edges of this tile's triangles.
float errorOfHalving(const Grid<float>& heights, int left, int top, int stride)
{
    const auto at = [&](int i, int j) { return heights.clamped(left + i * stride / 2, top + j * stride / 2); };
    float error = 0;
    for (int j = 0; j <= 2 * quadsPerTile; ++j)
        for (int i = 0; i <= 2 * quadsPerTile; ++i)
            error = std::max(error, std::abs(at(i, j) - (at(i - i % 2, j - j % 2) + at(i + i % 2, j + j % 2)) / 2));
    return error;
}

} // namespace

TileTree::TileTree(const Grid<float>& heights, const Progress& progress) : size_(heights.size())
{
    const Size quads{std::max(1, size_.width - 1), std::max(1, size_.height - 1)};
    levels_.push_back(tabulate(reducedSize(quads, quadsPerTile), [&](int x, int y) {
        return Node{heightsUnder(heights, x * quadsPerTile, y * quadsPerTile)};
    }));
    for (int stride = 2; levels_.back().count() > 1; stride *= 2) {
        progress.checkCancelled();
        const Grid<Node>& finer = levels_.back();
        levels_.push_back(tabulate(reducedSize(finer.size(), 2), [&](int x, int y) {
            Node node = finer(2 * x, 2 * y);
            for (int child = 1; child < 4; ++child) {
                const Node& other = finer.clamped(2 * x + child % 2, 2 * y + child / 2);
                node = {{std::min(node.heights.min, other.heights.min), std::max(node.heights.max, other.heights.max)},
                        std::max(node.error, other.error)};
            }
            node.error += errorOfHalving(heights, x * stride * quadsPerTile, y * stride * quadsPerTile, stride);
            return node;
        }));
    }
}

/// A cut through the quadtree, which starts at the root and is refined by splitting the tile with the largest error.
class TileTree::Refinement {
public:
    Refinement(const TileTree& tree, const TileSelection& selection) : tree_(tree), selection_(selection)
    {
        for (const Grid<Node>& level : tree.levels_)
            split_.emplace_back(level.size());
        add(static_cast<int>(split_.size()) - 1, 0, 0);
        while (!worst_.empty() && tileCount_ + 3 <= selection.budget) {
            const Candidate candidate = worst_.top();
            worst_.pop();
            split(candidate.level, candidate.x, candidate.y);
        }
    }

    std::vector<MeshTile> tiles()
    {
        std::ranges::stable_sort(inView_, std::greater{}, &Candidate::magnification);
        std::vector<MeshTile> tiles;
        for (const Candidate& node : inView_) {
            if (split_[node.level](node.x, node.y))
                continue;
            const int stride = 1 << node.level;
            MeshTile tile{node.x * stride * quadsPerTile, node.y * stride * quadsPerTile, stride};
            for (const auto [dx, dy, side] : neighbours)
                if (exists(node.level, node.x + dx, node.y + dy) &&
                    !split_[node.level + 1]((node.x + dx) / 2, (node.y + dy) / 2))
                    tile.coarserSides |= side;
            tiles.push_back(tile);
        }
        return tiles;
    }

private:
    struct Candidate {
        int level = 0;
        int x = 0;
        int y = 0;
        float magnification = 0;
        float error = 0; ///< pixels

        friend bool operator<(const Candidate& a, const Candidate& b) { return a.error < b.error; }
    };

    [[nodiscard]] bool exists(int level, int x, int y) const { return split_[level].bounds().contains(x, y); }

    [[nodiscard]] float magnification(int level, int x, int y) const
    {
        const auto corner = [&, span = quadsPerTile << level](int column, int row) {
            return Vec2{static_cast<float>(std::min(column * span, tree_.size_.width - 1)),
                        static_cast<float>(std::min(row * span, tree_.size_.height - 1))};
        };
        return selection_.magnification({corner(x, y), corner(x + 1, y + 1), tree_.levels_[level](x, y).heights});
    }

    void add(int level, int x, int y)
    {
        const float scale = exists(level, x, y) ? magnification(level, x, y) : 0;
        if (scale <= 0)
            return;
        inView_.push_back({level, x, y, scale, scale * tree_.levels_[level](x, y).error});
        ++tileCount_;
        if (level > 0 && inView_.back().error > selection_.tolerance)
            worst_.push(inView_.back());
    }

    void split(int level, int x, int y)
    {
        if (split_[level](x, y))
            return;
        // The children may only border on tiles of this level or finer, so those must be there first.
        for (const Neighbour neighbour : neighbours)
            if (exists(level, x + neighbour.dx, y + neighbour.dy))
                split(level + 1, (x + neighbour.dx) / 2, (y + neighbour.dy) / 2);
        split_[level](x, y) = 1;
        if (magnification(level, x, y) > 0)
            --tileCount_;
        for (int child = 0; child < 4; ++child)
            add(level - 1, 2 * x + child % 2, 2 * y + child / 2);
    }

    const TileTree& tree_;
    const TileSelection& selection_;
    std::vector<Mask> split_;
    std::vector<Candidate> inView_;
    std::priority_queue<Candidate> worst_;
    int tileCount_ = 0;
};

std::vector<MeshTile> TileTree::select(const TileSelection& selection) const
{
    return Refinement(*this, selection).tiles();
}

} // namespace ridgeline
