#include "core/grid/blur.h"
#include "core/grid/error.h"
#include "core/grid/masks.h"
#include "core/grid/noise.h"
#include "core/grid/statistics.h"
#include "core/texture/classes.h"
#include "core/texture/relief.h"

#include <numeric>

namespace ridgeline {
namespace {

using texture::Relief;

float lightOf(const Appearance& look)
{
    return static_cast<float>(look.colour.red + look.colour.green + look.colour.blue) / 3 + 10;
}

float greenOf(const Appearance& look)
{
    return static_cast<float>(2 * look.colour.green - look.colour.red - look.colour.blue) / lightOf(look) -
           lightOf(look) / 500;
}

/// How well each cell suits a habitat. Every habitat mixes several measures, since one alone would draw contour lines.
Grid<float> suitability(Habitat habitat, const Relief& relief, Random random)
{
    struct HabitatWeights {
        float height, slope, wetness, chance;
    };
    const HabitatWeights weights = habitat == Habitat::Cliffs     ? HabitatWeights{0.15F, 1, -0.3F, 0.02F}
                                   : habitat == Habitat::Heights  ? HabitatWeights{1, -0.04F, -0.08F, 0.02F}
                                   : habitat == Habitat::Valleys  ? HabitatWeights{-0.6F, -0.25F, 1, 0.03F}
                                   : habitat == Habitat::Lowlands ? HabitatWeights{-1, -0.15F, 0.1F, 0.03F}
                                   : habitat == Habitat::Flats    ? HabitatWeights{-0.1F, -1, 0, 0.04F}
                                                                  : HabitatWeights{1, 0.2F, -0.2F, 0.08F};
    const auto score = [&](float height, float slope, float wetness, float noise) {
        return weights.height * height + weights.slope * slope + weights.wetness * wetness + weights.chance * noise;
    };
    // The score is mostly that of the surrounding land, or the classes would break up into specks.
    const Grid<float> own =
        mapCells(score, relief.height, relief.slope, relief.wetness, smoothNoise(relief.height.size(), 12, random));
    Grid<float> scores = blur(own, 1.3F);
    addTo(scores, blur(own, 8), 1.5F);
    return scores;
}

} // namespace

std::vector<Rule> guessRules(std::span<const Appearance> appearances)
{
    std::vector<Rule> rules(appearances.size());
    std::vector<int> left;
    for (int index = 0; index < std::ssize(appearances); ++index) {
        rules[index].habitat = Habitat::Nowhere;
        if (appearances[index].share > 0)
            left.push_back(index);
    }
    // Gives a rule to the class that scores best, if it scores enough and is not the last.
    const auto give = [&](Rule rule, float least, const auto& score) {
        const auto best = std::ranges::max_element(left, {}, [&](int index) { return score(appearances[index]); });
        if (left.size() < 2 || score(appearances[*best]) < least)
            return false;
        // A class that fills the photograph gets more, or a rare one would be spread so wide that it repeats.
        rule.share = std::max(rule.share, std::round(17 * appearances[*best].share) / 20);
        rules[*best] = rule;
        left.erase(best);
        return true;
    };
    float usualContrast = 0;
    for (const Appearance& look : appearances)
        usualContrast += look.share * look.contrast;
    const auto blue = [&](const Appearance& look) { // haze is blue too, but not smooth
        const int excess = look.colour.blue - std::max<int>(look.colour.red, look.colour.green * 3 / 4);
        return look.contrast > 0.8F * usualContrast + 1 ? 0
                                                        : (static_cast<float>(excess) - look.contrast) / lightOf(look);
    };
    for (bool found = true; found;)
        found = give({Habitat::Water}, 0.07F, blue);
    give({Habitat::Heights, 0.12F}, 195, [](const Appearance& look) { return static_cast<float>(look.colour.blue); });
    give({Habitat::Valleys, 0.3F}, -9, greenOf);
    give({Habitat::Cliffs, 0.18F}, -9, [](const Appearance& look) { return look.contrast / 20 - greenOf(look); });
    if (left.size() > 2)
        give({Habitat::Flats, 0.12F}, -999, [](const Appearance& look) { return -look.contrast; });
    for (const int index : left)
        rules[index] = {Habitat::Elsewhere, std::max(0.05F, std::round(20 * appearances[index].share) / 20)};
    return rules;
}

Classes classify(const HeightField& terrain, const Mask& water, std::span<const Rule> rules, const Progress& progress)
{
    std::vector<int> order(rules.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](int index) { return rules[index].habitat == Habitat::Nowhere; });
    if (order.empty())
        throw Error(phrase("no class of the photograph may go anywhere"));
    std::ranges::stable_sort(order, {}, [&](int index) { return rules[index].habitat; });

    const Relief relief = texture::reliefOf(terrain, water, progress);
    const Mask land = water.empty() ? Mask(terrain.heights.size(), 1) : maskOf(std::logical_not<>(), water);
    const auto landCells = static_cast<float>(countMarked(land));
    float elsewhere = 0;
    for (const Rule& rule : rules)
        elsewhere += rule.habitat == Habitat::Elsewhere ? rule.share : 0;

    Classes classes(land.size());
    for (float done = 0; const int index : order) {
        const auto [habitat, share] = rules[index];
        Mask taken = water;
        if (habitat != Habitat::Water) {
            const Mask open = maskOf([](std::uint8_t dry, std::int8_t own) { return dry && own == 0; }, land, classes);
            const float part = habitat == Habitat::Elsewhere
                                   ? share / (elsewhere + 1e-6F)
                                   : share * landCells / static_cast<float>(countMarked(open) + 1);
            elsewhere -= habitat == Habitat::Elsewhere ? share : 0;
            const Grid<float> scores = suitability(habitat, relief, Random(index));
            taken = maskOf([least = Distribution(scores, open).quantile(1 - part),
                            any = part > 0](float score) { return any && score >= least; },
                           scores);
        }
        for (int cell = 0; cell < taken.count(); ++cell)
            classes[cell] = classes[cell] == 0 && taken[cell] ? static_cast<std::int8_t>(index + 1) : classes[cell];
        progress.report(++done / static_cast<float>(order.size()));
    }
    std::ranges::replace(classes, std::int8_t{0}, static_cast<std::int8_t>(order.back() + 1));
    return classes;
}

} // namespace ridgeline
