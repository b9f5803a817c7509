#include "core/drawings/hues.h"
#include "core/drawings/ink.h"
#include "core/drawings/parts.h"
#include "core/drawings/river_lines.h"
#include "core/grid/blur.h"
#include "core/grid/morphology.h"
#include "core/grid/phrase.h"
#include "core/grid/resample.h"
#include "core/types/place.h"

namespace ridgeline {
namespace {

using namespace drawings;

/// The pixels of the parts with one meaning, among the areas or among the marks.
Mask partsMeaning(const MapReading& reading, const Grid<int>& parts, MapMeaning meaning)
{
    return maskOf([&](int part) { return part != MapReading::noMark && reading.parts[part].meaning == meaning; },
                  parts);
}

/// The areas' meanings with those of the marks over them. A mark stands for the ground between its strokes too.
Grid<MapMeaning> groundOf(const MapReading& reading)
{
    Grid<MapMeaning> ground = areaMeanings(reading);
    const Mask wet = where(ground, MapMeaning::Water);
    for (const MapMeaning meaning :
         {MapMeaning::Lowland, MapMeaning::Hills, MapMeaning::Mountains, MapMeaning::Summits, MapMeaning::Water}) {
        const Mask marks = partsMeaning(reading, reading.marks, meaning);
        if (countMarked(marks) == 0)
            continue;
        const bool rises = meaning > MapMeaning::Lowland;
        const Mask covered = closed(marks, 12);
        for (int pixel = 0; pixel < ground.count(); ++pixel)
            if (covered[pixel] && !(rises && (wet[pixel] || ground[pixel] > meaning)))
                ground[pixel] = meaning;
    }
    return ground;
}

/// How strongly each kind of ground asks for height, from 0 to 1. Hills that cover most of the land are its plain.
Grid<float> liftOf(const Grid<MapMeaning>& ground)
{
    const auto count = [&](MapMeaning meaning) { return std::count(ground.begin(), ground.end(), meaning); };
    const bool hillsArePlain = count(MapMeaning::Hills) > count(MapMeaning::Lowland) + count(MapMeaning::Mountains);
    const std::array lifts{0.0F, 0.0F, hillsArePlain ? 0.0F : 0.3F, count(MapMeaning::Summits) > 0 ? 0.75F : 0.9F,
                           1.0F};
    return blur(mapCells([&](MapMeaning meaning) { return lifts[static_cast<int>(meaning)]; }, ground), 3);
}

Mask pixelsAlong(const std::vector<DrawnRiver>& rivers, Size size)
{
    Mask pixels(size);
    for (const DrawnRiver& river : rivers)
        for (std::size_t index = 1; index < river.places.size(); ++index) {
            const Vec2 from = river.places[index - 1];
            const Vec2 to = river.places[index];
            const int steps = 1 + static_cast<int>(2 * length(toCells(to, size) - toCells(from, size)));
            for (int step = 0; step <= steps; ++step)
                pixels[cellAt(from + (to - from) * (static_cast<float>(step) / static_cast<float>(steps)), size)] = 1;
        }
    return pixels;
}

Sketch paintOf(const Grid<float>& strengths, Size size)
{
    return mapCells(
        [](float strength) {
            return static_cast<std::int8_t>(std::lround(std::clamp(strength, -1.0F, 1.0F) * fullStroke));
        },
        resample(strengths, size));
}

} // namespace

MapLayers layersOf(const MapReading& reading, Size size)
{
    MapLayers layers{.style = reading.style, .ground = groundOf(reading)};
    const Mask water = where(layers.ground, MapMeaning::Water);
    const Mask lines = unionOf(partsMeaning(reading, reading.areas, MapMeaning::River),
                               partsMeaning(reading, reading.marks, MapMeaning::River));
    layers.rivers = traceRivers(lines, water);

    // A valley along each river gives it land that already falls its way. It fades where the river leaves the heights.
    constexpr float valleyStrength = 0.6F;
    const Grid<float> valleys = blur(asNumbers(dilated(pixelsAlong(layers.rivers, water.size()), 3.5F)), 1.5F);
    const auto strength = [](float lift, float valley, std::uint8_t wet) {
        return wet ? 0 : std::lerp(lift, -valleyStrength, valley * smoothstep(0.5F, 0.2F, lift));
    };
    layers.sketch = paintOf(mapCells(strength, liftOf(layers.ground), valleys, water), size);
    layers.water = mapCells([](std::int8_t paint) -> std::int8_t { return isWet(paint) ? fullStroke : 0; },
                            paintOf(blur(asNumbers(water), 1), size));
    return layers;
}

std::string describe(const MapLayers& layers)
{
    const auto percentOf = [&](auto counts) {
        return std::lround(100.0 *
                           static_cast<double>(std::count_if(layers.ground.begin(), layers.ground.end(), counts)) /
                           layers.ground.count());
    };
    const long water = percentOf([](MapMeaning meaning) { return meaning == MapMeaning::Water; });
    const long high = percentOf([](MapMeaning meaning) { return meaning > MapMeaning::Lowland; });
    return phrase("read as %1; water: %2%, high ground: %3%, rivers: %4",
                  layers.style == MapStyle::Coloured ? phrase("a coloured map") : phrase("an inked map"), water, high,
                  layers.rivers.size());
}

Rgb colourOf(MapMeaning meaning)
{
    constexpr std::array<Rgb, mapMeaningNames.size()> colours{{{92, 150, 214},
                                                               {140, 190, 112},
                                                               {226, 196, 110},
                                                               {176, 104, 62},
                                                               {255, 255, 255},
                                                               {10, 70, 235},
                                                               {150, 150, 150}}};
    return colours[static_cast<int>(meaning)];
}

Grid<Rgb> drawReading(const Grid<Rgb>& picture, const MapLayers& layers)
{
    const Size size = layers.ground.size();
    const Grid<Rgb> sized = resample(picture, size);
    // Only the picture's lines show through, so that its own colours cannot be mistaken for the reading's.
    const Grid<float> brightness = mapCells(brightnessOf, layers.style == MapStyle::Inked ? darkOnLight(sized) : sized);
    const auto shown = [](MapMeaning meaning, std::uint8_t river, float own, float around) {
        return river ? colourOf(MapMeaning::River) : mix({}, colourOf(meaning), 0.3F + 0.7F * (own + 1) / (around + 1));
    };
    return mapCells(shown, layers.ground, dilated(pixelsAlong(layers.rivers, size), 1.5F), brightness,
                    closed(brightness, 8));
}

} // namespace ridgeline
