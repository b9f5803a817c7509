#pragma once

#include "ui/canvas/tool_canvas.h"
#include "ui/document/relief_image.h"
#include "ui/tools/brush_tool.h"

namespace ridgeline::ui {

class MapPainter;

/// The photograph under the borders of its classes, with a brush to correct them.
class PhotographCanvas : public ToolCanvas {
    Q_OBJECT

public:
    /// Its brush has the size and the mode of `mapBrush`, and its classes hide along with the map's design.
    PhotographCanvas(Document& document, const Selection& selection, const BrushTool& mapBrush, const MapPainter& map);

protected:
    void paintPicture(QPainter& painter, const QRect& exposed) override;
    void paintCaptions(QPainter& painter) override;

private:
    const Document& document_;
    const MapPainter& map_;
    BrushTool brush_;
    std::weak_ptr<const Photograph> pictured_; ///< what `picture_` shows
    ReliefImage picture_;
};

} // namespace ridgeline::ui
