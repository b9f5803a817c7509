#pragma once

#include "core/grid/progress.h"

#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

// Deflate streams that are made of independent blocks, so that every core can compress one.
namespace ridgeline {

enum class DeflateSearch {
    Runs,   ///< repeats of one byte only, which suits filtered pixels
    Matches ///< the quickest search for earlier text; heights gain little from more effort
};

/// One block of a raw deflate stream. It ends on a whole byte and refers to nothing before it.
[[nodiscard]] std::vector<std::uint8_t> deflateBlock(std::span<const std::uint8_t> plain, DeflateSearch search,
                                                     bool endsStream);

/// A whole raw deflate stream, which is its blocks one after another.
struct DeflatedFile {
    struct Block {
        std::vector<std::uint8_t> bytes;
        std::size_t plainBytes = 0;
        std::uint32_t crc = 0; ///< the CRC-32 of the plain bytes
    };
    std::vector<std::shared_ptr<const Block>> blocks;

    /// What the blocks add up to, without their bytes being joined.
    [[nodiscard]] std::size_t bytes() const;
    [[nodiscard]] std::size_t plainBytes() const;
    [[nodiscard]] std::uint32_t crc() const;
};

/// Compresses sets of files, and keeps the blocks of the last set so that the next compresses only those that differ.
/// The result does not depend on what was kept. Several threads may use one at once.
class Deflater {
public:
    static constexpr std::size_t blockBytes = 1U << 18U;

    /// @throws Cancelled
    [[nodiscard]] std::vector<DeflatedFile> compress(const std::vector<std::span<const std::uint8_t>>& files,
                                                     const Progress& progress = {});

private:
    using Blocks = std::map<std::uint64_t, std::shared_ptr<const DeflatedFile::Block>>; ///< by fingerprint

    std::mutex mutex_;
    Blocks kept_;
};

} // namespace ridgeline
