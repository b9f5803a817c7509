#include "core/detail/quilt.h"

#include "core/grid/gradient.h"
#include "core/grid/parallel.h"

namespace ridgeline::detail {
namespace {

constexpr int stride = blockSide / 2;
constexpr int margin = blockSide - 1; ///< coarse cells by which the outermost blocks may reach beyond the base
/// The largest scale of a match's detail; more would turn the noise of plains into hills.
constexpr float mostGain = 1.25F;
constexpr float leastBumps = 0.5F;         ///< the least part of a unit shape vector that is not tilt
constexpr float overlap = 0.75F;           ///< coarse cells, on each side of a seam
constexpr float overlapCorrelation = 0.3F; ///< the usual correlation of two blocks' details where they overlap

/// The detail that one block of the base takes: its fine cell (x, y) is `first[x * across + y * down]`.
struct Piece {
    const float* first = nullptr;
    std::ptrdiff_t across = 0;
    std::ptrdiff_t down = 0;
    float gain = 0;
};

Piece choosePiece(Shape shape, const BlockIndex& blockIndex, int factor, Random random)
{
    // Few real blocks are as even as a modelled slope, which would match those few over and over. So a smooth block's
    // shape is given random bumps, as large as those of smooth real ground.
    const float tilt = square(shape.terms[1]) + square(shape.terms[blockSide]);
    const float bumps = std::sqrt(std::max(square(leastBumps) - (1 - tilt), 0.01F));
    const float jitter = bumps * std::sqrt(3.0F / 15);
    for (int term = 1; term < std::ssize(shape.terms); ++term)
        shape.terms[term] = shape.terms[term] * std::sqrt(1 - square(bumps)) + jitter * random.at(term).centred();
    const BlockIndex::Entry& entry = blockIndex.match(shape.terms);

    // Orient the detail: apply this block's symmetry, and then the inverse of the match's.
    const Grid<float>& detail = blockIndex.detail();
    const Turn theirs = entry.shape.turn;
    const std::ptrdiff_t last = blockSide * factor - 1;
    Piece piece{detail.row(entry.top * factor) + std::ptrdiff_t{entry.left} * factor, 1, detail.width()};
    const auto flip = [&](Turn turn) {
        for (const auto& [flips, step] : {std::pair{turn.flipsX, &piece.across}, {turn.flipsY, &piece.down}})
            if (flips) {
                piece.first += last * *step;
                *step = -*step;
            }
    };
    flip(theirs);
    if (theirs.transposes != shape.turn.transposes)
        std::swap(piece.across, piece.down);
    flip(shape.turn);
    piece.gain = std::min(shape.size / (entry.shape.size + 1e-6F), mostGain);
    return piece;
}

/// The blend weight of each fine cell along one side of a block.
std::vector<float> blendWeights(int factor, bool keepsVariance)
{
    std::vector<float> weights(static_cast<std::size_t>(blockSide * factor));
    for (int cell = 0; cell < std::ssize(weights); ++cell) {
        const float away = std::abs((static_cast<float>(cell) + 0.5F) / static_cast<float>(factor) - stride);
        const float own = smoothstep(1 + overlap, 1 - overlap, away);
        weights[cell] = keepsVariance ? own / std::sqrt(1 - 2 * (1 - overlapCorrelation) * own * (1 - own)) : own;
    }
    return weights;
}

} // namespace

Grid<float> quiltDetail(const HeightField& base, const BlockIndexAt& blockIndexAt, const QuiltOptions& options,
                        const Progress& progress)
{
    const Size size = base.heights.size();
    const int factor = 1 << options.levels;
    const auto cellSize = static_cast<float>(base.cellSize);
    const Grid<float> heights = tabulate(base.heights.bounds().grown(margin).size(), [&](int x, int y) {
        return extrapolated(base.heights, x - margin, y - margin);
    });
    const std::vector<float> weights = blendWeights(factor, options.keepsVariance);
    const auto unused = static_cast<int>(std::ranges::count(weights, 0.0F)) / 2;
    const Size blocks{(size.width + margin + 1) / stride, (size.height + margin + 1) / stride};
    const Step first{options.origin.x / stride, options.origin.y / stride};
    Grid<float> quilt = tabulate({size.width * factor, size.height * factor}, [](int, int) { return 0.0F; });

    const auto blendRow = [&](int row) {
        progress.checkCancelled();
        for (int column = 0; column < blocks.width; ++column) {
            const Random random = options.random.at(first.x + column, first.y + row);
            // The point that selects the example is jittered, so that two examples mingle along their border.
            const Vec2 middle = cellCentre((first.x + column) * stride - 1, (first.y + row) * stride - 1) +
                                Vec2{random.at(-1).centred(), random.at(-2).centred()} * blockSide;
            const Piece piece = choosePiece(shapeAt(heights, column * stride, row * stride, cellSize),
                                            blockIndexAt(middle), factor, random);
            const int left = (column * stride - margin) * factor;
            const int top = (row * stride - margin) * factor;
            const Rect area = Rect{0, 0, blockSide * factor, blockSide * factor}.grown(-unused).intersected(
                quilt.bounds().movedBy(-left, -top));
            for (int y = area.top; y < area.bottom; ++y) {
                const float gain = piece.gain * options.strength * cellSize * weights[y];
                const float* from = piece.first + y * piece.down;
                float* to = quilt.row(top + y);
                for (int x = area.left; x < area.right; ++x)
                    to[left + x] += gain * weights[x] * from[x * piece.across];
            }
        }
    };
    // Alternate rows of blocks do not overlap, so they run in parallel. The parity is taken from the whole map, so that
    // every window adds them in the same order.
    for (int parity = 0; parity < 2; ++parity) {
        const int top = (first.y + parity) % 2;
        parallelFor((blocks.height + 1 - top) / 2, [&](int index) { blendRow(top + 2 * index); });
        progress.report(static_cast<float>(parity + 1) / 2);
    }
    return quilt;
}

} // namespace ridgeline::detail
