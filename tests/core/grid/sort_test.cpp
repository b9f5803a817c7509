#include "core/grid/random.h"
#include "core/grid/sort.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(ParallelStableSort, KeepsEqualItemsInOrderAtAnySizeAndThreadCount)
{
    const auto byKey = [](std::pair<int, int> a, std::pair<int, int> b) { return a.first < b.first; };
    for (const int count : {0, 1, 8192, 8193, 70'001})
        for (const int keys : {1, 7, 1'000'000})
            for (const int trend : {0, 1, -1}) {
                Random random(count + keys);
                std::vector<std::pair<int, int>> items(count);
                for (int index = 0; index < count; ++index)
                    items[index] = {random.below(keys) + trend * (index / 3), index};
                // Ordering by key and then by first position is what stability means.
                std::vector expected = items;
                std::ranges::sort(expected);
                withThreads(trend + 1, [&] { parallelStableSort(items, byKey); });
                EXPECT_TRUE(items == expected) << count << " items, " << keys << " keys, trend " << trend;
            }
}

} // namespace
} // namespace ridgeline
