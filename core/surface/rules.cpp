#include "core/surface/surface.h"
#include "core/types/place.h"

namespace ridgeline::surface {
namespace {

/// A grid that is stretched over the map, at a place. It is 0 if there is no such grid.
template <class T>
float valueAt(const Grid<T>* grid, Vec2 place)
{
    return grid != nullptr && !grid->empty()
               ? interpolateFields<T>(*grid, {grid->size(), toCells(place, grid->size())})[0]
               : 0;
}

/// One of the maps of erosion at a place, from 0 to 1.
float erosionAt(const ErosionMaps* maps, Grid<std::uint8_t> ErosionMaps::*map, Vec2 place)
{
    return maps != nullptr ? valueAt(&(maps->*map), place) / 255 : 0;
}

} // namespace

/// Says how much of one point each material would cover if it were the only one. Noise is in standard deviations, and
/// makes the edges ragged at every scale.
class Surface::Rules {
public:
    Rules(const Surface& surface, const GroundPoint& point, const Cover& cover)
        : surface_(surface), point_(point), cover_(cover), site_(cover.site),
          broad_(surface.noiseAt(surface.layers_[2], point, {})),
          middle_(surface.noiseAt(surface.layers_[1], point, {broad_[0], broad_[1]})),
          fine_(surface.noiseAt(surface.layers_[0], point, {broad_[2], broad_[3]})),
          steepness_(point.slope / surface.cliffSlope(point.cellSize)),
          wear_(erosionAt(surface.inputs_.erosion.get(), &ErosionMaps::wear, point.place)),
          sediment_(erosionAt(surface.inputs_.erosion.get(), &ErosionMaps::sediment, point.place)),
          aboveTrees_((point.height - surface.treeLine_) / surface.relief_ - 0.03F * site_.sun - 0.02F * site_.hollow +
                      0.03F * middle_[0] + 0.006F * fine_[0])
    {
    }

    /// Roads and pads have a surface of their own, with a slightly ragged edge. It ends at the water.
    [[nodiscard]] float road() const
    {
        const earthworks::NearbyWork& work = cover_.work;
        const float edge = 0.3F + 0.5F * point_.cellSize;
        const float narrowness = work.width > 0 ? std::min(work.width / point_.cellSize, 1.0F) : 1;
        const bool isFlooded =
            cover_.stillWater.share > 0.5F || (cover_.river.distance < 0 && point_.height < work.height - 0.3F);
        return isFlooded ? 0
                         : narrowness * smoothstep(edge, -edge, std::min(work.distance, 1e4F) - 0.2F + 0.2F * fine_[3]);
    }

    /// Snow lasts in hollows and in the shade, and slides off the steepest faces.
    [[nodiscard]] float snow() const
    {
        const float above = (point_.height - surface_.snowLine_) / surface_.relief_ + 0.07F * site_.hollow -
                            0.06F * site_.sun + 0.018F * middle_[1] + 0.006F * fine_[1];
        const float holds = 1.12F + 0.1F * site_.hollow + std::min(above, 0.15F);
        return smoothstep(-0.012F, 0.012F, above) *
               smoothstep(holds + 0.1F, holds - 0.1F, steepness_ + 0.05F * fine_[2]);
    }

    /// Rock shows on cliffs, and on gentler slopes where they are worn, convex, high or beaten by the sea.
    [[nodiscard]] float rock() const
    {
        const float surf = site_.sea * smoothstep(9, 2, point_.height - site_.waterLevel) *
                           smoothstep(30 + point_.cellSize, 0, site_.shore);
        const float exposure = 0.95F + 0.18F * wear_ - 0.15F * sediment_ - 0.05F * site_.hollow +
                               (0.6F - 0.2F * site_.hollow) * smoothstep(-0.1F, 0.25F, aboveTrees_) + 0.7F * surf +
                               0.07F * middle_[2] + 0.05F * fine_[2];
        // However much shelters it, nothing clings to a face that is far steeper than a cliff need be.
        return smoothstep(0.9F, 1.08F, steepness_ * std::max(exposure, 0.8F));
    }

    /// Gravel lies under rivers and lakes, and in bars along them.
    [[nodiscard]] float riverbed() const
    {
        const rivers::NearbyRiver& river = cover_.river;
        const float bar =
            (0.4F + 0.22F * river.width) * std::clamp(1 + 0.7F * middle_[3] + 0.5F * fine_[3], 0.1F, 3.0F);
        const float edge = 0.3F * bar + 0.5F * point_.cellSize;
        const float channel = river.width > 0 ? smoothstep(bar + edge, bar - edge, river.distance) *
                                                    std::min((river.width + 2 * bar) / point_.cellSize, 1.0F)
                                              : 0;
        return std::max(channel, (1 - site_.sea) * shore(0.7F, 8));
    }

    [[nodiscard]] float beach() const
    {
        return site_.sea * shore(2.6F, 45) * std::max(smoothstep(0.5F, 0.3F, point_.slope), cover_.stillWater.share);
    }

    /// Scree rests under cliffs, and covers the slopes that are too high for plants.
    [[nodiscard]] float scree() const
    {
        const float supply = site_.talus * (1 + 0.6F * sediment_ + 0.2F * site_.hollow) +
                             (0.7F - 0.15F * site_.moisture) * smoothstep(0, 0.22F, aboveTrees_) + 0.06F * middle_[3] +
                             0.05F * fine_[3];
        return smoothstep(0.36F, 0.56F, supply * smoothstep(0.1F, 0.45F, steepness_));
    }

    /// Woods favour damp, shaded slopes and the sides of streams, and keep back from the sea.
    [[nodiscard]] float forest() const
    {
        // Where the mountains are large, their forms decide more than chance does.
        const float chance = blend(1, 0.4F, smoothstep(400, 1500, surface_.relief_));
        const float favour = chance * (0.6F * middle_[2] + 0.5F * broad_[0]) + 0.12F * fine_[0] +
                             0.5F * site_.moisture + 0.15F * site_.hollow - 3 * smoothstep(-1, -2, site_.hollow) -
                             3 * smoothstep(0.5F, 0.9F, site_.talus) - 0.45F * site_.sun +
                             0.9F * (smoothstep(0.05F, 0.45F, steepness_) - 0.6F) +
                             (1.2F + 0.7F * std::clamp(surface_.forestThreshold_, 0.0F, 3.0F)) * site_.waterside -
                             surface_.forestThreshold_ - 3 * site_.sea * smoothstep(50, 5, site_.shore) -
                             3 * smoothstep(-0.14F, 0.04F, aboveTrees_);
        const float natural = smoothstep(-0.3F, 0.3F, favour + 3 * cover_.thicken) * smoothstep(0.03F, 0, aboveTrees_);
        return cover_.thicken < 0 ? natural * (1 + cover_.thicken)
                                  : std::max(natural, smoothstep(0.3F, 0.8F, cover_.thicken));
    }

    /// Sand drifts onto the level ground of dry country.
    [[nodiscard]] float dunes() const
    {
        const float altitude = (point_.height - surface_.sites_.land.min) / surface_.relief_;
        const float favour = 0.6F * broad_[1] + 0.5F * middle_[1] + 0.15F * fine_[1] + 0.3F * site_.hollow -
                             2 * site_.waterside - 3 * (altitude - 0.3F) - surface_.sandThreshold_;
        return smoothstep(-0.4F, 0.4F, favour) * smoothstep(0.4F, 0.15F, steepness_);
    }

    /// Grass thins where the ground is dry, worn, steep or high.
    [[nodiscard]] float grass() const
    {
        const float favour = 0.55F * fine_[1] + 0.5F * middle_[0] + 0.6F * site_.moisture + 1.8F * site_.waterside -
                             0.9F * wear_ - 1.0F * smoothstep(0.6F, 1, steepness_) -
                             2 * smoothstep(0, 0.3F, aboveTrees_) - surface_.grassThreshold_;
        return smoothstep(-0.6F, 0.6F, favour);
    }

    /// Fills in what the plants and the colours depend on.
    void describe(Cover& cover) const
    {
        cover.dryness = std::clamp(0.42F - 0.2F * site_.moisture + 0.12F * site_.sun - 0.2F * site_.waterside +
                                       0.3F * smoothstep(-0.3F, 0.15F, aboveTrees_) + 0.1F * broad_[2] +
                                       0.12F * middle_[1] + 0.08F * fine_[3],
                                   0.0F, 1.0F);
        const float coast = site_.sea * smoothstep(120, 30, site_.shore);
        cover.upland = smoothstep(-0.6F, 0.6F,
                                  0.5F * middle_[3] + 0.4F * broad_[3] + 2 * std::max(aboveTrees_ + 0.45F, -0.3F) -
                                      2 * std::max(site_.waterside, coast) - surface_.uplandThreshold_);
        cover.growth = std::max(smoothstep(0.03F, -0.25F, aboveTrees_) * smoothstep(-2, -0.8F, site_.hollow),
                                0.8F * cover.thicken);
        cover.patchiness = 0.8F * fine_[2] + 0.6F * middle_[0];
    }

    /// A small offset, in metres, that keeps the cells of a painted layer from showing.
    [[nodiscard]] Vec2 wobble() const { return {0.8F * fine_[0], 0.8F * fine_[1]}; }

private:
    /// The ground that is under a sea or a lake, or within so many metres above it and inland from it.
    [[nodiscard]] float shore(float rise, float width) const
    {
        const float unevenness = std::clamp(1 + 0.3F * middle_[1] + 0.15F * fine_[0], 0.3F, 2.0F);
        const float height = (point_.height - site_.waterLevel) / (unevenness * (rise + 0.08F * point_.cellSize));
        const float inland = site_.shore / (unevenness * width + point_.cellSize);
        return std::max(smoothstep(1.15F, 0.8F, std::max(std::abs(height), inland)),
                        smoothstep(0, 0.5F, cover_.stillWater.share));
    }

    const Surface& surface_;
    const GroundPoint& point_;
    const Cover& cover_;
    const Site& site_;
    Noise4 broad_;
    Noise4 middle_;
    Noise4 fine_;
    float steepness_; ///< 1 where cliffs start
    float wear_;
    float sediment_;
    float aboveTrees_; ///< the height above the tree line, as a share of the relief
};

Noise4 Surface::noiseAt(const NoiseLayer& layer, const GroundPoint& point, Vec2 warp) const
{
    const Vec2 place = point.place + Vec2{warp.x / layers_.back().span.x, warp.y / layers_.back().span.y} * 0.7F;
    const float strength = smoothstep(20, 3, point.cellSize / layer.spacing);
    Noise4 noise{};
    if (strength > 0)
        noise = noise_->at(Vec2{place.x * layer.span.x, place.y * layer.span.y} + layer.offset);
    for (float& value : noise)
        value *= strength;
    return noise;
}

Cover Surface::coverAt(const GroundPoint& point) const
{
    Cover cover{.thicken = std::max(valueAt(inputs_.design.plantPaint.get(), point.place) / fullStroke, -1.0F),
                .site = siteAt(point.place),
                .stillWater = stillWaterAt(point.place),
                .river = rivers_.nearest(point.place),
                .work = works_.nearest(point.place)};
    const Rules rules(*this, point, cover);

    // Each material takes its share of what those on top of it have left.
    float left = 1;
    const auto lay = [&](Material material, float share) {
        cover.weights[static_cast<int>(material)] += left * share;
        left *= 1 - share;
    };
    const float riverbed = rules.riverbed();
    const float beach = rules.beach();
    lay(Material::Road, rules.road());
    lay(Material::Snow, rules.snow() * (1 - std::max(riverbed, beach)));
    lay(Material::Rock, rules.rock());
    lay(Material::Riverbed, riverbed);
    lay(Material::Sand, beach);
    lay(Material::Scree, rules.scree());
    lay(Material::ForestFloor, rules.forest());
    lay(Material::Sand, rules.dunes());
    lay(Material::Grass, rules.grass());
    lay(Material::Soil, 1);
    rules.describe(cover);
    applyPaint(cover, point.place, rules.wobble());
    return cover;
}

void Surface::applyPaint(Cover& cover, Vec2 place, Vec2 wobble) const
{
    const auto& paint = inputs_.design.materialPaint;
    if (!paint || paint->empty())
        return;
    const float paintCell = groundSizeOf(terrain()).x / static_cast<float>(paint->width());
    const BilinearTaps taps(paint->size(), toCells(place, paint->size()) + wobble / std::max(paintCell, 2.0F));
    std::array<float, materialCount> painted{};
    float unpainted = 1;
    for (std::size_t tap = 0; tap < 4; ++tap)
        if (const std::int8_t number = (*paint)[taps.cells[tap]]; number > 0 && number <= naturalMaterialCount) {
            painted[number - 1] += taps.weights[tap];
            unpainted -= taps.weights[tap];
        }
    for (int material = 0; material < materialCount; ++material)
        cover.weights[material] = cover.weights[material] * std::max(unpainted, 0.0F) + painted[material];
    cover.growth = std::max(cover.growth, 0.8F * painted[static_cast<int>(Material::ForestFloor)]);
}

} // namespace ridgeline::surface
