#pragma once

#include "core/synthesis/catchments/piece.h"
#include "core/synthesis/catchments/plots.h"

namespace ridgeline::catchments {

/// The catchments that are laid so far, on the coarse grid. Where two overlap the lower one shows, as if it had eroded
/// the other. So they meet at a crest, and water that runs downhill in any one of them does so in the whole.
class Mosaic {
public:
    /// No piece goes further than `reach` coarse cells from its mouth.
    Mosaic(const Source& source, Grid<Plot> plots, float reach);

    [[nodiscard]] const Source& source() const { return source_; }
    [[nodiscard]] const Grid<Plot>& plots() const { return plots_; }
    [[nodiscard]] float reach() const { return reach_; }
    [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }

    /// The worth of giving a plot this height. A bare plot whose guide is met exactly is worth 1.
    [[nodiscard]] float gainAt(const Plot& plot, float height, float steepness) const;
    /// The cost for each plot of a placement's turn across the grain, and of its lift out of its beds.
    [[nodiscard]] float costOf(const Placement& placement) const;

    /// Cuts from a placed catchment every tributary that is worth less than nothing. This finds the best of all such
    /// cuts, in one pass from the divides to the mouth. A hillside always stays with its stream.
    [[nodiscard]] Piece prune(const Placement& placement) const;

    void lay(Piece piece);

    /// Sets how far the guide of each bare plot is raised, in metres.
    void raiseGuide(const Grid<float>& rise);

    /// Makes a misfit cost less, so that the ground that is left over finds pieces too.
    void loosen(float factor) { tolerance_ *= factor; }

private:
    struct Use {
        float count = 0;
        Vec2 latest; ///< where in the terrain
    };

    [[nodiscard]] float gainOf(const FlowTree::Node& node, const Placement& placement, float cost) const;

    const Source& source_;
    Grid<Plot> plots_;
    std::vector<Piece> pieces_;
    float reach_;
    float tolerance_; ///< metres: the misfit at which a piece is no better than none
    float useWeight_ = 1;
    Grid<Use> uses_; ///< on the example's coarse grid
};

/// The plots that a piece covers, in a window of the coarse grid, as the nodes of the source. The rest are -1.
[[nodiscard]] Grid<int> nodesUnder(const Piece& piece, const Source& source, Rect window);

/// The smallest window of the coarse grid that holds a piece.
[[nodiscard]] Rect boundsOf(const Piece& piece, const Source& source);

} // namespace ridgeline::catchments
