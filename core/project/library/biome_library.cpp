#include "core/project/biome_library.h"

#include "core/graphics/display_settings.h"
#include "core/io/biome_file.h"
#include "core/io/files/json_file.h"
#include "core/io/files/paths.h"

#include <nlohmann/json.hpp>

namespace ridgeline {
namespace {

/// The biome that the list of built-in styles gives to one of them.
std::optional<std::string> listedBiomeOf(const Style& style)
{
    const std::filesystem::path list = resourceFolder() / "styles" / "styles.json";
    for (const auto& entry : aboutFile(list, [&] { return readJsonFile(list); }))
        if (entry.value("name", "") == style.name && entry.value("file", "") == toUtf8(style.file.filename()))
            return entry.value("biome", "temperate");
    return {};
}

} // namespace

Biome findBiome(const std::string& nameOrFile)
{
    if (std::ranges::count(builtInBiomeNames, nameOrFile) > 0)
        return readBiome(resourceFolder() / "biomes" / (nameOrFile + ".json"));
    const std::filesystem::path file = pathFromUtf8(nameOrFile);
    if (std::error_code ignored; !std::filesystem::exists(file, ignored))
        throw fileError(
            file, phrase("is neither a file nor a biome: alpine, temperate, desert, tropical, arctic or volcanic"));
    return readBiome(file);
}

Biome biomeSuiting(const HeightField& terrain)
{
    constexpr std::array names{"temperate", "alpine", "desert"};
    return findBiome(names[static_cast<int>(chooseDisplaySettings(terrain).landform)]);
}

Biome biomeOf(const Project& project)
{
    if (project.surface.biome)
        return *project.surface.biome;
    if (!project.imported && !project.styles.empty()) {
        const Style& style = project.styles.front();
        if (const auto name = listedBiomeOf(style))
            return findBiome(*name);
        if (style.survey)
            return biomeSuiting(style.survey->terrain);
    }
    return project.terrain ? biomeSuiting(*project.terrain) : Biome();
}

SurfaceDesign surfaceDesignOf(const Project& project)
{
    return {{biomeOf(project), project.surface.treeLine, project.surface.snowLine},
            project.materialPaint,
            project.plantPaint,
            project.layout.seed};
}

} // namespace ridgeline
