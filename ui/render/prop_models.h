#pragma once

#include "core/scenery/instances.h"
#include "core/scenery/meshes.h"
#include "ui/render/gl_objects.h"

#include <QOpenGLVertexArrayObject>

namespace ridgeline::ui {

/// The meshes and the impostors of one biome's plants and stones, on the graphics card. A model is a variant of a kind,
/// numbered as the batches of `scenery::Instances` are.
class PropModels {
public:
    enum class Detail { Full, Coarse };

    /// Bakes the impostors, which leaves another framebuffer bound.
    /// @throws Error
    PropModels(TreeShape watersideTree, TreeShape uplandTree, Programs& programs);

    [[nodiscard]] static scenery::PropKind kindOf(int model)
    {
        return static_cast<scenery::PropKind>(model / scenery::variantsPerProp);
    }
    [[nodiscard]] static bool hasImpostor(int model) { return kindOf(model) <= scenery::PropKind::Shrub; }
    [[nodiscard]] bool suits(const Biome& biome) const
    {
        return shapes_ == std::pair(biome.watersideTree.shape, biome.uplandTree.shape);
    }

    /// Only stones have a coarse mesh of their own.
    void drawMeshes(int model, Detail detail, std::span<const scenery::Instance> instances);
    /// `program` must be current, and have impostor.vert.
    void drawImpostors(QOpenGLShaderProgram& program, int model, std::span<const scenery::Instance> instances);

private:
    static constexpr int impostorPictures = 4; ///< of each model, from level to nearly overhead

    /// A run of the index buffer.
    struct Part {
        std::size_t first = 0;
        int count = 0;
    };
    struct Model {
        std::array<Part, 2> parts;                         ///< for each `Detail`
        std::array<QVector2D, impostorPictures> halfSizes; ///< of its impostor's pictures
    };

    void uploadMeshes();
    void bakeImpostors(Programs& programs);

    std::pair<TreeShape, TreeShape> shapes_;
    std::array<Model, std::tuple_size_v<scenery::Instances>> models_;
    QOpenGLVertexArrayObject vertexArray_;
    QOpenGLBuffer vertices_{QOpenGLBuffer::VertexBuffer};
    QOpenGLBuffer indices_{QOpenGLBuffer::IndexBuffer};
    QOpenGLBuffer instances_{QOpenGLBuffer::VertexBuffer};
    Texture textures_{{.sampler = "plantTextures", .format = texels::twoBytes, .layered = true, .repeats = true}};
    Texture impostorTones_{{.sampler = "impostorTones", .layered = true}};
    Texture impostorNormals_{{.sampler = "impostorNormals", .layered = true}};
};

} // namespace ridgeline::ui
