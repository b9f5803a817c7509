#include "core/detail/erosion/example.h"

#include "core/detail/block_index.h"
#include "core/grid/blur.h"
#include "core/grid/error.h"
#include "core/grid/gradient.h"
#include "core/grid/masks.h"
#include "core/grid/noise.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"

namespace ridgeline::erosion {
namespace {

constexpr int side = Example::patchSide;
constexpr int fewestCells = 3 * side; ///< along a side of an example, once it is reduced
constexpr int mostSites = 10'000;

// The roughness of one level against that of the next coarser, in slopes.
constexpr float smoothDecay = 0.55F; ///< of ground that has nothing finer than the coarser level's forms
constexpr float ruggedDecay = 0.94F; ///< of bare mountains

Grid<float> finestForms(const Grid<float>& heights)
{
    return bandPass(heights, 0, 1);
}

/// The cells whose statistics count: those that are surveyed, and clear of the border that filters distort.
Mask measuredCells(Size size, const Mask& voids)
{
    const Rect inner = allOf(size).grown(-3);
    return tabulate(size, [&](int x, int y) -> std::uint8_t {
        return inner.contains(x, y) && (voids.empty() || !voids.clamped(x, y));
    });
}

float measuredRuggedness(const Grid<float>& heights, const Mask& voids)
{
    const auto roughness = [&](int factor) {
        const Grid<float> level = reduce(heights, factor);
        return meanMagnitude(finestForms(level), measuredCells(level.size(), anyInBlocks(voids, factor))) /
               static_cast<float>(factor);
    };
    return std::clamp((roughness(1) / (roughness(2) + 1e-9F) - smoothDecay) / (ruggedDecay - smoothDecay), 0.0F, 1.2F);
}

/// A survey says nothing of forms smaller than its cells, except that soil does not stay on steep ground.
float guessedRuggedness(const Grid<Vec2>& gradients, const Mask& measured)
{
    const float steep =
        Distribution(mapCells([](Vec2 rise) { return length(rise); }, gradients), measured).quantile(0.9F);
    return std::lerp(0.3F, 1.0F, smoothstep(0.25F, 0.75F, steep));
}

float beddingOf(const Grid<float>& forms, const Grid<Vec2>& gradients, const Mask& measured)
{
    const auto changeAlong = [&](auto direction) {
        return meanMagnitude(
            tabulate(forms.size(), [&](int x, int y) { return direction(riseAt(forms, x, y), gradients(x, y)); }),
            measured);
    };
    return smoothstep(0.5F, 1.5F, changeAlong(dot) / (changeAlong(cross) + 1e-9F));
}

/// The weight of each cell along a side of a patch. The squares of two that overlap by half sum to 1.
std::array<float, side> patchWindow()
{
    std::array<float, side> weights{};
    for (int cell = 0; cell < side; ++cell)
        weights[cell] = std::sin(std::numbers::pi_v<float> * (static_cast<float>(cell) + 0.5F) / side);
    return weights;
}

/// The first cells of the patches that fit in part of a line. They are about half a patch apart, and repeat with the
/// period.
std::vector<int> patchStarts(int first, int end, int period)
{
    const int count = std::max(1, (period + side / 4) / (side / 2));
    std::vector<int> starts;
    for (int cell = first; cell + side <= end; ++cell)
        if (std::int64_t{wrapped(cell, period)} * count % period < count)
            starts.push_back(cell);
    return starts;
}

} // namespace

float Traits::decay() const
{
    return std::lerp(smoothDecay, ruggedDecay, ruggedness);
}

Grid<float> roughnessOf(const Grid<float>& heights)
{
    return blur(mapCells([](float form) { return std::abs(form); }, finestForms(heights)), 3);
}

Example::Example(const DetailExample& example, double cellSize)
{
    const Size size = example.terrain.heights.size();
    const int wanted = detail::halvingsBetween(example.terrain.cellSize, cellSize);
    int halvings = std::clamp(wanted, 0, 16);
    while (halvings > 0 && size.shorter() >> halvings < fewestCells)
        --halvings;
    const auto perMetre = static_cast<float>(1 / std::ldexp(example.terrain.cellSize, halvings));
    const Grid<float> heights =
        mapCells([&](float metres) { return metres * perMetre; }, reduce(example.terrain.heights, 1 << halvings));
    const Mask voids = anyInBlocks(example.voids, 1 << halvings);
    const Mask measured = measuredCells(heights.size(), voids);
    const Grid<float> soft = blur(heights, 3);
    const Grid<Vec2> gradients = tabulate(soft.size(), [&](int x, int y) { return riseAt(soft, x, y); });
    const Grid<float> forms = finestForms(heights);
    tooCoarse_ = wanted < 0;
    traits_ = {tooCoarse_ ? guessedRuggedness(gradients, measured) : measuredRuggedness(heights, voids),
               beddingOf(forms, gradients, measured)};

    // Forms are kept against the roughness around them, and outliers such as roads and dams are tamed.
    const Grid<float> roughness = roughnessOf(heights);
    const float least = 0.3F * meanMagnitude(roughness) + 1e-9F;
    const auto relative = [&](float form, float usual) {
        return 4 * form / std::sqrt(square(form) + square(3 * (usual + least)));
    };
    forms_ = mapCells(relative, forms, roughness);
    // Shrunken hillsides have ribs and rills, but none of the boulders and hummocks of ground at this size.
    if (tooCoarse_) {
        const Grid<float> rubble = smoothNoise(forms_.size(), 0.6F, Random(1));
        forms_ = mapCells([](float form, float bump) { return 0.85F * form + 0.6F * bump; }, forms_, rubble);
    }
    forms_ = bandPass(forms_, 0, 1.5F);
    if (!findSites(heights, measured))
        throw Error(phrase("%1: has too many voids to take detail from", example.name));
}

bool Example::findSites(const Grid<float>& heights, const Mask& measured)
{
    struct Candidate {
        Site site;
        int bearing = 0;
        float evenness = 0;
    };
    std::vector<Candidate> candidates;
    const int stride = 1 + static_cast<int>(std::sqrt(heights.count() / mostSites));
    for (int top = 0; top + side <= heights.height(); top += stride)
        for (int left = 0; left + side <= heights.width(); left += stride) {
            Vec2 sum;
            float total = 1e-9F;
            int samples = 0;
            for (int y = top + 1; y < top + side; y += 2)
                for (int x = left + 1; x < left + side; x += 2) {
                    const Vec2 rise = riseAt(heights, x, y);
                    sum += rise;
                    total += length(rise);
                    samples += measured(x, y);
                }
            if (samples == side * side / 4)
                candidates.push_back({{{left, top}, Turn::facing(sum), length(sum) / static_cast<float>(samples)},
                                      bearingOf(sum),
                                      length(sum) / total});
        }
    // A patch across a crest or a valley would put one where the terrain has none, so only the evener half serve.
    std::ranges::stable_sort(candidates, std::greater<>(), &Candidate::evenness);
    candidates.resize((candidates.size() + 1) / 2);
    std::ranges::stable_sort(candidates, {}, [](const Candidate& candidate) { return candidate.site.steepness; });
    for (int bearing = 0; bearing < bearings; ++bearing) {
        const bool any = std::ranges::count(candidates, bearing, &Candidate::bearing) > 0;
        for (const Candidate& candidate : candidates)
            if (candidate.bearing == bearing || !any)
                sites_[bearing].push_back(candidate.site);
    }
    return !candidates.empty();
}

int Example::bearingOf(Vec2 gradient)
{
    const auto [less, more] = std::minmax({std::abs(gradient.x), std::abs(gradient.y)});
    return std::min(static_cast<int>(bearings * less / (more + 1e-9F)), bearings - 1);
}

Example::Patch Example::patchFor(Vec2 gradient, Random random) const
{
    // It is drawn from the third of the sites that are nearest in steepness.
    const std::vector<Site>& sites = sites_[bearingOf(gradient)];
    const auto count = static_cast<int>(sites.size());
    const int choices = (count + 2) / 3;
    const auto nearest =
        static_cast<int>(std::ranges::lower_bound(sites, length(gradient), {}, &Site::steepness) - sites.begin());
    const Site& site = sites[std::clamp(nearest - choices / 2, 0, count - choices) + random.below(choices)];

    const Turn turn = Turn::facing(gradient).then(site.turn.inverse());
    const auto offsetOf = [&](Step step) { return std::ptrdiff_t{turn(step).y} * forms_.width() + turn(step).x; };
    Patch patch{&forms_(site.corner.x, site.corner.y), offsetOf({1, 0}), offsetOf({0, 1})};
    patch.first -= (side - 1) * (std::min<std::ptrdiff_t>(patch.across, 0) + std::min<std::ptrdiff_t>(patch.down, 0));
    return patch;
}

Grid<float> quiltForms(const Level& level, Rect area, const Slopes& slopes, const ExampleAt& exampleAt)
{
    static const std::array<float, side> window = patchWindow();
    Grid<float> quilt(area.size());
    const std::vector<int> columns = patchStarts(area.left, area.right, level.size.width);
    for (const int top : patchStarts(area.top, area.bottom, level.size.height))
        for (const int left : columns) {
            const Step corner{left - area.left, top - area.top};
            Vec2 gradient;
            for (const int y : {side / 2 - 3, side / 2 + 2})
                for (const int x : {side / 2 - 3, side / 2 + 2})
                    gradient +=
                        Vec2{slopes.east(corner.x + x, corner.y + y), slopes.south(corner.x + x, corner.y + y)} / 4;
            const Example::Patch patch =
                exampleAt({left + side / 2, top + side / 2}).patchFor(gradient, level.randomAt(left, top));
            for (int y = 0; y < side; ++y) {
                const float* from = patch.first + y * patch.down;
                float* to = &quilt(corner.x, corner.y + y);
                for (int x = 0; x < side; ++x)
                    to[x] += window[y] * window[x] * from[x * patch.across];
            }
        }
    return quilt;
}

} // namespace ridgeline::erosion
