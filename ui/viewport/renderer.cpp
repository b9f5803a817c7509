#include "ui/viewport/renderer.h"

#include "core/grid/error.h"
#include "ui/viewport/ground_palette.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QFile>

namespace ridgeline::ui {
namespace {

constexpr int cornersPerSide = quadsPerTile + 1;
constexpr int indicesPerTile = 6 * quadsPerTile * quadsPerTile;

/// One side of a tile, as wall.vert reads it.
struct WallEdge {
    int column = 0;
    int row = 0;
    int columnStep = 0;
    int rowStep = 0;
};

// WallEdge and MeshTile are both fed to the same instance attribute of four integers.
static_assert(sizeof(WallEdge) == 4 * sizeof(GLint) && sizeof(MeshTile) == sizeof(WallEdge));

QByteArray shaderSource(const QStringList& files)
{
    QByteArray source = "#version 330 core\n";
    for (const QString& name : files) {
        QFile file(":/shaders/" + name);
        if (file.open(QIODevice::ReadOnly))
            source += file.readAll();
    }
    return source;
}

void build(QOpenGLShaderProgram& program, const QString& name)
{
    const QByteArray vertex = shaderSource({"atmosphere.glsl", "heights.glsl", name + ".vert"});
    const QByteArray fragment = shaderSource({"atmosphere.glsl", "studies.glsl", name + ".frag"});
    if (!program.addShaderFromSourceCode(QOpenGLShader::Vertex, vertex) ||
        !program.addShaderFromSourceCode(QOpenGLShader::Fragment, fragment) || !program.link())
        throw Error(QCoreApplication::translate("Renderer", "The graphics driver rejected the %1 shader: %2")
                        .arg(name, program.log().simplified())
                        .toStdString());
}

std::vector<MeshTile> tilesInView(const Scene& scene, const Frustum& frustum, int budget)
{
    const auto magnification = [&](const TileBounds& tile) {
        QVector3D low = scene.place({tile.northWest.x, tile.southEast.y}, 0);
        low.setZ(scene.floorLevel()); // a tile's wall may be in view when its top is not
        const QVector3D high = scene.place({tile.southEast.x, tile.northWest.y}, tile.heights.max);
        return frustum.magnification(low, high) * scene.scale().z();
    };
    return scene.model()->tiles.select({.magnification = magnification, .tolerance = 1.5F, .budget = budget});
}

} // namespace

QSurfaceFormat Renderer::surfaceFormat()
{
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    return format;
}

Renderer::Renderer() : gl_(QOpenGLContext::currentContext())
{
    build(terrain_, "terrain");
    build(walls_, "wall");
    build(sky_, "sky");
    createTileMesh();
    gl_.glEnable(GL_DEPTH_TEST);
    gl_.glDepthFunc(GL_LEQUAL);
}

void Renderer::createTileMesh()
{
    std::vector<std::array<GLint, 2>> corners;
    std::vector<GLushort> indices;
    for (int y = 0; y < cornersPerSide; ++y)
        for (int x = 0; x < cornersPerSide; ++x) {
            corners.push_back({x, y});
            if (x < quadsPerTile && y < quadsPerTile)
                for (const int step : {0, cornersPerSide, cornersPerSide + 1, 0, cornersPerSide + 1, 1})
                    indices.push_back(static_cast<GLushort>(y * cornersPerSide + x + step));
        }
    const auto fill = [](QOpenGLBuffer& buffer, const auto& items) {
        buffer.create();
        buffer.bind();
        buffer.allocate(items.data(), static_cast<int>(std::span(items).size_bytes()));
    };
    vertexArray_.create();
    vertexArray_.bind();
    fill(triangles_, indices);
    fill(corners_, corners);
    gl_.glEnableVertexAttribArray(0);
    gl_.glVertexAttribIPointer(0, 2, GL_INT, 0, nullptr);

    instances_.setUsagePattern(QOpenGLBuffer::StreamDraw);
    fill(instances_, std::array<MeshTile, 1>{});
    gl_.glEnableVertexAttribArray(1);
    gl_.glVertexAttribIPointer(1, 4, GL_INT, 0, nullptr);
    gl_.glVertexAttribDivisor(1, 1);
}

Frame Renderer::render(const Scene& scene, const Camera& camera, QSize picture, const FrameQuality& quality,
                       const Progress& progress)
{
    textures_.update(scene, quality.shadows, progress);
    QElapsedTimer clock;
    clock.start();

    const QSize samples = (picture * quality.sampling).expandedTo({1, 1});
    if (!target_ || target_->size() != samples)
        target_ = std::make_unique<QOpenGLFramebufferObject>(samples, QOpenGLFramebufferObject::Depth);
    if (!target_->bind())
        throw Error(QCoreApplication::translate("Renderer", "The graphics driver has no room for a picture this large.")
                        .toStdString());
    gl_.glViewport(0, 0, samples.width(), samples.height());
    gl_.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);

    // Near things first and the sky last, so that hidden pixels are never shaded.
    const std::vector<MeshTile> tiles = tilesInView(scene, Frustum(camera, samples), quality.tileBudget);
    use(walls_, scene, camera);
    drawWalls(scene, tiles);
    use(terrain_, scene, camera);
    drawTerrain(scene, tiles, progress);
    use(sky_, scene, camera);
    drawSky(scene, camera);
    return {readPicture(picture), static_cast<double>(clock.nsecsElapsed()) / 1e9};
}

void Renderer::use(QOpenGLShaderProgram& program, const Scene& scene, const Camera& camera)
{
    const Look& look = scene.look();
    program.bind();
    textures_.bind(program);
    program.setUniformValue("viewProjection", camera.viewProjection(target_->size()));
    program.setUniformValue("eye", camera.eye);
    program.setUniformValue("towardsSun", directionOf(look.sun.azimuth, look.sun.elevation));
    program.setUniformValue("haziness", look.haze);
    program.setUniformValue("floorLevel", scene.floorLevel());
    program.setUniformValue("summit", scene.summit());
    program.setUniformValue("sceneScale", scene.scale());
    program.setUniformValue("sceneOffset", scene.offset());
}

void Renderer::uploadInstances(const void* data, std::size_t count)
{
    instances_.bind();
    instances_.allocate(data, static_cast<int>(count * sizeof(MeshTile)));
}

void Renderer::drawTerrain(const Scene& scene, std::span<const MeshTile> tiles, const Progress& progress)
{
    const TerrainModel& model = *scene.model();
    const QVector2D cells(static_cast<float>(model.surface.width()), static_cast<float>(model.surface.height()));
    terrain_.setUniformValue("quadsPerTile", quadsPerTile);
    terrain_.setUniformValue("grainRepeats", cells / TerrainTextures::cellsPerGrainTile);
    terrain_.setUniformValue("steepSlope", model.display.steepSlope * model.display.exaggeration);
    terrain_.setUniformValue("slopeGain", scene.exaggeration() / model.display.exaggeration);

    terrain_.setUniformValue("shading", static_cast<int>(scene.look().shading));
    terrain_.setUniformValue("draped", model.texture && !scene.look().scenery ? 1 : 0);
    terrain_.setUniformValue("trueSlope", 1 / model.display.exaggeration);

    const GroundPalette palette = groundPalette(scene.scenery());
    terrain_.setUniformValue("palette.lowland", palette.lowland);
    terrain_.setUniformValue("palette.slopes", palette.slopes);
    terrain_.setUniformValue("palette.upland", palette.upland);
    terrain_.setUniformValue("palette.gully", palette.gully);
    terrain_.setUniformValue("palette.rock", palette.rock);
    terrain_.setUniformValue("palette.strata", palette.strata);
    terrain_.setUniformValue("palette.rockiness", palette.rockiness);
    terrain_.setUniformValue("palette.snowLine", palette.snowLine);

    // Draw in batches, so that a slow picture can be cancelled as soon as the camera moves again.
    constexpr std::size_t batch = 128;
    gl_.glEnable(GL_CULL_FACE);
    for (std::size_t first = 0; first < tiles.size(); first += batch) {
        if (first > 0)
            gl_.glFinish();
        progress.checkCancelled();
        const std::size_t count = std::min(batch, tiles.size() - first);
        uploadInstances(&tiles[first], count);
        gl_.glDrawElementsInstanced(GL_TRIANGLES, indicesPerTile, GL_UNSIGNED_SHORT, nullptr,
                                    static_cast<GLsizei>(count));
    }
}

void Renderer::drawWalls(const Scene& scene, std::span<const MeshTile> tiles)
{
    const Size size = scene.model()->surface.size();
    std::vector<WallEdge> edges;
    for (const MeshTile& tile : tiles) {
        const int span = tile.stride * quadsPerTile;
        for (const int row : {tile.top, tile.top + span})
            if (row == 0 || row >= size.height - 1)
                edges.push_back({tile.left, row, tile.stride, 0});
        for (const int column : {tile.left, tile.left + span})
            if (column == 0 || column >= size.width - 1)
                edges.push_back({column, tile.top, 0, tile.stride});
    }
    if (edges.empty())
        return;
    uploadInstances(edges.data(), edges.size());
    gl_.glDisable(GL_CULL_FACE);
    gl_.glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 2 * cornersPerSide, static_cast<GLsizei>(edges.size()));
}

void Renderer::drawSky(const Scene& scene, const Camera& camera)
{
    sky_.setUniformValue("screenToRay", (camera.projection(target_->size()) * camera.rotation()).inverted());
    sky_.setUniformValue("halfMap", -scene.offset().x(), scene.offset().y());
    gl_.glDrawArrays(GL_TRIANGLES, 0, 3);
}

QImage Renderer::readPicture(QSize picture)
{
    QImage image(target_->size(), QImage::Format_RGB32);
    gl_.glReadPixels(0, 0, image.width(), image.height(), GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, image.bits());
    if (image.width() > picture.width())
        image = image.scaled(picture, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    return std::move(image).mirrored();
}

} // namespace ridgeline::ui
