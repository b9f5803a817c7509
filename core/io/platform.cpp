#include "core/io/platform.h"

#include "core/grid/error.h"
#include "core/io/paths.h"

#include <cpl_conv.h>

#include <array>
#include <cstdio>
#include <memory>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace ridgeline {

std::filesystem::path programFile()
{
    std::array<char, 4096> name{};
    if (!CPLGetExecPath(name.data(), name.size() - 1))
        throw Error("cannot find the folder of the running program");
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

void syncToDisk(const std::filesystem::path& file)
{
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream(std::fopen(file.string().c_str(), "r+b"), std::fclose);
    if (!stream)
        return;
#ifdef _WIN32
    _commit(_fileno(stream.get()));
#else
    fsync(fileno(stream.get()));
#endif
}

bool standardErrorIsTerminal()
{
#ifdef _WIN32
    return _isatty(_fileno(stderr)) != 0;
#else
    return isatty(STDERR_FILENO) != 0;
#endif
}

} // namespace ridgeline
