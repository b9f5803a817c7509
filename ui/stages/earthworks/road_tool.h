#pragma once

#include "ui/canvas/map_view.h"
#include "ui/document/selection.h"
#include "ui/tools/tool.h"

namespace ridgeline::ui {

/// Lays roads. Each click adds a place for the selected road to pass, or starts a new road if none is selected.
class RoadTool : public Tool {
    Q_OBJECT

public:
    RoadTool(Document& document, Selection& selection, const MapView& view);

    /// The width and the grade that the next road gets.
    Route next;

    /// Ends the selected road, so that the next click starts another.
    void finishRoad();
    void removeRoad();

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    void cancel() override { pressed_.reset(); }
    void deleteSelected() override;

    [[nodiscard]] QCursor cursor(QPointF pointer) const override;
    [[nodiscard]] QList<QPolygonF> guides() const override;
    void paintHandles(QPainter& painter) const override;
    /// Draws every road that was built, and marks its bridges.
    void paintRoads(QPainter& painter) const;

signals:
    void refused(const QString& message);

private:
    /// What lies under the pointer.
    struct Hit {
        int road = Selection::none;
        int point = Selection::none; ///< of its route; none if the road itself was hit
    };

    [[nodiscard]] const std::vector<Route>& routes() const { return document_.project().earthworks.routes; }
    /// The road that was built for a route, or null while there is none.
    [[nodiscard]] const Road* roadOf(int index) const;
    [[nodiscard]] QPolygonF lineOf(std::span<const RoadPoint> points) const;
    /// The places of the selected route as they are shown, with the one that is being dragged.
    [[nodiscard]] std::vector<Vec2> shownPlaces() const;
    [[nodiscard]] Hit hitAt(QPointF position) const;
    void addPlace(Vec2 place);

    Document& document_;
    Selection& selection_;
    const MapView& view_;
    std::optional<Vec2> start_;      ///< the first place of a road that has no second yet
    std::optional<QPointF> pressed_; ///< where the button went down, while it is down
    Hit held_;
    Vec2 place_; ///< under the pointer
    bool moved_ = false;
};

} // namespace ridgeline::ui
