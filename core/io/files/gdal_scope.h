#pragma once

#include <cpl_vsi.h>

#include <memory>
#include <string>

namespace ridgeline {

/// A guard that must be alive on a thread for every use of GDAL there. It captures GDAL's messages, to keep them off
/// the terminal. The first one also initialises GDAL, without the drivers that follow references to other files or
/// servers.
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
