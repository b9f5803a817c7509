#pragma once

#include "core/grid/error.h"
#include "core/project/file/rasters.h"
#include "core/project/project.h"

// What the stages share to write and read the JSON manifest of a project file. Errors name the cause but no file.
namespace ridgeline::project_format {

constexpr auto manifestName = "project.json";
constexpr auto formatName = "ridgeline project";
constexpr std::size_t manifestBytes = 32U << 20U;
constexpr int noPaint = 128; ///< the grey that stands for a cell with no paint

/// A project file that is being put together.
struct Writer {
    Json manifest{{"format", formatName}, {"version", 1}};
    RasterWriter rasters;

    /// Says that the file holds something that earlier versions of the format cannot.
    void needsFormat(int version) { manifest["version"] = std::max(manifest["version"].get<int>(), version); }
};

/// A project file that is open.
struct Reader {
    /// @throws Error if the archive has no manifest, or one of a newer format; Json::exception
    Reader(const Archive& archive, const Progress& progress);

    Json manifest;
    RasterReader rasters;
};

// Each of these reads one key of an object, and throws an Error that names the key if its value is out of range.

[[nodiscard]] float number(const Json& object, const std::string& key, Limits limits);
[[nodiscard]] const Json& listOf(const Json& object, const std::string& key, int least, int most);
[[nodiscard]] std::uint64_t seedOf(const Json& object);
/// The keys "x" and "y", as shares of the map.
[[nodiscard]] Vec2 placeOf(const Json& object);

/// `names` are in the order of the enumeration.
template <class Enum>
[[nodiscard]] Enum choice(const Json& object, const std::string& key, std::span<const std::string_view> names)
{
    const auto found = std::ranges::find(names, object.at(key).get<std::string>());
    if (found == names.end())
        throw Error(phrase("is damaged: its %1 is unknown", key));
    return static_cast<Enum>(found - names.begin());
}

/// A picture to trace, whose raster gets this name.
[[nodiscard]] Json describeReference(const Reference& reference, const std::string& name, RasterWriter& rasters);
/// The picture to trace under an object's key "reference".
[[nodiscard]] Reference readReference(const Json& object, const RasterReader& rasters);

/// The pieces of ground that have been read, by the names of their rasters, so that each is read once.
using Pieces = std::map<std::string, std::shared_ptr<const HeightField>>;
/// The piece of ground under an object's key "heights".
[[nodiscard]] std::shared_ptr<const HeightField> readPiece(const Json& object, Pieces& pieces,
                                                           const RasterReader& rasters);

} // namespace ridgeline::project_format
