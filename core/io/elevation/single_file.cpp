#include "core/io/elevation/single_file.h"

#include "core/io/files/text.h"
#include "core/io/files/text_lines.h"
#include "core/io/raster/raster_file.h"
#include "core/io/raster/sidecar.h"

namespace ridgeline::elevation {
namespace {

enum class Format { Exr, Raw, Srtm, AsciiGrid, Table, Gdal };

bool hasExtension(const Entry& entry, std::initializer_list<std::string_view> extensions)
{
    return std::ranges::count(extensions, entry.extension()) > 0;
}

Format formatOf(const Entry& entry)
{
    const std::string start = entry.start();
    if (start.starts_with("\x76\x2f\x31\x01"))
        return Format::Exr;
    if (std::ranges::count(rawExtensions, entry.extension()) > 0) {
        const bool hasHeader = entry.sibling(entry.stem() + ".hdr").length() > 0 || start.starts_with("\x89PNG\r\n") ||
                               start.find("<VRTDataset") != std::string::npos;
        return hasHeader ? Format::Gdal : Format::Raw;
    }
    if (srtmSizeOf(entry))
        return Format::Srtm;
    const std::string text = decodeText(start);
    if (isAsciiGrid(text) && !hasExtension(entry, {".hdr"}))
        return Format::AsciiGrid;
    if (hasExtension(entry, {".xyz", ".csv", ".tsv"}) && !text.starts_with('<'))
        return Format::Table;
    // Lists of points go to our own table reader, because GDAL's XYZ driver reads any word as 0.
    if (GDALDriverH driver = GDALIdentifyDriverEx(entry.name().c_str(), GDAL_OF_RASTER, nullptr, nullptr))
        return std::string_view(GDALGetDriverShortName(driver)) == "XYZ" ? Format::Table : Format::Gdal;
    return hasExtension(entry, {".txt", ".asc"}) && isTable(text) ? Format::Table : Format::Gdal;
}

/// Takes the scale from a sidecar file, unless the heightmap states its own: another program may have rewritten the
/// heightmap since the sidecar was made.
void applySidecar(Source& source, const Sidecar& sidecar)
{
    RasterScale& scale = source.scale;
    if (scale.heights)
        return;
    if (sidecar.size != source.storage.size) {
        scale.notes.push_back(
            phrase("passed over the .json file beside it, which is for %1 cells", toText(sidecar.size)));
        return;
    }
    scale.cells = sidecar.cells;
    scale.heights = sidecar.heights;
    if (source.quantisation == Quantisation::EightBits)
        scale.heights->gain *= 257;
}

OpenSource openWithSidecar(const Entry& entry, Format format, const ImportOptions& options, const Progress& progress)
{
    const std::optional<Sidecar> sidecar = readSidecar(entry);
    RawLayout raw = options.raw;
    if (format == Format::Raw && raw == RawLayout())
        raw = sidecar ? RawLayout{sidecar->size, RawSamples::UInt16, ByteOrder::Little} : readUnrealLayout(entry);
    OpenSource source = format == Format::Raw   ? openRaw(entry, raw, progress)
                        : format == Format::Exr ? openExr(entry)
                                                : openWithGdal(entry, options);
    source->credit = source->credit.empty() && sidecar ? sidecar->credit : source->credit;
    if (sidecar)
        applySidecar(*source, *sidecar);
    return source;
}

} // namespace

bool hasKnownFormat(const Entry& entry)
{
    const Format format = formatOf(entry);
    return format == Format::Table ? isTable(decodeText(entry.start()))
                                   : format != Format::Gdal || RasterFile::opens(entry);
}

OpenSource openSingleFile(const Entry& entry, const ImportOptions& options, const Progress& progress)
{
    const Format format = options.raw != RawLayout() ? Format::Raw : options.columns ? Format::Table : formatOf(entry);
    if (options.code && format != Format::Gdal)
        throw entry.error(phrase("is not an 8-bit colour picture, so it has no colour code"));
    OpenSource source = format == Format::AsciiGrid ? openAsciiGrid(entry)
                        : format == Format::Table   ? openTable(entry, options.columns, progress)
                        : format == Format::Srtm    ? openSrtm(entry, srtmSizeOf(entry).value_or(Size()), progress)
                                                    : openWithSidecar(entry, format, options, progress);
    source->usesDeclaredNoData = options.noData.kind != OptionalValue::Kind::None;
    return source;
}

} // namespace ridgeline::elevation
