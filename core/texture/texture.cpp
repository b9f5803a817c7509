#include "core/texture/texture.h"

#include "core/analysis/unshade.h"
#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/error.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/texture/plan.h"

namespace ridgeline {
namespace {

using namespace texture;

constexpr int mostLevels = 6;
constexpr int fewestCells = 10;    ///< the least side of the coarsest level
constexpr int fewestPixels = 16;   ///< the fewest pixels of a class that can be copied from
constexpr int tileSide = 512;      ///< pixels
constexpr float revisionFade = 12; ///< pixels

/// A photograph with fewer pixels than this is also used mirrored. Its light then comes from four sides, which shows
/// less than repetition does.
constexpr int amplePixels = 500 * 500;

/// The size of each pixel's difference from those around it.
Grid<float> grainOf(const Grid<Texel>& texels)
{
    const Grid<float> light =
        mapCells([](Texel texel) { return static_cast<float>(texel[0] + texel[1] + texel[2]); }, texels);
    return mapCells([](float band) { return std::abs(band); }, bandPass(light, 0, 2));
}

/// Without heights, the ground is taken to be steep where the photograph has most contrast. Its shadows then go where
/// the terrain can have some.
Relief guessedRelief(const Grid<float>& grain)
{
    return {.slope = ranksOf(blur(reduce(grain, 2), 1.5F))};
}

/// The photograph's texels, with its shading removed if it has heights. Each unusable pixel takes the colour of the
/// nearest usable one, so that it does not darken the neighbourhoods around it.
Grid<Texel> texelsOf(const Photograph& photograph, const Mask& usable)
{
    Grid<Rgb> colours = photograph.colours;
    if (countMarked(usable) < usable.count())
        colours = mapCells([&](int nearest) { return photograph.colours[nearest]; }, distanceTransform(usable).nearest);
    if (!photograph.ground.heights.empty())
        colours = unshade(colours, photograph.ground, usable);
    return mapCells([](Rgb colour) { return Texel{colour.red, colour.green, colour.blue}; }, colours);
}

/// A grid with its mirror images to the east, the south and the south-east.
template <class T>
Grid<T> withMirrors(const Grid<T>& grid)
{
    const Size size{2 * grid.width(), 2 * grid.height()};
    return tabulate(
        size, [&](int x, int y) { return grid(std::min(x, size.width - 1 - x), std::min(y, size.height - 1 - y)); });
}

void checkSize(const std::string& what, Size size, int least, int most)
{
    if (size.shorter() < least || size.longer() > most)
        throw Error(
            phrase("%1 of %2 pixels is out of range: each side must be from %3 to %4", what, size, least, most));
}

/// Splits an area into tiles of about equal size, since a sliver at the edge would cost nearly as much as a whole tile.
std::vector<Rect> tilesOf(Rect area)
{
    const Size count = reducedSize({area.width() - 1, area.height() - 1}, tileSide);
    const int columns = std::max(count.width, 1);
    const int rows = std::max(count.height, 1);
    const auto across = [&](int column) { return area.left + column * area.width() / columns; };
    const auto down = [&](int row) { return area.top + row * area.height() / rows; };
    std::vector<Rect> tiles;
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column)
            tiles.push_back({across(column), down(row), across(column + 1), down(row + 1)});
    return tiles;
}

/// Calls `finish(tile)` for each tile, in parallel.
void forEachTile(const std::vector<Rect>& tiles, const std::function<void(Rect)>& finish, const Progress& progress)
{
    constexpr int batch = 16; // tiles between two progress reports
    const auto count = static_cast<int>(tiles.size());
    for (int first = 0; first < count; first += batch) {
        progress.report(static_cast<float>(first) / static_cast<float>(count));
        parallelFor(std::min(batch, count - first), [&](int index) { finish(tiles[first + index]); });
    }
    progress.report(1);
}

void checkWindow(Rect window, Size size)
{
    if (window.empty() || window.intersected(allOf(size)) != window)
        throw Error(phrase("the window must lie within the texture"));
}

Grid<Rgb> finish(const Plan& plan, Rect window, const Progress& progress)
{
    auto texture = Grid<Rgb>::unset(window.size());
    forEachTile(
        tilesOf(window),
        [&](Rect tile) { texture.paste(plan.finish(tile, progress), tile.left - window.left, tile.top - window.top); },
        progress);
    return texture;
}

} // namespace

std::vector<int> scarceClasses(const Photograph& photograph, const Classes& classes, int count)
{
    const Classes own = classesOn(photograph, classes);
    std::vector<int> scarce;
    for (int landClass = 1; landClass <= count; ++landClass)
        if (std::ranges::count(own, landClass) < fewestPixels)
            scarce.push_back(landClass);
    return scarce;
}

TextureSynthesiser::TextureSynthesiser(const Photograph& photograph, const Classes& classes, const Progress& progress)
{
    checkSize(phrase("a photograph"), photograph.colours.size(), smallestPhotograph, largestPhotograph);
    auto pyramid = std::make_unique<Pyramid>();
    Classes own = classesOn(photograph, classes);
    for (const std::int8_t landClass : own)
        ++pyramid->pixels[landClass];
    Mask usable = maskOf([](std::int8_t landClass) { return landClass > 0; }, own);
    if (countMarked(usable) < fewestPixels)
        throw Error(phrase("no part of the photograph has a class"));
    Grid<Texel> texels = texelsOf(photograph, usable);
    Grid<float> grain = grainOf(texels);
    pyramid->hasHeights = !photograph.ground.heights.empty();
    Relief relief = pyramid->hasHeights ? reliefOf(photograph.ground, {}, progress) : guessedRelief(grain);
    if (texels.count() < amplePixels) {
        texels = withMirrors(texels);
        own = withMirrors(own);
        for (Grid<float>* field : {&grain, &relief.height, &relief.slope, &relief.wetness})
            *field = withMirrors(*field);
    }
    const Size size = texels.size();
    const GuideMap guides(own, &relief);
    progress.report(0.5F);

    for (int level = 0; level < mostLevels && (level < 2 || texels.size().shorter() >= fewestCells); ++level) {
        Grid<Texel> coarser = downsampleTexels(texels);
        const Grid<Guide> offered = level == 0 ? Grid<Guide>() : guides.sample(size, level, texels.bounds());
        const auto mainClass = [](const Guide& guide) {
            return static_cast<std::int8_t>(guide.terms[guide.mainClass()] > 0 ? 1 + guide.mainClass() : 0);
        };
        pyramid->levels.emplace_back(texels, coarser, level == 0 ? own : mapCells(mainClass, offered), offered);
        texels = std::move(coarser);
        progress.checkCancelled();
    }
    pyramid->grain = reduce(grain, 1 << std::min<std::size_t>(planLevel, pyramid->levels.size() - 1));
    pyramid_ = std::move(pyramid);
}

TextureSynthesiser::TextureSynthesiser(TextureSynthesiser&&) noexcept = default;
TextureSynthesiser& TextureSynthesiser::operator=(TextureSynthesiser&&) noexcept = default;
TextureSynthesiser::~TextureSynthesiser() = default;

bool TextureSynthesiser::has(int landClass) const
{
    return landClass > 0 && landClass <= mostClasses && pyramid_->pixels[landClass] >= fewestPixels;
}

Grid<Rgb> TextureSynthesiser::synthesise(const TextureDesign& design, Size size, const Progress& progress) const
{
    return synthesise(design, size, allOf(size), progress);
}

Grid<Rgb> TextureSynthesiser::synthesise(const TextureDesign& design, Size size, Rect window,
                                         const Progress& progress) const
{
    check(design, size);
    checkWindow(window, size);
    return finish(Plan(*pyramid_, design, size, progress.part(0, 0.15F)), window, progress.part(0.15F, 1));
}

WindowReader<Rgb> TextureSynthesiser::windowsOf(const TextureDesign& design, Size size, const Progress& progress) const
{
    check(design, size, largestWindowedTexture);
    return [plan = std::make_shared<const Plan>(*pyramid_, design, size, progress), size,
            quiet = progress.quiet()](Rect window) {
        checkWindow(window, size);
        return finish(*plan, window, quiet);
    };
}

Grid<Rgb> TextureSynthesiser::revise(Grid<Rgb> texture, const TextureDesign& design, const Mask& changed,
                                     const Progress& progress) const
{
    const Size size = texture.size();
    check(design, size);
    const Rect marked = boundsOfMarked(changed);
    if (marked.empty())
        return texture;
    const Vec2 scale{static_cast<float>(size.width) / static_cast<float>(changed.width()),
                     static_cast<float>(size.height) / static_cast<float>(changed.height())};
    const float pixelsToACell = std::max(scale.x, scale.y);
    const float reach = 2 * revisionFade + pixelsToACell;
    const auto pixel = [](int cell, float pixels) { return static_cast<int>(static_cast<float>(cell) * pixels); };
    const Rect area = Rect{pixel(marked.left, scale.x), pixel(marked.top, scale.y), pixel(marked.right, scale.x),
                           pixel(marked.bottom, scale.y)}
                          .grown(static_cast<int>(reach) + 1);
    // Opposite edges of a tileable texture must match, so a change that reaches an edge remakes the whole texture.
    if (design.wrap && area.intersected(texture.bounds()) != area)
        return synthesise(design, size, progress);

    const Grid<float> distance = distanceTransform(changed).distance;
    const Plan plan(*pyramid_, design, size, progress.part(0, 0.5F));
    const auto retouch = [&](Rect tile) {
        const Grid<float> shares = tabulate({tile.width(), tile.height()}, [&](int x, int y) {
            const Vec2 cell{(static_cast<float>(tile.left + x) + 0.5F) / scale.x - 0.5F,
                            (static_cast<float>(tile.top + y) + 0.5F) / scale.y - 0.5F};
            return smoothstep(reach, reach - revisionFade, sampleBilinear(distance, cell) * pixelsToACell);
        });
        const Rect part = boundsOfMarked(maskOf([](float share) { return share > 0; }, shares));
        if (part.empty())
            return;
        const Rect own = part.movedBy(tile.left, tile.top);
        texture.paste(mapCells(mix, texture.cropped(own), plan.finish(own, progress), shares.cropped(part)), own.left,
                      own.top);
    };
    forEachTile(tilesOf(area.intersected(texture.bounds())), retouch, progress.part(0.5F, 1));
    return texture;
}

void TextureSynthesiser::check(const TextureDesign& design, Size size, int longestSide) const
{
    checkSize(phrase("a texture"), size, smallestTexture, longestSide);
    const auto lacking =
        std::ranges::find_if_not(design.classes, [&](std::int8_t landClass) { return has(landClass); });
    if (design.classes.empty() || (lacking != design.classes.end() && *lacking == 0))
        throw Error(phrase("part of the terrain has no class"));
    if (lacking != design.classes.end())
        throw Error(phrase("the photograph has none of class %1, or too little to copy from", *lacking));
}

} // namespace ridgeline
