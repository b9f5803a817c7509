#include "core/io/elevation/plausibility.h"

#include "core/grid/masks.h"
#include "core/grid/phrase.h"
#include "core/io/files/text.h"

namespace ridgeline::elevation {
namespace {

constexpr Limits earthHeights{-11'100, 9'000}; ///< metres
constexpr double steepestLand = 1.3;           ///< a mean slope; that of the deepest gorges is about 1
constexpr double steepMountains = 0.8;         ///< a mean slope

struct TerrainFigures {
    Range heights;    ///< metres
    double slope = 0; ///< the mean of rise over run
    double metresPerValue = 1;
};

/// The longest unit in which the file's values would be land.
const HeightUnit* likelyUnit(const TerrainFigures& figures)
{
    for (const HeightUnit& unit : heightUnits)
        if (const double times = unit.metres / figures.metresPerValue;
            times < 0.99 && figures.slope * times < steepMountains &&
            earthHeights.hold(toFloat(figures.heights.min * times)) &&
            earthHeights.hold(toFloat(figures.heights.max * times)))
            return &unit;
    return nullptr;
}

std::string unitAsWord(const HeightUnit& unit)
{
    const std::array words{phrase("metres"), phrase("feet"), phrase("decimetres"), phrase("centimetres"),
                           phrase("millimetres")};
    return words.at(&unit - heightUnits.data());
}

std::optional<std::string> doubtAboutCells(const HeightField& terrain)
{
    constexpr double finestSurvey = 0.02;      // metres
    constexpr double aroundEarth = 41'000'000; // metres
    constexpr double coarsestSurvey = 120'000; // metres: a degree
    const std::string cell = toText(terrain.cellSize, 3);
    if (terrain.cellSize < finestSurvey)
        return withFlag(phrase("its cells are only %1 m wide: they are probably in degrees or kilometres", cell),
                        "--cell-size");
    if (terrain.cellSize > coarsestSurvey || terrain.cellSize * terrain.heights.size().longer() > aroundEarth ||
        (terrain.cellSize >= 1000 && meanSlopeOf(terrain.heights, terrain.cellSize) < 5e-4 &&
         rangeOf(terrain.heights).span() > 200))
        return withFlag(
            phrase("its cells are %1 m wide, which is too wide for this land: they are probably in another unit", cell),
            "--cell-size");
    return std::nullopt;
}

std::string doubtAboutHeights(const HeightField& terrain, const TerrainFigures& figures, const ImportOptions& options)
{
    const auto [lowest, highest] = figures.heights;
    const float worst = highest > earthHeights.most ? highest : lowest;
    const std::string fault = phrase("its heights reach %1 m, which none on Earth do", std::lround(worst));
    if (options.hasRange())
        return withFlag(phrase("%1: check the range that was given", fault),
                        options.meaning == HeightMeaning::BlackToWhite ? "--black-white" : "--heights");
    if (countMarked(maskOf([&](float height) { return std::abs(height) > std::abs(worst) / 2; }, terrain.heights)) <=
        terrain.heights.count() / 200)
        return withFlag(phrase("%1: so few cells do that they probably stand for no data", fault), "--no-data");
    if (const HeightUnit* unit = likelyUnit(figures))
        return withFlag(phrase("%1: they are probably in %2", fault, unitAsWord(*unit)),
                        "--unit " + std::string(unit->name));
    return withFlag(phrase("%1: they are probably levels, and need a range in metres", fault), "--heights LOW,HIGH");
}

std::string doubtAboutSlopes(const TerrainFigures& figures, bool trustsHeights)
{
    const std::string fault = phrase("its mean slope is %1°, which is steeper than any land",
                                     std::lround(std::atan(figures.slope) * 180 / std::numbers::pi));
    if (const HeightUnit* unit = trustsHeights ? nullptr : likelyUnit(figures))
        return withFlag(phrase("%1: its heights are probably in %2, or its cells are wider", fault, unitAsWord(*unit)),
                        "--unit " + std::string(unit->name) + ", --cell-size");
    return withFlag(phrase("%1: its cells are probably wider", fault), "--cell-size");
}

} // namespace

double meanSlopeOf(const Grid<float>& heights, double cellSize)
{
    const int stride = 1 + heights.height() / 1024;
    const auto rise = [&](int x, int row) {
        const int y = row * stride;
        return length({heights.clamped(x + 1, y) - heights(x, y), heights.clamped(x, y + 1) - heights(x, y)});
    };
    return meanMagnitude(tabulate({heights.width(), heights.height() / stride}, rise)) / cellSize;
}

std::vector<std::string> doubtsAbout(const HeightField& terrain, Scaling scaling, const ImportOptions& options)
{
    const TerrainFigures figures{rangeOf(terrain.heights), meanSlopeOf(terrain.heights, terrain.cellSize),
                                 scaling.metresPerValue};
    const auto [lowest, highest] = figures.heights;
    std::vector<std::string> notes;
    if (const std::optional<std::string> note = doubtAboutCells(terrain))
        notes.push_back(*note);
    if (!earthHeights.hold(lowest) || !earthHeights.hold(highest))
        notes.push_back(doubtAboutHeights(terrain, figures, options));
    else if (figures.slope > steepestLand && notes.empty())
        notes.push_back(doubtAboutSlopes(figures, options.hasRange() || scaling.cellIsAssumed));
    else if (!options.hasRange() && highest > lowest && lowest >= -1 && highest < 9 && figures.slope < 0.002)
        notes.push_back(withFlag(phrase("its heights run only from %1 to %2 m: they are probably shares or kilometres, "
                                        "and need a range in metres",
                                        toText(lowest, 3), toText(highest, 3)),
                                 "--heights LOW,HIGH"));
    return notes;
}

} // namespace ridgeline::elevation
