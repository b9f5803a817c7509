#pragma once

#include "core/grid/statistics.h"

#include <array>
#include <optional>
#include <string_view>

namespace ridgeline {

enum class RawSamples { UInt16, Int16, Float32, UInt8 };
inline constexpr std::array<std::string_view, 4> rawSampleNames{"uint16", "int16", "float32", "uint8"};

enum class ByteOrder { Little, Big };
inline constexpr std::array<std::string_view, 2> byteOrderNames{"little", "big"};

/// How a colour picture holds heights.
enum class ColourCode { TerrainRgb, Terrarium };
inline constexpr std::array<std::string_view, 2> colourCodeNames{"terrain-rgb", "terrarium"};

/// What a file's values stand for.
enum class HeightMeaning {
    AsFound,
    Metres,
    Feet,
    LowestToHighest, ///< the lowest and the highest cell are at the ends of a range
    BlackToWhite,    ///< 0 and the top level, such as 65535, are at the ends of a range
};

constexpr Limits cellSizeLimits{0.001F, 100'000};     ///< metres
constexpr Limits heightLimits{-1'000'000, 1'000'000}; ///< metres

/// How a headerless RAW file stores its cells. Whatever is unset is guessed.
struct RawLayout {
    std::optional<Size> size;
    std::optional<RawSamples> samples;
    std::optional<ByteOrder> order;

    friend bool operator==(const RawLayout&, const RawLayout&) = default;
};

/// Corrections to the reading of an elevation file. Whatever is unset is worked out.
struct ImportOptions {
    std::optional<double> cellSize; ///< metres along a row of the file
    HeightMeaning meaning = HeightMeaning::AsFound;
    Range range;       ///< metres; used by LowestToHighest and BlackToWhite
    bool flip = false; ///< swaps north and south
    RawLayout raw;
    std::optional<ColourCode> code;
    Rect part; ///< the file's own cells to read, counted from the north-west; empty for all

    [[nodiscard]] bool hasRange() const { return meaning >= HeightMeaning::LowestToHighest; }
};

} // namespace ridgeline
