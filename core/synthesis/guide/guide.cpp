#include "core/synthesis/guide/guide.h"

#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/synthesis/guide/envelope.h"
#include "core/synthesis/guide/erosion.h"
#include "core/synthesis/guide/styling.h"
#include "core/synthesis/prominence.h"

namespace ridgeline {
namespace {

constexpr float guideProminence = 1.2F; ///< in the example's local relief; patches will wear some of it away
constexpr float lowlandShare = 0.05F;   ///< of a territory, which lies below the level that styles have in common

// What each control does to the envelope, in its unit.
constexpr float plainsDrop = 0.5F;
constexpr float coastDrop = 0.7F;
constexpr float lakeDrop = 0.7F;
constexpr float stampRise = 0.6F;

/// How far a style's usual ground stands above its lowlands, in metres of the terrain.
float statureOf(const Territory& territory)
{
    const Distribution levels(territory.exemplar->terrain.heights, territory.exemplar->usable);
    return territory.gain * (levels.quantile(0.6F) - levels.quantile(lowlandShare));
}

/// Lowers the styles of little relief, so that rivers run from the mountains to the plains.
void lowerPlains(Grid<float>& envelope, std::span<const Territory> territories, float flank)
{
    std::vector<float> statures;
    for (const Territory& territory : territories)
        statures.push_back(statureOf(territory) + 1e-6F);
    const float greatest = *std::ranges::max_element(statures);
    for (std::size_t index = 0; index < territories.size(); ++index)
        addTo(envelope, blur(territories[index].share, flank), plainsDrop * (statures[index] / greatest - 1));
}

/// Returns where the sea is.
Mask lowerShores(Grid<float>& envelope, const Water& water, float flank)
{
    Mask sea = maskOf([](int body) { return body == Water::sea; }, water.bodies);
    const Mask lakes = maskOf([](int body) { return body > Water::sea; }, water.bodies);
    addTo(envelope, blur(asNumbers(sea), 1.5F * flank), -coastDrop);
    addTo(envelope, blur(asNumbers(lakes), 0.4F * flank), -lakeDrop);
    return sea;
}

Grid<float> erodedLand(const Brief& brief, std::span<const Territory> territories, Random random,
                       const Progress& progress)
{
    const Strokes& strokes = brief.strokes;
    Grid<float> envelope = guide::buildEnvelope(strokes, random.at(0));
    guide::ErosionOptions erosion{0, brief.hollows};
    for (const Territory& territory : territories)
        erosion.valleySpacing +=
            meanMagnitude(territory.share) * std::clamp(territory.exemplar->ridgeSpacing, 16.0F, 48.0F);
    if (territories.size() > 1)
        lowerPlains(envelope, territories, strokes.flank);
    if (brief.water.any())
        erosion.sea = lowerShores(envelope, brief.water.reduced(strokes.step), strokes.flank);
    if (!brief.stamps.empty())
        addTo(envelope, blur(stampSigns(brief.stamps, strokes), 0.3F * strokes.flank), stampRise);
    return guide::erode(envelope, strokes, erosion, random.at(1), progress);
}

} // namespace

Grid<float> buildGuide(const Brief& brief, std::span<const Territory> territories, Random random,
                       const Progress& progress)
{
    const Strokes& strokes = brief.strokes;
    const Grid<float> eroded = erodedLand(brief, territories, random, progress.part(0.1F, 0.65F));
    Grid<float> guide(eroded.size());
    std::optional<float> commonLowland;
    const auto count = static_cast<float>(territories.size());
    for (float done = 0; const Territory& territory : territories) {
        const Exemplar& exemplar = *territory.exemplar;
        const Progress part = progress.part(0.65F, 1).part(done / count, (done + 1) / count);
        Grid<float> own = guide::applyStyle(eroded, territory.home, strokes, exemplar, random.at(2), part);
        addTo(own, missingProminence(own, strokes, guideProminence * exemplar.localRelief));
        const float lowland = Distribution(own, territory.home).quantile(lowlandShare);
        const float base = commonLowland.emplace(commonLowland.value_or(lowland));
        const auto shared = [&](float height, float share) {
            return share * (base + territory.gain * (height - lowland));
        };
        addTo(guide, mapCells(shared, own, territory.share));
        ++done;
    }
    return guide;
}

} // namespace ridgeline
