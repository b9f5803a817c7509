#include "core/io/raster/sidecar.h"

#include "core/io/files/paths.h"
#include "core/io/files/text_lines.h"

#include <nlohmann/json.hpp>

namespace ridgeline {
namespace {

using Json = nlohmann::ordered_json;

constexpr auto formatName = "ridgeline heightmap";

std::vector<std::uint8_t> bytesOf(const Json& json)
{
    const std::string text = json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
    return {text.begin(), text.end()};
}

/// The text of a file. Empty if the file is missing or larger than 64 KiB.
std::string textOf(const Entry& file)
{
    constexpr std::int64_t mostBytes = 1 << 16;
    std::string text;
    if (file.length() > 0 && file.length() <= mostBytes)
        for (TextLines lines(file); const auto line = lines.next();)
            text.append(*line).append("\n");
    return text;
}

Json parse(const std::string& text)
{
    return Json::parse(
        text, [](int depth, Json::parse_event_t, Json&) { return depth < 8; }, false);
}

std::optional<Size> sizeIn(const Json& json)
{
    const auto side = [&](const char* key) {
        const bool whole = json.contains(key) && json[key].is_number_integer() && json[key] > 0 && json[key] <= 1 << 20;
        return whole ? json[key].get<int>() : 0;
    };
    const Size size{side("width"), side("height")};
    return size.shorter() > 0 ? std::optional(size) : std::nullopt;
}

/// "isle" for "isle_x0_y1" or "isle_0_1", and otherwise empty.
std::string withoutTileNumbers(std::string stem)
{
    for (int number = 0; number < 2; ++number) {
        const std::size_t bar = stem.find_last_not_of("0123456789xy");
        if (bar == std::string::npos || stem[bar] != '_' || bar + 1 == stem.size())
            return {};
        stem.resize(bar);
    }
    return stem;
}

} // namespace

std::vector<std::uint8_t> encodeSidecar(const Sidecar& sidecar, std::span<const EngineSetting> settings)
{
    Json engine = Json::object();
    for (const auto& [field, value] : settings)
        engine[field] = value;
    return bytesOf({{"format", formatName},
                    {"settings", std::move(engine)},
                    {"width", sidecar.size.width},
                    {"height", sidecar.size.height},
                    {"cell_width", sidecar.cells.width},
                    {"cell_height", sidecar.cells.height},
                    {"metres_at_zero", sidecar.heights.offset},
                    {"metres_per_level", sidecar.heights.gain},
                    {"south_row_first", sidecar.cells.southFirst},
                    {"credit", sidecar.credit}});
}

std::optional<Sidecar> readSidecar(const Entry& heightmap)
{
    const std::string ending = toUtf8(pathFromUtf8(heightmap.name()).extension()) + ".json";
    for (const std::string& stem : {heightmap.stem(), withoutTileNumbers(heightmap.stem())}) {
        const Entry file = heightmap.sibling(stem + ending);
        const std::string text = stem.empty() ? std::string() : textOf(file);
        if (text.find(formatName) == std::string::npos)
            continue;
        const Json json = parse(text);
        const auto number = [&](const char* key) {
            if (!json.contains(key) || !json[key].is_number())
                throw file.error(phrase("is damaged: it has no number for %1", key));
            return json[key].get<double>();
        };
        if (!sizeIn(json))
            throw file.error(phrase("is damaged: it is not JSON with a width and a height"));
        const bool hasCredit = json.contains("credit") && json["credit"].is_string();
        return Sidecar{*sizeIn(json),
                       {number("cell_width"), number("cell_height"), json.value("south_row_first", Json()) == true},
                       {number("metres_per_level"), number("metres_at_zero")},
                       hasCredit ? json["credit"].get<std::string>() : std::string()};
    }
    return std::nullopt;
}

std::vector<std::uint8_t> encodeUnrealLayout(Size size)
{
    return bytesOf({{"width", size.width}, {"height", size.height}, {"bbp", 16}});
}

RawLayout readUnrealLayout(const Entry& heightmap)
{
    const Json json = parse(textOf(heightmap.sibling(heightmap.stem() + ".json")));
    return {json.contains("bbp") ? sizeIn(json) : std::nullopt};
}

} // namespace ridgeline
