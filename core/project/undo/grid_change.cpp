#include "core/project/undo/grid_change.h"

#include <limits>

namespace ridgeline {

void GridChange::addRow(std::span<const std::byte> before, std::span<const std::byte> after, std::size_t offset)
{
    for (std::size_t index = 0; index < before.size(); ++index) {
        const std::byte bits = before[index] ^ after[index];
        if (bits == std::byte{0})
            continue;
        const auto position = static_cast<std::uint32_t>(offset + index);
        Run* last = runs_.empty() ? nullptr : &runs_.back();
        if (last != nullptr && last->bits == bits && last->first + last->count == position &&
            last->count < std::numeric_limits<std::uint16_t>::max())
            ++last->count;
        else
            runs_.push_back({position, 1, bits});
    }
}

void GridChange::toggleBytes(std::span<std::byte> bytes) const
{
    for (const Run run : runs_)
        for (std::byte& byte : bytes.subspan(run.first, run.count))
            byte ^= run.bits;
}

} // namespace ridgeline
