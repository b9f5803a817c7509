#include "tests/ui/allocation_watch.h"

#include <cstdlib>
#include <new>

namespace ridgeline::ui {
namespace {

thread_local AllocationWatch* activeWatch = nullptr;

} // namespace

AllocationWatch::AllocationWatch(std::size_t largestAllowed) : largest(largestAllowed)
{
    activeWatch = this;
}

AllocationWatch::~AllocationWatch()
{
    activeWatch = nullptr;
}

} // namespace ridgeline::ui

// With these in place, the thread sanitizer would take the allocations of Qt's own thread pool for ours, though it
// cannot see Qt's locks.
#ifndef __SANITIZE_THREAD__

void* operator new(std::size_t bytes, const std::nothrow_t& /*tag*/) noexcept
{
    if (ridgeline::ui::AllocationWatch* watch = ridgeline::ui::activeWatch) {
        if (bytes > watch->largest)
            return nullptr;
        watch->bytes += bytes;
    }
    return std::malloc(bytes > 0 ? bytes : 1);
}

void* operator new(std::size_t bytes)
{
    void* block = operator new(bytes, std::nothrow);
    return block != nullptr ? block : throw std::bad_alloc();
}

void operator delete(void* block) noexcept
{
    std::free(block);
}

void operator delete(void* block, std::size_t /*bytes*/) noexcept
{
    std::free(block);
}

#endif
