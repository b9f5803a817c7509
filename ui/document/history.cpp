#include "ui/document/history.h"

namespace ridgeline::ui {

class History::Step : public QUndoCommand {
public:
    explicit Step(Edit edit) : QUndoCommand(edit.name), edit_(std::move(edit)) {}

    void undo() override { edit_.toggle(); }
    void redo() override { edit_.toggle(); }

    /// QUndoStack cannot drop steps from its bottom on demand, so a forgotten one stays there as an empty shell.
    void forget() { edit_ = {}; }
    void charge(std::size_t more) { edit_.bytes += forgotten() ? 0 : more; }
    [[nodiscard]] bool forgotten() const { return !edit_.toggle; }
    [[nodiscard]] std::size_t bytes() const { return edit_.bytes; }

private:
    Edit edit_;
};

History::History(std::size_t budget) : budget_(budget)
{
    stack_.setUndoLimit(1000);
}

void History::push(Edit edit)
{
    auto added = std::make_unique<Step>(std::move(edit));
    attempt([&] {
        stack_.push(added.get());
        std::ignore = added.release(); // the stack owns it once it has been made
    });
    keepWithinBudget();
}

void History::charge(std::size_t bytes)
{
    if (stack_.index() > 0)
        step(stack_.index() - 1).charge(bytes);
    keepWithinBudget();
}

void History::clear()
{
    stack_.clear();
    emit changed();
}

void History::attempt(const std::function<void()>& move)
{
    try {
        move();
    } catch (const std::bad_alloc&) {
        emit failed(tr("There is not enough memory."));
    }
}

void History::keepWithinBudget()
{
    std::size_t held = bytes();
    for (int index = 0; held > budget_ && index < stack_.index() - 1; ++index) {
        held -= step(index).bytes();
        step(index).forget();
    }
    emit changed();
}

void History::undo()
{
    if (!canUndo())
        return;
    attempt([this] { stack_.undo(); });
    emit changed();
}

void History::redo()
{
    attempt([this] { stack_.redo(); });
    emit changed();
}

bool History::canUndo() const
{
    return stack_.canUndo() && !step(stack_.index() - 1).forgotten();
}

std::size_t History::bytes() const
{
    std::size_t total = 0;
    for (int index = 0; index < stack_.count(); ++index)
        total += step(index).bytes();
    return total;
}

History::Step& History::step(int index) const
{
    return *static_cast<Step*>(const_cast<QUndoCommand*>(stack_.command(index)));
}

} // namespace ridgeline::ui
