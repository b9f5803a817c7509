#pragma once

#include "ui/document/selection.h"
#include "ui/document/synthesiser.h"

#include <QColor>

namespace ridgeline::ui {

/// What can be done to the selected skyline stroke and view, from the panel, the map and the 3D view alike.
class SkylineEdits : public QObject {
    Q_OBJECT

public:
    SkylineEdits(Document& document, Selection& selection, const Synthesiser& synthesiser);

    [[nodiscard]] const Project& project() const { return document_.project(); }
    [[nodiscard]] Selection& selection() const { return selection_; }
    [[nodiscard]] const StrokeReport* reportOn(int view, int stroke) const
    {
        return synthesiser_.reportOn(view, stroke);
    }
    /// What became of the selected stroke; null if there is none, or while it is being worked out.
    [[nodiscard]] const StrokeReport* report() const { return reportOn(selection_.view(), selection_.stroke()); }
    [[nodiscard]] const SkylineStroke* stroke() const;
    /// From blue for the nearest stroke of a view to red for the farthest. Grey if it is left out or not placed yet.
    [[nodiscard]] QColor colourOf(int view, int stroke) const;

    /// Adds a stroke that was drawn from this stance through that lens, or puts it in place of the selected one.
    /// Returns the indices of its view and of it.
    /// @throws Error if there are too many views or strokes
    std::pair<int, int> put(Project& project, const Stance& stance, std::span<const Vec2> path, const Lens& lens) const;
    void draw(const Stance& stance, std::span<const Vec2> path, const Lens& lens);
    [[nodiscard]] bool redrawing() const { return redrawing_ && stroke() != nullptr; }
    void setRedrawing(bool redrawing);

    void erase();
    /// Takes the ridge that is nearest to this many metres away.
    void takeRidge(float distance);
    /// Takes the next ridge behind, or with a negative number the next in front.
    void stepRidge(int steps);
    /// Multiplies the stroke's distance, off any ridge.
    void push(float factor);
    void leaveToMatch();
    void setBackdrop(Backdrop backdrop);
    void removeView();
    void setViewPicture(const Stance& stance, const std::shared_ptr<const Grid<Rgb>>& picture);

signals:
    /// The selection, the project or what is known about its strokes has changed.
    void changed();
    void refused(const QString& message);

private:
    void changeStroke(const QString& editName, const std::function<void(SkylineStroke&)>& how);
    void attempt(const QString& editName, const std::function<void(Project&)>& how);
    /// The selected stroke's distance in metres, as last asked for or else as found.
    [[nodiscard]] std::optional<float> distance() const;

    Document& document_;
    Selection& selection_;
    const Synthesiser& synthesiser_;
    bool redrawing_ = false;
};

} // namespace ridgeline::ui
