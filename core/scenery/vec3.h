#pragma once

#include <cmath>

namespace ridgeline::scenery {

/// A point or a direction, with x east, y north and z up.
struct Vec3 {
    float x = 0;
    float y = 0;
    float z = 0;

    friend constexpr Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
    friend constexpr Vec3 operator-(Vec3 a, Vec3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
    friend constexpr Vec3 operator*(Vec3 a, float s) { return {a.x * s, a.y * s, a.z * s}; }
    friend constexpr bool operator==(Vec3, Vec3) = default;

    // These are found by their arguments alone, so that they do not hide those for `Vec2`.
    friend constexpr float dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
    friend constexpr Vec3 cross(Vec3 a, Vec3 b)
    {
        return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
    }
    friend float length(Vec3 a) { return std::sqrt(dot(a, a)); }
    friend Vec3 normalised(Vec3 a) { return a * (1 / (length(a) + 1e-12F)); }
};

} // namespace ridgeline::scenery
