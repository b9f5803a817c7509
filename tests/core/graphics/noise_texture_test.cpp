#include "core/graphics/noise_texture.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(NoiseTexture, IsCentredAndItsChannelsAreUnrelated)
{
    const Grid<NoiseTexel> grain = makeNoiseTexture(256);
    double mean = 0;
    double variance = 0;
    double covariance = 0;
    for (const NoiseTexel texel : grain) {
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
