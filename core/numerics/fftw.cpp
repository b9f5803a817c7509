#include "core/numerics/fftw.h"

#include <fftw3.h>

#include <mutex>
#include <new>

namespace ridgeline::fftw {
namespace {

std::mutex plannerMutex;

} // namespace

void Release::operator()(float* memory) const
{
    fftwf_free(memory);
}

void Release::operator()(fftwf_plan_s* plan) const
{
    const std::scoped_lock lock(plannerMutex);
    fftwf_destroy_plan(plan);
}

Buffer allocate(std::size_t floats)
{
    Buffer buffer(fftwf_alloc_real(floats));
    if (!buffer)
        throw std::bad_alloc();
    return buffer;
}

Plan makePlan(const std::function<fftwf_plan_s*(unsigned flags)>& planner)
{
    const std::scoped_lock lock(plannerMutex);
    // FFTW_MEASURE would choose a plan by timing, so the rounding of results would depend on the machine's load.
    return Plan(planner(FFTW_ESTIMATE));
}

} // namespace ridgeline::fftw
