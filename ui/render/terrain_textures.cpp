#include "ui/render/terrain_textures.h"

#include "core/grid/parallel.h"
#include "core/scenery/textures.h"

namespace ridgeline::ui {

TerrainTextures::TerrainTextures()
{
    // They are kept for the next context, which every saved picture has.
    static const auto noise = scenery::makeNoiseTexture();
    static const auto materials = scenery::makeMaterialTextures();
    noise_.upload(noise);
    materials_.upload(std::span(materials));
}

void TerrainTextures::update(const Scene& scene, Shadows wanted, const Progress& progress)
{
    const TerrainModel& model = *scene.model();
    const auto isTakenBack = [&](const auto& entry) { return !scene.patches().contains(entry.first); };
    if (model_ != scene.model() || std::ranges::any_of(patches_, isTakenBack)) {
        uploadModel(model);
        patches_.clear();
        model_ = scene.model();
        shadowKey_ = {};
    }
    for (const auto& [square, patch] : scene.patches())
        if (std::exchange(patches_[square], patch) != patch)
            uploadPatch(*patch);
    const Grid<Rgb> untinted({1, 1}, {128, 128, 128});
    tint_.upload(scene.isDraped() ? model.tint : untinted);
    if (scene.surroundings())
        uploadNearLevels(scene.surroundings()->levels);

    const HeightField& caster = wanted == Shadows::Full ? *model.terrain : model.coarse;
    const ShadowKey key{scene.look().sun, scene.exaggeration()};
    if (key != shadowKey_ || shadows_.size().width < caster.heights.width()) {
        shadows_.upload(castSunShadows(caster, key.sun, key.exaggeration, progress));
        shadowKey_ = key;
    }
}

void TerrainTextures::uploadModel(const TerrainModel& model)
{
    // If an upload fails, nothing is taken to be there.
    const std::shared_ptr<const TerrainModel> before = std::move(model_);
    const scenery::GroundMaps& maps = model.land.maps();
    heights_.upload(model.terrain->heights);
    form_.upload(maps.form);
    splat0_.upload(maps.splat[0]);
    splat1_.upload(maps.splat[1]);
    water_.upload(maps.water);
    if (model.texture && (!before || before->texture != model.texture))
        photograph_.upload(*model.texture);
}

void TerrainTextures::uploadPatch(const scenery::GroundPatch& patch)
{
    heights_.mend(0, patch.area, patch.heights.data());
    // Making all the mipmaps again would take longer than a dab may, so the patch is thinned into the finer ones.
    for (int level = 0; level < 5; ++level) {
        const Rect area{patch.area.left >> level, patch.area.top >> level, patch.area.right >> level,
                        patch.area.bottom >> level};
        if (!area.empty())
            form_.mend(level, area,
                       tabulate(area.size(), [&](int x, int y) { return patch.form(x << level, y << level); }).data());
    }
}

void TerrainTextures::uploadNearLevels(const scenery::NearLevels& levels)
{
    constexpr Size side{scenery::nearLevelSide, scenery::nearLevelSide};
    for (int index = 0; index < std::ssize(levels); ++index) {
        if (levels_[index].lock() == levels[index])
            continue;
        nearHeights_.allocate(side, scenery::mostNearLevels);
        nearMaps_.allocate(side, 4 * scenery::mostNearLevels);
        const scenery::NearLevel& level = *levels[index];
        const scenery::GroundMaps& maps = level.maps;
        nearHeights_.fill(index, level.area.size(), level.heights.data());
        for (int layer = 4 * index;
             const void* texels : std::initializer_list<const void*>{maps.form.data(), maps.splat[0].data(),
                                                                     maps.splat[1].data(), maps.water.data()})
            nearMaps_.fill(layer++, level.area.size(), texels);
        levels_[index] = levels[index];
    }
}

} // namespace ridgeline::ui
