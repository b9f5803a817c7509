#include "core/synthesis/patch/target.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/synthesis/patch/lattice.h"

namespace ridgeline::patch {
namespace {

constexpr float knownWeight = 1.5F; ///< the weight of ground that is already laid, relative to the guide

PatchStatistics levelAndRelief(const Grid<float>& forms)
{
    double total = 0;
    double sum = 0;
    double squares = 0;
    for (int point = 0; point < formLattice.count(); ++point) {
        const double weight = windowWeight(formLattice.offsets()[point]);
        const double height = forms[formLattice.nodes()[point]];
        total += weight;
        sum += weight * height;
        squares += weight * height * height;
    }
    const double mean = sum / total;
    return {static_cast<float>(mean), static_cast<float>(std::sqrt(std::max(0.0, squares / total - mean * mean)))};
}

std::vector<float> pointWeights(const Canvas& canvas, const Site& site)
{
    std::vector<float> weights;
    float total = 0;
    for (const Vec2 offset : formLattice.offsets()) {
        const Vec2 cell = site.centre() + offset * canvas.radius;
        const float firmness = canvas.cover.nearest(cell) == Cover::Empty ? 1 : knownWeight;
        total += weights.emplace_back(canvas.cover.covers(cell) ? firmness * windowWeight(offset) : 0);
    }
    for (float& weight : weights)
        weight /= total;
    return weights;
}

} // namespace

Target readTarget(const Canvas& canvas, const Site& site, const Source& source, float ruggedness)
{
    const int reach = static_cast<int>(canvas.radius) + 2;
    const Rect area = Rect{site.x, site.y, site.x + 1, site.y + 1}.grown(reach);
    const Grid<float> forms = blur(canvas.heights.cropped(area), formBlur(canvas.radius));

    Target target;
    target.forms = tabulate(formLattice.size(), [&](int x, int y) {
        return sampleBilinear(forms, cellCentre(reach, reach) + formLattice.offsetOf(x, y) * canvas.radius);
    });
    target.weights = pointWeights(canvas, site);
    target.statistics = levelAndRelief(target.forms);
    target.statistics.logRoughness = source.logRoughnesses.quantile(std::clamp(ruggedness, 0.02F, 0.98F));
    target.scale = std::hypot(target.statistics.relief, 0.5F * source.usualRelief);
    target.levelSpan = source.levelSpan;
    return target;
}

} // namespace ridgeline::patch
