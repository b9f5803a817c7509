#include "ui/stages/drainage/lake_tool.h"

#include "core/project/painting/lake_aids.h"
#include "ui/canvas/map_markers.h"

#include <QPainter>

namespace ridgeline::ui {

LakeTool::LakeTool(Document& document, Selection& selection, const MapView& view)
    : document_(document), selection_(selection), view_(view)
{
    // An undo in the middle of a drag may take the lake away.
    connect(&document, &Document::inputsChanged, this, &LakeTool::cancel);
}

int LakeTool::lakeNear(QPointF position) const
{
    for (auto index = static_cast<int>(lakes().size()) - 1; index >= 0; --index)
        if (pinBounds(view_.fromPlace(lakes()[index].place)).contains(position))
            return index;
    return Selection::none;
}

void LakeTool::press(const Pointer& pointer)
{
    start_ = pointer.position;
    dragged_ = false;
    selection_.selectLake(lakeNear(start_));
    const bool isNew = selection_.lake() == Selection::none;
    const Project& project = document_.project();
    if (isNew && std::ssize(lakes()) == mostDrawnLakes)
        emit refused(tr("A project holds at most %1 dams.").arg(mostDrawnLakes));
    else if (!isNew || view_.mapRect().contains(start_))
        ground_ = isNew ? project.shaped() : project.beforeDrainage();
    if (!ground_)
        return;
    lake_ = isNew ? DrawnLake{view_.toPlace(start_), usualLakeDepthOn(*ground_, view_.toPlace(start_))}
                  : lakes()[selection_.lake()];
    showFlood();
    // A lake that exists is measured on ground without its dam, but with the valleys of the drawn rivers.
    if (!isNew && !project.drainage.rivers.empty())
        carver_.start([project](const Worker::Context& job) { return groundUnderDams(project, job.progress); },
                      [this](HeightField ground) { ground_ = std::make_shared<const HeightField>(std::move(ground)); });
}

void LakeTool::drag(const Pointer& pointer)
{
    dragged_ |= QLineF(start_, pointer.position).length() >= dragThreshold;
    if (!ground_ || !dragged_)
        return;
    lake_.depth = depthToReach(*ground_, lake_.place, view_.toPlace(pointer.position));
    showFlood();
    emit lookChanged();
}

void LakeTool::showFlood()
{
    flooder_.start([ground = ground_, lake = lake_](const Worker::Context&) { return floodOf(*ground, lake); },
                   [this](Sketch flood) {
                       flood_ = std::move(flood);
                       emit lookChanged();
                   });
}

void LakeTool::release()
{
    if (!ground_)
        return;
    cancel();
    const auto count = static_cast<int>(lakes().size());
    if (const int index = selection_.lake(); index != Selection::none) {
        document_.change(tr("Change Lake Level"), [&](Project& project) { project.drainage.lakes[index] = lake_; });
    } else {
        document_.change(tr("Add Lake"), [this](Project& project) { project.drainage.lakes.push_back(lake_); });
        selection_.selectLake(count);
    }
    emit lookChanged();
}

void LakeTool::cancel()
{
    flooder_.cancel();
    carver_.cancel();
    ground_ = nullptr;
    flood_ = {};
}

void LakeTool::deleteSelected()
{
    if (const int index = selection_.lake(); index != Selection::none)
        document_.change(tr("Remove Lake"), [&](Project& project) {
            project.drainage.lakes.erase(project.drainage.lakes.begin() + index);
        });
    selection_.selectLake(Selection::none);
}

QCursor LakeTool::cursor(QPointF pointer) const
{
    return ground_ || lakeNear(pointer) != Selection::none ? Qt::SizeVerCursor : Qt::CrossCursor;
}

void LakeTool::paintHandles(QPainter& painter) const
{
    if (!flood_.empty())
        paintOverlay(painter, view_, view_.mapRect().intersected(painter.window()), flood_.size(),
                     [this](const OverlayWindow& window) {
                         return drawStrokeOverlay(flood_, window, {waterColour, waterColour});
                     });
    const auto paintDam = [&](const DrawnLake& lake, bool selected) {
        const QPointF tip = view_.fromPlace(lake.place);
        paintPin(painter, tip, tr("%L1 m deep").arg(lake.depth), PinLook::Dam);
        if (selected)
            paintPin(painter, tip, {}, PinLook::Selected);
    };
    for (int index = 0; index < std::ssize(lakes()); ++index)
        if (!ground_ || index != selection_.lake())
            paintDam(lakes()[index], index == selection_.lake());
    if (ground_)
        paintDam(lake_, true);
}

} // namespace ridgeline::ui
