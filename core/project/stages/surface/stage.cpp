#include "core/project/stages/surface/stage.h"

#include "core/io/biome_json.h"
#include "core/project/biome_library.h"
#include "core/project/file/manifest.h"

namespace ridgeline {
namespace {

using namespace project_format;

/// A layer, or null if nothing is painted on it.
const Sketch* ifPainted(const std::shared_ptr<const Sketch>& layer)
{
    return layer && std::any_of(layer->begin(), layer->end(), [](std::int8_t ink) { return ink != 0; }) ? layer.get()
                                                                                                        : nullptr;
}

} // namespace

SurfaceStage::SurfaceStage()
    : Stage({.name = "surface",
             .reads = {"layout", "skylines", "drainage", "detail", "earthworks"},
             .inputs = {setting(&Project::surface), paintedLayer(&Project::materialPaint),
                        paintedLayer(&Project::plantPaint)},
             .draftBefore = true,
             .firstFormat = 2})
{
}

void SurfaceStage::write(const Project& project, Writer& file) const
{
    const auto& [biome, treeLine, snowLine] = project.surface;
    const Sketch* materials = ifPainted(project.materialPaint);
    const Sketch* plants = ifPainted(project.plantPaint);
    if (project.surface == SurfaceSettings() && materials == nullptr && plants == nullptr)
        return;
    file.needsFormat(2);
    const auto line = [](std::optional<float> metres) {
        return metres ? Json(surfaceLineLimits.clamp(*metres)) : Json();
    };
    file.manifest["surface"] = {// A biome that is out of range is refused here, since the file would not open again.
                                {"biome", biome ? describeBiome(biomeFrom(describeBiome(*biome))) : Json()},
                                {"tree_line", line(treeLine)},
                                {"snow_line", line(snowLine)},
                                {"materials", file.rasters.levels("materials.png", materials)},
                                {"plants", file.rasters.levels("plants.png", plants, noPaint)}};
}

void SurfaceStage::read(const Reader& file, Project& project) const
{
    const Json& section = file.manifest.at("surface");
    const auto line = [&](const std::string& key) {
        return section.at(key).is_null() ? std::nullopt : std::optional(number(section, key, surfaceLineLimits));
    };
    project.surface = {section.at("biome").is_null() ? std::nullopt : std::optional(biomeFrom(section.at("biome"))),
                       line("tree_line"), line("snow_line")};
    project.materialPaint = file.rasters.levels<std::int8_t>(section.at("materials"), 0, naturalMaterialCount);
    project.plantPaint = file.rasters.levels<std::int8_t>(section.at("plants"), noPaint, 255);
}

void SurfaceStage::addToExport(const Project& project, const ExportOptions& options, ExportExtras& extras) const
{
    if (wantsSurface(options, project.texture() != nullptr))
        extras.surface = surfaceDesignOf(project);
}

} // namespace ridgeline
