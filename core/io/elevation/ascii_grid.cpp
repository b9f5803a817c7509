#include "core/io/elevation/fields.h"
#include "core/io/elevation/source.h"
#include "core/io/files/text.h"

#include <map>

namespace ridgeline::elevation {
namespace {

bool isHeaderKey(std::string_view word)
{
    static constexpr std::array keys{"ncols",     "nrows",    "xllcorner", "yllcorner", "xllcenter",
                                     "yllcenter", "cellsize", "dx",        "dy",        "nodata_value"};
    return std::ranges::find(keys, lowerCase(std::string(word))) != keys.end();
}

/// The word that a line starts with, and what separates it from the next.
std::pair<std::string_view, char> firstWordOf(std::string_view line)
{
    line.remove_prefix(line.starts_with('"') ? 1 : 0);
    const std::string_view word = line.substr(0, line.find_first_of(" \t;,\""));
    const std::string_view rest = line.substr(word.size());
    return {word, rest.starts_with(',') || rest.starts_with("\",") ? ',' : anyBlank};
}

/// Reads an Esri ASCII grid. GDAL's reader is not used because it reads any word as 0, ignores surplus values and knows
/// no other text encodings.
class AsciiGrid : public Source {
public:
    explicit AsciiGrid(const Entry& entry) : entry_(entry), lines_(entry)
    {
        readHeader();
        const Size size = storage.size = {side("ncols"), side("nrows")};
        if (entry.length() < cellCount())
            throw entry.error(phrase("is truncated: it is too short for %1 cells", toText(size)));
        const double width = number(header_.contains("dx") ? "dx" : "cellsize");
        const double height = number(header_.contains("dy") ? "dy" : "cellsize");
        const auto corner = [&](const std::string& axis, double cell) {
            return header_.contains(axis + "llcenter") ? number(axis + "llcenter") - cell / 2
                                                       : header_[axis + "llcorner"];
        };
        scale = scaleBeside(
            entry, {{}, {corner("x", width), width, 0, corner("y", height) + size.height * height, 0, -height}, size});
        if (header_.contains("nodata_value"))
            noData_ = header_["nodata_value"];
    }

    Grid<float> read(Rect cells, int /*overview*/, const Progress& progress) override
    {
        Grid<float> values({cells.width(), cells.height()});
        for (; row_ < cells.bottom; ++row_) {
            progress.checkCancelled();
            for (int column = 0; column < storage.size.width; ++column) {
                if (!advance())
                    throw miscount(phrase("is truncated"));
                const double value = valueOf(fields_[field_++], lines_);
                ++count_;
                if (cells.contains(column, row_))
                    values(column - cells.left, row_ - cells.top) =
                        usesDeclaredNoData && value == noData_ ? noHeight : toFloat(value);
            }
        }
        if (row_ == storage.size.height && advance()) {
            for (; advance(); ++field_)
                ++count_;
            throw miscount(phrase("does not match its header"));
        }
        return values;
    }

private:
    void readHeader()
    {
        while (const auto line = lines_.next()) {
            if (header_.empty())
                separator_ = firstWordOf(*line).second;
            take(*line);
            if (fields_.empty())
                continue;
            if (!isHeaderKey(fields_[0]))
                return;
            if (fields_.size() != 2)
                throw lines_.error(phrase("should be a name and one number"));
            header_[lowerCase(std::string(fields_[0]))] = valueOf(fields_[1], lines_);
        }
        fields_.clear();
    }

    void take(std::string_view line)
    {
        split(line, separator_, fields_);
        std::erase(fields_, std::string_view()); // a spreadsheet pads short lines
        field_ = 0;
    }

    /// @returns whether there is another value
    bool advance()
    {
        while (field_ == fields_.size()) {
            const auto line = lines_.next();
            if (!line)
                return false;
            take(*line);
        }
        return true;
    }

    [[nodiscard]] double number(const std::string& key) const
    {
        const auto found = header_.find(key);
        if (found == header_.end() || std::isnan(found->second))
            throw entry_.error(phrase("has no %1 in its header", key));
        return found->second;
    }

    [[nodiscard]] int side(const std::string& key) const
    {
        const double cells = number(key);
        if (cells < 1 || cells > longestSide || cells != std::floor(cells))
            throw entry_.error(
                phrase("has %1 %2, which must be a whole number from 1 to %3", key, toText(cells), longestSide));
        return static_cast<int>(cells);
    }

    [[nodiscard]] std::int64_t cellCount() const { return std::int64_t{storage.size.width} * storage.size.height; }

    [[nodiscard]] Error miscount(const std::string& fault) const
    {
        return entry_.error(phrase("%1: it has %2 values for %3 cells", fault, count_, toText(storage.size)));
    }

    Entry entry_;
    TextLines lines_;
    std::map<std::string, double> header_;
    std::optional<double> noData_;
    char separator_ = anyBlank;
    Fields fields_; ///< of the current line
    std::size_t field_ = 0;
    int row_ = 0;
    std::int64_t count_ = 0;
};

} // namespace

bool isAsciiGrid(std::string_view start)
{
    return isHeaderKey(firstWordOf(trimmed(start)).first);
}

OpenSource openAsciiGrid(const Entry& entry)
{
    return std::make_unique<AsciiGrid>(entry);
}

} // namespace ridgeline::elevation
