#pragma once

#include "core/grid/grid.h"
#include "core/grid/random.h"

#include <bit>
#include <functional>
#include <string_view>

namespace ridgeline {

/// Tells one set of inputs from another. It is no defence against a forger.
class Fingerprint {
public:
    template <class... Parts>
    Fingerprint& add(const Parts&... parts)
    {
        (take(parts), ...);
        return *this;
    }

    [[nodiscard]] std::uint64_t value() const { return std::bit_cast<std::uint64_t>(state_); }

private:
    void take(std::string_view bytes) { state_ = state_.at(std::hash<std::string_view>()(bytes)); }
    void take(Size size) { state_ = state_.at(size.width, size.height); }

    template <class Number>
    void take(Number number) requires std::is_arithmetic_v<Number> || std::is_enum_v<Number>
    {
        take({reinterpret_cast<const char*>(&number), sizeof number});
    }

    /// Its cells must have no padding.
    template <class T>
    void take(const Grid<T>& grid)
    {
        take(grid.size());
        take({reinterpret_cast<const char*>(grid.data()), grid.count() * sizeof(T)});
    }

    Random state_{0};
};

} // namespace ridgeline
