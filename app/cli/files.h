#pragma once

#include "core/io/export_terrain.h"
#include "core/io/files/input_files.h"
#include "core/io/read_elevation.h"
#include "core/io/sea_floor.h"
#include "core/project/project_file.h"

// The elevation files that commands read and write, and the options that they all have for them.
namespace ridgeline::cli {

class Command;
class Console;

struct Input {
    std::filesystem::path file;
    ImportOptions options;
};

struct Output {
    std::filesystem::path file;
    ExportOptions options;
    SurfaceSettings surface;         ///< what was asked for, which takes the place of a project's own
    std::filesystem::path biomeFile; ///< empty for a built-in biome
};

/// Corrections to the reading of whichever file `target` gives. `part` names the option for a part of it.
void addReadingOptions(Command command, const std::function<ImportOptions&()>& target, const std::string& heading,
                       const std::string& part);
/// The command's first word, and the corrections to it.
void addInput(Command command, const std::string& name, Input& input);

enum class Resizable { No, Yes, ToWorld };

/// `-o` and all that goes with it.
void addOutput(Command command, Output& output, Resizable resizable = Resizable::No);

/// Gives a project the biome, the tree line and the snow line that an output asks for.
void applySurface(const Output& output, Project& project);

/// Refuses, before the work starts, an export that would replace one of the inputs.
/// @returns the output, which will not delete any of them as stale either
/// @throws Error that names both files
[[nodiscard]] Output sparingInputs(InputFiles inputs, const ExportOutline& outline, Output output);

/// Reads an elevation file, and notes what was assumed.
[[nodiscard]] Elevation load(const Input& input, Console& console, const Progress& progress = {});

/// Writes a terrain that is the same ground as `source`, as `exportEdited` does, and says what was written.
void write(const HeightField& terrain, const Elevation& source, const Output& output, Console& console,
           const Progress& progress, ExportExtras extras = {});
/// `--wetness`.
void addWetness(Command command, float& wetness);

void report(const Exported& exported, const Output& output, Console& console);

} // namespace ridgeline::cli
