#include "core/synthesis/guide/guide.h"

#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/noise.h"
#include "core/grid/statistics.h"
#include "core/synthesis/guide/envelope.h"
#include "core/synthesis/guide/erosion.h"
#include "core/synthesis/guide/styling.h"
#include "core/synthesis/patch/patch_synthesis.h"
#include "core/synthesis/strokes/prominence.h"

namespace ridgeline {
namespace {

constexpr float guideProminence = 1.2F; ///< in units of the example's local relief; patches will weaken it
constexpr float lowlandShare = 0.05F;   ///< the share of a style's ground below the common lowland level

// The heights added to a guide that the design supplies, in units of the example's local relief.
constexpr float strokeHeight = 6;
constexpr float noiseHeight = 0.15F;
constexpr float bendWidth = 16; ///< terrain cells of blur

// How far each control lowers or raises the envelope, in the envelope's units.
constexpr float plainsDrop = 0.5F;
constexpr float coastDrop = 0.7F;
constexpr float lakeDrop = 0.7F;
constexpr float stampRise = 0.6F;

/// How far a style's usual ground stands above its lowlands, in metres of the terrain.
float heightAboveLowland(const StyleRegion& styleRegion)
{
    const Distribution levels(styleRegion.exemplar->terrain.heights, styleRegion.exemplar->usable);
    return styleRegion.gain * (levels.quantile(0.6F) - levels.quantile(lowlandShare));
}

/// Lowers the styles of little relief, so that rivers run from the mountains to the plains.
void lowerPlains(Grid<float>& envelope, std::span<const StyleRegion> styleRegions, float flank)
{
    std::vector<float> reliefs;
    for (const StyleRegion& styleRegion : styleRegions)
        reliefs.push_back(heightAboveLowland(styleRegion) + 1e-6F);
    const float greatest = *std::ranges::max_element(reliefs);
    for (std::size_t index = 0; index < styleRegions.size(); ++index)
        addTo(envelope, blur(styleRegions[index].share, flank), plainsDrop * (reliefs[index] / greatest - 1));
}

/// Lowers the envelope around the sea and the lakes. Returns the mask of the sea.
Mask lowerShores(Grid<float>& envelope, const Water& water, float flank)
{
    Mask sea = maskOf([](int body) { return body == Water::sea; }, water.bodies);
    const Mask lakes = maskOf([](int body) { return body > Water::sea; }, water.bodies);
    addTo(envelope, blur(asNumbers(sea), 1.5F * flank), -coastDrop);
    addTo(envelope, blur(asNumbers(lakes), 0.4F * flank), -lakeDrop);
    return sea;
}

Grid<float> erodedLand(const LayoutInputs& inputs, std::span<const StyleRegion> styleRegions, Random random,
                       const Progress& progress)
{
    const Strokes& strokes = inputs.strokes;
    Grid<float> envelope = guide::buildEnvelope(strokes, random.at(0));
    guide::ErosionOptions erosion{0, inputs.hollows};
    for (const StyleRegion& styleRegion : styleRegions) {
        const Exemplar& exemplar = *styleRegion.exemplar;
        const float share = meanMagnitude(styleRegion.share);
        erosion.valleySpacing += share * std::clamp(styleRegion.magnification * exemplar.ridgeSpacing, 16.0F, 48.0F);
        erosion.incision += share * exemplar.incision;
    }
    if (styleRegions.size() > 1)
        lowerPlains(envelope, styleRegions, strokes.flank);
    if (inputs.water.any())
        erosion.sea = lowerShores(envelope, inputs.water.reduced(strokes.step), strokes.flank);
    if (!inputs.stamps.empty())
        addTo(envelope, blur(stampSigns(inputs.stamps, strokes), 0.3F * strokes.flank), stampRise);
    return guide::erode(envelope, strokes, erosion, random.at(1), progress);
}

/// Makes a glued guide: runs the patch engine on the coarse grid, to warp pieces of the example along the strokes.
Grid<float> gluePieces(Grid<float> guide, Strokes strokes, const StyleRegion& styleRegion, Random random,
                       const Progress& progress)
{
    const Size size = guide.size();
    strokes.terrainSize = size;
    strokes.step = 1;
    return patch::synthesise(
        *styleRegion.source, strokes,
        {std::move(guide), Grid<patch::Cover>(size, patch::Cover::Empty), styleRegion.source->radius},
        maskOf([](float share) { return share > 0.01F; }, styleRegion.share), random, progress);
}

/// The guide that the design supplies, with the sketched ridges and valleys added. It is warped and roughened a little,
/// because along a straight wall or over a level floor every cell would match the same piece of the example.
Grid<float> givenGuide(const LayoutInputs& inputs, std::span<const StyleRegion> styleRegions, Random random)
{
    const Strokes& strokes = inputs.strokes;
    const Size size = inputs.guide.size();
    const float width = std::max(1.0F, bendWidth / static_cast<float>(strokes.step));
    const float play = 2 * inputs.multiscale.variety;
    const Grid<Vec2> offsets = smoothOffsets(size, width, random.at(0));
    Grid<float> forms(size);
    addTo(forms, guide::strokeRelief(strokes, FeatureKind::Ridge, strokes.flank, random.at(1)), strokeHeight);
    addTo(forms, guide::strokeRelief(strokes, FeatureKind::Valley, 0.6F * strokes.flank, random.at(2)), -strokeHeight);
    addTo(forms, smoothNoise(size, width, random.at(3)), play * noiseHeight);
    Grid<float> guide = tabulate(size, [&](int x, int y) {
        return sampleBilinear(inputs.guide, cellCentre(x, y) + offsets(x, y) * (0.25F * play * width));
    });
    for (const StyleRegion& styleRegion : styleRegions)
        addTo(guide, mapCells(std::multiplies<>(), forms, styleRegion.share),
              styleRegion.gain * styleRegion.localRelief());
    return guide;
}

} // namespace

Grid<float> buildGuide(const LayoutInputs& inputs, std::span<const StyleRegion> styleRegions, Random random,
                       const Progress& progress)
{
    const Strokes& strokes = inputs.strokes;
    if (!inputs.guide.empty())
        return givenGuide(inputs, styleRegions, random);
    // Erosion is mostly serial, so the styles are measured meanwhile.
    Grid<float> eroded;
    std::vector<guide::StyleTraits> traits;
    const auto traitsOf = [&](const StyleRegion& styleRegion) {
        return guide::traitsOf(
            rescaled(*styleRegion.exemplar, static_cast<float>(strokes.step) / styleRegion.magnification),
            strokes.step);
    };
    concurrently({[&] { eroded = erodedLand(inputs, styleRegions, random, progress.quiet()); },
                  [&] { std::ranges::transform(styleRegions, std::back_inserter(traits), traitsOf); }});
    Grid<float> guide(eroded.size());
    std::optional<float> commonLowland;
    const auto count = static_cast<float>(styleRegions.size());
    for (float done = 0; const StyleRegion& styleRegion : styleRegions) {
        const Progress part = progress.part(0.65F, 1).part(done / count, (done + 1) / count);
        const bool glued = inputs.engine == Engine::Multiscale && styleRegion.source != nullptr;
        Grid<float> own =
            guide::applyStyle(eroded, styleRegion.sampleMask, strokes, traits[&styleRegion - styleRegions.data()],
                              random.at(2), part.part(0, glued ? 0.1F : 1));
        if (glued)
            own = gluePieces(std::move(own), strokes, styleRegion, random.at(3), part.part(0.1F, 1));
        addTo(own, missingProminence(own, strokes, guideProminence * styleRegion.localRelief()));
        const float lowland = Distribution(own, styleRegion.sampleMask).quantile(lowlandShare);
        const float base = commonLowland.emplace(commonLowland.value_or(lowland));
        const auto shared = [&](float height, float share) {
            return share * (base + styleRegion.gain * (height - lowland));
        };
        addTo(guide, mapCells(shared, own, styleRegion.share));
        ++done;
    }
    return guide;
}

} // namespace ridgeline
