#include "core/project/file/manifest.h"

#include "core/project/edits.h"
#include "core/project/project_file.h"

namespace ridgeline::project_format {
namespace {

Json readManifest(const Archive& archive)
{
    std::vector<std::uint8_t> text;
    try {
        text = archive.read(manifestName, manifestBytes);
    } catch (const Error& error) {
        throw Error(phrase("is not a whole Ridgeline project: %1 %2", manifestName, error.what()));
    }
    const auto shallow = [](int depth, Json::parse_event_t, Json&) { return depth < 16; };
    Json manifest = Json::parse(text, shallow);
    if (manifest.value("format", "") != formatName)
        throw Error(phrase("is not a Ridgeline project"));
    if (const int version = wholeNumber(manifest, "version", 1, 1'000'000); version > projectFormatVersion)
        throw Error(phrase("was saved by a newer Ridgeline, in format %1; this one reads up to format %2", version,
                           projectFormatVersion));
    return manifest;
}

} // namespace

Reader::Reader(const Archive& archive, const Progress& progress)
    : manifest(readManifest(archive)), rasters(archive, progress)
{
}

float number(const Json& object, const std::string& key, Limits limits)
{
    const double value = object.at(key);
    if (value < limits.least || value > limits.most)
        throw Error(phrase("is damaged: its %1 is out of range", key));
    return static_cast<float>(value);
}

const Json& listOf(const Json& object, const std::string& key, int least, int most)
{
    const Json& list = object.at(key);
    if (!list.is_array() || std::ssize(list) < least || std::ssize(list) > most)
        throw Error(phrase("is damaged: its %1 are not a list of %2 to %3", key, least, most));
    return list;
}

std::uint64_t seedOf(const Json& object)
{
    if (!object.at("seed").is_number_unsigned())
        throw Error(phrase("is damaged: its seed is not a whole number"));
    return object.at("seed");
}

Vec2 placeOf(const Json& object)
{
    return {number(object, "x", {0, 1}), number(object, "y", {0, 1})};
}

std::shared_ptr<const HeightField> readPiece(const Json& object, Pieces& pieces, const RasterReader& rasters)
{
    std::shared_ptr<const HeightField>& piece = pieces[object.at("heights").at("file")];
    if (!piece)
        piece = std::make_shared<const HeightField>(rasters.heights(object.at("heights"), largestPiece));
    return piece;
}

Json describeReference(const Reference& reference, const std::string& name, RasterWriter& rasters)
{
    return {{"picture", rasters.picture(name, reference.picture.get())}, {"opacity", reference.opacity}};
}

Reference readReference(const Json& object, const RasterReader& rasters)
{
    const Json& entry = object.at("reference");
    return {rasters.picture(entry.at("picture"), largestReference), number(entry, "opacity", {0, 1})};
}

} // namespace ridgeline::project_format
