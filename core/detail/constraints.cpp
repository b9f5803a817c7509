#include "core/detail/constraints.h"

#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/synthesis/controls/shore.h"

namespace ridgeline::detail {
namespace {

constexpr float freeboard = 0.02F;   ///< metres by which land stays above water
constexpr float shoreJitter = 0.14F; ///< the amplitude of the noise on the shore's threshold, a wetness of 0.5

/// The share of water around a point, by a quadratic B-spline. It rounds the shore's stairs and keeps every stream.
float wetnessAt(const Mask& water, int x, int y, Vec2 point)
{
    const auto weights = [](float offset) {
        return std::array{square(0.5F - offset) / 2, 0.75F - square(offset), square(0.5F + offset) / 2};
    };
    const Vec2 offset = point - cellCentre(x, y);
    const std::array across = weights(offset.x);
    const std::array down = weights(offset.y);
    float sum = 0;
    for (int tap = 0; tap < 9; ++tap)
        sum += water.clamped(x + tap % 3 - 1, y + tap / 3 - 1) ? across[tap % 3] * down[tap / 3] : 0;
    return sum;
}

/// A fine cell in or beside water.
struct NearWater {
    float wetness = 0; ///< the share of water around it
    float shore = 0;   ///< the wetness at which the water starts here
    float level = 0;   ///< metres
    /// Whether land here must stay above the water. Where the base has lower ground, the level area is a terrace.
    bool banked = false;

    [[nodiscard]] bool isWet() const { return wetness >= shore; }
};

/// Compresses the heights that come near to the limits, so that a peak or a pit that would pass them keeps some shape.
void keepWithin(Grid<float>& fine, Limits limits)
{
    const float knee = 0.01F * (limits.most - limits.least) + 1e-6F;
    forEachRow(fine.size(), [&](int y) {
        for (float& height : std::span(fine.row(y), fine.width()))
            height = -keptAbove(-keptAbove(height, limits.least, std::min(knee / 10, 0.5F)), -limits.most, knee);
    });
}

} // namespace

ConstraintEnforcer::ConstraintEnforcer(const Grid<float>& base, int factor, const DetailConstraints& constraints,
                                       std::span<const Rect> plains, Random random)
    : base_(base), factor_(factor), constraints_(constraints), water_(constraints.water), random_(random)
{
    if (water_.empty())
        return;
    for (const Rect plain : plains)
        water_.paste(Mask(plain.size()), plain.left, plain.top);
    const float lowest = rangeOf(base).min;
    if (countMarked(maskOf([&](float height, std::uint8_t wet) { return wet && height == lowest; }, base, water_)) > 0)
        sea_ = lowest;
}

void ConstraintEnforcer::apply(Grid<float>& fine, Rect blocks) const
{
    const Rect cells = blocks.times(factor_);
    if (constraints_.heights)
        keepWithin(fine, *constraints_.heights);
    if (sea_)
        keepAboveSea(fine, cells, *sea_);
    if (!constraints_.sight.ceiling.empty())
        keepSightlines(fine, cells);
    // Pins are met before water is levelled, so that water stays level. Each pin's own cell is set again afterwards,
    // since levelling may move a pin on the shore.
    meetPins(fine, cells);
    if (water_.empty())
        return;
    levelWater(fine, blocks);
    for (const Pin& pin : constraints_.pins)
        if (const auto [x, y] = cellOf(pin); isMet(pin) && cells.contains(x, y)) {
            const int coarse = cellAt(pin.place, base_.size());
            fine(x - cells.left, y - cells.top) = water_[coarse] ? base_[coarse] : pin.height;
        }
}

/// Compresses low ground towards sea level asymptotically, so that the floor of a pit keeps some shape. Plains are
/// exempt, and may dip below it.
void ConstraintEnforcer::keepAboveSea(Grid<float>& fine, Rect cells, float sea) const
{
    constexpr float knee = 0.5F; // metres
    forEachRow(fine.size(), [&](int y) {
        for (int x = 0; x < fine.width(); ++x)
            if (fine(x, y) < sea + freeboard + knee)
                if (const int coarse = base_.indexOf((cells.left + x) / factor_, (cells.top + y) / factor_);
                    constraints_.water[coarse] == water_[coarse])
                    fine(x, y) = keptAbove(fine(x, y), sea + freeboard, knee);
    });
}

void ConstraintEnforcer::keepSightlines(Grid<float>& fine, Rect cells) const
{
    const Sightlines& sight = constraints_.sight;
    const int sightFactor = factor_ * base_.width() / sight.ceiling.width();
    forEachRow(fine.size(), [&](int y) {
        for (int x = 0; x < fine.width(); ++x) {
            const Vec2 cell = cellCentre(cells.left + x, cells.top + y);
            const Vec2 point = toReduced(cell, sightFactor);
            const float ground = sampleBilinear(base_, toReduced(cell, factor_));
            float& height = fine(x, y);
            height = height > ground ? std::min(height, std::max(ground, sampleBilinear(sight.ceiling, point)))
                                     : std::lerp(height, ground, sampleBilinear(sight.firmness, point));
        }
    });
}

/// Brings the fine terrain to each pin that the base meets, by a smooth bump that stops short of the nearest other pin.
void ConstraintEnforcer::meetPins(Grid<float>& fine, Rect cells) const
{
    const int widest = (reach - 1) * factor_;
    for (const Pin& pin : constraints_.pins) {
        const Step own = cellOf(pin);
        if (!cells.contains(own.x, own.y) || !isMet(pin) ||
            (!water_.empty() && water_[cellAt(pin.place, base_.size())]))
            continue;
        const auto distanceTo = [&](Step cell) { return length(cellCentre(cell.x - own.x, cell.y - own.y)); };
        auto radius = static_cast<float>(widest);
        for (const Pin& other : constraints_.pins)
            if (const float apart = distanceTo(cellOf(other)); apart > 0)
                radius = std::min(radius, apart);
        const float gap = pin.height - fine(own.x - cells.left, own.y - cells.top);
        const Rect area = Rect{0, 0, 1, 1}.movedBy(own.x, own.y).grown(widest).intersected(cells);
        for (int y = area.top; y < area.bottom; ++y)
            for (int x = area.left; x < area.right; ++x)
                fine(x - cells.left, y - cells.top) += gap * smoothstep(radius, 0, distanceTo({x, y}));
    }
}

template <class Visit>
void ConstraintEnforcer::forEachNearWater(Rect blocks, Visit visit) const
{
    const Rect around = blocks.grown(1);
    const Grid<float> shores = tabulate(around.size(), [&](int x, int y) {
        return 0.5F + shoreJitter * random_.at(around.left + x, around.top + y).centred();
    });
    const auto visitBlock = [&](int x, int y) {
        int wet = 0;
        float level = 0;
        float lowest = base_(x, y);
        for (const int tap : {0, 2, 6, 8, 1, 3, 5, 7, 4}) { // nearest last, so that its level wins
            const float height = base_.clamped(x + tap % 3 - 1, y + tap / 3 - 1);
            const bool isWet = water_.clamped(x + tap % 3 - 1, y + tap / 3 - 1) != 0;
            wet += isWet ? 1 : 0;
            level = isWet ? height : level;
            lowest = std::min(lowest, height);
        }
        for (int row = y * factor_; row < (y + 1) * factor_ && wet > 0; ++row)
            for (int column = x * factor_; column < (x + 1) * factor_; ++column) {
                const Vec2 point = toReduced(cellCentre(column, row), factor_);
                const float wetness =
                    wet == 9 || factor_ == 1 ? static_cast<float>(water_(x, y) != 0) : wetnessAt(water_, x, y, point);
                const float shore = sampleBilinear(shores, point - cellCentre(around.left, around.top));
                visit(column - blocks.left * factor_, row - blocks.top * factor_,
                      NearWater{wetness, shore, level, lowest >= level});
            }
    };
    forEachRow({blocks.width() * factor_, blocks.height()}, [&](int row) {
        for (int x = blocks.left; x < blocks.right; ++x)
            visitBlock(x, blocks.top + row);
    });
}

void ConstraintEnforcer::levelWater(Grid<float>& fine, Rect blocks) const
{
    forEachNearWater(blocks, [&](int x, int y, const NearWater& near) {
        float& height = fine(x, y);
        height = near.isWet() ? near.level : std::lerp(near.level, height, smoothstep(near.shore, 0, near.wetness));
        if (!near.isWet() && near.banked)
            height = std::max(height, near.level + freeboard);
    });
}

Mask ConstraintEnforcer::waterIn(Rect blocks) const
{
    if (water_.empty())
        return {};
    Mask water(blocks.times(factor_).size());
    forEachNearWater(blocks, [&](int x, int y, const NearWater& near) { water(x, y) = near.isWet() ? 1 : 0; });
    return water;
}

bool ConstraintEnforcer::isMet(const Pin& pin) const
{
    return std::abs(base_[cellAt(pin.place, base_.size())] - pin.height) <= 1;
}

Step ConstraintEnforcer::cellOf(const Pin& pin) const
{
    const Size size = base_.bounds().times(factor_).size();
    const int cell = cellAt(pin.place, size);
    return {cell % size.width, cell / size.width};
}

} // namespace ridgeline::detail
