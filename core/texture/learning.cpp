#include "core/analysis/level_sheets.h"
#include "core/grid/error.h"
#include "core/grid/masks.h"
#include "core/grid/random.h"
#include "core/texture/classes.h"
#include "core/texture/relief.h"

namespace ridgeline {
namespace {

using texture::Relief;

constexpr int mostSamples = 20'000;
constexpr int knots = 13;          ///< lattice points along each of height, slope and wetness
constexpr float bandwidth = 0.07F; ///< the width of the regression kernel, in ranks from 0 to 1

using ClassProbabilities = std::array<float, mostClasses>;

std::array<float, 3> placeOf(const Relief& relief, int cell)
{
    return {relief.height[cell], relief.slope[cell], relief.wetness[cell]};
}

/// How common each class is at each height, slope and wetness, by kernel regression on a lattice.
class ClassModel {
public:
    ClassModel(const Relief& relief, const Classes& classes) : probabilities_(knots * knots * knots)
    {
        std::vector<ClassProbabilities> counts(probabilities_.size());
        for (int draw = 0; draw < mostSamples; ++draw)
            if (const int cell = Random(draw).below(classes.count()); classes[cell] > 0 && classes[cell] <= mostClasses)
                forCorners(placeOf(relief, cell),
                           [&](int knot, float weight) { counts[knot][classes[cell] - 1] += weight; });
        // The kernel has long tails, so ground of a kind that the example lacks takes after the nearest kind.
        parallelFor(static_cast<int>(probabilities_.size()), [&](int knot) {
            float total = 1e-30F;
            for (int other = 0; other < std::ssize(counts); ++other) {
                const auto apart = [&](int stride) {
                    return square(static_cast<float>(knot / stride % knots - other / stride % knots) /
                                  (bandwidth * (knots - 1)));
                };
                const float weight =
                    square(square(1 / (1 + (apart(1) / 2 + apart(knots) + apart(knots * knots) / 4) / 2)));
                for (int landClass = 0; landClass < mostClasses; ++landClass) {
                    probabilities_[knot][landClass] += weight * counts[other][landClass];
                    total += weight * counts[other][landClass];
                }
            }
            for (float& probability : probabilities_[knot])
                probability /= total;
        });
    }

    [[nodiscard]] ClassProbabilities at(const std::array<float, 3>& place) const
    {
        ClassProbabilities sum{};
        forCorners(place, [&](int knot, float weight) {
            for (int landClass = 0; landClass < mostClasses; ++landClass)
                sum[landClass] += weight * probabilities_[knot][landClass];
        });
        return sum;
    }

private:
    template <class Visit>
    static void forCorners(const std::array<float, 3>& place, Visit visit)
    {
        for (int corner = 0; corner < 8; ++corner) {
            int knot = 0;
            float weight = 1;
            for (int axis = 2; axis >= 0; --axis) {
                const float position = place[axis] * (knots - 1);
                const int below = std::clamp(static_cast<int>(position), 0, knots - 2);
                const int above = corner >> axis & 1;
                knot = knot * knots + below + above;
                weight *= 1 - std::abs(position - static_cast<float>(below + above));
            }
            visit(knot, weight);
        }
    }

    std::vector<ClassProbabilities> probabilities_;
};

} // namespace

Classes classify(const HeightField& terrain, const Mask& water, const Photograph& example,
                 const Classes& exampleClasses, const Progress& progress)
{
    const Size size = example.ground.heights.size();
    if (example.ground.heights.empty())
        throw Error(phrase("the photograph has no heights to learn from"));
    const Classes known = classesOn(example, exampleClasses);
    const Mask lakes = levelSheets(example.ground.heights);
    const ClassModel model(texture::reliefOf(example.ground, lakes, progress), known);
    progress.report(0.4F);
    const Relief relief = texture::reliefOf(terrain, water, progress);
    progress.report(0.7F);
    Classes classes = tabulate(terrain.heights.size(), [&](int x, int y) {
        const ClassProbabilities probabilities = model.at(placeOf(relief, terrain.heights.indexOf(x, y)));
        return static_cast<std::int8_t>(1 + (std::ranges::max_element(probabilities) - probabilities.begin()));
    });

    // Water takes the class that is commonest on the example's own lakes, if it has enough of them.
    std::array<int, mostClasses + 1> wet{};
    for (int cell = 0; cell < lakes.count(); ++cell)
        wet[known[cell]] += lakes[cell];
    if (const auto* commonest = std::max_element(wet.begin() + 1, wet.end()); *commonest > size.longer())
        for (int cell = 0; cell < water.count(); ++cell)
            classes[cell] = water[cell] ? static_cast<std::int8_t>(commonest - wet.begin()) : classes[cell];
    return classes;
}

} // namespace ridgeline
