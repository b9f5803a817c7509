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
enum class ColourCode {
    TerrainRgb,
    Terrarium,
    Gsi,    ///< the tiles of the Geospatial Information Authority of Japan
    Custom, ///< as a `CustomCode` says; it has no name
};
inline constexpr std::array<std::string_view, 3> colourCodeNames{"terrain-rgb", "terrarium", "gsi"};

/// metres = base + step × (65536 red + 256 green + blue)
struct CustomCode {
    double base = -10'000;
    double step = 0.1;
};
constexpr Limits codeStepLimits{1e-6F, 1000}; ///< metres

/// What a file's values stand for.
enum class HeightMeaning {
    AsFound,
    Metres,
    Feet,
    LowestToHighest, ///< the lowest and the highest cell are at the ends of a range
    BlackToWhite,    ///< 0 and the top level, such as 65535, are at the ends of a range
    Decimetres,
    Centimetres,
    Millimetres,
};

struct HeightUnit {
    HeightMeaning meaning = HeightMeaning::Metres;
    std::string_view name;
    double metres = 1;
};

/// The units that a file's values may be said to have, from the longest to the shortest.
inline constexpr std::array<HeightUnit, 5> heightUnits{{{HeightMeaning::Metres, "metres", 1},
                                                        {HeightMeaning::Feet, "feet", 0.3048},
                                                        {HeightMeaning::Decimetres, "decimetres", 0.1},
                                                        {HeightMeaning::Centimetres, "centimetres", 0.01},
                                                        {HeightMeaning::Millimetres, "millimetres", 0.001}}};

constexpr Limits cellSizeLimits{0.001F, 100'000};     ///< metres
constexpr Limits heightLimits{-1'000'000, 1'000'000}; ///< metres

/// How a headerless RAW file stores its cells. Whatever is unset is guessed.
struct RawLayout {
    std::optional<Size> size;
    std::optional<RawSamples> samples;
    std::optional<ByteOrder> order;
    std::optional<int> channels; ///< samples to a cell, of which the first is the height
    std::int64_t skip = 0;       ///< bytes of a header before the cells

    friend bool operator==(const RawLayout&, const RawLayout&) = default;
};

constexpr int mostRawChannels = 4;

/// A number that is worked out from the file, unless the user gives it or says that there is none.
struct OptionalValue {
    enum class Kind { Guessed, None, Given };
    Kind kind = Kind::Guessed;
    double value = 0; ///< used if the kind is Given

    [[nodiscard]] bool isGuessed() const { return kind == Kind::Guessed; }
    [[nodiscard]] std::optional<double> given() const
    {
        return kind == Kind::Given ? std::optional(value) : std::nullopt;
    }
};

/// The columns of a list of points, counted from 0.
struct PointColumns {
    int east = 0;
    int north = 1;
    int height = 2;

    [[nodiscard]] int last() const { return std::max({east, north, height}); }
    friend bool operator==(PointColumns, PointColumns) = default;
};
constexpr int mostPointColumns = 99;

/// Corrections to the reading of an elevation file. Whatever is unset is worked out.
struct ImportOptions {
    std::optional<double> cellSize; ///< metres along a row of the file
    HeightMeaning meaning = HeightMeaning::AsFound;
    Range range;       ///< metres; used by LowestToHighest and BlackToWhite
    bool flip = false; ///< swaps north and south
    RawLayout raw;
    std::optional<ColourCode> code;
    Rect part;             ///< the file's own cells to read, counted from the north-west; empty for all
    CustomCode customCode; ///< used if `code` is Custom
    OptionalValue noData; ///< the stored value that marks voids. With None, even one that the file declares is a height
    OptionalValue seaLevel; ///< metres
    std::optional<PointColumns> columns;

    [[nodiscard]] bool hasRange() const
    {
        return meaning == HeightMeaning::LowestToHighest || meaning == HeightMeaning::BlackToWhite;
    }
};

} // namespace ridgeline
