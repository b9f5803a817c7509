#include "core/io/export/stale_files.h"

#include "core/grid/parallel.h"
#include "core/io/export/tile_checksums.h"
#include "core/io/files/input_files.h"
#include "core/io/files/json_file.h"
#include "core/io/files/paths.h"
#include "core/io/files/text.h"

#include <nlohmann/json.hpp>

#include <fstream>

namespace ridgeline::exporting {
namespace {

using Path = std::filesystem::path;

constexpr auto listEnding = ".exported";

Path listFileOf(const Path& output)
{
    return output.parent_path() / pathFromUtf8('.' + toUtf8(output.filename()) + listEnding);
}

FileList readFileList(const Path& list)
{
    try {
        std::error_code missing;
        return std::filesystem::is_regular_file(list, missing) ? readJsonFile(list).get<FileList>() : FileList();
    } catch (const std::exception&) {
        return {};
    }
}

/// Takes out the files that the folder's other exports list too.
void eraseShared(FileList& stale, const Path& output)
{
    std::error_code unreadable;
    for (const auto& entry :
         std::filesystem::directory_iterator(std::filesystem::absolute(output).parent_path(), unreadable)) {
        const std::string stem = toUtf8(entry.path().stem());
        const bool isList = entry.path().extension() == listEnding && stem.starts_with('.');
        const Path other = pathFromUtf8(stem.substr(isList ? 1 : 0));
        if ((isList || entry.path().extension() == ".done") && other != output.filename())
            for (const auto& [name, checksum] : listedFilesOf(output.parent_path() / other))
                stale.erase(name);
    }
}

} // namespace

FileList listedFilesOf(const Path& output)
{
    constexpr std::uintmax_t longestChecksums = 1 << 16; // bytes
    FileList files = readFileList(listFileOf(output));
    std::error_code missing;
    for (const auto& tile : std::filesystem::directory_iterator(Path(output) += ".done", missing)) {
        if (!tile.is_regular_file(missing) || tile.file_size(missing) > longestChecksums)
            continue;
        std::ifstream stream(tile.path(), std::ios::binary);
        for (std::string line; std::getline(stream, line);)
            if (const std::size_t space = line.find(' '); space != std::string::npos)
                files.emplace(line.substr(space + 1), line.substr(0, space));
    }
    return files;
}

std::vector<std::string> removeStaleFiles(const Path& output, FileList listed, std::span<const Path> files,
                                          std::span<const Path> spared)
{
    for (const Path& file : files)
        listed.erase(toUtf8(file.filename()));
    if (!listed.empty())
        eraseShared(listed, output);

    std::vector<std::string> notes;
    int removed = 0;
    std::error_code failure;
    for (const auto& [name, checksum] : listed) {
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
    return notes;
}

void writeFileList(const Path& output, std::span<const Path> files)
{
    if (files.empty() || (files.size() == 1 && files.front().filename() == output.filename())) {
        std::error_code missing;
        std::filesystem::remove(listFileOf(output), missing);
        return;
    }
    std::vector<std::uint64_t> checksums(files.size());
    parallelFor(static_cast<int>(files.size()), [&](int index) { checksums[index] = checksumOf(files[index]); });
    nlohmann::json written;
    for (std::size_t index = 0; index < files.size(); ++index)
        written[toUtf8(files[index].filename())] = std::to_string(checksums[index]);
    const std::string text = written.dump(1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
    replaceFile(listFileOf(output), std::vector<std::uint8_t>(text.begin(), text.end()));
}

} // namespace ridgeline::exporting
