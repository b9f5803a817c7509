#include "core/io/files/replace_file.h"

#include "core/grid/system.h"
#include "core/io/files/paths.h"

#include <cerrno>
#include <fstream>
#include <random>

namespace ridgeline {

namespace fs = std::filesystem;

/// A hidden file in the folder of its destination, which is removed unless it is committed.
class FileBatch::Draft {
public:
    explicit Draft(const fs::path& file) : file_(file)
    {
        std::error_code error;
        // Renaming onto a link would cut the link, so aim at what it points to.
        destination_ = fs::weakly_canonical(fs::absolute(file, error), error);
        if (error)
            fail(error);
        const fs::file_status status = fs::status(destination_, error);
        if (fs::exists(status) && !fs::is_regular_file(status))
            throw fileError(file, fs::is_directory(status) ? phrase("is a folder, not a file")
                                                           : phrase("is not an ordinary file"));
        if (!fs::is_directory(destination_.parent_path(), error))
            throw fileError(file, phrase("cannot be written: its folder does not exist"));

        std::random_device random;
        path_ = destination_.parent_path() / (".ridgeline-" + std::to_string(random()) + std::to_string(random()));
        stream_.open(path_, std::ios::binary);
        checkStream();
        if (fs::exists(status))
            fs::permissions(path_, status.permissions(), error);
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft()
    {
        stream_.close();
        std::error_code ignored;
        fs::remove(path_, ignored);
    }

    void write(std::span<const std::uint8_t> bytes)
    {
        stream_.write(reinterpret_cast<const char*>(bytes.data()), static_cast<std::streamsize>(bytes.size()));
        checkStream();
        stream_.close();
        checkStream();
        // Synced before it is renamed, since a power cut could otherwise leave an empty file in place of a whole one.
        if (const std::unique_ptr<std::FILE, int (*)(std::FILE*)> closed(std::fopen(path_.string().c_str(), "r+b"),
                                                                         std::fclose);
            closed)
            syncToDisk(*closed);
    }

    void commit()
    {
        std::error_code error;
        fs::rename(path_, destination_, error);
        if (error)
            fail(error);
    }

private:
    [[noreturn]] void fail(std::error_code error) const
    {
        throw fileError(file_, phrase("cannot be written: %1", error.message()));
    }
    void checkStream() const
    {
        if (!stream_)
            fail({errno, std::generic_category()});
    }

    fs::path file_; ///< as the user gave it
    fs::path destination_;
    fs::path path_;
    std::ofstream stream_;
};

FileBatch::FileBatch() = default;
FileBatch::~FileBatch() = default;

void FileBatch::add(const fs::path& file, std::span<const std::uint8_t> bytes)
{
    drafts_.emplace_back(std::make_unique<Draft>(file))->write(bytes);
}

void FileBatch::commit()
{
    for (const std::unique_ptr<Draft>& draft : drafts_)
        draft->commit();
    drafts_.clear();
}

void checkWritable(const fs::path& file)
{
    const FileBatch::Draft trial(file);
}

void replaceFile(const fs::path& file, std::span<const std::uint8_t> bytes)
{
    FileBatch batch;
    batch.add(file, bytes);
    batch.commit();
}

} // namespace ridgeline
