#include "core/io/files/paths.h"

#include "core/io/files/text.h"

namespace ridgeline {

std::string toUtf8(const std::filesystem::path& path)
{
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

std::filesystem::path pathFromUtf8(std::string_view text)
{
    return std::u8string(text.begin(), text.end());
}

std::string extensionOf(const std::filesystem::path& file)
{
    return lowerCase(toUtf8(file.extension()));
}

Error fileError(const std::filesystem::path& file, std::string_view cause)
{
    return Error{oneLine(toUtf8(file) + ": " + std::string(cause))};
}

} // namespace ridgeline
