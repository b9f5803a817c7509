#include "core/scenery/meshes.h"

#include "core/grid/fields.h"
#include "core/grid/random.h"
#include "core/scenery/textures.h"

#include <span>

namespace ridgeline::scenery {
namespace {

constexpr Vec3 upward{0, 0, 1};
constexpr float goldenAngle = 137.508F; ///< degrees, by which each branch is turned from the last

Vec3 levelDirection(float degrees)
{
    const Vec2 direction = directionAt(toRadians(degrees));
    return {direction.x, direction.y, 0};
}

Vec3 anyDirection(Random random)
{
    return normalised(Vec3{random.at(0).gaussian(), random.at(1).gaussian(), random.at(2).gaussian()});
}

float numberOf(PlantTexture texture)
{
    return static_cast<float>(texture);
}

/// Adds a sheet of quads whose corners are `vertexAt(u, v)`, for u and v from 0 to 1.
template <class VertexAt>
void addSheet(Mesh& mesh, Size quads, VertexAt vertexAt)
{
    const int stride = quads.width + 1;
    for (int row = 0; row <= quads.height; ++row)
        for (int column = 0; column <= quads.width; ++column) {
            const auto corner = static_cast<int>(mesh.vertices.size());
            mesh.vertices.push_back(vertexAt(static_cast<float>(column) / static_cast<float>(quads.width),
                                             static_cast<float>(row) / static_cast<float>(quads.height)));
            if (row < quads.height && column < quads.width)
                for (const int step : {0, 1, stride + 1, 0, stride + 1, stride})
                    mesh.indices.push_back(static_cast<std::uint16_t>(corner + step));
        }
}

struct Stem {
    std::array<Vec3, 3> spine;   ///< the control points of a quadratic Bézier curve
    std::array<float, 2> radius; ///< at its foot and at its top
    Size quads{6, 4};            ///< around it and along it
    PlantTexture texture = PlantTexture::Bark;
    float openness = 0.6F;
    bool domed = false; ///< whether its top is closed and round

    [[nodiscard]] Vec3 at(float t) const
    {
        return spine[0] * square(1 - t) + spine[1] * (2 * t * (1 - t)) + spine[2] * square(t);
    }
};

void addStem(Mesh& mesh, const Stem& stem)
{
    const float span = length(stem.spine[2] - stem.spine[0]);
    addSheet(mesh, stem.quads, [&](float u, float v) {
        // The rings crowd towards the end that curves most: a dome, or else the flare of the roots.
        const float t = stem.domed ? 1 - std::pow(1 - v, 2.5F) : v * std::sqrt(v);
        const Vec3 along = normalised(stem.at(t + 0.01F) - stem.at(t - 0.01F));
        const Vec3 side = normalised(cross(Vec3{0.31F, 0.95F, 0.02F}, along));
        const Vec2 turn = directionAt(toRadians(360 * u));
        const Vec3 outward = side * turn.x + cross(along, side) * turn.y;
        const float dome = stem.domed ? std::max(1 - (1 - t) * span / stem.radius[1], 0.0F) : 0;
        const float flare = stem.domed || v > 0 ? 1 : 1.35F;
        const float radius =
            blend(stem.radius[0], stem.radius[1], t) * flare * std::sqrt(std::max(1 - dome * dome, 0.0F));
        return MeshVertex{stem.at(t) + outward * radius,
                          normalised(outward * (1 - dome) + along * dome),
                          {u, t * span / (22 * stem.radius[0])},
                          numberOf(stem.texture),
                          stem.openness};
    });
}

/// Whorls of drooping branches, each a level card of needles crossed by an upright one.
Mesh coniferMesh(Random random)
{
    Mesh mesh;
    addStem(mesh,
            {{{{0, 0, -0.06F}, {0, 0, 0.5F}, {0, 0, 0.98F}}}, {0.016F, 0.001F}, {7, 5}, PlantTexture::Bark, 0.45F});
    const float lowest = 0.1F + 0.12F * random.at(0).uniform();
    const float girth = 0.185F + 0.05F * random.at(1).uniform();
    constexpr int branches = 170;
    for (int branch = 0; branch < branches; ++branch) {
        const Random own = random.at(2, branch);
        const float share = std::pow((static_cast<float>(branch) + 0.5F) / branches, 0.95F);
        const float span = (girth * std::pow(1 - share, 0.9F) + 0.018F) * (0.7F + 0.42F * own.uniform()) *
                           (0.75F + 0.25F * smoothstep(0, 0.12F, share));
        const Vec3 outward = levelDirection(goldenAngle * static_cast<float>(branch) + 25 * own.at(1).centred());
        const Vec3 root{0, 0, blend(lowest, 0.975F, share)};
        const float climb = blend(-0.6F, 0.55F, share * share) + 0.14F * own.at(2).centred();
        const Vec3 aside = cross(upward, outward) + upward * (0.35F * own.at(3).centred());
        for (const Vec3 across : {aside, cross(outward, aside) * 0.62F})
            addSheet(mesh, {1, 2}, [&](float u, float v) {
                const Vec3 middle = root + outward * (span * v) + upward * (span * v * (climb + 0.25F * v));
                return MeshVertex{middle + across * (span * 0.85F * (u - 0.5F)),
                                  normalised(outward + upward * 0.65F + across * (0.8F * (u - 0.5F))),
                                  {u, v},
                                  numberOf(PlantTexture::Needles),
                                  blend(0.1F + 0.5F * share, 0.7F + 0.25F * share + 0.3F * own.at(4).uniform(), v)};
            });
    }
    return mesh;
}

/// A crown that is an ellipsoid of round clumps of leaves.
struct Crown {
    Vec3 centre;
    Vec3 radii;
    int clumps = 0;
    float clumpRadius = 0;
    int cards = 0; ///< in each clump
    float cardSide = 0;
    Vec3 fork;            ///< where the limbs start
    float limbRadius = 0; ///< 0 for no limbs
};

void addCrown(Mesh& mesh, const Crown& crown, Random random)
{
    for (int clump = 0; clump < crown.clumps; ++clump) {
        const Random own = random.at(clump);
        const float rise = blend(0.97F, -0.75F, static_cast<float>(clump) / static_cast<float>(crown.clumps - 1));
        const Vec3 way =
            (levelDirection(goldenAngle * static_cast<float>(clump) + 30 * own.centred()) * std::sqrt(1 - rise * rise) +
             upward * rise) *
            (0.72F + 0.36F * own.at(1).uniform());
        const Vec3 centre = crown.centre + Vec3{way.x * crown.radii.x, way.y * crown.radii.y, way.z * crown.radii.z};
        const float radius = crown.clumpRadius * (0.75F + 0.45F * own.at(2).uniform());
        if (crown.limbRadius > 0)
            addStem(mesh,
                    {{crown.fork, (crown.fork + centre) * 0.5F + Vec3{-0.06F * way.x, -0.06F * way.y, 0.05F}, centre},
                     {crown.limbRadius, 0.2F * crown.limbRadius},
                     {4, 3},
                     PlantTexture::Bark,
                     0.4F});
        for (int card = 0; card < crown.cards; ++card) {
            const Random leaf = own.at(3, card);
            const Vec3 outward = normalised(anyDirection(leaf) + way * 0.4F);
            const Vec3 middle = centre + Vec3{outward.x, outward.y, 0.75F * outward.z} *
                                             (radius * (0.55F + 0.45F * leaf.at(3).uniform()));
            const Vec3 facing = normalised(outward + anyDirection(leaf.at(4)) * 0.9F + upward * 0.3F);
            const Vec3 right = normalised(cross(facing, anyDirection(leaf.at(5))));
            addSheet(mesh, {1, 1}, [&](float u, float v) {
                const Vec3 position =
                    middle + (right * (u - 0.5F) + cross(facing, right) * (v - 0.5F)) * crown.cardSide;
                const Vec3 fromCrown = position - crown.centre;
                const Vec3 fromClump = normalised(position - centre);
                const float shell = length(fromCrown) / (crown.radii.x + crown.clumpRadius);
                return MeshVertex{
                    position,
                    normalised(normalised(fromCrown) * 0.7F + fromClump * 0.6F + facing * 0.35F + upward * 0.25F),
                    {u, v},
                    numberOf(PlantTexture::Leaves),
                    std::clamp(0.62F * shell + 0.26F * fromClump.z + 0.2F * way.z + 0.2F * leaf.at(6).uniform(), 0.15F,
                               1.05F)};
            });
        }
    }
}

Mesh broadleafMesh(Random random)
{
    Mesh mesh;
    const Vec3 fork{0.025F * random.at(0).centred(), 0.025F * random.at(1).centred(), 0.27F};
    addStem(mesh, {{{{0, 0, -0.06F}, {0, 0, 0.15F}, fork + upward * 0.06F}}, {0.022F, 0.013F}, {8, 5}});
    const float spread = 0.2F + 0.07F * random.at(2).uniform();
    addCrown(mesh, {{fork.x, fork.y, 0.57F}, {spread, spread, 0.28F}, 20, 0.115F, 22, 0.155F, fork, 0.009F},
             random.at(3));
    return mesh;
}

/// Fronds that spring from one point. The youngest stand upright, and the older ones arch and droop.
struct Rosette {
    Vec3 centre;
    int fronds = 0;
    float span = 0;
    float lowestAngle = 0; ///< degrees above level at which the oldest frond starts
};

void addRosette(Mesh& mesh, const Rosette& rosette, Random random)
{
    for (int frond = 0; frond < rosette.fronds; ++frond) {
        const Random own = random.at(frond);
        const float age = static_cast<float>(frond) / static_cast<float>(rosette.fronds);
        const Vec3 outward = levelDirection(goldenAngle * static_cast<float>(frond) + 15 * own.at(2).centred());
        const Vec2 start = directionAt(toRadians(blend(82, rosette.lowestAngle, age) + 9 * own.centred()));
        const float span = rosette.span * (0.85F + 0.3F * own.at(1).uniform());
        addSheet(mesh, {2, 6}, [&](float u, float v) {
            const Vec3 rib = rosette.centre + (outward * (start.x * v * (1 - 0.25F * v) + 0.35F * start.y * v * v) +
                                               upward * (start.y * v - 0.6F * v * v * v)) *
                                                  span;
            const Vec3 aside = cross(upward, outward) * (2 * u - 1);
            return MeshVertex{rib + aside * (0.16F * span) - upward * (0.13F * span * std::abs(2 * u - 1)),
                              normalised(upward + outward * 0.6F + aside * 1.1F),
                              {u, v},
                              numberOf(PlantTexture::Frond),
                              blend(0.4F, 1.05F, v) - 0.35F * age * own.at(3).uniform()};
        });
    }
}

Mesh palmMesh(Random random)
{
    Mesh mesh;
    const Vec3 top{0.05F + 0.12F * random.at(0).uniform(), 0, 0.8F};
    addStem(mesh, {{{{0, 0, -0.06F}, {top.x, 0, 0.3F}, top}}, {0.013F, 0.008F}, {7, 7}, PlantTexture::Rings, 1});
    addRosette(mesh, {top, 24, 0.33F, -10}, random.at(1));
    return mesh;
}

Mesh cactusMesh(Random random)
{
    Mesh mesh;
    addStem(mesh, {{{{0, 0, -0.08F}, {0, 0, 0.5F}, upward}}, {0.05F, 0.047F}, {10, 10}, PlantTexture::Ribs, 1, true});
    for (int arm = 0, arms = 2 + random.below(2); arm < arms; ++arm) {
        const Random own = random.at(arm);
        const Vec3 root{0, 0, 0.3F + 0.22F * own.uniform()};
        const Vec3 elbow = root + levelDirection(150 * static_cast<float>(arm)) * 0.2F;
        addStem(mesh, {{root, elbow - upward * 0.05F, elbow + upward * (0.24F + 0.18F * own.at(1).uniform())},
                       {0.032F, 0.037F},
                       {8, 14},
                       PlantTexture::Ribs,
                       1,
                       true});
    }
    return mesh;
}

} // namespace

float Mesh::radius() const
{
    float reach = 0;
    for (const MeshVertex& vertex : vertices)
        reach = std::max(reach, std::hypot(vertex.position.x, vertex.position.y));
    return reach;
}

Mesh treeMesh(TreeShape shape, int seed)
{
    constexpr std::array makers{coniferMesh, broadleafMesh, palmMesh, cactusMesh};
    return makers[static_cast<int>(shape)](Random(seed));
}

Mesh shrubMesh(int seed)
{
    Mesh mesh;
    addCrown(mesh, {{0, 0, 0.3F}, {0.42F, 0.36F, 0.3F}, 9, 0.27F, 14, 0.5F, {0, 0, -0.1F}, 0.012F}, Random(seed));
    return mesh;
}

Mesh fernMesh(int seed)
{
    Mesh mesh;
    addRosette(mesh, {{0, 0, -0.05F}, 9, 1.85F, 42}, Random(seed));
    return mesh;
}

Mesh tuftMesh(int seed, int flowers)
{
    Mesh mesh;
    for (int blade = 0; blade < 22; ++blade) {
        const Random random = Random(seed).at(blade);
        const Vec3 root =
            levelDirection(goldenAngle * static_cast<float>(blade)) * (0.95F * std::sqrt(random.uniform())) -
            upward * 0.1F;
        const Vec3 lean = levelDirection(360 * random.at(1).uniform());
        const float height = 0.5F + 0.6F * random.at(2).uniform();
        const float bend = 0.15F + 0.6F * random.at(3).uniform();
        const auto first = static_cast<int>(mesh.vertices.size());
        for (const Vec2 corner : {Vec2{-1, 0}, {1, 0}, {-0.8F, 0.55F}, {0.8F, 0.55F}, {0, 1}})
            mesh.vertices.push_back({root + upward * (height * corner.y * (1 - 0.25F * bend * corner.y)) +
                                         lean * (height * bend * square(corner.y)) +
                                         cross(upward, lean) * (0.03F * corner.x),
                                     normalised(upward + lean * 0.6F),
                                     {random.at(4).uniform(), 0},
                                     numberOf(PlantTexture::Ribs),
                                     0.4F + 0.85F * corner.y});
        for (const int step : {0, 1, 3, 0, 3, 2, 2, 3, 4})
            mesh.indices.push_back(static_cast<std::uint16_t>(first + step));
        const Vec3 tip = mesh.vertices.back().position;
        for (const Vec3 across : {lean, upward * 0.7F})
            if (blade < flowers)
                addSheet(mesh, {1, 1}, [&](float u, float v) {
                    return MeshVertex{tip + (across * (u - v) + cross(upward, lean) * (u + v - 1)) * 0.06F,
                                      upward,
                                      {1, 1},
                                      numberOf(PlantTexture::Ribs)};
                });
    }
    return mesh;
}

Mesh stoneMesh(int seed, int divisions)
{
    // A stone is what a few random planes leave of a ball, with the edges worn round by a smooth maximum.
    std::array<Vec3, 18> planes;
    for (int plane = 0; plane < std::ssize(planes); ++plane)
        planes[plane] = anyDirection(Random(seed).at(plane)) * (1.9F + 0.9F * Random(seed).at(plane, 3).uniform());
    const auto pointAt = [&](Vec3 way) {
        way = normalised(way);
        constexpr float sharpness = 22;
        float sum = std::pow(1.55F, sharpness);
        for (const Vec3 plane : planes)
            sum += std::pow(std::max(dot(way, plane), 0.0F), sharpness);
        const Vec3 point = way * std::pow(sum, -1 / sharpness);
        return Vec3{1.2F * point.x, 0.95F * point.y, 0.75F * point.z + 0.04F};
    };
    Mesh mesh;
    const std::array<Vec3, 3> axes{{{1, 0, 0}, {0, 1, 0}, upward}};
    for (int face = 0; face < 6; ++face) {
        const float sign = face < 3 ? 1 : -1;
        const Vec3 right = axes[(face + 1) % 3] * sign;
        const Vec3 up = axes[(face + 2) % 3];
        addSheet(mesh, {divisions, divisions}, [&](float u, float v) {
            const Vec3 way = axes[face % 3] * sign + right * (2 * u - 1) + up * (2 * v - 1);
            const Vec3 position = pointAt(way);
            const Vec3 normal = cross(pointAt(way + right * 0.03F) - pointAt(way - right * 0.03F),
                                      pointAt(way + up * 0.03F) - pointAt(way - up * 0.03F));
            return MeshVertex{
                position, normalised(normal), {}, 0, 0.45F + 0.55F * smoothstep(-0.05F, 0.3F, position.z)};
        });
    }
    return mesh;
}

} // namespace ridgeline::scenery
