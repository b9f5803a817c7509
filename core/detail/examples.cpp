#include "core/detail/examples.h"

#include "core/grid/error.h"

namespace ridgeline::detail {
namespace {

const Regions& regionsOf(const DetailDesign& design)
{
    static const Regions everywhere({1, 1});
    return design.regions != nullptr && !design.regions->empty() ? *design.regions : everywhere;
}

} // namespace

int exampleAt(const DetailDesign& design, Vec2 place)
{
    const Regions& regions = regionsOf(design);
    return styleOf(regions[cellAt(place, regions.size())], design.examples.size());
}

std::vector<int> examplesInUse(const DetailDesign& design)
{
    if (design.examples.empty())
        throw Error(phrase("there is no example to take detail from"));
    std::vector<bool> used(design.examples.size());
    for (const std::int8_t number : regionsOf(design))
        used[styleOf(number, used.size())] = true;
    std::vector<int> numbers;
    for (int number = 0; number < std::ssize(used); ++number) {
        const DetailExample& example = design.examples[number];
        if (used[number] && example.terrain.heights.size().shorter() < smallestDetailExample)
            throw Error(
                phrase("%1: an example needs at least %2 cells on each side", example.name, smallestDetailExample));
        if (used[number])
            numbers.push_back(number);
    }
    return numbers;
}

} // namespace ridgeline::detail
