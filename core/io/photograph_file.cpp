#include "core/io/photograph_file.h"

#include "core/grid/blur.h"
#include "core/grid/flood.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/io/files/paths.h"
#include "core/io/files/text.h"
#include "core/io/raster/picture_file.h"
#include "core/io/raster/raster_file.h"
#include "core/io/raster/raster_scale.h"

#include <utility>

namespace ridgeline {
namespace {

/// The default red, green and blue bands. A multispectral satellite scene begins with blue, green and red, except that
/// one of seven or more bands has a coastal band before them.
Bands usualBands(const RasterFile& raster)
{
    const int count = raster.dataset().GetRasterCount();
    return count < 3                     ? Bands{1, 1, 1}
           : raster.isRgb() || count < 5 ? Bands{1, 2, 3}
           : count < 7                   ? Bands{3, 2, 1}
                                         : Bands{4, 3, 2};
}

/// Whether a raster is an ordinary picture, ready for display, rather than raw sensor bands.
bool isPicture(const RasterFile& raster)
{
    return raster.band().GetColorTable() != nullptr || raster.format() != "GTiff" ||
           (raster.band().GetRasterDataType() == GDT_Byte && (raster.isRgb() || raster.dataset().GetRasterCount() < 3));
}

/// Whether the darkest level of each band is the light of the air, as in a satellite's raw scene.
enum class Haze { None, InEachBand };

/// Contrast-stretches levels for display. One black level serves all three bands, unless each has its own haze, and a
/// pixel's bands are then all multiplied by one factor. Both keep its hue.
void stretchContrast(Channels& channels, const Mask& shown, Haze haze)
{
    constexpr float tail = 0.004F;
    std::array<float, 3> darkest{};
    std::array<float, 3> brightest{};
    for (int channel = 0; channel < 3; ++channel) {
        const Distribution levels(channels[channel], shown);
        darkest[channel] = levels.quantile(tail);
        brightest[channel] = levels.quantile(1 - tail);
    }
    if (haze == Haze::None)
        darkest.fill(std::ranges::min(darkest));
    float span = 1e-12F;
    for (int channel = 0; channel < 3; ++channel)
        span = std::max(span, brightest[channel] - darkest[channel]);
    for (int cell = 0; cell < shown.count(); ++cell) {
        std::array<float, 3> levels{};
        for (int channel = 0; channel < 3; ++channel)
            levels[channel] = std::max(0.0F, 0.08F + (channels[channel][cell] - darkest[channel]) / span);
        const float value = std::ranges::max(levels) + 1e-12F;
        const float factor = std::min(230 * std::pow(value, 0.8F), 255.0F) / value;
        for (int channel = 0; channel < 3; ++channel)
            channels[channel][cell] = factor * levels[channel];
    }
}

void readBands(RasterFile& raster, PhotographFile& read, const Progress& progress)
{
    Mask shown(raster.size(), 1);
    Mask lit(raster.size());
    Channels channels;
    for (int channel = 0; channel < 3; ++channel) {
        GDALRasterBand& band = raster.band(read.bands[channel]);
        Grid<float>& levels = channels[channel] =
            raster.read(band, progress.part(static_cast<float>(channel) / 3, static_cast<float>(channel + 1) / 3));
        if (band.GetMaskFlags() != GMF_ALL_VALID)
            shown = maskOf([](std::uint8_t so, float valid) { return so && valid > 0; }, shown,
                           raster.read(*band.GetMaskBand()));
        for (int cell = 0; cell < levels.count(); ++cell) {
            shown[cell] &= std::isfinite(levels[cell]) ? 1 : 0;
            levels[cell] = shown[cell] ? levels[cell] : 0;
            lit[cell] |= levels[cell] != 0 ? 1 : 0;
        }
    }
    shown = maskOf(std::logical_and<>(), shown, lit);
    const float white = raster.topLevel();
    const float brightest = Distribution(channels[1], shown).quantile(0.995F);
    if (raster.dataset().GetRasterCount() <= 4 && (white == 255 || (brightest > 0.55F * white && brightest <= white))) {
        for (Grid<float>& levels : channels)
            levels = mapCells([&](float level) { return 255 * level / white; }, levels);
    } else {
        stretchContrast(channels, shown, raster.dataset().GetRasterCount() > 4 ? Haze::InEachBand : Haze::None);
        read.notes.emplace_back(phrase("its levels were stretched to look like a photograph"));
    }
    read.photograph.colours = joinChannels(channels[0], channels[1], channels[2]);
    read.photograph.blank = maskOf(std::logical_not<>(), shown);
}

/// Marks as blank the pixels of one grey `shade` that are connected to the picture's edge, provided that at least
/// `leastPixels` of them lie on the edge. `tolerance` is in levels.
void findBorder(Photograph& photograph, int shade, int tolerance, int leastPixels)
{
    const Grid<Rgb>& colours = photograph.colours;
    const auto isBorder = [&](int cell) {
        return std::ranges::all_of(rgbChannels,
                                   [&](auto channel) { return std::abs(colours[cell].*channel - shade) <= tolerance; });
    };
    Mask border(colours.size());
    std::vector<int> front;
    for (int y = 0; y < colours.height(); ++y)
        for (int x = 0; x < colours.width(); x += y == 0 || y == colours.height() - 1 ? 1 : colours.width() - 1)
            if (isBorder(colours.indexOf(x, y)) && !std::exchange(border(x, y), 1))
                front.push_back(colours.indexOf(x, y));
    if (std::ssize(front) >= leastPixels) {
        flood(colours.size(), std::move(front),
              [&](int, int cell) { return isBorder(cell) && !std::exchange(border[cell], 1); });
        photograph.blank = photograph.blank.empty() ? border : maskOf(std::logical_or<>(), photograph.blank, border);
    }
}

/// Marks black and white borders as blank, and dilates the blank mask to cover blended pixels. A border must line much
/// of the picture's edge, so that a shadow or a snowfield is not mistaken for one.
void findBlank(Photograph& photograph, int tolerance)
{
    const Size size = photograph.colours.size();
    findBorder(photograph, 0, tolerance, size.shorter() / 8);
    findBorder(photograph, 255, tolerance, size.width + size.height);
    photograph.blank = countMarked(photograph.blank) == 0
                           ? Mask()
                           : maskOf([](float near) { return near > 0.02F; }, blur(asNumbers(photograph.blank), 1));
}

} // namespace

PhotographFile readPhotograph(const std::filesystem::path& file, std::optional<Bands> bands, const Progress& progress)
{
    RasterFile raster(file);
    const Size size = raster.size();
    if (size.shorter() * std::min(size.longer(), largestPhotograph) < smallestPhotograph * size.longer())
        throw raster.error(
            phrase("is %1, but a photograph needs %2 pixels each way", toText(size), toText(smallestPhotograph)));
    const int count = raster.dataset().GetRasterCount();
    const bool hasAlpha = raster.band(count).GetColorInterpretation() == GCI_AlphaBand;
    PhotographFile read{
        {.title = toUtf8(file.stem())}, count > (hasAlpha ? 4 : 3) ? count : 0, bands.value_or(usualBands(raster))};
    read.place = scaleOf(raster).place;
    for (const int band : read.bands)
        if (band < 1 || band > count)
            throw raster.error(phrase("has no band %1: its last is %2", band, count));
    if (!bands && read.spareBands > 0 && !raster.isRgb())
        read.notes.push_back(phrase("of its %1 bands, %2, %3 and %4 were taken for red, green and blue", count,
                                    toText(read.bands[0]), toText(read.bands[1]), toText(read.bands[2])));

    Photograph& photograph = read.photograph;
    int tolerance = 2;
    if (isPicture(raster) && read.bands == usualBands(raster)) {
        Picture picture = readPicture(file);
        photograph.colours = std::move(picture.colours);
        photograph.blank = maskOf([](float opacity) { return opacity < 0.1F; }, picture.opacity);
        tolerance = picture.compression == Compression::Lossy ? 12 : tolerance;
    } else {
        readBands(raster, read, progress);
    }
    findBlank(photograph, tolerance);
    if (!photograph.blank.empty() && countMarked(photograph.blank) == photograph.blank.count())
        throw raster.error(phrase("shows nothing: it is all black, white, clear or without data"));

    if (const int factor = (size.longer() + largestPhotograph - 1) / largestPhotograph; factor > 1) {
        photograph.colours =
            filterChannels(photograph.colours, [&](const Grid<float>& levels) { return reduce(levels, factor); });
        photograph.blank = anyInBlocks(photograph.blank, factor);
        read.notes.push_back(phrase("was reduced to %1", toText(photograph.colours.size())));
    }
    return read;
}

Photograph withGround(Photograph photograph, const HeightField& ground)
{
    const Size size = photograph.colours.size();
    checkSameShape(ground.heights.size(), size, phrase("the photograph"));
    photograph.ground = {resample(ground.heights, size), ground.cellSize * ground.heights.width() / size.width};
    return photograph;
}

std::optional<std::string> noteOnOtherGround(const std::optional<Georeference>& photograph,
                                             const std::optional<Georeference>& heights)
{
    const auto corners = photograph && heights ? cornersOn(*photograph, *heights) : std::nullopt;
    if (!corners)
        return std::nullopt;
    const auto [first, last] = *corners;
    const auto overlap = [](float from, float to) {
        const auto [low, high] = std::minmax(from, to);
        return std::max(0.0F, std::min(high, 1.0F) - std::max(low, 0.0F));
    };
    const float shared = overlap(first.x, last.x) * overlap(first.y, last.y);
    const float covered = shared / std::abs((last.x - first.x) * (last.y - first.y));
    const float enough = 0.96F - 2.0F / static_cast<float>(heights->size.shorter());
    if (covered < enough)
        return phrase(
            "covers only %1% of the photograph's ground, and was stretched over it; crop both to the same ground",
            std::lround(100 * covered));
    if (shared < enough)
        return phrase(
            "only %1% of it is the photograph's ground, and it was shrunk to fit; crop both to the same ground",
            std::lround(100 * shared));
    return std::nullopt;
}

} // namespace ridgeline
