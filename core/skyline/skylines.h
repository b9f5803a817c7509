#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"
#include "core/types/sightlines.h"
#include "core/types/view.h"

#include <string>

// Reshapes a terrain so that its silhouettes follow the skylines drawn in some views, after Tasse, Emilien, Cani,
// Hahmann and Dodgson, "Feature-based terrain editing from complex sketches", Computers & Graphics, 2014.
namespace ridgeline {

struct SkylineOptions {
    bool complete = true; ///< carries each crest on beyond its stroke, as behind a T-junction, down to the ground
    std::uint64_t seed = 1;
    const Mask* held = nullptr; ///< on the terrain's cells: ground that must not move. Null or empty for none
    /// The source of hillside detail for mountains that rise from smooth ground. Null leaves them smooth.
    const HeightField* example = nullptr;
};

/// A curve on the map, in the terrain's cells.
struct Ridge {
    std::vector<Vec2> cells;
    float distance = 0; ///< metres from the eye, on average
};

/// What became of one stroke.
struct StrokeReport {
    int depth = -1;             ///< its rank in its view's depth order, from the front; -1 if it was left out
    Ridge crest;                ///< where its crest lies on the map
    std::vector<float> heights; ///< metres, along the crest
    bool matched = false;       ///< whether the crest follows an existing feature of the terrain
    bool underSky = false;
    std::vector<Ridge> alternatives; ///< the features that it could take, its own among them, from near to far
    float metShare = 0;              ///< the share of its length that has a silhouette within two pixels
    std::vector<std::string> notes;  ///< what was repaired or could not be done; each follows the stroke's name
};

struct ViewReport {
    std::vector<StrokeReport> strokes;
    std::vector<std::string> notes; ///< remarks on the view, each worded to follow its name
};

struct Skylines {
    HeightField terrain;
    std::vector<ViewReport> views;
};

/// Deforms a terrain to meet the skylines of the views. The ground under every eye stays where it is, and ground far
/// from every stroke and line of sight is unchanged, bit for bit. A stroke that cannot be met is left out or met in
/// part, with a note. The same inputs give the same bytes.
/// @throws Error if a view is out of range; Cancelled
[[nodiscard]] Skylines drawSkylines(const HeightField& terrain, std::span<const View> views,
                                    const SkylineOptions& options = {}, const Progress& progress = {});

/// The reports of `drawSkylines`, in a fraction of its time. How well strokes are met is measured on `result`, if
/// given.
[[nodiscard]] std::vector<ViewReport> reportSkylines(const HeightField& terrain, std::span<const View> views,
                                                     const SkylineOptions& options, const HeightField* result = nullptr,
                                                     const Progress& progress = {});

/// The limits that keep the skylines met on `result`, which `drawSkylines` must have made from the other arguments.
[[nodiscard]] Sightlines sightlinesOf(const HeightField& terrain, std::span<const View> views,
                                      const SkylineOptions& options, const HeightField& result,
                                      const Progress& progress = {});

/// Every note as a whole line, such as "view 1, stroke 2 doubles back, so only its top is used".
[[nodiscard]] std::vector<std::string> notesOf(std::span<const ViewReport> views);

/// Whether a terrain has slopes that are steep enough to serve as the example.
[[nodiscard]] bool hasHillsides(const HeightField& terrain);

} // namespace ridgeline
