#include "tests/core/io/elevation_fixture.h"
#include "tests/support/environment.h"

namespace ridgeline::testing {
namespace {

std::string replaced(std::string text, std::string_view from, std::string_view to)
{
    for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
        text = text.substr(0, at).append(to).append(text.substr(at + from.size()));
    return text;
}

std::string inUtf16(const std::string& text, bool bigEndian)
{
    std::string bytes = bigEndian ? "\xfe\xff" : "\xff\xfe";
    for (const char letter : text)
        bytes.append({bigEndian ? '\0' : letter, bigEndian ? letter : '\0'});
    return bytes;
}

/// A text whose fields are between bars, as people and programs might save it.
std::vector<std::string> waysToSave(const std::string& text)
{
    std::string capitals = text;
    std::ranges::transform(text, capitals.begin(), [](char letter) { return static_cast<char>(std::toupper(letter)); });
    const std::string commas = replaced(text, ".", ",");
    const std::string quoted = replaced(replaced('"' + commas, "|", "\",\""), "\n", "\"\n\"") + '"';
    std::vector<std::string> ways{replaced(text, "|", ","),
                                  replaced(text, "|", ", "),
                                  replaced(text, "|", "  "),
                                  replaced(text, "|", "\t"),
                                  replaced(commas, "|", ";"),
                                  replaced(commas, "|", " "),
                                  replaced(commas, "|", "\t"),
                                  replaced(capitals, "|", " "),
                                  quoted,
                                  replaced(replaced(text, "|", ";"), "\n", ";;\n")};
    for (const std::string& plain : std::vector(ways))
        ways.insert(ways.end(), {"\xef\xbb\xbf" + plain, replaced(plain, "\n", "\r\n"), replaced(plain, "\n", "\r"),
                                 inUtf16(replaced(plain, "\n", "\r\n\r\n"), false), inUtf16(plain, true)});
    return ways;
}

class TextGrids : public ReadElevation {
protected:
    fs::path asciiGrid(const std::string& rows)
    {
        return writeFile(folder / "grid.asc", "ncols 3\nnrows 2\nxllcorner 9000\nyllcorner 9000\ncellsize 5\n" + rows);
    }

    void expectAlways(const char* name, const std::string& text, const std::vector<float>& heights, double cellSize)
    {
        const DecimalComma locale;
        for (const std::string& saved : waysToSave(text)) {
            SCOPED_TRACE(saved);
            const HeightField found = readElevation(writeFile(folder / name, saved)).terrain;
            EXPECT_EQ(std::vector(found.heights.begin(), found.heights.end()), heights);
            EXPECT_EQ(found.heights.height(), 2);
            EXPECT_EQ(found.cellSize, cellSize);
        }
    }
};

TEST_F(TextGrids, AnAsciiGridIsTheSameHoweverItIsSaved)
{
    expectAlways("a.asc", "ncols|3\nnrows|2\nxllcenter|900.5\nyllcenter|900\ncellsize|2.5\n1.5|2|3\n4|5|-6.25\n",
                 {1.5, 2, 3, 4, 5, -6.25}, 2.5);
    const Grid<float> heights = readElevation(asciiGrid("\t15e-1\t2\n3 4\n\n5 +6\n\n")).terrain.heights;
    EXPECT_THAT(std::vector(heights.begin(), heights.end()), ::testing::ElementsAre(1.5, 2, 3, 4, 5, 6));
    EXPECT_EQ(readElevation(asciiGrid("1 2 3\n4 nan 6\n")).voidsFilled, 1);
    EXPECT_EQ(readElevation(asciiGrid("NODATA_value -1\n1 -1 3\n4 -1 6\n")).voidsFilled, 2);
}

TEST_F(TextGrids, PointsAreTheSameHoweverTheyAreSavedAndInAnyOrder)
{
    const std::vector<float> heights{1.5, 2, 3, 4, 5, -6.25};
    expectAlways("a.xyz", "500|702.5|1.5\n502.5|702.5|2\n505|702.5|3\n500|700|4\n502.5|700|5\n505|700|-6.25\n", heights,
                 2.5);
    expectAlways(
        "a.csv",
        "height|northing|easting\n5|700|502.5\n3|702.5|505\n1.5|702.5|500\n-6.25|700|505\n4|700|500\n2|702.5|502.5\n",
        heights, 2.5);
}

TEST_F(TextGrids, RowsOfHeightsAreTheSameHoweverTheyAreSaved)
{
    expectAlways("a.csv", "10.5|20|30|40\n15|25|35|45.25\n", {10.5, 20, 30, 40, 15, 25, 35, 45.25}, 30);
}

TEST_F(TextGrids, MissingPointsAreVoidsAndRoundedDegreesStillLineUp)
{
    std::string text = "# simulated\nSurvey of 2024\nlon,lat,elev,remark\ndegrees,degrees,m,\n";
    for (int cell = 0; cell < 90 * 40; ++cell)
        if (cell % 90 != 7)
            text += std::to_string(10 + cell % 90 / 1200.0) + ',' +
                    std::to_string(0.5 - std::floor(cell / 90.0) / 1200) + ",5,checked\n";
    const Elevation found = readElevation(writeFile(folder / "a.csv", text));
    EXPECT_EQ(found.terrain.heights.size(), (Size{90, 40}));
    EXPECT_NEAR(found.terrain.cellSize, 92.45, 0.05);
    EXPECT_EQ(found.voidsFilled, 40);
}

TEST_F(TextGrids, WhatWouldBeMisreadIsRefusedWithItsLine)
{
    expectRefusal(asciiGrid("1 2 3\r\n4 n/a 6\n"), "line 7 has \"n/a\"");
    expectRefusal(asciiGrid("1,200.5 2 3\n4 5 6\n"), "line 6 has \"1,200.5\"");
    expectRefusal(asciiGrid("1 2 3 4\n5 6 7 8\n"), "8 values for 3x2 cells");
    expectRefusal(asciiGrid("1 2 3\n4 5"), "truncated");
    expectRefusal(writeFile(folder / "a.asc", "ncols 90000\nnrows 90000\ncellsize 1\n1 2"),
                  "too short for 90000x90000");
    expectRefusal(writeFile(folder / "a.asc", "ncols 1\nnrows 1\n7"), "no cellsize");
    expectRefusal(writeFile(folder / "a.csv", "1,2,3,4\n5,6,7\n"), "line 2 has 3 values");
    for (const char* name : {"a.csv", "a.dat"})
        expectRefusal(writeFile(folder / name, "x,y,z\nn/a,7,1\n2,7,1\n1,8,1\n2,8,1\n"), "line 2 has \"n/a\"");
    expectRefusal(writeFile(folder / "a.csv", "#N/A,2,3,4\n5,6,7,8\n5,6,7,8\n"), "line 1 has \"#N/A\"");
    expectRefusal(writeFile(folder / "a.csv", "x,y,z\n1,7,1\n,7,1\n"), "line 3 lacks a coordinate");
    expectRefusal(writeFile(folder / "a.csv", "x,y\n1,7\n2,7\n"), "no column for the height");
    std::string scattered;
    for (int point = 0; point < 50; ++point)
        scattered += std::to_string(point * point % 97) + ' ' + std::to_string(point * 31 % 89) + " 5\n";
    expectRefusal(writeFile(folder / "a.xyz", scattered), "not on a regular grid");
}

} // namespace
} // namespace ridgeline::testing
