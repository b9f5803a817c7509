#include "ui/stages/layout/pin_tool.h"

#include "core/project/edits.h"
#include "ui/canvas/map_markers.h"

namespace ridgeline::ui {

PinTool::PinTool(Document& document, Selection& selection, const MapView& view)
    : document_(document), selection_(selection), view_(view)
{
    // An undo in the middle of a drag may take the pin away.
    connect(&document, &Document::inputsChanged, this, &PinTool::cancel);
}

int PinTool::pinNear(QPointF position) const
{
    const std::vector<Pin>& pins = document_.project().pins;
    for (auto index = static_cast<int>(pins.size()) - 1; index >= 0; --index)
        if (pinBounds(view_.fromPlace(pins[index].place)).contains(position))
            return index;
    return Selection::none;
}

void PinTool::press(const Pointer& pointer)
{
    start_ = pointer.position;
    place_ = view_.toPlace(start_);
    selection_.selectPin(pinNear(start_));
    action_ = selection_.pin() != Selection::none ? Action::Hold
              : view_.mapRect().contains(start_)  ? Action::Add
                                                  : Action::None;
}

void PinTool::drag(const Pointer& pointer)
{
    if (action_ == Action::Hold && QLineF(start_, pointer.position).length() >= dragThreshold)
        action_ = Action::Move;
    if (action_ == Action::Add)
        place_ = view_.toPlace(pointer.position);
    if (action_ == Action::Move) {
        const QPointF pin = view_.fromPlace(document_.project().pins.at(selection_.pin()).place);
        place_ = view_.toPlace(pin + pointer.position - start_);
    }
    emit lookChanged();
}

void PinTool::release()
{
    const Action action = std::exchange(action_, Action::None);
    if (action == Action::Add)
        add();
    else if (action == Action::Move)
        document_.change(tr("Move Pin"), [this](Project& project) {
            Pin& pin = project.pins.at(selection_.pin());
            pin = movedTo(place_, pin, project);
        });
}

void PinTool::add()
{
    const auto count = static_cast<int>(document_.project().pins.size());
    if (count == mostPins) {
        emit refused(tr("A project holds at most %1 pins.").arg(mostPins));
        return;
    }
    document_.change(tr("Add Pin"), [this](Project& project) { project.pins.push_back(pinAt(place_, project)); });
    selection_.selectPin(count);
    emit heightWanted();
}

void PinTool::cancel()
{
    action_ = Action::None;
}

void PinTool::deleteSelected()
{
    if (const int index = selection_.pin(); index != Selection::none)
        document_.change(tr("Remove Pin"), [&](Project& project) { project.pins.erase(project.pins.begin() + index); });
    selection_.selectPin(Selection::none);
}

QCursor PinTool::cursor(QPointF pointer) const
{
    return action_ == Action::Move || pinNear(pointer) != Selection::none ? Qt::SizeAllCursor : Qt::CrossCursor;
}

void PinTool::paintHandles(QPainter& painter) const
{
    if (action_ == Action::Add)
        paintPin(painter, view_.fromPlace(place_), {}, PinLook::Selected);
    if (selection_.pin() == Selection::none)
        return;
    const Pin& pin = document_.project().pins[selection_.pin()];
    paintPin(painter, view_.fromPlace(action_ == Action::Move ? place_ : pin.place), {}, PinLook::Selected);
}

} // namespace ridgeline::ui
