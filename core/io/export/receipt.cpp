#include "core/io/export/receipt.h"

#include "core/io/paths.h"

#include <fstream>

namespace ridgeline::exporting {

namespace fs = std::filesystem;

Receipt::Receipt(const fs::path& output, const std::string& tile, std::uint64_t fingerprint,
                 std::vector<fs::path> files)
    : file_((fs::path(output) += ".done") / tile), fingerprint_(fingerprint), files_(std::move(files))
{
}

bool Receipt::holds() const
{
    const std::string wanted = text();
    std::string found(wanted.size() + 1, '\0');
    std::ifstream stream(file_, std::ios::binary);
    found.resize(stream.read(found.data(), std::ssize(found)).gcount());
    return found == wanted;
}

void Receipt::commit(FileBatch& batch) const
{
    std::error_code failure;
    if (fs::create_directory(file_.parent_path(), failure); failure)
        throw fileError(file_.parent_path(), phrase("cannot be made: %1", failure.message()));
    fs::remove(file_, failure); // an older one would vouch for files that are half replaced
    batch.commit();
    const std::string lines = text();
    replaceFile(file_, std::vector<std::uint8_t>(lines.begin(), lines.end()));
}

std::string Receipt::text() const
{
    std::string lines = std::to_string(fingerprint_) + '\n';
    std::error_code missing; // which gives a length that no file has
    for (const fs::path& file : files_)
        lines.append(std::to_string(fs::file_size(file, missing)))
            .append(" ")
            .append(toUtf8(file.filename()))
            .append("\n");
    return lines;
}

} // namespace ridgeline::exporting
