#include "core/io/files/entry.h"

#include "core/io/files/paths.h"

#include <cpl_string.h>

#include <cerrno>
#include <fstream>

namespace ridgeline {

namespace fs = std::filesystem;

constexpr std::string_view gzipPrefix = "/vsigzip/";

Entry::Entry(const fs::path& file) : given_(file)
{
    std::error_code failure;
    const fs::file_status status = fs::status(file, failure);
    if (status.type() == fs::file_type::not_found)
        throw error(phrase("no such file"));
    if (failure)
        throw error(phrase("cannot be read: %1", failure.message()));
    if (!fs::is_regular_file(status))
        throw error(fs::is_directory(status) ? phrase("is a folder, not a file") : phrase("is not an ordinary file"));
    std::ifstream stream(file, std::ios::binary);
    if (!stream)
        throw error(phrase("cannot be read: %1", std::generic_category().message(errno)));
    if (stream.peek() == std::ifstream::traits_type::eof())
        throw error(phrase("is empty"));
    name_ = toUtf8(fs::absolute(file)); // GDAL takes some relative names, such as "NETCDF:a", for instructions
    if (start().starts_with("\x1f\x8b\x08"))
        name_.insert(0, gzipPrefix);
}

fs::path Entry::unwrappedName() const
{
    fs::path file = pathFromUtf8(name_).filename();
    if (extensionOf(file) == ".gz")
        file = file.stem();
    // A browser numbers a second download before its last extension, as in "N34W119.hgt (1).gz".
    const std::string name = toUtf8(file);
    const std::size_t number = name.rfind('(');
    const bool numbered = name.ends_with(')') && number != std::string::npos && number > name.rfind('.');
    return numbered ? pathFromUtf8(name.substr(0, name.find_last_not_of(' ', number - 1) + 1)) : file;
}

std::string Entry::extension() const
{
    return extensionOf(unwrappedName());
}

std::string Entry::stem() const
{
    return toUtf8(unwrappedName().stem());
}

Entry Entry::sibling(const std::string& fileName) const
{
    Entry other = *this;
    fs::path own = pathFromUtf8(name_.substr(name_.starts_with(gzipPrefix) ? gzipPrefix.size() : 0));
    other.name_ = toUtf8(own.replace_filename(pathFromUtf8(fileName)));
    other.label_ = fileName;
    return other;
}

std::int64_t Entry::length() const
{
    GdalScope gdal;
    VSIStatBufL status{};
    const bool found = VSIStatL(name_.c_str(), &status) == 0;
    // A gzip file is unpacked to be measured, which finds a download that broke off.
    if (name_.starts_with(gzipPrefix) && (!found || !gdal.takeFailure().empty()))
        throw error(phrase("is truncated or damaged"));
    return found && VSI_ISREG(status.st_mode) ? status.st_size : -1;
}

std::string Entry::start() const
{
    std::string bytes(4096, '\0');
    bytes.resize(VSIFReadL(bytes.data(), 1, bytes.size(), open().get()));
    return bytes;
}

GdalStream Entry::open() const
{
    GdalStream stream = openGdalStream(name_.c_str());
    if (!stream)
        throw error(phrase("cannot be read"));
    return stream;
}

std::vector<Entry> Entry::members() const
{
    const std::string root = "/vsizip/{" + name_ + "}/";
    const CPLStringList names(VSIReadDirRecursive(root.c_str()));
    std::vector<Entry> entries;
    for (int i = 0; i < names.size(); ++i) {
        const std::string own = names[i];
        if (own.starts_with("__MACOSX") || own.ends_with('/') || own.ends_with(".ovr"))
            continue;
        Entry& member = entries.emplace_back(*this);
        member.name_ = root + own;
        member.label_ = own;
        member.zipped_ = true;
    }
    return entries;
}

Error Entry::error(std::string_view cause) const
{
    return fileError(given_, label_.empty() ? std::string(cause) : label_ + ' ' + std::string(cause));
}

bool readAt(const GdalStream& stream, std::int64_t offset, std::span<char> bytes)
{
    return VSIFSeekL(stream.get(), offset, SEEK_SET) == 0 &&
           VSIFReadL(bytes.data(), 1, bytes.size(), stream.get()) == bytes.size();
}

} // namespace ridgeline
