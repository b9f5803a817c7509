#pragma once

#include "core/synthesis/patch/point_index.h"
#include "core/synthesis/patch/source.h"
#include "core/synthesis/patch/warp.h"

namespace ridgeline::patch {

/// Where the patches so far came from, and what it costs to take the same ground again.
class Reuse {
public:
    Reuse(const Source& source, Size terrain);

    void record(Vec2 site, const Frame& frame);

    /// On the search grid: a small cost for each use anywhere, which spreads the choice over the whole example.
    /// It is infinite where a patch would not be whole.
    [[nodiscard]] const Grid<float>& usageCost() const { return usageCost_; }

    /// The patches near one site.
    class Nearby {
    public:
        /// The usage cost, plus a large cost for ground that was used close enough to be seen as a repeat.
        [[nodiscard]] float costOf(Vec2 exampleCell) const;

        /// The frames that continue the touching patches, and so would leave no seam.
        std::vector<Frame> continuations;

    private:
        friend class Reuse;
        struct Use {
            Vec2 exampleCell;
            float cost;
        };
        explicit Nearby(const Reuse& reuse) : reuse_(&reuse) {}

        const Reuse* reuse_;
        std::vector<Use> uses_;
    };

    [[nodiscard]] Nearby around(Vec2 site) const;

private:
    float radius_;
    float repeatRange_; ///< cells within which a copy is noticed
    float cost_;        ///< what one use adds to the usage cost
    Grid<float> usageCost_;
    PointIndex<Frame> frames_;
};

} // namespace ridgeline::patch
