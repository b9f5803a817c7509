#include "core/io/raster/colour_code.h"

#include "core/grid/parallel.h"

namespace ridgeline {
namespace {

/// In a height code, green wraps round whenever red steps, so the two change in opposite directions. In an ordinary
/// picture they rise together.
bool greenCarriesIntoRed(const Channels& sample, const Mask& shown)
{
    const auto& [red, green, blue] = sample;
    int carries = 0;
    int others = 0;
    for (int cell = 1; cell < red.count(); ++cell) {
        const float rise = red[cell] - red[cell - 1];
        // Japan's code is signed, so red and green both leap from 0 to 255 where the land dips below 0 m.
        const bool changesSign =
            std::abs(rise) == 255 && std::abs(green[cell] - green[cell - 1]) > 200 && blue[cell] != green[cell];
        if (rise != 0 && !changesSign && cell % red.width() != 0 && shown[cell] && shown[cell - 1])
            ++(rise * (green[cell] - green[cell - 1]) < 0 ? carries : others);
    }
    return others <= carries / 2;
}

/// What a picture is like under one code.
struct Decoding {
    PlausibleCode reading;
    int cells = 0;       ///< that have a height
    int strays = 0;      ///< cells with a height that is not found on Earth
    int atZero = 0;      ///< cells at exactly 0 m
    int deep = 0;        ///< cells lower than any dry land
    int whole = 0;       ///< cells at a whole number of metres
    int roundTens = 0;   ///< cells at a multiple of 10 m
    double meanStep = 0; ///< metres between neighbours in a row
};

Decoding decodingOf(ColourCode code, const Channels& sample, const Mask& shown)
{
    constexpr Limits earth{-11'000, 9'000};
    const Grid<float> heights =
        mapCells([&](float red, float green, float blue) { return decode(code, red, green, blue); }, sample[0],
                 sample[1], sample[2]);
    Decoding result{{code, {earth.most, earth.least}}};
    for (int cell = 0; cell < heights.count(); ++cell) {
        const float height = heights[cell];
        if (!shown[cell] || std::isnan(height))
            continue;
        ++result.cells;
        if (!earth.hold(height)) {
            ++result.strays;
            continue;
        }
        Range& range = result.reading.heights;
        range = {std::min(range.min, height), std::max(range.max, height)};
        result.atZero += height == 0 ? 1 : 0;
        result.deep += height < -500 ? 1 : 0;
        result.whole += height == std::round(height) ? 1 : 0;
        result.roundTens += std::fmod(height, 10.0F) == 0 ? 1 : 0;
        if (cell % heights.width() > 0 && shown[cell - 1] && earth.hold(heights[cell - 1]))
            result.meanStep += std::abs(height - heights[cell - 1]);
    }
    result.meanStep /= std::max(result.cells, 1);
    return result;
}

/// Japan's heights up to 1900 m are also heights in Terrain-RGB, which makes them ten times as steep and puts those
/// below 1000 m under the sea. Terrain-RGB is far commoner, so it is doubted only for such a sign.
bool isDoubtfulTerrainRgb(const Decoding& decoding, double cellSize)
{
    constexpr double steepestRows = 0.9;   // the mean slope along rows
    constexpr float greatestRelief = 4500; // metres; a tile with less may be steep only because its cells are wide
    if (decoding.atZero > decoding.cells / 100)
        return false;
    if (decoding.whole == decoding.cells && decoding.strays == 0)
        return decoding.roundTens == decoding.cells && decoding.meanStep > 0; // surveys come in metres, not in tens
    return decoding.strays > 0 || decoding.deep > decoding.cells / 4 ||
           (decoding.meanStep > steepestRows * cellSize && decoding.reading.heights.span() > greatestRelief);
}

} // namespace

std::vector<PlausibleCode> plausibleColourCodes(const Channels& sample, const Mask& shown, double cellSize)
{
    if (!greenCarriesIntoRed(sample, shown))
        return {};
    std::vector<PlausibleCode> codes;
    bool doubtful = false;
    for (const ColourCode code : {ColourCode::TerrainRgb, ColourCode::Terrarium, ColourCode::Gsi}) {
        const Decoding decoding = decodingOf(code, sample, shown);
        if (decoding.cells == 0 || decoding.strays > shown.count() / 100)
            continue;
        // The colour that is no data in Japan's code is 0 m in Terrarium, so a sea may be most of what looks right.
        const bool first =
            code == ColourCode::Gsi &&
            (doubtful || (!codes.empty() && decoding.strays == 0 && codes.front().code == ColourCode::Terrarium));
        codes.insert(first ? codes.begin() : codes.end(), decoding.reading);
        doubtful = doubtful || (code == ColourCode::TerrainRgb && isDoubtfulTerrainRgb(decoding, cellSize));
    }
    return codes;
}

} // namespace ridgeline
