#include "tests/support/rasters.h"

#include "core/io/files/gdal_scope.h"
#include "core/io/files/paths.h"
#include "tests/support/files.h"

#include <gdal_priv.h>
#include <ogr_spatialref.h>

namespace ridgeline::testing {
namespace {

namespace fs = std::filesystem;

void require(bool success, const fs::path& file)
{
    if (!success)
        throw std::runtime_error("GDAL failed on " + toUtf8(file) + ": " + CPLGetLastErrorMsg());
}

GDALDriver& driver(const std::string& name)
{
    return *GetGDALDriverManager()->GetDriverByName(name.c_str());
}

bool transfer(GDALRWFlag direction, GDALRasterBand& band, Grid<float>& cells)
{
    return band.RasterIO(direction, 0, 0, cells.width(), cells.height(), cells.data(), cells.width(), cells.height(),
                         GDT_Float32, 0, 0, nullptr) == CE_None;
}

void setMeaning(GDALRasterBand& band, const Raster& raster)
{
    band.SetUnitType(raster.unit.c_str());
    if (raster.noData)
        band.SetNoDataValue(*raster.noData);
    if (raster.scale != 1 || raster.offset != 0) {
        band.SetScale(raster.scale);
        band.SetOffset(raster.offset);
    }
    GDALColorTable palette;
    for (const auto& [red, green, blue, alpha] : raster.palette) {
        const GDALColorEntry colour{red, green, blue, alpha};
        palette.SetColorEntry(palette.GetColorEntryCount(), &colour);
    }
    if (!raster.palette.empty())
        band.SetColorTable(&palette);
}

} // namespace

fs::path writeRaster(const fs::path& file, const Raster& raster)
{
    const GdalScope gdal;
    const auto [width, height] = raster.bands.front().size();
    const int count = static_cast<int>(raster.bands.size());
    const GDALDatasetUniquePtr source(
        driver("MEM").Create("", width, height, count, GDALGetDataTypeByName(raster.type.c_str()), nullptr));
    for (int band = 0; band < count; ++band) {
        Grid<float> cells = raster.bands[band];
        require(transfer(GF_Write, *source->GetRasterBand(band + 1), cells), file);
    }
    setMeaning(*source->GetRasterBand(1), raster);
    if (std::optional<GeoTransform> transform = raster.transform)
        source->SetGeoTransform(transform->data());
    if (!raster.system.empty()) {
        OGRSpatialReference system;
        require(system.SetFromUserInput(raster.system.c_str()) == OGRERR_NONE, file);
        source->SetSpatialRef(&system);
    }
    const GDALDatasetUniquePtr copy(
        driver(raster.format).CreateCopy(toUtf8(file).c_str(), source.get(), FALSE, nullptr, nullptr, nullptr));
    require(copy != nullptr, file);
    return file;
}

Raster decodeRaster(const fs::path& file)
{
    const GdalScope gdal;
    const GDALDatasetUniquePtr dataset(GDALDataset::Open(toUtf8(file).c_str(), GDAL_OF_RASTER));
    require(dataset != nullptr, file);
    Raster raster{.format = dataset->GetDriverName(),
                  .type = GDALGetDataTypeName(dataset->GetRasterBand(1)->GetRasterDataType()),
                  .unit = dataset->GetRasterBand(1)->GetUnitType()};
    for (GDALRasterBand* band : dataset->GetBands())
        require(transfer(GF_Read, *band, raster.bands.emplace_back(Size{band->GetXSize(), band->GetYSize()})), file);
    if (GeoTransform transform{}; dataset->GetGeoTransform(transform.data()) == CE_None)
        raster.transform = transform;
    return raster;
}

fs::path writeSparseTiff(const fs::path& file, Size size)
{
    const GdalScope gdal;
    CPLStringList options;
    options.AddString("SPARSE_OK=YES").AddString("TILED=YES").AddString("BLOCKXSIZE=4096").AddString("BLOCKYSIZE=4096");
    const GDALDatasetUniquePtr dataset(
        driver("GTiff").Create(toUtf8(file).c_str(), size.width, size.height, 1, GDT_Byte, options.List()));
    require(dataset != nullptr, file);
    return file;
}

fs::path writeZip(const fs::path& zip, const std::vector<fs::path>& files)
{
    const GdalScope gdal;
    for (const fs::path& file : files) {
        const std::string entry = "/vsizip/" + toUtf8(zip / file.filename());
        const GdalStream stream(VSIFOpenL(entry.c_str(), "wb"), VSIFCloseL);
        const std::string contents = contentsOf(file);
        require(stream && VSIFWriteL(contents.data(), contents.size(), 1, stream.get()) == 1, zip);
    }
    return zip;
}

} // namespace ridgeline::testing
