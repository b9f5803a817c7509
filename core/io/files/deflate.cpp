#include "core/io/files/deflate.h"

#include "core/grid/fingerprint.h"
#include "core/grid/parallel.h"

#include <zlib.h>

#include <algorithm>

namespace ridgeline {

std::vector<std::uint8_t> deflateBlock(std::span<const std::uint8_t> plain, DeflateSearch search, bool endsStream)
{
    z_stream stream{};
    const int strategy = search == DeflateSearch::Runs ? Z_RLE : Z_DEFAULT_STRATEGY;
    if (deflateInit2(&stream, 1, Z_DEFLATED, -MAX_WBITS, 8, strategy) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_streamp)> closer(&stream, deflateEnd);
    constexpr int flushBytes = 16;
    std::vector<std::uint8_t> packed(deflateBound(&stream, plain.size()) + flushBytes);
    stream.next_in = const_cast<std::uint8_t*>(plain.data());
    stream.avail_in = plain.size();
    stream.next_out = packed.data();
    stream.avail_out = packed.size();
    deflate(&stream, endsStream ? Z_FINISH : Z_SYNC_FLUSH);
    return {packed.data(), stream.next_out};
}

std::size_t DeflatedFile::bytes() const
{
    std::size_t sum = 0;
    for (const auto& block : blocks)
        sum += block->bytes.size();
    return sum;
}

std::size_t DeflatedFile::plainBytes() const
{
    std::size_t sum = 0;
    for (const auto& block : blocks)
        sum += block->plainBytes;
    return sum;
}

std::uint32_t DeflatedFile::crc() const
{
    uLong whole = 0;
    for (const auto& block : blocks)
        whole = crc32_combine(whole, block->crc, static_cast<z_off_t>(block->plainBytes));
    return whole;
}

std::vector<DeflatedFile> Deflater::compress(const std::vector<std::span<const std::uint8_t>>& files,
                                             const Progress& progress)
{
    struct Task {
        std::size_t file = 0;
        std::span<const std::uint8_t> plain;
        bool endsStream = false;
        std::uint64_t fingerprint = 0;
        std::shared_ptr<const DeflatedFile::Block> block;
    };
    std::vector<Task> tasks;
    for (std::size_t file = 0; file < files.size(); ++file) {
        std::span<const std::uint8_t> rest = files[file];
        for (; rest.size() > blockBytes; rest = rest.subspan(blockBytes))
            tasks.push_back({file, rest.first(blockBytes)});
        tasks.push_back({file, rest, true});
    }

    std::unique_lock lock(mutex_);
    const Blocks earlier = kept_;
    lock.unlock();
    parallelFor(static_cast<int>(tasks.size()), progress, [&](int index) {
        Task& task = tasks[index];
        const std::string_view text(reinterpret_cast<const char*>(task.plain.data()), task.plain.size());
        task.fingerprint = Fingerprint().add(text, task.endsStream).value();
        if (const auto found = earlier.find(task.fingerprint); found != earlier.end())
            task.block = found->second;
        else
            task.block = std::make_shared<const DeflatedFile::Block>(DeflatedFile::Block{
                deflateBlock(task.plain, DeflateSearch::Matches, task.endsStream), task.plain.size(),
                static_cast<std::uint32_t>(crc32(0, task.plain.data(), task.plain.size()))});
    });

    std::vector<DeflatedFile> deflated(files.size());
    lock.lock();
    kept_.clear();
    for (const Task& task : tasks) {
        deflated[task.file].blocks.push_back(task.block);
        kept_.emplace(task.fingerprint, task.block);
    }
    return deflated;
}

} // namespace ridgeline
