#include "core/graphics/triangulation.h"
#include "core/io/export/encoders.h"

namespace ridgeline::exporting {
namespace {

using Triple = std::array<float, 3>;

/// Each vertex has the mean of its triangles', by their areas.
std::vector<Triple> normalsOf(const Mesh& mesh)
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
    return normals;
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

Mesh meshOf(const Grid<float>& heights, Rect cells, const ExportPlan& plan, const Progress& progress)
{
    Triangulation plain = triangulate(heights, {plan.meshError, plan.tiled()}, progress);
    Mesh mesh{.triangles = std::move(plain.triangles)};
    for (const Step vertex : plain.vertices) {
        mesh.positions.push_back(
            {static_cast<float>((cells.left + vertex.x) * plan.cells.width), heights(vertex.x, vertex.y),
             static_cast<float>((cells.top + vertex.y + 1 - plan.whole().height) * plan.cells.height)});
        mesh.places.push_back({(static_cast<float>(vertex.x) + 0.5F) / static_cast<float>(heights.width()),
                               (static_cast<float>(vertex.y) + 0.5F) / static_cast<float>(heights.height())});
    }
    mesh.normals = normalsOf(mesh);
    return mesh;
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
