#include "core/numerics/min_cut.h"

#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>

#include <numeric>

namespace ridgeline {
namespace {

using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                 boost::no_property, unsigned, unsigned>;
using Arc = Graph::edge_descriptor;

/// All the cells that are fixed to a side are one vertex, so the graph holds little more than the free cells.
constexpr unsigned newVertex = 0;
constexpr unsigned oldVertex = 1;

struct Link {
    unsigned a;
    unsigned b;
    float capacity;
};

/// Calls `visit(a, b)` for each two neighbouring cells that both take part.
template <class Visit>
void forEachPair(const Grid<Side>& sides, Visit visit)
{
    for (int y = 0; y < sides.height(); ++y)
        for (int x = 0; x < sides.width(); ++x) {
            if (sides(x, y) == Side::Absent)
                continue;
            if (x + 1 < sides.width() && sides(x + 1, y) != Side::Absent)
                visit(sides.indexOf(x, y), sides.indexOf(x + 1, y));
            if (y + 1 < sides.height() && sides(x, y + 1) != Side::Absent)
                visit(sides.indexOf(x, y), sides.indexOf(x, y + 1));
        }
}

/// Returns a colour for each vertex: black on the new side of a minimum cut. A compressed sparse row graph is a few
/// arrays, where an adjacency list would allocate for every edge and spend longer on that than on the flow.
std::vector<boost::default_color_type> minimumCut(unsigned vertexCount, const std::vector<Link>& links)
{
    std::vector<unsigned> nextSlot(vertexCount + 1);
    for (const Link& link : links) {
        ++nextSlot[link.a + 1];
        ++nextSlot[link.b + 1];
    }
    std::partial_sum(nextSlot.begin(), nextSlot.end(), nextSlot.begin());

    std::vector<std::pair<unsigned, unsigned>> ends(2 * links.size());
    std::vector<float> capacities(ends.size());
    std::vector<Arc> reverses(ends.size());
    for (const Link& link : links) {
        const unsigned forward = nextSlot[link.a]++;
        const unsigned backward = nextSlot[link.b]++;
        ends[forward] = {link.a, link.b};
        ends[backward] = {link.b, link.a};
        capacities[forward] = capacities[backward] = link.capacity;
        reverses[forward] = Arc(link.b, backward);
        reverses[backward] = Arc(link.a, forward);
    }

    Graph graph(boost::edges_are_sorted, ends.begin(), ends.end(), vertexCount, static_cast<unsigned>(ends.size()));
    const auto byArc = [&](auto& values) {
        return boost::make_iterator_property_map(values.begin(), get(boost::edge_index, graph));
    };
    std::vector<float> residuals(ends.size());
    std::vector<boost::default_color_type> colours(vertexCount);
    const auto vertexIndex = get(boost::vertex_index, graph);
    boost::boykov_kolmogorov_max_flow(graph, byArc(capacities), byArc(residuals), byArc(reverses),
                                      boost::make_iterator_property_map(colours.begin(), vertexIndex), vertexIndex,
                                      newVertex, oldVertex);
    return colours;
}

} // namespace

Seam cutSeam(const Grid<float>& mismatch, Grid<Side> sides)
{
    Grid<unsigned> vertices(sides.size());
    unsigned vertexCount = 2;
    for (int cell = 0; cell < sides.count(); ++cell)
        vertices[cell] = sides[cell] == Side::Free ? vertexCount++ : sides[cell] == Side::New ? newVertex : oldVertex;

    std::vector<Link> links;
    links.reserve(2 * static_cast<std::size_t>(sides.count()));
    // Boost's algorithm goes wrong on parallel edges, so a cell's ties to both sides are netted into a single link.
    std::vector<float> pullToNew(vertexCount);
    forEachPair(sides, [&](int a, int b) {
        const auto [lower, higher] = std::minmax(vertices[a], vertices[b]);
        const float capacity = mismatch[a] + mismatch[b];
        if (lower > oldVertex)
            links.push_back({lower, higher, capacity});
        else
            pullToNew[higher] += lower == newVertex ? capacity : -capacity;
    });
    for (unsigned vertex = oldVertex + 1; vertex < vertexCount; ++vertex)
        if (pullToNew[vertex] != 0)
            links.push_back({pullToNew[vertex] > 0 ? newVertex : oldVertex, vertex, std::abs(pullToNew[vertex])});
    const auto colours = minimumCut(vertexCount, links);

    Seam seam{std::move(sides)};
    for (int cell = 0; cell < seam.sides.count(); ++cell)
        if (seam.sides[cell] == Side::Free)
            seam.sides[cell] = colours[vertices[cell]] == boost::black_color ? Side::New : Side::Old;
    forEachPair(seam.sides, [&](int a, int b) {
        if (seam.sides[a] != seam.sides[b])
            seam.cost += mismatch[a] + mismatch[b];
    });
    return seam;
}

} // namespace ridgeline
