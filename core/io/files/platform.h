#pragma once

#include <filesystem>
#include <string>
#include <vector>

// Where the program and the user's folders are.
namespace ridgeline {

/// The file of the running program, with links followed.
[[nodiscard]] std::filesystem::path programFile();

/// The value of an environment variable. Empty if it is not set.
[[nodiscard]] std::string environmentVariable(const char* name);

/// The folders of a list that is written as PATH is.
[[nodiscard]] std::vector<std::filesystem::path> pathsIn(std::string_view list);

enum class UserFolder { Data, Cache };

/// Ridgeline's own folder of that kind, which may not exist yet. Empty if the user has no home.
[[nodiscard]] std::filesystem::path userFolder(UserFolder kind);

} // namespace ridgeline
