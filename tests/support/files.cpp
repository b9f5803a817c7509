#include "tests/support/files.h"

#include "core/io/files/paths.h"

#include <algorithm>
#include <fstream>
#include <random>
#include <sstream>

namespace ridgeline::testing {

namespace fs = std::filesystem;

ScratchFolder::ScratchFolder()
{
    std::random_device random;
    do
        path_ = fs::temp_directory_path() / pathFromUtf8("ridgeline crête 山脊 " + std::to_string(random()));
    while (!fs::create_directory(path_));
}

ScratchFolder::~ScratchFolder()
{
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

fs::path ScratchFolder::operator/(std::string_view name) const
{
    return path_ / pathFromUtf8(name);
}

std::vector<std::string> ScratchFolder::names() const
{
    std::vector<std::string> found;
    for (const fs::directory_entry& entry : fs::directory_iterator(path_))
        found.push_back(toUtf8(entry.path().filename()));
    std::sort(found.begin(), found.end());
    return found;
}

std::string contentsOf(const fs::path& file)
{
    const std::ifstream stream(file, std::ios::binary);
    if (!stream)
        throw std::runtime_error("cannot read " + toUtf8(file));
    std::ostringstream contents;
    contents << stream.rdbuf();
    return contents.str();
}

fs::path writeFile(const fs::path& file, std::string_view contents)
{
    if (!(std::ofstream(file, std::ios::binary) << contents))
        throw std::runtime_error("cannot write " + toUtf8(file));
    return file;
}

fs::path cutShort(const fs::path& file)
{
    fs::resize_file(file, fs::file_size(file) * 6 / 10);
    return file;
}

std::string errorFrom(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

} // namespace ridgeline::testing
