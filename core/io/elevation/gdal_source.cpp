#include "core/grid/masks.h"
#include "core/io/elevation/source.h"
#include "core/io/raster/colour_code.h"
#include "core/io/raster/raster_file.h"

namespace ridgeline::elevation {
namespace {

/// GDAL's names for the formats of pictures and of terrain editors, which use their whole range for heights.
constexpr std::array<std::string_view, 8> formatsWithoutNoData{"Terragen", "Leveller", "HF2", "PNG",
                                                               "JPEG",     "PNM",      "BMP", "WEBP"};

std::string titleOf(ColourCode code)
{
    return code == ColourCode::Gsi         ? phrase("Japan's GSI code")
           : code == ColourCode::Terrarium ? "Terrarium"
                                           : "Terrain-RGB";
}

class GdalSource : public Source {
public:
    GdalSource(const Entry& entry, const ImportOptions& options) : raster_(entry), custom_(options.customCode)
    {
        const std::optional<ColourCode> code = options.code;
        GDALRasterBand& band = raster_.band();
        if (GDALDataTypeIsComplex(band.GetRasterDataType()))
            throw raster_.error(phrase("holds complex numbers, not heights"));
        const bool bytes = band.GetRasterDataType() == GDT_Byte;
        palette_ = bytes ? band.GetColorTable() : nullptr;
        storage.size = raster_.size();
        scale = scaleOf(raster_);
        white = raster_.topLevel();
        if (const char* copyright = raster_.dataset().GetMetadataItem("TIFFTAG_COPYRIGHT"))
            credit = copyright;

        if (code && !(bytes && inColour()))
            throw raster_.error(phrase("is not an 8-bit colour picture, so it has no colour code"));
        storage.code = code || !bytes || !inColour() ? code : guessCode(options.cellSize);
        if (storage.code)
            scale.heights = HeightScale();
        quantisation = bytes && !storage.code ? Quantisation::EightBits : Quantisation::Fine;
        formatHasNoData = !bytes && std::ranges::count(formatsWithoutNoData, raster_.format()) == 0;
    }

    Grid<float> read(Rect cells, int overview, const Progress& /*progress*/) override
    {
        const Mask shown = shownIn(cells, overview);
        Grid<float> values;
        if (inColour()) {
            const auto [red, green, blue] = coloursIn(cells, overview);
            values =
                mapCells([this](float r, float g, float b, std::uint8_t seen) { return seen ? heightOf(r, g, b) : 0; },
                         red, green, blue, shown);
        } else {
            values = raster_.read(raster_.band(), cells, overview);
        }
        for (int cell = 0; cell < values.count(); ++cell)
            values[cell] = shown[cell] ? values[cell] : noHeight;
        return values;
    }

    [[nodiscard]] int overviewWithin(int reduction) const override
    {
        int best = 1;
        // The overviews of colour-coded heights average each byte separately, so they do not decode to valid heights.
        for (int index = 0; reduction > 1 && !storage.code && index < raster_.band().GetOverviewCount(); ++index)
            if (GDALRasterBand* overview = raster_.band().GetOverview(index)) {
                const auto own = std::lround(static_cast<double>(storage.size.width) / overview->GetXSize());
                best = own <= reduction ? std::max(best, static_cast<int>(own)) : best;
            }
        return best;
    }

private:
    [[nodiscard]] bool inColour() const { return palette_ != nullptr || raster_.isRgb(); }

    [[nodiscard]] Error notHeights() const
    {
        return raster_.error(withFlag(phrase("is a colour picture, and neither Terrain-RGB nor Terrarium; heights must "
                                             "be grey, or in a code that you give"),
                                      "--colour-code BASE,STEP"));
    }

    [[nodiscard]] float heightOf(float red, float green, float blue) const
    {
        if (storage.code)
            return decode(*storage.code, red, green, blue, custom_);
        if (red != green || red != blue)
            throw notHeights();
        return red;
    }

    Mask shownIn(Rect cells, int overview)
    {
        if (const int flags = raster_.band().GetMaskFlags();
            flags == GMF_ALL_VALID || ((flags & GMF_NODATA) != 0 && !usesDeclaredNoData))
            return Mask({cells.width() / overview, cells.height() / overview}, 1);
        return maskOf([](float valid) { return valid != 0; },
                      raster_.read(*raster_.band().GetMaskBand(), cells, overview));
    }

    Channels coloursIn(Rect cells, int overview)
    {
        const auto band = [&](int number) { return raster_.read(raster_.band(number), cells, overview); };
        if (palette_ == nullptr)
            return {band(1), band(2), band(3)};
        return splitChannels(mapCells(
            [this](float index) {
                const GDALColorEntry* colour = palette_->GetColorEntry(static_cast<int>(index));
                if (colour == nullptr)
                    throw raster_.error(phrase("is damaged: it uses a colour that its palette lacks"));
                return Rgb{toByte(colour->c1), toByte(colour->c2), toByte(colour->c3)};
            },
            band(1)));
    }

    /// Guesses the colour code from the picture's top-left corner. None if that corner is grey.
    std::optional<ColourCode> guessCode(std::optional<double> cellSize)
    {
        const Rect corner = Rect{0, 0, 1024, 1024}.intersected(allOf(storage.size));
        const Channels sample = coloursIn(corner, 1);
        const Mask shown = shownIn(corner, 1);
        const auto tinted = [](float red, float green, float blue, std::uint8_t seen) {
            return seen && (red != green || red != blue);
        };
        if (countMarked(maskOf(tinted, sample[0], sample[1], sample[2], shown)) == 0)
            return std::nullopt;
        const std::vector<PlausibleCode> codes = plausibleColourCodes(
            sample, shown, cellSize.value_or(scale.place ? cellsOf(*scale.place).width : assumedCellSize));
        if (codes.empty())
            throw notHeights();
        const std::string best = titleOf(codes[0].code);
        if (codes.size() == 1) {
            scale.notes.push_back(phrase("assumed that the colours are %1", best));
        } else {
            const auto& [other, heights] = codes[1];
            scale.notes.push_back(
                withFlag(phrase("assumed that the colours are %1; %2 would give heights from %3 to %4 m", best,
                                titleOf(other), std::lround(heights.min), std::lround(heights.max)),
                         "--colour-code " + std::string(colourCodeNames[static_cast<int>(other)])));
        }
        return codes[0].code;
    }

    RasterFile raster_;
    CustomCode custom_;
    const GDALColorTable* palette_ = nullptr;
};

} // namespace

OpenSource openWithGdal(const Entry& entry, const ImportOptions& options)
{
    return std::make_unique<GdalSource>(entry, options);
}

} // namespace ridgeline::elevation
