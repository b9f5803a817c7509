#include "core/io/sketch_file.h"

#include "core/grid/parallel.h"
#include "core/io/files/replace_file.h"
#include "core/io/raster/png.h"
#include "core/io/raster/sketch_from_picture.h"

namespace ridgeline {

Sketch readSketch(const std::filesystem::path& file)
{
    const Picture picture = readPicture(file);
    const Grid<std::uint8_t> grey = mapCells(lumaOf, picture.colours);
    if (picture.hasTransparentBackground())
        return sketchFromLayer(grey, picture.opacity);
    if (picture.ownSketch)
        return mapCells([](int level) { return static_cast<std::int8_t>(level - midGrey); }, grey);
    Sketch sketch = sketchFromPicture(grey, picture.compression);
    for (int cell = 0; cell < picture.opacity.count(); ++cell)
        sketch[cell] = static_cast<std::int8_t>(std::lrint(sketch[cell] * picture.opacity[cell]));
    return sketch;
}

void writeSketch(const Sketch& sketch, const std::filesystem::path& file)
{
    const Grid<std::uint8_t> grey =
        mapCells([](std::int8_t paint) { return static_cast<std::uint8_t>(paint + midGrey); }, sketch);
    replaceFile(file, encodePng(grey, {.textKey = ownSketchKey, .text = "128 asks for nothing"}));
}

} // namespace ridgeline
