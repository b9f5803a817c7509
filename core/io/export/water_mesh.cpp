#include "core/io/export/water_mesh.h"

#include "core/rivers/raster.h"
#include "core/types/place.h"

namespace ridgeline::exporting {
namespace {

/// Gathers level quadrilaterals, given in exported cells, for one tile.
class WaterMesher {
public:
    WaterMesher(const ExportPlan& plan, Rect cells) : plan_(plan), cells_(cells) {}

    /// Adds the part of a rectangle that lies on the tile.
    void addSheet(Vec2 northWest, Vec2 southEast, float level)
    {
        const auto onTile = [&](Vec2 point) {
            return Vec2{std::clamp(point.x, static_cast<float>(cells_.left), static_cast<float>(cells_.right - 1)),
                        std::clamp(point.y, static_cast<float>(cells_.top), static_cast<float>(cells_.bottom - 1))};
        };
        const Vec2 from = onTile(northWest);
        const Vec2 to = onTile(southEast);
        if (from.x >= to.x || from.y >= to.y)
            return;
        const int first = addEdge(from, {from.x, to.y}, level);
        join(first, addEdge({to.x, from.y}, to, level));
    }

    /// Adds the pieces of a reach that start on the tile.
    void addRibbon(const Reach& reach, const rivers::PixelWindow& window, float cellsPerMetre)
    {
        constexpr float overlap = 1.15F;
        const auto edgeAt = [&](std::size_t index) {
            const RiverPoint& point = reach.points[index];
            const Vec2 along = reach.points[std::min(index + 1, reach.points.size() - 1)].cell -
                               reach.points[index > 0 ? index - 1 : 0].cell;
            const Vec2 right = perpendicular(normalised(along)) * (overlap * point.width * cellsPerMetre / 2);
            return addEdge(window.pixelOf(point.cell - right), window.pixelOf(point.cell + right), point.level);
        };
        // Tiles may share their last row and column with the next, which then has the pieces that start there.
        const Rect own{cells_.left, cells_.top, cells_.right - plan_.overlap, cells_.bottom - plan_.overlap};
        int last = -1;
        for (std::size_t index = 0; index + 1 < reach.points.size(); ++index) {
            if (cellAround(window.pixelOf(reach.points[index].cell)).intersected(own).empty()) {
                last = -1;
                continue;
            }
            const int from = last >= 0 ? last : edgeAt(index);
            join(from, last = edgeAt(index + 1));
        }
    }

    Mesh mesh;

private:
    /// Adds two vertices, the left one first, and returns its number.
    int addEdge(Vec2 left, Vec2 right, float level)
    {
        for (const Vec2 point : {left, right}) {
            mesh.positions.push_back({static_cast<float>(point.x * plan_.cells.width), level,
                                      static_cast<float>((point.y + 1.0 - plan_.land.height) * plan_.cells.height)});
            mesh.normals.push_back({0, 1, 0});
            const Vec2 place = toPlace(point - cellCentre(cells_.left, cells_.top), cells_.size());
            mesh.places.push_back({place.x, place.y});
        }
        return static_cast<int>(mesh.positions.size()) - 2;
    }

    void join(int from, int to)
    {
        mesh.triangles.push_back({from, from + 1, to + 1});
        mesh.triangles.push_back({from, to + 1, to});
    }

    const ExportPlan& plan_;
    Rect cells_;
};

/// Covers the water that the terrain has as its level surface, a little above that so that the two do not flicker.
void addLevelWater(WaterMesher& mesher, const ExportSource& source)
{
    const Grid<float>& heights = source.terrain.heights;
    const Mask water = source.stillWater();
    const float lift = 0.2F + static_cast<float>(source.terrain.cellSize) / 100;
    const auto isLevelWater = [&](int x, int y) {
        return water(x, y) && heights(x, y) > source.extras.seaLevel.value_or(-INFINITY);
    };
    const auto corner = [&](int x, int y) {
        return toCells(toPlace(cellCentre(x, y) - Vec2{0.5F, 0.5F}, heights.size()), source.plan.land);
    };
    for (int y = 0; y < water.height() && water.size() == heights.size(); ++y)
        for (int x = 0; x < water.width();) {
            const int start = x++;
            if (!isLevelWater(start, y))
                continue;
            while (x < water.width() && isLevelWater(x, y) && heights(x, y) == heights(start, y))
                ++x;
            mesher.addSheet(corner(start, y), corner(x, y + 1), heights(start, y) + lift);
        }
}

} // namespace

Mesh waterMeshOf(const ExportSource& source, Rect cells)
{
    WaterMesher mesher(source.plan, cells);
    if (const auto& sea = source.extras.seaLevel)
        mesher.addSheet(cellCentre(cells.left, cells.top), cellCentre(cells.right, cells.bottom), *sea);
    if (!source.rivers)
        return std::move(mesher.mesh);
    addLevelWater(mesher, source);
    const RiverNetwork& network = *source.rivers;
    const auto window = rivers::PixelWindow::of(network, source.plan.land, cells);
    for (const Lake& lake : network.lakes) {
        // A lake covers each square between four cells' centres of which any is wet. Each run of them is one sheet.
        const Rect area = lake.area.grown(1);
        for (int y = area.top; y < area.bottom; ++y)
            for (int x = area.left; x < area.right; ++x) {
                const int start = x;
                while (rivers::lakeShareAt(lake, cellCentre(x, y) + Vec2{0.5F, 0.5F}) > 0)
                    ++x;
                mesher.addSheet(window.pixelOf(cellCentre(start, y)), window.pixelOf(cellCentre(x, y + 1)), lake.level);
            }
    }
    for (const Reach& reach : network.reaches)
        mesher.addRibbon(reach, window, static_cast<float>(1 / network.cellSize));
    return std::move(mesher.mesh);
}

} // namespace ridgeline::exporting
