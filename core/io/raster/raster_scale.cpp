#include "core/io/raster/raster_scale.h"

#include "core/grid/phrase.h"
#include "core/io/files/text.h"
#include "core/io/raster/png.h"
#include "core/io/raster/raster_file.h"

#include <ogr_spatialref.h>

#include <array>
#include <numbers>

namespace ridgeline {
namespace {

using Notes = std::vector<std::string>;

constexpr double radiansPerDegree = std::numbers::pi / 180;

/// The centre of the map, and the points one column and one row on from it, in some coordinate system.
struct Probe {
    std::array<double, 3> x;
    std::array<double, 3> y;
};

/// GDAL's affine map from column and row to coordinates.
struct GeoTransform {
    std::array<double, 6> terms{};

    [[nodiscard]] Probe probe(Size size) const
    {
        const double x = terms[0] + (terms[1] * size.width + terms[2] * size.height) / 2;
        const double y = terms[3] + (terms[4] * size.width + terms[5] * size.height) / 2;
        return {{x, x + terms[1], x + terms[2]}, {y, y + terms[4], y + terms[5]}};
    }
    [[nodiscard]] bool turned() const { return terms[2] != 0 || terms[4] != 0; }
    [[nodiscard]] bool mirrored() const { return terms[1] * terms[5] - terms[2] * terms[4] > 0; }
    [[nodiscard]] CellLayout cells(double metresPerUnit) const
    {
        return {std::hypot(terms[1], terms[4]) * metresPerUnit, std::hypot(terms[2], terms[5]) * metresPerUnit};
    }
};

std::optional<Georeference> placeOf(const RasterFile& raster)
{
    Georeference place{.size = raster.size()};
    const auto placeholder = place.transform; // the identity, which some drivers return for "none"
    if (raster.dataset().GetGeoTransform(place.transform.data()) != CE_None || place.transform == placeholder)
        return std::nullopt;
    if (raster.format() == "Terragen") // GDAL turns its rows north up, but not its transform
        place = place.part({0, place.size.height, place.size.width, 0});
    if (const OGRSpatialReference* system = raster.dataset().GetSpatialRef())
        place.system = wellKnownText(*system);
    return place;
}

/// The cell size in metres from a probe in longitude and latitude, using the ellipsoid's two radii of curvature there.
CellLayout measureOnGlobe(const Probe& probe, const OGRSpatialReference* system = nullptr)
{
    const double radiansPerUnit = system ? system->GetAngularUnits() : radiansPerDegree;
    const double major = system ? system->GetSemiMajor() : SRS_WGS84_SEMIMAJOR;
    const double minor = system ? system->GetSemiMinor() : major * (1 - 1 / SRS_WGS84_INVFLATTENING);
    const double latitude = probe.y[0] * radiansPerUnit;
    const double w = std::hypot(major * std::cos(latitude), minor * std::sin(latitude));
    const double parallelRadius = major * major * std::cos(latitude) / w;
    const double meridianRadius = std::pow(major * minor, 2) / std::pow(w, 3);
    const auto distanceTo = [&](int point) {
        const double east = std::remainder((probe.x[point] - probe.x[0]) * radiansPerUnit, 2 * std::numbers::pi);
        return std::hypot(east * parallelRadius, (probe.y[point] - probe.y[0]) * radiansPerUnit * meridianRadius);
    };
    return {distanceTo(1), distanceTo(2)};
}

/// The cell size in a projected system. Its nominal size is used unless that is more than 1% from the true size on the
/// ground, as in Web Mercator.
CellLayout measureProjected(const GeoTransform& transform, Size size, const OGRSpatialReference& system)
{
    const CellLayout nominal = transform.cells(system.GetLinearUnits());
    if (!system.IsProjected() || system.GetUTMZone() != 0)
        return nominal;
    OGRSpatialReference globe;
    globe.CopyGeogCSFrom(&system);
    globe.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    const std::unique_ptr<OGRCoordinateTransformation> unproject(OGRCreateCoordinateTransformation(&system, &globe));
    Probe probe = transform.probe(size);
    if (!unproject || !unproject->Transform(3, probe.x.data(), probe.y.data()))
        return nominal;
    constexpr double nearPole = 89; // degrees; here a step in longitude is no longer straight
    if (!(std::abs(probe.y[0] * globe.GetAngularUnits()) < nearPole * radiansPerDegree))
        return nominal;
    const CellLayout ground = measureOnGlobe(probe, &globe);
    const double distortion =
        std::max(std::abs(ground.width / nominal.width - 1), std::abs(ground.height / nominal.height - 1));
    return distortion > 0.01 ? ground : nominal;
}

/// Whether cells with no coordinate system are too small to be metres, and lie where degrees could.
bool looksLikeDegrees(const GeoTransform& transform, Size size)
{
    constexpr double coarsestDegrees = 0.05;
    const Probe probe = transform.probe(size);
    const bool atOrigin = transform.terms[0] == 0 && transform.terms[3] + transform.terms[5] * size.height == 0;
    return !atOrigin && transform.cells(1).width < coarsestDegrees && probe.x[0] >= -180 && probe.x[0] <= 360 &&
           std::abs(probe.y[0]) < 90;
}

CellLayout layoutOf(const PngCells& png, Notes& notes)
{
    if (!png.inRadians)
        return {png.width, png.height};
    notes.emplace_back(phrase("the cells are angles, and no latitude is given: assumed the equator"));
    return measureOnGlobe({{0, png.width / radiansPerDegree, 0}, {0, 0, png.height / radiansPerDegree}});
}

double metresPer(const std::string& unit, Notes& notes)
{
    const std::optional<double> metres = unit.empty() ? 1 : metresPerUnit(unit);
    if (!metres)
        notes.push_back(
            withFlag(phrase("heights are in the unknown unit \"%1\": assumed metres", oneLine(unit)), "--unit"));
    return metres.value_or(1);
}

HeightScale heightsOf(const PngHeights& png, double topLevel, Notes& notes)
{
    const double metres = metresPer(png.unit, notes);
    return {png.span / topLevel * metres, png.lowest * metres};
}

} // namespace

std::optional<double> metresPerUnit(const std::string& unit)
{
    struct Unit {
        double metres;
        std::vector<std::string_view> names;
    };
    static const std::array<Unit, 7> units{{
        {1, {"m", "metre", "metres", "meter", "meters", "mètres", "metros", "metri", "м", "米"}},
        {0.3048, {"ft", "foot", "feet", "international foot", "fuß", "pieds", "pies"}},
        {1200.0 / 3937, {"us survey foot", "us survey feet", "us-ft", "ftus", "foot_us", "sft", "usft", "us ft"}},
        {1000, {"km", "kilometre", "kilometres", "kilometer", "kilometers"}},
        {0.1, {"dm", "decimetre", "decimetres", "decimeter", "decimeters"}},
        {0.01, {"cm", "centimetre", "centimetres", "centimeter", "centimeters"}},
        {0.001, {"mm", "millimetre", "millimetres", "millimeter", "millimeters"}},
    }};
    for (const auto& [metres, names] : units)
        if (std::find(names.begin(), names.end(), lowerCase(unit)) != names.end())
            return metres;
    return std::nullopt;
}

RasterScale scaleOf(const RasterFile& raster)
{
    const PngTags png = raster.format() == "PNG" ? readPngScale(raster.dataset().GetDescription()) : PngTags{};
    GDALRasterBand& band = raster.band();
    const std::string unit = band.GetUnitType();
    RasterScale scale;
    if (std::optional<Georeference> place = placeOf(raster))
        scale = scaleOf(std::move(*place), unit);
    else if (png.cells)
        scale.cells = layoutOf(*png.cells, scale.notes);
    if (!scale.heights && (scale.cells || !unit.empty() || band.GetScale() != 1 || band.GetOffset() != 0))
        scale.heights = HeightScale{metresPer(unit, scale.notes)};

    if (png.heights)
        scale.heights = heightsOf(*png.heights, raster.topLevel(), scale.notes);
    else if (scale.heights)
        scale.heights = HeightScale{band.GetScale() * scale.heights->gain, band.GetOffset() * scale.heights->gain};
    return scale;
}

RasterScale scaleOf(Georeference place, const std::string& unit)
{
    RasterScale scale;
    const GeoTransform transform{place.transform};
    if (place.system.empty() && looksLikeDegrees(transform, place.size)) {
        place.system = SRS_WKT_WGS84_LAT_LONG;
        scale.notes.emplace_back(phrase("no coordinate system is given: assumed degrees of longitude and latitude"));
    }
    if (transform.turned())
        scale.notes.emplace_back(phrase("the grid is turned from north: assumed that its top is north"));

    double metres = metresPer(unit, scale.notes);
    if (const OGRSpatialReference system = systemOf(place); !system.IsEmpty() && unit.empty()) {
        if (system.IsVertical()) {
            metres = system.GetTargetLinearUnits("VERT_CS");
        } else if (!system.IsGeographic() && std::abs(system.GetLinearUnits() - 0.3048) < 1e-4) {
            metres = system.GetLinearUnits();
            scale.notes.emplace_back(phrase("the map is in feet, and heights have no unit: assumed feet"));
        }
    }
    scale.heights = HeightScale{metres};
    scale.place = std::move(place);
    return scale;
}

CellLayout cellsOf(const Georeference& place)
{
    const GeoTransform transform{place.transform};
    const OGRSpatialReference system = systemOf(place);
    CellLayout cells = system.IsEmpty()        ? transform.cells(1)
                       : system.IsGeographic() ? measureOnGlobe(transform.probe(place.size), &system)
                                               : measureProjected(transform, place.size, system);
    cells.eastFirst = !transform.turned() && transform.terms[1] < 0;
    cells.southFirst = transform.mirrored() != cells.eastFirst;
    return cells;
}

std::optional<std::array<Vec2, 2>> cornersOn(const Georeference& grid, const Georeference& other)
{
    const GdalScope gdal;
    const Georeference end = grid.part(allOf({1, 1}).movedBy(grid.size.width, grid.size.height));
    std::array x{grid.transform[0], end.transform[0]};
    std::array y{grid.transform[3], end.transform[3]};
    if (grid.system != other.system) {
        const OGRSpatialReference from = systemOf(grid);
        const OGRSpatialReference to = systemOf(other);
        const std::unique_ptr<OGRCoordinateTransformation> change(OGRCreateCoordinateTransformation(&from, &to));
        if (from.IsEmpty() || to.IsEmpty() || !change || !change->Transform(2, x.data(), y.data()))
            return std::nullopt;
    }
    std::array<double, 6> toWorld = other.on({1, 1}).transform;
    std::array<double, 6> toShares{};
    if (GDALInvGeoTransform(toWorld.data(), toShares.data()) == 0)
        return std::nullopt;
    const auto corner = [&](int index) {
        return Vec2{toFloat(toShares[0] + toShares[1] * x[index] + toShares[2] * y[index]),
                    toFloat(toShares[3] + toShares[4] * x[index] + toShares[5] * y[index])};
    };
    return std::array{corner(0), corner(1)};
}

OGRSpatialReference systemOf(const Georeference& place)
{
    OGRSpatialReference system;
    if (!place.system.empty())
        system.importFromWkt(place.system.c_str());
    system.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return system;
}

std::string wellKnownText(const OGRSpatialReference& system)
{
    char* text = nullptr;
    constexpr std::array<const char*, 2> options{"FORMAT=WKT2", nullptr};
    system.exportToWkt(&text, options.data());
    const std::unique_ptr<char, void (*)(void*)> owner(text, VSIFree);
    return text != nullptr ? text : "";
}

} // namespace ridgeline
