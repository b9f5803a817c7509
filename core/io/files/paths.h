#pragma once

#include "core/grid/error.h"

#include <filesystem>
#include <string>
#include <string_view>

namespace ridgeline {

/// A path as UTF-8, whatever the platform and the locale.
[[nodiscard]] std::string toUtf8(const std::filesystem::path& path);
[[nodiscard]] std::filesystem::path pathFromUtf8(std::string_view text);

/// The extension with its dot, in lower case.
[[nodiscard]] std::string extensionOf(const std::filesystem::path& file);

/// The error "file: cause".
[[nodiscard]] Error fileError(const std::filesystem::path& file, std::string_view cause);

/// The result of `job`, with the file named in any Error that it throws.
template <class Job>
auto aboutFile(const std::filesystem::path& file, Job job)
{
    try {
        return job();
    } catch (const Error& error) {
        throw fileError(file, error.what());
    }
}

} // namespace ridgeline
