#include "core/graphics/tile_tree.h"

#include "core/grid/parallel.h"
#include "core/grid/resample.h"

#include <array>
#include <queue>
#include <set>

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
/// Its levels count from the finest that the selection allows.
class TileTree::Refinement {
public:
    Refinement(const TileTree& tree, const TileSelection& selection)
        : tree_(tree), selection_(selection), root_(static_cast<int>(tree.levels_.size()) - 1 + selection.finerLevels)
    {
        add({root_, 0, 0});
        while (!worst_.empty() && tileCount_ + 3 <= selection.budget) {
            const Candidate candidate = worst_.top();
            worst_.pop();
            split(candidate.key);
        }
    }

    std::vector<MeshTile> tiles()
    {
        std::ranges::stable_sort(inView_, std::greater{}, &Candidate::magnification);
        std::vector<MeshTile> tiles;
        for (const Candidate& node : inView_) {
            if (split_.contains(node.key))
                continue;
            const int stride = 1 << node.key.level;
            MeshTile tile{node.key.x * stride * quadsPerTile, node.key.y * stride * quadsPerTile, stride};
            for (const Neighbour& neighbour : neighbours)
                if (const Key other = node.key.beside(neighbour); exists(other) && !split_.contains(other.parent()))
                    tile.coarserSides |= neighbour.side;
            tiles.push_back(tile);
        }
        return tiles;
    }

private:
    struct Key {
        int level = 0;
        int x = 0;
        int y = 0;

        [[nodiscard]] Key parent() const { return {level + 1, x / 2, y / 2}; }
        [[nodiscard]] Key beside(const Neighbour& neighbour) const
        {
            return {level, x + neighbour.dx, y + neighbour.dy};
        }
        friend bool operator<(const Key& a, const Key& b)
        {
            return std::tie(a.level, a.x, a.y) < std::tie(b.level, b.x, b.y);
        }
    };

    struct Candidate {
        Key key;
        float magnification = 0;
        float error = 0; ///< pixels

        friend bool operator<(const Candidate& a, const Candidate& b) { return a.error < b.error; }
    };

    /// The cells from one vertex of a tile to the next.
    [[nodiscard]] float spacingOf(Key key) const { return std::ldexp(1.0F, key.level - selection_.finerLevels); }

    [[nodiscard]] bool exists(Key key) const
    {
        const Vec2 corner = cellCentre(key.x, key.y) * (spacingOf(key) * quadsPerTile);
        return key.x >= 0 && key.y >= 0 && corner.x < static_cast<float>(std::max(tree_.size_.width - 1, 1)) &&
               corner.y < static_cast<float>(std::max(tree_.size_.height - 1, 1));
    }

    /// A tile that is finer than the tree has the heights of the tree's tile that holds it, and no error of its own.
    [[nodiscard]] const Node& nodeOf(Key key) const
    {
        const int below = std::max(selection_.finerLevels - key.level, 0);
        return tree_.levels_[key.level + below - selection_.finerLevels](key.x >> below, key.y >> below);
    }

    [[nodiscard]] TileBounds boundsOf(Key key) const
    {
        const auto corner = [&, span = spacingOf(key) * quadsPerTile](int column, int row) {
            return Vec2{std::min(static_cast<float>(column) * span, static_cast<float>(tree_.size_.width - 1)),
                        std::min(static_cast<float>(row) * span, static_cast<float>(tree_.size_.height - 1))};
        };
        return {corner(key.x, key.y), corner(key.x + 1, key.y + 1), nodeOf(key).heights};
    }

    void add(Key key)
    {
        const float scale = exists(key) ? selection_.magnification(boundsOf(key)) : 0;
        if (scale <= 0)
            return;
        const float finerError = selection_.finerError ? selection_.finerError(boundsOf(key), spacingOf(key)) : 0;
        inView_.push_back({key, scale, scale * (nodeOf(key).error + finerError)});
        ++tileCount_;
        if (key.level > 0 && inView_.back().error > selection_.tolerance)
            worst_.push(inView_.back());
    }

    void split(Key key)
    {
        if (split_.contains(key))
            return;
        // The children may only border on tiles of this level or finer, so those must be there first.
        for (const Neighbour& neighbour : neighbours)
            if (const Key other = key.beside(neighbour); exists(other))
                split(other.parent());
        split_.insert(key);
        if (selection_.magnification(boundsOf(key)) > 0)
            --tileCount_;
        for (int child = 0; child < 4; ++child)
            add({key.level - 1, 2 * key.x + child % 2, 2 * key.y + child / 2});
    }

    const TileTree& tree_;
    const TileSelection& selection_;
    int root_; ///< the level of the one tile that covers the grid
    std::set<Key> split_;
    std::vector<Candidate> inView_;
    std::priority_queue<Candidate> worst_;
    int tileCount_ = 0;
};

std::vector<MeshTile> TileTree::select(const TileSelection& selection) const
{
    return Refinement(*this, selection).tiles();
}

} // namespace ridgeline
