#include "core/io/export/tile_checksums.h"

#include "core/grid/fingerprint.h"
#include "core/io/files/paths.h"

#include <fstream>

namespace ridgeline::exporting {

namespace fs = std::filesystem;

std::uint64_t checksumOf(const fs::path& file)
{
    Fingerprint print;
    std::string chunk(1U << 20U, '\0');
    std::ifstream stream(file, std::ios::binary);
    while (const std::streamsize count = stream.read(chunk.data(), std::ssize(chunk)).gcount())
        print.add(std::string_view(chunk.data(), count));
    return print.value();
}

TileChecksums::TileChecksums(const fs::path& output, const std::string& tile, std::uint64_t fingerprint,
                             std::vector<fs::path> files)
    : file_((fs::path(output) += ".done") / tile), fingerprint_(fingerprint), files_(std::move(files))
{
}

bool TileChecksums::match() const
{
    std::ifstream stream(file_, std::ios::binary);
    if (!stream)
        return false;
    const std::string wanted = text();
    std::string found(wanted.size() + 1, '\0');
    found.resize(stream.read(found.data(), std::ssize(found)).gcount());
    return found == wanted;
}

void TileChecksums::commit(FileBatch& batch) const
{
    std::error_code failure;
    if (fs::create_directory(file_.parent_path(), failure); failure)
        throw fileError(file_.parent_path(), phrase("cannot be made: %1", failure.message()));
    batch.commit();
    const std::string lines = text();
    replaceFile(file_, std::vector<std::uint8_t>(lines.begin(), lines.end()));
}

std::string TileChecksums::text() const
{
    std::string lines = std::to_string(fingerprint_) + '\n';
    for (const fs::path& file : files_)
        lines.append(std::to_string(checksumOf(file))).append(" ").append(toUtf8(file.filename())).append("\n");
    return lines;
}

} // namespace ridgeline::exporting
