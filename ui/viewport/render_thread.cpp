#include "ui/viewport/render_thread.h"

#include <QThread>

namespace ridgeline::ui {
namespace {

constexpr double quickSeconds = 0.05;     ///< the time that a quick picture should take
constexpr double pixelsPerEffort = 200e3; ///< a quick picture's pixel budget at an effort of 1
constexpr double tilesPerEffort = 70;     ///< a quick picture's mesh tile budget at an effort of 1
constexpr double slowEffort = 4; ///< below this, a fine picture takes long enough to be worth a step on the way
constexpr int fineTiles = 1400;
constexpr double finePixels = 12e6;
constexpr double slowFinePixels = 2.2e6;

void deleteOnOwnThread(QObject* object)
{
    if (object->thread() == QThread::currentThread())
        delete object;
    else
        object->deleteLater();
}

/// The render scale (`FrameQuality::sampling`) at which a picture costs about this many pixels.
double samplingFor(double pixels, QSize picture)
{
    return std::sqrt(pixels / (picture.width() * picture.height()));
}

} // namespace

RenderThread::RenderThread() : surface_(new DrawingSurface, deleteOnOwnThread)
{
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
    if (!openGlError().isEmpty())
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
    const double sampling =
        std::clamp(samplingFor(effort_ < slowEffort ? slowFinePixels : finePixels, request_->pixels), 1.0, 2.0);
    // A slow driver first shows all the detail at one sample a pixel, which takes a third of the time.
    const bool isSlow = effort_ < slowEffort && sampling > 1.3 && request_->scene.look().shading == Shading::Scenery;
    stage_ = isSlow && stage_ != Stage::Detailed ? Stage::Detailed : Stage::Fine;
    render(stage_ == Stage::Fine ? FrameQuality{static_cast<float>(sampling), fineTiles, true}
                                 : FrameQuality{1, fineTiles / 4, true});
}

void RenderThread::render(const FrameQuality& quality)
{
    requestIsNew_ = false;
    const auto draw = [this, frameRequest = *request_, quality](const Worker::Context& job) {
        if (!graphics_)
            graphics_ = std::make_unique<Graphics>(*surface_);
        return graphics_->render(frameRequest.scene, frameRequest.camera, frameRequest.pixels, quality, job.progress);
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
    } else if (stage_ == Stage::Detailed) {
        renderFinely();
    } else {
        stage_ = Stage::Settled;
    }
    emit rendered(picture, frameRequest);
}

} // namespace ridgeline::ui
