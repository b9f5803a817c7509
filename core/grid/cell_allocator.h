#pragma once

#include "core/grid/system.h"

#include <memory>
#include <type_traits>

namespace ridgeline {

/// Allocates the cells of a grid. Trivially copyable cells with no initial value are left uninitialised, so that the
/// threads that fill them are the first to touch their pages.
template <class T>
struct CellAllocator {
    using value_type = T;

    CellAllocator() = default;
    template <class Other>
    CellAllocator(const CellAllocator<Other>& /*other*/)
    {
    }

    [[nodiscard]] T* allocate(std::size_t count)
    {
        constexpr std::size_t largeBlock = 1U << 18U; // bytes
        T* cells = std::allocator<T>().allocate(count);
        if (count >= largeBlock / sizeof(T))
            preferLargePages(cells, count * sizeof(T));
        return cells;
    }
    void deallocate(T* cells, std::size_t count) { std::allocator<T>().deallocate(cells, count); }

    void construct(T* cell)
    {
        if constexpr (!std::is_trivially_copyable_v<T>)
            std::construct_at(cell);
    }

    friend bool operator==(CellAllocator, CellAllocator) { return true; }
};

} // namespace ridgeline
