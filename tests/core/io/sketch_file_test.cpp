#include "core/io/sketch_file.h"

#include "core/grid/parallel.h"
#include "core/grid/random.h"
#include "tests/support/files.h"
#include "tests/support/rasters.h"

#include <gmock/gmock.h>

namespace ridgeline {
namespace {

using namespace testing;
using ::testing::HasSubstr;

constexpr Size pictureSize{96, 64};

/// A stroke that lies off centre and across JPEG blocks.
bool onStroke(int x, int y)
{
    return x > 10 && x < 70 && std::abs(y - 9 - x / 3) < 4;
}

template <class T>
Grid<T> drawing(T ground, T stroke)
{
    return tabulate(pictureSize, [&](int x, int y) { return onStroke(x, y) ? stroke : ground; });
}

Grid<float> greys(float ground, float stroke)
{
    return drawing(ground, stroke);
}

const Sketch ridge = drawing<std::int8_t>(0, 127);
const Sketch valley = drawing<std::int8_t>(0, -127);

Sketch signsOf(const Sketch& sketch)
{
    return mapCells([](std::int8_t paint) -> std::int8_t { return paint > 0 ? 127 : paint < 0 ? -127 : 0; }, sketch);
}

class SketchFile : public ::testing::Test {
protected:
    Sketch read(std::vector<Grid<float>> bands, const char* type = "Byte", const char* format = "PNG")
    {
        return readSketch(writeRaster(folder / "picture", {.bands = std::move(bands), .format = format, .type = type}));
    }

    ScratchFolder folder;
};

TEST_F(SketchFile, MeasuresStrokesAgainstTheirGround)
{
    EXPECT_EQ(read({greys(128, 255)}), ridge);
    EXPECT_EQ(read({greys(128, 0)}), valley);
    EXPECT_EQ(read({greys(127, 255)}), ridge);
    EXPECT_EQ(read({greys(0, 255)}), ridge);
    EXPECT_EQ(read({greys(255, 0)}), valley);
    EXPECT_EQ(read({greys(128, 168)}), drawing<std::int8_t>(0, 40));
    EXPECT_EQ(read({greys(0, 128)}), drawing<std::int8_t>(0, 64));
    EXPECT_EQ(signsOf(read({greys(255, 128)})), valley);
}

TEST_F(SketchFile, ReadsEveryKindOfPixel)
{
    EXPECT_EQ(read({greys(32896, 65535)}, "UInt16"), ridge);
    EXPECT_EQ(read({greys(0.5F, 0)}, "Float32", "GTiff"), valley);
    EXPECT_EQ(read({greys(0, 255), greys(0, 255), greys(0, 255)}), ridge);
    EXPECT_EQ(read({greys(255, 0), greys(255, 255)}), valley);
    EXPECT_EQ(signsOf(read({greys(255, 255), greys(255, 0), greys(255, 0)})), valley) << "red on white";
}

TEST_F(SketchFile, ATransparentGroundAsksForNothingWhateverItsColour)
{
    EXPECT_EQ(read({greys(0, 0), greys(0, 0), greys(0, 0), greys(0, 255)}), valley);
    EXPECT_EQ(read({greys(255, 255), greys(9, 255), greys(70, 255), greys(0, 255)}), ridge);
    EXPECT_EQ(read({greys(0, 65535), greys(0, 13107)}, "UInt16"), drawing<std::int8_t>(0, 25));
}

TEST_F(SketchFile, LooksColoursUpInThePalette)
{
    Raster raster{
        .bands = {greys(0, 1)}, .format = "PNG", .type = "Byte", .palette = {{255, 255, 255, 255}, {0, 0, 0, 255}}};
    EXPECT_EQ(readSketch(writeRaster(folder / "opaque.png", raster)), valley);
    raster.palette = {{255, 255, 255, 0}, {255, 255, 255, 255}};
    EXPECT_EQ(readSketch(writeRaster(folder / "clear.png", raster)), ridge);
}

TEST_F(SketchFile, JpegNoiseIsNotPaint)
{
    EXPECT_EQ(signsOf(read({greys(128, 255)}, "Byte", "JPEG")), ridge);
    EXPECT_EQ(signsOf(read({greys(0, 255)}, "Byte", "JPEG")), ridge);
    EXPECT_EQ(signsOf(read({greys(255, 0), greys(255, 0), greys(255, 0)}, "Byte", "JPEG")), valley);
}

TEST_F(SketchFile, APhotographIsTurnedAsItsCameraSays)
{
    Grid<float> stored({32, 16}, 255);
    stored.paste(Grid<float>({8, 8}, 0), 0, 0);
    const std::string jpeg =
        contentsOf(writeRaster(folder / "plain.jpg", {.bands = {stored}, .format = "JPEG", .type = "Byte"}));
    // Where the first stored pixel is shown, for the orientations 1 to 8 of the Exif standard.
    const std::array<Vec2, 8> corners{{{0, 0}, {31, 0}, {31, 15}, {0, 15}, {0, 0}, {15, 0}, {15, 31}, {0, 31}}};
    for (int orientation = 1; orientation <= 8; ++orientation) {
        using namespace std::string_literals;
        std::string exif = "\xff\xe1\0\x22"
                           "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"s;
        exif.append(1, static_cast<char>(orientation)).append(6, '\0');
        const Sketch sketch = readSketch(writeFile(folder / "photo.jpg", std::string(jpeg).insert(2, exif)));
        EXPECT_EQ(sketch.width(), orientation <= 4 ? 32 : 16) << orientation;
        EXPECT_EQ(sketch.nearest(corners[orientation - 1]), -127) << orientation;
    }
}

TEST_F(SketchFile, TheGrainOfPaperIsNotPaint)
{
    const Grid<float> scan = tabulate(
        pictureSize, [](int x, int y) { return (onStroke(x, y) ? 40 : 225) + 8 * Random(5).at(x, y).centred(); });
    EXPECT_EQ(signsOf(read({scan})), valley);
}

TEST_F(SketchFile, AUniformPictureIsBlank)
{
    for (const float level : {0.0F, 77.0F, 128.0F, 255.0F})
        EXPECT_EQ(read({Grid<float>(pictureSize, level)}), Sketch(pictureSize)) << level;
    EXPECT_EQ(read({Grid<float>({1, 1}, 200)}), Sketch({1, 1}));
}

TEST_F(SketchFile, SoftBlobsKeepTheirSkirts)
{
    const Sketch blobs = tabulate(pictureSize, [](int x, int y) {
        const auto blob = [&](Vec2 centre) {
            return smoothstep(27, 0, length(Vec2{static_cast<float>(x), static_cast<float>(y)} - centre));
        };
        return static_cast<std::int8_t>(std::lround(110 * blob({25, 28}) - 80 * blob({70, 36})));
    });
    EXPECT_EQ(read({mapCells([](float paint) { return 128 + paint; }, blobs)}), blobs);
}

TEST_F(SketchFile, MidGreyStaysTheGroundUnderMuchPaint)
{
    const Sketch sketch =
        read({tabulate(pictureSize, [](int x, int) { return x < 70   ? 255.0F
                                                            : x < 84 ? 128.0F
                                                                     : 0.0F; })});
    EXPECT_EQ(sketch(10, 30), 127);
    EXPECT_EQ(sketch(75, 30), 0);
    EXPECT_EQ(sketch(90, 30), -127);
}

TEST_F(SketchFile, TheBorderShowsTheGroundOfALargeShape)
{
    Grid<float> island(pictureSize, 0);
    island.paste(Grid<float>({86, 54}, 255), 5, 5);
    const Sketch sketch = read({island});
    EXPECT_EQ(sketch(1, 1), 0);
    EXPECT_EQ(sketch(40, 30), 127);
}

TEST_F(SketchFile, AGradientIsMeasuredFromItsMiddle)
{
    const Sketch sketch = read({tabulate({101, 101}, [](int x, int y) { return static_cast<float>(x + y); })});
    EXPECT_LT(sketch(0, 0), -90);
    EXPECT_EQ(sketch(50, 50), 0);
    EXPECT_GT(sketch(100, 100), 70);
}

TEST_F(SketchFile, ReadsBackExactlyWhatItWrote)
{
    for (int seed = 0; seed < 20; ++seed) {
        const Random random(seed);
        const int spread = seed % 2 == 0 ? 1 : 256; // one level all over, or every level
        const int first = random.at(0).below(256);
        const Sketch sketch = tabulate({1 + random.at(1).below(50), 1 + random.at(2).below(50)}, [&](int x, int y) {
            return static_cast<std::int8_t>(first + random.at(x, y).below(spread));
        });
        writeSketch(sketch, folder / "sketch.png");
        EXPECT_EQ(readSketch(folder / "sketch.png"), sketch) << "seed " << seed;
    }
    writeSketch(ridge, folder / "sketch.png");
    EXPECT_EQ(decodeRaster(folder / "sketch.png").bands, std::vector{greys(128, 255)});
}

TEST_F(SketchFile, RefusesTruncatedAndOversizedPictures)
{
    const auto refusal = [](const auto& file) { return errorFrom([&] { static_cast<void>(readSketch(file)); }); };
    const Grid<float> noise = tabulate(pictureSize, [](int x, int y) { return 255 * Random(1).at(x, y).uniform(); });
    for (const char* format : {"PNG", "JPEG"})
        EXPECT_THAT(
            refusal(cutShort(writeRaster(folder / format, {.bands = {noise}, .format = format, .type = "Byte"}))),
            HasSubstr(std::string(format) + ": is truncated"));
    EXPECT_THAT(refusal(writeSparseTiff(folder / "huge.tif", {60000, 60000})), HasSubstr("huge.tif: is too large"));
}

} // namespace
} // namespace ridgeline
