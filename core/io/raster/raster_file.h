#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"
#include "core/io/files/entry.h"
#include "core/io/raster/raster_limit.h"

#include <gdal_priv.h>

#include <filesystem>
#include <string_view>

namespace ridgeline {

/// An image or a grid that GDAL has opened, on its own or as the only raster in a zip file.
/// Each failure is an Error that names the file and the cause. It must stay on the thread that made it.
class RasterFile {
public:
    /// Opens a picture, which must be small enough to load whole.
    explicit RasterFile(const std::filesystem::path& file);
    /// Opens a raster of any size. `entry` must not itself be a zip file.
    explicit RasterFile(Entry entry);

    [[nodiscard]] static bool opens(const Entry& entry);

    [[nodiscard]] GDALDataset& dataset() const { return *dataset_; }
    [[nodiscard]] GDALRasterBand& band(int number = 1) const { return *dataset_->GetRasterBand(number); }
    [[nodiscard]] Size size() const { return {dataset_->GetRasterXSize(), dataset_->GetRasterYSize()}; }
    /// GDAL's short name for the format, such as "GTiff".
    [[nodiscard]] std::string_view format() const { return dataset_->GetDriverName(); }
    /// Whether the first three bands are red, green and blue.
    [[nodiscard]] bool isRgb() const;
    /// The level of white in a picture: 255 for 8 bits, and 1 for floating point.
    [[nodiscard]] float topLevel() const;

    /// The values of one of this file's bands as they are stored.
    [[nodiscard]] Grid<float> read(GDALRasterBand& source, const Progress& progress = {});
    /// The stored values of a window of one band, downsampled by the factor `overview`.
    [[nodiscard]] Grid<float> read(GDALRasterBand& source, Rect cells, int overview);

    [[nodiscard]] Error error(std::string_view cause) const { return entry_.error(cause); }

private:
    void open();
    void checkSelfContained() const;
    void checkLength() const;

    GdalScope gdal_;
    Entry entry_;
    GDALDatasetUniquePtr dataset_;
};

/// The error for a zip file that holds nothing to read. It names the format of the file or of a member, if it can.
[[nodiscard]] Error zipWithoutRaster(const Entry& zip);

} // namespace ridgeline
