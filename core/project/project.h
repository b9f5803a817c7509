#pragma once

#include "core/analysis/shaded_relief.h"
#include "core/project/style_library.h"
#include "core/synthesis/layout_options.h"
#include "core/synthesis/revision.h"

#include <array>

namespace ridgeline {

/// The edits that a project's terrain has not caught up with.
struct Pending {
    bool everything = false;
    std::shared_ptr<const Grid<Redo>> places; ///< stretched over the terrain; null if there are none
    bool pins = false;                        ///< whether any has changed
    std::vector<Pin> released;                ///< those that were taken out, or moved away

    [[nodiscard]] bool any() const { return everything || places || pins; }
};

/// A picture to trace, which is stretched over the map. It has no effect on the terrain.
struct Reference {
    std::shared_ptr<const Grid<Rgb>> picture; ///< null for none
    float opacity = 0.5F;

    friend bool operator==(const Reference&, const Reference&) = default;
};

/// A piece of work as a plain value: the inputs and their result.
/// The large parts are shared and never change, so a copy is a cheap snapshot that another thread can read.
struct Project {
    std::shared_ptr<const Sketch> sketch; ///< null asks for nothing
    std::vector<Style> styles;            ///< from 1 to mostStyles. The first gives a new terrain its cell size
    LayoutOptions layout;
    std::shared_ptr<const HeightField> terrain; ///< the result; null until there is one
    std::shared_ptr<const Sketch> locks;        ///< the ground under its paint never changes; null locks nothing
    bool imported = false; ///< the terrain came from a file, so only the ground near what is drawn is ever made again
    Pending pending;
    std::shared_ptr<const Regions> regions; ///< null gives everything the first style
    std::shared_ptr<const Sketch> water;    ///< null for none
    std::vector<Stamp> stamps;
    std::vector<Pin> pins;
    Reference reference;

    [[nodiscard]] bool upToDate() const { return terrain && !pending.any(); }
};

/// The project's four painted pictures have one type, so code for one serves all.
using Layer = std::shared_ptr<const Sketch> Project::*;
constexpr std::array<Layer, 4> allLayers{&Project::sketch, &Project::locks, &Project::regions, &Project::water};

} // namespace ridgeline
