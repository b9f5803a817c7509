#include "core/io/export_options.h"
#include "core/io/files/paths.h"
#include "core/io/files/text.h"

#include <vector>

namespace ridgeline {
namespace {

using Extensions = std::vector<std::string_view>;

constexpr std::array<std::pair<std::string_view, HeightmapFormat>, 10> formats{{{".tif", HeightmapFormat::GeoTiff},
                                                                                {".tiff", HeightmapFormat::GeoTiff},
                                                                                {".png", HeightmapFormat::Png},
                                                                                {".r16", HeightmapFormat::Raw},
                                                                                {".raw", HeightmapFormat::Raw},
                                                                                {".exr", HeightmapFormat::Exr},
                                                                                {".ter", HeightmapFormat::Terragen},
                                                                                {".glb", HeightmapFormat::Glb},
                                                                                {".gltf", HeightmapFormat::Gltf},
                                                                                {".obj", HeightmapFormat::Obj}}};

} // namespace

std::span<const std::string_view> extensionsFor(Preset preset)
{
    static const std::array<Extensions, presetNames.size()> extensions{
        Extensions{".png", ".tif", ".tiff", ".r16", ".raw", ".exr", ".ter", ".glb", ".gltf", ".obj"},
        Extensions{".png", ".r16", ".raw"},
        Extensions{".raw", ".r16"},
        Extensions{".exr", ".r16", ".raw"},
        Extensions{".exr", ".glb", ".gltf", ".obj"},
        Extensions{".ter"},
        Extensions{".tif", ".tiff"}};
    return extensions[static_cast<int>(preset)];
}

std::span<const int> sidesFor(Preset preset)
{
    static constexpr std::array unreal{505, 1009, 2017, 4033, 8129};
    static constexpr std::array powersOfTwoAndOne{33, 65, 129, 257, 513, 1025, 2049, 4097};
    if (preset == Preset::Unreal)
        return unreal;
    if (preset == Preset::Unity || preset == Preset::Godot) // HTerrain starts at 65
        return std::span(powersOfTwoAndOne).subspan(preset == Preset::Godot ? 1 : 0);
    return {};
}

HeightmapFormat formatOf(const std::filesystem::path& file, Preset preset)
{
    const std::string extension = extensionOf(file);
    if (std::ranges::count(extensionsFor(preset), extension) > 0)
        return std::ranges::find(formats, extension, &decltype(formats)::value_type::first)->second;
    const std::string endings = eitherOf(extensionsFor(preset));
    throw fileError(file, preset == Preset::None ? phrase("a heightmap's name must end in %1", endings)
                                                 : phrase("a heightmap's name must end in %1 for %2", endings,
                                                          presetNames[static_cast<int>(preset)]));
}

} // namespace ridgeline
