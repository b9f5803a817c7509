#include "core/io/biome_file.h"

#include "core/io/biome_json.h"
#include "core/project/biome_library.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace ridgeline {
namespace {

TEST(BiomeFile, TheBuiltInOnesDifferAndTheTemperateOneHasTheDefaults)
{
    EXPECT_TRUE(findBiome("temperate") == Biome());
    std::set<std::string> seen;
    for (const std::string_view name : builtInBiomeNames) {
        Biome biome = findBiome(std::string(name));
        EXPECT_TRUE(biomeFrom(describeBiome(biome)) == biome);
        biome.title.clear();
        EXPECT_TRUE(seen.insert(describeBiome(biome).dump()).second) << name;
    }
}

TEST(BiomeFile, ItNeedsToSayOnlyWhatDiffers)
{
    const testing::ScratchFolder folder;
    Biome wanted{.title = "Red moor", .forest = 0.125F};
    wanted.materials[static_cast<int>(Material::Grass)].dry = {0xa0, 0x1b, 0x02};
    wanted.uplandTree.shape = TreeShape::Palm;
    EXPECT_TRUE(readBiome(testing::writeFile(
                    folder / "Red moor.json",
                    R"({"forest_share": 0.125, "grass": {"dry": "#A01b02"}, "upland_tree": {"shape": "palm"}})")) ==
                wanted);
}

TEST(BiomeFile, WhatIsWrongIsNamed)
{
    const testing::ScratchFolder folder;
    for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
             {"[]", "must be an object"},
             {R"({"tres": 3})", "no setting called tres"},
             {R"({"trees": 1e9})", "trees must be a number from 0 to 600"},
             {R"({"trees": "many"})", "trees must be a number"},
             {R"({"snow": "#ffffff"})", "snow must be an object"},
             {R"({"snow": {"dry": "#fff"}})", "snow must be a colour"},
             {R"({"water_colour": "#12345g"})", "water_colour must be a colour"},
             {R"({"upland_tree": {"shape": 2}})", "shape must be"},
             {R"({"title": null})", "title must be text"}})
        EXPECT_THAT(
            testing::errorFrom([&, text = text] { (void)readBiome(testing::writeFile(folder / "b.json", text)); }),
            ::testing::AllOf(::testing::HasSubstr("b.json"), ::testing::HasSubstr(cause)));
    EXPECT_THAT(testing::errorFrom([] { (void)findBiome("lunar"); }),
                ::testing::HasSubstr("neither a file nor a biome"));
}

TEST(BiomeFile, AProjectHasTheOneThatSuitsItsStyleUntilItChooses)
{
    for (const auto& [style, title] :
         {std::pair{"canyon", "Desert"}, {"alpine", "Alpine"}, {"volcanic", "Volcanic"}, {"hills", "Temperate"}}) {
        Project project{.styles = {findStyle(style)}};
        EXPECT_EQ(biomeOf(project).title, title);
        project.surface.biome = findBiome("tropical");
        EXPECT_EQ(biomeOf(project).title, "Tropical");
    }
}

} // namespace
} // namespace ridgeline
