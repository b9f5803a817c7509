#pragma once

#include "core/analysis/feature_graph.h"
#include "core/skyline/polar_camera.h"

namespace ridgeline::skyline {

/// The terrain's profile in each of a run of columns.
struct Panorama {
    Panorama(const Grid<float>& terrain, const PolarCamera& camera, int firstColumn, int endColumn);

    static constexpr float offMap = -1e9F;

    int first = 0;
    float start = 0;      ///< cells from the eye to the first sample
    float stride = 1;     ///< cells between samples
    Grid<float> heights;  ///< metres, or `offMap`; a row for each column
    ColumnValues horizon; ///< in each column, the highest sight slope to the ground

    [[nodiscard]] float distanceOf(int sample) const { return start + stride * static_cast<float>(sample); }
    [[nodiscard]] int sampleAt(float distance) const
    {
        return std::clamp(static_cast<int>((distance - start + stride / 2) / stride), 0, heights.width() - 1);
    }
};

/// The curves that a stroke could be matched to, each as its distance in a run of columns: the silhouettes that the eye
/// sees, found by one sweep outward in each column, and the ridges, seen or not. `ridges` is in the terrain's cells.
[[nodiscard]] std::vector<ColumnValues> findFeatures(const Panorama& panorama, const PolarCamera& camera,
                                                     const FeatureGraph& ridges);

} // namespace ridgeline::skyline
