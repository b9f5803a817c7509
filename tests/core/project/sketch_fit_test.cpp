#include "core/project/painting/sketch_fit.h"

#include "core/synthesis/layout_options.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(SketchFit, ABlankSketchHasTheTerrainsShapeAndEnoughCells)
{
    EXPECT_EQ(blankSketchFor({128, 64}).size(), (Size{1024, 512}));
    EXPECT_EQ(blankSketchFor({1500, 2049}).size(), (Size{1500, 2049}));
}

TEST(SketchFit, TheTerrainKeepsItsLengthAndStaysWithinTheLimits)
{
    EXPECT_EQ(terrainSizeFor({300, 600}, {1000, 80}), (Size{500, 1000}));
    EXPECT_EQ(terrainSizeFor({5000, 1}, {256, 256}), (Size{256, smallestSide}));
}

TEST(SketchFit, OnlyAnOversizedSketchIsShrunk)
{
    const Sketch small({10, 7}, 5);
    EXPECT_EQ(withinLargestSide(small), small);
    EXPECT_EQ(withinLargestSide(Sketch({2 * largestSide, 8}, -fullStroke)), Sketch({largestSide, 4}, -fullStroke));
}

} // namespace
} // namespace ridgeline
