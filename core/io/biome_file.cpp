#include "core/io/biome_file.h"

#include "core/io/biome_json.h"
#include "core/io/files/json_file.h"
#include "core/io/files/paths.h"
#include "core/io/files/text.h"

#include <nlohmann/json.hpp>

#include <charconv>

namespace ridgeline {
namespace {

using BiomeJson = nlohmann::ordered_json;

struct BiomeNumber {
    const char* key;
    float Biome::*member;
    Limits limits;
};

constexpr Limits shareLimits{0, 1};
constexpr Limits densityLimits{0, 600}; ///< to a hectare
constexpr std::array<BiomeNumber, 12> biomeNumbers{{{"tree_line", &Biome::treeLine, {-1, 3}},
                                                    {"snow_line", &Biome::snowLine, {-1, 3}},
                                                    {"cliff_angle", &Biome::cliffAngle, {10, 80}},
                                                    {"forest_share", &Biome::forest, shareLimits},
                                                    {"grass_share", &Biome::grass, shareLimits},
                                                    {"sand_share", &Biome::sand, shareLimits},
                                                    {"strata", &Biome::strata, shareLimits},
                                                    {"trees", &Biome::trees, densityLimits},
                                                    {"lone_trees", &Biome::loneTrees, densityLimits},
                                                    {"shrubs", &Biome::shrubs, densityLimits},
                                                    {"boulders", &Biome::boulders, densityLimits},
                                                    {"upland_share", &Biome::uplandTrees, shareLimits}}};
constexpr std::array<std::pair<const char*, TreeSpecies Biome::*>, 2> biomeTrees{
    {{"waterside_tree", &Biome::watersideTree}, {"upland_tree", &Biome::uplandTree}}};
constexpr std::array<std::pair<const char*, Rgb Biome::*>, 2> biomeColours{
    {{"shrub_colour", &Biome::shrubColour}, {"water_colour", &Biome::waterColour}}};
constexpr std::size_t longestBiomeTitle = 200; ///< bytes

std::string hexOf(Rgb colour)
{
    std::string text = "#";
    for (const auto channel : rgbChannels)
        text.append({"0123456789abcdef"[colour.*channel / 16], "0123456789abcdef"[colour.*channel % 16]});
    return text;
}

Rgb colourFrom(const BiomeJson& value, const std::string& key)
{
    const std::string text = value.is_string() ? value.get<std::string>() : "";
    const char* end = text.data() + text.size();
    unsigned bits = 0;
    if (text.size() != 7 || text[0] != '#' || std::from_chars(text.data() + 1, end, bits, 16).ptr != end)
        throw Error(phrase("%1 must be a colour such as #5a7030", key));
    return {static_cast<std::uint8_t>(bits >> 16U), static_cast<std::uint8_t>(bits >> 8U),
            static_cast<std::uint8_t>(bits)};
}

float numberFrom(const BiomeJson& value, const std::string& key, Limits limits)
{
    if (!value.is_number() || !(value.get<double>() >= limits.least && value.get<double>() <= limits.most))
        throw Error(phrase("%1 must be a number from %2 to %3", key, toText(limits.least, 6), toText(limits.most, 6)));
    return value.get<float>();
}

/// An object with the keys of `usual`, which have the values of `given` where it has them.
BiomeJson completed(BiomeJson usual, const BiomeJson& given, const std::string& name)
{
    if (!given.is_object())
        throw Error(phrase("%1 must be an object, in braces", name));
    for (const auto& [key, value] : given.items()) {
        if (!usual.contains(key))
            throw Error(phrase("%1 has no setting called %2", name, key.substr(0, 60)));
        usual[key] = usual[key].is_object() ? completed(usual[key], value, key) : value;
    }
    return usual;
}

TreeSpecies speciesFrom(const BiomeJson& object)
{
    const BiomeJson& name = object["shape"];
    const auto* shape = std::ranges::find(treeShapeNames, name.is_string() ? name.get<std::string>() : "");
    if (shape == treeShapeNames.end())
        throw Error(phrase("shape must be conifer, broadleaf, palm or cactus"));
    return {static_cast<TreeShape>(shape - treeShapeNames.begin()), colourFrom(object["colour"], "colour"),
            numberFrom(object["height"], "height", treeHeightLimits)};
}

} // namespace

BiomeJson describeBiome(const Biome& biome)
{
    BiomeJson object{{"title", biome.title}};
    for (const BiomeNumber& number : biomeNumbers)
        object[number.key] = biome.*number.member;
    for (const auto& [key, member] : biomeTrees)
        object[key] = {{"shape", treeShapeNames[static_cast<int>((biome.*member).shape)]},
                       {"colour", hexOf((biome.*member).colour)},
                       {"height", (biome.*member).height}};
    for (const auto& [key, member] : biomeColours)
        object[key] = hexOf(biome.*member);
    for (int material = 0; material < materialCount; ++material)
        object[std::string(materialNames[material])] = {{"damp", hexOf(biome.materials[material].damp)},
                                                        {"dry", hexOf(biome.materials[material].dry)}};
    return object;
}

Biome biomeFrom(const BiomeJson& object)
{
    Biome biome;
    const BiomeJson whole = completed(describeBiome(biome), object, phrase("a biome"));
    if (const BiomeJson& title = whole["title"];
        title.is_string() && title.get<std::string>().size() <= longestBiomeTitle)
        biome.title = title;
    else
        throw Error(phrase("title must be text of at most %1 bytes", longestBiomeTitle));
    for (const BiomeNumber& number : biomeNumbers)
        biome.*number.member = numberFrom(whole[number.key], number.key, number.limits);
    for (const auto& [key, member] : biomeTrees)
        biome.*member = speciesFrom(whole[key]);
    for (const auto& [key, member] : biomeColours)
        biome.*member = colourFrom(whole[key], key);
    for (int material = 0; material < materialCount; ++material) {
        const std::string key(materialNames[material]);
        biome.materials[material] = {colourFrom(whole[key]["damp"], key), colourFrom(whole[key]["dry"], key)};
    }
    return biome;
}

Biome readBiome(const std::filesystem::path& file)
{
    return aboutFile(file, [&] {
        const BiomeJson object = readJsonFile(file);
        Biome biome = biomeFrom(object);
        if (!object.contains("title"))
            biome.title = toUtf8(file.stem()).substr(0, longestBiomeTitle);
        return biome;
    });
}

} // namespace ridgeline
