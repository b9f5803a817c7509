#pragma once

#include "core/detail/detail_options.h"
#include "core/graphics/shaded_relief.h"
#include "core/project/style_library.h"
#include "core/synthesis/layout_options.h"
#include "core/synthesis/revision.h"
#include "core/texture/classes.h"
#include "core/types/dimensions.h"
#include "core/types/earthworks.h"
#include "core/types/ridge_heights.h"
#include "core/types/rivers.h"
#include "core/types/view.h"

#include "core/types/biome.h"
#include <array>

namespace ridgeline {

/// The edits that a project's results have not caught up with. A stage is also run again whenever one that it reads is,
/// so an edit marks only the stage whose inputs it changed.
struct Pending {
    bool everything = false;                  ///< all unlocked ground of the layout is to be made again
    std::shared_ptr<const Grid<Redo>> places; ///< where the layout is stale, stretched over the map; null for nowhere
    bool pins = false;                        ///< a pin was added, moved, changed or removed
    std::vector<Pin> released;                ///< the pins that were removed or moved, as they were before
    bool skylines = false;                    ///< the skylines' views or settings changed
    bool detail = false;                      ///< the detail's settings, examples or painted regions changed
    bool colour = false;                      ///< the photograph, its classes or the colour's settings changed
    std::shared_ptr<const Grid<Redo>> repainted; ///< where classes were painted on the terrain; null for nowhere
    bool dimensions = false;                     ///< the extent or the summit changed, so the layout is to be scaled
    bool drainage = false;                       ///< the wetness, a drawn river or a dam changed
    bool earthworks = false;                     ///< the sculpting, a pad or a route changed

    [[nodiscard]] bool inLayout() const { return everything || places || pins || dimensions; }
    /// Whether any stage that makes heights has edits.
    [[nodiscard]] bool inHeights() const;
    [[nodiscard]] bool any() const;
};

constexpr int largestReference = 2048; ///< pixels along a side

/// A picture to trace, on the map or in a view. It has no effect on the terrain.
struct Reference {
    std::shared_ptr<const Grid<Rgb>> picture; ///< null for none
    float opacity = 0.5F;

    friend bool operator==(const Reference&, const Reference&) = default;
};

constexpr Limits eyeHeightLimits{1, 5000};

/// A first-person camera. It keeps its height above the ground, whatever becomes of that.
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

/// The inputs of the skyline stage.
struct SkylineSettings {
    std::vector<Viewpoint> views;
    bool enabled = true;
    bool complete = true; ///< carries each crest on beyond its stroke, down to the ground
    /// Views whose cameras keep their place in world metres, as those of a views file do, even off the map.
    /// Their reports follow those of `views`.
    std::vector<View> fixedViews;

    /// Whether the stage has anything to do.
    [[nodiscard]] bool active() const
    {
        const auto hasStrokes = [](const Viewpoint& view) { return !view.strokes.empty(); };
        return enabled && (!fixedViews.empty() || std::ranges::any_of(views, hasStrokes));
    }

    friend bool operator==(const SkylineSettings&, const SkylineSettings&) = default;
};

/// The inputs of the detail stage, besides the styles that are its examples.
struct DetailSettings {
    DetailOptions options; ///< levels that would make the terrain too large are left off
    std::vector<DetailPatch> patches;
    bool enabled = true;

    /// Whether the stage has anything to do.
    [[nodiscard]] bool active() const
    {
        return enabled && (options.levels + options.replaced > 0 || options.erosion > 0 || !patches.empty());
    }

    friend bool operator==(const DetailSettings&, const DetailSettings&) = default;
};

/// The inputs of the colour stage, besides its two maps of classes.
struct ColourSettings {
    std::shared_ptr<const Photograph> photograph; ///< null for none
    std::vector<Rgb> keys;                        ///< each class's colour in label pictures
    std::vector<Rule> rules;                      ///< where each class goes, in the order of the keys
    int resolution = 2048;                        ///< pixels along the texture's longer side
    bool learned = true; ///< whether the photograph's heights, if it has any, replace the rules
    bool enabled = true;
    std::uint64_t seed = 1;
    std::optional<Size>
        size; ///< the pixels of the texture, if they are not to follow the resolution and the map's shape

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
/// Each stage lists the members that it owns, and a new stage's members go at the end.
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
    std::shared_ptr<const Grid<Rgb>> textured;        ///< the texture; null while there is none

    std::optional<Georeference> place; ///< where an imported terrain lies on the Earth
    std::string credit;                ///< who surveyed an imported terrain

    std::shared_ptr<const RidgeHeights> ridgeHeights; ///< null leaves every ridge's height to the style

    Dimensions dimensions;
    std::shared_ptr<const HeightMapping> heightMapping; ///< what `terrain` was scaled by; null if it never was

    /// Where there is more erosion than the detail's amount, or less. Null is the same everywhere.
    std::shared_ptr<const Sketch> erosionPaint;
    std::shared_ptr<const ErosionMaps> erosionMaps; ///< on the cells of `detailed`; null without erosion

    DrainageSettings drainage;
    /// The rivers and lakes that shape the ground; null while none do. `riversOf` has them in either case.
    std::shared_ptr<const RiverNetwork> rivers;
    std::shared_ptr<const HeightField>
        drained; ///< the terrain with its drawn rivers and dams; null while there are none

    SurfaceSettings surface;
    /// The material that each place has, counted from 1. With 0 or null, the biome decides.
    std::shared_ptr<const Grid<std::int8_t>> materialPaint;
    /// Where there are more plants than the biome has, or fewer. Null is the same everywhere.
    std::shared_ptr<const Sketch> plantPaint;

    EarthworkSettings earthworks;
    std::shared_ptr<const HeightField> worked; ///< the terrain with its earthworks; null while there are none
    std::shared_ptr<const Works> works;        ///< the pads and the roads that `worked` has

    /// Metres from the level sea of an imported terrain down to its surveyed floor, and 0 on land. Null if it has none.
    std::shared_ptr<const HeightField> seaDepths;

    /// The terrain with any skylines, which may be out of date or null.
    [[nodiscard]] const std::shared_ptr<const HeightField>& beforeDrainage() const
    {
        return skylines.active() ? skylined : terrain;
    }
    /// What the detail is added to, which may be out of date or null.
    [[nodiscard]] const std::shared_ptr<const HeightField>& shaped() const
    {
        return drainage.hasDrawing() ? drained : beforeDrainage();
    }
    /// The ground as it was generated, which may be out of date or null.
    [[nodiscard]] const std::shared_ptr<const HeightField>& beforeEarthworks() const
    {
        return detail.active() ? detailed : shaped();
    }
    /// The heights of the last active stage that makes any, which may be out of date or null.
    [[nodiscard]] const std::shared_ptr<const HeightField>& result() const;
    /// What is draped over the result, which may be out of date or null.
    [[nodiscard]] const std::shared_ptr<const Grid<Rgb>>& texture() const
    {
        return colour.active() ? textured : colours;
    }
    /// Whether nothing is pending, and every active stage has its results.
    [[nodiscard]] bool upToDate() const;
};

/// A member of a project that the artist paints, with cells of any type.
template <class T>
using LayerOf = std::shared_ptr<const Grid<T>> Project::*;
/// A layer of the kind that the brushes paint, with a signed byte for each cell.
using Layer = LayerOf<std::int8_t>;
/// The layers of the layout, detail and colour stages. `allInputs` in stages/stage.h has those of every stage.
constexpr std::array<Layer, 7> allLayers{&Project::sketch,        &Project::locks,         &Project::regions,
                                         &Project::water,         &Project::detailRegions, &Project::photographClasses,
                                         &Project::paintedClasses};

} // namespace ridgeline
