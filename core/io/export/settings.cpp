#include "core/io/export/settings.h"

#include "core/grid/phrase.h"
#include "core/io/export/unreal_sizes.h"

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
    Settings settings{{"Overall Resolution", toText(plan.whole())},
                      {"Scale X", figure(centimetres * plan.cells.width)},
                      {"Scale Y", figure(centimetres * plan.cells.height)},
                      {"Scale Z", figure(centimetres * fullHeight(plan) / unitsHigh)},
                      {"Location Z", figure(centimetres * (plan.heights.min + fullHeight(plan) / 2))}};
    if (const auto components = unrealComponentsOf(plan.overlap > 0 ? plan.tile : plan.whole()))
        settings.insert(settings.end(),
                        {{"Section Size", toText(Size{components->sectionQuads, components->sectionQuads})},
                         {"Sections Per Component", toText(Size{components->sections, components->sections})}});
    return settings;
}

Settings forUnity(const ExportPlan& plan)
{
    const auto units = [&](double metres) { return figure(metres * plan.unitsPerMetre); };
    return {{"Depth", "16 bit"},
            {"Resolution", std::to_string(plan.tile.width)},
            {"Byte Order", "Windows"},
            {"Flip Vertically", "off"},
            {"Terrain Size X", units(plan.cells.width * (plan.tile.width - 1))},
            {"Terrain Size Y", units(fullHeight(plan))},
            {"Terrain Size Z", units(plan.cells.height * (plan.tile.height - 1))},
            {"Position Y", units(plan.heights.min)}};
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
            {"Coordinates", "UV"},
            {"Extension", "Extend"},
            {"Interpolation", "off"},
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

void meetUnityLimits(ExportPlan& plan)
{
    constexpr double widest = 100'000; // units
    constexpr double highest = 10'000; // units
    const double width = std::max(plan.cells.width * (plan.tile.width - 1), plan.cells.height * (plan.tile.height - 1));
    if (const double excess = std::max(width / widest, fullHeight(plan) / highest); excess > 1) {
        const double scale = std::pow(10.0, std::ceil(std::log10(excess)));
        plan.unitsPerMetre = 1 / scale;
        plan.notes.push_back(
            phrase("a terrain in Unity may be 100 km wide and 10 km high, so one unit there is %1 m", toText(scale)));
    }
}

void noteGodotLimits(ExportPlan& plan)
{
    constexpr Limits vertexSpacings{0.25F, 100}; // metres
    constexpr Limits rawHeights{-2000, 2000};    // metres
    if (!vertexSpacings.hold(toFloat(plan.cells.width)))
        plan.notes.push_back(
            phrase("Terrain3D takes cells of 0.25 to 100 m, and these are %1 m", toText(plan.cells.width, 3)));
    if (plan.tile.width != plan.tile.height || std::ranges::count(sidesFor(Preset::Godot), plan.tile.width) == 0)
        plan.notes.push_back(phrase("HTerrain takes only squares of 65, 129 and so on up to 4097 cells"));
    if (plan.format == HeightmapFormat::Raw &&
        !(rawHeights.hold(plan.heights.min) && rawHeights.hold(plan.heights.max)))
        plan.notes.push_back(
            phrase("HTerrain takes a RAW file's heights only from -2000 to 2000 m; an .exr file has no such limit"));
}

} // namespace

void meetEngineLimits(ExportPlan& plan)
{
    if (plan.preset == Preset::Unity)
        meetUnityLimits(plan);
    if (plan.preset == Preset::Godot)
        noteGodotLimits(plan);
    if (plan.preset == Preset::Unreal && plan.overlap > 0)
        plan.notes.push_back(phrase("tiles that share their edges are for Unreal 4; Unreal 5 needs separate ones"));
    else if (plan.preset == Preset::Unreal && !unrealComponentsOf(plan.whole()))
        plan.notes.push_back(phrase("the tiles join to %1 cells, which Unreal will pad to whole components; leave out "
                                    "the size for tiles that fit",
                                    plan.whole()));
}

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
