#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ridgeline {

/// A point or a direction on a grid, in cells. x runs east and y south; cell (c, r) has its centre at (c, r).
struct Vec2 {
    float x = 0;
    float y = 0;

    friend constexpr Vec2 operator+(Vec2 a, Vec2 b) { return {a.x + b.x, a.y + b.y}; }
    friend constexpr Vec2 operator-(Vec2 a, Vec2 b) { return {a.x - b.x, a.y - b.y}; }
    friend constexpr Vec2 operator-(Vec2 a) { return {-a.x, -a.y}; }
    friend constexpr Vec2 operator*(Vec2 a, float s) { return {a.x * s, a.y * s}; }
    friend constexpr Vec2 operator/(Vec2 a, float s) { return {a.x / s, a.y / s}; }
    constexpr Vec2& operator+=(Vec2 b) { return *this = *this + b; }
    friend constexpr bool operator==(Vec2, Vec2) = default;
};

[[nodiscard]] constexpr float square(float value)
{
    return value * value;
}

/// A cubic ease from 0 at `from` to 1 at `to`, with zero slope at both. `from` may be the larger.
[[nodiscard]] constexpr float smoothstep(float from, float to, float value)
{
    const float t = std::clamp((value - from) / (to - from), 0.0F, 1.0F);
    return t * t * (3 - 2 * t);
}

[[nodiscard]] constexpr float dot(Vec2 a, Vec2 b)
{
    return a.x * b.x + a.y * b.y;
}

[[nodiscard]] constexpr float cross(Vec2 a, Vec2 b)
{
    return a.x * b.y - a.y * b.x;
}

/// The vector rotated by 90 degrees, from x towards y.
[[nodiscard]] constexpr Vec2 perpendicular(Vec2 a)
{
    return {-a.y, a.x};
}

[[nodiscard]] inline float length(Vec2 a)
{
    return std::sqrt(dot(a, a));
}

/// The unit vector along `a`, or east if `a` is zero.
[[nodiscard]] inline Vec2 normalised(Vec2 a)
{
    const float size = length(a);
    return size > 0 ? a / size : Vec2{1, 0};
}

[[nodiscard]] constexpr float toRadians(float degrees)
{
    return degrees * (std::numbers::pi_v<float> / 180);
}

/// The unit vector at this many radians from x towards y.
[[nodiscard]] inline Vec2 directionAt(float angle)
{
    return {std::cos(angle), std::sin(angle)};
}

[[nodiscard]] inline float angleOf(Vec2 a)
{
    return std::atan2(a.y, a.x);
}

[[nodiscard]] constexpr Vec2 cellCentre(int x, int y)
{
    return {static_cast<float>(x), static_cast<float>(y)};
}

/// A closed interval.
struct Limits {
    float least = 0;
    float most = 0;

    /// Whether the value lies in the interval. False for NaN.
    [[nodiscard]] constexpr bool hold(float value) const { return value >= least && value <= most; }
    [[nodiscard]] constexpr float clamp(float value) const { return std::clamp(value, least, most); }
};

/// A grid's extent in cells.
struct Size {
    int width = 0;
    int height = 0;

    [[nodiscard]] constexpr int longer() const { return std::max(width, height); }
    [[nodiscard]] constexpr int shorter() const { return std::min(width, height); }
    friend constexpr bool operator==(Size, Size) = default;
};

/// A half-open rectangle of cells: it includes column `left` and row `top`, and excludes `right` and `bottom`.
struct Rect {
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;

    [[nodiscard]] constexpr int width() const { return right - left; }
    [[nodiscard]] constexpr int height() const { return bottom - top; }
    [[nodiscard]] constexpr Size size() const { return {width(), height()}; }
    [[nodiscard]] constexpr bool empty() const { return right <= left || bottom <= top; }
    [[nodiscard]] constexpr bool contains(int x, int y) const
    {
        return x >= left && x < right && y >= top && y < bottom;
    }
    [[nodiscard]] constexpr Rect grown(int cells) const
    {
        return {left - cells, top - cells, right + cells, bottom + cells};
    }
    [[nodiscard]] constexpr Rect movedBy(int x, int y) const { return {left + x, top + y, right + x, bottom + y}; }
    /// This rectangle relative to the top left corner of `other`.
    [[nodiscard]] constexpr Rect within(Rect other) const { return movedBy(-other.left, -other.top); }
    /// This rectangle on a grid whose cells are `factor` times as fine.
    [[nodiscard]] constexpr Rect times(int factor) const
    {
        return {left * factor, top * factor, right * factor, bottom * factor};
    }
    /// The blocks of `factor` by `factor` cells that this rectangle touches. Its coordinates must not be negative.
    [[nodiscard]] constexpr Rect inBlocks(int factor) const
    {
        return {left / factor, top / factor, (right + factor - 1) / factor, (bottom + factor - 1) / factor};
    }
    [[nodiscard]] constexpr Rect intersected(Rect other) const
    {
        return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
                std::min(bottom, other.bottom)};
    }
    [[nodiscard]] constexpr Rect united(Rect other) const
    {
        if (empty() || other.empty())
            return empty() ? other : *this;
        return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
                std::max(bottom, other.bottom)};
    }
    friend constexpr bool operator==(Rect, Rect) = default;
};

/// The one cell whose centre is nearest to a point.
[[nodiscard]] inline Rect cellAround(Vec2 point)
{
    return Rect{0, 0, 1, 1}.movedBy(static_cast<int>(std::floor(point.x + 0.5F)),
                                    static_cast<int>(std::floor(point.y + 0.5F)));
}

[[nodiscard]] constexpr Rect allOf(Size size)
{
    return {0, 0, size.width, size.height};
}

} // namespace ridgeline
