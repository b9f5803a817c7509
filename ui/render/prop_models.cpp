#include "ui/render/prop_models.h"

#include "core/scenery/textures.h"
#include "ui/render/camera.h"

namespace ridgeline::ui {
namespace {

using scenery::PropKind;

constexpr Size impostorSize{256, 256};
constexpr float degreesPerPicture = 28; ///< impostor.vert has the same

/// Feeds a vertex attribute of floats from the bound buffer, whose items are of type `Item`.
template <class Item>
void feedAttribute(GLuint location, int floats, std::size_t offset, GLuint divisor)
{
    gl().glEnableVertexAttribArray(location);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes an offset into a buffer as a pointer
    gl().glVertexAttribPointer(location, floats, GL_FLOAT, GL_FALSE, sizeof(Item), reinterpret_cast<void*>(offset));
    gl().glVertexAttribDivisor(location, divisor);
}

scenery::Mesh meshOf(int model, PropModels::Detail detail, std::pair<TreeShape, TreeShape> shapes)
{
    const bool full = detail == PropModels::Detail::Full;
    switch (PropModels::kindOf(model)) {
    case PropKind::WatersideTree:
        return scenery::treeMesh(shapes.first, model);
    case PropKind::UplandTree:
        return scenery::treeMesh(shapes.second, model);
    case PropKind::Shrub:
        return scenery::shrubMesh(model);
    case PropKind::Boulder:
        return scenery::stoneMesh(model, full ? 9 : 2);
    case PropKind::Tuft:
        return scenery::tuftMesh(model, model % scenery::variantsPerProp == scenery::floweringTuft ? 3 : 0);
    case PropKind::Fern:
        return scenery::fernMesh(model);
    case PropKind::Stone:
    case PropKind::Pebble:
        return scenery::stoneMesh(model, full ? 4 : 2);
    }
    return {};
}

} // namespace

PropModels::PropModels(TreeShape watersideTree, TreeShape uplandTree, Programs& programs)
    : shapes_(watersideTree, uplandTree)
{
    const auto textures = scenery::makePlantTextures();
    textures_.upload(std::span(textures));
    uploadMeshes();
    bakeImpostors(programs);
}

void PropModels::uploadMeshes()
{
    std::vector<scenery::MeshVertex> vertices;
    std::vector<GLuint> indices;
    for (int number = 0; Model & model : models_) {
        float radius = 0;
        for (const Detail detail : {Detail::Full, Detail::Coarse}) {
            const scenery::Mesh mesh = meshOf(number, detail, shapes_);
            model.parts[static_cast<int>(detail)] = {indices.size(), static_cast<int>(mesh.indices.size())};
            for (const GLuint index : mesh.indices)
                indices.push_back(index + static_cast<GLuint>(vertices.size()));
            vertices.insert(vertices.end(), mesh.vertices.begin(), mesh.vertices.end());
            radius = mesh.radius();
        }
        for (int picture = 0; picture < impostorPictures; ++picture) {
            const Vec2 tilt = directionAt(toRadians(degreesPerPicture * static_cast<float>(picture)));
            model.halfSizes[picture] = {radius, 0.56F * tilt.x + radius * tilt.y};
        }
        ++number;
    }
    vertexArray_.create();
    vertexArray_.bind();
    fillBuffer<GLuint>(indices_, indices);
    using scenery::MeshVertex;
    fillBuffer<MeshVertex>(vertices_, vertices);
    feedAttribute<MeshVertex>(0, 3, offsetof(MeshVertex, position), 0);
    feedAttribute<MeshVertex>(1, 3, offsetof(MeshVertex, normal), 0);
    feedAttribute<MeshVertex>(2, 4, offsetof(MeshVertex, texel), 0);
    using scenery::Instance;
    instances_.setUsagePattern(QOpenGLBuffer::StreamDraw);
    fillBuffer<Instance>(instances_, std::array<Instance, 1>{});
    feedAttribute<Instance>(3, 4, offsetof(Instance, position), 1);
    feedAttribute<Instance>(4, 4, offsetof(Instance, facing), 1);
}

void PropModels::bakeImpostors(Programs& programs)
{
    constexpr int layers = (static_cast<int>(PropKind::Shrub) + 1) * scenery::variantsPerProp * impostorPictures;
    impostorTones_.allocate(impostorSize, layers);
    impostorNormals_.allocate(impostorSize, layers);
    Texture depths({"impostorDepths", texels::depth, Filter::Nearest});
    depths.allocate(impostorSize);
    Framebuffer target;
    QOpenGLShaderProgram& program = programs.use("mesh.vert", "plant.frag", {"BAKE"});
    for (int layer = 0; layer < layers; ++layer) {
        const int model = layer / impostorPictures;
        const int picture = layer % impostorPictures;
        const QVector2D half = models_[model].halfSizes[picture];
        const QMatrix4x4 turn = Camera{.pitch = -degreesPerPicture * static_cast<float>(picture)}.rotation();
        QMatrix4x4 projection;
        projection.ortho(-half.x(), half.x(), -half.y(), half.y(), -2, 2);
        program.setUniformValue("viewProjection", projection * turn);
        program.setUniformValue("toImpostor", turn.normalMatrix());
        target.drawInto({&impostorTones_, &impostorNormals_}, &depths, layer);
        gl().glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        drawMeshes(model, Detail::Full, std::array{scenery::Instance{{0, 0, -0.5F}, 1, {1, 0}}});
    }
    impostorTones_.makeMipmaps();
    impostorNormals_.makeMipmaps();
}

void PropModels::drawMeshes(int model, Detail detail, std::span<const scenery::Instance> instances)
{
    const Part part = models_[model].parts[static_cast<int>(detail)];
    vertexArray_.bind();
    fillBuffer(instances_, instances);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes an offset into a buffer as a pointer
    const auto* first = reinterpret_cast<const void*>(part.first * sizeof(GLuint));
    gl().glDrawElementsInstanced(GL_TRIANGLES, part.count, GL_UNSIGNED_INT, first,
                                 static_cast<GLsizei>(instances.size()));
}

void PropModels::drawImpostors(QOpenGLShaderProgram& program, int model, std::span<const scenery::Instance> instances)
{
    program.setUniformValue("firstLayer", static_cast<float>(model * impostorPictures));
    program.setUniformValueArray("halfSizes", models_[model].halfSizes.data(), impostorPictures);
    vertexArray_.bind();
    fillBuffer(instances_, instances);
    gl().glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(instances.size()));
}

} // namespace ridgeline::ui
