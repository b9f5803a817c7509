#pragma once

#include "core/detail/detail_options.h"
#include "core/grid/colour.h"
#include "core/io/georeference.h"
#include "core/io/write_heightmap.h"
#include "core/types/biome.h"
#include "core/types/earthworks.h"
#include "core/types/rivers.h"

namespace ridgeline {

/// The same land on more cells than memory holds, made a window at a time.
struct World {
    Size size; ///< the cells that `heights` gives, which the export resamples
    std::function<Grid<float>(Rect)> heights;
    std::function<Grid<Rgb>(Rect)> colour; ///< on the exported cells; if null, the terrain's own serves
    std::uint64_t fingerprint = 0;         ///< a hash of all that the heights and the colour depend on
    std::optional<float> sea;              ///< metres; nothing lies lower
    std::vector<std::string> notes;
    // These are on the cells of `heights`. If one is null, the terrain's own is stretched over the world.
    std::function<ErosionMaps(Rect)> erosion;
    std::function<Mask(Rect)> water; ///< gives an empty mask if there is none
};

/// What else is known of a terrain. Each picture is stretched over it, and is empty if there is none.
struct ExportExtras {
    bool wraps = false;
    std::optional<Georeference> place;
    std::string credit;
    Grid<Rgb> colour;
    std::optional<Mask> water; ///< unset, it is wherever the ground is level
    Grid<std::int8_t> regions; ///< counted from 0
    int styleCount = 1;
    Grid<std::int8_t> classes; ///< counted from 1
    int classCount = 0;
    /// Gives the world for an export of so many cells. Without it, a world is the terrain resampled.
    std::function<World(Size cells, const Progress&)> world;
    std::shared_ptr<const ErosionMaps> erosion; ///< null if the terrain was not eroded
    /// If null, they are found on the terrain when a map of them is asked for.
    std::shared_ptr<const RiverNetwork> rivers;
    std::optional<float> seaLevel; ///< metres; set if the terrain has the sea's bed and not its surface
    SurfaceDesign surface;
    std::shared_ptr<const Works> works; ///< the terrain's pads and roads; may be null
};

/// As much as decides which files an export has. It is known before the terrain is made.
struct ExportOutline {
    Size size;
    double cellSize = 1; ///< metres
    bool wraps = false;
    bool hasColour = false;
    int styleCount = 0; ///< 0 if there are no regions
    int classCount = 0;
    bool isEroded = false;
    bool hasWorks = false; ///< whether it has any pad or route
};

struct Exported {
    WrittenHeightmap heightmap;                    ///< the size and the scale of each tile
    std::vector<std::filesystem::path> tiles;      ///< one, unless it is tiled
    std::vector<std::filesystem::path> companions; ///< the other files
    std::vector<EngineSetting> settings;           ///< empty without a preset
    std::vector<std::string> notes;
    std::vector<std::filesystem::path>
        importers; ///< the companions that import it into its engine, the newest version's first
};

/// Finds out before a long job whether these options could write this file.
/// @throws Error that names the file and the cause
void checkExport(const std::filesystem::path& file, const ExportOptions& options);

/// Every file that `exportTerrain` would write, apart from the checksums of a world's tiles.
/// @throws Error that names the file, if the options do not suit the terrain
[[nodiscard]] std::vector<std::filesystem::path>
filesOfExport(const ExportOutline& outline, const std::filesystem::path& file, const ExportOptions& options);

/// Writes the format that the extension names. Tiles and maps go beside it, as "isle_x0_y0.png" and "isle_normal.png".
/// The files that an earlier export of that name had, and that this one has not, are deleted.
/// @throws Error that names the file and the cause, or Cancelled, leaving every file as it was, but for
/// the tiles of a world that were finished
Exported exportTerrain(const HeightField& terrain, const ExportExtras& extras, const std::filesystem::path& file,
                       const ExportOptions& options, const Progress& progress = {});

/// Lines for the user: the files, and what to enter in the engine.
[[nodiscard]] std::string describe(const Exported& exported);

} // namespace ridgeline
