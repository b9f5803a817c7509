#include "core/project/relief_map.h"

#include "core/earthworks/works_index.h"
#include "core/graphics/sun_shadow.h"
#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/error.h"
#include "core/grid/longer_side.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/project/painting/map_aids.h"
#include "core/project/painting/map_margin.h"
#include "core/project/painting/sketch_fit.h"
#include "core/project/rivers_of.h"
#include "core/project/water_on.h"
#include "core/rivers/raster.h"

namespace ridgeline {
namespace {

/// The land in its tints, under a sun in the north-west.
Grid<Rgb> litLand(const HeightField& land, const Grid<Rgb>& colours, float lineWidth, const Progress& progress)
{
    constexpr Rgb shade{52, 62, 96};
    const ReliefScale scale = reliefScaleOf(land);
    const Grid<std::uint8_t> sunlight =
        castSunShadows(land, {315, 33, 22}, scale.slopePerRise * static_cast<float>(land.cellSize), progress);
    return mapCells(
        [&](Rgb lit, float sun) {
            return mix(mix(lit, {255, 252, 240}, colours.empty() ? 0.24F : 0.08F), shade, 0.16F * (1 - sun / 255));
        },
        shadeRelief(land.heights, scale, {}, colours),
        blur(mapCells([](float sun) { return sun; }, sunlight), 1.5F * lineWidth));
}

/// How much of each pixel the sea and the lakes cover, with a smooth shore however few cells they have.
Grid<float> wetnessOn(const HeightField& land, const ReliefMapContents& contents)
{
    const Size size = land.heights.size();
    Grid<float> wet =
        contents.water.empty() ? Grid<float>(size) : resample(blur(asNumbers(contents.water), 0.6F), size);
    if (contents.rivers)
        addTo(wet, blur(asNumbers(rivers::lakesOn(land.heights, *contents.rivers,
                                                  rivers::PixelWindow::of(*contents.rivers, size))),
                        0.8F));
    return mapCells([](float share) { return smoothstep(0.38F, 0.62F, share); }, wet);
}

void paintLines(Grid<Rgb>& map, const RiverNetwork& lines, float leastWidth, Rgb ink, float gain)
{
    const auto pixels = rivers::drawRivers(lines, rivers::PixelWindow::of(lines, map.size()), leastWidth);
    map = mapCells(
        [&](Rgb under, rivers::RiverPixel pixel) {
            return mix(under, ink, std::min(gain * static_cast<float>(pixel.cover) / 255, 1.0F));
        },
        map, pixels);
}

/// Water is darkest along its shore, and deepens again far from it.
void paintWater(Grid<Rgb>& map, const Grid<float>& wet, float lineWidth)
{
    const Grid<float> offshore = distanceTransform(maskOf([](float share) { return share < 0.5F; }, wet)).distance;
    const auto painted = [&](Rgb land, float share, float near, float far) {
        const Rgb open = mix({186, 216, 226}, {126, 172, 202}, smoothstep(0, 110 * lineWidth, far));
        return mix(land, mix({70, 112, 146}, open, smoothstep(0.4F * lineWidth, 1.2F * lineWidth + 1, near)), share);
    };
    const Grid<float> capped = mapCells([&](float pixels) { return std::min(pixels, 120 * lineWidth); }, offshore);
    map = mapCells(painted, map, wet, blur(capped, 0.7F), blur(capped, 10 * lineWidth));
}

/// Roads are drawn far wider than they are, as on any map: a pale line with a dark casing.
void paintRoads(Grid<Rgb>& map, const Works& works, Vec2 ground, float lineWidth)
{
    RiverNetwork lines = earthworks::linesOf(works, ground, earthworks::Bridges::Kept);
    const float metresPerLine = lineWidth * ground.x / static_cast<float>(map.width());
    for (const auto& [width, ink] : {std::pair{4.2F, Rgb{110, 48, 36}}, {2.4F, Rgb{252, 222, 150}}}) {
        for (Reach& road : lines.reaches)
            for (RiverPoint& point : road.points)
                point.width = width * metresPerLine;
        paintLines(map, lines, 1, ink, 1);
    }
}

} // namespace

ReliefMapContents reliefMapContentsOf(const Project& project, const Progress& progress)
{
    return {project.result(), paintedOrGuessedWaterOn(*project.result(), project), riversOf(project, progress),
            project.earthworks.active() ? project.works : nullptr, project.texture()};
}

Grid<Rgb> drawReliefMap(const ReliefMapContents& contents, const ReliefMapOptions& options, const Progress& progress)
{
    if (options.longerSide < narrowestReliefMap || options.longerSide > widestReliefMap)
        throw Error(phrase("a map must be from %1 to %2 pixels long", narrowestReliefMap, widestReliefMap));
    if (!contourLimits.hold(options.contours.value_or(0)))
        throw Error(phrase("contour lines must be at most 10 km apart"));
    const HeightField& terrain = *contents.terrain;
    const Size size = withLongerSide(terrain.heights.size(), options.longerSide, 2);
    const HeightField land{resample(terrain.heights, size), terrain.cellSize * terrain.heights.width() / size.width};
    const float lineWidth = std::max(static_cast<float>(options.longerSide) / 1600, 0.7F);
    Grid<Rgb> map =
        litLand(land, contents.colours ? *contents.colours : Grid<Rgb>(), lineWidth, progress.part(0, 0.4F));
    progress.report(0.5F);

    const float interval = options.contours.value_or(contourInterval(rangeOf(terrain.heights).span()));
    if (interval > 0) // Contours are generalised, or they would fray on every boulder.
        map = mapCells(
            [](Rgb under, OverlayPixel line) {
                return mix(under, {112, 72, 40}, static_cast<float>(line.opacity) / 290);
            },
            map, drawContours(blur(land.heights, 1.5F * lineWidth), interval, {size, {}, {1, 1}, 0.9F * lineWidth}));
    progress.report(0.65F);
    if (contents.rivers)
        paintLines(map, *contents.rivers, 1.6F * lineWidth, {58, 122, 178}, 1.8F);
    paintWater(map, wetnessOn(land, contents), lineWidth);
    progress.report(0.9F);
    if (contents.works)
        paintRoads(map, *contents.works, groundSizeOf(terrain), lineWidth);
    return withMargin(map, land.cellSize);
}

} // namespace ridgeline
