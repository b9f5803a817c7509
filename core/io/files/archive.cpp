#include "core/io/files/archive.h"

#include "core/io/files/paths.h"

#include <zip.h>

#include <algorithm>
#include <ctime>

namespace ridgeline {
namespace {

std::string describeOpenFailure(int code)
{
    if (code == ZIP_ER_NOENT)
        return phrase("no such file");
    if (code == ZIP_ER_NOZIP)
        return phrase("is not a zip file, or has been cut short");
    zip_error_t error;
    zip_error_init_with_code(&error, code);
    std::string text = zip_error_strerror(&error);
    zip_error_fini(&error);
    return phrase("cannot be opened: %1", text);
}

bool leadsOutside(std::string name)
{
    std::replace(name.begin(), name.end(), '\\', '/');
    const std::filesystem::path path = pathFromUtf8(name);
    return name.starts_with('/') || name.find(':') != std::string::npos ||
           std::find(path.begin(), path.end(), "..") != path.end();
}

/// The timestamp of every entry. Zip files store local time, so a fixed local date gives the same bytes in any time
/// zone.
std::time_t fixedDate()
{
    std::tm noon{};
    noon.tm_year = 100;
    noon.tm_mday = 1;
    noon.tm_hour = 12;
    noon.tm_isdst = -1;
    return std::mktime(&noon);
}

int stopIfCancelled(zip_t* /*archive*/, void* progress)
{
    try {
        static_cast<const Progress*>(progress)->checkCancelled();
        return 0;
    } catch (const Cancelled&) {
        return 1;
    }
}

/// Gives libzip a file that is compressed already, which it then copies as it is.
class DeflatedSource {
public:
    explicit DeflatedSource(DeflatedFile file) : file_(std::move(file)) {}

    static zip_int64_t answer(void* source, void* data, zip_uint64_t length, zip_source_cmd_t command)
    {
        auto& self = *static_cast<DeflatedSource*>(source);
        switch (command) {
        case ZIP_SOURCE_OPEN:
        case ZIP_SOURCE_CLOSE:
        case ZIP_SOURCE_FREE:
            self.block_ = self.offset_ = 0;
            return 0;
        case ZIP_SOURCE_READ:
            return self.read({static_cast<std::uint8_t*>(data), length});
        case ZIP_SOURCE_STAT:
            self.describe(*static_cast<zip_stat_t*>(data));
            return sizeof(zip_stat_t);
        case ZIP_SOURCE_SUPPORTS:
            return ZIP_SOURCE_SUPPORTS_READABLE;
        default:
            return -1;
        }
    }

private:
    zip_int64_t read(std::span<std::uint8_t> out)
    {
        if (block_ == file_.blocks.size())
            return 0;
        const std::span rest = std::span(file_.blocks[block_]->bytes).subspan(offset_);
        const std::size_t count = std::min(out.size(), rest.size());
        std::copy_n(rest.begin(), count, out.begin());
        offset_ = count < rest.size() ? offset_ + count : 0;
        block_ += count < rest.size() ? 0 : 1;
        return static_cast<zip_int64_t>(count);
    }

    void describe(zip_stat_t& facts) const
    {
        zip_stat_init(&facts);
        facts.valid = ZIP_STAT_SIZE | ZIP_STAT_COMP_SIZE | ZIP_STAT_COMP_METHOD | ZIP_STAT_CRC;
        facts.size = file_.plainBytes();
        facts.comp_size = file_.bytes();
        facts.comp_method = ZIP_CM_DEFLATE;
        facts.crc = file_.crc();
    }

    DeflatedFile file_;
    std::size_t block_ = 0;
    std::size_t offset_ = 0; ///< within that block
};

} // namespace

std::vector<std::uint8_t> encodeArchive(const std::vector<ArchiveEntry>& entries, Deflater& deflater,
                                        const Progress& progress)
{
    std::vector<std::span<const std::uint8_t>> files(entries.size());
    std::ranges::transform(entries, files.begin(), [](const ArchiveEntry& entry) {
        return std::span(entry.bytes).first(entry.isCompressed ? 0 : entry.bytes.size());
    });
    const std::vector<DeflatedFile> deflated = deflater.compress(files, progress);
    std::vector<DeflatedSource> sources(deflated.begin(), deflated.end());

    // The archive is built in memory, so any failure means that memory has run out.
    const auto require = [&](bool succeeded) {
        progress.checkCancelled();
        if (!succeeded)
            throw std::bad_alloc();
    };
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> memory(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    require(memory != nullptr);
    std::unique_ptr<zip_t, void (*)(zip_t*)> archive(zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr),
                                                     zip_discard);
    if (archive)
        zip_source_keep(memory.get()); // the archive has taken the first reference
    require(archive != nullptr);
    for (std::size_t number = 0; number < entries.size(); ++number) {
        const ArchiveEntry& entry = entries[number];
        zip_source_t* source = entry.isCompressed
                                   ? zip_source_buffer(archive.get(), entry.bytes.data(), entry.bytes.size(), 0)
                                   : zip_source_function(archive.get(), DeflatedSource::answer, &sources[number]);
        const zip_int64_t index = zip_file_add(archive.get(), entry.name.c_str(), source, ZIP_FL_ENC_UTF_8);
        require(index >= 0);
        if (entry.isCompressed)
            zip_set_file_compression(archive.get(), index, ZIP_CM_STORE, 0);
        zip_file_set_mtime(archive.get(), index, fixedDate(), 0);
    }
    zip_register_cancel_callback_with_state(archive.get(), stopIfCancelled, nullptr, const_cast<Progress*>(&progress));
    zip_t* closing = archive.release();
    if (zip_close(closing) != 0)
        archive.reset(closing);
    require(!archive);

    zip_stat_t facts;
    require(zip_source_stat(memory.get(), &facts) == 0 && zip_source_open(memory.get()) == 0);
    std::vector<std::uint8_t> bytes(facts.size);
    require(zip_source_read(memory.get(), bytes.data(), bytes.size()) == std::ssize(bytes));
    return bytes;
}

Archive::Archive(const std::filesystem::path& file) : zip_(nullptr, zip_discard)
{
    if (std::error_code ignored;
        std::filesystem::exists(file, ignored) && !std::filesystem::is_regular_file(file, ignored))
        throw Error(phrase("is not an ordinary file"));
    int code = 0;
    zip_.reset(zip_open(toUtf8(file).c_str(), ZIP_RDONLY, &code));
    if (!zip_)
        throw Error(describeOpenFailure(code));
    for (zip_int64_t index = 0; index < zip_get_num_entries(zip_.get(), 0); ++index)
        if (const char* name = zip_get_name(zip_.get(), index, 0); name == nullptr || leadsOutside(name))
            throw Error(phrase("has an entry whose path leads outside the archive"));
}

std::vector<std::uint8_t> Archive::read(const std::string& name, std::size_t mostBytes) const
{
    zip_stat_t facts;
    if (zip_stat(zip_.get(), name.c_str(), 0, &facts) != 0)
        throw Error(phrase("is missing"));
    if (facts.size > mostBytes)
        throw Error(phrase("claims %1 bytes, where %2 is the most", facts.size, mostBytes));
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> entry(zip_fopen(zip_.get(), name.c_str(), 0), zip_fclose);
    std::vector<std::uint8_t> bytes(facts.size);
    std::uint8_t beyond = 0; // the checksum is only tested on reaching the end
    if (!entry || zip_fread(entry.get(), bytes.data(), bytes.size()) != std::ssize(bytes) ||
        zip_fread(entry.get(), &beyond, 1) != 0)
        throw Error(phrase("cannot be unpacked"));
    return bytes;
}

} // namespace ridgeline
