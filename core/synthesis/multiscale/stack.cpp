#include "core/synthesis/multiscale/stack.h"

#include "core/analysis/octaves.h"
#include "core/grid/masks.h"
#include "core/grid/random.h"
#include "core/grid/statistics.h"

namespace ridgeline::multiscale {
namespace {

constexpr int mostPhases = 4; ///< along a side: a quarter of a cell is as close as two windows need to be aligned
constexpr int longestSide = 4096;
constexpr int mostTreeCells = 30'000; ///< cells in one k-d tree
constexpr int mostSamples = 2000;     ///< for the principal components
constexpr int fewestSafe = 100;       ///< safe cells that a stack level needs
constexpr float slack = 8;            ///< the error allowed in a search; see `KdTree::nearest`

/// The cells around which a window of this side keeps off voids, level water and the edge.
Mask safeCells(StackAxis across, StackAxis down, const Grid<float>& clearance, int side)
{
    const int reach = side / 2 + 1; // a step from a safe cell must stay in the stack level too
    const int spacing = across.spacing();
    const Rect inner = Rect{0, 0, across.length, down.length}.grown(-reach);
    return tabulate({across.count(), down.count()}, [&](int x, int y) -> std::uint8_t {
        return inner.contains(x % across.length, y % down.length) &&
               clearance.clamped(across.sourceOf(x) + spacing / 2, down.sourceOf(y) + spacing / 2) >=
                   static_cast<float>(reach * spacing);
    });
}

/// At most `most` of the marked cells, spread evenly but jittered, so that they form no lattice.
std::vector<int> evenSample(const Mask& marked, int most)
{
    const int stride = (countMarked(marked) + most - 1) / most;
    std::vector<int> cells;
    for (int cell = 0, seen = 0, next = 0; cell < marked.count(); ++cell)
        if (marked[cell] && seen++ == next) {
            cells.push_back(cell);
            next = static_cast<int>(cells.size()) * stride + Random(cell).below(stride);
        }
    return cells;
}

Rect usedPart(const Grid<float>& clearance)
{
    const auto roomiest = static_cast<int>(std::ranges::max_element(clearance) - clearance.begin());
    const auto start = [](int centre, int length) {
        return std::max(0, std::min(centre - longestSide / 2, length - longestSide));
    };
    return Rect{0, 0, longestSide, longestSide}
        .movedBy(start(roomiest % clearance.width(), clearance.width()),
                 start(roomiest / clearance.width(), clearance.height()))
        .intersected(clearance.bounds());
}

} // namespace

StackLevel::StackLevel(Planes levelValues, StackAxis levelAcross, StackAxis levelDown, const Grid<float>& clearance,
                       Altitudes levelAltitudes)
    : across(levelAcross), down(levelDown), values(std::move(levelValues)), altitudes(levelAltitudes)
{
    // A wide margin must not cost most of the example.
    const int roomiest = countMarked(safeCells(across, down, clearance, windowSides.front()));
    int widest = windowSides.back();
    while (countMarked(safe = safeCells(across, down, clearance, widest)) < roomiest / 3)
        widest -= 2;
    neighbourhood = chooseNeighbourhood(values, evenSample(safe, mostSamples), widest);
    if (neighbourhood.side != widest)
        safe = safeCells(across, down, clearance, neighbourhood.side);
    for (const Grid<float>& plane : values)
        bands.push_back(bandOf(plane, across, down));
    const Rect phase{0, 0, across.length, down.length};
    roughness =
        octaveStrengths(values.front().cropped(phase), 1, 4, safeCells(across, down, clearance, 1).cropped(phase));

    // Each window is stored once, turned to face uphill, and so stands for all eight of its rotations and reflections.
    treeCells = evenSample(safe, mostTreeCells);
    Grid<float> points({neighbourhood.components + 1, static_cast<int>(treeCells.size())});
    const Projector project = projector();
    for (int row = 0; row < points.height(); ++row)
        std::copy_n(
            describe(project, {treeCells[row], uphillAt(values.front(), treeCells[row]).inverse()}).terms.data(),
            points.width(), points.row(row));
    tree_.emplace(std::move(points));
}

std::span<Place> StackLevel::search(const Descriptor& descriptor, Turn uphill, std::span<Place> places) const
{
    std::array<int, 8> rows{};
    const std::span found = tree_->nearest(descriptor.terms.data(), std::span(rows).first(places.size()), slack);
    std::ranges::transform(found, places.begin(), [&](int row) {
        return Place{treeCells[row], uphill.then(uphillAt(values.front(), treeCells[row]).inverse())};
    });
    return places.first(found.size());
}

Stack buildStack(const Exemplar& exemplar, const Progress& progress)
{
    const Rect part = usedPart(exemplar.clearance);
    const Grid<float> clearance = exemplar.clearance.cropped(part);
    const Distribution heights(exemplar.terrain.heights, exemplar.usable);
    const Altitudes altitudes{heights.quantile(0.5F), heights.quantile(0.98F) - heights.quantile(0.02F) + 1e-3F};

    struct Blurred {
        Planes values;
        StackAxis across;
        StackAxis down;
    };
    std::vector<Blurred> levels;
    levels.push_back({planesOf(exemplar.terrain.heights.cropped(part), exemplar.colours.cropped(part)),
                      {0, part.width()},
                      {0, part.height()}});
    while (levels.size() < levelCount) {
        const Blurred& finer = levels.back();
        Blurred next{{}, coarser(finer.across, mostPhases), coarser(finer.down, mostPhases)};
        if (countMarked(safeCells(next.across, next.down, clearance, windowSides.front())) < fewestSafe)
            break;
        for (const Grid<float>& plane : finer.values)
            next.values.push_back(halve(plane, finer.across, finer.down, mostPhases));
        levels.push_back(std::move(next));
    }
    progress.report(0.2F);

    std::vector<std::optional<StackLevel>> built(levels.size());
    parallelFor(static_cast<int>(levels.size()), [&](int level) {
        progress.checkCancelled();
        built[level].emplace(std::move(levels[level].values), levels[level].across, levels[level].down, clearance,
                             altitudes);
    });
    Stack stack{{}, exemplar.terrain.cellSize};
    for (std::optional<StackLevel>& stackLevel : built)
        stack.levels.push_back(std::move(*stackLevel));
    progress.report(1);
    return stack;
}

} // namespace ridgeline::multiscale
