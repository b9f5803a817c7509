#include "ui/stages/detail/patch_tool.h"

#include "core/project/edits.h"
#include "ui/canvas/map_markers.h"

#include <QPainter>

namespace ridgeline::ui {
namespace {

void paintFrame(QPainter& painter, const QRectF& frame, const QColor& colour, Qt::PenStyle style)
{
    QPainterPath path;
    path.addRect(frame);
    paintLine(painter, path, colour, style);
}

} // namespace

PatchTool::PatchTool(Document& document, Selection& selection, const Synthesiser& synthesiser, const MapView& view)
    : document_(document), selection_(selection), synthesiser_(synthesiser), view_(view)
{
    // An undo in the middle of a drag may take the patch away. A preview stays for as long as it is true.
    connect(&document, &Document::inputsChanged, this, [this] {
        dragged_.piece.reset();
        if (std::ranges::count(document_.project().detail.patches, previewed_.piece, &DetailPatch::piece) == 0)
            cancel();
    });
    connect(&synthesiser, &Synthesiser::stateChanged, this, [this] {
        if (synthesiser_.state() != Synthesiser::State::Working && !dragged_.piece)
            cancel();
    });
}

void PatchTool::setSource(const Style& style, Rect part)
{
    source_.style = style;
    source_.part = part;
    emit outlineChanged();
}

void PatchTool::setLevels(int levels)
{
    source_.levels = levels;
    changeSelected(tr("Change Levels"), [&](DetailPatch& patch) { patch.levels = levels; });
}

void PatchTool::setStrength(float strength)
{
    source_.strength = strength;
    changeSelected(tr("Change Strength"), [&](DetailPatch& patch) { patch.strength = strength; });
}

void PatchTool::changeSelected(const QString& editName, const std::function<void(DetailPatch&)>& how)
{
    if (const int index = selection_.patch(); index != Selection::none)
        document_.change(editName, [&](Project& project) { how(project.detail.patches[index]); });
}

QRectF PatchTool::frameAt(QPointF centre, Size piece, double cellSize) const
{
    const Vec2 extent = extentOfPatch(piece, cellSize, document_.project());
    const QPointF half = (view_.fromPlace(extent) - view_.fromPlace({})) / 2;
    return {centre - half, centre + half};
}

QRectF PatchTool::frameOf(const DetailPatch& patch) const
{
    return frameAt(view_.fromPlace(patch.place), patch.piece->heights.size(), patch.piece->cellSize);
}

int PatchTool::patchAt(QPointF position) const
{
    const std::vector<DetailPatch>& patches = document_.project().detail.patches;
    for (auto index = static_cast<int>(patches.size()) - 1; index >= 0; --index)
        if (frameOf(patches[index]).adjusted(-2, -2, 2, 2).contains(position))
            return index;
    return Selection::none;
}

void PatchTool::press(const Pointer& pointer)
{
    const std::vector<DetailPatch>& patches = document_.project().detail.patches;
    start_ = pointer.position;
    selection_.selectPatch(patchAt(start_));
    placing_ = selection_.patch() == Selection::none;
    if (!placing_) {
        dragged_ = patches[selection_.patch()];
        grip_ = view_.fromPlace(dragged_.place) - start_;
        return;
    }
    if (!source_.style.survey || !view_.mapRect().contains(start_))
        return;
    if (std::ssize(patches) >= mostDetailPatches) {
        emit refused(tr("At most %1 detail patches can be placed.").arg(mostDetailPatches));
        return;
    }
    dragged_ = {source_.style.title, pieceOf(source_.style.survey->terrain, source_.part), view_.toPlace(start_),
                source_.levels, source_.strength};
    grip_ = {};
    preview();
}

void PatchTool::drag(const Pointer& pointer)
{
    if (!dragged_.piece ||
        (previewed_.piece != dragged_.piece && QLineF(start_, pointer.position).length() < dragThreshold))
        return;
    dragged_.place = view_.toPlace(pointer.position + grip_);
    preview();
    emit lookChanged();
}

void PatchTool::release()
{
    const DetailPatch patch = std::exchange(dragged_, {});
    if (!patch.piece)
        return;
    if (!placing_)
        return changeSelected(tr("Move Detail"), [&](DetailPatch& moved) { moved = patch; });
    document_.change(tr("Place Detail"), [&](Project& project) {
        project.detail.patches.push_back(patch);
        project.detail.enabled = true;
    });
    selection_.selectPatch(static_cast<int>(document_.project().detail.patches.size()) - 1);
}

void PatchTool::cancel()
{
    previewer_.cancel();
    dragged_ = previewed_ = {};
    preview_ = {};
    emit lookChanged();
}

void PatchTool::deleteSelected()
{
    if (const int index = selection_.patch(); index != Selection::none)
        document_.change(tr("Remove Detail"), [&](Project& project) {
            project.detail.patches.erase(project.detail.patches.begin() + index);
        });
    selection_.selectPatch(Selection::none);
}

/// One at a time, since a job that each move cancelled would never show anything.
void PatchTool::preview()
{
    const Preview& shown = synthesiser_.preview();
    if (previewer_.busy() || !dragged_.piece || !shown.terrain || shown.draft ||
        std::exchange(previewed_, dragged_) == dragged_)
        return;
    const auto draw = [shown, patch = dragged_](const Worker::Context& /*job*/) {
        const PatchPreview drawn = previewPatch(*shown.terrain, *shown.water, shown.relief.scale(), patch);
        const Grid<float>& heights = shown.terrain->heights;
        const QTransform toShares = QTransform::fromScale(1.0 / heights.width(), 1.0 / heights.height());
        return std::pair(toImage(drawn.picture), toShares.mapRect(QRectF(drawn.area.left, drawn.area.top,
                                                                         drawn.area.width(), drawn.area.height())));
    };
    previewer_.start(draw, [this](const std::pair<QImage, QRectF>& drawn) {
        std::tie(preview_, previewPlace_) = drawn;
        emit lookChanged();
        preview();
    });
}

QCursor PatchTool::cursor(QPointF pointer) const
{
    return patchAt(pointer) == Selection::none ? Qt::CrossCursor : Qt::SizeAllCursor;
}

QRectF PatchTool::outlineBounds(QPointF pointer) const
{
    if (!source_.style.survey)
        return {};
    return frameAt(pointer, {source_.part.width(), source_.part.height()}, source_.style.survey->terrain.cellSize)
        .adjusted(-3, -3, 3, 3);
}

void PatchTool::paintOutline(QPainter& painter, const Pointer& pointer) const
{
    if (source_.style.survey && !dragged_.piece && patchAt(pointer.position) == Selection::none)
        paintFrame(painter, outlineBounds(pointer.position).adjusted(3, 3, -3, -3), QColor(0x8fd18a), Qt::DotLine);
}

void PatchTool::paintHandles(QPainter& painter) const
{
    if (previews()) {
        const QRectF map = view_.mapRect();
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(QTransform(map.width(), 0, 0, map.height(), map.left(), map.top()).mapRect(previewPlace_),
                          preview_);
    }
    const QColor selected(0xffc94d);
    const std::vector<DetailPatch>& patches = document_.project().detail.patches;
    for (int index = 0; index < std::ssize(patches); ++index) {
        const bool stands = index == selection_.patch() && !dragged_.piece;
        paintFrame(painter, frameOf(patches[index]), stands ? selected : Qt::white,
                   stands ? Qt::SolidLine : Qt::DashLine);
    }
    if (dragged_.piece)
        paintFrame(painter, frameOf(dragged_), selected, Qt::SolidLine);
}

} // namespace ridgeline::ui
