#include "core/io/export/stand_ins.h"

#include "core/grid/random.h"

namespace ridgeline::exporting {
namespace {

/// A surface of revolution with uneven sides. The profile has radii and heights, from the foot up, in shares of
/// `height`.
Mesh lathed(std::initializer_list<Vec2> profile, float height, float unevenness)
{
    constexpr int sides = 7;
    Mesh mesh;
    for (int ring = 0; const Vec2 point : profile) {
        for (int side = 0; side < sides; ++side) {
            const Vec2 out =
                directionAt(toRadians(360 * (static_cast<float>(side) + 0.5F * static_cast<float>(ring)) / sides)) *
                (point.x * height * (1 + unevenness * Random(7).at(ring, side).centred()));
            mesh.positions.push_back({out.x, point.y * height, -out.y});
            mesh.places.push_back({static_cast<float>(side) / sides, point.y});
            const int own = ring * sides + side;
            const int next = ring * sides + (side + 1) % sides;
            if (ring > 0)
                mesh.triangles.insert(mesh.triangles.end(),
                                      {{own - sides, next - sides, own}, {next - sides, next, own}});
        }
        ++ring;
    }
    addNormals(mesh);
    return mesh;
}

StandIn treeOf(const TreeSpecies& species)
{
    const float height = species.height;
    const auto trunk = [&](float top) {
        return ModelPart{lathed({{0.024F, -0.08F}, {0.013F, top}}, height, 0), {78, 62, 46}};
    };
    const auto crown = [&](std::initializer_list<Vec2> profile) {
        return ModelPart{lathed(profile, height, 0.16F), species.colour};
    };
    switch (species.shape) {
    case TreeShape::Conifer:
        return {trunk(0.2F), crown({{0.01F, 0.17F},
                                    {0.2F, 0.13F},
                                    {0.08F, 0.45F},
                                    {0.14F, 0.42F},
                                    {0.04F, 0.72F},
                                    {0.08F, 0.7F},
                                    {0.002F, 1}})};
    case TreeShape::Palm:
        return {trunk(0.9F), crown({{0.01F, 0.86F}, {0.3F, 0.76F}, {0.18F, 0.94F}, {0.002F, 1}})};
    case TreeShape::Cactus:
        return {crown({{0.05F, -0.08F}, {0.055F, 0.92F}, {0.002F, 1}})};
    case TreeShape::Broadleaf:
        break;
    }
    return {trunk(0.35F), crown({{0.01F, 0.25F}, {0.24F, 0.34F}, {0.33F, 0.58F}, {0.24F, 0.85F}, {0.002F, 1}})};
}

} // namespace

std::array<StandIn, surface::plantKindNames.size()> standInsFor(const Biome& biome)
{
    constexpr float smallHeight = 1.5F; // metres
    const MaterialColours& rock = biome.materials[static_cast<int>(Material::Rock)];
    return {treeOf(biome.uplandTrees > 0.5F ? biome.uplandTree : biome.watersideTree),
            StandIn{{lathed({{0.35F, -0.2F}, {0.62F, 0.3F}, {0.42F, 0.78F}, {0.002F, 1}}, smallHeight, 0.2F),
                     biome.shrubColour}},
            StandIn{{lathed({{0.45F, -0.3F}, {0.55F, 0.1F}, {0.35F, 0.38F}, {0.002F, 0.45F}}, smallHeight, 0.3F),
                     mix(rock.damp, rock.dry, 0.5F)}}};
}

} // namespace ridgeline::exporting
