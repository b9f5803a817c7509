#include "core/drawings/sheet.h"

#include "core/drawings/hues.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"

namespace ridgeline::drawings {
namespace {

constexpr float leastStep = 0.07F; ///< in the logarithm of a channel

struct Line {
    Vec2 from;
    Vec2 to;

    [[nodiscard]] Vec2 at(float share) const { return from + (to - from) * share; }
    /// The unit normal on its right, which is the inside of a clockwise outline.
    [[nodiscard]] Vec2 inward() const { return perpendicular(normalised(to - from)); }
};

Vec2 crossingOf(const Line& one, const Line& other)
{
    const Vec2 along = other.to - other.from;
    return one.at(cross(other.from - one.from, along) / cross(one.to - one.from, along));
}

SheetCorners cornersOf(Size size)
{
    const Vec2 end = cellCentre(size.width, size.height) - Vec2{0.5F, 0.5F};
    return {{{-0.5F, -0.5F}, {end.x, -0.5F}, end, {-0.5F, end.y}}};
}

/// A small copy of a picture, in logarithms so that a step is the same in light and in shade.
class StepFinder {
public:
    explicit StepFinder(const Grid<Rgb>& picture) : factor_(1 + picture.size().longer() / 320)
    {
        const Channels channels = splitChannels(picture);
        for (int channel = 0; channel < 2; ++channel) // red and blue, which differ most between paper and wood
            levels_[channel] = mapCells([](float level) { return std::log(level + 12); },
                                        reduce(channels[channel == 0 ? 0 : 2], factor_));
    }

    [[nodiscard]] int factor() const { return factor_; }

    /// The size of the step in colour along a line, up to `boldStep`. It is 0 unless the colour steps the same way
    /// along nearly all of it. A drawn line is no step, since the colour comes back after it.
    [[nodiscard]] float stepAlong(const Line& line, int mostMisses) const
    {
        constexpr int samples = 24;
        constexpr float boldStep = 0.45F;
        const Vec2 inward = line.inward();
        std::array<int, 4> votes{};
        std::array<float, 4> sums{};
        for (int sample = 0; sample < samples; ++sample) {
            const Vec2 point = toReduced(line.at((static_cast<float>(sample) + 0.5F) / samples), factor_);
            for (int channel = 0; channel < 2; ++channel) {
                const auto step = [&](float reach) {
                    return levels_[channel].nearest(point + inward * reach) -
                           levels_[channel].nearest(point - inward * reach);
                };
                if (const float near = step(1.5F); std::abs(near) > leastStep && step(4) / near > 0.5F) {
                    const int kind = 2 * channel + (near > 0 ? 1 : 0);
                    ++votes[kind];
                    sums[kind] += std::min(std::abs(near), boldStep);
                }
            }
            if (sample + 1 - std::ranges::max(votes) > mostMisses)
                return 0;
        }
        return std::ranges::max(sums) / samples;
    }

    /// The outermost of the bold steps within the outer third from one side of the picture. The grain of wood has faint
    /// ones.
    [[nodiscard]] std::optional<Line> edgeWithin(const Line& side, float depth) const
    {
        const auto step = static_cast<float>(factor_);
        const int mostTilt = static_cast<int>(0.07F * length(side.to - side.from) / step);
        using Candidate = std::pair<float, Line>;
        std::vector<Candidate> byOffset(static_cast<std::size_t>(0.36F * depth / step) + 1);
        for (int offset = 1; offset < std::ssize(byOffset); ++offset)
            for (int tilt = -mostTilt; tilt <= mostTilt; ++tilt) {
                const auto end = [&](float share, int own) {
                    return side.at(share) + side.inward() * (step * static_cast<float>(own));
                };
                const Line line{end(0.28F, offset - tilt), end(0.72F, offset + tilt)};
                if (const float own = stepAlong(line, 3); own > byOffset[offset].first)
                    byOffset[offset] = {own, line};
            }
        const float boldest = std::ranges::max(byOffset, {}, &Candidate::first).first;
        if (boldest == 0)
            return std::nullopt;
        const auto first =
            std::ranges::find_if(byOffset, [&](const Candidate& own) { return own.first > 0.7F * boldest; });
        return std::ranges::max_element(first, std::ranges::next(first, 4, byOffset.end()), {}, &Candidate::first)
            ->second;
    }

private:
    int factor_;
    std::array<Grid<float>, 2> levels_;
};

/// Fits a line to the steepest step across it, at full resolution. Medians keep out a thumb or a torn corner.
Line refined(const Line& line, const Grid<Rgb>& picture, int reach)
{
    constexpr int samples = 40;
    const Vec2 inward = line.inward();
    std::array<float, samples> offsets{};
    for (int sample = 0; sample < samples; ++sample) {
        const Vec2 point = line.at((static_cast<float>(sample) + 0.5F) / samples);
        float sum = 0;
        float weights = 1e-6F;
        for (int offset = -reach; offset <= reach; ++offset) {
            const Vec2 at = point + inward * static_cast<float>(offset);
            const Rgb one = picture.nearest(at - inward * 0.5F);
            const Rgb other = picture.nearest(at + inward * 0.5F);
            const float weight =
                square(square(static_cast<float>(std::abs(one.red - other.red) + std::abs(one.blue - other.blue))));
            const auto snapped = [](Vec2 own) { return cellCentre(cellAround(own).left, cellAround(own).top); };
            sum += weight * dot((snapped(at - inward * 0.5F) + snapped(at + inward * 0.5F)) / 2 - point, inward);
            weights += weight;
        }
        offsets[sample] = sum / weights;
    }
    const auto medianFrom = [&](int first) {
        const std::span half = std::span(offsets).subspan(first, samples / 2);
        std::ranges::nth_element(half, half.begin() + samples / 4);
        return half[samples / 4];
    };
    const Line middle{line.at(0.25F) + inward * medianFrom(0), line.at(0.75F) + inward * medianFrom(samples / 2)};
    return {middle.at(-0.5F), middle.at(1.5F)};
}

/// The brightness along the outermost pixels of a picture.
Distribution edgeLevelsOf(const Grid<Rgb>& picture)
{
    const SheetCorners corners = cornersOf(picture.size());
    return Distribution(tabulate({64, 4}, [&](int step, int side) {
        return brightnessOf(
            picture.nearest(Line{corners[side], corners[(side + 1) % 4]}.at(static_cast<float>(step) / 64)));
    }));
}

/// The map from the unit square to a quadrilateral (Heckbert 1989).
struct Homography {
    explicit Homography(const SheetCorners& corners) : origin(corners[0])
    {
        const Vec2 skew = corners[0] - corners[1] + corners[2] - corners[3];
        const Vec2 right = corners[1] - corners[2];
        const Vec2 bottom = corners[3] - corners[2];
        depth = Vec2{cross(skew, bottom), cross(right, skew)} / cross(right, bottom);
        across = corners[1] * (1 + depth.x) - origin;
        down = corners[3] * (1 + depth.y) - origin;
    }

    [[nodiscard]] Vec2 operator()(Vec2 share) const
    {
        return (origin + across * share.x + down * share.y) / (1 + dot(depth, share));
    }

    Vec2 origin;
    Vec2 across;
    Vec2 down;
    Vec2 depth; ///< how much further from the camera the right and the bottom side are
};

} // namespace

float grainOf(const Grid<Rgb>& picture)
{
    const int step = 1 + picture.size().longer() / 128;
    return Distribution(tabulate(reducedSize(picture.size(), step),
                                 [&](int column, int row) {
                                     const auto at = [&](int offset) {
                                         return brightnessOf(picture.clamped(column * step + offset, row * step));
                                     };
                                     return std::abs(at(-2) - 2 * at(0) + at(2)) / 2;
                                 }))
        .quantile(0.5F);
}

std::optional<SheetCorners> findSheet(const Grid<Rgb>& picture)
{
    const Size size = picture.size();
    const Distribution desk = edgeLevelsOf(picture);
    if (size.shorter() < 128 || (desk.quantile(0.9F) - desk.quantile(0.1F) < 3 && grainOf(picture) < 0.7F))
        return std::nullopt;
    const StepFinder steps(picture);
    const SheetCorners frame = cornersOf(size);
    std::array<Line, 4> sides;
    std::array<bool, 4> found{};
    parallelFor(4, [&](int index) {
        const Line side{frame[index], frame[(index + 1) % 4]};
        const std::optional<Line> edge =
            steps.edgeWithin(side, static_cast<float>(index % 2 == 0 ? size.height : size.width));
        sides[index] = edge ? refined(*edge, picture, 3 * steps.factor()) : side;
        found[index] = edge.has_value();
    });
    if (std::ranges::count(found, true) < 3)
        return std::nullopt;
    const auto crossings = [&] {
        return SheetCorners{crossingOf(sides[3], sides[0]), crossingOf(sides[0], sides[1]),
                            crossingOf(sides[1], sides[2]), crossingOf(sides[2], sides[3])};
    };
    const SheetCorners rough = crossings();
    float tilt = 0;
    for (int index = 0; index < 4; ++index) {
        const Line whole{rough[index], rough[(index + 1) % 4]};
        sides[index] = found[index] ? refined(whole, picture, 2 * steps.factor()) : whole;
        if (found[index] && steps.stepAlong(sides[index], 6) == 0)
            return std::nullopt;
        const Vec2 inward = sides[index].inward();
        tilt = std::max(tilt, std::min(std::abs(inward.x), std::abs(inward.y)));
    }
    const SheetCorners corners = crossings();
    const Homography toPicture(corners);
    const Distribution paper(tabulate({32, 32}, [&](int x, int y) {
        return brightnessOf(picture.nearest(toPicture((cellCentre(x, y) + Vec2{0.5F, 0.5F}) / 32)));
    }));
    const bool isMargin = tilt < 0.006F && desk.quantile(0.5F) > paper.quantile(0.5F);
    return isMargin ? std::nullopt : std::optional(corners);
}

Grid<Rgb> straightened(const Grid<Rgb>& picture, const SheetCorners& corners)
{
    // The proportions follow from the perspective, given the lens of a phone (Zhang and He 2007).
    const Homography toPicture(corners);
    const Vec2 centre = cellCentre(picture.width() - 1, picture.height() - 1) / 2;
    const float focalLength = 0.8F * static_cast<float>(picture.size().longer());
    const auto trueLength = [&](Vec2 side, float depth) {
        return std::hypot(length(side - centre * depth), focalLength * depth);
    };
    const float shape = trueLength(toPicture.across, toPicture.depth.x) / trueLength(toPicture.down, toPicture.depth.y);
    const float area = cross(corners[2] - corners[0], corners[3] - corners[1]) / 2;
    const auto pixels = [](float squared) { return std::max(16, static_cast<int>(std::lround(std::sqrt(squared)))); };
    const Size size{pixels(area * shape), pixels(area / shape)};

    // The sheet's outermost pixels are blended with the desk, so those a little further in stand for them.
    const float rim = 1.5F + static_cast<float>(size.longer()) / 160;
    const auto shareOf = [&](int pixel, int count) {
        return std::clamp(static_cast<float>(pixel) + 0.5F, rim, static_cast<float>(count) - rim) /
               static_cast<float>(count);
    };
    return filterChannels(picture, [&](const Grid<float>& levels) {
        return tabulate(size, [&](int x, int y) {
            return sampleBilinear(levels, toPicture({shareOf(x, size.width), shareOf(y, size.height)}));
        });
    });
}

} // namespace ridgeline::drawings
