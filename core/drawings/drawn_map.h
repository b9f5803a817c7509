#pragma once

#include "core/grid/colour.h"
#include "core/grid/progress.h"
#include "core/types/rivers.h"
#include "core/types/sketch.h"

#include <optional>
#include <string_view>

// Reading a map as people draw them: first into parts that each have a meaning, which the artist can correct, and from
// those into strokes, water and rivers.
namespace ridgeline {

enum class MapStyle {
    Coloured, ///< blue is water, and green, tan, brown and white rise in that order
    Inked,    ///< an outline is a coast, small peaks are ranges, and lines that reach the coast are rivers
};
inline constexpr std::array<std::string_view, 2> mapStyleNames{"coloured", "inked"};

/// What a part of a map stands for. The kinds of land are in order of height.
enum class MapMeaning : std::uint8_t { Water, Lowland, Hills, Mountains, Summits, River, Nothing };
inline constexpr std::array<std::string_view, 7> mapMeaningNames{"water",   "lowland", "hills",  "mountains",
                                                                 "summits", "river",   "nothing"};

/// A patch of one colour, a region within outlines, or a mark that is drawn over them.
struct MapPart {
    MapMeaning meaning = MapMeaning::Nothing;
    int colour = -1; ///< the same for all patches of one colour; -1 for a region or a mark

    friend bool operator==(MapPart, MapPart) = default;
};

/// A map divided into parts. Its grids are about a thousand pixels wide, whatever the picture's size.
struct MapReading {
    static constexpr int noMark = -1;

    MapStyle style = MapStyle::Coloured;
    Grid<int> areas; ///< the patch or the region of each pixel, as an index of `parts`
    Grid<int> marks; ///< the mark over each pixel, as an index of `parts`, or `noMark`
    std::vector<MapPart> parts;
};

/// Reads a picture that is upright and evenly lit. Without a style, that is judged by its colours.
[[nodiscard]] MapReading readDrawnMap(const Grid<Rgb>& picture, std::optional<MapStyle> style = {},
                                      const Progress& progress = {});

/// Whether a picture is plainly a map, and so would be misread as a sketch. It is far quicker than a reading.
[[nodiscard]] bool looksLikeMap(const Grid<Rgb>& picture);

struct MapCorrection {
    Vec2 place; ///< shares of the map's width and height
    MapMeaning meaning = MapMeaning::Nothing;
    bool wholeColour = true; ///< whether every patch of the colour there is meant, or only that one
};

/// Gives a new meaning to the mark at or near a place, or else to the colour or the region there.
void correct(MapReading& reading, const MapCorrection& correction);

/// What a map asks for, as the artist could have drawn it in the editor.
struct MapLayers {
    MapStyle style = MapStyle::Coloured;
    Sketch sketch;
    Sketch water;
    std::vector<DrawnRiver> rivers;
    Grid<MapMeaning> ground; ///< water or a kind of land, for each pixel of the reading
};

/// `size` is that of the sketch and the water.
[[nodiscard]] MapLayers layersOf(const MapReading& reading, Size size);

/// A note on how much of a map was read as what.
[[nodiscard]] std::string describe(const MapLayers& layers);

/// The colour that shows a meaning.
[[nodiscard]] Rgb colourOf(MapMeaning meaning);

/// The picture in grey, washed over with the colours of what it was read as.
[[nodiscard]] Grid<Rgb> drawReading(const Grid<Rgb>& picture, const MapLayers& layers);

} // namespace ridgeline
