#include "core/grid/parallel.h"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

namespace ridgeline {

void parallelFor(int count, const std::function<void(int)>& body)
{
    tbb::parallel_for(0, count, body);
}

void withThreads(int threads, const std::function<void()>& job)
{
    const int cores = tbb::info::default_concurrency();
    tbb::task_arena(threads > 0 ? std::min(threads, cores) : cores).execute(job);
}

} // namespace ridgeline
