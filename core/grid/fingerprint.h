#pragma once

#include "core/grid/grid.h"

#include <string_view>

namespace ridgeline {

/// A 64-bit hash of some inputs, by xxHash (XXH3). Every build on a little-endian processor gives the same value, so it
/// may be saved and compared later. It is not cryptographic.
class Fingerprint {
public:
    template <class... Parts>
    Fingerprint& add(const Parts&... parts)
    {
        (take(parts), ...);
        return *this;
    }

    [[nodiscard]] std::uint64_t value() const { return state_; }

private:
    void take(std::string_view bytes);
    void take(Size size) { add(size.width, size.height); }

    template <class Number>
    void take(Number number) requires std::is_arithmetic_v<Number> || std::is_enum_v<Number>
    {
        take({reinterpret_cast<const char*>(&number), sizeof number});
    }

    /// The grid's cells must have no padding, whose bytes could be anything.
    template <class T>
    void take(const Grid<T>& grid)
    {
        take(grid.size());
        take({reinterpret_cast<const char*>(grid.data()), grid.count() * sizeof(T)});
    }

    std::uint64_t state_ = 0;
};

} // namespace ridgeline
