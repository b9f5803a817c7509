#include "core/project/dimensions.h"

#include "core/grid/error.h"
#include "core/project/edits.h"
#include "core/project/stages/detail/detail_job.h"

namespace ridgeline {
namespace {

constexpr double usualStyleCell = 30; ///< metres, for a style whose survey has not been read

/// Metres. Forms that are smaller than this are left to the detail, which gives them their true size.
constexpr double finestLayoutCell = 8;
constexpr double fewestLayoutCells = 128;
constexpr double mostSqueezedCells = 512; ///< more would squeeze a style into a level that has room to spare
constexpr double mostSqueeze = 5;         ///< a style that is shrunk further looks like a model
constexpr double mostLayoutCells = 1024;

/// By how much the detail's cells may differ from the resolution, as a factor. The export resamples them.
constexpr double mostResampling = 1.05;

/// Octaves of width by which land is scaled, and not made again with the forms that suit its new size.
constexpr double mostScaling = 1.5;

double octavesBetween(double one, double other)
{
    return std::abs(std::log2(one / other));
}

double wantedLayoutCells(const Dimensions& dimensions, double styleCell)
{
    const double metres = double{dimensions.extent} * dimensions.resolution.longer() / dimensions.resolution.width;
    const double squeezed =
        std::min({metres / finestLayoutCell, std::max(mostSqueeze * metres / styleCell, mostSqueezedCells / 2),
                  mostSqueezedCells});
    return std::clamp(std::max(squeezed, metres / styleCell), fewestLayoutCells, mostLayoutCells);
}

/// The levels of detail that bring a layout to about this resolution, if any do.
std::optional<int> levelsBetween(Size layout, Size resolution)
{
    for (int levels = 0; levels <= mostLevelsFor(layout); ++levels)
        if (comesNear(allOf(layout).times(1 << levels).size(), resolution))
            return levels;
    return std::nullopt;
}

} // namespace

void validate(const Dimensions& dimensions)
{
    if (dimensions.extent != 0 && !extentLimits.hold(dimensions.extent))
        throw Error(phrase("the width of the land must be from 250 m to 5000 km"));
    if (dimensions.summit != 0 && !summitLimits.hold(dimensions.summit))
        throw Error(phrase("the summit must be from 1 m to 30 km high"));
    if (const Size size = dimensions.resolution;
        size != Size() && (size.shorter() < smallestSide || size.longer() > largestDetailedSide))
        throw Error(phrase("a terrain of %1 cells is out of range: each side must be from %2 to %3", size, smallestSide,
                           largestDetailedSide));
}

Division divide(const Dimensions& dimensions, double styleCell)
{
    const Size fine = dimensions.resolution;
    const double wanted = wantedLayoutCells(dimensions, styleCell);
    std::optional<Division> best;
    for (int levels = 0; levels <= mostDetailLevels; ++levels) {
        // An odd side such as 4097 is rounded down, so that it gets the layout of 4096.
        const auto side = [&](int cells) { return (cells + ((1 << levels) - 1) / 2) >> levels; };
        const Size layout{side(fine.width), side(fine.height)};
        if (layout.shorter() >= smallestSide && layout.longer() <= largestSide && levels <= mostLevelsFor(layout) &&
            (!best || octavesBetween(layout.longer(), wanted) < octavesBetween(best->layout.longer(), wanted)))
            best = Division{layout, levels};
    }
    if (!best)
        throw Error(phrase("a terrain of %1 cells is too narrow for its length", fine));
    return *best;
}

bool comesNear(Size size, Size resolution)
{
    return resolution != Size() &&
           std::max(octavesBetween(size.width, resolution.width), octavesBetween(size.height, resolution.height)) <=
               std::log2(mostResampling);
}

Dimensions dimensionsOf(const Project& project)
{
    Dimensions dimensions = project.dimensions;
    if (dimensions.extent == 0)
        dimensions.extent = static_cast<float>(cellSizeOf(project) * project.layout.size.width);
    const Size detailed = allOf(project.layout.size).times(1 << detailOptionsOf(project).levels).size();
    if (!comesNear(detailed, dimensions.resolution))
        dimensions.resolution = detailed;
    return dimensions;
}

void setDimensions(Project& project, const Dimensions& dimensions)
{
    validate(dimensions);
    if (dimensions.extent > 0 && dimensions.resolution != Size()) {
        const auto& survey = project.styles.at(0).survey;
        Division division = divide(dimensions, survey ? survey->terrain.cellSize : usualStyleCell);
        const Size present = project.layout.size;
        const std::optional<int> levels = levelsBetween(present, dimensions.resolution);
        if (project.imported)
            division = {present, levels.value_or(detailOptionsOf(project).levels)};
        else if (project.terrain && levels &&
                 octavesBetween(dimensionsOf(project).extent, dimensions.extent) < mostScaling)
            division = {present, *levels};
        project.layout.size = division.layout;
        project.detail.options.levels = division.levels;
    }
    project.dimensions = dimensions;
}

float usualExtentFor(Purpose purpose)
{
    return std::array{2000.0F, 8000.0F, 60'000.0F, 3'000'000.0F}.at(static_cast<int>(purpose));
}

int usualSideFor(Purpose purpose, float extent, std::span<const int> sides)
{
    // Ground that is walked on gets cells of about a metre, as far as the editor stays quick.
    const bool walked = purpose == Purpose::GameLevel || purpose == Purpose::OpenWorld;
    const double wanted = walked ? std::clamp(extent, 512.0F, 4096.0F) : 2048;
    static constexpr std::array powersOfTwo{512, 1024, 2048, 4096};
    return *std::ranges::min_element(sides.empty() ? std::span<const int>(powersOfTwo) : sides, {},
                                     [&](int side) { return octavesBetween(side, wanted); });
}

Project newProject(Style style, const Dimensions& dimensions)
{
    Project project{.styles = {std::move(style)}};
    project.detail.options.erosion = usualErosion;
    setDimensions(project, dimensions);
    return project;
}

} // namespace ridgeline
