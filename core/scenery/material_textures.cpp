#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/scenery/canvas.h"
#include "core/scenery/textures.h"
#include "core/surface/noise_table.h"

#include <numeric>

namespace ridgeline::scenery {
namespace {

using surface::NoiseBands;
using surface::tilingNoise;

constexpr int materialSide = 512;

struct Grain {
    NoiseBands bands;
    float height = 1;  ///< pixels
    float tone = 0.1F; ///< the standard deviation of the tone
};

/// Uneven ground, with noise in its height, its tone and its hue.
Canvas roughGround(const Grain& grain, Random random)
{
    const Grid<float> heights = tilingNoise(materialSide, grain.bands, random.at(0));
    const Grid<float> stains = tilingNoise(materialSide, {6, 5, 0.8F}, random.at(1));
    return Canvas(tabulate(heights.size(), [&](int x, int y) {
        const float speck = random.at(x, y).centred();
        return Spot{grain.height * heights(x, y) + 0.12F * speck, 1 + grain.tone * (0.7F * stains(x, y) + speck),
                    0.5F + 0.1F * stains(y, x)};
    }));
}

struct Stones {
    int count = 0;
    Limits radius;     ///< pixels; most are small
    float angular = 1; ///< 1 for broken rock, and 0 for pebbles
    float pile = 0;    ///< pixels by which they may lie above the ground
};

void layStones(Canvas& canvas, const Stones& stones, Random random)
{
    for (int index = 0; index < stones.count; ++index) {
        const Random stone = random.at(index);
        const float radius = blend(stones.radius.least, stones.radius.most, std::pow(stone.at(2).uniform(), 7.0F));
        const Vec2 along = directionAt(toRadians(180 * stone.at(3).uniform()));
        const float narrowing = 1.05F + 0.4F * stone.at(4).uniform();
        const Spot look{stones.pile * stone.at(5).uniform(), 1.05F + 0.16F * stone.at(6).gaussian(),
                        stone.at(7).uniform()};
        const Vec2 tilt = Vec2{stone.at(8).centred(), stone.at(9).centred()} * 0.45F;
        // A broken stone is what is left under a few planes.
        std::array<Vec2, 6> faces;
        for (int face = 0; face < 6; ++face)
            faces[face] =
                directionAt(toRadians(60 * (static_cast<float>(face) + 0.4F * stone.at(10, face).centred()))) *
                (1.15F + 0.5F * stone.at(11, face).uniform());
        canvas.lay(canvas.anywhere(stone), {radius, radius}, [&](Vec2 offset) {
            const Vec2 point = Vec2{dot(offset, along), cross(along, offset) * narrowing} / radius;
            float outward = 0;
            for (const Vec2 face : faces)
                outward = std::max(outward, dot(point, face));
            outward = blend(length(point), outward, stones.angular);
            if (outward >= 1)
                return Canvas::miss;
            const float top = blend(0.55F * std::sqrt(1 - outward * outward),
                                    std::min(1.1F * (1 - outward), 0.42F + dot(point, tilt)), stones.angular);
            const float speck = stone.at(static_cast<int>(offset.x + 99), static_cast<int>(offset.y + 99)).centred();
            return Spot{look.height + radius * top, look.tone * (1 + 0.1F * speck), look.hue};
        });
    }
}

struct Strokes {
    int count = 0;
    Limits length;    ///< pixels
    float radius = 1; ///< pixels
    float rise = 0;   ///< pixels from the root to the tip
    float belly = 0;
    float tone = 1;
};

void layStrokes(Canvas& canvas, const Strokes& strokes, Random random)
{
    for (int index = 0; index < strokes.count; ++index) {
        const Random stroke = random.at(index);
        const Vec2 root = canvas.anywhere(stroke);
        const Vec2 along = directionAt(toRadians(360 * stroke.at(2).uniform())) *
                           blend(strokes.length.least, strokes.length.most, stroke.at(3).uniform());
        const float height = 2 + 3 * stroke.at(4).uniform();
        const float tone = strokes.tone * (1 + 0.2F * stroke.at(5).gaussian());
        const float hue = 0.15F + 0.85F * square(stroke.at(6).uniform());
        canvas.layStroke(root, root + along, strokes.radius, {height, 0.8F * tone, hue},
                         {height + strokes.rise, 1.15F * tone, hue + 0.1F}, strokes.belly);
    }
}

/// Breaks a surface along joints into blocks, each with a tilt of its own: the cells of a Voronoi diagram.
void fracture(Grid<Spot>& spots, Size blocks, float relief, const Grid<float>& warp, Random random)
{
    struct Block {
        Vec2 centre;
        Vec2 tilt;
        Spot look;
    };
    const Grid<Block> table = tabulate(blocks, [&](int x, int y) {
        const Random block = random.at(x, y);
        return Block{{block.at(0).uniform(), block.at(1).uniform()},
                     {block.at(2).centred(), block.at(3).centred()},
                     {0.35F * block.at(4).centred(), 1 + 0.07F * block.at(5).centred(), 0.12F * block.at(6).centred()}};
    });
    const Vec2 scale = cellCentre(blocks.width, blocks.height) / materialSide;
    forEachRow(spots.size(), [&](int y) {
        for (int x = 0; x < materialSide; ++x) {
            const Vec2 pixel = cellCentre(x + materialSide, y + materialSide) + Vec2{warp(x, y), warp(y, x)} * 4;
            const Vec2 point{pixel.x * scale.x, pixel.y * scale.y};
            std::array<float, 2> nearest{9, 9};
            Spot look;
            for (int tap = 0; tap < 9; ++tap) {
                const int column = static_cast<int>(point.x) + tap % 3 - 1;
                const int row = static_cast<int>(point.y) + tap / 3 - 1;
                const Block& block = table(column % blocks.width, row % blocks.height);
                const Vec2 offset = point - cellCentre(column, row) - block.centre;
                const float distance = dot(offset, offset);
                nearest[1] = std::min(nearest[1], std::max(distance, nearest[0]));
                if (distance < nearest[0]) {
                    nearest[0] = distance;
                    look = {block.look.height + dot(offset, block.tilt), block.look.tone, block.look.hue};
                }
            }
            // Only some joints have opened into cracks.
            const float open = smoothstep(0, 1.2F, warp((x + 200) % materialSide, (y + 90) % materialSide));
            const float inside = smoothstep(0, 0.1F, nearest[1] - nearest[0]);
            Spot& spot = spots(x, y);
            spot = {spot.height + relief * (look.height * inside - 0.12F * open * (1 - inside)),
                    spot.tone * look.tone * (1 - 0.3F * open * (1 - inside)), spot.hue + look.hue};
        }
    });
}

Grid<Spot> rockSpots(Random random)
{
    Grid<Spot> spots = roughGround({{4, 7, 0.62F}, 3.6F, 0.16F}, random).spots();
    const Grid<float> warp = tilingNoise(materialSide, {5, 5, 0.55F}, random.at(2));
    fracture(spots, {4, 5}, 24, warp, random.at(3));
    fracture(spots, {9, 14}, 8, warp, random.at(4));
    fracture(spots, {25, 36}, 2, warp, random.at(5));
    return spots;
}

Grid<Spot> screeSpots(Random random)
{
    Canvas canvas = roughGround({{16, 4, 0.7F}, 1, 0.15F}, random);
    layStones(canvas, {7000, {4, 36}, 1, 8}, random.at(2));
    return canvas.spots();
}

Grid<Spot> soilSpots(Random random)
{
    Canvas canvas = roughGround({{6, 6, 0.68F}, 2.2F, 0.11F}, random);
    layStones(canvas, {2200, {1.8F, 11}, 0.7F, 1.5F}, random.at(2));
    layStrokes(canvas, {90, {10, 34}, 0.9F, 1, 0.5F, 1.1F}, random.at(3));
    return canvas.spots();
}

Grid<Spot> grassSpots(Random random)
{
    Canvas canvas(Grid<Spot>({materialSide, materialSide}, {0, 0.55F, 0.7F}));
    layStrokes(canvas, {26000, {8, 22}, 1.1F, 3}, random);
    return canvas.spots();
}

Grid<Spot> forestFloorSpots(Random random)
{
    Canvas canvas = roughGround({{5, 6, 0.65F}, 2, 0.2F}, random);
    layStrokes(canvas, {7000, {8, 16}, 0.8F, 0.5F}, random.at(2));
    layStrokes(canvas, {2200, {9, 17}, 3.6F, 1, 0.4F, 1.2F}, random.at(3));
    layStrokes(canvas, {60, {40, 110}, 2, 2, 0.2F, 0.9F}, random.at(4));
    return canvas.spots();
}

Grid<Spot> sandSpots(Random random)
{
    Grid<Spot> spots = roughGround({{4, 4, 0.5F}, 2, 0.045F}, random).spots();
    const Grid<float> warp = tilingNoise(materialSide, {4, 3, 0.45F}, random.at(2));
    for (int y = 0; y < materialSide; ++y)
        for (int x = 0; x < materialSide; ++x) {
            const float phase =
                toRadians(360.0F / materialSide * static_cast<float>(19 * x + 7 * y)) + 3.2F * warp(x, y);
            spots(x, y).height += 0.9F * smoothstep(-1.6F, 0.8F, warp(y, x)) * std::sin(phase + 0.5F * std::sin(phase));
        }
    Canvas canvas(std::move(spots));
    layStones(canvas, {110, {1.2F, 4}, 0.3F, 2}, random.at(3));
    return canvas.spots();
}

Grid<Spot> riverbedSpots(Random random)
{
    Canvas canvas = roughGround({{16, 4, 0.7F}, 0.6F, 0.12F}, random);
    layStones(canvas, {5200, {3.5F, 22}, 0.1F, 3}, random.at(2));
    return canvas.spots();
}

Grid<Spot> snowSpots(Random random)
{
    return roughGround({{4, 6, 0.45F}, 3.5F, 0.012F}, random).spots();
}

Grid<Spot> roadSpots(Random random)
{
    Canvas canvas = roughGround({{5, 6, 0.6F}, 1.2F, 0.08F}, random);
    layStones(canvas, {9000, {1.5F, 5}, 0.6F, 0.3F}, random.at(2));
    return canvas.spots();
}

Grid<Spot> canopySpots(Random random)
{
    Canvas canvas(Grid<Spot>({materialSide, materialSide}, {0, 0.45F, 0.5F}));
    layStones(canvas, {1500, {9, 17}, 0.3F, 9}, random);
    return canvas.spots();
}

Grid<Spot> rippleSpots(Random random)
{
    const Grid<float> waves = tilingNoise(materialSide, {10, 4, 0.5F}, random);
    const Grid<float> lace = tilingNoise(materialSide, {12, 4, 0.6F}, random.at(1));
    // The tone is a net of bright lines, for foam and caustics.
    return mapCells(
        [](float wave, float line) {
            return Spot{9 * wave, 0.3F + 1.6F * std::exp(-2.2F * std::abs(line))};
        },
        waves, lace);
}

/// Turns heights into slopes, darkens what lies below its surroundings, and gives the tone a mean of 1.
Grid<MaterialTexel> texelsOf(const Grid<Spot>& spots, float occlusion)
{
    constexpr int margin = 16;
    const Grid<float> heights = tabulate(spots.bounds().grown(margin).size(), [&](int x, int y) {
        return spots((x + materialSide - margin) % materialSide, (y + materialSide - margin) % materialSide).height;
    });
    const Grid<float> around = blur(heights, 4);
    const Grid<float> tones = tabulate(spots.size(), [&](int x, int y) {
        const float sunk = around(x + margin, y + margin) - heights(x + margin, y + margin);
        return spots(x, y).tone / (1 + occlusion * std::max(sunk, 0.0F));
    });
    // A byte holds tones up to 2, so the mean is taken again with the brighter ones cut off.
    float meanTone = 1e9F;
    for (int round = 0; round < 3; ++round) {
        const auto addClipped = [most = 2 * meanTone](double sum, float tone) { return sum + std::min(tone, most); };
        meanTone = static_cast<float>(std::accumulate(tones.begin(), tones.end(), 0.0, addClipped) / tones.count());
    }
    return tabulate(spots.size(), [&](int x, int y) {
        const auto slope = [&](int east, int south) {
            return toByte(127.5F + 32 * (heights(x + margin + east, y + margin + south) -
                                         heights(x + margin - east, y + margin - south)));
        };
        return MaterialTexel{slope(1, 0), slope(0, 1), toByte(128 * tones(x, y) / meanTone),
                             toByte(255 * spots(x, y).hue)};
    });
}

} // namespace

std::vector<Grid<MaterialTexel>> makeMaterialTextures()
{
    struct Recipe {
        Grid<Spot> (*make)(Random);
        float occlusion; ///< how much a pixel of depth darkens a crevice
    };
    constexpr std::array<Recipe, rippleLayer + 1> recipes{{{rockSpots, 0.3F},
                                                           {screeSpots, 0.5F},
                                                           {soilSpots, 0.3F},
                                                           {grassSpots, 0.3F},
                                                           {forestFloorSpots, 0.4F},
                                                           {sandSpots, 0.1F},
                                                           {riverbedSpots, 0.4F},
                                                           {snowSpots, 0.03F},
                                                           {roadSpots, 0.3F},
                                                           {canopySpots, 0.4F},
                                                           {rippleSpots, 0}}};
    std::vector<Grid<MaterialTexel>> textures(recipes.size());
    parallelFor(static_cast<int>(recipes.size()), [&](int layer) {
        textures[layer] = texelsOf(recipes[layer].make(Random(layer)), recipes[layer].occlusion);
    });
    return textures;
}

Grid<std::array<std::uint8_t, 4>> makeNoiseTexture()
{
    Grid<std::array<std::uint8_t, 4>> texture({materialSide, materialSide});
    for (int channel = 0; channel < 4; ++channel) {
        const Grid<float> noise = tilingNoise(materialSide, {4, 7, 0.62F}, Random(99).at(channel));
        for (int cell = 0; cell < noise.count(); ++cell)
            texture[cell][channel] = toByte(128 + 40 * noise[cell]);
    }
    return texture;
}

} // namespace ridgeline::scenery
