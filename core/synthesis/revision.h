#pragma once

#include "core/synthesis/design.h"

namespace ridgeline {

/// Why a place is to be made again.
enum class Redo : std::uint8_t {
    No,
    Reroll,   ///< make only this ground again, with other random choices
    Restroke, ///< the design changed here, so the flanks around it change too
};

/// Which part of a terrain to make again. Both grids may have any size, and are stretched over it.
struct Revision {
    const Grid<Redo>& places;
    const Sketch& locks;                ///< ground under positive paint stays as it is; may be empty
    std::span<const Pin> released;      ///< removed pins, whose ground goes back to its height before the pin
    const Grid<Rgb>* colours = nullptr; ///< the terrain's colours, one per height, if it has any
};

} // namespace ridgeline
