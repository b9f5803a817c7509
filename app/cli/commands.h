#pragma once

#include "app/cli/files.h"
#include "core/detail/detail_options.h"
#include "core/drawings/drawn_map.h"
#include "core/grid/geometry.h"
#include "core/io/fetch.h"
#include "core/project/relief_map.h"
#include "core/skyline/skylines.h"
#include "core/synthesis/layout_options.h"
#include "core/synthesis/simulation.h"
#include "core/synthesis/trace.h"
#include "core/texture/classes.h"
#include "core/types/dimensions.h"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

// What each command does, given its parsed arguments. Each throws Error or Cancelled.
namespace ridgeline::cli {

class Grammar;

enum class GroundRole { Style, Stamp, Guide };

/// Some ground, with the settings that follow it.
struct GroundArguments {
    GroundRole role = GroundRole::Style;
    std::string name; ///< of a style of the library, or of a file
    Rect crop;
    float relief = 1;
    std::optional<float> scale;
    std::optional<Vec2> at; ///< a stamp's centre, in cells of the terrain
    float turn = 0;
    std::filesystem::path photograph; ///< of a style
    std::optional<ImportOptions> reading;
};

struct PinArguments {
    Vec2 cell;
    float height = 0;
};

struct MapArguments {
    std::filesystem::path file;
    std::optional<MapStyle> style;
    std::vector<MapCorrection> corrections; ///< with their places in pixels of the picture, until that has been read
    std::filesystem::path reading;          ///< where to write a picture of how it was read, if anywhere
};

struct SynthArguments {
    MapArguments map;
    std::filesystem::path sketch;
    std::filesystem::path sketchFrom; ///< an elevation file to trace, if there is no sketch
    TraceOptions trace;               ///< its `invert` applies to a sketch too
    float ridgeHeight = 0;            ///< within `ridgeHeightLimits`, or 0 to leave it to the style
    std::vector<GroundArguments> grounds;
    std::filesystem::path regions;
    std::filesystem::path water;
    bool invertWater = false;
    std::vector<PinArguments> pins;
    std::filesystem::path rivers;    ///< lines to draw rivers along, if any
    std::vector<PinArguments> lakes; ///< each a cell to dam, with the depth of its lake
    float wetness = DrainageSettings().wetness;
    std::optional<Size> size;               ///< the sketch's if not given; takes the place of `layout.size`
    std::optional<std::string> sizeAsGiven; ///< which is read last, since its limit depends on the extent
    bool widthAlone = false;                ///< the size was given without a height
    Dimensions dimensions;                  ///< without the resolution, which is `size`
    std::optional<float> erosion;           ///< if not given, the usual amount with an extent, and none without
    std::optional<int> shorePlay; ///< takes the place of that in `layout`, whose default depends on the drawing
    LayoutOptions layout;
    Rect window;                   ///< the cells to write; empty for all
    std::filesystem::path base;    ///< a heightmap for the sketch to edit, if any
    ImportOptions reading;         ///< of that, and of the file to trace
    bool readsGround = false;      ///< whether corrections are now for the last of the grounds
    std::filesystem::path project; ///< where to save the project too, if anywhere
    Output output;
};

struct SkylineArguments {
    Input terrain;
    std::filesystem::path views;
    std::string style;           ///< empty for the terrain itself, or the default style if that has no hillsides
    std::filesystem::path water; ///< a picture of the water, if it is not to be guessed
    std::filesystem::path locks; ///< a picture of the ground that must not move
    SkylineOptions options;
    Output output;
};

struct PatchArguments {
    int style = 0;
    Rect part;   ///< cells of that style
    Vec2 centre; ///< a cell of the base
    int levels = 1;
    float strength = 1;
};

struct DetailArguments {
    Input base;
    std::vector<std::string> styles;
    std::filesystem::path regions;
    std::vector<PatchArguments> patches;
    DetailOptions options;
    std::filesystem::path mask; ///< a picture of how much of the erosion each place takes
    float wetness = DrainageSettings().wetness;
    bool wrap = false;
    std::uint64_t seed = 1;
    Output output;
};

struct TextureArguments {
    std::filesystem::path image; ///< or the name of a built-in one
    std::optional<std::array<int, 3>> bands;
    std::filesystem::path imageLabels;
    std::filesystem::path imageHeight;
    int classCount = 0; ///< to find in the image; 0 chooses
    std::filesystem::path labels;
    Input terrain;
    std::vector<std::pair<int, Rule>> rules; ///< each for a class, counted from 1
    std::optional<Size> size;
    int longerSide = 0; ///< in place of a size; 0 for that of the labels or the terrain
    bool wrap = false;
    bool weights = false;
    bool saveLabels = false;
    std::uint64_t seed = 1;
    std::filesystem::path output;
};

struct BuildArguments {
    std::filesystem::path project;
    bool regenerate = false;
    Output output;
};

struct SampleArguments {
    bool dressed = false;
    std::filesystem::path output;
};

struct PreviewArguments {
    Input terrain;
    std::filesystem::path colour;
    bool finished = false; ///< whether it is a map to print, and not one pixel for each cell
    ReliefMapOptions map;
    std::filesystem::path roads; ///< lines to draw as roads, if any
    float wetness = DrainageSettings().wetness;
    std::filesystem::path output;
};

struct InfoArguments {
    Input input;
    bool json = false;
};

struct ConvertArguments {
    Input input;
    float wetness = DrainageSettings().wetness;
    bool wrap = false;
    Output output;
};

struct SimulateArguments {
    SimulationOptions options;
    Output output;
};

struct StylesArguments {
    Input add;
    std::string title;
    std::string credit;
    std::string remove;
};

struct FetchArguments {
    std::string place;
    bool list = false;
    float width = 0; ///< kilometres; 0 for the place's own
    FetchOptions options;
    std::string title;
    std::filesystem::path output; ///< empty for the library
};

void addSynth(Grammar& grammar);
void addRoads(Grammar& grammar);
void addStyles(Grammar& grammar);
void addFetch(Grammar& grammar);
void addSimulate(Grammar& grammar);

void synth(const SynthArguments& arguments, Console& console);
void skylines(const SkylineArguments& arguments, Console& console);
void detail(const DetailArguments& arguments, Console& console);
void erode(const DetailArguments& arguments, Console& console);
void colourTexture(const TextureArguments& arguments, Console& console);
void build(const BuildArguments& arguments, Console& console);
void sample(const SampleArguments& arguments, Console& console);
void preview(const PreviewArguments& arguments, Console& console);
void info(const InfoArguments& arguments, Console& console);
void convert(const ConvertArguments& arguments, Console& console);
void simulate(const SimulateArguments& arguments, Console& console);
void styles(const StylesArguments& arguments, Console& console);
void fetch(const FetchArguments& arguments, Console& console);

} // namespace ridgeline::cli
