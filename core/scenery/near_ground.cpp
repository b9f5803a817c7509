#include "core/scenery/near_ground.h"

#include "core/detail/river_beds.h"
#include "core/grid/blur.h"
#include "core/grid/noise.h"
#include "core/grid/parallel.h"
#include "core/grid/resample.h"

#include <numeric>

namespace ridgeline::scenery {
namespace {

/// Cells. A level's window moves in steps of this many, so that a walker seldom needs it made again.
constexpr int windowStep = nearLevelSide / 10;
constexpr float fadeWidth = nearLevelSide / 9.0F; ///< cells along its edge in which a level fades into the one before
constexpr float finestErodedCell = 0.9F;          ///< metres

/// How high the bumps of each material are, in cells of the level that adds them.
constexpr std::array<float, materialCount> bumpiness{0.5F, 0.17F, 0.09F, 0.075F, 0.1F, 0.025F, 0.11F, 0.04F};

constexpr float ledgeHeight = 13; ///< cells of the level that adds them

/// The ground and the maps of the level before, or of the whole terrain.
struct Coarser {
    const Grid<float>& heights;
    const GroundMaps& maps;
    Rect area; ///< in the cells of the level that is being made

    /// The taps of one of its grids at a cell of the level that is being made.
    [[nodiscard]] BilinearTaps tapsAt(Size grid, int x, int y) const
    {
        return {grid, toCells(toPlace(cellCentre(x - area.left, y - area.top), area.size()), grid)};
    }
};

Rect windowAround(Vec2 cell, int fineness, Size terrain)
{
    const auto first = [&](float centre) {
        return windowStep * static_cast<int>(std::lround((centre + 0.5F) * static_cast<float>(fineness) / windowStep)) -
               nearLevelSide / 2;
    };
    return allOf({nearLevelSide, nearLevelSide})
        .movedBy(first(cell.x), first(cell.y))
        .intersected(allOf(terrain).times(fineness).grown(2));
}

/// The terrain's own ground under the first level. Its shores are smoothed, or they would show the cells' corners.
Grid<float> groundUnder(const surface::Surface& surface, Rect cells)
{
    Grid<float> ground = bedHeightsOf(surface, cells);
    if (surface.water().empty())
        return ground;
    const auto smoothed = [](float own, float smooth, float wet) {
        return blend(own, smooth, smoothstep(0, 0.15F, wet));
    };
    const Grid<float> wet =
        mapCells([](std::uint8_t cell) { return cell ? 1.0F : 0.0F; }, surface.water().cropped(cells));
    return mapCells(smoothed, ground, blur(ground, 0.9F), blur(wet, 1.2F));
}

/// Adds one octave of bumps, as high as the materials have them. Steep rock also breaks into ledges.
void addBumps(NearLevel& level, const Coarser& coarser, float cellSize)
{
    const Random random(level.fineness);
    const Grid<float> smooth = level.ground;
    forEachRow(level.area.size(), [&](int row) {
        for (int x = level.area.left, y = level.area.top + row; x < level.area.right; ++x) {
            const BilinearTaps taps = coarser.tapsAt(coarser.maps.water.size(), x, y);
            std::array<float, materialCount> weights{};
            for (int map = 0; map < 2; ++map)
                std::ranges::copy(interpolateFields<std::uint8_t>(coarser.maps.splat[map], taps), &weights[4 * map]);
            // The lattice is turned, so that the bumps do not line up with the cells.
            const Vec2 point = Vec2{0.36F, 0.2F} * static_cast<float>(x) + Vec2{-0.2F, 0.36F} * static_cast<float>(y);
            float& height = level.ground(x - level.area.left, row);
            float cells = std::inner_product(weights.begin(), weights.end(), bumpiness.begin(), 0.0F) / 255 *
                          noiseAt(point, random);
            if (const float rock = weights[static_cast<int>(Material::Rock)] / 255; rock > 0) {
                const float steepness =
                    smoothstep(0.3F, 1.2F, length(riseAt(smooth, x - level.area.left, row)) / cellSize);
                const float bed = height / (ledgeHeight * cellSize) + 1.1F * noiseAt(point / 7, random.at(1));
                const float within = bed - std::floor(bed);
                cells += rock * steepness * ledgeHeight * (smoothstep(0.1F, 0.9F, within) - within) *
                         smoothstep(-0.6F, 0.5F, noiseAt(point / 5, random.at(2)));
            }
            height += cells * cellSize;
        }
    });
}

/// The slopes of a level, with the shade of the larger forms from the level before and that of its own hollows.
Grid<SurfaceTexel> formOf(const NearLevel& level, const Coarser& coarser, float slopePerMetre)
{
    const Grid<float> around = blur(level.heights, 2);
    return tabulate(level.area.size(), [&](int x, int y) {
        const auto broad = interpolateFields<std::uint8_t>(
            coarser.maps.form, coarser.tapsAt(coarser.maps.form.size(), level.area.left + x, level.area.top + y));
        const float sunk = std::max(around(x, y) - level.heights(x, y), 0.0F) * slopePerMetre;
        SurfaceTexel texel = texelOf(riseAt(level.heights, x, y) * slopePerMetre, 0, 0);
        texel.openness = toByte(broad[2] / (1 + 0.3F * sunk));
        texel.convexity = toByte(broad[3]);
        return texel;
    });
}

template <class Texel>
void fadeTexel(Texel& own, const Grid<Texel>& coarse, const BilinearTaps& taps, float kept)
{
    auto bytes = std::bit_cast<std::array<std::uint8_t, 4>>(own);
    const auto others = interpolateFields<std::uint8_t>(coarse, taps);
    for (int channel = 0; channel < 4; ++channel)
        bytes[channel] = toByte(blend(others[channel], bytes[channel], kept));
    own = std::bit_cast<Texel>(bytes);
}

/// Fades a level into the one before along those of its edges that lie within the map.
void fadeEdges(NearLevel& level, const Coarser& coarser, Size whole)
{
    const auto keptAt = [](int cell, int first, int end, int cells) {
        const int inward =
            std::min(first > 0 ? cell - first : nearLevelSide, end < cells ? end - 1 - cell : nearLevelSide);
        return smoothstep(2, fadeWidth, static_cast<float>(inward));
    };
    const Rect area = level.area;
    forEachRow(area.size(), [&](int row) {
        for (int x = area.left, y = area.top + row; x < area.right; ++x) {
            const float kept =
                keptAt(x, area.left, area.right, whole.width) * keptAt(y, area.top, area.bottom, whole.height);
            if (kept == 1)
                continue;
            const int cell = level.heights.indexOf(x - area.left, row);
            const BilinearTaps onForm = coarser.tapsAt(coarser.heights.size(), x, y);
            const BilinearTaps onCover = coarser.tapsAt(coarser.maps.water.size(), x, y);
            level.heights[cell] =
                blend(interpolateFields<float>(coarser.heights, onForm)[0], level.heights[cell], kept);
            fadeTexel(level.maps.form[cell], coarser.maps.form, onForm, kept);
            fadeTexel(level.maps.water[cell], coarser.maps.water, onCover, kept);
            for (int map = 0; map < 2; ++map)
                fadeTexel(level.maps.splat[map][cell], coarser.maps.splat[map], onCover, kept);
        }
    });
}

} // namespace

Vec2 NearLevel::cellOf(Vec2 terrainCell) const
{
    return fromReduced(terrainCell, fineness) - cellCentre(area.left, area.top);
}

NearGroundMaker::NearGroundMaker(const surface::Surface& surface, const GroundMaps& whole, float exaggeration,
                                 std::vector<DetailExample> examples, float erosion, const Progress& progress)
    : surface_(surface), whole_(whole), exaggeration_(exaggeration), examples_(std::move(examples)),
      // A different seed, so that these levels do not repeat the project's.
      design_{.examples = examples_, .seed = ~surface.inputs().design.seed, .eroded = surface.inputs().erosion.get()},
      erodedLevels_(
          std::clamp(static_cast<int>(std::log2(surface.terrain().cellSize / finestErodedCell)), 0, mostDetailLevels))
{
    if (erodedLevels_ > 0)
        eroder_.emplace(surface.terrain(), design_,
                        DetailOptions{.levels = erodedLevels_,
                                      .method = examples_.empty() ? DetailMethod::Smooth : DetailMethod::Wavelet,
                                      .erosion = erosion > 0 ? erosion : usualErosion},
                        progress);
}

NearLevels NearGroundMaker::levelsAround(Vec2 cell, int count, const NearLevels& before, const Progress& progress) const
{
    NearLevels levels;
    for (int index = 0; index < count; ++index) {
        const Rect area = windowAround(cell, 2 << index, surface_.terrain().heights.size());
        if (area.size().shorter() < 8)
            break;
        if (index < std::ssize(before) && before[index]->area == area)
            levels.push_back(before[index]);
        else
            levels.push_back(std::make_shared<const NearLevel>(
                makeLevel(index, area, index > 0 ? levels.back().get() : nullptr, progress.quiet())));
        progress.report(static_cast<float>(index + 1) / static_cast<float>(count));
    }
    return levels;
}

NearLevel NearGroundMaker::makeLevel(int index, Rect area, const NearLevel* coarser, const Progress& progress) const
{
    NearLevel level{2 << index, area};
    const HeightField& terrain = surface_.terrain();
    const Size whole = terrain.heights.bounds().times(level.fineness).size();
    const auto cellSize = static_cast<float>(terrain.cellSize / level.fineness);
    const Coarser before = coarser != nullptr ? Coarser{coarser->heights, coarser->maps, coarser->area.times(2)}
                                              : Coarser{surface_.flooded()->heights, whole_, allOf(whole)};

    const Rect under = Rect{area.left / 2, area.top / 2, area.right / 2, area.bottom / 2}.grown(6);
    const Grid<float> coarse =
        coarser != nullptr ? coarser->ground.cropped(under.within(coarser->area)) : groundUnder(surface_, under);
    level.ground = enlarge(coarse, 2, under.times(2).size()).cropped(area.within(under.times(2)));
    if (index < erodedLevels_)
        addErosion(level, index, progress);
    else
        addBumps(level, before, cellSize);

    erosion::ErodedCells cut{level.ground};
    if (const auto& rivers = surface_.inputs().rivers)
        detail::cutRiverBeds(cut, area, *rivers, {.whole = whole, .keepsRims = false});
    if (surface_.inputs().works)
        surface_.works().restoreLevels(cut.heights, area, whole);
    CoveredGround covered =
        coverGround(surface_, {cut.heights, area, whole, {cellSize, cellSize}}, RiverBeds::Cut, progress);
    level.heights = std::move(covered.heights);
    level.maps = std::move(covered.maps);
    level.maps.form = formOf(level, before, exaggeration_ / cellSize);
    fadeEdges(level, before, whole);
    return level;
}

void NearGroundMaker::addErosion(NearLevel& level, int index, const Progress& progress) const
{
    const Grid<float> eroded = eroder_.value().heightsOn(index + 1, level.area, progress);
    const Size terrain = surface_.terrain().heights.size();
    const Size whole = allOf(terrain).times(level.fineness).size();
    const auto cellSize = static_cast<float>(surface_.terrain().cellSize);
    forEachRow(eroded.size(), [&](int y) {
        for (int x = 0; x < eroded.width(); ++x) {
            // Erosion knows nothing of the water, so it is kept off the shores.
            const Vec2 place = toPlace(cellCentre(level.area.left + x, level.area.top + y), whole);
            const float inland = smoothstep(0.5F * cellSize, 3 * cellSize, surface_.siteAt(place).shore) *
                                 smoothstep(0.2F, 0, surface_.stillWaterAt(place).share);
            level.ground(x, y) = blend(level.ground(x, y), eroded(x, y), inland);
        }
    });
}

float heightAt(const NearLevels& levels, const Grid<float>& terrain, Vec2 cell)
{
    const NearLevel* finest = nullptr;
    for (const auto& level : levels) {
        if (!level->heights.covers(level->cellOf(cell)))
            break;
        finest = level.get();
    }
    return finest != nullptr ? sampleBilinear(finest->heights, finest->cellOf(cell)) : sampleBilinear(terrain, cell);
}

} // namespace ridgeline::scenery
