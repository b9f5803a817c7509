#include "core/scenery/instances.h"

namespace ridgeline::scenery {
namespace {

class InstanceSelector {
public:
    InstanceSelector(const Surroundings& surroundings, const HeightField& terrain, const InstanceView& view)
        : surroundings_(surroundings), terrain_(terrain), view_(view), cellSize_(static_cast<float>(terrain.cellSize))
    {
    }

    /// Notes a block if any of its props may be in view and within `reach` of their sizes.
    void consider(const PropBlock& block, float reach)
    {
        const Vec3 centre = positionOf(block.centre, block.height);
        const float radius = std::hypot(block.radius, block.relief * view_.exaggeration) + block.largest;
        const float distance = length(centre) - radius;
        if (!block.props.empty() && distance < std::min(reach * block.largest, view_.range) && isInView(centre, radius))
            blocks_.push_back({&block, distance, reach});
    }

    [[nodiscard]] Instances select()
    {
        std::ranges::stable_sort(blocks_, {}, &Candidate::distance);
        Instances instances;
        for (const Candidate& candidate : blocks_)
            for (const Prop& prop : candidate.block->props)
                add(prop, candidate.reach, instances[static_cast<int>(prop.kind) * variantsPerProp + prop.variant]);
        for (InstanceBatch& batch : instances)
            std::ranges::stable_sort(batch.near, {},
                                     [](const Instance& one) { return dot(one.position, one.position); });
        return instances;
    }

private:
    struct Candidate {
        const PropBlock* block;
        float distance;
        float reach;
    };

    [[nodiscard]] Vec3 positionOf(Vec2 cell, float height) const
    {
        const Vec2 offset = (cell - view_.cell) * cellSize_;
        return {offset.x, -offset.y, (height - view_.altitude) * view_.exaggeration};
    }

    [[nodiscard]] bool isInView(Vec3 centre, float radius) const
    {
        return std::ranges::all_of(
            view_.bounds, [&](const HalfSpace& side) { return dot(side.normal, centre) + side.offset > -radius; });
    }

    void add(const Prop& prop, float reach, InstanceBatch& batch) const
    {
        // Each prop has a limit of its own, so that no line shows where a kind ends.
        const bool isTuft = prop.kind == PropKind::Tuft;
        const float limit = isTuft ? reach * 0.3F * std::min(0.24F / std::sqrt(prop.rank + 1e-3F), 1.0F)
                                   : std::min(reach * prop.size, view_.range) * (1 - 0.35F * prop.rank);
        const Vec2 offset = (prop.cell - view_.cell) * cellSize_;
        if (dot(offset, offset) > square(limit))
            return;
        const Vec3 foot = positionOf(prop.cell, heightAt(surroundings_.levels, terrain_.heights, prop.cell));
        const float distance = length(foot);
        if (distance > limit || !isInView(foot + Vec3{0, 0, prop.size / 2}, 0.8F * prop.size))
            return;
        // Distant tufts widen, to make up for those that were thinned out.
        const float breadth = isTuft ? 1 + distance / (0.1F * reach) : 1.2F - 0.42F * prop.rank;
        const float size = isTuft ? prop.size * smoothstep(1.05F * limit, 0.75F * limit, distance) : prop.size;
        (distance < view_.meshReach * prop.size ? batch.near : batch.far)
            .push_back({foot, size, prop.facing, prop.hue, breadth});
    }

    const Surroundings& surroundings_;
    const HeightField& terrain_;
    const InstanceView& view_;
    float cellSize_;
    std::vector<Candidate> blocks_;
};

} // namespace

Instances selectInstances(const Surroundings& surroundings, const HeightField& terrain, const InstanceView& view)
{
    InstanceSelector selector(surroundings, terrain, view);
    for (const auto& [key, block] : surroundings.plants)
        selector.consider(*block, view.propReach);
    if (view.clutterReach > 0)
        for (const PropBlock& block : surroundings.clutter)
            selector.consider(block, view.clutterReach);
    return selector.select();
}

} // namespace ridgeline::scenery
