#pragma once

#include "core/io/fetch.h"

namespace ridgeline {

/// A landscape to download.
struct Place {
    std::string name; ///< what the command line calls it
    std::string title;
    std::string landform; ///< empty for one given by coordinates
    Site site;
};

[[nodiscard]] std::vector<Place> famousPlaces();

/// The famous place of that name or title, in any letter case, or else the one at those coordinates.
/// @throws Error if it is neither
[[nodiscard]] Place findPlace(const std::string& text);

} // namespace ridgeline
