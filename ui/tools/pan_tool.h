#pragma once

#include "ui/canvas/map_view.h"
#include "ui/tools/tool.h"

namespace ridgeline::ui {

/// Slides the map with the pointer.
class PanTool : public Tool {
public:
    explicit PanTool(MapView& view) : view_(view) {}

    void press(const Pointer& pointer) override { last_ = pointer.position; }
    void drag(const Pointer& pointer) override { view_.pan(pointer.position - std::exchange(last_, pointer.position)); }
    void release() override {}
    void cancel() override {}

    [[nodiscard]] QCursor cursor(QPointF /*pointer*/) const override { return Qt::OpenHandCursor; }

private:
    MapView& view_;
    QPointF last_;
};

} // namespace ridgeline::ui
