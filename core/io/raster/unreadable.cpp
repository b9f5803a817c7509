#include "core/io/raster/unreadable.h"

#include "core/grid/phrase.h"

#include <array>

namespace ridgeline {
namespace {

using namespace std::string_view_literals;

enum class Content { Picture, Points, Archive, Mesh, Vectors, Spreadsheet };

struct Signature {
    std::size_t offset = 0;
    std::string_view bytes;
    std::string_view format;
    Content content = Content::Picture;
};

constexpr std::array signatures{
    Signature{0, "8BPS", "Photoshop (PSD)", Content::Picture},
    Signature{0, "gimp xcf", "GIMP (XCF)", Content::Picture},
    Signature{38, "application/x-krita", "Krita (KRA)", Content::Picture},
    Signature{38, "image/openraster", "OpenRaster (ORA)", Content::Picture},
    Signature{0, "CSFCHUNK", "Clip Studio (CLIP)", Content::Picture},
    Signature{0, "PDN3", "Paint.NET (PDN)", Content::Picture},
    Signature{0, "\0\xffKA"sv, "Affinity", Content::Picture},
    Signature{4, "ftypavi", "AVIF", Content::Picture},
    Signature{4, "ftyphei", "HEIC", Content::Picture},
    Signature{4, "ftypmif1", "HEIF", Content::Picture},
    Signature{0, "\xff\x0a", "JPEG XL", Content::Picture},
    Signature{4, "JXL ", "JPEG XL", Content::Picture},
    Signature{0, "DDS ", "DDS", Content::Picture},
    Signature{0, "#?RADIANCE", "Radiance (HDR)", Content::Picture},
    Signature{0, "%!PS", "PostScript (EPS)", Content::Picture},
    Signature{0, "LASF", "LAS / LAZ", Content::Points},
    Signature{0, "ASTM-E57", "E57", Content::Points},
    Signature{0, "7z\xbc\xaf", "7z", Content::Archive},
    Signature{0, "Rar!", "RAR", Content::Archive},
    Signature{0, "BZh", "bzip2", Content::Archive},
    Signature{0, "\3757zXZ", "xz", Content::Archive},
    Signature{0, "\x28\xb5\x2f\xfd", "Zstandard", Content::Archive},
    Signature{257, "ustar", "tar", Content::Archive},
    Signature{0, "glTF", "glTF", Content::Mesh},
    Signature{0, "Kaydara FBX", "FBX", Content::Mesh},
    Signature{0, "BLENDER", "Blender", Content::Mesh},
    Signature{0, "ply\n", "PLY", Content::Mesh},
    Signature{0, "\0\0\x27\x0a"sv, "Shapefile", Content::Vectors},
    Signature{0, "AC10", "AutoCAD (DWG)", Content::Vectors},
    Signature{0, "\xd0\xcf\x11\xe0", "Excel (XLS)", Content::Spreadsheet},
    Signature{30, "[Content_Types].xml", "Excel (XLSX)", Content::Spreadsheet},
    Signature{38, "application/vnd.oasis.opendocument.spreadsheet", "OpenDocument (ODS)", Content::Spreadsheet},
};

std::string adviceOn(const Signature& signature)
{
    switch (signature.content) {
    case Content::Picture:
        return phrase("save it as a PNG or a TIFF, with 16 bits if it holds heights");
    case Content::Points:
        return phrase("grid its ground points and save them as a GeoTIFF, as PDAL, CloudCompare or QGIS can");
    case Content::Archive:
        return phrase("unpack it first");
    case Content::Mesh:
        return phrase("bake its heights and save them as an EXR or a 16-bit PNG");
    case Content::Vectors:
        return phrase("grid its heights and save them as a GeoTIFF, as QGIS can");
    case Content::Spreadsheet:
        break;
    }
    return phrase("save it as CSV");
}

} // namespace

std::optional<std::string> adviceOnUnreadable(std::string_view start)
{
    for (const Signature& signature : signatures)
        if (start.size() > signature.offset && start.substr(signature.offset).starts_with(signature.bytes))
            return phrase("is in the format %1, which cannot be read; %2", signature.format, adviceOn(signature));
    return std::nullopt;
}

} // namespace ridgeline
