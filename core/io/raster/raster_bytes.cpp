#include "core/io/raster/raster_bytes.h"

#include "core/grid/error.h"
#include "core/io/files/gdal_scope.h"
#include "core/io/files/text.h"
#include "core/io/raster/raster_scale.h"

#include <gdal_priv.h>

#include <array>
#include <atomic>

namespace ridgeline {
namespace {

/// A unique file name in GDAL's in-memory file system. The destructor deletes the file of that name.
class MemoryFile {
public:
    MemoryFile()
    {
        static std::atomic<int> serial;
        name_ += std::to_string(serial++);
    }
    MemoryFile(const MemoryFile&) = delete;
    MemoryFile& operator=(const MemoryFile&) = delete;
    ~MemoryFile() { VSIUnlink(name()); }

    /// Allocates the file's memory in advance, so that it is not copied over and over as it grows.
    void reserve(std::size_t bytes) const
    {
        auto* room = static_cast<GByte*>(VSIMalloc(bytes));
        if (room == nullptr)
            throw std::bad_alloc();
        preferLargePages(room, bytes);
        std::fill_n(room, bytes, 0);
        VSIFCloseL(VSIFileFromMemBuffer(name(), room, bytes, TRUE));
    }

    [[nodiscard]] const char* name() const { return name_.c_str(); }

private:
    std::string name_ = "/vsimem/raster-";
};

/// Writes the cells block by block, bypassing GDAL's block cache, which would hold a second copy of them all.
bool writeStrips(GDALRasterBand& band, const Grid<float>& cells)
{
    Size strip;
    band.GetBlockSize(&strip.width, &strip.height);
    Grid<float> rows(strip);
    for (int top = 0; top < cells.height(); top += strip.height) {
        std::copy_n(cells.row(top), std::min(strip.height, cells.height() - top) * strip.width, rows.data());
        if (band.WriteBlock(0, top / strip.height, rows.data()) != CE_None)
            return false;
    }
    return true;
}

bool readCells(GDALRasterBand& band, Grid<float>& cells)
{
    const auto [width, height] = cells.size();
    return band.RasterIO(GF_Read, 0, 0, width, height, cells.data(), width, height, GDT_Float32, 0, 0, nullptr) ==
           CE_None;
}

} // namespace

EncodedRaster encodeGeoTiff(const HeightField& terrain, const Progress& progress)
{
    return encodeGeoTiff(terrain.heights, localPlace(terrain.heights.size(), terrain.cellSize, terrain.cellSize), {},
                         progress);
}

EncodedRaster encodeGeoTiff(const Grid<float>& heights, const Georeference& place, const std::string& credit,
                            const Progress& progress)
{
    GdalScope gdal;
    const MemoryFile file;
    const auto [width, height] = heights.size();
    constexpr std::size_t headerBytes = 1U << 18U;
    file.reserve(headerBytes + heights.count() * sizeof(float));
    GDALDriver* driver = GetGDALDriverManager()->GetDriverByName("GTiff");
    bool written = false;
    if (const GDALDatasetUniquePtr dataset{driver->Create(file.name(), width, height, 1, GDT_Float32, nullptr)}) {
        std::array transform = place.transform;
        dataset->SetGeoTransform(transform.data());
        if (const OGRSpatialReference system = systemOf(place); !system.IsEmpty())
            dataset->SetSpatialRef(&system);
        if (!credit.empty())
            dataset->SetMetadataItem("TIFFTAG_COPYRIGHT", credit.c_str());
        dataset->GetRasterBand(1)->SetUnitType("m");
        written = writeStrips(*dataset->GetRasterBand(1), heights);
    }
    if (const std::string failure = gdal.takeFailure(); !written || !failure.empty())
        throw Error(phrase("cannot be written: %1", failure));
    progress.report(0.5F);
    vsi_l_offset length = 0;
    GByte* bytes = VSIGetMemFileBuffer(file.name(), &length, TRUE);
    return {{bytes, VSIFree}, {bytes, bytes + length}};
}

std::vector<Grid<float>> decodeBands(std::span<const std::uint8_t> bytes, Size expected, int count)
{
    GdalScope gdal;
    const MemoryFile file;
    VSIFCloseL(VSIFileFromMemBuffer(file.name(), const_cast<GByte*>(bytes.data()), bytes.size(), FALSE));
    constexpr std::array<const char*, 3> drivers{"GTiff", "PNG", nullptr};
    constexpr std::array<const char*, 1> noSiblings{nullptr};
    const GDALDatasetUniquePtr dataset(
        GDALDataset::Open(file.name(), GDAL_OF_RASTER, drivers.data(), nullptr, noSiblings.data()));
    if (!dataset || dataset->GetRasterCount() != count)
        throw Error(count == 1 ? phrase("is not a TIFF or a PNG with one band")
                               : phrase("is not a TIFF or a PNG with %1 bands", count));
    std::vector<Grid<float>> bands;
    for (GDALRasterBand* band : dataset->GetBands()) {
        Size block;
        band->GetBlockSize(&block.width, &block.height);
        const Size size{band->GetXSize(), band->GetYSize()};
        if (size != expected)
            throw Error(phrase("is %1 and should be %2", toText(size), toText(expected)));
        if (block.longer() > size.longer() + 1024 || !readCells(*band, bands.emplace_back(size)) ||
            !gdal.takeFailure().empty())
            throw Error(phrase("cannot be decoded"));
    }
    return bands;
}

} // namespace ridgeline
