#include "core/grid/parallel.h"
#include "core/scenery/canvas.h"
#include "core/scenery/textures.h"
#include "core/surface/noise_table.h"

namespace ridgeline::scenery {
namespace {

constexpr int plantSide = 512;
constexpr float plantMiddle = plantSide / 2.0F;
constexpr float bare = -1; ///< the height of a pixel on which nothing has been laid

Canvas emptyCard()
{
    return Canvas(Grid<Spot>({plantSide, plantSide}, {bare, 0.95F}));
}

Vec2 turnedBy(Vec2 direction, float degrees)
{
    const Vec2 turn = directionAt(toRadians(degrees));
    return direction * turn.x + perpendicular(direction) * turn.y;
}

/// A shoot with needles on both sides, and as many more generations of side shoots as `depth`.
void layShoot(Canvas& canvas, Vec2 root, Vec2 direction, float span, int depth, Random random)
{
    const float height = 5 * random.uniform();
    const float tone = 1.1F + 0.35F * random.at(1).centred() - 0.15F * static_cast<float>(depth);
    canvas.layStroke(root, root + direction * span, 1.2F + static_cast<float>(depth), {height, 0.45F}, {height, 0.7F});
    for (int needle = 0; needle < static_cast<int>(span / 1.6F); ++needle) {
        const float along = 1.6F * static_cast<float>(needle);
        const Vec2 foot = root + direction * along;
        const float angle = (needle % 2 == 0 ? 1.0F : -1.0F) * (42 + 18 * random.at(2, needle).centred());
        const float young = tone * (0.8F + 0.45F * along / span);
        canvas.layStroke(foot, foot + turnedBy(direction, angle) * 9, 1.3F, {height, 0.75F * young},
                         {height + 1, 1.15F * young});
    }
    const int count = depth > 0 ? static_cast<int>(span / (depth > 1 ? 27 : 21)) : 0;
    for (int shoot = 1; shoot < count; ++shoot) {
        const Random own = random.at(3, shoot);
        const float share = static_cast<float>(shoot) / static_cast<float>(count);
        const float outline = std::min(0.35F + 2.2F * share, 1.0F) * (1.08F - share);
        layShoot(canvas, root + direction * (share * span),
                 turnedBy(direction, (shoot % 2 == 0 ? 46.0F : -46.0F) + 9 * own.centred()),
                 span * outline * (0.4F + 0.34F * own.at(4).uniform()), depth - 1, own);
    }
}

Canvas needleCard()
{
    Canvas canvas = emptyCard();
    layShoot(canvas, {plantMiddle, 4}, {0, 1}, plantSide - 34, 2, Random(1));
    return canvas;
}

/// Twigs that fan out from the middle, with leaves along them.
Canvas leafCard()
{
    Canvas canvas = emptyCard();
    const Vec2 centre{plantMiddle, plantMiddle};
    constexpr int twigs = 17;
    for (int twig = 0; twig < twigs; ++twig) {
        const Random random = Random(2).at(twig);
        const Vec2 direction = directionAt(toRadians(360 * (static_cast<float>(twig) + random.uniform()) / twigs));
        const float span = 110 + 90 * random.at(1).uniform();
        canvas.layStroke(centre, centre + direction * span, 1.8F, {0, 0.35F}, {0, 0.5F});
        for (int leaf = 0; leaf < static_cast<int>(span / 7); ++leaf) {
            const Random own = random.at(2, leaf);
            const Vec2 foot = centre + direction * (span * std::pow(own.uniform(), 0.6F)) +
                              perpendicular(direction) * (14 * own.at(5).centred());
            const float height = 12 * own.at(1).uniform();
            const float tone = 0.72F + 0.045F * height + 0.1F * own.at(2).centred();
            canvas.layStroke(foot,
                             foot + turnedBy(direction, 85 * own.at(3).centred()) * (24 + 14 * own.at(4).uniform()),
                             8.5F, {height, 0.9F * tone}, {height, 1.1F * tone}, 0.42F);
        }
    }
    return canvas;
}

Canvas frondCard()
{
    Canvas canvas = emptyCard();
    canvas.layStroke({plantMiddle, 2}, {plantMiddle, plantSide - 30}, 9, {9, 1.2F}, {9, 1.3F});
    constexpr int leaflets = 84;
    for (int leaflet = 0; leaflet < leaflets; ++leaflet) {
        const Random random = Random(3).at(leaflet);
        const float share = static_cast<float>(leaflet) / leaflets;
        const Vec2 foot{plantMiddle, 60 + share * (plantSide - 105)};
        const float reach =
            245 * std::sqrt(std::min(0.3F + 3 * share, 1.0F) * (1.03F - share)) * (0.88F + 0.12F * random.uniform());
        const float tone = 1 + 0.2F * random.at(1).centred();
        canvas.layStroke(foot, foot + Vec2{leaflet % 2 == 0 ? reach : -reach, 34 + 7 * random.at(2).centred()}, 4.4F,
                         {0, 0.85F * tone}, {0, 1.15F * tone}, 0.3F);
    }
    return canvas;
}

/// Furrows that run along a stem, which wander by so many radians.
Canvas furrowed(int furrows, float wander, float contrast)
{
    const Grid<float> noise = surface::tilingNoise(plantSide, {4, 6, 0.7F}, Random(furrows));
    return Canvas(tabulate(noise.size(), [&](int x, int y) {
        const float phase = toRadians(180.0F * static_cast<float>(furrows * x) / plantSide) + wander * noise(x, y);
        return Spot{0, 1 + contrast * (std::abs(std::sin(phase)) - 0.64F + 0.25F * noise(y, x))};
    }));
}

/// The scars that fallen fronds leave around a palm's trunk.
Canvas ringed()
{
    const Grid<Spot> furrows = furrowed(34, 0.35F, 0.4F).spots();
    return Canvas(tabulate(furrows.size(), [&](int x, int y) { return Spot{0, 1.1F * furrows(y, x).tone}; }));
}

} // namespace

std::vector<Grid<PlantTexel>> makePlantTextures()
{
    std::vector<Grid<PlantTexel>> textures;
    for (const Canvas& canvas :
         {needleCard(), leafCard(), frondCard(), furrowed(12, 0.05F, 0.9F), furrowed(18, 0.8F, 0.7F), ringed()})
        textures.push_back(mapCells(
            [](const Spot& spot) {
                return PlantTexel{toByte(128 * spot.tone), toByte(spot.height > bare ? 255 : 0)};
            },
            canvas.spots()));
    return textures;
}

} // namespace ridgeline::scenery
