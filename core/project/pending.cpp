#include "core/project/pending.h"

#include "core/synthesis/controls/footprint.h"

namespace ridgeline {
namespace {

/// Coarse, since the undo history keeps one for each edit that was overtaken by the next.
constexpr Size placesSize{256, 256};

/// `pending`, plus the places under those cells of a picture of this size, within `area`, for which `holds(x, y)`.
template <class Predicate>
Pending withCells(Pending pending, Size picture, Rect area, Redo why, Predicate holds)
{
    Grid<Redo> places = pending.places ? *pending.places : Grid<Redo>(placesSize);
    const auto covered = [](int cell, int cells, int placeCount) {
        return std::pair(cell * placeCount / cells, ((cell + 1) * placeCount + cells - 1) / cells);
    };
    bool any = false;
    for (int y = area.top; y < area.bottom; ++y)
        for (int x = area.left; x < area.right; ++x) {
            if (!holds(x, y))
                continue;
            any = true;
            const auto [left, right] = covered(x, picture.width, places.width());
            const auto [top, bottom] = covered(y, picture.height, places.height());
            for (int row = top; row < bottom; ++row)
                for (int column = left; column < right; ++column)
                    places(column, row) = std::max(places(column, row), why);
        }
    if (any)
        pending.places = std::make_shared<const Grid<Redo>>(std::move(places));
    return pending;
}

/// The same for the places, as shares of the map, for which `holds(place)`.
template <class Predicate>
Pending withPlaces(Pending pending, Predicate holds)
{
    return withCells(std::move(pending), placesSize, {0, 0, placesSize.width, placesSize.height}, Redo::Restroke,
                     [&](int x, int y) { return holds(toPlace(cellCentre(x, y), placesSize)); });
}

std::int8_t paintAt(const std::shared_ptr<const Sketch>& layer, Vec2 place)
{
    return layer && !layer->empty() ? (*layer)[cellAt(place, layer->size())] : std::int8_t{0};
}

Pending withPaint(Pending pending, const std::shared_ptr<const Sketch>& layer)
{
    if (!layer)
        return pending;
    return withCells(std::move(pending), layer->size(), layer->bounds(), Redo::Restroke,
                     [&](int x, int y) { return (*layer)(x, y) != 0; });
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
    const float slack = static_cast<float>(layout.size.longer()) / static_cast<float>(placesSize.width);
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

SkylineSettings withoutPictures(SkylineSettings skylines)
{
    for (Viewpoint& view : skylines.views)
        view.reference = {};
    return skylines;
}

template <class T>
bool holds(const std::vector<T>& things, const T& thing)
{
    return std::ranges::find(things, thing) != things.end();
}

} // namespace

Pending withDifferences(Pending pending, const Sketch& before, const Sketch& after, Rect area, Redo why)
{
    return withCells(std::move(pending), before.size(), area, why,
                     [&](int x, int y) { return before(x, y) != after(x, y); });
}

Pending pendingAfterPainting(const Project& before, Layer layer, const Sketch& after, Rect area)
{
    Pending pending = before.pending;
    if (layer == &Project::detailRegions)
        pending.detail |= before.detail.active();
    else if (layer == &Project::photographClasses)
        pending.colour |= before.colour.active();
    else if (layer == &Project::paintedClasses && before.colour.active())
        pending.repainted =
            withDifferences({.places = pending.repainted}, *(before.*layer), after, area, Redo::Restroke).places;
    else if (layer != &Project::paintedClasses && layer != &Project::locks)
        pending = withDifferences(pending, *(before.*layer), after, area, Redo::Restroke);
    return pending;
}

Pending pendingAfter(const Project& before, const Project& after)
{
    Pending pending = withRestyling(before.pending, before, after);
    pending.everything |= before.layout != after.layout || before.guide != after.guide;
    pending = withChange(withChange(pending, before.sketch, after.sketch), before.water, after.water);

    for (const auto& [stamps, others] : {std::pair{&before.stamps, &after.stamps}, {&after.stamps, &before.stamps}})
        for (const Stamp& stamp : *stamps)
            if (!holds(*others, stamp))
                pending = withStamp(std::move(pending), stamp, after.layout);

    pending.skylines |= (before.skylines.active() || after.skylines.active()) &&
                        withoutPictures(before.skylines) != withoutPictures(after.skylines);
    pending.detail |=
        (before.detail.active() || after.detail.active()) &&
        (before.detail != after.detail || before.detailRegions != after.detailRegions || before.styles != after.styles);
    pending.colour |= (before.colour.active() || after.colour.active()) &&
                      (before.colour != after.colour || before.photographClasses != after.photographClasses ||
                       before.paintedClasses != after.paintedClasses || before.layout.wrap != after.layout.wrap);
    pending.pins |= before.pins != after.pins;
    for (const Pin& pin : before.pins)
        if (std::ranges::find(after.pins, pin.place, &Pin::place) == after.pins.end() &&
            std::ssize(pending.released) < mostPins)
            pending.released.push_back(pin);
    return pending;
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
    const Rect all{0, 0, placesSize.width, placesSize.height};
    return withCells(std::move(pending), placesSize, all, Redo::Restroke,
                     [&](int x, int y) { return !all.grown(-1).contains(x, y); });
}

} // namespace ridgeline
