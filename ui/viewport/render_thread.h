#pragma once

#include "ui/document/worker.h"
#include "ui/viewport/camera.h"
#include "ui/viewport/scene.h"

#include <QImage>
#include <QTimer>

class QOffscreenSurface;

namespace ridgeline::ui {

struct FrameQuality;

/// All that a picture depends on.
struct RenderRequest {
    Scene scene;
    Camera camera;
    QSize pixels;
    bool refine = true; ///< false for a terrain that is about to be replaced
};

/// Renders shots with OpenGL on a thread of its own, so that the slowest driver cannot hold up the window.
/// Each shot gets a quick picture, as good as fits in a frame's time, and a fine one if no other shot follows.
class RenderThread : public QObject {
    Q_OBJECT

public:
    RenderThread();
    ~RenderThread() override;

    /// Why there is no OpenGL 3.3, or nothing if there is.
    [[nodiscard]] const QString& obstacle() const { return obstacle_; }
    void request(const RenderRequest& shot);
    /// Whether the last shot has had its last picture.
    [[nodiscard]] bool settled() const { return stage_ == Stage::Settled; }

signals:
    void rendered(const QImage& picture, const ridgeline::ui::RenderRequest& shot);
    void failed(const QString& message);

private:
    enum class Stage { Quick, Resting, Fine, Settled };
    class Graphics;

    void renderQuickly();
    void renderFinely();
    void render(const FrameQuality& quality);
    void onFrame(const RenderRequest& shot, const QImage& picture, double seconds);

    QString obstacle_;
    std::unique_ptr<QOffscreenSurface> surface_;
    std::unique_ptr<Graphics> graphics_; ///< made, used and destroyed on the worker's thread
    std::unique_ptr<RenderRequest> shot_;
    bool shotIsNew_ = false;
    Stage stage_ = Stage::Settled;
    double effort_ = 1; ///< what a quick picture can afford here, learnt from those before it
    QTimer rest_;
    Worker worker_;
};

} // namespace ridgeline::ui
