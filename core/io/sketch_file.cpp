#include "core/io/sketch_file.h"

#include "core/drawings/drawn_map.h"
#include "core/drawings/paper.h"
#include "core/grid/parallel.h"
#include "core/grid/phrase.h"
#include "core/io/files/replace_file.h"
#include "core/io/raster/png.h"
#include "core/io/raster/sketch_from_picture.h"

namespace ridgeline {

Sketch readSketch(const std::filesystem::path& file)
{
    return readSketchFile(file).sketch;
}

SketchFile readSketchFile(const std::filesystem::path& file)
{
    Picture picture = readPicture(file);
    if (picture.hasTransparentBackground())
        return {sketchFromLayer(mapCells(lumaOf, picture.colours), picture.opacity)};
    if (picture.ownSketch)
        return {
            mapCells([](Rgb colour) { return static_cast<std::int8_t>(lumaOf(colour) - midGrey); }, picture.colours)};
    SketchFile read;
    if (std::optional<Grid<Rgb>> scan = scanOfPhotograph(picture.colours)) {
        picture = {std::move(*scan), {}, Compression::Lossy};
        read.notes.push_back(
            phrase("looks like a photograph of paper: the sheet was straightened, and its light evened out"));
    }
    read.sketch = sketchFromPicture(mapCells(lumaOf, picture.colours), picture.compression);
    for (int cell = 0; cell < picture.opacity.count(); ++cell)
        read.sketch[cell] = static_cast<std::int8_t>(std::lrint(read.sketch[cell] * picture.opacity[cell]));
    read.looksLikeMap = looksLikeMap(picture.colours);
    return read;
}

void writeSketch(const Sketch& sketch, const std::filesystem::path& file)
{
    const Grid<std::uint8_t> grey =
        mapCells([](std::int8_t paint) { return static_cast<std::uint8_t>(paint + midGrey); }, sketch);
    replaceFile(file, encodePng(grey, {.textKey = ownSketchKey, .text = "128 asks for nothing"}));
}

} // namespace ridgeline
