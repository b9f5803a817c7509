#pragma once

#include "core/io/export_terrain.h"
#include "core/io/read_elevation.h"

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
};

/// Corrections to the reading of whichever file `target` gives. `part` names the option for a part of it.
void addReadingOptions(Command command, const std::function<ImportOptions&()>& target, const std::string& heading,
                       const std::string& part);
/// The command's first word, and the corrections to it.
void addInput(Command command, const std::string& name, Input& input);

enum class Resizable { No, Yes, ToWorld };

/// `-o` and all that goes with it.
void addOutput(Command command, Output& output, Resizable resizable = Resizable::No);

/// It notes what was assumed.
[[nodiscard]] Elevation load(const Input& input, Console& console, const Progress& progress = {});

/// Writes a terrain that is the same ground as `source`, and says what was written.
void write(const HeightField& terrain, const Elevation& source, const Output& output, Console& console,
           const Progress& progress, bool wraps = false);
void report(const Exported& exported, const Output& output, Console& console);

} // namespace ridgeline::cli
