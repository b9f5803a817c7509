#include "core/synthesis/simulation/streams.h"

#include "core/grid/noise.h"
#include "core/grid/resample.h"
#include "core/synthesis/simulation/fields.h"

namespace ridgeline::simulation {
namespace {

/// One of the two neighbours on the steepest triangular facet around a cell, chosen with the odds that make a stream
/// follow the fall line on average. `chance` is uniform in [0, 1). Gives the cell itself if it is a pit.
int neighbourDownFallLine(const Grid<float>& heights, int cell, float chance)
{
    const int row = heights.width();
    int best = cell;
    float steepest = 0;
    for (const auto& [ahead, aside] : {std::pair(1, row), std::pair(-1, row), std::pair(row, 1), std::pair(-row, 1)}) {
        const int straight = cell + ahead;
        const int diagonal = straight + (heights[straight + aside] < heights[straight - aside] ? aside : -aside);
        const float forward = heights[cell] - heights[straight];
        const float sideways = std::max(heights[straight] - heights[diagonal], 0.0F);
        const float slope =
            sideways > forward ? (forward + sideways) / std::numbers::sqrt2_v<float> : length({forward, sideways});
        if (slope > steepest) {
            steepest = slope;
            best = sideways > chance * forward ? diagonal : straight;
        }
    }
    return best;
}

} // namespace

Streams routeStreams(const Grid<float>& heights, float cellSize, Random random, const Progress& progress,
                     Grid<FlowRole> roles)
{
    if (roles.empty())
        roles = openEdges(heights.size());
    FlowNetwork network = routeFlow(heights, roles, progress);
    Grid<int> ranks(heights.size());
    for (int rank = 0; rank < ranks.count(); ++rank)
        ranks[network.order[rank]] = rank;
    const Rect interior = heights.bounds().grown(-1);
    network.receivers = tabulate(heights.size(), [&](int x, int y) {
        const int cell = heights.indexOf(x, y);
        if (roles[cell] == FlowRole::Outlet)
            return cell;
        // In a hollow the fall line leads back to the pit, so the flood's way out is kept.
        const int next =
            interior.contains(x, y) ? neighbourDownFallLine(heights, cell, random.at(cell).uniform()) : cell;
        return ranks[next] < ranks[cell] ? next : network.receivers[cell];
    });
    Grid<float> area = mapCells([&](float cells) { return cells * square(cellSize / 1000); }, drainedArea(network));
    return {std::move(network), std::move(area)};
}

std::vector<Vec2> meanderingRiver(Size size, float wavelength, float swing, Random random)
{
    // The heading is a sine of the distance travelled, whose pace and amplitude wander.
    constexpr float step = 0.5F; // cells
    const int steps = 12 * size.longer();
    const Grid<Vec2> wander = smoothOffsets({steps / 16 + 1, 1}, wavelength / workingCell / 32, random.at(0));
    const Grid<float> kinks = smoothNoise({steps, 1}, 12, random.at(3));
    const Vec2 middle = cellCentre(size.width, size.height) / 2;
    const float heading = 0.45F + 0.15F * random.at(1).centred();
    const Vec2 across = perpendicular(directionAt(heading));
    Vec2 point{0, middle.y - middle.x * std::tan(heading)};
    float phase = 6 * random.at(2).uniform();
    std::vector<Vec2> course;
    for (int i = 0; i < steps && point.x < static_cast<float>(size.width); ++i) {
        course.push_back(point);
        const Vec2 noise = sampleBilinear(wander, {static_cast<float>(i) / 16, 0});
        phase += 2 * std::numbers::pi_v<float> * step * workingCell / wavelength * std::exp(0.5F * noise.x);
        const float homeward = -dot(point - middle, across) / static_cast<float>(size.height);
        const float bend = swing * (1 + 0.4F * std::tanh(noise.y)) * std::sin(phase);
        point += directionAt(heading + homeward + bend + 0.25F * noise.y + 0.35F * kinks(i, 0)) * step;
    }
    return course;
}

} // namespace ridgeline::simulation
