#include "core/grid/error.h"
#include "core/grid/resample.h"
#include "core/io/export/settings.h"
#include "core/io/export/unreal_sizes.h"

namespace ridgeline {
namespace {

int nearestSide(std::span<const int> sides, double wanted)
{
    return *std::ranges::min_element(sides, {}, [&](int side) { return std::abs(std::log(side / wanted)); });
}

int rounded(double cells)
{
    return static_cast<int>(std::clamp(std::round(cells), 2.0, 1e6));
}

/// In the terrain's shape.
Size worldSize(Size terrain, int longerSide)
{
    const int odd = longerSide % 2;
    const auto along = [&](int side) {
        return rounded(static_cast<double>(longerSide - odd) * side / terrain.longer() + odd);
    };
    return {along(terrain.width), along(terrain.height)};
}

bool sharesEdges(const ExportOptions& options, HeightmapFormat format)
{
    return isMesh(format) ||
           options.sharedEdges.value_or(options.preset != Preset::Gis && options.preset != Preset::Unreal);
}

Size worldTiles(Size world, const ExportOptions& options, int overlap)
{
    constexpr int usualSpan = 2048;
    const auto nearest = [&](int cells, int side) {
        return std::clamp((cells - overlap + side / 2) / (side - overlap), 1,
                          (largestExportSide - overlap) / (side - overlap));
    };
    const auto [width, height] = options.size;
    if (width == 0)
        return reducedSize({world.width - 1, world.height - 1}, usualSpan);
    const int across = nearest(world.width, width);
    if (height > 0 || !sidesFor(options.preset).empty())
        return {across, nearest(world.height, height > 0 ? height : width)};
    // Their height is left to follow the shape, so there are enough rows to keep it below their width.
    return {across, (across * (world.height - overlap) - 1) / (world.width - overlap) + 1};
}

/// The fewest square tiles that cover a shape with little to spare.
Size tilesSuiting(Size shape)
{
    const double ratio = static_cast<double>(shape.longer()) / shape.shorter();
    Size best{1, 1};
    double mostUsed = 0;
    for (int rows = 1; rows <= 4 && mostUsed < 0.85; ++rows)
        for (const double columns : {std::floor(rows * ratio), std::ceil(rows * ratio)})
            if (const double used = std::min(rows * ratio / columns, columns / (rows * ratio));
                used > mostUsed + 0.01 && columns <= mostTilesAcross) {
                best = {static_cast<int>(columns), rows};
                mostUsed = used;
            }
    return shape.width >= shape.height ? best : Size{best.height, best.width};
}

/// One landscape: a recommended size along its longer side, and one that pairs with it along the other.
Size unrealTileOf(double width, double height, const ExportOptions& options)
{
    const std::span<const int> sides = sidesFor(Preset::Unreal);
    const int longer = options.size.width > 0 ? options.size.width : nearestSide(sides, std::max(width, height));
    const int quads = exporting::unrealQuadsFor(longer);
    const double across = longer * std::min(width, height) / std::max(width, height);
    int shorter = nearestSide(sides, std::min(width, height));
    if (options.fit != Fit::Stretch || !exporting::unrealComponentsOf({longer, shorter}))
        shorter = quads * std::max(1, static_cast<int>(std::ceil((across - 1.5) / quads))) + 1;
    return width >= height ? Size{longer, shorter} : Size{shorter, longer};
}

Size tileSize(Size whole, const ExportOptions& options, int overlap)
{
    const std::span<const int> sides = sidesFor(options.preset);
    const double width = static_cast<double>(whole.width - overlap) / options.tiles.width + overlap;
    const double height = static_cast<double>(whole.height - overlap) / options.tiles.height + overlap;
    const bool isTiled = options.tiles != Size{1, 1};
    if (options.size.height > 0)
        return options.size;
    if (options.preset == Preset::Unreal && options.size.width == 0 && isTiled && overlap == 0)
        return exporting::unrealTileFor(whole, options.tiles, options.fit != Fit::Stretch);
    if (options.preset == Preset::Unreal && (options.size.width == 0 || (options.fit != Fit::Stretch && !isTiled)))
        return unrealTileOf(width, height, options);
    if (options.size.width > 0)
        return {options.size.width, sides.empty() ? rounded(options.size.width * height / width) : options.size.width};
    if (!sides.empty())
        return {nearestSide(sides, std::max(width, height)), nearestSide(sides, std::max(width, height))};
    return isTiled ? Size{rounded(std::ceil(width)), rounded(std::ceil(height))} : whole;
}

/// The largest part of some cells that has a terrain's shape. A sliver of padding is not worth having.
Size landWithin(Size whole, Size terrain)
{
    const double scale = std::min(1.0 * whole.width / terrain.width, 1.0 * whole.height / terrain.height);
    const auto along = [&](int own, int most) { return own * scale > 0.998 * most - 1 ? most : rounded(own * scale); };
    return {along(terrain.width, whole.width), along(terrain.height, whole.height)};
}

/// Refuses a size that the preset's program does not take.
void checkSides(const ExportOptions& options)
{
    const Size size = options.size;
    const std::span<const int> sides = sidesFor(options.preset);
    // Godot's Terrain3D takes any size, so there the list only gives the default.
    if (sides.empty() || options.preset == Preset::Godot || size == Size())
        return;
    const Size full{size.width, size.height > 0 ? size.height : size.width};
    const auto isListed = [&](int side) { return std::ranges::count(sides, side) > 0; };
    const bool isUnreal = options.preset == Preset::Unreal;
    const bool joinsUp =
        isUnreal && !options.sharedEdges.value_or(false) &&
        exporting::unrealComponentsOf({full.width * options.tiles.width, full.height * options.tiles.height});
    if (isUnreal ? joinsUp || exporting::unrealComponentsOf(full) : isListed(full.width) && full.height == full.width)
        return;
    if (isUnreal && isListed(full.width) && isListed(full.height))
        throw Error(
            phrase("unreal cannot pair the sides %1 and %2, since no size of component suits both; give only a width",
                   full.width, full.height));
    std::vector<std::string> names(sides.size());
    std::ranges::transform(sides, names.begin(), [](int side) { return std::to_string(side); });
    const std::string_view preset = presetNames[static_cast<int>(options.preset)];
    const std::string list = eitherOf(std::vector<std::string_view>(names.begin(), names.end()));
    throw Error(isUnreal ? phrase("%1 takes only sides of %2, or others that are whole components", preset, list)
                         : phrase("%1 takes only squares of %2", preset, list));
}

void addNotesOnShape(ExportPlan& plan, const TerrainFacts& terrain, bool isWorld)
{
    if (isWorld)
        plan.notes.push_back(phrase("the world has %1 cells, in %2 tiles of %3", plan.whole(), plan.tiles, plan.tile));
    else if (plan.land != terrain.size)
        plan.notes.push_back(phrase("resampled from %1 to %2 cells", toText(terrain.size), toText(plan.land)));
    if (plan.padded())
        plan.notes.push_back(phrase("padded to %1 cells, with the terrain in the south-west corner", plan.whole()));
    if (std::abs(plan.cells.width / plan.cells.height - 1) <= 0.01)
        return;
    if (plan.format == HeightmapFormat::Terragen)
        throw Error(
            phrase("Terragen needs square cells, so the size must have the terrain's shape: give only a width"));
    plan.notes.push_back(withFlag(plan.preset == Preset::Godot
                                      ? phrase("the cells are not square, which Terrain3D cannot undo")
                                      : phrase("the cells are not square, so the scales across and down differ"),
                                  "--fit pad, --fit tile"));
}

/// The last row of a map that wraps and has an odd side is its first again, and covers no ground of its own.
double cellAlong(const TerrainFacts& terrain, int own, int exported)
{
    const int repeat = terrain.wraps ? 1 : 0;
    return own == exported ? terrain.cellSize
                           : terrain.cellSize * (own - own % 2 * repeat) / (exported - exported % 2 * repeat);
}

} // namespace

void validate(const ExportOptions& options)
{
    const Size size = options.size;
    if (options.tiles.shorter() < 1 || options.tiles.longer() > mostTilesAcross)
        throw Error(phrase("there must be from 1 to %1 tiles each way", mostTilesAcross));
    if (size != Size() && (size.width < 2 || size.height < 0 || size.height == 1 || size.longer() > largestExportSide))
        throw Error(phrase("an export's sides must be from 2 to %1 cells", largestExportSide));
    if (options.world != 0 && (options.world < smallestWorld || options.world > largestExportSide))
        throw Error(phrase("a world's longer side must be from %1 to %2 cells", smallestWorld, largestExportSide));
    if (options.meshError && !meshErrorLimits.hold(*options.meshError))
        throw Error(phrase("a mesh's error must be from %1 to %2 m", toText(meshErrorLimits.least),
                           toText(meshErrorLimits.most)));
    if (options.levelsOfDetail < 1 || options.levelsOfDetail > mostLevelsOfDetail)
        throw Error(phrase("there must be from 1 to %1 levels of detail", mostLevelsOfDetail));
    checkSides(options);
}

ExportPlan planExport(const TerrainFacts& terrain, ExportOptions options, HeightmapFormat format)
{
    validate(options);
    const bool isWorld = options.world > 0;
    const Size wanted = isWorld ? worldSize(terrain.size, options.world) : terrain.size;
    if (isWorld && options.tiles == Size{1, 1}) {
        options.tiles = worldTiles(wanted, options, sharesEdges(options, format) ? 1 : 0);
        validate(options);
    }
    if (options.fit == Fit::Tile && options.tiles == Size{1, 1} && !sidesFor(options.preset).empty())
        options.tiles = tilesSuiting(wanted);
    if (options.levelsOfDetail > 1 && !isMesh(format))
        throw Error(phrase("only a mesh has levels of detail"));
    if (options.only && !allOf(options.tiles).contains(options.only->x, options.only->y))
        throw Error(phrase("there is no tile %1,%2: there are %3, counted from 0", options.only->x, options.only->y,
                           options.tiles));
    ExportPlan plan{.preset = options.preset, .format = format, .tiles = options.tiles, .heights = terrain.heights};
    plan.overlap = plan.tiled() && sharesEdges(options, format) ? 1 : 0;
    plan.tile = tileSize(wanted, options, plan.overlap);
    // Rounding the tiles up must not take a world past the limit.
    for (const auto side : {&Size::width, &Size::height})
        if (isWorld && options.size == Size() && sidesFor(options.preset).empty() &&
            plan.whole().*side > largestExportSide)
            --(plan.tile.*side);
    if (isWorld && plan.tile.longer() > largestWorldTile)
        throw Error(phrase("a world's tiles may have at most %1 cells a side: ask for more of them", largestWorldTile));
    const Size whole = plan.whole();
    if (whole != terrain.size && whole.longer() > largestExportSide)
        throw Error(phrase("the export would be %1 cells in all, and the limit is %2 a side", toText(whole),
                           largestExportSide));
    plan.land = options.fit == Fit::Stretch || isMesh(format) ? whole : landWithin(whole, terrain.size);
    plan.cells = {cellAlong(terrain, terrain.size.width, plan.land.width),
                  cellAlong(terrain, terrain.size.height, plan.land.height), options.preset == Preset::Unity};
    // The range must be known before any tile is made, so it leaves room for detail on the highest and lowest ground.
    if (const float room = std::min(toFloat(terrain.cellSize / 2), terrain.heights.span() / 10); isWorld)
        plan.heights = {plan.heights.min - room, plan.heights.max + room};
    if (options.preset != Preset::None && plan.heights.span() == 0)
        plan.heights.max += 1; // an engine cannot take a scale of 0
    const double extent = terrain.cellSize * terrain.size.longer();
    plan.meshError = options.meshError.value_or(
        meshErrorLimits.clamp(std::min(toFloat(extent / 5000), terrain.heights.span() / 100)));

    addNotesOnShape(plan, terrain, isWorld);
    exporting::meetEngineLimits(plan);
    plan.settings = exporting::settingsFor(plan);
    return plan;
}

} // namespace ridgeline
