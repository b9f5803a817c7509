#include "core/earthworks/sculpt.h"
#include "core/earthworks/works.h"
#include "core/graphics/reshade.h"
#include "core/grid/resample.h"
#include "core/io/files/text.h"
#include "core/scenery/ground_patch.h"
#include "tests/benchmarks/baseline.h"
#include "tests/support/terrains.h"

namespace ridgeline::testing {
namespace {

/// Simulated hills of 4 km, on 4096 cells a side.
HeightField level4096Terrain()
{
    return {resample(simulatedHills({256, 256}, 1).heights, {4096, 4096}), 1};
}

/// A dab of the usual size with all that shows it: the map's pixels, and the patches of the 3D view.
void dab4096(benchmark::State& state)
{
    const auto original = std::make_shared<const HeightField>(level4096Terrain());
    const scenery::Land land({original}, 1);
    HeightField terrain;
    const double copying = secondsFor([&] { terrain = *original; });
    const ReliefScale scale = reliefScaleOf(terrain);
    scenery::GroundPatches patches;
    double slowest = 0;
    while (state.KeepRunning()) {
        for (int mode = 0; mode < std::ssize(sculptModeNames); ++mode) {
            std::vector<double> seconds;
            for (int index = 0; index < 15; ++index) {
                const Dab dab{{0.2F + 0.01F * static_cast<float>(index), 0.5F}};
                seconds.push_back(secondsFor([&] {
                    const Rect area =
                        earthworks::applyDab(terrain, {static_cast<SculptMode>(mode), 128, 0.5F, 0.7F, 10, 0, {dab}},
                                             dab, {original->heights, {}});
                    benchmark::DoNotOptimize(shadeWindow({terrain.heights, {}, {}}, scale, area));
                    updatePatches(patches, land, 1, terrain.heights, area);
                }));
            }
            slowest = std::max(slowest, median(seconds));
        }
        state.SetIterationTime(slowest);
    }
    state.SetLabel("slowest brush " + against(1000 * slowest, 16, " ms") + ", " + toText(slowest / copying, 2) +
                   " of copying the terrain");
}

void road4km(benchmark::State& state)
{
    const HeightField original = level4096Terrain();
    const Route route{{{0.12F, 0.15F}, {0.85F, 0.8F}}};
    std::vector<double> seconds;
    Works works;
    while (state.KeepRunning()) {
        HeightField terrain = original;
        state.SetIterationTime(
            seconds.emplace_back(secondsFor([&] { works = buildWorks(terrain, {}, std::span(&route, 1)); })));
    }
    state.SetLabel(toText(lengthOf(works.roads.at(0), groundSizeOf(original)), 4) + " m routed and built in " +
                   against(median(seconds), 1, " s") + ", ratio to G'MIC " +
                   toText(median(seconds) / Gmic().seconds(), 2));
}

BENCHMARK(dab4096)->UseManualTime()->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK(guarded<road4km>)->Name("road4km")->UseManualTime()->Iterations(3)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace ridgeline::testing
