#include "ui/render/graphics.h"

#include "core/grid/error.h"
#include "ui/render/context.h"
#include "ui/render/renderer.h"

namespace ridgeline::ui {

DrawingSurface::DrawingSurface()
{
    QSurfaceFormat wanted(QSurfaceFormat::ResetNotification);
    wanted.setRenderableType(QSurfaceFormat::OpenGL);
    wanted.setVersion(3, 3);
    wanted.setProfile(QSurfaceFormat::CoreProfile);
    setFormat(wanted);

    // Qt creates the nearest context that it can get rather than failing, so the version has to be checked.
    const std::unique_ptr<QOpenGLContext> probe = createContext(wanted);
    if (!probe)
        error_ = tr("The 3D view needs OpenGL 3.3, which this display does not offer.");
    else if (probe->isOpenGLES() || probe->format().version() < wanted.version())
        error_ = tr("The 3D view needs OpenGL 3.3, and the graphics driver offers only %1 %2.%3.")
                     .arg(probe->isOpenGLES() ? "OpenGL ES" : "OpenGL")
                     .arg(probe->format().majorVersion())
                     .arg(probe->format().minorVersion());
    else
        create();
}

Graphics::Graphics(DrawingSurface& surface) : surface_(surface) {}

Graphics::~Graphics()
{
    (void)resume(); // the renderer frees its objects in whichever context is current
}

bool Graphics::resume()
{
    return renderer_ && !destroyed_ && context_->makeCurrent(&surface_) && context_->isValid();
}

void Graphics::start()
{
    renderer_.reset();
    if (!surface_.error().isEmpty())
        throw Error(surface_.error().toStdString());
    context_ = createContext(surface_.requestedFormat());
    if (!context_ || !context_->makeCurrent(&surface_))
        throw Error(DrawingSurface::tr("The graphics driver could not start OpenGL 3.3.").toStdString());
    destroyed_ = false;
    QObject::connect(context_.get(), &QOpenGLContext::aboutToBeDestroyed, [this] { destroyed_ = true; });
    renderer_ = std::make_unique<Renderer>();
}

Frame Graphics::render(const Scene& scene, const Camera& camera, QSize picture, const FrameQuality& quality,
                       const Progress& progress)
{
    // A context that is lost in the middle of a picture makes calls fail or draw nothing, so that is tried again once.
    for (int attempt = 0; attempt < 2; ++attempt) {
        if (!resume())
            start();
        try {
            if (Frame frame = renderer_->render(scene, camera, picture, quality, progress); resume())
                return frame;
        } catch (const Error&) {
            if (resume())
                throw;
        }
    }
    throw Error(DrawingSurface::tr("The graphics driver keeps resetting itself.").toStdString());
}

Grid<float> Graphics::depths()
{
    return resume() ? renderer_->depths() : Grid<float>();
}

} // namespace ridgeline::ui
