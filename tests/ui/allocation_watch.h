#pragma once

#include <cstddef>
#include <limits>

namespace ridgeline::ui {

/// While it lives, it counts the bytes that this thread asks of `new`, and refuses any block that is too large.
class AllocationWatch {
public:
    explicit AllocationWatch(std::size_t largestAllowed = std::numeric_limits<std::size_t>::max());
    AllocationWatch(const AllocationWatch&) = delete;
    AllocationWatch& operator=(const AllocationWatch&) = delete;
    ~AllocationWatch();

    std::size_t largest;
    std::size_t bytes = 0;
};

} // namespace ridgeline::ui
