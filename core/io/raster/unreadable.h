#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ridgeline {

/// If a file that starts with these bytes is in a well-known format that cannot be read: its name, and what to save it
/// as instead, as the end of a sentence about the file.
[[nodiscard]] std::optional<std::string> adviceOnUnreadable(std::string_view start);

} // namespace ridgeline
