#include "core/synthesis/guide/guide.h"

#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/noise.h"
#include "core/grid/statistics.h"
#include "core/synthesis/guide/envelope.h"
#include "core/synthesis/guide/erosion.h"
#include "core/synthesis/guide/styling.h"
#include "core/synthesis/patch/patch_synthesis.h"
#include "core/synthesis/prominence.h"

namespace ridgeline {
namespace {

constexpr float guideProminence = 1.2F; ///< in the example's local relief; patches will wear some of it away
constexpr float lowlandShare = 0.05F;   ///< of a territory, which lies below the level that styles have in common

// What is added to a guide that is given, in the example's local relief.
constexpr float strokeHeight = 6;
constexpr float swellHeight = 0.15F;
constexpr float bendWidth = 16; ///< terrain cells of blur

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
        erosion.valleySpacing += meanMagnitude(territory.share) *
                                 std::clamp(territory.magnification * territory.exemplar->ridgeSpacing, 16.0F, 48.0F);
    if (territories.size() > 1)
        lowerPlains(envelope, territories, strokes.flank);
    if (brief.water.any())
        erosion.sea = lowerShores(envelope, brief.water.reduced(strokes.step), strokes.flank);
    if (!brief.stamps.empty())
        addTo(envelope, blur(stampSigns(brief.stamps, strokes), 0.3F * strokes.flank), stampRise);
    return guide::erode(envelope, strokes, erosion, random.at(1), progress);
}

/// The patch engine at the coarse grid's scale, which warps pieces of the example along the strokes.
Grid<float> gluePieces(Grid<float> guide, Strokes strokes, const Territory& territory, Random random,
                       const Progress& progress)
{
    const Size size = guide.size();
    strokes.terrainSize = size;
    strokes.step = 1;
    return patch::synthesise(
        *territory.source, strokes,
        {std::move(guide), Grid<patch::Cover>(size, patch::Cover::Empty), territory.source->radius},
        maskOf([](float share) { return share > 0.01F; }, territory.share), random, progress);
}

/// The design's own, with the strokes raised and sunk on it. It is bent and roughened a little: along a straight wall
/// or over a level floor every place would ask for the same piece of the example.
Grid<float> givenGuide(const Brief& brief, std::span<const Territory> territories, Random random)
{
    const Strokes& strokes = brief.strokes;
    const Size size = brief.guide.size();
    const float width = std::max(1.0F, bendWidth / static_cast<float>(strokes.step));
    const float play = 2 * brief.multiscale.variety;
    const Grid<Vec2> offsets = smoothOffsets(size, width, random.at(0));
    Grid<float> forms(size);
    addTo(forms, guide::strokeRelief(strokes, FeatureKind::Ridge, strokes.flank, random.at(1)), strokeHeight);
    addTo(forms, guide::strokeRelief(strokes, FeatureKind::Valley, 0.6F * strokes.flank, random.at(2)), -strokeHeight);
    addTo(forms, smoothNoise(size, width, random.at(3)), play * swellHeight);
    Grid<float> guide = tabulate(size, [&](int x, int y) {
        return sampleBilinear(brief.guide, cellCentre(x, y) + offsets(x, y) * (0.25F * play * width));
    });
    for (const Territory& territory : territories)
        addTo(guide, mapCells(std::multiplies<>(), forms, territory.share), territory.gain * territory.localRelief());
    return guide;
}

} // namespace

Grid<float> buildGuide(const Brief& brief, std::span<const Territory> territories, Random random,
                       const Progress& progress)
{
    const Strokes& strokes = brief.strokes;
    if (!brief.guide.empty())
        return givenGuide(brief, territories, random);
    // Erosion is mostly serial, so the styles are measured meanwhile.
    Grid<float> eroded;
    std::vector<guide::StyleTraits> traits;
    const auto traitsOf = [&](const Territory& territory) {
        return guide::traitsOf(
            rescaled(*territory.exemplar, static_cast<float>(strokes.step) / territory.magnification), strokes.step);
    };
    concurrently({[&] { eroded = erodedLand(brief, territories, random, progress.quiet()); },
                  [&] { std::ranges::transform(territories, std::back_inserter(traits), traitsOf); }});
    Grid<float> guide(eroded.size());
    std::optional<float> commonLowland;
    const auto count = static_cast<float>(territories.size());
    for (float done = 0; const Territory& territory : territories) {
        const Progress part = progress.part(0.65F, 1).part(done / count, (done + 1) / count);
        const bool glued = brief.engine == Engine::Multiscale && territory.source != nullptr;
        Grid<float> own = guide::applyStyle(eroded, territory.home, strokes, traits[&territory - territories.data()],
                                            random.at(2), part.part(0, glued ? 0.1F : 1));
        if (glued)
            own = gluePieces(std::move(own), strokes, territory, random.at(3), part.part(0.1F, 1));
        addTo(own, missingProminence(own, strokes, guideProminence * territory.localRelief()));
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
