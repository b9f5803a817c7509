#include "core/io/files/input_files.h"

#include "core/io/files/paths.h"

namespace ridgeline {

bool isSameFile(const std::filesystem::path& one, const std::filesystem::path& other)
{
    std::error_code failure;
    if (std::filesystem::exists(one, failure) || std::filesystem::exists(other, failure))
        return std::filesystem::equivalent(one, other, failure);
    const auto resolved = [&](const std::filesystem::path& file) {
        return std::filesystem::weakly_canonical(std::filesystem::absolute(file, failure), failure);
    };
    return resolved(one) == resolved(other) && !failure;
}

void InputFiles::add(const std::filesystem::path& file, FileRole role)
{
    if (!file.empty())
        inputs_.push_back({file, role});
}

void InputFiles::check(const std::filesystem::path& output, FileRole role) const
{
    const Input* replaced = nullptr;
    for (const Input& input : inputs_) {
        // An input that is no file is left for its reader to complain of.
        if (std::error_code missing; !std::filesystem::equivalent(input.file, output, missing))
            continue;
        if (input.role == role && role != FileRole::Other)
            return;
        replaced = &input;
    }
    if (replaced != nullptr)
        throw fileError(
            output, phrase("would replace the input %1; choose another name for the output", toUtf8(replaced->file)));
}

std::vector<std::filesystem::path> InputFiles::files() const
{
    std::vector<std::filesystem::path> all(inputs_.size());
    std::ranges::transform(inputs_, all.begin(), &Input::file);
    return all;
}

void InputFiles::checkExport(std::span<const std::filesystem::path> files, const std::filesystem::path& heightmap) const
{
    for (const std::filesystem::path& file : files)
        check(file, file.filename() == heightmap.filename() ? FileRole::Heightmap : FileRole::Other);
}

} // namespace ridgeline
