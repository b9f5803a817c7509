#include "core/project/painting/sketch_fit.h"

#include "core/grid/longer_side.h"
#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/project/project.h"

namespace ridgeline {

Size withWidth(Size shape, int width)
{
    const double height = std::round(static_cast<double>(width) * shape.height / shape.width);
    return {width, static_cast<int>(std::clamp(height, 1.0, 1e6))};
}

Sketch blankSketchFor(Size terrain)
{
    return Sketch(withLongerSide(terrain, std::max(terrain.longer(), 1024), 1));
}

Sketch withinLargestSide(Sketch sketch)
{
    if (sketch.size().longer() <= largestSide)
        return sketch;
    const auto toFloat = [](std::int8_t value) { return static_cast<float>(value); };
    const auto toInk = [](float value) {
        return static_cast<std::int8_t>(std::clamp<long>(std::lround(value), -fullStroke, fullStroke));
    };
    return mapCells(toInk, resample(mapCells(toFloat, sketch), withLongerSide(sketch.size(), largestSide, 1)));
}

Sketch paintableMask(const Sketch& mask, Size terrain)
{
    const Size size = blankSketchFor(terrain).size();
    return tabulate(size, [&](int x, int y) { return mask[cellAt(toPlace(cellCentre(x, y), size), mask.size())]; });
}

Grid<Rgb> referenceFrom(const Grid<Rgb>& colours, const Grid<float>& opacity)
{
    Grid<Rgb> picture(withLongerSide(colours.size(), std::min(colours.size().longer(), largestReference), 1));
    for (const auto channel : {&Rgb::red, &Rgb::green, &Rgb::blue}) {
        const auto onPaper = [&](int x, int y) {
            return std::lerp(255.0F, static_cast<float>(colours(x, y).*channel), opacity.empty() ? 1 : opacity(x, y));
        };
        const Grid<float> levels = resample(tabulate(colours.size(), onPaper), picture.size());
        for (int cell = 0; cell < picture.count(); ++cell)
            picture[cell].*channel = static_cast<std::uint8_t>(std::clamp(levels[cell] + 0.5F, 0.0F, 255.0F));
    }
    return picture;
}

Size terrainSizeFor(Size sketch, Size current)
{
    return withLongerSide(sketch, current.longer(), smallestSide);
}

} // namespace ridgeline
