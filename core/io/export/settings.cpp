#include "core/io/export/settings.h"

#include "core/grid/phrase.h"

namespace ridgeline::exporting {
namespace {

using Settings = std::vector<EngineSetting>;

/// Enough digits that the highest of 65536 levels is still right.
std::string figure(double number)
{
    return toText(number, 8);
}

/// Unreal and Unity divide a level by 65536, so their full height is one step more than the highest level's.
double fullHeight(const ExportPlan& plan)
{
    return plan.levels().gain * 65536;
}

Settings forUnreal(const ExportPlan& plan)
{
    constexpr double centimetres = 100;
    constexpr double unitsHigh = 512; // at a scale of 1, about the middle level
    return {{"Overall Resolution", toText(plan.whole())},
            {"Scale X", figure(centimetres * plan.cells.width)},
            {"Scale Y", figure(centimetres * plan.cells.height)},
            {"Scale Z", figure(centimetres * fullHeight(plan) / unitsHigh)},
            {"Location Z", figure(centimetres * (plan.heights.min + fullHeight(plan) / 2))}};
}

Settings forUnity(const ExportPlan& plan)
{
    return {{"Depth", "16 bit"},
            {"Resolution", std::to_string(plan.tile.width)},
            {"Byte Order", "Windows"},
            {"Flip Vertically", "off"},
            {"Terrain Size X", figure(plan.cells.width * (plan.tile.width - 1))},
            {"Terrain Size Y", figure(fullHeight(plan))},
            {"Terrain Size Z", figure(plan.cells.height * (plan.tile.height - 1))},
            {"Position Y", figure(plan.heights.min)}};
}

Settings forGodot(const ExportPlan& plan)
{
    Settings settings{{"Vertex Spacing (Terrain3D)", figure(plan.cells.width)},
                      {"Import Scale (Terrain3D)", "1"},
                      {"Map Scale (HTerrain)", figure(plan.cells.width) + ", 1, " + figure(plan.cells.height)}};
    if (plan.format == HeightmapFormat::Raw)
        settings.insert(settings.end(), {{"R16 Size", toText(plan.tile)},
                                         {"Min Height", figure(plan.heights.min)},
                                         {"Max Height", figure(plan.heights.max)}});
    return settings;
}

Settings forBlender(const ExportPlan& plan)
{
    return {{"Grid Subdivisions", toText(Size{plan.tile.width - 1, plan.tile.height - 1})},
            {"Dimensions X", figure(plan.cells.width * (plan.tile.width - 1))},
            {"Dimensions Y", figure(plan.cells.height * (plan.tile.height - 1))},
            {"Color Space", "Non-Color"},
            {"Midlevel", "0"},
            {"Strength", "1"}};
}

Settings forAnyProgram(const ExportPlan& plan)
{
    const bool levels = plan.format == HeightmapFormat::Png || plan.format == HeightmapFormat::Raw;
    return {{laterPhrase("Cells"), toText(plan.tile)},
            {laterPhrase("Cell width (m)"), figure(plan.cells.width)},
            {laterPhrase("Cell height (m)"), figure(plan.cells.height)},
            {levels ? laterPhrase("Black (m)") : laterPhrase("Lowest (m)"), figure(plan.heights.min)},
            {levels ? laterPhrase("White (m)") : laterPhrase("Highest (m)"), figure(plan.heights.max)}};
}

} // namespace

Settings settingsFor(const ExportPlan& plan)
{
    if (isMesh(plan.format))
        return {{"Scale", "1"},
                {"Up Axis", "Y"},
                {"Clip End", figure(std::ceil(3 * plan.cells.width * plan.whole().longer()))}};
    switch (plan.preset) {
    case Preset::Unreal:
        return forUnreal(plan);
    case Preset::Unity:
        return forUnity(plan);
    case Preset::Godot:
        return forGodot(plan);
    case Preset::Blender:
        return forBlender(plan);
    default:
        return forAnyProgram(plan);
    }
}

} // namespace ridgeline::exporting
