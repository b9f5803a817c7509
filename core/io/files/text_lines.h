#pragma once

#include "core/io/files/entry.h"

#include <optional>

namespace ridgeline {

/// Reads text a line at a time, whatever its line ends, and in UTF-8 or UTF-16. UTF-16 is turned into UTF-8.
class TextLines {
public:
    explicit TextLines(const Entry& entry);

    /// The next line that is not blank, without the blanks at its ends. It lasts until the next call.
    /// @throws Error if it is absurdly long
    [[nodiscard]] std::optional<std::string_view> next();

    /// The fraction of the file that has been read, from 0 to 1.
    [[nodiscard]] float share() const;
    /// An error that names the file and the number of the line last read.
    [[nodiscard]] Error error(std::string_view cause) const;

private:
    bool fill();

    Entry entry_;
    GdalStream stream_;
    std::int64_t length_;
    std::string mark_; ///< the file's byte-order mark; empty if it has none
    std::string text_;
    std::size_t used_ = 0;
    int number_ = 0;
    bool afterReturn_ = false;
};

/// Decodes the first bytes of a text file as `TextLines` would: without a byte-order mark, and in UTF-8.
[[nodiscard]] std::string decodeText(std::string_view start);

/// The text without white space at either end.
[[nodiscard]] std::string_view trimmed(std::string_view text);

} // namespace ridgeline
