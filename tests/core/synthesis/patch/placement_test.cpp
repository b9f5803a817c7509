#include "core/grid/parallel.h"
#include "core/numerics/poisson.h"
#include "core/synthesis/patch/align.h"
#include "core/synthesis/patch/choice.h"
#include "core/synthesis/patch/feature_match.h"
#include "core/synthesis/patch/search.h"
#include "tests/support/drawing.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline::patch {
namespace {

constexpr float radius = 24;

/// A guide that is a known piece of the example, so that the right patch is known too.
class Placement : public ::testing::Test {
protected:
    [[nodiscard]] Canvas canvasFrom(const Frame& frame) const
    {
        const auto height = [&](int x, int y) {
            return 500 + sampleLanczos(exemplar.terrain.heights, frame((cellCentre(x, y) - site.centre()) / radius));
        };
        return {tabulate({81, 81}, height), radius};
    }

    [[nodiscard]] Target targetOn(const Canvas& canvas, const Frame& frame) const
    {
        return readTarget(canvas, site, source,
                          source.logRoughnesses.rank(source.statisticsAt(frame.centre).logRoughness));
    }

    const Exemplar exemplar = analyseExemplar(testing::simulatedHills({220, 180}, 5));
    const Source source = prepareSource(exemplar, 48);
    const Knots knots{{}};
    Reuse reuse{source, {400, 400}};
    Site site{40, 40};
};

TEST_F(Placement, SearchAndAlignmentFindATurnedOrMirroredPiece)
{
    for (int trial = 0; trial < 8; ++trial) {
        const Random random(trial);
        const Frame truth{{70 + 80 * random.at(0).uniform(), 70 + 40 * random.at(1).uniform()},
                          directionAt(0.8F * static_cast<float>(trial)) * radius,
                          trial % 2 == 1};
        const Canvas canvas = canvasFrom(truth);
        Target target = targetOn(canvas, truth);
        target.statistics.level -= 500;
        target.forms = mapCells([](float height) { return height - 500; }, target.forms);

        const Choice choice = choosePatch(source, canvas, site, target, reuse, random);
        EXPECT_EQ(choice.frame.mirrored, truth.mirrored) << "trial " << trial;
        for (const Vec2 offset : {Vec2{0, 0}, Vec2{0.7F, 0}, Vec2{0, -0.7F}})
            EXPECT_LT(length(sampleMap(choice.patch.map, offset) - truth(offset)), 2) << "trial " << trial;
    }
}

TEST_F(Placement, FitFindsTheLiftAndRefusesGroundPastTheEdge)
{
    const Frame truth{{110, 90}, directionAt(1) * radius};
    const Target target = targetOn(canvasFrom(truth), truth);
    const Fit fit = measureFit(source, target, {truth, knots});
    EXPECT_NEAR(fit.lift, 500, 0.5F);
    EXPECT_LT(fit.misfit, 0.001F);
    EXPECT_TRUE(std::isinf(measureFit(source, target, {{{20, 90}, {radius, 0}}, knots}).misfit));
}

TEST_F(Placement, GroundUsedNearbyCostsMoreThanGroundUsedFarAway)
{
    const Frame used{{110, 90}, {radius, 0}};
    reuse.record({40, 40}, used);
    const Reuse::Nearby next = reuse.around({68, 40});
    EXPECT_GT(next.costOf(used.centre), 10 * reuse.around({390, 390}).costOf(used.centre));
    ASSERT_EQ(next.continuations.size(), 1U);
    EXPECT_LT(length(next.continuations[0].centre - Vec2{138, 90}), 1e-3F);
    EXPECT_EQ(next.costOf({138, 90}), 0);
}

TEST_F(Placement, MatchedFeaturesRunThroughTheStrokesExits)
{
    const Frame somewhere{{110, 90}, {radius, 0}};
    const Target target = targetOn(canvasFrom(somewhere), somewhere);
    for (const FeatureKind kind : {FeatureKind::Ridge, FeatureKind::Valley})
        for (const std::vector<float>& angles : {std::vector{0.5F}, {-2.0F, 1.0F}, {-2.5F, -0.3F, 1.7F}}) {
            site = {40, 40, kind};
            for (const float angle : angles)
                site.exits.push_back(directionAt(angle) * exitRadius);
            const Knots pinned(site.exits);
            const std::vector<Warp> warps = matchFeatures(source, site, pinned, target, reuse.around(site.centre()), 5);
            ASSERT_FALSE(warps.empty()) << "degree " << angles.size();
            for (const Vec2 exit : site.exits) {
                float nearest = 1e9F;
                for (const FeaturePoint& point : exemplar.features(kind))
                    nearest = std::min(nearest, length(point.position - sampleMap(warps[0].map(), exit)));
                EXPECT_LT(nearest, 1.2F);
            }
        }
}

TEST_F(Placement, AStepBetweenTwoPatchesNeverReachesTheGradients)
{
    Canvas canvas(Grid<float>({120, 81}), radius);
    const Grid<float>& example = exemplar.terrain.heights;
    for (const int x : {40, 68}) {
        site.x = x;
        const Patch patch{&example, Warp({cellCentre(x + 50, 90), {radius, 0}}, knots).map(),
                          3.0F * static_cast<float>(x)};
        layPatch(canvas, site, patch, findSeam(readOverlap(canvas, site), patch));
    }
    for (int x = 20; x <= 88; ++x)
        EXPECT_LT(length(canvas.steps(x, 40) - stepsAt(example, x + 50, 90)), 0.01F) << "column " << x;
}

TEST(Warp, TurningAndMirroringAreFreeButStretchingIsNot)
{
    const Knots knots({{exitRadius, 0}, {-exitRadius, 0}}); // a straight path: its own three knots are collinear
    const Frame truth{{50, 60}, directionAt(2) * radius, true};
    const std::vector<Vec2> rigid{truth({0, 0}), truth({exitRadius, 0}), truth({-exitRadius, 0})};
    const Warp warp = fitWarp(knots, rigid, radius, true);
    EXPECT_NEAR(deformationOf(warp), 0, 1e-6F);
    EXPECT_LT(length(sampleMap(warp.map(), {0.3F, 0.6F}) - truth({0.3F, 0.6F})), 1e-3F);

    Warp swollen(truth, knots);
    for (std::size_t knot = 0; knot < knots.offsets.size(); ++knot)
        swollen.shifts[knot] = truth.along(knots.offsets[knot]) * 0.2F;
    EXPECT_NEAR(deformationOf(swollen), 0.04F, 1e-4F);
}

TEST(Schedule, CoversEveryCellWithWavesOfPatchesThatDoNotTouch)
{
    for (const Size size : {Size{64, 64}, Size{301, 77}, Size{65, 400}})
        for (const float reach : {8.0F, 21.0F, 96.0F}) {
            const Sketch sketch = testing::drawSketch({100, 100}, {{{0, 10}, {99, 80}}}, {{{50, 99}, {10, 50}}}, 5);
            std::vector<testing::Line> centres;
            for (const Wave& wave : schedulePatches(interpretSketch(sketch, size, Random(1)), reach, Random(2)))
                for (std::size_t a = 0; a < wave.size(); ++a) {
                    centres.push_back({wave[a].centre(), wave[a].centre()});
                    for (std::size_t b = 0; b < a; ++b)
                        ASSERT_GT(length(wave[a].centre() - wave[b].centre()), 2 * reach + 4);
                }
            for (int y = 0; y < size.height; ++y)
                for (int x = 0; x < size.width; ++x)
                    ASSERT_LT(testing::distanceTo(centres, cellCentre(x, y)), 0.85F * reach) << x << ", " << y;
        }
}

TEST(Schedule, StartsAtTheBranchPointAndFillsTheGroundLast)
{
    const Sketch sketch =
        testing::drawSketch({400, 400}, {{{200, 380}, {200, 200}, {50, 50}}, {{200, 200}, {350, 50}}}, {});
    const std::vector<Wave> waves =
        schedulePatches(interpretSketch(sketch, sketch.size(), Random(1)), radius, Random(2));
    ASSERT_EQ(waves[0].size(), 1U);
    EXPECT_EQ(waves[0][0].exits.size(), 3U);
    EXPECT_LT(length(waves[0][0].centre() - Vec2{200, 200}), 12);
    EXPECT_TRUE(
        std::is_partitioned(waves.begin(), waves.end(), [](const Wave& wave) { return wave[0].feature.has_value(); }));
}

} // namespace
} // namespace ridgeline::patch
