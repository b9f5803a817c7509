#pragma once

#include "core/grid/height_field.h"
#include "core/types/view.h"

namespace ridgeline::skyline {

/// A point of the map in polar coordinates about the eye.
struct Polar {
    float column = 0;   ///< the angle clockwise from the heading, in columns
    float distance = 0; ///< cells
};

/// A value for each of a run of columns.
struct ColumnValues {
    int first = 0;
    std::vector<float> values;

    [[nodiscard]] int count() const { return static_cast<int>(values.size()); }
    [[nodiscard]] int end() const { return first + count(); }
    [[nodiscard]] bool covers(int column) const { return column >= first && column < end(); }
    [[nodiscard]] float& operator[](int column) { return values[column - first]; }
    [[nodiscard]] float operator[](int column) const { return values[column - first]; }
    /// The value at a fractional column, by linear interpolation, clamped at the ends.
    [[nodiscard]] float at(float column) const
    {
        const float position = std::clamp(column - static_cast<float>(first), 0.0F, static_cast<float>(count() - 1));
        const int below = static_cast<int>(position);
        return values[below] +
               (values[std::min(below + 1, count() - 1)] - values[below]) * (position - static_cast<float>(below));
    }
    [[nodiscard]] float mean() const;
    /// The values blurred by a Gaussian of `sigma` columns. The slope at each end is preserved.
    [[nodiscard]] ColumnValues smoothed(float sigma) const;
};

/// A view's camera in the terrain's cells, as a fan of vertical planes through the eye, a few pixels apart, called
/// columns. In each column a stroke is one line of sight, given by its slope (rise over run), and the terrain is one
/// profile, so finding silhouettes is a problem in one dimension.
struct PolarCamera {
    PolarCamera(const View& view, const HeightField& terrain);

    Vec2 eye;           ///< cells
    float altitude = 0; ///< metres
    float cellSize = 1; ///< metres
    float pixel = 0;    ///< radians that one pixel spans
    float step = 0;     ///< radians from one column to the next
    Vec2 ahead;
    Size map;

    [[nodiscard]] Vec2 directionOf(float column) const
    {
        const Vec2 turn = directionAt(column * step);
        return ahead * turn.x + perpendicular(ahead) * turn.y;
    }
    [[nodiscard]] Vec2 cellAt(int column, float distance) const
    {
        return eye + directionOf(static_cast<float>(column)) * distance;
    }
    [[nodiscard]] Polar polarOf(Vec2 cell) const
    {
        const Vec2 offset = cell - eye;
        return {std::atan2(cross(ahead, offset), dot(ahead, offset)) / step, length(offset)};
    }
    /// The height in metres of a line of sight with this slope, `distance` cells from the eye.
    [[nodiscard]] float heightAt(float slope, float distance) const { return altitude + slope * distance * cellSize; }
    [[nodiscard]] float slopeTo(float height, float distance) const
    {
        return (height - altitude) / (distance * cellSize);
    }
    /// How many columns this many cells span, side by side at a distance.
    [[nodiscard]] float columnsIn(float cells, float distance) const { return cells / (step * distance); }

    /// The range of distances at which a column is over the map. `least` exceeds `most` if it misses the map.
    [[nodiscard]] Limits mapRange(int column) const;
    /// The range of distances at which a column can have a crest: not so near that one cell fills the picture, and not
    /// on the very edge of the map.
    [[nodiscard]] Limits crestRange(int column) const;
};

} // namespace ridgeline::skyline
