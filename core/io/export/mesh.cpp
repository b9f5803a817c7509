#include "core/io/export/mesh.h"

#include "core/graphics/triangulation.h"
#include "core/scenery/vec3.h"
#include "core/types/place.h"

namespace ridgeline::exporting {
namespace {

scenery::Vec3 asVector(const Triple& triple)
{
    return {triple[0], triple[1], triple[2]};
}

void appendLine(std::string& text, const char* kind, std::span<const float> numbers, int digits)
{
    text += kind;
    for (const float number : numbers)
        text.append(" ").append(toText(number, digits));
    text += '\n';
}

/// `firstNumber` is that of its first vertex in the file.
void appendObject(std::string& text, const Mesh& mesh, std::size_t firstNumber)
{
    for (const Triple& position : mesh.positions)
        appendLine(text, "v", position, 8);
    for (const auto [across, down] : mesh.places)
        appendLine(text, "vt", std::array{across, 1 - down}, 6);
    for (const Triple& normal : mesh.normals)
        appendLine(text, "vn", normal, 4);
    for (const std::array<int, 3>& corners : mesh.triangles) {
        text += 'f';
        for (const int corner : corners) {
            const std::string number = std::to_string(firstNumber + corner);
            text.append(" ").append(number).append("/").append(number).append("/").append(number);
        }
        text += '\n';
    }
}

} // namespace

Mesh meshOf(const Grid<float>& heights, Rect cells, const ExportPlan& plan, float error, const Progress& progress)
{
    Triangulation plain = triangulate(heights, {error, plan.tiled()}, progress);
    Mesh mesh{.triangles = std::move(plain.triangles)};
    for (const Step vertex : plain.vertices) {
        mesh.positions.push_back(
            {static_cast<float>((cells.left + vertex.x) * plan.cells.width), heights(vertex.x, vertex.y),
             static_cast<float>((cells.top + vertex.y + 1 - plan.land.height) * plan.cells.height)});
        mesh.places.push_back({(static_cast<float>(vertex.x) + 0.5F) / static_cast<float>(heights.width()),
                               (static_cast<float>(vertex.y) + 0.5F) / static_cast<float>(heights.height())});
    }
    addNormals(mesh);
    return mesh;
}

void addNormals(Mesh& mesh)
{
    std::vector<Triple> normals(mesh.positions.size());
    for (const std::array<int, 3>& corners : mesh.triangles) {
        const auto side = [&](int corner, int axis) {
            return mesh.positions[corners[corner]][axis % 3] - mesh.positions[corners[0]][axis % 3];
        };
        for (int axis = 0; axis < 3; ++axis)
            for (const int corner : corners)
                normals[corner][axis] += side(1, axis + 1) * side(2, axis + 2) - side(1, axis + 2) * side(2, axis + 1);
    }
    for (Triple& normal : normals) {
        const float size = std::hypot(normal[0], normal[1], normal[2]);
        normal = size > 0 ? Triple{normal[0] / size, normal[1] / size, normal[2] / size} : Triple{0, 1, 0};
    }
    mesh.normals = std::move(normals);
}

Triple tangentOf(const Triple& normal)
{
    const Vec2 along = normalised({normal[1], -normal[0]});
    return {along.x, along.y, 0};
}

Grid<Rgb> bakeNormals(const Mesh& mesh, const Grid<Vec2>& slopes)
{
    Grid<Rgb> map(slopes.size(), {128, 128, 255});
    for (const std::array<int, 3>& triangle : mesh.triangles) {
        std::array<Vec2, 3> corners;
        Rect box;
        for (int corner = 0; corner < 3; ++corner) {
            const auto [across, down] = mesh.places[triangle[corner]];
            const Rect cell = cellAround(toCells({across, down}, map.size()));
            corners[corner] = cellCentre(cell.left, cell.top);
            box = box.united(cell);
        }
        const float area = cross(corners[1] - corners[0], corners[2] - corners[0]);
        for (int y = box.top; y < box.bottom; ++y)
            for (int x = box.left; x < box.right; ++x) {
                scenery::Vec3 normal;
                scenery::Vec3 tangent;
                bool inside = true;
                for (int corner = 0; corner < 3 && inside; ++corner) {
                    const float share = cross(corners[(corner + 1) % 3] - cellCentre(x, y),
                                              corners[(corner + 2) % 3] - cellCentre(x, y)) /
                                        area;
                    inside = share >= 0;
                    normal = normal + asVector(mesh.normals[triangle[corner]]) * share;
                    tangent = tangent + asVector(tangentOf(mesh.normals[triangle[corner]])) * share;
                }
                if (!inside)
                    continue;
                const scenery::Vec3 wanted = normalised(scenery::Vec3{-slopes(x, y).x, 1, -slopes(x, y).y});
                const auto level = [&](scenery::Vec3 axis) {
                    return toByte(127.5F * (1 + dot(wanted, normalised(axis))));
                };
                map(x, y) = {level(tangent), level(cross(normal, tangent)), level(normal)};
            }
    }
    return map;
}

Triple linearOf(Rgb colour)
{
    const auto decoded = [](float level) {
        const float share = level / 255;
        return share <= 0.04045F ? share / 12.92F : std::pow((share + 0.055F) / 1.055F, 2.4F);
    };
    return {decoded(colour.red), decoded(colour.green), decoded(colour.blue)};
}

Bytes encodeObj(const Mesh& mesh, const Mesh& water, const std::string& materials)
{
    std::string text =
        materials.empty() ? "o terrain\n" : "mtllib " + oneLine(materials) + "\no terrain\nusemtl ground\n";
    appendObject(text, mesh, 1);
    if (!water.triangles.empty()) {
        text += materials.empty() ? "o water\n" : "o water\nusemtl water\n";
        appendObject(text, water, mesh.positions.size() + 1);
    }
    return {text.begin(), text.end()};
}

Bytes encodeMaterials(const std::string& colourFile)
{
    const std::string text = "newmtl ground\nKd 1 1 1\nKs 0 0 0\nmap_Kd " + oneLine(colourFile) +
                             "\nnewmtl water\nKd 0.1 0.28 0.33\nd 0.8\n";
    return {text.begin(), text.end()};
}

} // namespace ridgeline::exporting
