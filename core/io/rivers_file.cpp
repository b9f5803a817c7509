#include "core/io/rivers_file.h"

#include "core/io/files/paths.h"
#include "core/io/files/text.h"
#include "core/io/geojson_lines.h"
#include "core/types/place.h"

namespace ridgeline {

RiversRead readRivers(const std::filesystem::path& file, Vec2 extent)
{
    return aboutFile(file, [&] {
        GeoLines read = readGeoLines(file, {extent, mostDrawnRivers, mostRiverPoints, riverPlaceLimits});
        RiversRead result{{}, std::move(read.notes)};
        for (GeoLine& line : read.lines)
            result.rivers.push_back({std::move(line.places), line.number("width", riverWidthLimits).value_or(0)});
        return result;
    });
}

std::string describeRivers(const RiverNetwork& network, Vec2 extent)
{
    // Rounding keeps the order of the levels, so z never rises in the text either.
    const auto toMetres = [](double metres) { return toText(std::round(metres * 1000) / 1000, 12); };
    const auto positionOf = [&](Vec2 cell) {
        const Vec2 place = toPlace(cell, network.map);
        return toMetres(double{place.x} * extent.x) + ',' + toMetres((1.0 - place.y) * extent.y);
    };
    std::string text = R"({"type":"FeatureCollection","features":[)";
    for (int id = 0; const Reach& reach : network.reaches) {
        std::string points;
        std::string widths;
        double sum = 0;
        for (const RiverPoint& point : reach.points) {
            points.append(points.empty() ? "[" : ",[")
                .append(positionOf(point.cell))
                .append(",")
                .append(toMetres(point.level))
                .append("]");
            widths.append(widths.empty() ? "" : ",").append(toText(point.width, 4));
            sum += point.width;
        }
        text.append(id == 0 ? "\n" : ",\n")
            .append(R"({"type":"Feature","properties":{"id":)")
            .append(std::to_string(id))
            .append(R"(,"next":)")
            .append(reach.next < 0 ? "null" : std::to_string(reach.next))
            .append(R"(,"width":)")
            .append(toText(sum / static_cast<double>(reach.points.size()), 4))
            .append(R"(,"widths":[)")
            .append(widths)
            .append(R"(]},"geometry":{"type":"LineString","coordinates":[)")
            .append(points)
            .append("]}}");
        ++id;
    }
    text += "\n],\"lakes\":[";
    for (const Lake& lake : network.lakes)
        text.append(&lake == network.lakes.data() ? "\n" : ",\n")
            .append(R"({"level":)")
            .append(toMetres(lake.level))
            .append(R"(,"bbox":[)")
            .append(positionOf(cellCentre(lake.area.left - 1, lake.area.bottom)))
            .append(",")
            .append(positionOf(cellCentre(lake.area.right, lake.area.top - 1)))
            .append("]}");
    return text + "]}\n";
}

} // namespace ridgeline
