#include "ui/render/prop_renderer.h"

namespace ridgeline::ui {
namespace {

using scenery::PropKind;

constexpr int cascadeCount = 3;
constexpr Size cascadeSize{1536, 1536};
constexpr float shadowDepth = 12'000; ///< metres along the sun's rays that the shadow map spans

bool showsProps(const FrameView& view)
{
    return view.scene.surroundings() && view.scene.look().plants && !view.scene.surroundings()->plants.empty();
}

/// What a view has the time to draw. A quick picture has only the props that loom large.
scenery::InstanceView instanceViewOf(const FrameView& view)
{
    // These are the heights on screen, in rendered pixels, from which a prop has its mesh and from which it is drawn.
    const bool fine = view.quality.fine;
    const float thrift = std::sqrt(70.0F / static_cast<float>(view.quality.tileBudget));
    const float meshPixels = fine ? 110 * view.quality.sampling : 330 * thrift;
    const float propPixels = fine ? 1.7F * view.quality.sampling : 26 * thrift;
    return {.cell = view.eyeCell,
            .altitude = view.eyeAltitude,
            .exaggeration = view.scene.exaggeration(),
            .bounds = view.bounds(),
            .meshReach = view.focalLength / meshPixels,
            .propReach = view.focalLength / propPixels,
            .clutterReach = fine ? 160 : 18 / thrift,
            .range = view.scene.surroundings()->plantRange};
}

/// The two colours between which the props of a kind vary.
std::pair<QVector3D, QVector3D> coloursOf(PropKind kind, const Biome& biome)
{
    const auto ofLeaves = [](Rgb colour) {
        return std::pair(linearOf(colour) * QVector3D(0.5F, 0.6F, 0.8F),
                         linearOf(colour) * QVector3D(1.7F, 1.3F, 1.0F));
    };
    const auto ofMaterial = [&](Material material) {
        const MaterialColours& colours = biome.materials[static_cast<int>(material)];
        return std::pair(linearOf(colours.damp), linearOf(colours.dry));
    };
    switch (kind) {
    case PropKind::WatersideTree:
        return ofLeaves(biome.watersideTree.colour);
    case PropKind::UplandTree:
        return ofLeaves(biome.uplandTree.colour);
    case PropKind::Shrub:
    case PropKind::Fern:
        return ofLeaves(biome.shrubColour);
    case PropKind::Tuft:
        return ofMaterial(Material::Grass);
    case PropKind::Pebble:
        return ofMaterial(Material::Riverbed);
    default:
        return ofMaterial(Material::Scree);
    }
}

/// From a position to metres across the sun's rays and along them, about the origin.
QMatrix4x4 lightAxes(QVector3D towardsSun)
{
    QMatrix4x4 axes;
    axes.lookAt({}, -towardsSun, {0, 0, 1});
    return axes;
}

/// Draws every batch. `setUp(program, kind)` is called before each, with the program that is about to draw it.
template <class SetUp>
void drawInstances(Programs& programs, PropModels& models, const scenery::Instances& instances, bool depthOnly,
                   const Progress& progress, SetUp setUp)
{
    constexpr std::size_t mostAtOnce = 20'000;
    for (const auto detail : {PropModels::Detail::Full, PropModels::Detail::Coarse})
        for (int model = 0; model < std::ssize(instances); ++model) {
            std::span batch(detail == PropModels::Detail::Full ? instances[model].near : instances[model].far);
            if (batch.empty())
                continue;
            const PropKind kind = PropModels::kindOf(model);
            const bool asImpostor = detail == PropModels::Detail::Coarse && PropModels::hasImpostor(model);
            const bool isStone = kind == PropKind::Boulder || kind == PropKind::Stone || kind == PropKind::Pebble;
            QStringList macros = depthOnly ? QStringList{"DEPTH_ONLY"} : QStringList();
            if (kind == PropKind::Tuft || (isStone && depthOnly))
                macros << "SOLID";
            QOpenGLShaderProgram& program =
                asImpostor ? programs.use("impostor.vert", "impostor.frag", macros)
                           : programs.use("mesh.vert", isStone && !depthOnly ? "stone.frag" : "plant.frag", macros);
            setUp(program, kind);
            for (; !batch.empty(); batch = batch.subspan(std::min(batch.size(), mostAtOnce))) {
                progress.checkCancelled();
                const auto some = batch.first(std::min(batch.size(), mostAtOnce));
                if (isStone)
                    gl().glEnable(GL_CULL_FACE);
                if (asImpostor)
                    models.drawImpostors(program, model, some);
                else
                    models.drawMeshes(model, detail, some);
                gl().glDisable(GL_CULL_FACE);
            }
        }
}

void compareDepths(Texture& texture)
{
    texture.object().setComparisonMode(QOpenGLTexture::CompareRefToTexture);
    texture.object().setComparisonFunction(QOpenGLTexture::CompareLessEqual);
}

} // namespace

PropRenderer::PropRenderer()
{
    compareDepths(shadowMap_);
}

void PropRenderer::prepare(Programs& programs, const FrameView& view, const Progress& progress)
{
    if (!showsProps(view))
        return;
    if (const Biome& biome = view.scene.model()->land.surface().biome(); !models_ || !models_->suits(biome)) {
        models_.reset();
        models_ = std::make_unique<PropModels>(biome.watersideTree.shape, biome.uplandTree.shape, programs);
    }
    if (view.quality.fine && (!shadowsFit(view) || cascades_.surroundings.lock() != view.scene.surroundings()))
        castShadows(programs, view, progress);
}

bool PropRenderer::shadowsFit(const FrameView& view) const
{
    return showsProps(view) && cascades_.model.lock() == view.scene.model() &&
           cascades_.towardsSun == view.towardsSun && cascades_.exaggeration == view.scene.exaggeration();
}

void PropRenderer::castShadows(Programs& programs, const FrameView& view, const Progress& progress)
{
    cascades_ = {}; // until they are finished
    if (shadowMap_.allocate(cascadeSize, cascadeCount))
        compareDepths(shadowMap_);
    const scenery::Surroundings& around = *view.scene.surroundings();
    const HeightField& terrain = *view.scene.model()->terrain;
    const float inner = std::max(32.0F, 0.3F * around.focus.distance);
    const float outer = std::clamp(4 * inner, 1300.0F, 3000.0F);
    const QVector3D radii(std::min(inner, outer), std::sqrt(std::min(inner, outer) * outer), outer);
    const float height = scenery::heightAt(around.levels, terrain.heights, around.focus.cell);

    Framebuffer target;
    FrameView light = view;
    for (int cascade = 0; cascade < cascadeCount; ++cascade) {
        const float radius = radii[cascade];
        light.viewProjection.setToIdentity();
        light.viewProjection.ortho(-radius, radius, -radius, radius, -shadowDepth / 2, shadowDepth / 2);
        light.viewProjection *= lightAxes(view.towardsSun);
        const bool isClose = radius < 50;
        const scenery::InstanceView casters{.cell = around.focus.cell,
                                            .altitude = height,
                                            .exaggeration = view.scene.exaggeration(),
                                            .bounds = light.bounds(),
                                            .meshReach = isClose ? 4.0F : 0,
                                            .propReach = 350,
                                            .range = std::min(around.plantRange, 4 * radius)};
        target.drawInto({}, &shadowMap_, cascade);
        gl().glClear(GL_DEPTH_BUFFER_BIT);
        drawInstances(programs, *models_, selectInstances(around, terrain, casters), true, progress,
                      [&](QOpenGLShaderProgram& program, PropKind /*kind*/) { light.apply(program); });
    }
    cascades_ = {view.scene.model(),
                 view.scene.surroundings(),
                 view.towardsSun,
                 view.scene.exaggeration(),
                 around.focus.cell,
                 height,
                 radii};
}

void PropRenderer::applyShadows(QOpenGLShaderProgram& program, const FrameView& view) const
{
    QMatrix4x4 toLight;
    toLight.translate(0, 0, 0.5F);
    toLight.scale(1, 1, -1 / shadowDepth);
    toLight *= lightAxes(view.towardsSun);
    toLight.translate(-view.positionOf(cascades_.cell, cascades_.height));
    program.setUniformValue("toLight", toLight);
    program.setUniformValue("cascadeRadii", shadowsFit(view) ? cascades_.radii : QVector3D());
}

float PropRenderer::treeRangeOf(const FrameView& view)
{
    if (!showsProps(view))
        return 0;
    const Biome& biome = view.scene.model()->land.surface().biome();
    const scenery::InstanceView seen = instanceViewOf(view);
    const float height = 0.85F * std::lerp(biome.watersideTree.height, biome.uplandTree.height, biome.uplandTrees);
    return std::min(seen.propReach * height, seen.range);
}

void PropRenderer::draw(Programs& programs, const FrameView& view, const Progress& progress)
{
    if (!showsProps(view))
        return;
    const TerrainModel& model = *view.scene.model();
    const auto setUp = [&](QOpenGLShaderProgram& program, PropKind kind) {
        const auto [damp, dry] = coloursOf(kind, model.land.surface().biome());
        view.apply(program);
        applyShadows(program, view);
        program.setUniformValue("dampColour", damp);
        program.setUniformValue("dryColour", dry);
    };
    drawInstances(programs, *models_, selectInstances(*view.scene.surroundings(), *model.terrain, instanceViewOf(view)),
                  false, progress, setUp);
}

} // namespace ridgeline::ui
