#include "core/drawings/drawn_map.h"

#include "core/drawings/paper.h"
#include "core/grid/masks.h"
#include "core/grid/morphology.h"
#include "core/grid/statistics.h"
#include "core/types/place.h"
#include "tests/support/maps.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline::testing {
namespace {

MapLayers layersFrom(const MapReading& reading)
{
    return layersOf(reading, simulatedMapSize);
}

float shareOf(const Mask& part, const Mask& whole)
{
    return static_cast<float>(countMarked(maskOf(std::logical_and<>(), part, whole))) /
           static_cast<float>(countMarked(whole));
}

void expectRightReading(const MapLayers& layers, const SimulatedMap& map)
{
    EXPECT_LT(countMarked(maskOf([](std::int8_t paint, std::uint8_t sea) { return isWet(paint) != (sea != 0); },
                                 layers.water, map.sea)),
              map.sea.count() / 50);
    const Mask high = maskOf([](std::int8_t paint) { return paint > fullStroke / 2; }, layers.sketch);
    EXPECT_GT(shareOf(high, map.range), 0.8F);
    // No word, frame or rose has become a hill.
    EXPECT_EQ(countMarked(
                  without(maskOf([](std::int8_t paint) { return paint > 8; }, layers.sketch), dilated(map.range, 40))),
              0);
    ASSERT_EQ(layers.rivers.size(), 1U);
    const std::vector<Vec2>& places = layers.rivers[0].places;
    for (const Vec2 place : places)
        EXPECT_LT(distanceTo({map.river}, toCells(place, simulatedMapSize)), place == places.back() ? 12 : 6);
    EXPECT_LT(length(toCells(places.front(), simulatedMapSize) - map.river.front()), 25);
    EXPECT_TRUE(isWet(layers.water[cellAt(places.back(), simulatedMapSize)]));
}

const std::vector<MapHand> hands{
    {.seed = 1},
    {.seed = 2, .peakSize = 30, .dressed = true, .ripples = 2},
    {.seed = 3, .paper = {255, 255, 255}, .ink = {30, 50, 150}, .peakSize = 16, .solidPeaks = true, .gap = 14},
    {.seed = 4, .paper = {35, 45, 42}, .ink = {235, 235, 230}, .lineWidth = 3, .peakSize = 26, .dressed = true},
    {.seed = 5, .colours = atlasColours, .dressed = true},
    {.seed = 6,
     .colours = {{185, 220, 235}, {190, 215, 160}, {235, 220, 170}, {175, 130, 95}, {255, 255, 255}},
     .lineWidth = 1},
    {.seed = 7,
     .colours = {{20, 50, 100}, {50, 100, 45}, {180, 170, 105}, {95, 65, 40}, {230, 230, 235}},
     .lineWidth = 5},
    {.seed = 8, .colours = {{255, 255, 255}, {120, 190, 90}, {220, 200, 120}, {140, 90, 50}, {140, 90, 50}}},
};

class MapInHand : public ::testing::TestWithParam<std::size_t> {};

TEST_P(MapInHand, HasItsSeaItsRangeAndItsRiverAndNoOtherHills)
{
    const MapHand& hand = hands[GetParam()];
    const SimulatedMap map = simulatedMap(hand);
    EXPECT_FALSE(scanOfPhotograph(map.picture));
    const MapReading reading = readDrawnMap(map.picture);
    EXPECT_EQ(reading.style, hand.colours.empty() ? MapStyle::Inked : MapStyle::Coloured);
    expectRightReading(layersFrom(reading), map);
}

INSTANTIATE_TEST_SUITE_P(Hands, MapInHand, ::testing::Range(std::size_t{0}, hands.size()));

TEST(DrawnMap, APhotographIsReadAsTheSheetItself)
{
    for (const MapHand& hand :
         {MapHand{.paper = {250, 250, 246}, .ink = {80, 80, 86}}, MapHand{.colours = atlasColours}}) {
        const SimulatedMap map = simulatedMap(hand);
        const Grid<Rgb> scan = scanOfPhotograph(photographOnDesk(map.picture)).value_or(Grid<Rgb>());
        ASSERT_FALSE(scan.empty());
        EXPECT_NEAR(1.0 * scan.width() / scan.height(), 900.0 / 640, 0.02);
        EXPECT_NEAR(scan(30, 30).blue, scan(scan.width() - 30, scan.height() - 30).blue,
                    14); // in the light and in the shade
        expectRightReading(layersFrom(readDrawnMap(scan)), map);
    }
}

TEST(DrawnMap, GreenTanBrownAndWhiteRiseInThatOrder)
{
    const SimulatedMap map = simulatedMap({.colours = atlasColours});
    const Sketch sketch = layersFrom(readDrawnMap(map.picture)).sketch;
    std::vector<double> means;
    for (const Rgb colour : std::span(atlasColours).subspan(1))
        means.push_back(meanMagnitude(mapCells([](std::int8_t paint) { return std::max<float>(paint, 0); }, sketch),
                                      maskOf([&](Rgb own) { return own == colour; }, map.picture)));
    for (std::size_t index = 1; index < means.size(); ++index)
        EXPECT_GT(means[index], means[index - 1] + 15);
}

TEST(DrawnMap, OneClickCorrectsAColourAPatchOrAMark)
{
    SimulatedMap map = simulatedMap({.colours = atlasColours});
    const Vec2 west{280, 420};
    const Vec2 east{560, 420};
    for (const Vec2 bog : {west, east})
        drawLine(map.picture, {bog, bog + Vec2{10, 0}}, 40, {30, 90, 50});
    const MapReading reading = readDrawnMap(map.picture);
    const auto after = [&](Vec2 pixel, MapMeaning meaning, bool wholeColour) {
        MapReading own = reading;
        correct(own, {toPlace(pixel, simulatedMapSize), meaning, wholeColour});
        return layersFrom(own);
    };
    EXPECT_TRUE(isWet(after(west, MapMeaning::Water, true).water.nearest(east)));
    const MapLayers one = after(west, MapMeaning::Water, false);
    EXPECT_TRUE(isWet(one.water.nearest(west)));
    EXPECT_FALSE(isWet(one.water.nearest(east)));
    EXPECT_THAT(after(map.river[30] + Vec2{3, 0}, MapMeaning::Nothing, true).rivers, ::testing::IsEmpty());

    MapReading inked = readDrawnMap(simulatedMap({.dressed = true}).picture);
    EXPECT_EQ(layersFrom(inked).sketch(495, 428), 0);
    correct(inked, {toPlace({471, 428}, simulatedMapSize), MapMeaning::Mountains});
    EXPECT_GT(layersFrom(inked).sketch(495, 428), 80);
}

TEST(DrawnMap, AnyPictureCanBeReadInEitherStyle)
{
    const Grid<float> noise = mapCells([](float own) { return 128 + 127 * own; }, whiteNoise({400, 40}, 1));
    for (const Grid<Rgb>& picture :
         {Grid<Rgb>({40, 33}), Grid<Rgb>({300, 32}, {0, 0, 255}), joinChannels(noise, noise, noise)})
        for (const MapStyle style : {MapStyle::Coloured, MapStyle::Inked}) {
            const MapLayers layers = layersOf(readDrawnMap(picture, style), {100, 70});
            EXPECT_EQ(layers.sketch.size(), (Size{100, 70}));
            EXPECT_NO_THROW(validate(DrainageSettings{.rivers = layers.rivers}));
        }
}

TEST(DrawnMap, ASketchIsNeitherAMapNorAPhotograph)
{
    Grid<Rgb> pencil(simulatedMapSize, {255, 255, 255});
    drawLine(pencil, {{200, 300}, {450, 200}, {700, 320}}, 6, {60, 60, 60});
    Grid<Rgb> plateau(simulatedMapSize, {60, 60, 60});
    for (int y = 100; y < 540; ++y)
        std::fill_n(&plateau(100 + y / 10, y), 640, Rgb{230, 230, 230});
    const Grid<float> metres = simulatedHills(simulatedMapSize, 1).heights;
    const Grid<float> hills =
        mapCells([range = rangeOf(metres)](float own) { return 255 * (own - range.min) / range.span(); }, metres);
    for (const Grid<Rgb>& picture : {pencil, plateau, joinChannels(hills, hills, hills)}) {
        EXPECT_FALSE(looksLikeMap(picture));
        EXPECT_FALSE(scanOfPhotograph(picture));
    }
    EXPECT_TRUE(looksLikeMap(simulatedMap({}).picture));
    EXPECT_TRUE(looksLikeMap(simulatedMap({.colours = atlasColours}).picture));
}

} // namespace
} // namespace ridgeline::testing
