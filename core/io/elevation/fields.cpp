#include "core/io/elevation/fields.h"

#include "core/io/files/text.h"

#include <ogr_spatialref.h>

#include <limits>

namespace ridgeline::elevation {

char separatorOf(std::string_view line)
{
    for (const char separator : {';', '\t'})
        if (line.find(separator) != std::string_view::npos)
            return separator == '\t' && line.find(' ') != std::string_view::npos ? anyBlank : separator;
    if (line.find("\",") != std::string_view::npos || line.find(",\"") != std::string_view::npos)
        return ',';
    for (std::size_t at = line.find(' '); at != std::string_view::npos && at > 0;) {
        const std::size_t next = line.find_first_not_of(' ', at);
        if (line[at - 1] != ',' && next != std::string_view::npos && line[next] != ',')
            return anyBlank;
        at = line.find(' ', next);
    }
    return line.find(',') != std::string_view::npos ? ',' : anyBlank;
}

void split(std::string_view line, char separator, Fields& fields)
{
    fields.clear();
    bool quoted = false;
    for (std::size_t first = 0, at = 0; at <= line.size(); ++at) {
        if (at < line.size()) {
            const char letter = line[at];
            quoted = quoted != (letter == '"');
            if (quoted || (letter != separator && (separator != anyBlank || (letter != '\t' && letter != ';'))))
                continue;
        }
        std::string_view field = trimmed(line.substr(first, at - first));
        if (field.size() >= 2 && field.front() == '"' && field.back() == '"')
            field = trimmed(field.substr(1, field.size() - 2));
        if (!field.empty() || separator != anyBlank)
            fields.push_back(field);
        first = at + 1;
    }
}

std::optional<double> valueOf(std::string_view field)
{
    if (const std::optional<double> number = parseNumber(field))
        return number;
    std::string text = lowerCase(std::string(field));
    if (text.empty() || text == "nan" || text == "-nan" || text == "null" || text == "na")
        return std::numeric_limits<double>::quiet_NaN();
    std::ranges::replace(text, ',', '.');
    return parseNumber(text);
}

double valueOf(std::string_view field, const TextLines& lines)
{
    if (const std::optional<double> value = valueOf(field))
        return *value;
    throw lines.error(phrase("has \"%1\" where a number should be", field.substr(0, 24)));
}

RasterScale scaleBeside(const Entry& entry, Georeference place, const TableUnits& units)
{
    constexpr std::int64_t longestSystem = 1 << 16; // bytes
    for (const char* extension : {".prj", ".PRJ"}) {
        const Entry file = entry.sibling(entry.stem() + extension);
        if (file.length() <= 0 || file.length() > longestSystem)
            continue;
        CPLStringList text;
        TextLines lines(file);
        while (const auto line = lines.next())
            text.AddString(std::string(*line).c_str());
        if (OGRSpatialReference system; system.importFromESRI(text.List()) == OGRERR_NONE)
            place.system = wellKnownText(system);
    }
    const double metres = place.system.empty() ? metresPerUnit(units.map).value_or(1) : 1;
    for (double& term : place.transform)
        term *= metres;
    const bool assumesFeet = units.heights.empty() && std::abs(metres - 0.3048) < 1e-4;
    RasterScale scale = scaleOf(std::move(place), assumesFeet ? units.map : units.heights);
    if (assumesFeet)
        scale.notes.emplace_back(phrase("the map is in feet, and heights have no unit: assumed feet"));
    return scale;
}

} // namespace ridgeline::elevation
