#include "tests/support/photographs.h"

#include "core/grid/parallel.h"
#include "tests/support/filters.h"
#include "tests/support/terrains.h"

namespace ridgeline::testing {
namespace {

std::array<double, 3> toLab(Rgb colour)
{
    const auto linear = [](double level) {
        return level <= 10 ? level / 255 / 12.92 : std::pow((level / 255 + 0.055) / 1.055, 2.4);
    };
    const auto response = [&](double red, double green, double blue) {
        const double share = (red * linear(colour.red) + green * linear(colour.green) + blue * linear(colour.blue)) /
                             (red + green + blue);
        return share > 0.008856 ? std::cbrt(share) : 7.787 * share + 16.0 / 116;
    };
    const double x = response(0.4124, 0.3576, 0.1805);
    const double y = response(0.2126, 0.7152, 0.0722);
    const double z = response(0.0193, 0.1192, 0.9505);
    return {116 * y - 16, 500 * (x - y), 200 * (y - z)};
}

} // namespace

Photograph simulatedPhotograph(const Classes& classes)
{
    const Grid<float> grain = smoothed(whiteNoise(classes.size(), 7), 1);
    const auto colour = [](std::int8_t landClass, float noise) {
        Rgb own = landClass == 1 ? simulatedForest : landClass == 2 ? simulatedRock : simulatedSea;
        for (const auto channel : rgbChannels)
            own.*channel = toByte(static_cast<float>(own.*channel) + noise * (landClass == 1   ? 40.0F
                                                                              : landClass == 2 ? 90.0F
                                                                                               : 8.0F));
        return own;
    };
    return {mapCells(colour, classes, grain)};
}

Classes wavyBands(Size size)
{
    return tabulate(size, [&](int x, int y) {
        const int wave = static_cast<int>(8 * std::sin(static_cast<float>(y) / 9));
        return static_cast<std::int8_t>(1 + std::clamp(3 * (x + wave) / size.width, 0, 2));
    });
}

ClassFigures figuresOf(const Grid<Rgb>& picture, const Classes& classes, int landClass)
{
    const auto lab = mapCells(toLab, picture);
    const Grid<float> around =
        smoothed(mapCells([](const std::array<double, 3>& pixel) { return static_cast<float>(pixel[0]); }, lab), 2);
    const auto count = static_cast<double>(std::ranges::count(classes, landClass));
    ClassFigures figures;
    for (int cell = 0; cell < picture.count(); ++cell)
        if (classes[cell] == landClass) {
            for (int axis = 0; axis < 3; ++axis)
                figures.colour[axis] += lab[cell][axis] / count;
            figures.contrast += std::abs(lab[cell][0] - around[cell]) / count;
        }
    return figures;
}

double colourDistance(const ClassFigures& a, const ClassFigures& b)
{
    return std::hypot(a.colour[0] - b.colour[0], a.colour[1] - b.colour[1], a.colour[2] - b.colour[2]);
}

} // namespace ridgeline::testing
