#include "core/detail/erosion/eroder.h"

#include "core/detail/erosion/doubling.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"

namespace ridgeline::erosion {
namespace {

/// Cells. A larger tile spends less on its margin, and a smaller one stays in the processor's cache.
constexpr int tileSide = 700;

/// Each level may move the means by this share of what the level before may, so that together they stay within 1%.
constexpr float toleranceDecay = 0.6F;
constexpr int meansSoftening = 3;
constexpr int pitSteps = 3;
/// How far enlarging the level before, keeping its means and filling pits spread a change, in cells.
constexpr int surroundingReach = 2 * doublingReach + 2 * meansSoftening + 1 + pitSteps + 1;

/// For the usual amount, half a percent of the relief, rounded down to a step of a quarter octave so that few edits
/// change it.
float toleranceOf(const Grid<float>& base)
{
    return std::exp2(std::floor(4 * std::log2(0.0045F * rangeOf(base).span() + 1e-9F)) / 4);
}

/// Gives the broad forms back the means that they had. Narrow ones may stray by `tolerance`, since giving a gully its
/// mean back would raise banks along it.
void keepMeans(Grid<float>& heights, const Grid<float>& means, float tolerance)
{
    const Grid<float> gaps = mapCells([](float wanted, float own) { return 2 * wanted - own; }, means, halved(heights));
    const auto restored = [tolerance](float gap, float broad) {
        return std::clamp(broad, gap - tolerance, gap + tolerance);
    };
    addTo(heights, doubled(mapCells(restored, gaps, softened(gaps, meansSoftening))));
}

/// Undoes erosion in the valleys of a terrain that was reduced. Its rivers are narrower than these cells, so whatever
/// was cut or dropped there would dam them.
void spareValleys(Ground& ground, const Ground& before)
{
    const auto shareOf = [](float flow, float steepness) {
        return smoothstep(80, 30, flow) * smoothstep(0.03F, 0.15F, steepness);
    };
    const Grid<float> shares =
        softened(mapCells(shareOf, softened(before.flow, 2), slopesOf(before.heights).steepness), 2);
    for (const auto grid : {&Ground::heights, &Ground::cover})
        ground.*grid = mapCells([](float old, float own, float share) { return old + (own - old) * square(share); },
                                before.*grid, ground.*grid, shares);
}

} // namespace

Eroder::Eroder(const HeightField& base, const DetailDesign& design, const DetailOptions& options,
               const Progress& progress)
    : base_(base), painted_(design.erosionPaint != nullptr), pyramid_(base, design, options, progress),
      tolerance_(toleranceOf(base.heights) * std::min(options.erosion / usualErosion, 1.3F))
{
}

int Eroder::reach() const
{
    // The interpolation of the coarsest level's fields reads two lattice points each way, and the styles' are 6 apart.
    int cells = roughnessReach + 3;
    for (int index = 1; index <= pyramid_.finest(); ++index)
        cells += 1 + ((pyramid_.optionsOf(index).reach() + surroundingReach) >> index);
    return cells * pyramid_.reduction();
}

ErodedCells Eroder::refine(Rect window, const Progress& progress) const
{
    const Size size = window.size();
    ErodedCells cells{Grid<float>::unset(size), {Grid<std::uint8_t>::unset(size), Grid<std::uint8_t>::unset(size)}};
    const auto toMetres = [cellSize = pyramid_.level(pyramid_.finest()).cellSize](float height) {
        return height * cellSize;
    };
    const auto toLevel = [](float share) { return static_cast<std::uint8_t>(255 * std::min(share, 1.0F) + 0.499F); };
    erodeTiles(pyramid_.finest(), window, progress, [&](const Ground& tile, Rect part) {
        cells.heights.paste(mapCells(toMetres, tile.heights), part.left, part.top);
        cells.maps.wear.paste(mapCells(toLevel, tile.wear), part.left, part.top);
        cells.maps.sediment.paste(mapCells(toLevel, tile.cover), part.left, part.top);
    });
    if (painted_ && pyramid_.keepsForms())
        restoreUnpainted(cells, window);
    return cells;
}

Grid<float> Eroder::heightsOn(int index, Rect window, const Progress& progress) const
{
    return mapCells([cellSize = pyramid_.level(index).cellSize](float height) { return height * cellSize; },
                    groundOf(index, window, progress).heights);
}

Ground Eroder::groundOf(int index, Rect window, const Progress& progress) const
{
    if (index == 0)
        return pyramid_.coarsestGround(window);
    const auto unset = [&] { return Grid<float>::unset(window.size()); };
    Ground ground{unset(), unset(), unset(), unset()};
    erodeTiles(index, window, progress, [&](const Ground& tile, Rect part) {
        for (const auto grid : {&Ground::heights, &Ground::flow, &Ground::cover, &Ground::wear})
            (ground.*grid).paste(tile.*grid, part.left, part.top);
    });
    return ground;
}

void Eroder::erodeTiles(int index, Rect window, const Progress& progress, const TileSink& take) const
{
    constexpr float coarseShare = 0.3F; // of the time
    const Rect under = coarseUnder(index, window);
    const Ground coarse = groundOf(index - 1, under, progress.part(0, coarseShare));
    const Size tiles = reducedSize(window.size(), tileSide);
    parallelFor(tiles.width * tiles.height, progress.part(coarseShare, 1), [&](int number) {
        const int column = number % tiles.width;
        const int row = number / tiles.width;
        const Rect part{window.width() * column / tiles.width, window.height() * row / tiles.height,
                        window.width() * (column + 1) / tiles.width, window.height() * (row + 1) / tiles.height};
        const Rect tile = part.movedBy(window.left, window.top);
        take(erodedTile(index, tile, coarse.cropped(coarseUnder(index, tile).within(under))), part);
    });
}

Ground Eroder::erodedTile(int index, Rect tile, const Ground& coarse) const
{
    const Rect under = coarseUnder(index, tile);
    const Rect area = under.times(2);
    // Heights are in cell widths and flows are in cells, and both double along with the cells.
    Grid<float> inherited = coarse.heights;
    if (pyramid_.keepsForms())
        addTo(inherited, pyramid_.baseOn(index - 1, under), -1);
    Ground ground{doubled(inherited, 2), doubledLinearly(coarse.flow, 2), doubledLinearly(coarse.cover),
                  doubledLinearly(coarse.wear)};
    if (pyramid_.keepsForms())
        addTo(ground.heights, pyramid_.baseOn(index, area));
    const bool reduced = pyramid_.keepsForms() && index < pyramid_.finest();
    const Ground before = reduced ? ground : Ground();

    const Level& level = pyramid_.level(index);
    erodeLevel(ground, level, area, pyramid_.conditionsOn(index, area), pyramid_.formsOn(index, area),
               pyramid_.optionsOf(index));
    keepMeans(ground.heights, coarse.heights,
              tolerance_ * std::pow(toleranceDecay, static_cast<float>(index - 1)) / level.cellSize);
    if (reduced)
        spareValleys(ground, before);
    else
        ground.heights = fillPits(ground.heights, pitSteps);
    return ground.cropped(tile.within(area));
}

Rect Eroder::coarseUnder(int index, Rect window) const
{
    const Rect area = window.grown(pyramid_.optionsOf(index).reach() + surroundingReach);
    return {area.left >> 1, area.top >> 1, (area.right + 1) >> 1, (area.bottom + 1) >> 1};
}

/// Gives the base's very bits to the cells from which the paint takes all erosion, and fades it in beside them.
void Eroder::restoreUnpainted(ErodedCells& cells, Rect window) const
{
    constexpr int feather = 8;
    const Grid<float> erodible = pyramid_.erodibleIn(window.grown(feather));
    const Grid<float> around = softened(erodible, feather);
    forEachRow(window.size(), [&](int y) {
        for (int x = 0; x < window.width(); ++x) {
            const float share =
                erodible(x + feather, y + feather) * smoothstep(0.5F, 1, around(x + feather, y + feather));
            cells.heights(x, y) = std::lerp(base_.heights(window.left + x, window.top + y), cells.heights(x, y), share);
            if (share == 0)
                cells.maps.wear(x, y) = cells.maps.sediment(x, y) = 0;
        }
    });
}

} // namespace ridgeline::erosion
