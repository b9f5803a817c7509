#include "ui/document/document.h"

#include "core/project/edits.h"
#include "core/project/painting/sketch_change.h"
#include "core/project/painting/sketch_fit.h"
#include "core/project/pending.h"

namespace ridgeline::ui {
namespace {

QString strokeName(BrushKind kind)
{
    switch (kind) {
    case BrushKind::Ridge:
        return Document::tr("Draw Ridge");
    case BrushKind::Valley:
        return Document::tr("Draw Valley");
    case BrushKind::Erase:
        return Document::tr("Erase");
    case BrushKind::Lock:
        return Document::tr("Lock");
    case BrushKind::Unlock:
        return Document::tr("Unlock");
    case BrushKind::Reroll:
        return Document::tr("Reroll Ground");
    case BrushKind::Water:
        return Document::tr("Paint Water");
    case BrushKind::Land:
        return Document::tr("Paint Land");
    case BrushKind::Region:
        return Document::tr("Paint Region");
    case BrushKind::Detail:
        return Document::tr("Paint Detail");
    case BrushKind::Class:
        return Document::tr("Paint Class");
    case BrushKind::PhotographClass:
        return Document::tr("Paint Class on Photograph");
    }
    return {};
}

/// The inputs other than layers, which are small.
auto settingsOf(Project& project)
{
    return std::tie(project.styles, project.layout, project.stamps, project.pins, project.reference, project.skylines,
                    project.detail, project.guide, project.colour);
}

/// Calls `visit` with each plain grid among a project's results, and the member of the snapshots that keeps it.
template <class Visit>
void forEachKeptGrid(Visit visit)
{
    visit(&Project::colours, &Snapshots::colours);
    visit(&Project::foundClasses, &Snapshots::foundClasses);
    visit(&Project::textured, &Snapshots::textured);
}

} // namespace

Snapshots Snapshots::following(const Project& before, const Project& after) const
{
    Snapshots next = *this;
    if (after.terrain != before.terrain)
        next.terrain = after.terrain ? TerrainSnapshot(*after.terrain, terrain) : TerrainSnapshot();
    if (after.skylined != before.skylined)
        next.skylined = after.skylined ? TerrainSnapshot(*after.skylined, before.skylined ? skylined : next.terrain)
                                       : TerrainSnapshot();
    forEachKeptGrid([&](auto grid, auto kept) {
        if (after.*grid != before.*grid)
            next.*kept = after.*grid ? Snapshot(*(after.*grid), this->*kept) : std::decay_t<decltype(next.*kept)>();
    });
    return next;
}

Document::Document(Project project)
{
    reset(std::move(project));
}

void Document::reset(Project project, const ProjectSource& source)
{
    stroke_.reset();
    history_.clear();
    project_ = std::move(project);
    const auto blank = std::make_shared<const Sketch>(blankSketchFor(project_.layout.size));
    for (const Layer layer : allLayers)
        if (!(project_.*layer))
            project_.*layer = blank;
    snapshots_ = Snapshots().following({}, project_);
    file_ = source.file;
    ++latestRevision_;
    version_ = {latestRevision_, latestRevision_};
    savedRevision_ = source.unsaved ? 0 : latestRevision_;
    tellRepainted(&Project::sketch, project_.sketch->bounds());
    emit inputsChanged();
    emit savingChanged();
}

void Document::beginStroke(Brush brush, BrushSample touch)
{
    abandonStroke();
    const std::shared_ptr<const Sketch>& layer = project_.*brush.layer();
    const Size cells = brush.kind == BrushKind::PhotographClass ? layer->size() : project_.layout.size;
    stroke_ = std::make_unique<BrushStroke>(layer, cells, brush, touch);
    tellRepainted(brush.layer(), stroke_->latestArea());
}

void Document::extendStroke(BrushSample touch)
{
    if (!stroke_)
        return;
    stroke_->extend(touch);
    tellRepainted(stroke_->brush().layer(), stroke_->latestArea());
}

void Document::finishStroke()
{
    const auto stroke = std::move(stroke_);
    if (!stroke)
        return;
    stroke->finish();
    const Brush& brush = stroke->brush();
    if (brush.kind != BrushKind::Reroll) {
        repaint(strokeName(brush.kind), brush.layer(), stroke->painted(), stroke->area());
        return;
    }
    // A reroll leaves no paint behind.
    tellRepainted(&Project::locks, stroke->area());
    const Pending pending =
        withDifferences(project_.pending, *project_.locks, stroke->painted(), stroke->area(), Redo::Reroll);
    if (pending.places != project_.pending.places)
        edit(strokeName(brush.kind), pending, 0, [] {});
}

void Document::abandonStroke()
{
    if (const auto stroke = std::move(stroke_))
        tellRepainted(stroke->brush().layer(), stroke->area());
}

const Sketch& Document::shown(Layer layer) const
{
    return stroke_ && stroke_->brush().layer() == layer ? stroke_->painted() : *(project_.*layer);
}

void Document::fill(const Brush& brush, Vec2 place)
{
    const Sketch& layer = *(project_.*brush.layer());
    repaint(tr("Fill"), brush.layer(), fillArea(layer, brush, place), layer.bounds());
}

void Document::clear(Layer layer, const QString& editName)
{
    repaint(editName, layer, Sketch((project_.*layer)->size()), (project_.*layer)->bounds());
}

void Document::change(const QString& editName, const std::function<void(Project&)>& how)
{
    Project other = project_;
    other.pending = {};
    how(other);
    const bool everything = other.pending.everything;
    const auto stays = [&](Layer layer) { return other.*layer == project_.*layer; };
    if (!everything && settingsOf(other) == settingsOf(project_) && std::ranges::all_of(allLayers, stays))
        return;
    Pending pending = pendingAfter(project_, other);
    pending.everything |= everything;
    const std::size_t bytes = std::max(unsharedBytes(other, project_), unsharedBytes(project_, other));

    // The step holds on to nothing but what it swaps.
    other.terrain.reset();
    other.skylined.reset();
    other.detailed.reset();
    forEachKeptGrid([&](auto grid, auto) { (other.*grid).reset(); });
    for (const Layer layer : allLayers)
        if (stays(layer))
            (other.*layer).reset();
    edit(editName, std::move(pending), bytes, [this, other = std::move(other)]() mutable {
        auto own = settingsOf(project_);
        auto others = settingsOf(other);
        own.swap(others);
        for (const Layer layer : allLayers)
            if (other.*layer) {
                std::swap(project_.*layer, other.*layer);
                tellRepainted(layer, (project_.*layer)->bounds());
            }
    });
}

void Document::setLayout(const LayoutOptions& layout, const QString& editName)
{
    change(editName, [&](Project& project) { project.layout = layout; });
}

void Document::replaceLayer(Layer layer, Sketch picture, const QString& editName)
{
    change(editName, [&](Project& project) {
        if (layer == &Project::sketch && !project.imported)
            project.layout.size = terrainSizeFor(picture.size(), project.layout.size);
        project.*layer = std::make_shared<const Sketch>(std::move(picture));
        project.pending.everything = true;
    });
}

void Document::regenerate()
{
    change(tr("Regenerate All"), [](Project& project) { project.pending.everything = true; });
}

void Document::setResults(const Project& completed, Snapshots snapshots)
{
    project_.terrain = completed.terrain;
    project_.skylined = completed.skylined;
    project_.detailed = completed.detailed;
    project_.pending = {};
    // The last step now holds the only copy of what these replaced.
    const auto charge = [&](auto part) {
        history_.charge(snapshots.*part != snapshots_.*part ? (snapshots.*part).ownBytes() : 0);
    };
    charge(&Snapshots::terrain);
    charge(&Snapshots::skylined);
    forEachKeptGrid([&](auto grid, auto kept) {
        project_.*grid = completed.*grid;
        charge(kept);
    });
    snapshots_ = std::move(snapshots);
}

std::shared_ptr<const HeightField> Document::currentTerrain() const
{
    return project_.upToDate() ? project_.result() : nullptr;
}

void Document::markSaved(Version version, const std::filesystem::path& file)
{
    if (version.project != version_.project)
        return;
    file_ = file;
    savedRevision_ = version.revision;
    emit savingChanged();
}

void Document::edit(const QString& name, Pending pending, std::size_t bytes, std::function<void()> toggle)
{
    // A step keeps the terrain from its other side, finished or not. So undo and redo bring back the very same ground.
    // Its detail would fill the history in a few steps, so that is made again, which gives the same bytes.
    const bool bearsOnDetail = pending.inHeights();
    const std::size_t pendingBytes =
        (pending.places ? pending.places->count() : 0) + (pending.repainted ? pending.repainted->count() : 0);
    auto toggleAll = [this, bearsOnDetail, toggle = std::move(toggle), pending = std::move(pending),
                      snapshots = snapshots_, revision = ++latestRevision_]() mutable {
        abandonStroke();
        toggle();
        const bool detailStale = bearsOnDetail || project_.pending.inHeights();
        std::swap(project_.pending, pending);
        project_.pending.detail |= detailStale && project_.detail.active();
        std::swap(version_.revision, revision);
        std::swap(snapshots_, snapshots);
        if (snapshots_.terrain != snapshots.terrain)
            project_.terrain = snapshots_.terrain.restore();
        if (snapshots_.skylined != snapshots.skylined)
            project_.skylined = snapshots_.skylined.restore();
        forEachKeptGrid([&](auto grid, auto kept) {
            if (snapshots_.*kept != snapshots.*kept)
                project_.*grid = (snapshots_.*kept).restore();
        });
        emit inputsChanged();
        emit savingChanged();
    };
    history_.push({name, std::move(toggleAll), bytes + pendingBytes});
}

void Document::repaint(const QString& name, Layer layer, const Sketch& painted, Rect area)
{
    SketchChange difference(*(project_.*layer), painted, area);
    if (difference.empty())
        return;
    const std::size_t bytes = difference.bytes();
    const Pending pending = pendingAfterPainting(project_, layer, painted, area);
    edit(name, pending, bytes, [this, layer, difference = std::move(difference), area] {
        auto changed = std::make_shared<Sketch>(*(project_.*layer));
        difference.toggle(*changed);
        project_.*layer = std::move(changed);
        tellRepainted(layer, area);
    });
}

void Document::tellRepainted(Layer layer, Rect area)
{
    emit repainted(area, (project_.*layer)->size());
}

} // namespace ridgeline::ui
