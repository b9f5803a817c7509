#include "core/io/files/platform.h"

#include "core/grid/error.h"
#include "core/io/files/paths.h"

#include <cpl_conv.h>

#include <array>

namespace ridgeline {

std::filesystem::path programFile()
{
    std::array<char, 4096> name{};
    if (!CPLGetExecPath(name.data(), name.size() - 1))
        throw Error(phrase("cannot find the folder of the running program"));
    return std::filesystem::weakly_canonical(pathFromUtf8(name.data()));
}

std::string environmentVariable(const char* name)
{
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

std::vector<std::filesystem::path> pathsIn(std::string_view list)
{
    constexpr char separator = std::filesystem::path::preferred_separator == '/' ? ':' : ';';
    std::vector<std::filesystem::path> paths;
    for (std::size_t first = 0, end = 0; first < list.size(); first = end + 1)
        if (end = std::min(list.find(separator, first), list.size()); end > first)
            paths.push_back(pathFromUtf8(list.substr(first, end - first)));
    return paths;
}

std::filesystem::path userFolder(UserFolder kind)
{
    const bool data = kind == UserFolder::Data;
    for (const auto& [variable, within] : {std::pair{data ? "XDG_DATA_HOME" : "XDG_CACHE_HOME", "ridgeline"},
                                           {data ? "APPDATA" : "LOCALAPPDATA", "ridgeline"},
                                           {"HOME", data ? ".local/share/ridgeline" : ".cache/ridgeline"}})
        if (const std::string folder = environmentVariable(variable); !folder.empty())
            return pathFromUtf8(folder) / within;
    return {};
}

} // namespace ridgeline
