#include "core/io/elevation/fields.h"
#include "core/io/elevation/source.h"
#include "core/io/files/text.h"

#include <set>

namespace ridgeline::elevation {
namespace {

constexpr std::int64_t mostTableBytes = 1'000'000'000;
constexpr std::size_t mostTableValues = std::size_t{3} * 4097 * 4097;

bool isComment(std::string_view line)
{
    return line.starts_with('#') || line.starts_with("//") || line.starts_with("sep=");
}

/// Whether a line holds values rather than headings. One bad value among good ones does not make it a heading.
bool holdsValues(std::string_view line)
{
    return std::ranges::any_of(std::array{separatorOf(line), ','}, [&](char separator) {
        Fields fields;
        split(line, separator, fields);
        std::erase(fields, std::string_view());
        const auto numbers =
            std::ranges::count_if(fields, [](std::string_view field) { return valueOf(field).has_value(); });
        return numbers >= 2 && 2 * numbers >= std::ssize(fields);
    });
}

using Columns = std::array<std::size_t, 3>; ///< the column indices of x, y and the height

/// Finds the x, y and height columns by their headings. None unless both coordinates are named.
std::optional<Columns> columnsNamedIn(const Fields& headings)
{
    const auto named = [&](std::initializer_list<std::string_view> names) {
        const auto isOne = [&](std::string_view heading) { // ignoring a unit after the name
            return std::ranges::count(names, lowerCase(std::string(heading.substr(0, heading.find_first_of(" _(["))))) >
                   0;
        };
        return static_cast<std::size_t>(std::ranges::find_if(headings, isOne) - headings.begin());
    };
    Columns columns{named({"x", "east", "easting", "lon", "long", "lng", "longitude"}),
                    named({"y", "north", "northing", "lat", "latitude"}),
                    named({"z", "h", "height", "elev", "elevation", "alt", "altitude", "value"})};
    if (std::max(columns[0], columns[1]) == headings.size())
        return std::nullopt;
    if (columns[2] == headings.size())
        columns[2] =
            std::max(columns[0], columns[1]) < 3 ? 3 - columns[0] - columns[1] : std::max(columns[0], columns[1]) + 1;
    return columns;
}

struct Table {
    std::optional<Columns> points; ///< the file's x, y and height columns; none if it holds rows of heights
    std::size_t columns = 0;       ///< values kept per row
    std::vector<double> values;    ///< row by row

    [[nodiscard]] std::size_t rows() const { return values.size() / columns; }
    [[nodiscard]] double at(std::size_t row, std::size_t column) const { return values[row * columns + column]; }

    void add(const Fields& fields, const TextLines& lines)
    {
        if (!points) {
            std::ranges::transform(fields, std::back_inserter(values),
                                   [&](std::string_view field) { return valueOf(field, lines); });
            return;
        }
        if (std::ranges::max(*points) >= fields.size())
            throw lines.error(phrase("has no column for the height"));
        std::ranges::transform(*points, std::back_inserter(values),
                               [&](std::size_t column) { return valueOf(fields[column], lines); });
        if (std::isnan(at(rows() - 1, 0) + at(rows() - 1, 1)))
            throw lines.error(phrase("lacks a coordinate"));
    }
};

/// Reads past any titles and headings, and returns the first line of values.
std::string_view readHeadings(TextLines& lines, Table& table, const Entry& entry)
{
    constexpr int mostHeadings = 20;
    Fields fields;
    for (int headings = 0; const auto line = lines.next();) {
        if (holdsValues(*line) && !line->starts_with("//") && !line->starts_with("# "))
            return *line;
        if (!isComment(*line) && ++headings > mostHeadings)
            break;
        const std::string_view words = trimmed(line->substr(line->starts_with("//")  ? 2
                                                            : line->starts_with('#') ? 1
                                                                                     : 0));
        split(words, separatorOf(words), fields);
        if (const std::optional<Columns> named = columnsNamedIn(fields))
            table.points = named;
    }
    throw entry.error(phrase("has no lines of plain numbers near its start; a thousands separator is not allowed"));
}

Table readTable(const Entry& entry, const Progress& progress)
{
    const auto tooLarge = [&] {
        return entry.error(
            phrase("is too large: the limit for a table is 1 GB and 4097x4097 points; convert it to a GeoTIFF"));
    };
    if (entry.length() > mostTableBytes)
        throw tooLarge();
    Table table;
    TextLines lines(entry);
    std::optional<std::string_view> line = readHeadings(lines, table, entry);
    const char separator = separatorOf(*line);
    Fields fields;
    std::size_t width = 0;
    for (int count = 0; line; line = lines.next(), ++count) {
        if (count % 256 == 0)
            progress.report(lines.share());
        split(*line, separator, fields);
        while (fields.size() > width && fields.back().empty()) // a spreadsheet pads its lines
            fields.pop_back();
        if (width == 0) {
            width = fields.size();
            if (!table.points && (width <= 3 || entry.extension() == ".xyz"))
                table.points = Columns{0, 1, 2};
            table.columns = table.points ? 3 : width;
        } else if ((isComment(*line) && !holdsValues(*line)) || std::ranges::all_of(fields, &std::string_view::empty)) {
            continue;
        }
        if (fields.size() != width)
            throw lines.error(phrase("has %1 values, and those before it have %2", fields.size(), width));
        if (table.values.size() + table.columns > mostTableValues)
            throw tooLarge();
        table.add(fields, lines);
    }
    if (table.rows() < 2)
        throw entry.error(phrase("has too few numbers to be a grid"));
    return table;
}

/// Evenly spaced coordinates.
struct Axis {
    double first = 0;
    double step = 0;
    int count = 0;

    /// The index of a coordinate along the axis. Negative if it falls between two grid lines.
    [[nodiscard]] int indexOf(double coordinate) const
    {
        const double steps = (coordinate - first) / step;
        return std::abs(steps - std::round(steps)) < 0.25 ? static_cast<int>(std::lround(steps)) : -1;
    }
};

/// Fits evenly spaced grid lines to a column of coordinates. They are rounded in print and whole lines may be missing,
/// so each gap is counted as a whole number of median gaps.
std::optional<Axis> axisOf(const Table& table, std::size_t column)
{
    std::set<double> distinct;
    for (std::size_t row = 0; row < table.rows(); ++row) {
        if (distinct.size() > longestSide)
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
        if (table.points)
            takePoints(table, entry);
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

    void takePoints(const Table& table, const Entry& entry)
    {
        const auto scattered = [&] {
            return entry.error(phrase("has points that are not on a regular grid; grid them first, as gdal_grid does"));
        };
        const std::optional<Axis> east = axisOf(table, 0);
        const std::optional<Axis> north = axisOf(table, 1);
        constexpr std::size_t sparsest = 8; // cells to a point
        if (!east || !north || static_cast<std::size_t>(east->count) * north->count > sparsest * table.rows())
            throw scattered();
        values_ = Grid<float>({east->count, north->count}, noHeight);
        for (std::size_t row = 0; row < table.rows(); ++row) {
            const int x = east->indexOf(table.at(row, 0));
            const int y = north->indexOf(table.at(row, 1));
            if (!values_.bounds().contains(x, y))
                throw scattered();
            values_(x, north->count - 1 - y) = toFloat(table.at(row, 2));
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
        if (holdsValues(line))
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
