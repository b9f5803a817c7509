#include "core/skyline/candidates.h"

#include "core/grid/noise.h"
#include "core/grid/resample.h"

#include <array>
#include <limits>

namespace ridgeline::skyline {
namespace {

constexpr float leastCover = 0.12F; ///< the share of a stroke's columns that a feature must span
constexpr int judgedColumns = 48;   ///< how many evenly spaced columns of a stroke are sampled for its costs
/// The most cells a crest may recede for each cell sideways; more would make a staircase.
constexpr float steepestRun = 0.9F;
constexpr float straightening = 12; ///< cells over which an extension turns from its tangent to face the eye

/// Smooths a feature and extends it along its end tangents, to give a distance in each of the stroke's columns.
ColumnValues extended(const ColumnValues& feature, const ColumnValues& slopes, const PolarCamera& camera)
{
    const float perCell = camera.columnsIn(1, feature.mean());
    const ColumnValues smooth = feature.smoothed(3 * perCell);
    ColumnValues distances = slopes;
    for (int column = slopes.first; column < slopes.end(); ++column) {
        const int end = std::clamp(column, smooth.first, smooth.end() - 1);
        const float inward = (column < end ? 6 : -6) * perCell;
        const float tangent =
            std::clamp((smooth[end] - smooth.at(static_cast<float>(end) + inward)) / 6, -steepestRun, steepestRun);
        const float beyond = static_cast<float>(std::abs(column - end)) / perCell;
        distances[column] = smooth[end] + tangent * straightening * beyond / (beyond + straightening);
    }
    // Limit how fast the distance changes, once from the left and once from the right, and average the two curves.
    std::array steadied{distances, distances};
    for (const int pace : {1, -1}) {
        ColumnValues& curve = steadied[pace > 0 ? 0 : 1];
        for (int column = pace > 0 ? curve.first + 1 : curve.end() - 2; curve.covers(column); column += pace) {
            const float most = steepestRun * camera.step * std::abs(curve[column - pace]);
            curve[column] = std::clamp(curve[column], curve[column - pace] - most, curve[column - pace] + most);
        }
    }
    for (int column = slopes.first; column < slopes.end(); ++column)
        distances[column] = (steadied[0][column] + steadied[1][column]) / 2;
    return distances;
}

std::vector<int> columnsToJudge(const ColumnValues& slopes)
{
    const int count = std::min(judgedColumns, slopes.count());
    std::vector<int> columns(count);
    for (int index = 0; index < count; ++index)
        columns[index] = slopes.first + index * (slopes.count() - 1) / (count - 1);
    return columns;
}

/// For a crest at each sample (x) of each judged column (y): the metres by which other ground would have to be lowered,
/// as the worst excess over the line of sight in front of the crest plus the worst behind it.
Grid<float> obstruction(const ColumnValues& slopes, bool underSky, std::span<const int> columns,
                        const Panorama& panorama, const PolarCamera& camera)
{
    const int samples = panorama.heights.width();
    Grid<float> worst({samples, static_cast<int>(columns.size())});
    for (int row = 0; row < worst.height(); ++row) {
        const auto excessAt = [&, column = columns[row]](int sample) {
            return panorama.heights(sample, column - panorama.first) -
                   camera.heightAt(slopes[column], panorama.distanceOf(sample));
        };
        float inFront = 0;
        for (int sample = 0; sample < samples; ++sample)
            worst(sample, row) = inFront = std::max(inFront, excessAt(sample));
        // Even with land behind it, a crest needs some hidden ground there to be a silhouette.
        float behind = 0;
        for (int sample = samples - 1; sample >= 0; --sample) {
            behind = std::max(underSky ? behind : 0.85F * behind, excessAt(sample));
            worst(sample, row) += behind - 2 * std::max(0.0F, excessAt(sample));
        }
    }
    return worst;
}

/// The share of a curve's length along which the ground would have to change faster than a hill can, as over a cliff.
float sheerShare(const ColumnValues& slopes, const ColumnValues& distances, const PolarCamera& camera,
                 const Grid<float>& heights)
{
    const int stride = std::max(1, static_cast<int>(camera.columnsIn(1.5F, distances.mean())));
    const auto moveAt = [&](int column) {
        return camera.heightAt(slopes[column], distances[column]) -
               sampleBilinear(heights, camera.cellAt(column, distances[column]));
    };
    float sheer = 0;
    float last = moveAt(slopes.first);
    for (int column = slopes.first + stride; column < slopes.end(); column += stride) {
        const float run = length({static_cast<float>(stride) * camera.step * distances[column],
                                  distances[column] - distances[column - stride]});
        const float move = moveAt(column);
        sheer += smoothstep(0.7F, 1.3F, std::abs(move - last) / (run * camera.cellSize));
        last = move;
    }
    return sheer * static_cast<float>(stride) / static_cast<float>(slopes.count());
}

struct Costs {
    float unlikeness = 0;  ///< the summed difference between the sight slopes of the stroke and the feature
    float deformation = 0; ///< the summed metres by which the ground must move
    float coarseness = 0;  ///< radians that its nearest cell spans
    float extension = 0;   ///< the share of the stroke's columns that the feature does not span
    float sheerness = 0;
};

float medianOf(const std::vector<Costs>& costs, float Costs::*kind)
{
    std::vector<float> values(costs.size());
    std::ranges::transform(costs, values.begin(), kind);
    std::ranges::nth_element(values, values.begin() + std::ssize(values) / 2);
    return values[values.size() / 2] + 1e-6F;
}

} // namespace

float strainOf(const ColumnValues& slopes, const ColumnValues& distances, const PolarCamera& camera,
               const PlacementTerrain& ground)
{
    float strain = 0;
    for (const int column : columnsToJudge(slopes)) {
        if (!camera.crestRange(column).hold(distances[column]))
            return std::numeric_limits<float>::infinity();
        const Vec2 cell = camera.cellAt(column, distances[column]);
        const float move = camera.heightAt(slopes[column], distances[column]) - sampleBilinear(ground.heights, cell);
        const float room = ground.toHeld.nearest(toReduced(cell, ground.factor));
        strain = std::max(strain, std::abs(move) / (room * camera.cellSize + 1e-3F));
    }
    return strain;
}

std::vector<Candidate> priorityList(const ColumnValues& slopes, bool underSky, std::span<const ColumnValues> features,
                                    const Panorama& panorama, const PolarCamera& camera, const PlacementTerrain& ground)
{
    const std::vector<int> columns = columnsToJudge(slopes);
    const Grid<float> inTheWay = obstruction(slopes, underSky, columns, panorama, camera);
    std::vector<Candidate> candidates;
    std::vector<Costs> costs;
    for (int index = 0; index < std::ssize(features); ++index) {
        const ColumnValues& feature = features[index];
        const float cover =
            static_cast<float>(std::min(feature.end(), slopes.end()) - std::max(feature.first, slopes.first)) /
            static_cast<float>(slopes.count());
        if (cover < leastCover)
            continue;
        ColumnValues distances = extended(feature, slopes, camera);
        if (strainOf(slopes, distances, camera, ground) > mostStrain)
            continue;
        Costs& cost = costs.emplace_back(Costs{.coarseness = 1 / std::ranges::min(distances.values),
                                               .extension = 1 - cover,
                                               .sheerness = sheerShare(slopes, distances, camera, ground.heights)});
        for (int row = 0; const int column : columns) {
            const float distance = distances[column];
            const float gap =
                std::abs(slopes[column] -
                         camera.slopeTo(sampleBilinear(ground.heights, camera.cellAt(column, distance)), distance));
            cost.unlikeness += gap;
            cost.deformation += gap * distance * camera.cellSize + inTheWay(panorama.sampleAt(distance), row++);
        }
        candidates.push_back({index, std::move(distances)});
    }
    if (candidates.empty())
        return {};

    // The paper measures coarseness relative to the worst in the list, which does not say whether it is visible. A
    // fixed angle does.
    constexpr float plainlyCoarse = 1.0F / 50;
    constexpr float sheerWeight = 12;
    const float usualUnlikeness = medianOf(costs, &Costs::unlikeness);
    const float usualDeformation = medianOf(costs, &Costs::deformation);
    for (std::size_t index = 0; index < costs.size(); ++index)
        candidates[index].cost = costs[index].unlikeness / usualUnlikeness +
                                 costs[index].deformation / usualDeformation +
                                 square(costs[index].coarseness / plainlyCoarse) + costs[index].extension +
                                 sheerWeight * costs[index].sheerness;
    std::ranges::stable_sort(candidates, {}, &Candidate::cost);
    return candidates;
}

ColumnValues freeCurve(const ColumnValues& slopes, float distance, const PolarCamera& camera, Random random)
{
    ColumnValues distances{slopes.first, std::vector<float>(slopes.count(), distance)};
    for (const float share : {0.07F, 0.025F}) { // the length of a bend, as a share of the distance
        const Grid<float> bends =
            smoothNoise({slopes.count(), 1}, share / camera.step, random.at(static_cast<int>(1000 * share)));
        for (int index = 0; index < slopes.count(); ++index)
            distances.values[index] += 0.5F * share * distance * std::tanh(bends[index]);
    }
    const float correction = distance / distances.mean();
    for (int column = slopes.first; column < slopes.end(); ++column)
        distances[column] = camera.crestRange(column).clamp(correction * distances[column]);
    return distances;
}

} // namespace ridgeline::skyline
