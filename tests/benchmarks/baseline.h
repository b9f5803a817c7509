#pragma once

#include "core/project/project.h"
#include "tests/support/files.h"
#include "tests/support/process.h"

#include <benchmark/benchmark.h>

// What the benchmarks share. Their targets are ratios to a baseline in the same run, because those carry from one
// machine to another as seconds do not.
namespace ridgeline::testing {

/// A real survey if there is one, and otherwise the built-in style.
[[nodiscard]] std::filesystem::path benchmarkStyle();

[[nodiscard]] std::filesystem::path benchmarkSketch();

/// A range and a river in that style, at 1024 by 1024.
[[nodiscard]] Project benchmarkProject();

/// G'MIC's unguided patch synthesis of that style, at 1024 by 1024.
class Gmic {
public:
    Gmic();
    /// Of one more run of the whole process.
    [[nodiscard]] double seconds() const;

private:
    ScratchFolder folder_;
};

/// @throws std::runtime_error if it fails
Outcome runToTheEnd(const std::vector<std::string>& command);

[[nodiscard]] double secondsFor(const std::function<void()>& job);
[[nodiscard]] double median(std::vector<double> values);

/// Such as "0.4 (target 1.5: met)", for a figure that should be no more than its target.
[[nodiscard]] std::string against(double figure, double target, const std::string& unit = "");

/// The same for one that should be no less.
[[nodiscard]] std::string atLeast(double figure, double target);

/// Runs a benchmark, and reports what it throws as its error.
template <void (*Body)(benchmark::State&)>
void guarded(benchmark::State& state)
{
    try {
        Body(state);
    } catch (const std::exception& error) {
        state.SkipWithError(error.what());
    }
}

} // namespace ridgeline::testing
