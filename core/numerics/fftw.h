#pragma once

#include <cstddef>
#include <functional>
#include <memory>

struct fftwf_plan_s;

namespace ridgeline::fftw {

struct Release {
    void operator()(float* memory) const;
    void operator()(fftwf_plan_s* plan) const;
};

/// Memory aligned for FFTW's vector code. Any such buffer may stand in for the one that a plan was made with.
using Buffer = std::unique_ptr<float[], Release>;
using Plan = std::unique_ptr<fftwf_plan_s, Release>;

/// Allocates an uninitialised buffer.
[[nodiscard]] Buffer allocate(std::size_t floats);

/// Calls `planner` with the flags to use, under a lock, because FFTW's planner is not thread-safe.
[[nodiscard]] Plan makePlan(const std::function<fftwf_plan_s*(unsigned flags)>& planner);

} // namespace ridgeline::fftw
