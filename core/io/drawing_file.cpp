#include "core/io/drawing_file.h"

#include "core/drawings/paper.h"
#include "core/grid/parallel.h"
#include "core/io/files/paths.h"
#include "core/io/raster/picture_file.h"

namespace ridgeline {

DrawingFile readDrawing(const std::filesystem::path& file)
{
    constexpr int smallestMap = 32; // pixels
    Picture read = readPicture(file);
    const Size size = read.colours.size();
    if (size.shorter() < smallestMap || size.longer() > 16 * size.shorter())
        throw fileError(file, phrase("is %1, which is too small or too narrow for a map", size));
    if (!read.opacity.empty())
        read.colours = mapCells(
            [](Rgb colour, float opacity) {
                return mix({255, 255, 255}, colour, opacity);
            },
            read.colours, read.opacity);
    if (std::optional<Grid<Rgb>> scan = scanOfPhotograph(read.colours))
        return {std::move(*scan),
                {phrase("looks like a photograph of paper: the sheet was straightened, and its light evened out")}};
    return {std::move(read.colours)};
}

} // namespace ridgeline
