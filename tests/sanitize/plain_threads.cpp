// Takes the place of core/grid/threads.cpp under the thread sanitizer, which cannot see how Debian's oneTBB hands out
// its tasks and would report every one. The bodies of the loops, which are what is under test, still run side by side.
#include "core/grid/parallel.h"

#include <atomic>
#include <future>
#include <utility>

namespace ridgeline {
namespace {

thread_local bool alone = false;

} // namespace

void parallelFor(int count, const std::function<void(int)>& body)
{
    std::atomic<int> next = 0;
    const auto work = [&] {
        // Relaxed, so that taking an index orders nothing and hides no race.
        for (int index = 0; (index = next.fetch_add(1, std::memory_order_relaxed)) < count;)
            body(index);
    };
    std::future<void> helper = std::async(alone || count < 2 ? std::launch::deferred : std::launch::async, work);
    work();
    helper.get();
}

void withThreads(int threads, const std::function<void()>& job)
{
    const bool before = std::exchange(alone, threads == 1);
    job();
    alone = before;
}

} // namespace ridgeline
