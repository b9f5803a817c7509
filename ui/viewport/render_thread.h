#pragma once

#include "ui/document/worker.h"
#include "ui/render/graphics.h"

#include <QImage>
#include <QTimer>

namespace ridgeline::ui {

/// All that a picture depends on.
struct RenderRequest {
    Scene scene;
    Camera camera;
    QSize pixels;
    bool refine = true; ///< false for a scene that is about to be replaced
};

/// Renders with OpenGL on a thread of its own, so that the slowest driver cannot hold up the window.
/// Each request gets a quick picture, as good as fits in a frame's time, and a fine one if no other request follows.
class RenderThread : public QObject {
    Q_OBJECT

public:
    RenderThread();
    ~RenderThread() override;

    /// Why OpenGL 3.3 is unavailable. Empty if it is available.
    [[nodiscard]] const QString& openGlError() const { return surface_->error(); }
    /// For another thread that renders. Qt frees it on the UI thread, wherever the last copy goes.
    [[nodiscard]] const std::shared_ptr<DrawingSurface>& surface() const { return surface_; }
    void request(const RenderRequest& frameRequest);
    /// Whether the latest request has had its final picture.
    [[nodiscard]] bool settled() const { return stage_ == Stage::Settled; }

signals:
    void rendered(const QImage& picture, const ridgeline::ui::RenderRequest& frameRequest);
    void failed(const QString& message);

private:
    enum class Stage { Quick, WaitingToRefine, Detailed, Fine, Settled };

    void renderQuickly();
    void renderFinely();
    void render(const FrameQuality& quality);
    void onFrame(const RenderRequest& frameRequest, const QImage& picture, double seconds);

    std::shared_ptr<DrawingSurface> surface_;
    std::unique_ptr<Graphics> graphics_; ///< made, used and destroyed on the worker's thread
    std::unique_ptr<RenderRequest> request_;
    bool requestIsNew_ = false;
    Stage stage_ = Stage::Settled;
    double effort_ = 1;  ///< scales a quick picture's pixel and tile budgets; adapts to the measured frame times
    QTimer refineTimer_; ///< the pause between a quick picture and the fine one
    Worker worker_;
};

} // namespace ridgeline::ui
