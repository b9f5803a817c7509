#pragma once

#include "core/grid/geometry.h"

#include <array>
#include <cstdint>
#include <string_view>

namespace ridgeline {

constexpr int smallestSide = 64;  ///< cells
constexpr int largestSide = 4097; ///< cells
constexpr int smallestPatch = 16; ///< cells
constexpr int largestPatch = 192; ///< cells
constexpr int mostShorePlay = 40; ///< cells

/// What becomes of ground that water cannot leave.
enum class Hollows {
    Drain, ///< valleys are opened until they reach the edge of the map, or a basin that the sketch closes
    Keep,
};

enum class Engine {
    Patch,      ///< copies whole landforms
    Multiscale, ///< quicker, follows a guide more closely, and makes colour too
};

constexpr std::array<std::string_view, 2> engineNames{"patch", "multiscale"};

/// How the multiscale engine's guide is made from the strokes.
enum class GuideKind {
    Brushed, ///< the strokes are raised, and eroded until they drain
    Glued,   ///< as `Brushed`, and then pieces of the example are warped along the strokes
};

constexpr std::array<std::string_view, 2> guideKindNames{"brushed", "glued"};

constexpr Limits shareLimits{0, 1};
constexpr int mostMagnification = 8;

struct MultiscaleOptions {
    float variety = 0.5F; ///< from 0, the closest matches, to 1
    /// The jitter of each pyramid level, from 0 to 1, for cells 1, 2, 4, 8 and 16 times as wide as the terrain's. It is
    /// multiplied by `variety`.
    std::array<float, 5> jitter{0, 0, 0, 0.4F, 1};
    GuideKind guide = GuideKind::Brushed;
    int magnification = 1; ///< cells of the terrain along one of an example: 1, 2, 4 or 8

    friend bool operator==(const MultiscaleOptions&, const MultiscaleOptions&) = default;
};

struct LayoutOptions {
    Size size{1024, 1024}; ///< each side from smallestSide to largestSide
    std::uint64_t seed = 1;
    Hollows hollows = Hollows::Drain;
    int patchSize = 0;  ///< cells across, from smallestPatch to largestPatch; 0 chooses it from the example
    bool wrap = false;  ///< makes a terrain that tiles
    int shorePlay = 20; ///< cells by which a shore may stray from where it was painted, up to mostShorePlay
    Engine engine = Engine::Patch;
    MultiscaleOptions multiscale;

    /// Cells of the terrain along one of an example.
    [[nodiscard]] int magnification() const { return engine == Engine::Multiscale ? multiscale.magnification : 1; }

    friend bool operator==(const LayoutOptions&, const LayoutOptions&) = default;
};

/// @throws Error if an option is past its limit
void validate(const LayoutOptions& options);

} // namespace ridgeline
