#pragma once

#include "ui/render/gl_objects.h"
#include "ui/render/scene.h"

namespace ridgeline::ui {

/// A scene's grids and the materials' textures on the graphics card.
class TerrainTextures {
public:
    enum class Shadows { Coarse, Full };

    TerrainTextures();

    /// Uploads whatever differs from the last scene, casting the terrain's shadows anew if need be.
    /// @throws Error if the terrain is too large for the driver; Cancelled
    void update(const Scene& scene, Shadows wanted, const Progress& progress);

private:
    struct ShadowKey {
        Sun sun;
        float exaggeration = 0;

        friend bool operator==(const ShadowKey&, const ShadowKey&) = default;
    };

    void uploadModel(const TerrainModel& model);
    void uploadPatch(const scenery::GroundPatch& patch);
    void uploadNearLevels(const scenery::NearLevels& levels);

    Texture heights_{{"heights", texels::oneFloat, Filter::Linear}};
    Texture form_{{"formMap"}};
    Texture splat0_{{"splatMap0"}};
    Texture splat1_{{"splatMap1"}};
    Texture water_{{"waterMap"}};
    Texture nearHeights_{{"nearHeights", texels::oneFloat, Filter::Linear, true}};
    Texture nearMaps_{{"nearMaps", texels::fourBytes, Filter::Linear, true}};
    Texture shadows_{{"terrainShadows", texels::oneByte, Filter::Linear}};
    Texture noise_{{.sampler = "noise", .repeats = true}};
    Texture materials_{{.sampler = "materials", .layered = true, .repeats = true}};
    Texture photograph_{{"photograph", texels::threeBytes}};
    Texture tint_{{"tint", texels::threeBytes, Filter::Linear}};

    std::shared_ptr<const TerrainModel> model_;
    std::array<std::weak_ptr<const scenery::NearLevel>, scenery::mostNearLevels> levels_;
    scenery::GroundPatches patches_; ///< those that lie over the model
    ShadowKey shadowKey_;
};

} // namespace ridgeline::ui
