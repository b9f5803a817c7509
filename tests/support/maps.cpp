#include "tests/support/maps.h"

#include "core/grid/masks.h"
#include "core/grid/random.h"
#include "tests/support/rasters.h"

namespace ridgeline::testing {
namespace {

constexpr Vec2 islandCentre{430, 340};
constexpr float fullTurn = 2 * std::numbers::pi_v<float>;

/// The coast's distance from the centre, on an oval that is 1.4 times as wide as it is high.
float coastRadius(float angle, std::uint64_t seed)
{
    float radius = 215;
    for (int wave = 2; wave < 14; ++wave)
        radius += 26 / static_cast<float>(wave) *
                  std::sin(static_cast<float>(wave) * angle + 3 * Random(seed).at(wave).centred());
    return radius;
}

Line coastLine(const MapHand& hand, float offshore)
{
    Line line;
    for (int step = 0; step <= 400; ++step) {
        const float angle = (fullTurn - hand.gap / 230) * static_cast<float>(step) / 400;
        const Vec2 out = directionAt(angle) * (coastRadius(angle, hand.seed) + offshore);
        line.push_back(islandCentre + Vec2{1.4F * out.x, out.y});
    }
    return line;
}

bool isAtSea(Vec2 point, std::uint64_t seed)
{
    const Vec2 out{(point.x - islandCentre.x) / 1.4F, point.y - islandCentre.y};
    return length(out) > coastRadius(angleOf(out), seed);
}

/// Writes "MAIN LANE" in strokes, many of which meet at a point as those of a peak do.
void write(Grid<Rgb>& picture, Vec2 corner, float height, const MapHand& hand)
{
    const std::vector<Line> a{{{0, 6}, {2, 0}, {4, 6}}, {{0.7F, 4}, {3.3F, 4}}};
    const std::vector<Line> n{{{0, 6}, {0, 0}, {4, 6}, {4, 0}}};
    const std::vector<std::vector<Line>> letters{{{{0, 6}, {0, 0}, {2, 4}, {4, 0}, {4, 6}}},
                                                 a,
                                                 {{{2, 0}, {2, 6}}},
                                                 n,
                                                 {},
                                                 {{{0, 0}, {0, 6}, {4, 6}}},
                                                 a,
                                                 n,
                                                 {{{4, 0}, {0, 0}, {0, 6}, {4, 6}}, {{0, 3}, {3, 3}}}};
    for (const std::vector<Line>& letter : letters) {
        for (Line stroke : letter) {
            for (Vec2& point : stroke)
                point = corner + point * (height / 6);
            drawLine(picture, stroke, hand.lineWidth, hand.ink);
        }
        corner.x += height;
    }
}

void dress(Grid<Rgb>& picture, const MapHand& hand)
{
    write(picture, {300, 42}, 28, hand);
    write(picture, {470, 420}, 16, hand);
    const Vec2 rose{815, 105};
    for (int point = 0; point < 4; ++point) {
        const Vec2 out = directionAt(fullTurn * static_cast<float>(point) / 4);
        drawLine(picture,
                 {rose + (out + perpendicular(out)) * 9, rose + out * 46, rose + (out - perpendicular(out)) * 9, rose,
                  rose + out * 46},
                 hand.lineWidth, hand.ink);
    }
    drawLine(picture, circle(rose, 30), hand.lineWidth, hand.ink);
    const auto frame = [](float in) {
        return Line{{in, in}, {899 - in, in}, {899 - in, 639 - in}, {in, 639 - in}, {in, in}};
    };
    drawLine(picture, frame(4), 28, hand.paper);
    drawLine(picture, frame(11), 4, hand.ink);
    drawLine(picture, frame(18), 1.5F, hand.ink);
}

void drawPeaks(Grid<Rgb>& picture, const Line& crest, const MapHand& hand)
{
    std::vector<Vec2> feet;
    for (int attempt = 0; attempt < 900; ++attempt) {
        const Random random = Random(hand.seed).at(99, attempt);
        const Vec2 foot = crest[random.below(static_cast<int>(crest.size()))] +
                          Vec2{8 * random.at(1).centred(), 20 * random.at(2).centred()};
        if (std::ranges::any_of(feet, [&](Vec2 other) { return length(other - foot) < 0.95F * hand.peakSize; }))
            continue;
        feet.push_back(foot);
        const float half = hand.peakSize * (0.5F + 0.08F * random.at(3).centred());
        for (int stroke = 0; stroke < (hand.solidPeaks ? 8 : 1); ++stroke) {
            const float spread = half * (1 - static_cast<float>(stroke) / 7.5F);
            drawLine(
                picture,
                {foot + Vec2{-spread, 0.7F * half}, foot + Vec2{0, -0.8F * half}, foot + Vec2{spread, 0.7F * half}},
                hand.lineWidth, hand.ink);
        }
    }
}

} // namespace

void drawLine(Grid<Rgb>& picture, const Line& line, float width, Rgb colour)
{
    for (std::size_t index = 1; index < line.size(); ++index) {
        const std::vector<Line> piece{{line[index - 1], line[index]}};
        const Rect box = cellAround(line[index - 1])
                             .united(cellAround(line[index]))
                             .grown(static_cast<int>(width) + 1)
                             .intersected(picture.bounds());
        for (int y = box.top; y < box.bottom; ++y)
            for (int x = box.left; x < box.right; ++x)
                picture(x, y) = mix(picture(x, y), colour,
                                    std::clamp(width / 2 + 0.5F - distanceTo(piece, cellCentre(x, y)), 0.0F, 1.0F));
    }
}

SimulatedMap simulatedMap(const MapHand& hand)
{
    Line crest;
    for (int x = 260; x <= 600; x += 10)
        crest.push_back(
            {static_cast<float>(x), 280 + 22 * std::sin(static_cast<float>(x) / 70 + static_cast<float>(hand.seed))});
    SimulatedMap map{Grid<Rgb>(simulatedMapSize, hand.paper)};
    map.sea =
        tabulate(simulatedMapSize, [&](int x, int y) -> std::uint8_t { return isAtSea(cellCentre(x, y), hand.seed); });
    Grid<Rgb> band(simulatedMapSize);
    drawLine(band, crest, 44, {255, 255, 255});
    map.range = maskOf([](Rgb colour) { return colour.red > 128; }, band);
    for (int y = 345; map.river.empty() || !isAtSea(map.river.back(), hand.seed); y += 2)
        map.river.push_back({380 + 18 * std::sin(static_cast<float>(y) / 22), static_cast<float>(y)});

    if (const std::vector<Rgb>& colours = hand.colours; !colours.empty()) {
        map.picture = mapCells([&](std::uint8_t wet) { return colours[wet ? 0 : 1]; }, map.sea);
        for (const auto& [index, width] : {std::pair{2, 90.0F}, {3, 50.0F}, {4, 16.0F}})
            drawLine(map.picture, crest, width, colours[index]);
        drawLine(map.picture, map.river, 1.5F * hand.lineWidth, {50, 110, 200});
    } else {
        drawLine(map.picture, coastLine(hand, 0), hand.lineWidth, hand.ink);
        for (int ripple = 1; ripple <= hand.ripples; ++ripple)
            drawLine(map.picture, coastLine(hand, 8.0F * static_cast<float>(ripple)), 1.2F, hand.ink);
        drawLine(map.picture, map.river, 0.7F * hand.lineWidth, hand.ink);
        drawPeaks(map.picture, crest, hand);
    }
    if (hand.dressed)
        dress(map.picture, hand);
    return map;
}

Grid<Rgb> photographOnDesk(const Grid<Rgb>& sheet)
{
    // A pinhole camera looks at the desk, which is tilted about its rows, and the sheet lies turned on it.
    constexpr float focalLength = 1000;
    const Vec2 tilt = directionAt(0.3F);
    const Vec2 turn = directionAt(0.06F);
    const float distance = 1.2F * static_cast<float>(sheet.width());
    return tabulate({1200, 900}, [&](int x, int y) {
        const Vec2 ray = (cellCentre(x, y) - Vec2{599.5F, 449.5F}) / focalLength;
        const float down = ray.y * distance / (tilt.x + ray.y * tilt.y);
        const Vec2 onDesk{ray.x * (distance - down * tilt.y), down};
        const Vec2 onSheet =
            Vec2{dot(onDesk, turn), cross(turn, onDesk)} + cellCentre(sheet.width() - 1, sheet.height() - 1) / 2;
        const Rgb wood = mix({125, 84, 48}, {105, 68, 38}, Random(1).at(y / 3).uniform());
        const float light = 0.95F - 0.35F * smoothstep(700, 860, static_cast<float>(x) + 0.3F * static_cast<float>(y));
        return mix({}, sheet.covers(onSheet) ? sheet.nearest(onSheet) : wood,
                   light + 0.012F * Random(2).at(x, y).gaussian());
    });
}

std::filesystem::path writeColourPng(const std::filesystem::path& file, const Grid<Rgb>& picture)
{
    const auto [red, green, blue] = splitChannels(picture);
    return writeRaster(file, {.bands = {red, green, blue}, .format = "PNG", .type = "Byte"});
}

} // namespace ridgeline::testing
