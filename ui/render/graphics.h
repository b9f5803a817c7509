#pragma once

#include "ui/render/frame_view.h"

#include <QCoreApplication>
#include <QImage>
#include <QOffscreenSurface>

class QOpenGLContext;

namespace ridgeline::ui {

class Renderer;

struct Frame {
    QImage image;       ///< of the size asked for, or smaller if the render scale is below 1
    double seconds = 0; ///< spent on drawing, without uploads, shadows and the building of shaders
};

/// Where OpenGL draws without a window. Qt requires it to be made and destroyed on the UI thread.
class DrawingSurface : public QOffscreenSurface {
    Q_DECLARE_TR_FUNCTIONS(DrawingSurface)

public:
    DrawingSurface();

    /// Why OpenGL 3.3 is unavailable. Empty if it is available.
    [[nodiscard]] const QString& error() const { return error_; }

private:
    QString error_;
};

/// A renderer with an OpenGL context of its own, to be made, used and destroyed on one thread. If the driver loses the
/// context, as it may on waking from sleep or when it is reset, both are made again.
class Graphics {
public:
    /// The surface must outlive it.
    explicit Graphics(DrawingSurface& surface);
    ~Graphics();

    /// @throws Error, Cancelled
    [[nodiscard]] Frame render(const Scene& scene, const Camera& camera, QSize picture, const FrameQuality& quality,
                               const Progress& progress = {});
    /// The depth buffer of the last picture, from its bottom row up. It is 1 where only the sky or the floor shows.
    [[nodiscard]] Grid<float> depths();

private:
    /// Makes the context current, and returns whether it still works.
    [[nodiscard]] bool resume();
    void start();

    DrawingSurface& surface_;
    bool destroyed_ = false; ///< whether Qt has destroyed the context under the renderer
    std::unique_ptr<QOpenGLContext> context_;
    std::unique_ptr<Renderer> renderer_;
};

} // namespace ridgeline::ui
