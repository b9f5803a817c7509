#include "core/io/files/archive.h"

#include "core/grid/parallel.h"
#include "core/grid/random.h"
#include "core/io/files/replace_file.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

std::vector<std::uint8_t> randomBytes(std::size_t count, int values)
{
    Random random(count);
    std::vector<std::uint8_t> bytes(count);
    std::ranges::generate(bytes, [&] { return static_cast<std::uint8_t>(random.below(values)); });
    return bytes;
}

TEST(Archive, EntriesOfAnyLengthComeBackAndTheBytesDoNotDependOnEarlierArchives)
{
    constexpr std::size_t block = Deflater::blockBytes;
    std::vector<ArchiveEntry> entries;
    for (const std::size_t count : {std::size_t{0}, std::size_t{1}, block - 1, block, block + 1, 2 * block})
        for (const int values : {1, 5, 200, 256})
            entries.push_back({std::to_string(entries.size()), randomBytes(count, values), values == 200});
    const testing::ScratchFolder folder;
    Deflater used;
    for (int round = 0; round < 3; ++round) {
        const std::vector<std::uint8_t> bytes = encodeArchive(entries, used);
        Deflater fresh;
        withThreads(1, [&] { EXPECT_TRUE(bytes == encodeArchive(entries, fresh)); });
        replaceFile(folder / "a.zip", bytes);
        const Archive archive(folder / "a.zip");
        for (ArchiveEntry& entry : entries) {
            EXPECT_TRUE(archive.read(entry.name, 3 * block) == entry.bytes) << entry.name << ", round " << round;
            entry.bytes.push_back(0);
        }
    }
}

TEST(Deflater, CompressesOnlyTheBlocksThatChangedAndKeepsOnlyTheLast)
{
    std::vector<std::uint8_t> bytes = randomBytes(3 * Deflater::blockBytes, 9);
    Deflater deflater;
    DeflatedFile before = deflater.compress({bytes}).front();
    ++bytes[Deflater::blockBytes + 7];
    const DeflatedFile after = deflater.compress({bytes}).front();
    ASSERT_EQ(after.blocks.size(), 3);
    EXPECT_EQ(after.blocks[0], before.blocks[0]);
    EXPECT_NE(after.blocks[1], before.blocks[1]);
    EXPECT_EQ(after.blocks[2], before.blocks[2]);

    const std::weak_ptr replaced = before.blocks[1];
    before = {};
    EXPECT_TRUE(replaced.expired());
}

} // namespace
} // namespace ridgeline
