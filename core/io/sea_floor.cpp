#include "core/io/sea_floor.h"

#include "core/grid/components.h"
#include "core/grid/masks.h"
#include "core/grid/phrase.h"
#include "core/io/files/gdal_scope.h"
#include "core/io/raster/raster_scale.h"

#include <ogr_spatialref.h>

namespace ridgeline {
namespace {

/// Degrees.
struct Basin {
    Limits latitude;
    Limits longitude;
};

/// The large areas below sea level that the ocean does not reach.
constexpr std::array<Basin, 9> dryBasins{{{{35.7F, 36.9F}, {-117.3F, -116.4F}}, // Death Valley
                                          {{32.4F, 33.8F}, {-116.4F, -115.1F}}, // the Salton Sink
                                          {{30.5F, 33.1F}, {35.2F, 35.8F}},     // the Jordan Rift
                                          {{28.6F, 30.5F}, {25.0F, 31.1F}},     // Qattara, Siwa and Faiyum
                                          {{42.3F, 43.1F}, {88.3F, 90.3F}},     // Turpan
                                          {{13.0F, 14.7F}, {39.9F, 41.1F}},     // Danakil
                                          {{-29.6F, -27.6F}, {136.5F, 138.2F}}, // Lake Eyre
                                          {{33.8F, 34.7F}, {5.8F, 8.0F}},       // the chotts of the Sahara
                                          {{36.4F, 49.5F}, {44.5F, 55.0F}}}};   // the Caspian Depression

bool liesInDryBasin(const Elevation& survey, int cell)
{
    if (!survey.place || survey.place->system.empty())
        return false;
    const GdalScope gdal;
    const OGRSpatialReference system = systemOf(*survey.place);
    OGRSpatialReference globe;
    globe.CopyGeogCSFrom(&system);
    globe.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    const std::unique_ptr<OGRCoordinateTransformation> unproject(OGRCreateCoordinateTransformation(&system, &globe));
    const Georeference corner = survey.place->part(cellAround(survey.terrain.heights.positionOf(cell)));
    double longitude = corner.transform[0];
    double latitude = corner.transform[3];
    return unproject && unproject->Transform(1, &longitude, &latitude) &&
           std::ranges::any_of(dryBasins, [&](const Basin& basin) {
               return basin.latitude.hold(toFloat(latitude)) && basin.longitude.hold(toFloat(longitude));
           });
}

Mask seaAt(const Grid<float>& heights, float level)
{
    return connectedToEdge(maskOf([&](float height) { return height <= level; }, heights));
}

} // namespace

bool hasSeaFloor(const Elevation& survey)
{
    constexpr float deeperThanNoise = -2; // metres
    const Grid<float>& heights = survey.terrain.heights;
    if (const Range range = rangeOf(heights); range.min >= deeperThanNoise || range.max <= 0)
        return false;
    const Grid<float> floor =
        mapCells([](float height, std::uint8_t wet) { return wet ? height : 0; }, heights, seaAt(heights, 0));
    const auto deep = std::count_if(floor.begin(), floor.end(), [](float height) { return height < deeperThanNoise; });
    return deep > std::max(heights.count() / 200, 8) &&
           !liesInDryBasin(survey, static_cast<int>(std::min_element(floor.begin(), floor.end()) - floor.begin()));
}

void assumeSea(Elevation& survey)
{
    if (!hasSeaFloor(survey))
        return;
    survey.seaLevel = 0;
    survey.notes.push_back(withFlag(phrase("assumed that the ground below 0 m is the floor of a sea"), "--sea-level"));
}

Grid<float> seaDepthsOf(const Elevation& survey)
{
    if (!survey.seaLevel)
        return {};
    const Grid<float>& heights = survey.terrain.heights;
    const float level = *survey.seaLevel;
    Grid<float> depths = mapCells([&](float height, std::uint8_t wet) { return wet ? level - height : 0; }, heights,
                                  seaAt(heights, level));
    return rangeOf(depths).max > 0 ? depths : Grid<float>();
}

HeightField levelSea(const Elevation& survey)
{
    const Grid<float> depths = seaDepthsOf(survey);
    if (depths.empty())
        return survey.terrain;
    const float level = survey.seaLevel.value_or(0);
    return {
        mapCells([&](float height, float depth) { return depth > 0 ? level : height; }, survey.terrain.heights, depths),
        survey.terrain.cellSize};
}

} // namespace ridgeline
