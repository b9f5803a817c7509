#pragma once

#include <QUndoStack>

#include <functional>

namespace ridgeline::ui {

/// One step of the history.
struct Edit {
    QString name;
    /// Makes the edit if it is not made, and takes it back if it is. If it throws, it must change nothing.
    std::function<void()> toggle;
    std::size_t bytes = 0; ///< the most that `toggle` holds on to
};

/// An undo stack with a memory budget: the oldest steps are forgotten to make room for new ones.
class History : public QObject {
    Q_OBJECT

public:
    static constexpr std::size_t defaultBudget = std::size_t{256} << 20U;

    explicit History(std::size_t budget = defaultBudget);

    /// Makes the edit and remembers it. The newest step is kept whatever its size.
    void push(Edit edit);
    /// Counts more memory against the step that was made last.
    void charge(std::size_t bytes);
    void clear();
    void undo();
    void redo();

    [[nodiscard]] bool canUndo() const;
    [[nodiscard]] bool canRedo() const { return stack_.canRedo(); }
    [[nodiscard]] QString undoName() const { return canUndo() ? stack_.undoText() : QString(); }
    [[nodiscard]] QString redoName() const { return stack_.redoText(); }
    /// The memory that the remembered steps hold.
    [[nodiscard]] std::size_t bytes() const;

signals:
    void changed();
    /// A step could not be made, undone or redone, and all is as it was.
    void failed(const QString& message);

private:
    class Step;

    void attempt(const std::function<void()>& move);
    void keepWithinBudget();
    [[nodiscard]] Step& step(int index) const;

    QUndoStack stack_;
    std::size_t budget_;
};

} // namespace ridgeline::ui
