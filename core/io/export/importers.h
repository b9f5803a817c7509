#pragma once

#include "core/io/export_options.h"

// The scripts of resources/importers. None has a name or a title written into it: each finds the scene file beside
// itself, and reads those from there as data.
namespace ridgeline::exporting {

struct Importer {
    std::string_view ending; ///< of its file's name, such as "_import.py"
    std::string_view head;   ///< what is peculiar to one version of the engine; may be empty
    std::string_view body;

    /// The script for an export whose files start with `stem`.
    [[nodiscard]] std::string textFor(const std::string& stem) const;
};

[[nodiscard]] std::vector<Importer> importersFor(Preset preset);

} // namespace ridgeline::exporting
