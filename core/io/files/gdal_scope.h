#pragma once

#include <cpl_vsi.h>

#include <memory>
#include <string>

namespace ridgeline {

/// Every use of GDAL happens while one of these lives on the thread. The first sets GDAL up, without the drivers that
/// follow references to other files or to servers. Each keeps GDAL's messages off the terminal.
class GdalScope {
public:
    GdalScope();
    GdalScope(const GdalScope&) = delete;
    GdalScope& operator=(const GdalScope&) = delete;
    ~GdalScope();

    /// The first failure that GDAL reported since the last call, or nothing.
    [[nodiscard]] std::string takeFailure();

private:
    std::string failure_;
};

using GdalStream = std::unique_ptr<VSILFILE, int (*)(VSILFILE*)>;

/// Opens a file for reading by GDAL's name for it, which may lie inside a zip file. Null if it cannot.
[[nodiscard]] inline GdalStream openGdalStream(const char* gdalName)
{
    return {VSIFOpenL(gdalName, "rb"), VSIFCloseL};
}

} // namespace ridgeline
