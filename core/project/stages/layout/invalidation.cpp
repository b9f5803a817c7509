#include "core/project/stages/layout/stage.h"

#include "core/project/pending.h"
#include "core/project/stages/stale_places.h"
#include "core/synthesis/controls/footprint.h"

namespace ridgeline {
namespace {

/// `pending`, with the layout stale at each place for which `isStale(place)`.
Pending withPlaces(Pending pending, const std::function<bool(Vec2)>& isStale)
{
    const auto changed = [&](int x, int y) { return isStale(toPlace(cellCentre(x, y), stalePlacesSize)); };
    pending.places = withCells(pending.places, {stalePlacesSize, allOf(stalePlacesSize), changed});
    return pending;
}

std::int8_t paintAt(const std::shared_ptr<const Sketch>& layer, Vec2 place)
{
    return layer && !layer->empty() ? (*layer)[cellAt(place, layer->size())] : std::int8_t{0};
}

Pending withPaint(Pending pending, const std::shared_ptr<const Sketch>& layer)
{
    if (layer)
        pending.places = withCells(pending.places,
                                   {layer->size(), layer->bounds(), [&](int x, int y) { return (*layer)(x, y) != 0; }});
    return pending;
}

Pending withChange(const Pending& pending, const std::shared_ptr<const Sketch>& before,
                   const std::shared_ptr<const Sketch>& after)
{
    if (before == after)
        return pending;
    if (before && after && before->size() == after->size())
        return withDifferences(pending, *before, *after, before->bounds(), Redo::Restroke);
    return withPaint(withPaint(pending, before), after);
}

Pending withStamp(Pending pending, const Stamp& stamp, const LayoutOptions& layout)
{
    const Footprint footprint = footprintOf(stamp, layout.size);
    const float slack = static_cast<float>(layout.size.longer()) / static_cast<float>(stalePlacesSize.width);
    return withPlaces(std::move(pending), [&](Vec2 place) {
        if (layout.wrap)
            place += Vec2{std::round(stamp.place.x - place.x), std::round(stamp.place.y - place.y)};
        return footprint.depthAt(toCells(place, layout.size)) > -slack;
    });
}

const Style& styleAt(const Project& project, Vec2 place)
{
    return project.styles.at(styleOf(paintAt(project.regions, place), project.styles.size()));
}

/// Adds the places whose style changes. If that is all of them, the whole layout is stale.
Pending withRestyling(Pending pending, const Project& before, const Project& after)
{
    if (before.styles == after.styles && before.regions == after.regions)
        return pending;
    bool anyStays = false;
    const Pending local = withPlaces(pending, [&](Vec2 place) {
        const bool stays = styleAt(before, place) == styleAt(after, place);
        anyStays |= stays;
        return !stays;
    });
    pending.everything = true;
    return anyStays ? local : pending;
}

} // namespace

void LayoutStage::noteEdits(const Project& before, const Project& after, Pending& pending) const
{
    pending = withRestyling(pending, before, after);
    pending.everything |= before.layout != after.layout || before.guide != after.guide;
    pending.dimensions |=
        before.dimensions.extent != after.dimensions.extent || before.dimensions.summit != after.dimensions.summit;
    pending = withChange(withChange(pending, before.sketch, after.sketch), before.water, after.water);
    pending = withChange(pending, before.ridgeHeights, after.ridgeHeights);

    for (const auto& [stamps, others] : {std::pair{&before.stamps, &after.stamps}, {&after.stamps, &before.stamps}})
        for (const Stamp& stamp : *stamps)
            if (std::ranges::find(*others, stamp) == others->end())
                pending = withStamp(std::move(pending), stamp, after.layout);

    pending.pins |= before.pins != after.pins;
    for (const Pin& pin : before.pins)
        if (std::ranges::find(after.pins, pin.place, &Pin::place) == after.pins.end() &&
            std::ssize(pending.released) < mostPins)
            pending.released.push_back(pin);
}

Pending everythingDrawn(const Project& project)
{
    Pending pending = project.pending;
    for (const Layer layer : {&Project::sketch, &Project::regions, &Project::water})
        pending = withPaint(std::move(pending), project.*layer);
    for (const Stamp& stamp : project.stamps)
        pending = withStamp(std::move(pending), stamp, project.layout);
    if (!project.layout.wrap)
        return pending;
    const Rect inner = allOf(stalePlacesSize).grown(-1);
    pending.places = withCells(
        pending.places, {stalePlacesSize, allOf(stalePlacesSize), [&](int x, int y) { return !inner.contains(x, y); }});
    return pending;
}

} // namespace ridgeline
