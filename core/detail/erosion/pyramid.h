#pragma once

#include "core/detail/detail.h"
#include "core/detail/erosion/processes.h"

namespace ridgeline::erosion {

/// All that erosion needs to know of a whole map: its levels, what the examples give to each, and the base's drainage
/// and roughness. Level 0 is the coarsest, and is not eroded itself.
class Pyramid {
public:
    /// The base and the design must outlive this object.
    /// @throws Error if the method needs an example and has none that can serve; Cancelled
    Pyramid(const HeightField& base, const DetailDesign& design, const DetailOptions& options,
            const Progress& progress);

    [[nodiscard]] int finest() const { return static_cast<int>(levels_.size()) - 1; }
    [[nodiscard]] const Level& level(int index) const { return levels_[index].level; }
    /// Whether the base's own levels are eroded, and none is added.
    [[nodiscard]] bool keepsForms() const { return options_.levels + options_.replaced == 0; }
    /// How many cells of the base lie along one of level 0.
    [[nodiscard]] int reduction() const { return 1 << (finest() - options_.levels); }
    /// The catchments that guide the erosion, stretched over the map. An edit changes them for some way downstream.
    [[nodiscard]] const Grid<float>& drainage() const { return drainage_; }

    /// The ground of an area of level 0.
    [[nodiscard]] Ground coarsestGround(Rect area) const;
    /// The base on an area of a level, in its cell widths. Only level 0 has one, unless `keepsForms`.
    [[nodiscard]] Grid<float> baseOn(int index, Rect area) const;

    [[nodiscard]] LevelOptions optionsOf(int index) const;
    [[nodiscard]] Conditions conditionsOn(int index, Rect area) const;
    [[nodiscard]] FormSource formsOn(int index, Rect area) const;
    /// Marks the cells of an area of the finest level at which the paint leaves any erosion.
    [[nodiscard]] Grid<float> erodibleIn(Rect area) const;

private:
    /// What one example gives to one level.
    struct Source {
        std::shared_ptr<const Example> example; ///< null if none is used
        Traits traits;
        float roughness = 1; ///< the size of this level's forms against those of level 0
    };

    struct LevelData {
        Level level;
        Grid<float> base;            ///< in metres; empty if the level is finer than the base, or is made again
        std::vector<Source> sources; ///< one for each example, or one alone if there is none
    };

    void addLevels(const HeightField& base);
    void takeExamples(const Progress& progress);
    void measureRoughness();

    /// A cell of a grid that spans the map, which is repeated or clamped beyond its edges.
    template <class T>
    [[nodiscard]] T cellOf(const Grid<T>& grid, int x, int y) const;
    /// The source that serves at a point of a lattice that spans the map.
    [[nodiscard]] const Source& sourceAt(int index, Size lattice, int x, int y) const;

    const DetailDesign& design_;
    DetailOptions options_;
    std::vector<LevelData> levels_;
    Grid<float> roughness_; ///< of level 0, in cell widths
    Grid<float> drainage_;  ///< in cells of its own
};

} // namespace ridgeline::erosion
