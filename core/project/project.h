#pragma once

#include "core/detail/detail_options.h"
#include "core/graphics/shaded_relief.h"
#include "core/project/style_library.h"
#include "core/synthesis/layout_options.h"
#include "core/synthesis/revision.h"
#include "core/texture/classes.h"
#include "core/types/view.h"

#include <array>

namespace ridgeline {

/// The edits that a project's terrain has not caught up with.
struct Pending {
    bool everything = false;
    std::shared_ptr<const Grid<Redo>> places; ///< stretched over the terrain; null if there are none
    bool pins = false;                        ///< whether any has changed
    std::vector<Pin> released;                ///< those that were taken out, or moved away
    bool skylines = false; ///< whether they have changed. They are also drawn again after any change to the layout
    bool detail = false;   ///< likewise, and after any change to the skylines
    bool colour = false;   ///< likewise. It is also made again wherever the ground has changed
    std::shared_ptr<const Grid<Redo>> repainted; ///< where classes were painted on the terrain; null if nowhere

    [[nodiscard]] bool inLayout() const { return everything || places || pins; }
    [[nodiscard]] bool inHeights() const { return inLayout() || skylines || detail; }
    [[nodiscard]] bool any() const { return inHeights() || colour || repainted; }
};

constexpr int largestReference = 2048; ///< pixels along a side

/// A picture to trace, on the map or in a view. It has no effect on the terrain.
struct Reference {
    std::shared_ptr<const Grid<Rgb>> picture; ///< null for none
    float opacity = 0.5F;

    friend bool operator==(const Reference&, const Reference&) = default;
};

constexpr Limits eyeHeightLimits{1, 5000};

/// Where someone stands, and which way they look. They stay on the ground whatever becomes of it.
struct Stance {
    Vec2 place{0.5F, 0.5F}; ///< shares of the map's width and height, from its north-west corner
    float eyeHeight = 10;   ///< metres
    Lens lens;

    friend bool operator==(const Stance&, const Stance&) = default;
};

/// A view that is kept in a project.
struct Viewpoint {
    Stance stance;
    std::vector<SkylineStroke> strokes;
    Reference reference;

    friend bool operator==(const Viewpoint&, const Viewpoint&) = default;
};

/// The inputs of the second stage.
struct SkylineSettings {
    std::vector<Viewpoint> views;
    bool enabled = true;
    bool complete = true; ///< as in SkylineOptions

    /// Whether the stage has anything to do.
    [[nodiscard]] bool active() const
    {
        return enabled && std::ranges::any_of(views, [](const Viewpoint& view) { return !view.strokes.empty(); });
    }

    friend bool operator==(const SkylineSettings&, const SkylineSettings&) = default;
};

/// The inputs of the third stage, besides the styles that are its examples.
struct DetailSettings {
    DetailOptions options; ///< levels that would make the terrain too large are left off
    std::vector<DetailPatch> patches;
    bool enabled = true;

    /// Whether the stage has anything to do.
    [[nodiscard]] bool active() const { return enabled && (options.levels + options.replaced > 0 || !patches.empty()); }

    friend bool operator==(const DetailSettings&, const DetailSettings&) = default;
};

/// The inputs of the fourth stage, besides its two maps of classes.
struct ColourSettings {
    std::shared_ptr<const Photograph> photograph; ///< null for none
    std::vector<Rgb> keys;                        ///< each class's colour in label pictures
    std::vector<Rule> rules;                      ///< one for each of those
    int resolution = 2048;                        ///< pixels along the texture's longer side
    bool learned = true; ///< whether the photograph's heights, if it has any, replace the rules
    bool enabled = true;
    std::uint64_t seed = 1;

    /// Whether the stage has anything to do.
    [[nodiscard]] bool active() const { return enabled && photograph; }
    [[nodiscard]] bool learns() const { return learned && photograph && !photograph->ground.heights.empty(); }

    friend bool operator==(const ColourSettings&, const ColourSettings&) = default;
};

/// A heightmap whose large forms the layout takes, such as a blocked-out level. It is stretched over the map.
struct Guide {
    std::string title;
    std::shared_ptr<const HeightField> ground; ///< null for none
    float relief = 1;                          ///< multiplies its heights above its lowest

    friend bool operator==(const Guide&, const Guide&) = default;
};

/// A piece of work as a plain value: the inputs and their result.
/// The large parts are shared and never change, so a copy is a cheap snapshot that another thread can read.
struct Project {
    std::shared_ptr<const Sketch> sketch; ///< null asks for nothing
    std::vector<Style> styles;            ///< from 1 to mostStyles. The first gives a new terrain its cell size
    LayoutOptions layout;
    std::shared_ptr<const HeightField> terrain; ///< the result of the layout; null until there is one
    std::shared_ptr<const Sketch> locks;        ///< the ground under its paint never changes; null locks nothing
    bool imported = false; ///< the terrain came from a file, so only the ground near what is drawn is ever made again
    Pending pending;
    std::shared_ptr<const Regions> regions; ///< null gives everything the first style
    std::shared_ptr<const Sketch> water;    ///< null for none
    std::vector<Stamp> stamps;
    std::vector<Pin> pins;
    Reference reference;
    SkylineSettings skylines;
    std::shared_ptr<const HeightField> skylined; ///< the terrain with its skylines; null while there are none

    DetailSettings detail;
    /// The style whose detail each place has, counted from 1. With 0 or null, it is that of the place's region.
    std::shared_ptr<const Regions> detailRegions;
    std::shared_ptr<const HeightField> detailed; ///< the terrain with its detail; null while there is none

    Guide guide;
    std::shared_ptr<const Grid<Rgb>> colours; ///< what the layout made along with its terrain; null for none

    ColourSettings colour;
    std::shared_ptr<const Classes> photographClasses; ///< stretched over the photograph
    std::shared_ptr<const Classes> paintedClasses;    ///< over the terrain. With 0 or null, a place's class is found
    std::shared_ptr<const Classes> foundClasses;      ///< on the cells of `shaped`; null while there are none
    std::shared_ptr<const Grid<Rgb>> textured;        ///< likewise

    std::optional<Georeference> place; ///< of an imported terrain
    std::string credit;                ///< likewise

    /// What the detail is added to, which may be out of date or null.
    [[nodiscard]] const std::shared_ptr<const HeightField>& shaped() const
    {
        return skylines.active() ? skylined : terrain;
    }
    /// What the last stage that has anything to do has made, which may be out of date or null.
    [[nodiscard]] const std::shared_ptr<const HeightField>& result() const
    {
        return detail.active() ? detailed : shaped();
    }
    /// What is draped over the result, which may be out of date or null.
    [[nodiscard]] const std::shared_ptr<const Grid<Rgb>>& texture() const
    {
        return colour.active() ? textured : colours;
    }
    [[nodiscard]] bool upToDate() const
    {
        return terrain && shaped() && result() && (textured || !colour.active()) && !pending.any();
    }
};

/// The project's painted pictures have one type, so code for one serves all.
using Layer = std::shared_ptr<const Sketch> Project::*;
constexpr std::array<Layer, 7> allLayers{&Project::sketch,        &Project::locks,         &Project::regions,
                                         &Project::water,         &Project::detailRegions, &Project::photographClasses,
                                         &Project::paintedClasses};

} // namespace ridgeline
