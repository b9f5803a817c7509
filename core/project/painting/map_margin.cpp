#include "core/project/painting/map_margin.h"

#include "core/io/files/text.h"
#include "core/project/painting/map_aids.h"
#include "core/rivers/polyline.h"

namespace ridgeline {
namespace {

using rivers::Polyline;

constexpr Rgb marginPaper{250, 247, 240};
constexpr Rgb marginInk{50, 46, 44};

/// An arc of an ellipse, in degrees clockwise from the east.
Polyline arcOf(Vec2 centre, Vec2 radii, float from, float to)
{
    Polyline arc;
    for (int step = 0; step <= 24; ++step) {
        const Vec2 out = directionAt(toRadians(std::lerp(from, to, static_cast<float>(step) / 24)));
        arc.push_back(centre + Vec2{out.x * radii.x, out.y * radii.y});
    }
    return arc;
}

/// The strokes of the few signs that a scale bar needs, 6 units high. Its lengths are round, so they have no other
/// digits.
std::vector<Polyline> strokesOf(char sign)
{
    switch (sign) {
    case '0':
        return {arcOf({1.8F, 3}, {1.8F, 3}, 0, 360)};
    case '1':
        return {{{0.7F, 1.1F}, {2.2F, 0}, {2.2F, 6}}};
    case '2':
        return {arcOf({1.8F, 1.7F}, {1.7F, 1.7F}, 195, 395), {{3.19F, 2.68F}, {0, 6}, {3.6F, 6}}};
    case '5':
        return {{{3.3F, 0}, {0.7F, 0}, {0.45F, 2.7F}}, arcOf({1.7F, 4.1F}, {1.9F, 1.9F}, 228, 510)};
    case '.':
        return {{{1.8F, 5.9F}, {1.8F, 6}}};
    case 'k':
        return {{{0.3F, -0.2F}, {0.3F, 6}}, {{3, 1.9F}, {0.3F, 4.4F}}, {{1.3F, 3.6F}, {3.2F, 6}}};
    case 'm':
        return {{{0, 1.9F}, {0, 6}},
                arcOf({1.2F, 3.1F}, {1.2F, 1.2F}, 180, 360),
                {{2.4F, 3.1F}, {2.4F, 6}},
                arcOf({3.6F, 3.1F}, {1.2F, 1.2F}, 180, 360),
                {{4.8F, 3.1F}, {4.8F, 6}}};
    case 'N':
        return {{{0, 6}, {0, 0}, {3.8F, 6}, {3.8F, 0}}};
    default:
        return {};
    }
}

/// Draws with smooth edges, in units of a share of the map.
class MarginPen {
public:
    MarginPen(Grid<Rgb>& sheet, float unit) : sheet_(sheet), unit_(unit) {}

    void line(const Polyline& points, float width)
    {
        const float radius = std::max(width * unit_ / 2, 0.45F);
        for (std::size_t index = 1; index < points.size(); ++index) {
            const Vec2 from = points[index - 1];
            const Vec2 to = points[index];
            const Rect box = cellAround(from)
                                 .united(cellAround(to))
                                 .grown(static_cast<int>(radius) + 2)
                                 .intersected(sheet_.bounds());
            for (int y = box.top; y < box.bottom; ++y)
                for (int x = box.left; x < box.right; ++x) {
                    const float distance =
                        length(cellCentre(x, y) - from - (to - from) * rivers::shareAlong(from, to, cellCentre(x, y)));
                    const Rgb inked = mix(marginPaper, marginInk, std::clamp(radius + 0.5F - distance, 0.0F, 1.0F));
                    sheet_(x, y) = distance < radius + 0.5F && inked.green < sheet_(x, y).green ? inked : sheet_(x, y);
                }
        }
    }

    void box(Vec2 first, Vec2 last, float width)
    {
        line({first, {last.x, first.y}, last, {first.x, last.y}, first}, width);
    }

    /// Writes with the first `centred` signs centred under a point.
    void write(const std::string& text, std::size_t centred, Vec2 top)
    {
        constexpr float advance = 4.9F;
        Vec2 corner = top - Vec2{(advance * static_cast<float>(centred) - 1.3F) * unit_ / 2, 0};
        for (const char sign : text) {
            for (Polyline stroke : strokesOf(sign)) {
                for (Vec2& point : stroke)
                    point = corner + point * unit_;
                line(stroke, 0.62F);
            }
            corner.x += (sign == ' ' ? 2.4F : advance) * unit_;
        }
    }

private:
    Grid<Rgb>& sheet_;
    float unit_; ///< pixels
};

} // namespace

Grid<Rgb> withMargin(const Grid<Rgb>& map, double metresPerPixel)
{
    const float unit = std::max(static_cast<float>(map.size().longer()) / 480, 1.2F);
    const auto margin = static_cast<int>(14 * unit);
    const int width = std::max(map.width(), static_cast<int>(110 * unit));
    Grid<Rgb> sheet({width + 2 * margin, map.height() + margin + static_cast<int>(32 * unit)}, marginPaper);
    const int left = margin + (width - map.width()) / 2;
    sheet.paste(map, left, margin);
    MarginPen pen(sheet, unit);
    pen.box(cellCentre(left - 1, margin - 1), cellCentre(left + map.width(), margin + map.height()), 0.45F);

    const double metres = roundNumberBelow(metresPerPixel * std::max(0.3 * width, 60.0 * unit));
    const auto pixels = static_cast<float>(metres / metresPerPixel);
    const Vec2 start = cellCentre(margin, margin + map.height()) + Vec2{2 * unit, 9 * unit};
    const float thickness = 2.4F * unit;
    const int divisions = toText(metres).find('2') != std::string::npos ? 4 : 5;
    pen.box(start, start + Vec2{pixels, thickness}, 0.4F);
    for (int division = 0; division < divisions; division += 2)
        for (int row = 0; static_cast<float>(row) < thickness; ++row) {
            const auto at = [&](int own) {
                return start +
                       Vec2{pixels * static_cast<float>(own) / static_cast<float>(divisions), static_cast<float>(row)};
            };
            pen.line({at(division), at(division + 1)}, 0.4F);
        }
    const std::string number = toText(metres >= 1000 ? metres / 1000 : metres);
    pen.write("0", 1, start + Vec2{0, 6 * unit});
    pen.write(number + (metres >= 1000 ? " km" : " m"), number.size(), start + Vec2{pixels, 6 * unit});

    const Vec2 tip{static_cast<float>(margin + width) - 12 * unit, start.y - unit};
    pen.line({tip, tip + Vec2{3.5F, 13} * unit, tip + Vec2{0, 10} * unit, tip + Vec2{-3.5F, 13} * unit, tip,
              tip + Vec2{0, 10} * unit},
             0.5F);
    pen.write("N", 1, tip + Vec2{9, 7} * unit);
    return sheet;
}

} // namespace ridgeline
