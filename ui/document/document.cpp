#include "ui/document/document.h"

#include "core/grid/stretch.h"
#include "core/project/edits.h"
#include "core/project/painting/sketch_fit.h"
#include "core/project/pending.h"

namespace ridgeline::ui {
namespace {

QString strokeName(const BrushKind& kind)
{
    return QString::fromStdString(phrase(kind.editName));
}

/// Has each stage whose results undo does not keep run again, if some edits bear on it.
void markRemadeStages(Project& project, const Pending& edits)
{
    const auto isRemade = [](const ResultMember& result) { return !result.takeSnapshot; };
    for (const Stage* stage : allStages())
        if (stage->isActive(project) && std::ranges::any_of(stage->info.results, isRemade) &&
            stage->isAffectedBy(edits))
            project.pending.*stage->info.stale = true;
}

} // namespace

Document::Document(Project project)
{
    reset(std::move(project));
}

void Document::reset(Project project, const ProjectSource& source)
{
    BlankLayers blanks(blankSketchFor(project.layout.size).size());
    for (const InputMember& input : allInputs())
        if (input.blankIfNull)
            input.blankIfNull(project, blanks);
    ResultSnapshots snapshots = ResultSnapshots().following({}, project);

    stroke_.reset();
    history_.clear();
    project_ = std::move(project);
    heldResults_ = results_ = std::move(snapshots);
    inputFiles_ = {};
    inputFiles_.add(source.file, FileRole::Project);
    file_ = source.file;
    ++latestRevision_;
    version_ = {latestRevision_, latestRevision_};
    savedRevision_ = source.unsaved ? 0 : latestRevision_;
    tellRepainted(&Project::sketch, project_.sketch->bounds());
    emit inputsChanged();
    emit savingChanged();
}

void Document::beginStroke(Brush brush, BrushSample sample)
{
    abandonStroke();
    const std::shared_ptr<const Sketch>& layer = project_.*brush.layer();
    const Size cells = brush.kind == brushes::photographClass ? layer->size() : project_.layout.size;
    stroke_ = std::make_unique<BrushStroke>(layer, cells, brush, sample);
    tellRepainted(brush.layer(), stroke_->latestArea());
}

void Document::extendStroke(BrushSample sample)
{
    if (!stroke_)
        return;
    stroke_->extend(sample);
    tellRepainted(stroke_->brush().layer(), stroke_->latestArea());
}

void Document::finishStroke()
{
    const auto stroke = std::move(stroke_);
    if (!stroke)
        return;
    stroke->finish();
    const Brush& brush = stroke->brush();
    if (brush.kind == brushes::ridge) {
        drawRidge(*stroke);
        return;
    }
    if (brush.kind != brushes::reroll) {
        repaint(strokeName(brush.kind), brush.layer(), stroke->painted(), stroke->area());
        return;
    }
    // A reroll leaves no paint behind.
    tellRepainted(&Project::locks, stroke->area());
    const Pending pending =
        withDifferences(project_.pending, *project_.locks, stroke->painted(), stroke->area(), Redo::Reroll);
    if (pending.places != project_.pending.places)
        edit({strokeName(brush.kind), [] {}}, pending, {});
}

void Document::drawRidge(const BrushStroke& stroke)
{
    const RidgeHeights heights = stroke.withItsHeight(*project_.ridgeHeights);
    const Rect area = stretched(stroke.area(), stroke.painted().size(), heights.size());
    GridChange paint(*project_.sketch, stroke.painted(), stroke.area());
    GridChange height(*project_.ridgeHeights, heights, area);
    if (paint.empty() && height.empty())
        return;
    const Pending pending =
        withDifferences(pendingAfterPainting(project_, &Project::sketch, stroke.painted(), stroke.area()),
                        *project_.ridgeHeights, heights, area, Redo::Restroke);
    const std::size_t bytes = paint.bytes() + height.bytes();
    auto toggle = [this, paint = std::move(paint), height = std::move(height)] {
        auto sketch = paint.appliedTo(project_.sketch);
        project_.ridgeHeights = height.appliedTo(project_.ridgeHeights);
        project_.sketch = std::move(sketch);
    };
    edit({strokeName(brushes::ridge), std::move(toggle), bytes}, pending, {stroke.area(), stroke.painted().size()});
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
    Project edited = project_;
    edited.pending = {};
    how(edited);
    std::vector<const InputMember*> changed;
    for (const InputMember& input : allInputs())
        if (!input.equal(project_, edited))
            changed.push_back(&input);
    if (changed.empty() && !edited.pending.everything)
        return;
    Pending pending = pendingAfter(project_, edited);
    pending.everything |= edited.pending.everything;
    edited.pending = project_.pending;
    const std::size_t bytes = std::max(unsharedBytes(edited, project_), unsharedBytes(project_, edited));
    const bool repaints =
        std::ranges::any_of(changed, [](const InputMember* input) { return input->blankIfNull != nullptr; });

    // The step holds on to nothing but the inputs that it swaps.
    Project otherSide;
    for (const InputMember* input : changed)
        input->swap(otherSide, edited);
    auto toggle = [this, changed, otherSide = std::move(otherSide)]() mutable {
        for (const InputMember* input : changed)
            input->swap(project_, otherSide);
    };
    edit({editName, std::move(toggle), bytes}, pending, {repaints ? allOf({1, 1}) : Rect()});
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
        if (layer == &Project::sketch)
            project.ridgeHeights = std::make_shared<const RidgeHeights>(picture.size());
        project.*layer = std::make_shared<const Sketch>(std::move(picture));
        project.pending.everything = true;
    });
}

void Document::regenerate()
{
    change(tr("Regenerate All"), [](Project& project) { project.pending.everything = true; });
}

void Document::setResults(const Project& completed, ResultSnapshots snapshots)
{
    // The last step now holds the only copy of what these replace.
    history_.charge(snapshots.bytesAddedSince(results_));
    results_ = std::move(snapshots);
    setRestoredResults(completed);
    project_.pending = {};
}

void Document::setRestoredResults(const Project& restored)
{
    heldResults_ = results_;
    for (const ResultMember& result : allResults())
        result.copy(restored, project_);
}

std::shared_ptr<const HeightField> Document::currentTerrain() const
{
    return project_.upToDate() && !awaitsResults() ? project_.result() : nullptr;
}

void Document::markSaved(Version version, const std::filesystem::path& file)
{
    if (version.project != version_.project)
        return;
    file_ = file;
    inputFiles_.add(file, FileRole::Project);
    savedRevision_ = version.revision;
    emit savingChanged();
}

void Document::edit(Edit inputs, const Pending& pending, MapArea repaintedArea)
{
    // A step keeps snapshots of the results on its other side, finished or not, so undo and redo bring back the very
    // same ground. They are only swapped here: a worker puts their cells together.
    const std::size_t bytes = inputs.bytes + unsharedBytes({.pending = pending}, {});
    auto toggle = [this, repaintedArea, toggleInputs = std::move(inputs.toggle), edits = pending, pending = pending,
                   results = results_, revision = ++latestRevision_]() mutable {
        abandonStroke();
        toggleInputs();
        std::swap(project_.pending, pending);
        markRemadeStages(project_, edits);
        markRemadeStages(project_, pending);
        std::swap(version_.revision, revision);
        std::swap(results_, results);
        emit repainted(repaintedArea.cells, repaintedArea.picture);
        emit inputsChanged();
        emit savingChanged();
    };
    history_.push({inputs.name, std::move(toggle), bytes});
}

void Document::tellRepainted(Layer layer, Rect area)
{
    emit repainted(area, (project_.*layer)->size());
}

} // namespace ridgeline::ui
