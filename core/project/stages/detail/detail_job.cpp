#include "core/project/stages/detail/detail_job.h"

#include "core/detail/river_beds.h"
#include "core/grid/fingerprint.h"
#include "core/grid/masks.h"
#include "core/grid/parallel.h"
#include "core/grid/stretch.h"
#include "core/io/files/paths.h"
#include "core/project/viewpoints.h"
#include "core/project/water_on.h"

#include <utility>

namespace ridgeline {
namespace {

/// Which style's detail each place has, counted from 0.
Regions examplesByPlace(const Project& project)
{
    if (!project.detailRegions || project.detailRegions->empty())
        return project.regions ? *project.regions : Regions();
    const Regions& painted = *project.detailRegions;
    const bool hasRegions = project.regions && !project.regions->empty();
    return tabulate(painted.size(), [&](int x, int y) -> std::int8_t {
        if (painted(x, y) > 0)
            return static_cast<std::int8_t>(painted(x, y) - 1);
        return hasRegions
                   ? (*project.regions)[cellAt(toPlace(cellCentre(x, y), painted.size()), project.regions->size())]
                   : std::int8_t{0};
    });
}

std::vector<DetailExample> examplesOf(std::span<const Style> styles)
{
    std::vector<DetailExample> examples(styles.size());
    std::ranges::transform(styles, examples.begin(), detailExampleOf);
    return examples;
}

Sketch erosionPaintOf(const Project& project)
{
    return project.detail.options.erosion > 0 && hasErosionPaint(project) ? *project.erosionPaint : Sketch();
}

DetailConstraints constraintsOf(const Project& project, const HeightField& base, std::span<const Pin> pins,
                                const Progress& progress)
{
    DetailConstraints holds{waterOn(base, project), pins, sightlinesOf(project, progress)};
    holds.waterIsGuessed = holds.water.empty() && project.imported;
    // Unlike `guessWater`, this takes a level sheet even if it is the whole map, so that a blank plain stays blank.
    if (holds.waterIsGuessed)
        holds.water = levelSheets(base.heights);
    if (const float summit = project.dimensions.summit; summit > 0 || (project.dimensions.any() && !project.imported)) {
        const Range range = rangeOf(base.heights); // which a pin or a skyline may have taken further
        holds.heights =
            Limits{std::min(range.min, 0.0F), summit > 0 ? std::max(range.max, summit) : 2 * pinLimits.most};
    }
    return holds;
}

/// The bounds of the items that differ between two lists, compared index by index.
template <class T, class Bounds>
Rect boundsOfDifferences(const std::vector<T>& some, const std::vector<T>& others, Bounds boundsOf)
{
    Rect bounds;
    for (std::size_t index = 0; index < std::max(some.size(), others.size()); ++index)
        if (index >= std::min(some.size(), others.size()) || some[index] != others[index])
            for (const std::vector<T>* list : {&some, &others})
                bounds = index < list->size() ? bounds.united(boundsOf((*list)[index])) : bounds;
    return bounds;
}

} // namespace

DetailOptions detailOptionsOf(const Project& project)
{
    DetailOptions options = project.detail.options;
    options.levels = std::min(options.levels, mostLevelsFor(project.layout.size));
    return options;
}

bool hasErosionPaint(const Project& project)
{
    const auto& paint = project.erosionPaint;
    return paint && std::any_of(paint->begin(), paint->end(), [](std::int8_t ink) { return ink != 0; });
}

DetailExample detailExampleOf(const Style& style)
{
    Elevation example = aboutFile(style.file, [&] { return exampleOf(style); });
    for (float& height : example.terrain.heights)
        height *= style.settings.relief;
    return {std::move(example.terrain), std::move(example.voids), style.title};
}

DetailJob::DetailJob(const Project& project, std::shared_ptr<const HeightField> base, const DetailSettings& settings,
                     std::uint64_t seed, const Progress& progress, std::shared_ptr<const ErosionMaps> eroded)
    : base_(std::move(base)), settings_(settings), styles_(project.styles), examples_(examplesOf(styles_)),
      regions_(examplesByPlace(project)), pins_(project.pins), erosionPaint_(erosionPaintOf(project)),
      eroded_(std::move(eroded)), rivers_(project.rivers), design_{examples_,
                                                                   &regions_,
                                                                   settings_.patches,
                                                                   constraintsOf(project, *base_, pins_, progress),
                                                                   seed,
                                                                   project.layout.wrap,
                                                                   erosionPaint_.empty() ? nullptr : &erosionPaint_,
                                                                   eroded_.get(),
                                                                   rivers_.get()},
      synthesiser_(*base_, design_, settings_.options, progress)
{
}

Rect DetailJob::changeFrom(const DetailJob& other) const
{
    const auto overall = [](const DetailJob& job) {
        const Limits heights = job.design_.holds.heights.value_or(Limits());
        const erosion::Eroder* eroder = job.synthesiser_.eroder();
        return std::tuple(heights.least, heights.most, eroder != nullptr ? eroder->tolerance() : 0,
                          job.synthesiser_.bounds(), job.synthesiser_.cellSize(), job.synthesiser_.sea(),
                          job.settings_.options, job.design_.seed, job.design_.wrap, job.design_.holds.waterIsGuessed,
                          job.styles_, job.rivers_ != nullptr);
    };
    // Fractal noise takes one strength for the whole map from the first example that serves anywhere.
    if (overall(*this) != overall(other) ||
        (settings_.options.method == DetailMethod::Fbm && regions_ != other.regions_))
        return synthesiser_.bounds();
    const Size size = base_->heights.size();
    const auto changeIn = [&](const auto& own, const auto& others) {
        const Rect pixels = boundsOfChange(own, others);
        return own.size() == others.size() ? stretched(pixels, own.size(), size) : allOf(size);
    };
    const auto underPin = [&](const Pin& pin) {
        const int cell = cellAt(pin.place, size);
        return Rect{0, 0, 1, 1}.movedBy(cell % size.width, cell / size.width);
    };
    const auto underPatch = [&](const DetailPatch& patch) { return synthesiser_.blocksUnder(patch); };
    const DetailConstraints& holds = design_.holds;
    const DetailConstraints& otherHolds = other.design_.holds;
    Rect changed;
    for (const Rect part :
         {changeIn(base_->heights, other.base_->heights), changeIn(regions_, other.regions_),
          changeIn(holds.water, otherHolds.water), changeIn(holds.sight.ceiling, otherHolds.sight.ceiling),
          changeIn(holds.sight.firmness, otherHolds.sight.firmness), boundsOfDifferences(pins_, other.pins_, underPin),
          boundsOfDifferences(settings_.patches, other.settings_.patches, underPatch)})
        changed = changed.united(part);
    if (const erosion::Eroder* eroder = synthesiser_.eroder())
        changed = changed.united(changeIn(eroder->drainage(), other.synthesiser_.eroder()->drainage()))
                      .united(changeIn(erosionPaint_, other.erosionPaint_));
    const Rect all = synthesiser_.bounds();
    const Rect beds =
        rivers_ != other.rivers_ ? detail::boundsOfBedChange(*other.rivers_, *rivers_, all.size()) : Rect();
    // A bed that changes near a pin changes the bump that meets the pin.
    const int pinReach = detail::ConstraintEnforcer::reach * all.width() / size.width;
    return synthesiser_.reachOf(changed).united(beds.empty() ? beds : beds.grown(2 * pinReach).intersected(all));
}

bool DetailJob::hasSettingsOf(const DetailJob& other) const
{
    const auto settingsOf = [](const DetailJob& job) {
        return std::tie(job.settings_, job.styles_, job.regions_, job.erosionPaint_, job.design_.wrap,
                        job.base_->cellSize);
    };
    return settingsOf(*this) == settingsOf(other) && synthesiser_.bounds() == other.synthesiser_.bounds();
}

std::uint64_t DetailJob::fingerprint() const
{
    const auto [levels, replaced, method, strength, erosion] = settings_.options;
    const DetailConstraints& holds = design_.holds;
    Fingerprint print;
    print.add(base_->heights, levels, replaced, method, strength, erosion, design_.seed, regions_, holds.water,
              holds.sight.ceiling, holds.sight.firmness, erosionPaint_);
    for (const DetailExample& example : examples_)
        print.add(example.terrain.heights, example.terrain.cellSize, example.voids);
    if (rivers_)
        print.add(fingerprintOf(*rivers_));
    for (const Pin& pin : pins_)
        print.add(pin.place.x, pin.place.y, pin.height);
    for (const DetailPatch& patch : settings_.patches)
        print.add(patch.piece->heights, patch.piece->cellSize, patch.place.x, patch.place.y, patch.levels,
                  patch.strength);
    return print.value();
}

} // namespace ridgeline
