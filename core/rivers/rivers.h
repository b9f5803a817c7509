#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"
#include "core/types/rivers.h"

#include <functional>
#include <string>

namespace ridgeline {

struct DrainageOptions {
    Mask water; ///< the terrain's sea and level lakes; may be empty
    Mask fixed; ///< ground that must not move; may be empty
    std::uint64_t seed = 1;
    Beds beds = Beds::None;
    /// May change the heights once the drawn rivers are in them, and again once the dams are.
    std::function<void(Grid<float>&)> adjust;
};

struct Drained {
    HeightField terrain; ///< with the valleys of the drawn rivers, and the dams
    RiverNetwork rivers;
    std::vector<std::string> notes; ///< a line for each drawing that had to be repaired or left out
};

/// Shapes a terrain for the rivers and lakes that were drawn, and finds all the others. The same inputs give the same
/// bytes.
/// @throws Error if a setting is out of range; Cancelled
[[nodiscard]] Drained drain(HeightField terrain, const DrainageSettings& settings, const DrainageOptions& options = {},
                            const Progress& progress = {});

/// The rivers and lakes that a terrain has as it is. A large terrain is reduced to find them. `water` may be empty.
[[nodiscard]] RiverNetwork findRivers(const HeightField& terrain, const Mask& water, float wetness,
                                      const Progress& progress = {}, Beds beds = Beds::None);

} // namespace ridgeline
