#include "core/io/export/stale_files.h"

#include "core/grid/parallel.h"
#include "core/io/export/tile_checksums.h"
#include "core/io/files/input_files.h"
#include "core/io/files/json_file.h"
#include "core/io/files/paths.h"
#include "core/io/files/text.h"

#include <nlohmann/json.hpp>

#include <map>

namespace ridgeline::exporting {
namespace {

using Path = std::filesystem::path;
using FileList = std::map<std::string, std::string>; ///< checksums by name

constexpr auto listEnding = ".exported";

/// A list that is missing or damaged is empty, so that nothing is deleted on its word.
FileList readFileList(const Path& list)
{
    try {
        std::error_code missing;
        return std::filesystem::is_regular_file(list, missing) ? readJsonFile(list).get<FileList>() : FileList();
    } catch (const std::exception&) {
        return {};
    }
}

/// Takes out the files that the folder's other lists have too.
void eraseShared(FileList& stale, const Path& list)
{
    std::error_code unreadable;
    for (const auto& entry :
         std::filesystem::directory_iterator(std::filesystem::absolute(list).parent_path(), unreadable))
        if (entry.path().extension() == listEnding && entry.path().filename() != list.filename())
            for (const auto& [name, checksum] : readFileList(entry.path()))
                stale.erase(name);
}

} // namespace

std::vector<std::string> removeStaleFiles(const Path& output, std::span<const Path> files, std::span<const Path> spared)
{
    const Path list = output.parent_path() / pathFromUtf8('.' + toUtf8(output.filename()) + listEnding);
    FileList stale = readFileList(list);
    for (const Path& file : files)
        stale.erase(toUtf8(file.filename()));
    if (!stale.empty())
        eraseShared(stale, list);

    std::vector<std::string> notes;
    int removed = 0;
    std::error_code failure;
    for (const auto& [name, checksum] : stale) {
        const Path own = pathFromUtf8(name);
        const Path file = output.parent_path() / own;
        const auto isIt = [&](const Path& other) { return isSameFile(file, other); };
        // An export's files are all in its folder, and start with its name. On some disks, case makes no difference.
        if (own != own.filename() || !name.starts_with(toUtf8(output.stem())) ||
            !std::filesystem::is_regular_file(std::filesystem::symlink_status(file, failure)) ||
            std::ranges::any_of(spared, isIt) || std::ranges::any_of(files, isIt))
            continue;
        if (std::to_string(checksumOf(file)) != checksum)
            notes.push_back(phrase("%1 is from an earlier export, but was changed since, so it stays", oneLine(name)));
        else if (std::filesystem::remove(file, failure))
            ++removed;
        else
            notes.push_back(
                phrase("%1 is from an earlier export, and cannot be deleted: %2", oneLine(name), failure.message()));
    }
    if (removed > 0)
        notes.push_back(phrase("files of an earlier export that were deleted: %1", removed));

    if (files.size() < 2) { // a heightmap alone needs no list
        std::filesystem::remove(list, failure);
        return notes;
    }
    std::vector<std::uint64_t> checksums(files.size());
    parallelFor(static_cast<int>(files.size()), [&](int index) { checksums[index] = checksumOf(files[index]); });
    nlohmann::json written;
    for (std::size_t index = 0; index < files.size(); ++index)
        written[toUtf8(files[index].filename())] = std::to_string(checksums[index]);
    const std::string text = written.dump(1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
    try {
        replaceFile(list, std::vector<std::uint8_t>(text.begin(), text.end()));
    } catch (const Error& error) {
        notes.emplace_back(error.what()); // the export itself is whole
    }
    return notes;
}

} // namespace ridgeline::exporting
