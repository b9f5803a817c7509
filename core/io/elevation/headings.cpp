#include "core/io/elevation/headings.h"

#include <cpl_conv.h>
#include <cpl_string.h>

namespace ridgeline::elevation {
namespace {

// Each list runs from the names that leave no doubt to those that may mean something else. Only A to Z are compared
// without regard to case, so other capitals are listed too.
constexpr std::string_view eastNames =
    "easting eastings east longitude lon long lng rechtswert ostwert ost rechts rw länge laenge längengrad est este "
    "leste "
    "longitud longitudine oost øst Øst öst Öst itä wschód долгота Долгота восток Восток 经度 經度 経度 东坐标 东 경도 "
    "x xcoord x坐标 e";
constexpr std::string_view northNames =
    "northing northings north latitude lat hochwert nordwert nord hoch hw breite breitengrad norte latitud latitudine "
    "noord "
    "norr pohjoinen północ широта Широта север Север 纬度 緯度 北坐标 北 위도 y ycoord y坐标 n";
constexpr std::string_view heightNames =
    "elevation elev height altitude alt höhe hÖhe hoehe hohe élévation Élévation hauteur cote altitud altura elevación "
    "elevacion elevação cota quota altitudine altezza hoogte høyde højde höjd korkeus wysokość высота Высота отметка "
    "Отметка 高程 海拔 高度 標高 고도 z zcoord h rl level value";

std::vector<std::string> wordsOf(std::string_view text, std::string_view between)
{
    std::vector<std::string> words;
    for (std::size_t at = 0; (at = text.find_first_not_of(between, at)) != std::string_view::npos;
         at += words.back().size())
        words.emplace_back(text.substr(at, text.find_first_of(between, at) - at));
    return words;
}

/// A heading in UTF-8 and lower case. Spreadsheets on Windows write Latin-1, and CJK text has its own brackets.
std::string normalisedHeading(std::string_view heading)
{
    std::string text(heading);
    if (CPLIsUTF8(text.c_str(), -1) == 0) {
        const std::unique_ptr<char, void (*)(void*)> recoded(CPLRecode(text.c_str(), CPL_ENC_ISO8859_1, CPL_ENC_UTF8),
                                                             VSIFree);
        text = recoded.get();
    }
    for (const auto& [wide, narrow] : {std::pair<std::string_view, const char*>{"（", "("}, {"）", ")"}})
        if (const std::size_t at = text.find(wide); at != std::string::npos)
            text.replace(at, wide.size(), narrow);
    return lowerCase(text);
}

constexpr std::string_view punctuation = " _-./:()[]";

/// The column with the first of these names that any heading has among its words.
std::optional<int> columnNamed(std::string_view names, const std::vector<std::vector<std::string>>& headings,
                               std::initializer_list<std::optional<int>> taken)
{
    for (const std::string& name : wordsOf(names, " "))
        for (int column = 0; column < std::ssize(headings); ++column)
            if (std::ranges::count(headings[column], name) > 0 && std::ranges::count(taken, column) == 0)
                return column;
    return std::nullopt;
}

} // namespace

std::optional<PointColumns> columnsNamedIn(const Fields& headings)
{
    std::vector<std::vector<std::string>> words;
    for (const std::string_view heading : headings)
        words.push_back(wordsOf(normalisedHeading(heading), punctuation));
    const std::optional<int> east = columnNamed(eastNames, words, {});
    const std::optional<int> north = columnNamed(northNames, words, {east});
    if (!east || !north)
        return std::nullopt;
    const int later = std::max(*east, *north);
    const int unnamed = later + 1 < std::ssize(headings) || later > 2 ? later + 1 : 3 - *east - *north;
    return PointColumns{*east, *north, columnNamed(heightNames, words, {east, north}).value_or(unnamed)};
}

std::string unitNamedIn(std::string_view heading)
{
    // The longest run of words that is a unit wins, so that "US survey feet" is not taken for "feet".
    const std::vector<std::string> words = wordsOf(normalisedHeading(heading), punctuation);
    for (std::size_t count = std::min<std::size_t>(words.size(), 3); count > 0; --count)
        for (std::size_t first = 0; first + count <= words.size(); ++first) {
            std::string unit = words[first];
            for (std::size_t next = 1; next < count; ++next)
                unit.append(" ").append(words[first + next]);
            if (metresPerUnit(unit))
                return unit;
        }
    return {};
}

Fields splitHeadings(std::string_view line)
{
    const std::size_t mark = std::min({line.find(';'), line.find('\t'), line.size()});
    const char separator = mark < line.size() ? line[mark] : std::ranges::count(line, ',') >= 2 ? ',' : anyBlank;
    Fields fields;
    split(line, separator, fields);
    for (std::size_t index = 1; separator == anyBlank && index < fields.size(); ++index)
        if (std::string_view& name = fields[index - 1];
            (fields[index].starts_with('(') || fields[index].starts_with('[')) && !name.empty() && name[0] != '(' &&
            name[0] != '[') {
            name = {name.data(), fields[index].data() + fields[index].size()};
            fields.erase(fields.begin() + static_cast<std::ptrdiff_t>(index));
        }
    return fields;
}

} // namespace ridgeline::elevation
