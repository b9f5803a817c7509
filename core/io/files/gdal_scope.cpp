#include "core/io/files/gdal_scope.h"

#include <cpl_conv.h>
#include <cpl_http.h>
#include <cpl_string.h>
#include <cpl_vsi_virtual.h>
#include <gdal.h>

#include <mutex>
#include <set>
#include <utility>
#include <vector>

namespace ridgeline {
namespace {

/// Drivers whose files are lists of other rasters, or the addresses of services.
constexpr const char* indirectDrivers =
    "VRT DERIVED GTI MRF MAP PRF TIL DIMAP RS2 SAFE SENTINEL2 TSX RPFTOC ECRGTOC KMLSUPEROVERLAY STACIT STACTA "
    "HTTP WCS WMS WMTS OGCAPI DAAS EEDAI NGW PLMOSAIC PLSCENES PostGISRaster OGR_VRT";

CPLHTTPResult* refuseRequest(const char*, CSLConstList, GDALProgressFunc, void*, CPLHTTPFetchWriteFunc, void*, void*)
{
    auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    return result;
}

/// Disables both of GDAL's ways to reach a server: direct HTTP requests are refused, and virtual file systems such as
/// /vsicurl/ are replaced with empty ones.
void cutOffNetwork()
{
    CPLHTTPSetFetchCallback(refuseRequest, nullptr);

    static CPLStringList prefixes(VSIGetFileSystemsPrefixes()); // GDAL keeps pointers to these
    prefixes.AddString("/vsicurl?");
    VSIFilesystemPluginCallbacksStruct* empty = VSIAllocFilesystemPluginCallbacksStruct();
    empty->open = [](void*, const char*, const char*) -> void* { return nullptr; };
    empty->stat = [](void*, const char*, VSIStatBufL*, int) { return -1; };
    const std::set<std::string_view> local{"/vsimem/", "/vsizip/", "/vsigzip/", "/vsisubfile/"};
    // GDAL leaks the handlers that it replaces. Keeping pointers to them keeps leak checkers quiet.
    static auto& replaced = *new std::vector<VSIFilesystemHandler*>;
    for (int i = 0; i < prefixes.size(); ++i)
        if (!local.contains(prefixes[i])) {
            replaced.push_back(VSIFileManager::GetHandler(prefixes[i]));
            VSIInstallPluginHandler(prefixes[i], empty);
        }
    VSIFreeFilesystemPluginCallbacksStruct(empty);
}

void setUpGdal()
{
    CPLSetConfigOption("GDAL_SKIP", indirectDrivers);
    CPLSetConfigOption("GDAL_DRIVER_PATH", "disable"); // plug-ins are slow to load
    cutOffNetwork();
    CPLSetConfigOption("CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO");
    CPLSetConfigOption("GDAL_ERROR_ON_LIBJPEG_WARNING", "YES"); // else a truncated JPEG is padded with grey
    CPLSetConfigOption("GDAL_CACHEMAX", "200");                 // megabytes
    GDALAllRegister();
}

void CPL_STDCALL keepFirstFailure(CPLErr level, CPLErrorNum, const char* message)
{
    auto& failure = *static_cast<std::string*>(CPLGetErrorHandlerUserData());
    if (level >= CE_Failure && failure.empty())
        failure = message;
}

} // namespace

GdalScope::GdalScope()
{
    CPLPushErrorHandlerEx(keepFirstFailure, &failure_);
    static std::once_flag once;
    std::call_once(once, setUpGdal);
    failure_.clear();
}

GdalScope::~GdalScope()
{
    CPLPopErrorHandler();
}

std::string GdalScope::takeFailure()
{
    return std::exchange(failure_, {});
}

} // namespace ridgeline
