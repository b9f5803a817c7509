#include "core/rivers/drawn_line.h"

#include "core/grid/phrase.h"
#include "core/types/place.h"

#include <unordered_map>

namespace ridgeline::rivers {
namespace {

constexpr std::size_t shortestRun = 4; ///< cells
constexpr int mostRuns = 16;
constexpr int longestInMapSides = 40;

/// The cells that a curve passes through on the map, with a new run wherever it comes back from outside. A run that
/// touches itself goes straight on from the first touch.
class RunTracer {
public:
    explicit RunTracer(Size map) : map_(map) {}

    void add(Vec2 point)
    {
        const Rect own = cellAround(point);
        if (own.intersected(allOf(map_)).empty()) {
            leftMap |= own.intersected(allOf(map_).grown(1 + map_.longer() / 200)).empty();
            if (!runs.back().empty()) {
                runs.emplace_back();
                indexOfCell_.clear();
            }
            return;
        }
        Polyline& run = runs.back();
        if (!run.empty() && length(point - run.back()) < 0.7F)
            return;
        constexpr std::size_t shortestLoop = 8;
        std::size_t touched = run.size();
        const Rect around = own.grown(1).intersected(allOf(map_));
        for (int y = around.top; y < around.bottom; ++y)
            for (int x = around.left; x < around.right; ++x)
                if (const auto found = indexOfCell_.find(y * map_.width + x);
                    found != indexOfCell_.end() && found->second + shortestLoop < run.size() &&
                    cellAround(run[found->second]).contains(x, y))
                    touched = std::min(touched, found->second + 1);
        hadLoop |= touched < run.size();
        run.resize(touched);
        indexOfCell_[own.top * map_.width + own.left] = run.size();
        run.push_back(point);
    }

    std::vector<Polyline> runs{1};
    bool leftMap = false;
    bool hadLoop = false;

private:
    Size map_;
    std::unordered_map<int, std::size_t> indexOfCell_;
};

/// Adds the dry parts of a line, each with the wet point at either end.
void addDryParts(const Polyline& line, const Grid<float>& heights, const Mask& water, LandRuns& result, bool& split)
{
    const auto isDry = [&](Vec2 point) { return water.empty() || !water.nearest(point); };
    const auto add = [&](auto from, auto to) {
        if (static_cast<std::size_t>(to - from) >= shortestRun)
            result.runs.push_back(smoothed({from, to}, 2));
    };
    for (auto dry = std::ranges::find_if(line, isDry); dry != line.end();) {
        const auto wet = std::find_if_not(dry, line.end(), isDry);
        const auto from = dry == line.begin() ? dry : dry - 1;
        const auto to = wet == line.end() ? wet : wet + 1;
        if (from != dry && to != wet && heights.nearest(*from) == heights.nearest(*wet)) {
            // The divide is kept near the middle, so that both rivers have some length.
            const auto quarter = (wet - dry) / 4;
            const auto top = std::ranges::max_element(dry + quarter, wet - quarter, {},
                                                      [&](Vec2 point) { return heights.nearest(point); });
            const auto gap = std::min<std::ptrdiff_t>(3, quarter);
            add(from, top - gap);
            add(top + gap, to);
            split |= quarter > 2;
        } else {
            add(from, to);
        }
        dry = std::find_if(wet, line.end(), isDry);
    }
}

} // namespace

LandRuns landRunsOf(Polyline places, const Grid<float>& heights, const Mask& water)
{
    const auto key = [](Vec2 place) { return std::pair(place.x, place.y); };
    if (key(places.back()) < key(places.front()))
        std::ranges::reverse(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());
    for (Vec2& place : places)
        place = toCells(place, heights.size());

    RunTracer tracer(heights.size());
    const Polyline curve = splineThrough(places, 8);
    int stepsLeft = 3 * longestInMapSides * heights.size().longer();
    for (std::size_t index = 0; index + 1 < curve.size() && stepsLeft > 0; ++index) {
        const Vec2 step = curve[index + 1] - curve[index];
        const Rect box = cellAround(curve[index]).united(cellAround(curve[index + 1]));
        const int count = box.intersected(heights.bounds()).empty() ? 1 : 1 + static_cast<int>(3 * length(step));
        stepsLeft -= count - 1;
        for (int part = 0; part <= count; ++part)
            tracer.add(curve[index] + step * (static_cast<float>(part) / static_cast<float>(count)));
    }

    LandRuns result;
    bool split = false;
    for (const Polyline& run : tracer.runs)
        addDryParts(run, heights, water, result, split);
    if (result.runs.empty())
        return {{}, {phrase("is left out: too little of it lies on land")}};
    if (stepsLeft <= 0)
        result.notes.push_back(
            phrase("is over %1 times as long as the map, and is cut short there", longestInMapSides));
    if (tracer.leftMap)
        result.notes.push_back(phrase("leaves the map, so only the part on it is used"));
    if (tracer.hadLoop)
        result.notes.push_back(phrase("crosses itself, so its loop is cut out"));
    if (split)
        result.notes.push_back(phrase("has both ends at sea, so it runs both ways from its highest ground"));
    if (std::ssize(result.runs) > mostRuns) {
        std::ranges::stable_sort(result.runs, std::greater<>(), &Polyline::size);
        result.runs.resize(mostRuns);
        result.notes.push_back(phrase("falls into many pieces, so only the %1 longest are used", mostRuns));
    }
    return result;
}

} // namespace ridgeline::rivers
