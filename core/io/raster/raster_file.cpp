#include "core/io/raster/raster_file.h"

#include "core/io/files/paths.h"
#include "core/io/files/text.h"
#include "core/io/files/text_lines.h"
#include "core/io/raster/svg.h"
#include "core/io/raster/unreadable.h"

namespace ridgeline {
namespace {

namespace fs = std::filesystem;

GDALDatasetUniquePtr tryOpen(const std::string& name)
{
    return GDALDatasetUniquePtr(GDALDataset::Open(name.c_str(), GDAL_OF_RASTER | GDAL_OF_READONLY));
}

/// The file itself, or the only raster in it if it is a zip file.
Entry rasterIn(const Entry& file)
{
    if (!file.isZip())
        return file;
    std::vector<Entry> rasters = file.members();
    std::erase_if(rasters, [](const Entry& member) { return !RasterFile::opens(member); });
    if (rasters.empty())
        throw zipWithoutRaster(file);
    if (rasters.size() > 1)
        throw file.error(phrase("is a zip file with %1 rasters; unpack the one you want", rasters.size()));
    return rasters.front();
}

std::string whyUnknown(std::string_view start)
{
    if (start.find("<VRTDataset") != std::string_view::npos)
        return phrase("is a virtual raster, which points at other files; convert it to a GeoTIFF");
    if (start.starts_with("\x76\x2f\x31\x01"))
        return phrase("is an OpenEXR image, which serves only for heights; save it as a PNG");
    if (decodeText(start).size() < start.size())
        return phrase("is text with a byte-order mark, and neither an Esri ASCII grid nor a table of numbers");
    return phrase("is not an image or an elevation grid in a known format");
}

double cellsOf(Size size)
{
    return static_cast<double>(size.width) * size.height;
}

constexpr Size largest{largestRasterSide, largestRasterSide};

} // namespace

Error zipWithoutRaster(const Entry& zip)
{
    std::vector<Entry> entries = zip.members();
    entries.resize(std::min<std::size_t>(entries.size(), 20), zip);
    entries.insert(entries.begin(), zip);
    for (const Entry& entry : entries)
        if (const auto advice = entry.length() > 0 ? adviceOnUnreadable(entry.start()) : std::nullopt)
            return entry.error(*advice);
    return zip.error(phrase("is a zip file that is damaged or holds no raster"));
}

RasterFile::RasterFile(const fs::path& file) : entry_(rasterIn(Entry(file)))
{
    open();
    if (cellsOf(size()) > cellsOf(largest))
        throw error(
            phrase("is too large: %1 cells, and the limit is as many as in %2", toText(size()), toText(largest)));
}

RasterFile::RasterFile(Entry entry) : entry_(std::move(entry))
{
    open();
}

bool RasterFile::opens(const Entry& entry)
{
    const GdalScope quiet;
    return tryOpen(entry.name()) != nullptr;
}

void RasterFile::open()
{
    const std::string start = entry_.start();
    if (isSvg(start)) {
        dataset_ = renderSvg(entry_);
        return;
    }
    (void)gdal_.takeFailure();
    dataset_ = tryOpen(entry_.name());
    const std::string failure = gdal_.takeFailure();
    if (const auto advice = dataset_ ? std::nullopt : adviceOnUnreadable(start))
        throw error(*advice);
    if (!dataset_)
        throw error(failure.empty() ? whyUnknown(start) : phrase("is truncated or damaged (%1)", failure));
    if (dataset_->GetRasterCount() == 0)
        throw error(phrase("holds several grids, or none; save the one you want as a GeoTIFF"));
    Size block;
    band().GetBlockSize(&block.width, &block.height);
    if (cellsOf(block) > cellsOf(largest))
        throw error(phrase("is too large: it is stored in pieces of %1 cells, and the limit is %2", toText(block),
                           toText(largest)));
    checkSelfContained();
    checkLength();
}

/// Some formats are a header that names its data file. Checks that every such file lies within the header's own folder.
void RasterFile::checkSelfContained() const
{
    // Check this first: GDAL opens the named overview file as soon as it is asked for the file list or the mask.
    if (dataset_->GetMetadataItem("OVERVIEW_FILE", "OVERVIEWS"))
        throw error(phrase("points at another file for its overviews, which is not allowed"));
    const fs::path folder = pathFromUtf8(dataset_->GetDescription()).parent_path().lexically_normal();
    const CPLStringList parts(dataset_->GetFileList());
    for (int i = 0; i < parts.size(); ++i) {
        const fs::path part = pathFromUtf8(parts[i]).lexically_normal().lexically_relative(folder);
        if (part.empty() || *part.begin() == "..")
            throw error(phrase("points at a file outside its own folder, which is not allowed"));
    }
}

/// Checks that an ENVI or classic netCDF file is long enough for its cells, since GDAL reads zeros past the end of one.
void RasterFile::checkLength() const
{
    const bool plainEnvi = format() == "ENVI" && !dataset_->GetMetadataItem("file_compression", "ENVI");
    VSIStatBufL status{};
    if ((!plainEnvi && !entry_.start().starts_with("CDF")) || VSIStatL(dataset_->GetDescription(), &status) != 0)
        return;
    const std::int64_t cells = std::int64_t{size().width} * size().height * dataset_->GetRasterCount();
    if (status.st_size < cells * GDALGetDataTypeSizeBytes(band().GetRasterDataType()))
        throw error(phrase("is truncated: it is too short for %1 cells", toText(size())));
}

bool RasterFile::isRgb() const
{
    return dataset_->GetRasterCount() >= 3 && band(1).GetColorInterpretation() == GCI_RedBand;
}

float RasterFile::topLevel() const
{
    const GDALDataType type = band().GetRasterDataType();
    if (GDALDataTypeIsFloating(type))
        return 1;
    const char* packedBits = band().GetMetadataItem("NBITS", "IMAGE_STRUCTURE");
    const int bits = packedBits ? std::atoi(packedBits) : GDALGetDataTypeSizeBits(type) - GDALDataTypeIsSigned(type);
    return std::ldexp(1.0F, bits) - 1;
}

Grid<float> RasterFile::read(GDALRasterBand& source, const Progress& progress)
{
    Grid<float> values(size());
    int blockWidth = 0;
    int blockHeight = 0;
    source.GetBlockSize(&blockWidth, &blockHeight);
    constexpr int cellsPerStep = 1 << 20;
    const int step = std::max(1, cellsPerStep / values.width() / blockHeight) * blockHeight;

    for (int top = 0; top < values.height(); top += step) {
        progress.report(static_cast<float>(top) / static_cast<float>(values.height()));
        values.paste(read(source, {0, top, values.width(), std::min(top + step, values.height())}, 1), 0, top);
    }
    return values;
}

Grid<float> RasterFile::read(GDALRasterBand& source, Rect cells, int overview)
{
    Grid<float> values({cells.width() / overview, cells.height() / overview});
    (void)gdal_.takeFailure();
    const CPLErr result = source.RasterIO(GF_Read, cells.left, cells.top, cells.width(), cells.height(), values.data(),
                                          values.width(), values.height(), GDT_Float32, 0, 0, nullptr);
    if (const std::string failure = gdal_.takeFailure(); result != CE_None || !failure.empty())
        throw error(failure.empty() ? phrase("is truncated or damaged")
                                    : phrase("is truncated or damaged (%1)", failure));
    return values;
}

} // namespace ridgeline
