#include "ui/render/renderer.h"

#include <QElapsedTimer>
#include <QPainter>

namespace ridgeline::ui {
namespace {

constexpr int mostStripSamples = 12'000'000;

bool hasWater(const Scene& scene)
{
    const surface::Surface& surface = scene.model()->land.surface();
    return !surface.water().empty() || (surface.inputs().rivers && !surface.inputs().rivers->reaches.empty());
}

} // namespace

Renderer::Renderer()
{
    noVertices_.create();
    gl().glEnable(GL_DEPTH_TEST);
}

Frame Renderer::render(const Scene& scene, const Camera& camera, QSize picture, const FrameQuality& quality,
                       const Progress& progress)
{
    using Shadows = TerrainTextures::Shadows;
    const QSize samples = (picture * quality.sampling).expandedTo({1, 1});
    const FrameView view(scene, camera, samples, quality);
    gl().glDepthFunc(GL_LEQUAL);
    gl().glDisable(GL_CULL_FACE);
    gl().glDisable(GL_SCISSOR_TEST); // a cancelled picture may have left these on
    textures_.update(scene, quality.fine ? Shadows::Full : Shadows::Coarse, progress.quiet());
    props_.prepare(programs_, view, progress);

    QElapsedTimer clock;
    clock.start();
    const double building = programs_.buildSeconds();
    const std::vector<MeshTile> tiles = tilesInView(view, Frustum(camera, samples));
    const auto shrunk = [](const QImage& image, QSize size) {
        return image.width() > size.width() ? image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                                            : image;
    };
    Frame frame;
    if (static_cast<std::int64_t>(samples.width()) * samples.height() <= mostStripSamples) {
        frame.image = shrunk(renderStrip(view, tiles, progress), picture);
    } else {
        // The strips overlap, since a reflection is looked for a little to either side of its pixel.
        const auto factor = static_cast<int>(std::ceil(quality.sampling));
        const int margin = picture.width() / 40;
        const int width = std::max(mostStripSamples / (samples.height() * factor) - 2 * margin, 64);
        const FrameView whole(scene, camera, picture * factor, quality);
        frame.image = QImage(picture, QImage::Format_RGB32);
        if (frame.image.isNull())
            throw std::bad_alloc();
        QPainter painter(&frame.image);
        for (int left = 0; left < picture.width(); left += width) {
            progress.report(static_cast<float>(left) / static_cast<float>(picture.width()));
            const QSize size(width + 2 * margin, picture.height());
            const QImage strip =
                renderStrip(whole.strip((left - margin) * factor, size.width() * factor), tiles, progress);
            painter.drawImage(left, 0, shrunk(strip, size), margin, 0, width, size.height());
        }
    }
    frame.seconds = static_cast<double>(clock.nsecsElapsed()) / 1e9 - (programs_.buildSeconds() - building);
    return frame;
}

QImage Renderer::renderStrip(const FrameView& view, std::span<const MeshTile> tiles, const Progress& progress)
{
    const Size size{view.pixels.width(), view.pixels.height()};
    for (Texture* texture : {&ranges_, &depths_, &picture_})
        texture->allocate(size);
    target_.drawInto({&ranges_}, &depths_);
    gl().glClear(GL_DEPTH_BUFFER_BIT);
    mesh_.drawGround(programs_, view, tiles, progress);

    target_.drawInto({&picture_}, &depths_);
    shadeGround(view, progress);
    const bool hasOcean = view.scene.model()->land.surface().oceanLevel().has_value();
    if (!hasOcean)
        mesh_.drawWalls(programs_, view, tiles);
    props_.draw(programs_, view, progress);
    view.apply(programs_.use("screen.vert", "sky.frag",
                             view.macros().sliced(1) + (hasOcean ? QStringList{"OCEAN"} : QStringList())));
    fillScreen();

    if (view.quality.fine && view.scene.look().shading == Shading::Scenery && hasWater(view.scene)) {
        gl().glFinish();
        progress.checkCancelled();
        finished_.allocate(size);
        target_.drawInto({&finished_}, nullptr);
        view.apply(programs_.use("screen.vert", "reflections.frag"));
        fillScreen();
    }
    // Alpha holds the share of reflection, and the image needs it opaque.
    QImage image(view.pixels.size(), QImage::Format_RGB32);
    gl().glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);
    gl().glClearColor(0, 0, 0, 1);
    gl().glClear(GL_COLOR_BUFFER_BIT);
    gl().glClearColor(0, 0, 0, 0);
    gl().glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    gl().glReadPixels(0, 0, size.width, size.height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, image.bits());
    return std::move(image).mirrored();
}

void Renderer::shadeGround(const FrameView& view, const Progress& progress)
{
    const Scene& scene = view.scene;
    applyGround(scene.look().shading == Shading::Scenery
                    ? programs_.use("screen.vert", "ground.frag",
                                    view.macros() + (scene.isDraped() ? QStringList{"DRAPED"} : QStringList()))
                    : programs_.use("screen.vert", "studies.frag"),
                view);
    // The triangle lies on the far plane, so this passes just where there is ground. A fine picture goes in bands, so
    // that it can be cancelled as soon as the camera moves again.
    gl().glDepthFunc(GL_GREATER);
    gl().glEnable(GL_SCISSOR_TEST);
    const int rows = view.quality.fine ? std::max(400'000 / view.pixels.width() / 64, 2) * 64 : view.pixels.height();
    for (int bottom = 0; bottom < view.pixels.height(); bottom += rows) {
        if (view.quality.fine)
            gl().glFinish();
        progress.checkCancelled();
        gl().glScissor(0, bottom, view.pixels.width(), rows);
        fillScreen();
    }
    gl().glDisable(GL_SCISSOR_TEST);
    gl().glDepthFunc(GL_LEQUAL);
}

void Renderer::applyGround(QOpenGLShaderProgram& program, const FrameView& view) const
{
    const TerrainModel& model = *view.scene.model();
    view.apply(program);
    props_.applyShadows(program, view);
    program.setUniformValue("steepSlope", model.display.steepSlope * model.display.exaggeration);
    program.setUniformValue("slopeGain", view.scene.exaggeration() / model.display.exaggeration);
    program.setUniformValue("trueSlope", 1 / model.display.exaggeration);
    program.setUniformValue("shading", static_cast<int>(view.scene.look().shading));

    const Biome& biome = model.land.surface().biome();
    std::array<QVector3D, materialCount> damp;
    std::array<QVector3D, materialCount> dry;
    for (int material = 0; material < materialCount; ++material) {
        damp[material] = linearOf(biome.materials[material].damp);
        dry[material] = linearOf(biome.materials[material].dry);
    }
    program.setUniformValueArray("dampColours", damp.data(), materialCount);
    program.setUniformValueArray("dryColours", dry.data(), materialCount);
    constexpr float crownShade = 0.62F; // a forest is darker than its leaves, for the gaps between them
    constexpr float closedForest = 220; // trees to a hectare
    program.setUniformValue("canopyColour", crownShade * linearOf(mix(biome.watersideTree.colour,
                                                                      biome.uplandTree.colour, biome.uplandTrees)));
    program.setUniformValue("canopyDensity", std::min(biome.trees / closedForest, 1.0F));
    program.setUniformValue("strata", biome.strata);
    constexpr float nearestCanopy = 250; // metres; any closer, crowns that are painted on the ground look like it
    program.setUniformValue("treeRange", std::max(PropRenderer::treeRangeOf(view), nearestCanopy));
    program.setUniformValue("hasOcean", static_cast<int>(model.land.surface().oceanLevel().has_value()));
}

void Renderer::fillScreen()
{
    noVertices_.bind();
    gl().glDepthMask(GL_FALSE);
    gl().glDrawArrays(GL_TRIANGLES, 0, 3);
    gl().glDepthMask(GL_TRUE);
}

Grid<float> Renderer::depths()
{
    target_.drawInto({}, &depths_);
    Grid<float> values(depths_.size());
    gl().glReadPixels(0, 0, values.width(), values.height(), GL_DEPTH_COMPONENT, GL_FLOAT, values.data());
    return values;
}

} // namespace ridgeline::ui
