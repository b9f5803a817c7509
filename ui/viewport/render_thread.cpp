#include "ui/viewport/render_thread.h"

#include "core/grid/error.h"
#include "ui/viewport/renderer.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace ridgeline::ui {
namespace {

constexpr double quickSeconds = 0.05;     ///< the time that a quick picture should take
constexpr double pixelsPerEffort = 200e3; ///< a quick picture's pixel budget at an effort of 1
constexpr double tilesPerEffort = 70;     ///< a quick picture's mesh tile budget at an effort of 1
constexpr int fineTiles = 1400;
constexpr double finePixels = 6e6;

/// Why OpenGL 3.3 is unavailable, or empty if it is available. Qt creates the nearest context that it can get rather
/// than failing, so the version has to be checked.
QString checkOpenGlSupport()
{
    QOpenGLContext probe;
    probe.setFormat(Renderer::surfaceFormat());
    if (!probe.create())
        return RenderThread::tr("The 3D view needs OpenGL 3.3, which this display does not offer.");
    const QSurfaceFormat offered = probe.format();
    if (probe.isOpenGLES() || offered.version() < Renderer::surfaceFormat().version())
        return RenderThread::tr("The 3D view needs OpenGL 3.3, and the graphics driver offers only %1 %2.%3.")
            .arg(probe.isOpenGLES() ? "OpenGL ES" : "OpenGL")
            .arg(offered.majorVersion())
            .arg(offered.minorVersion());
    return {};
}

/// The render scale (`FrameQuality::sampling`) at which a picture costs about this many pixels.
double samplingFor(double pixels, QSize picture)
{
    return std::sqrt(pixels / (picture.width() * picture.height()));
}

} // namespace

/// A context that is current on the thread that made it, and a renderer that lives in it.
class RenderThread::Graphics {
public:
    explicit Graphics(QOffscreenSurface& surface)
    {
        context_.setFormat(Renderer::surfaceFormat());
        if (!context_.create() || !context_.makeCurrent(&surface))
            throw Error(tr("The graphics driver could not start OpenGL 3.3.").toStdString());
        renderer_ = std::make_unique<Renderer>();
    }

    [[nodiscard]] Renderer& renderer() { return *renderer_; }

private:
    QOpenGLContext context_;
    std::unique_ptr<Renderer> renderer_;
};

RenderThread::RenderThread() : openGlError_(checkOpenGlSupport())
{
    if (!openGlError_.isEmpty())
        return;
    surface_ = std::make_unique<QOffscreenSurface>(); // Qt requires this to be made on the UI thread
    surface_->setFormat(Renderer::surfaceFormat());
    surface_->create();

    refineTimer_.setSingleShot(true);
    refineTimer_.setInterval(120);
    connect(&refineTimer_, &QTimer::timeout, this, &RenderThread::renderFinely);
    connect(&worker_, &Worker::failed, this, [this](const QString& message) {
        stage_ = Stage::Settled;
        emit failed(message);
    });
}

RenderThread::~RenderThread()
{
    worker_.windUp([this] { graphics_.reset(); });
}

void RenderThread::request(const RenderRequest& frameRequest)
{
    if (!surface_)
        return;
    request_ = std::make_unique<RenderRequest>(frameRequest);
    requestIsNew_ = true;
    // A quick picture is left to finish, or a steady drag would never see one.
    if (stage_ != Stage::Quick)
        renderQuickly();
}

void RenderThread::renderQuickly()
{
    refineTimer_.stop();
    stage_ = Stage::Quick;
    // Round the render scale to eighths, so that the framebuffer is not reallocated for each picture.
    const double sampling = std::round(8 * samplingFor(effort_ * pixelsPerEffort, request_->pixels)) / 8;
    render({static_cast<float>(std::clamp(sampling, 0.25, 1.0)), static_cast<int>(effort_ * tilesPerEffort)});
}

void RenderThread::renderFinely()
{
    stage_ = Stage::Fine;
    const double sampling = std::clamp(samplingFor(finePixels, request_->pixels), 1.0, 2.0);
    render({static_cast<float>(sampling), fineTiles, TerrainTextures::Shadows::Full});
}

void RenderThread::render(const FrameQuality& quality)
{
    requestIsNew_ = false;
    const auto draw = [this, frameRequest = *request_, quality](const Worker::Context& job) {
        if (!graphics_)
            graphics_ = std::make_unique<Graphics>(*surface_);
        return graphics_->renderer().render(frameRequest.scene, frameRequest.camera, frameRequest.pixels, quality,
                                            job.progress);
    };
    worker_.start(draw, [this, frameRequest = *request_](const Frame& frame) {
        onFrame(frameRequest, frame.image, frame.seconds);
    });
}

void RenderThread::onFrame(const RenderRequest& frameRequest, const QImage& picture, double seconds)
{
    if (stage_ == Stage::Quick) {
        const double correction = std::clamp(std::sqrt(quickSeconds / seconds), 0.8, 1.25);
        effort_ = std::clamp(effort_ * correction, 0.5, fineTiles / tilesPerEffort);
    }
    if (requestIsNew_) {
        renderQuickly();
    } else if (stage_ == Stage::Quick && request_->refine) {
        stage_ = Stage::WaitingToRefine;
        refineTimer_.start();
    } else {
        stage_ = Stage::Settled;
    }
    emit rendered(picture, frameRequest);
}

} // namespace ridgeline::ui
