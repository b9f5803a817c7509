#pragma once

#include "core/grid/statistics.h"
#include "core/project/pipeline.h"
#include "core/surface/surface.h"
#include "ui/document/relief_image.h"

namespace ridgeline::ui {

/// A terrain with what the window needs to show it.
struct Preview {
    std::shared_ptr<const HeightField> terrain; ///< null before the first result
    std::shared_ptr<const Mask> water;          ///< on the terrain's cells, or empty; null with the terrain
    ReliefImage relief;
    Range heights; ///< metres
    bool draft = false;
    std::vector<ViewReport> views;             ///< what became of its skyline strokes
    std::vector<StageNote> notes;              ///< from the stages that ran for it
    std::shared_ptr<const HeightField> layout; ///< the terrain before its skylines and detail; null for a draft
    std::shared_ptr<const Mask> layoutWater;
    std::shared_ptr<const Grid<Rgb>> texture; ///< null for none. A draft has the last that was finished
    std::optional<float> seaBed;              ///< metres: the lowest of the bed that an export gives its sea, if any
    /// Null for none. A draft has the last that were finished. `water` has their lakes too.
    std::shared_ptr<const RiverNetwork> rivers;
    float wetness = 0;                      ///< that the rivers were found with
    std::shared_ptr<const Project> project; ///< that it was made for; null with the terrain

    /// What its materials and plants are worked out from. It takes a moment.
    /// @throws Error if the biome cannot be read
    [[nodiscard]] surface::SurfaceInputs surfaceInputs() const;

    /// The same for the layout alone, without its shaded map. It takes a moment, and the preview must be no draft.
    [[nodiscard]] Preview ofLayout(const Progress& progress) const;

    [[nodiscard]] int notesFrom(std::string_view stage) const
    {
        return static_cast<int>(std::ranges::count(notes, stage, &StageNote::stage));
    }
};

/// Makes previews, on a worker. It keeps its last few, and shades only what has changed since one of them.
class Previewer {
public:
    [[nodiscard]] Preview previewOf(const std::shared_ptr<const HeightField>& terrain, const Project& project,
                                    bool draft, const Progress& progress = {});

private:
    std::vector<Preview> recent_;                   ///< each of another size, the latest first
    std::shared_ptr<const RiverNetwork> rivers_;    ///< of the last preview that was no draft
    std::weak_ptr<const HeightField> riversLayout_; ///< the layout that those are of
};

} // namespace ridgeline::ui
