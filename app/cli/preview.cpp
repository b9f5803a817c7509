#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/graphics/shaded_relief.h"
#include "core/grid/masks.h"
#include "core/io/files/paths.h"
#include "core/io/raster/picture_file.h"
#include "core/io/raster/write_picture.h"

namespace ridgeline::cli {

void preview(const PreviewArguments& arguments, Console& console)
{
    checkPictureDestination(arguments.output);
    InputFiles inputs;
    inputs.add(arguments.terrain.file);
    inputs.add(arguments.colour);
    inputs.check(arguments.output);

    const Elevation elevation = load(arguments.terrain, console, console.progress().part(0, 0.4F));
    const HeightField terrain = levelSea(elevation);
    const Grid<float>& heights = terrain.heights;
    const Mask sea = maskOf([](float depth) { return depth > 0; }, seaDepthsOf(elevation));
    const Grid<Rgb> colours = arguments.colour.empty() ? Grid<Rgb>() : readPicture(arguments.colour).colours;
    if (!colours.empty())
        aboutFile(arguments.colour, [&] { checkSameShape(colours.size(), heights.size(), "the terrain"); });
    writePicture(shadeRelief(heights, reliefScaleOf(terrain), sea, colours), arguments.output,
                 console.progress().part(0.5F, 1));
}

} // namespace ridgeline::cli
