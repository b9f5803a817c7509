#include "core/io/elevation/fields.h"
#include "core/io/elevation/source.h"
#include "core/io/text.h"

#include <set>

namespace ridgeline::elevation {
namespace {

constexpr std::int64_t mostTableBytes = 1'000'000'000;
constexpr std::size_t mostTableValues = std::size_t{3} * 4097 * 4097;

bool isComment(std::string_view line)
{
    return line.starts_with('#') || line.starts_with("//") || line.starts_with("sep=");
}

bool isNumbers(std::string_view line)
{
    Fields fields;
    split(line, separatorOf(line), fields);
    std::erase(fields, std::string_view());
    return fields.size() >= 2 && valueOf(fields[0]) && valueOf(fields[1]);
}

struct Table {
    std::vector<std::string> headings; ///< in lower case; empty if it has none
    std::size_t columns = 0;
    std::vector<double> values; ///< row by row

    [[nodiscard]] std::size_t rows() const { return values.size() / columns; }
    [[nodiscard]] double at(std::size_t row, std::size_t column) const { return values[row * columns + column]; }

    /// The column whose heading is one of these, but for a unit after it.
    [[nodiscard]] std::optional<std::size_t> named(std::initializer_list<std::string_view> names) const
    {
        for (std::size_t column = 0; column < std::min(headings.size(), columns); ++column)
            if (std::ranges::count(names, headings[column].substr(0, headings[column].find_first_of(" _(["))))
                return column;
        return std::nullopt;
    }
};

Table readTable(const Entry& entry, const Progress& progress)
{
    const auto tooLarge = [&] {
        return entry.error("is too large: the limit for a table is 1 GB and 4097x4097 points; convert it to a GeoTIFF");
    };
    if (entry.length() > mostTableBytes)
        throw tooLarge();
    Table table;
    TextLines lines(entry);
    Fields fields;
    char separator = anyBlank;
    for (int count = 0; const auto line = lines.next(); ++count) {
        if (count % 256 == 0)
            progress.report(lines.share());
        if (isComment(*line))
            continue;
        if (table.columns == 0)
            separator = separatorOf(*line);
        split(*line, separator, fields);
        if (std::ranges::all_of(fields, &std::string_view::empty))
            continue;
        if (table.columns == 0 && table.headings.empty() && !isNumbers(*line)) {
            std::ranges::transform(fields, std::back_inserter(table.headings),
                                   [](std::string_view field) { return lowerCase(std::string(field)); });
            continue;
        }
        while (fields.size() > table.columns && fields.back().empty())
            fields.pop_back();
        if (table.columns == 0)
            table.columns = fields.size();
        if (fields.size() != table.columns)
            throw lines.error("has " + std::to_string(fields.size()) + " values, and those before it have " +
                              std::to_string(table.columns));
        if (table.values.size() + table.columns > mostTableValues)
            throw tooLarge();
        std::ranges::transform(fields, std::back_inserter(table.values),
                               [&](std::string_view field) { return valueOf(field, lines); });
    }
    if (table.columns < 2 || table.rows() < 2)
        throw entry.error("has too few numbers to be a grid");
    return table;
}

/// Evenly spaced coordinates.
struct Axis {
    double first = 0;
    double step = 0;
    int count = 0;

    /// Negative for one that lies between them.
    [[nodiscard]] int indexOf(double coordinate) const
    {
        const double steps = (coordinate - first) / step;
        return std::abs(steps - std::round(steps)) < 0.25 ? static_cast<int>(std::lround(steps)) : -1;
    }
};

/// Coordinates are rounded in print and whole lines may be missing, so the gaps are counted in the usual one.
std::optional<Axis> axisOf(const Table& table, std::size_t column)
{
    std::set<double> distinct;
    for (std::size_t row = 0; row < table.rows(); ++row) {
        if (std::isnan(table.at(row, column)) || distinct.size() > longestSide)
            return std::nullopt;
        distinct.insert(table.at(row, column));
    }
    const double span = *distinct.rbegin() - *distinct.begin();
    std::vector<double> gaps;
    for (double last = *distinct.begin(); const double coordinate : distinct) {
        if (coordinate - last > span / longestSide)
            gaps.push_back(coordinate - last);
        last = coordinate;
    }
    if (gaps.empty())
        return std::nullopt;
    std::ranges::sort(gaps);
    int steps = 0;
    for (const double gap : gaps)
        steps += static_cast<int>(std::lround(gap / gaps[(gaps.size() - 1) / 2]));
    return Axis{*distinct.begin(), span / steps, steps + 1};
}

class TableSource : public Source {
public:
    TableSource(const Entry& entry, const Progress& progress)
    {
        const Table table = readTable(entry, progress);
        const auto x = table.named({"x", "east", "easting", "lon", "long", "lng", "longitude"});
        const auto y = table.named({"y", "north", "northing", "lat", "latitude"});
        const auto z = table.named({"z", "h", "height", "elev", "elevation", "alt", "altitude", "value"});
        if (x && y && z)
            takePoints(table, {*x, *y, *z}, entry);
        else if (x && y && table.columns == 3)
            takePoints(table, {*x, *y, 3 - *x - *y}, entry);
        else if (table.columns == 3 || (table.columns > 3 && entry.extension() == ".xyz"))
            takePoints(table, {0, 1, 2}, entry);
        else
            takeRows(table);
        storage.size = values_.size();
    }

    Grid<float> read(Rect cells, int /*overview*/, const Progress& /*progress*/) override
    {
        return values_.cropped(cells);
    }

private:
    void takeRows(const Table& table)
    {
        values_ = Grid<float>({static_cast<int>(table.columns), static_cast<int>(table.rows())});
        std::ranges::transform(table.values, values_.begin(), toFloat);
    }

    void takePoints(const Table& table, std::array<std::size_t, 3> columns, const Entry& entry)
    {
        const auto scattered = [&] {
            return entry.error("has points that are not on a regular grid; grid them first, as gdal_grid does");
        };
        const std::optional<Axis> east = axisOf(table, columns[0]);
        const std::optional<Axis> north = axisOf(table, columns[1]);
        constexpr std::size_t sparsest = 8; // cells to a point
        if (!east || !north || static_cast<std::size_t>(east->count) * north->count > sparsest * table.rows())
            throw scattered();
        values_ = Grid<float>({east->count, north->count}, noHeight);
        for (std::size_t row = 0; row < table.rows(); ++row) {
            const int x = east->indexOf(table.at(row, columns[0]));
            const int y = north->indexOf(table.at(row, columns[1]));
            if (!values_.bounds().contains(x, y))
                throw scattered();
            values_(x, north->count - 1 - y) = toFloat(table.at(row, columns[2]));
        }
        const double top = north->first + (north->count - 0.5) * north->step;
        scale = scaleBeside(entry,
                            {{}, {east->first - east->step / 2, east->step, 0, top, 0, -north->step}, values_.size()});
    }

    Grid<float> values_;
};

} // namespace

bool isTable(std::string_view start)
{
    for (int tried = 0; tried < 2 && !start.empty();) {
        const std::string_view line = trimmed(start.substr(0, start.find_first_of("\r\n")));
        start.remove_prefix(std::min(start.find_first_of("\r\n"), start.size() - 1) + 1);
        if (line.empty() || isComment(line))
            continue;
        if (isNumbers(line))
            return true;
        ++tried;
    }
    return false;
}

OpenSource openTable(const Entry& entry, const Progress& progress)
{
    return std::make_unique<TableSource>(entry, progress);
}

} // namespace ridgeline::elevation
