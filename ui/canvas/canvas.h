#pragma once

#include "ui/canvas/map_painter.h"
#include "ui/canvas/tool_canvas.h"

namespace ridgeline::ui {

/// The map that the artist draws on: the sketch over the shaded terrain.
/// Even when the design overlay is hidden, it shows during a tool's drag, so that nobody paints blind.
class Canvas : public ToolCanvas {
    Q_OBJECT

public:
    explicit Canvas(const Document& document, QWidget* parent = nullptr);

    [[nodiscard]] MapPainter& map() { return map_; }
    /// The position and height under the pointer, or nothing.
    [[nodiscard]] QString readout() const;

protected:
    void paintPicture(QPainter& painter, const QRect& exposed) override;
    void paintCaptions(QPainter& painter) override;

private:
    MapPainter map_;
};

} // namespace ridgeline::ui
