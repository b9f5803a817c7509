#pragma once

#include <nlohmann/json.hpp>

#include <filesystem>

// JSON files that people write by hand or with other programs. Errors name the cause but no file.
namespace ridgeline {

/// Reads JSON in UTF-8 or UTF-16.
/// @throws Error if it is not JSON, or before reading it if it is larger than 16 MiB
[[nodiscard]] nlohmann::ordered_json readJsonFile(const std::filesystem::path& file);

/// Looks up a lower-case key in an object, whatever the letter case in the file. Null if it is absent.
[[nodiscard]] const nlohmann::ordered_json* findKey(const nlohmann::ordered_json& object, const std::string& key);

/// The same for a key that must be there.
[[nodiscard]] const nlohmann::ordered_json& requireKey(const nlohmann::ordered_json& object, const std::string& key);

} // namespace ridgeline
