#include "core/graphics/grain.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(Grain, IsCentredAndItsChannelsAreUnrelated)
{
    const Grid<GrainTexel> grain = makeGrain(256);
    double mean = 0;
    double variance = 0;
    double covariance = 0;
    for (const GrainTexel texel : grain) {
        mean += static_cast<double>(texel[0]) / grain.count();
        variance += (texel[0] - 127.5) * (texel[0] - 127.5) / grain.count();
        covariance += (texel[0] - 127.5) * (texel[1] - 127.5) / grain.count();
    }
    EXPECT_NEAR(mean, 127.5, 8);
    EXPECT_GT(variance, 30 * 30);
    EXPECT_LT(std::abs(covariance), 0.1 * variance);
}

} // namespace
} // namespace ridgeline
