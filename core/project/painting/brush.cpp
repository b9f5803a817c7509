#include "core/project/painting/brush.h"

#include "core/grid/flood.h"
#include "core/grid/stretch.h"

#include <utility>

namespace ridgeline {
namespace {

BrushSample between(BrushSample a, BrushSample b, float share)
{
    return {a.cell + (b.cell - a.cell) * share, std::lerp(a.pressure, b.pressure, share)};
}

/// The sample on a segment that is nearest to a point.
BrushSample nearestOn(BrushSample from, BrushSample to, Vec2 point)
{
    const Vec2 along = to.cell - from.cell;
    return between(from, to,
                   along == Vec2{} ? 1 : std::clamp(dot(point - from.cell, along) / dot(along, along), 0.0F, 1.0F));
}

} // namespace

Brush Brush::eraser() const
{
    return kind.eraser != nullptr ? Brush{*kind.eraser, radius} : Brush{kind, radius, -kind.ink};
}

BrushStroke::BrushStroke(std::shared_ptr<const Sketch> original, Size terrain, Brush brush, BrushSample start)
    : original_(std::move(original)), painted_(*original_), touched_(painted_.size()),
      brush_(brush), stretch_{static_cast<float>(terrain.width) / static_cast<float>(painted_.width()),
                              static_cast<float>(terrain.height) / static_cast<float>(painted_.height())},
      tip_(start), control_(start)
{
    lineTo(start);
}

void BrushStroke::extend(BrushSample sample)
{
    const BrushSample start = tip_;
    const BrushSample end = between(control_, sample, 0.5F);
    // A parabola strays from each of n chords by |start - 2 control + end| / (4 n²): keep that to a tenth of a cell.
    const int chords = 1 + static_cast<int>(std::sqrt(2.5F * length(start.cell - control_.cell * 2 + end.cell)));
    latestArea_ = {};
    for (int chord = 1; chord <= chords; ++chord) {
        const float t = static_cast<float>(chord) / static_cast<float>(chords);
        lineTo(between(between(start, control_, t), between(control_, end, t), t));
    }
    control_ = sample;
}

void BrushStroke::finish()
{
    latestArea_ = {};
    lineTo(control_);
}

RidgeHeights BrushStroke::withItsHeight(const RidgeHeights& heights) const
{
    const std::int8_t height = ridgeHeightPaint(brush_.height);
    RidgeHeights changed = heights;
    for (int y = area_.top; y < area_.bottom; ++y)
        for (int x = area_.left; x < area_.right; ++x)
            if (touched_(x, y)) {
                const Rect under = stretched({x, y, x + 1, y + 1}, touched_.size(), heights.size());
                for (int row = under.top; row < under.bottom; ++row)
                    std::fill_n(&changed(under.left, row), under.width(), height);
            }
    return changed;
}

void BrushStroke::lineTo(BrushSample end)
{
    const BrushSample start = std::exchange(tip_, end);
    const float feather = std::max(stretch_.x, stretch_.y);
    // A stroke is at least a cell wide, since a thinner one could slip between the cells.
    const auto radiusAt = [&](BrushSample sample) { return std::max(brush_.radiusAt(sample.pressure), feather); };
    const float reach = std::max(radiusAt(start), radiusAt(end)) + feather;
    const auto [west, east] = std::minmax(start.cell.x, end.cell.x);
    const auto [north, south] = std::minmax(start.cell.y, end.cell.y);
    const auto column = [&](float x) { return static_cast<int>(std::floor((x + 0.5F) / stretch_.x)); };
    const auto row = [&](float y) { return static_cast<int>(std::floor((y + 0.5F) / stretch_.y)); };
    const Rect area =
        Rect{column(west - reach), row(north - reach), column(east + reach) + 1, row(south + reach) + 1}.intersected(
            painted_.bounds());
    if (area.empty())
        return;

    const bool graded = brush_.kind.paint == Paint::Line;
    for (int y = area.top; y < area.bottom; ++y)
        for (int x = area.left; x < area.right; ++x) {
            const Vec2 centre{(static_cast<float>(x) + 0.5F) * stretch_.x - 0.5F,
                              (static_cast<float>(y) + 0.5F) * stretch_.y - 0.5F};
            const BrushSample sample = nearestOn(start, end, centre);
            const float fade = brush_.kind.paint == Paint::Wash ? std::max(feather, radiusAt(sample) / 2) : feather;
            if (const float cover = smoothstep(feather, -fade, length(centre - sample.cell) - radiusAt(sample));
                cover > 0)
                paintCell(x, y, graded ? cover * std::lerp(0.55F, 1.0F, sample.pressure) : cover);
        }
    latestArea_ = latestArea_.united(area);
    area_ = area_.united(area);
}

void BrushStroke::paintCell(int x, int y, float cover)
{
    touched_(x, y) = 1;
    std::int8_t& paint = painted_(x, y);
    if (brush_.paintsNumbers()) {
        paint = cover >= 0.5F ? brush_.ink() : paint;
        return;
    }
    // Mixing with the original and keeping the strongest mix stops the soft edge from building up.
    const float ink = brush_.ink();
    const float under = (*original_)(x, y);
    const float mixed = under + cover * (ink - under);
    if (std::abs(mixed - ink) < std::abs(static_cast<float>(paint) - ink))
        paint = static_cast<std::int8_t>(std::lround(mixed));
}

Sketch fillArea(Sketch layer, const Brush& brush, Vec2 place)
{
    const std::int8_t ink = brush.ink();
    // The faintest paint locks, so an area to unlock takes in its whole soft edge.
    const auto kindOf = [&](std::int8_t paint) -> int {
        return brush.paintsNumbers() ? paint : (brush.kind == brushes::unlock ? paint > 0 : isWet(paint));
    };
    const int start = cellAt(place, layer.size());
    const int replaced = kindOf(layer[start]);
    if (replaced == kindOf(ink))
        return layer;
    layer[start] = ink;
    flood(layer.size(), {start}, [&](int, int cell) {
        const bool joins = kindOf(layer[cell]) == replaced;
        layer[cell] = joins ? ink : layer[cell];
        return joins;
    });
    return layer;
}

} // namespace ridgeline
