#include "core/drawings/regions.h"

#include "core/grid/distance.h"
#include "core/grid/flood.h"
#include "core/grid/masks.h"

#include <numeric>
#include <utility>

namespace ridgeline::drawings {
namespace {

constexpr int unnumbered = -1;

/// Numbers the places where a ball of this radius fits, and grows them over what it covers there.
void numberByBall(Grid<int>& numbers, int& count, const Mask& walls, const Grid<float>& clearance, float radius)
{
    std::vector<int> front;
    for (const Component& centres : componentsOf(maskOf(
             [&](int number, float room) { return number == unnumbered && room > radius; }, numbers, clearance))) {
        fill(numbers, centres, count++);
        front.insert(front.end(), centres.cells.begin(), centres.cells.end());
    }
    for (int step = 0; static_cast<float>(step) < 1.4F * radius; ++step) {
        std::vector<int> next;
        for (const int pixel : front)
            forEachNeighbour(numbers.size(), pixel, [&](int neighbour, float distance) {
                if (distance == 1 && numbers[neighbour] == unnumbered && !walls[neighbour]) {
                    numbers[neighbour] = numbers[pixel];
                    next.push_back(neighbour);
                }
            });
        front = std::move(next);
    }
}

/// Calls `visit(pixel, neighbour)` for each pair of pixels, side by side, that have different numbers.
template <class Visit>
void forEachBorder(const Grid<int>& numbers, Visit visit)
{
    for (int pixel = 0; pixel < numbers.count(); ++pixel)
        for (const int next : {(pixel + 1) % numbers.width() != 0 ? pixel + 1 : pixel, pixel + numbers.width()})
            if (next < numbers.count() && numbers[pixel] != numbers[next])
                visit(pixel, next);
}

struct Border {
    int open = 0;   ///< pixels with no line between the two parts
    int walled = 0; ///< pixels with one

    [[nodiscard]] float openness() const { return static_cast<float>(open) / static_cast<float>(open + walled); }
};

/// For each part, the one that it is joined to. The most open borders go first, so that by the time a gap in a coast
/// is judged, all of that coast counts against it.
std::vector<int> joinAcrossOpenBorders(const Grid<int>& numbers, int count, const Mask& walls)
{
    constexpr float leastOpenness = 0.2F;
    std::vector<std::map<int, Border>> borders(count);
    forEachBorder(numbers, [&](int pixel, int next) {
        for (Border* border : {&borders[numbers[pixel]][numbers[next]], &borders[numbers[next]][numbers[pixel]]})
            ++(walls[pixel] || walls[next] ? border->walled : border->open);
    });
    std::vector<int> into(count);
    std::iota(into.begin(), into.end(), 0);
    const auto join = [&](int part, int kept) {
        into[part] = kept;
        for (const auto& [other, border] : std::exchange(borders[part], {})) {
            borders[other].erase(part);
            if (other == kept)
                continue;
            Border& sum = borders[kept][other];
            borders[other][kept] = sum = {sum.open + border.open, sum.walled + border.walled};
        }
    };
    for (const float least : {0.9F, 0.9F, 0.7F, 0.5F, 0.35F, leastOpenness, leastOpenness})
        for (int part = count - 1; part >= 0; --part) {
            const auto best =
                std::ranges::max_element(borders[part], {}, [](const auto& entry) { return entry.second.openness(); });
            if (best != borders[part].end() && best->second.openness() >= least)
                join(std::max(part, best->first), std::min(part, best->first));
        }
    for (int& kept : into)
        kept = into[kept]; // which is lower, and so is final already
    return into;
}

} // namespace

Partition regionsBetween(const Mask& walls)
{
    const Grid<float> clearance = distanceTransform(walls).distance;
    Grid<int> numbers(walls.size(), unnumbered);
    int count = 0;
    for (const float radius : {14.0F, 4.0F, 0.0F})
        numberByBall(numbers, count, walls, clearance, radius);
    if (count == 0)
        numbers[0] = count++;
    numbers = filledFromNearest(numbers, maskOf([](int number) { return number != unnumbered; }, numbers));
    const std::vector<int> into = joinAcrossOpenBorders(numbers, count, walls);

    Partition regions;
    std::vector<int> final(count, unnumbered);
    for (int pixel = 0; pixel < numbers.count(); ++pixel) {
        int& number = final[into[numbers[pixel]]];
        if (number == unnumbered) {
            number = static_cast<int>(regions.all.size());
            regions.all.emplace_back();
        }
        numbers[pixel] = number;
        Region& region = regions.all[number];
        const Rect own = cellAround(numbers.positionOf(pixel));
        region.pixels.cells.push_back(pixel);
        region.pixels.bounds = region.pixels.bounds.united(own);
        region.edge += numbers.bounds().grown(-1).contains(own.left, own.top) ? 0 : 1;
        region.inradius = std::max(region.inradius, clearance[pixel]);
    }
    forEachBorder(numbers, [&](int pixel, int next) {
        ++regions.all[numbers[pixel]].neighbours[numbers[next]];
        ++regions.all[numbers[next]].neighbours[numbers[pixel]];
    });
    regions.numbers = std::move(numbers);
    return regions;
}

} // namespace ridgeline::drawings
