#pragma once

#include "core/grid/parallel.h"
#include "core/io/files/paths.h"
#include "core/io/read_elevation.h"
#include "tests/support/files.h"
#include "tests/support/rasters.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline::testing {

namespace fs = std::filesystem;
using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

constexpr GeoTransform northUp{500000, 10, 0, 4000000, 0, -10};

/// 100 m in the north-west corner, and up 1 m for each column and 10 m for each row: no turn or mirror keeps it.
inline Grid<float> ramp(Size size = {6, 4})
{
    return tabulate(size, [](int x, int y) { return static_cast<float>(100 + x + 10 * y); });
}

class ReadElevation : public ::testing::Test {
protected:
    Elevation read(const Raster& raster, const char* name = "terrain.tif", const ImportOptions& options = {})
    {
        return readElevation(writeRaster(folder / name, raster), options);
    }

    /// Checks for one line with the file's name and this cause in it, and for silence from GDAL.
    static void expectRefusal(const fs::path& file, const char* cause, const ImportOptions& options = {})
    {
        ::testing::internal::CaptureStderr();
        const std::string message = errorFrom([&] { static_cast<void>(readElevation(file, options)); });
        EXPECT_EQ(::testing::internal::GetCapturedStderr(), "");
        EXPECT_THAT(message, ::testing::StartsWith(toUtf8(file) + ": "));
        EXPECT_THAT(message, HasSubstr(cause));
        EXPECT_EQ(message.find('\n'), std::string::npos) << message;
    }

    ScratchFolder folder;
};

} // namespace ridgeline::testing
