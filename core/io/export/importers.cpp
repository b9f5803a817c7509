#include "core/io/export/importers.h"

#include "core/grid/fingerprint.h"

#include <importer_scripts.h>

#include <cctype>

namespace ridgeline::exporting {

std::string Importer::textFor(const std::string& stem) const
{
    // Unity compiles all of a project's scripts together, so each export needs a class and a menu item of its own.
    std::string identifier = stem.substr(0, 32);
    std::ranges::replace_if(
        identifier, [](unsigned char letter) { return letter > 127 || std::isalnum(letter) == 0; }, '_');
    if (identifier != stem)
        identifier.append("_").append(std::to_string(Fingerprint().add(std::string_view(stem)).value() % 100'000));
    constexpr std::string_view placeholder = "EXPORT_NAME";
    std::string text = std::string(head).append(body);
    for (std::size_t at = 0; (at = text.find(placeholder, at)) != std::string::npos; at += identifier.size())
        text.replace(at, placeholder.size(), identifier);
    return text;
}

std::vector<Importer> importersFor(Preset preset)
{
    using namespace importer_scripts;
    switch (preset) {
    case Preset::Unreal:
        return {{"_import.py", {}, unreal}};
    case Preset::Unity:
        return {{"_import.cs", {}, unity}};
    case Preset::Godot:
        return {{"_import.gd", godot4, godot}, {"_import_godot3.gd", godot3, godot}};
    case Preset::Blender:
        return {{"_import.py", {}, blender}};
    default:
        return {};
    }
}

} // namespace ridgeline::exporting
