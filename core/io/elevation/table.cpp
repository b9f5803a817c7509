#include "core/io/elevation/headings.h"
#include "core/io/elevation/point_grid.h"
#include "core/io/elevation/source.h"
#include "core/io/files/text.h"

namespace ridgeline::elevation {
namespace {

constexpr std::int64_t mostTableBytes = 1'000'000'000;
constexpr std::size_t mostTableValues = std::size_t{3} * 4097 * 4097;

bool isComment(std::string_view line)
{
    return line.starts_with('#') || line.starts_with("//") || line.starts_with("sep=");
}

std::ptrdiff_t numbersAmong(const Fields& fields)
{
    return std::ranges::count_if(fields, [](std::string_view field) { return !field.empty() && valueOf(field); });
}

/// The separator of a line of values. It is a comma despite other separators if those lie within a description.
char valueSeparatorOf(std::string_view line)
{
    const auto numbersWith = [&](char separator) {
        Fields fields;
        split(line, separator, fields);
        return numbersAmong(fields);
    };
    const char usual = separatorOf(line);
    return numbersWith(usual) < 2 && numbersWith(',') >= 3 ? ',' : usual;
}

/// Whether a line holds values rather than headings. One bad value among good ones does not make it a heading, and nor
/// does a description after three numbers.
bool holdsValues(std::string_view line)
{
    return std::ranges::any_of(std::array{separatorOf(line), ','}, [&](char separator) {
        Fields fields;
        split(line, separator, fields);
        std::erase(fields, std::string_view());
        const std::ptrdiff_t numbers = numbersAmong(fields);
        return (numbers >= 2 && 2 * numbers >= std::ssize(fields)) ||
               (fields.size() > 4 && numbersAmong({fields.begin(), fields.begin() + 4}) >= 3);
    });
}

/// What stands above a table's values.
struct Headings {
    bool any = false;
    std::optional<PointColumns> columns;
    std::vector<std::string> units; ///< by column; empty where there is none

    [[nodiscard]] std::string unitOf(int column) const { return column < std::ssize(units) ? units[column] : ""; }

    void add(std::string_view line)
    {
        any = any || !isComment(line);
        const Fields fields = splitHeadings(trimmed(line.substr(line.starts_with("//")  ? 2
                                                                : line.starts_with('#') ? 1
                                                                                        : 0)));
        const std::optional<PointColumns> named = columnsNamedIn(fields);
        if (fields.size() < 3 || (!named && isComment(line)))
            return;
        if (named || fields.size() != units.size())
            units.assign(fields.size(), {});
        columns = named ? named : columns;
        for (std::size_t column = 0; column < fields.size(); ++column)
            if (std::string unit = unitNamedIn(fields[column]); !unit.empty())
                units[column] = std::move(unit);
    }
};

/// Reads a table's headings, and then its rows of values one at a time.
class TableRows {
public:
    explicit TableRows(const Entry& entry) : lines_(entry)
    {
        constexpr int mostHeadings = 20;
        for (int count = 0; (line_ = lines_.next()) && count <= mostHeadings; count += isComment(*line_) ? 0 : 1) {
            if (holdsValues(*line_) && !line_->starts_with("//") && !line_->starts_with("# ")) {
                separator_ = valueSeparatorOf(*line_);
                splitLine();
                width_ = fields_.size();
                return;
            }
            headings_.add(*line_);
        }
        throw entry.error(phrase("has no lines of plain numbers near its start; a thousands separator is not allowed"));
    }

    [[nodiscard]] const Headings& headings() const { return headings_; }
    [[nodiscard]] const TextLines& lines() const { return lines_; }
    [[nodiscard]] std::size_t width() const { return width_; }     ///< the fields of the first row
    [[nodiscard]] const Fields& fields() const { return fields_; } ///< of the current row

    /// Moves on to the next row, and says whether there is one.
    bool advance()
    {
        while ((line_ = lines_.next())) {
            splitLine();
            if ((!isComment(*line_) || holdsValues(*line_)) && !std::ranges::all_of(fields_, &std::string_view::empty))
                return true;
        }
        return false;
    }

    /// @throws Error unless the current row is as wide as the first
    void checkWidth() const
    {
        if (fields_.size() != width_)
            throw lines_.error(phrase("has %1 values, and those before it have %2", fields_.size(), width_));
    }

private:
    void splitLine()
    {
        split(line_.value_or(""), separator_, fields_);
        while (fields_.size() > width_ && fields_.back().empty()) // a spreadsheet pads its lines
            fields_.pop_back();
    }

    TextLines lines_;
    Headings headings_;
    std::optional<std::string_view> line_;
    char separator_ = anyBlank;
    std::size_t width_ = 0;
    Fields fields_;
};

/// The first columns of a table's first rows, with NaN for words. None for a table that is too wide for a list of
/// points.
std::vector<Column> sampleOf(const Entry& entry)
{
    constexpr std::size_t mostRows = 50'000;
    constexpr std::ptrdiff_t mostNumbers = 8;
    TableRows rows(entry);
    if (numbersAmong(rows.fields()) > mostNumbers)
        return {};
    std::vector<Column> sample(std::min<std::size_t>(rows.width(), mostNumbers));
    do {
        for (std::size_t column = 0; column < sample.size(); ++column)
            sample[column].push_back(column < rows.fields().size() ? valueOf(rows.fields()[column]).value_or(NAN)
                                                                   : NAN);
    } while (sample[0].size() < mostRows && rows.advance());
    return sample;
}

/// Whether four numbers are followed by a description, as a surveyor's point number, north, east and height are.
bool isSurveyorsList(const std::vector<Column>& sample)
{
    const auto isWord = [](double value) { return std::isnan(value); };
    return sample.size() > 4 && std::ranges::all_of(sample[4], isWord) && std::ranges::none_of(sample[3], isWord);
}

class TableSource : public Source {
public:
    TableSource(const Entry& entry, std::optional<PointColumns> given, const Progress& progress) : entry_(entry)
    {
        if (entry.length() > mostTableBytes)
            throw tooLarge();
        TableRows rows(entry);
        storage.columns = given ? given : rows.headings().columns;
        std::optional<std::string> guess;
        if (!storage.columns)
            guess = chooseColumns(rows);
        if (storage.columns)
            takePoints(rows, *storage.columns, progress);
        else
            takeRows(rows, progress);
        if (guess)
            scale.notes.push_back(*guess);
        storage.size = values_.size();
    }

    Grid<float> read(Rect cells, int /*overview*/, const Progress& /*progress*/) override
    {
        return values_.cropped(cells);
    }

private:
    [[nodiscard]] Error tooLarge() const
    {
        return entry_.error(
            phrase("is too large: the limit for a table is 1 GB and 4097x4097 points; convert it to a GeoTIFF"));
    }

    /// Sets the columns if the table is a list of points.
    /// @returns a note, if their order is a guess
    std::optional<std::string> chooseColumns(const TableRows& rows)
    {
        const std::vector<Column> sample = sampleOf(entry_);
        const std::optional<GuessedColumns> guess = guessColumns(sample);
        if (!guess) {
            if (isSurveyorsList(sample))
                storage.columns = {2, 1, 3};
            else if (rows.width() <= 3 || entry_.extension() == ".xyz")
                storage.columns = PointColumns();
            return std::nullopt;
        }
        storage.columns = guess->columns;
        if (guess->isUsual && !rows.headings().any)
            return std::nullopt;
        const auto [east, north, height] = guess->columns;
        return withFlag(phrase("no known headings name the columns: assumed that column %1 is east, %2 is north and %3 "
                               "is the height",
                               east + 1, north + 1, height + 1),
                        "--columns EAST,NORTH,HEIGHT");
    }

    /// Calls `take` for each row. `kept` is the number of values that it keeps of each.
    void forEachRowOf(TableRows& rows, std::size_t kept, const Progress& progress,
                      const std::function<void()>& take) const
    {
        std::size_t count = 0;
        do {
            if (count % 256 == 0)
                progress.report(std::min(rows.lines().share(), 1.0F));
            if (++count * kept > mostTableValues)
                throw tooLarge();
            take();
        } while (rows.advance());
        if (count < 2)
            throw entry_.error(phrase("has too few numbers to be a grid"));
    }

    void takeRows(TableRows& rows, const Progress& progress)
    {
        std::vector<float> all;
        forEachRowOf(rows, rows.width(), progress, [&] {
            rows.checkWidth();
            for (const std::string_view field : rows.fields())
                all.push_back(toFloat(valueOf(field, rows.lines())));
        });
        values_ = Grid<float>({static_cast<int>(rows.width()), static_cast<int>(all.size() / rows.width())});
        std::ranges::copy(all, values_.begin());
    }

    void takePoints(TableRows& rows, PointColumns columns, const Progress& progress)
    {
        Column east;
        Column north;
        Column heights;
        forEachRowOf(rows, 3, progress, [&] {
            const Fields& fields = rows.fields();
            // A description after the numbers may be missing, or have any number of words.
            const bool lacksColumn = columns.last() >= std::ssize(fields);
            if (lacksColumn || (rows.width() == 3 && fields.size() > 3 && valueOf(fields[3])))
                rows.checkWidth();
            if (lacksColumn)
                throw rows.lines().error(phrase("has no column for the height"));
            east.push_back(valueOf(fields[columns.east], rows.lines()));
            north.push_back(valueOf(fields[columns.north], rows.lines()));
            heights.push_back(valueOf(fields[columns.height], rows.lines()));
            if (std::isnan(east.back() + north.back()))
                throw rows.lines().error(phrase("lacks a coordinate"));
        });
        std::optional<PointGrid> grid = gridOf(east, north, heights);
        if (!grid)
            throw entry_.error(phrase("has points that are not on a regular grid; grid them first, as gdal_grid does"));
        values_ = std::move(grid->heights);
        scale = scaleBeside(entry_, grid->place,
                            {rows.headings().unitOf(columns.east), rows.headings().unitOf(columns.height)});
    }

    Entry entry_;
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

OpenSource openTable(const Entry& entry, std::optional<PointColumns> columns, const Progress& progress)
{
    return std::make_unique<TableSource>(entry, columns, progress);
}

} // namespace ridgeline::elevation
