#include "core/surface/plants.h"

#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/surface/material_maps.h"

namespace ridgeline::surface {
namespace {

constexpr float plotHectares = plotSide * plotSide / 10'000;

/// The plants of each kind that a hectare with this cover has.
std::array<float, 3> densitiesOf(const Cover& cover, const Biome& biome)
{
    const float forest = cover.weightOf(Material::ForestFloor);
    const float open = cover.weightOf(Material::Grass) + 0.7F * cover.weightOf(Material::Soil);
    const float scree = cover.weightOf(Material::Scree);
    const float edge = 4 * forest * (1 - forest);
    const float clumps = 3 * smoothstep(-0.2F, 1.4F, cover.patchiness);
    const float hardy = 0.25F + 0.75F * cover.growth;

    const float trees = biome.trees * forest + biome.loneTrees * open * cover.growth * (1 - cover.site.talus);
    const float shrubs = biome.shrubs * hardy *
                         (clumps * (open + 0.2F * scree) + 0.8F * forest + 3 * edge + 2 * open * cover.site.waterside);
    const float boulders =
        biome.boulders * (scree + 1.2F * cover.weightOf(Material::Riverbed) + 0.5F * cover.weightOf(Material::Rock) +
                          (open + forest) * (0.05F * (3 - clumps) + 1.5F * cover.site.talus));
    const float kept = 1 + std::min(cover.thicken, 0.0F);
    const float added = 1 + std::max(cover.thicken, 0.0F);
    return {kept * added * trees, kept * added * shrubs, kept * boulders};
}

float scaleOf(PlantKind kind, const Cover& cover, float chance)
{
    if (kind == PlantKind::Tree)
        return (0.45F + 0.55F * cover.growth) * (0.8F + 0.2F * cover.weightOf(Material::ForestFloor)) *
               (0.5F + 0.7F * chance + 0.45F * std::pow(chance, 12.0F));
    // There are many small boulders and shrubs for each large one.
    return kind == PlantKind::Boulder ? 0.45F + 1.9F * chance * chance * chance : 0.55F + chance * chance;
}

std::optional<Plant> plantOn(const Surface& surface, const GroundWindow& ground, Size plots, int x, int y)
{
    const Random random = Random(surface.inputs().design.seed).at(x, y);
    const Vec2 within{0.1F + 0.8F * random.at(0).uniform(), 0.1F + 0.8F * random.at(1).uniform()};
    const Vec2 place{(static_cast<float>(x) + within.x) / static_cast<float>(plots.width),
                     (static_cast<float>(y) + within.y) / static_cast<float>(plots.height)};
    if (surface.stillWaterAt(place).share > 0)
        return {};

    // The steepest of the cells around it counts, so that nothing stands on the brink of a cliff.
    const BilinearTaps taps(ground.whole, toCells(place, ground.whole));
    GroundPoint point{place, 0, 0, std::min(ground.cellSize.x, plotSide)};
    float steepest = 0;
    for (std::size_t tap = 0; tap < 4; ++tap) {
        const GroundPoint corner =
            ground.at(taps.cells[tap] % ground.whole.width, taps.cells[tap] / ground.whole.width);
        point.height += taps.weights[tap] * corner.height;
        point.slope += taps.weights[tap] * corner.slope;
        steepest = std::max(steepest, corner.slope);
    }
    const float cliff = surface.cliffSlope(ground.cellSize.x);
    if (steepest > std::min(0.95F * cliff, 0.98F))
        return {};
    // The cover is that of cells as fine as a plot, on which the same slope would measure steeper.
    point.slope *= surface.cliffSlope(point.cellSize) / cliff;
    const Cover cover = surface.coverAt(point);
    if (cover.river.distance < 0.8F + 0.5F * std::min(ground.cellSize.x, 30.0F))
        return {};

    if (cover.work.distance < 2.5F)
        return {};

    float chance = random.at(2).uniform() / plotHectares;
    for (int index = 0; const float density : densitiesOf(cover, surface.biome())) {
        const auto kind = static_cast<PlantKind>(index++);
        chance -= density;
        if (chance < 0)
            return Plant{place, scaleOf(kind, cover, random.at(3).uniform()), 360 * random.at(4).uniform(), kind,
                         kind == PlantKind::Tree && random.at(5).uniform() < cover.upland};
    }
    return {};
}

} // namespace

Size plotsOf(const Surface& surface)
{
    const Vec2 ground = groundSizeOf(surface.terrain()) / plotSide;
    const auto count = [](float plots) { return static_cast<int>(std::clamp(std::round(plots), 1.0F, 1e7F)); };
    return {count(ground.x), count(ground.y)};
}

std::vector<Plant> scatterPlants(const Surface& surface, Rect plots, int thinning, const Progress& progress)
{
    const Size all = plotsOf(surface);
    plots = plots.intersected(allOf(all));
    if (plots.empty())
        return {};
    const GroundWindow ground = GroundWindow::of(surface.terrain());
    const Rect squares = plots.inBlocks(thinning);
    std::vector<std::vector<Plant>> rows(squares.height());
    forEachRow(squares.size(), [&](int row) {
        progress.checkCancelled();
        for (int column = squares.left; column < squares.right; ++column) {
            const Random choice = Random(thinning).at(column, squares.top + row);
            const int x = column * thinning + choice.below(thinning);
            const int y = (squares.top + row) * thinning + choice.at(1).below(thinning);
            if (const auto plant = plots.contains(x, y) ? plantOn(surface, ground, all, x, y) : std::nullopt)
                rows[row].push_back(*plant);
        }
    });
    std::vector<Plant> plants;
    for (const std::vector<Plant>& row : rows)
        plants.insert(plants.end(), row.begin(), row.end());
    return plants;
}

} // namespace ridgeline::surface
