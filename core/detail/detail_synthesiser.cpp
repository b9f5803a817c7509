#include "core/detail/detail_synthesiser.h"

#include "core/detail/patch.h"
#include "core/detail/river_beds.h"
#include "core/grid/fold.h"

namespace ridgeline::detail {
namespace {

constexpr int wrapMargin = 8; ///< cells of the reduced base

/// The base without the levels that are replaced, and with a margin that repeats its far side.
HeightField reducedBase(const HeightField& base, int reduction, int margin)
{
    const Grid<float> forms = reduce(base.heights, reduction);
    const Size size = forms.size();
    const auto around = [&](int x, int y) {
        return forms((x - margin + size.width) % size.width, (y - margin + size.height) % size.height);
    };
    return {margin == 0 ? forms : tabulate(forms.bounds().grown(margin).size(), around), base.cellSize * reduction};
}

} // namespace

DetailSynthesiser::DetailSynthesiser(const HeightField& base, const DetailDesign& design, const DetailOptions& options,
                                     const Progress& progress)
    : base_(base), design_(design), factor_(1 << options.levels), reduction_(1 << options.replaced),
      margin_(design.wrap ? std::min(wrapMargin, reducedSize(base.heights.size(), reduction_).shorter()) : 0),
      enforcer_(base.heights, factor_, design.holds, plains(), Random(design.seed).at(-1))
{
    if (options.erosion > 0)
        eroder_.emplace(base, design, options, progress);
    else
        refiner_.emplace(reducedBase(base, reduction_, margin_), margin_, design, options, progress);
}

std::vector<std::string> DetailSynthesiser::notes() const
{
    // Erosion gives forms their true size, whatever the example's cells.
    return refiner_ ? refiner_->notes() : std::vector<std::string>();
}

Grid<float> DetailSynthesiser::cells(Rect window, const Progress& progress) const
{
    return cellsAndMaps(window, progress).heights;
}

Mask DetailSynthesiser::waterIn(Rect window) const
{
    const Rect blocks = window.inBlocks(factor_);
    return enforcer_.waterIn(blocks).cropped(window.within(blocks.times(factor_)));
}

erosion::ErodedCells DetailSynthesiser::cellsAndMaps(Rect window, const Progress& progress) const
{
    // A detail patch is applied whole, on top of the earlier ones, so the area grows to hold each that it touches.
    Rect blocks = window.inBlocks(factor_).grown(ConstraintEnforcer::reach).intersected(base_.heights.bounds());
    for (std::size_t left = design_.patches.size(); left > 0; --left)
        if (const Rect under = blocksUnder(design_.patches[left - 1]); !under.intersected(blocks).empty())
            blocks = blocks.united(under);
    const Rect area = blocks.times(factor_);

    erosion::ErodedCells result = refined(area, progress.part(0, 0.9F));
    Grid<float>& fine = result.heights;
    for (const DetailPatch& patch : design_.patches)
        if (const Rect under = cellsUnder(patch); under.intersected(area) == under) {
            progress.checkCancelled();
            const Rect own = under.within(area);
            fine.paste(patched({fine.cropped(own), cellSize()}, patch,
                               under.within(areaOf(patch, bounds().size(), cellSize()))),
                       own.left, own.top);
        }
    if (design_.rivers != nullptr)
        cutRiverBeds(result, area, *design_.rivers,
                     {bounds().size(), design_.wrap, factor_ == 1 ? design_.erosionPaint : nullptr});
    progress.report(0.95F);
    enforcer_.apply(fine, blocks);
    const Mask water = eroder_ ? enforcer_.waterIn(blocks) : Mask();
    for (int cell = 0; cell < water.count(); ++cell)
        if (water[cell])
            result.maps.wear[cell] = result.maps.sediment[cell] = 0;
    progress.report(1);
    return area == window ? std::move(result) : result.cropped(window.within(area));
}

Rect DetailSynthesiser::reachOf(Rect changed) const
{
    if (changed.empty())
        return {};
    Rect blocks = changed.grown(eroder_ ? eroder_->reach() : (refiner_->reach() + 1) * reduction_);
    if (design_.wrap && blocks.intersected(base_.heights.bounds().grown(-margin_ * reduction_)) != blocks)
        return bounds();
    for (const DetailPatch& patch : design_.patches)
        if (!blocksUnder(patch).intersected(blocks).empty())
            blocks = blocks.united(blocksUnder(patch));
    return blocks.grown(2 * ConstraintEnforcer::reach).times(factor_).intersected(bounds());
}

Rect DetailSynthesiser::blocksUnder(const DetailPatch& patch) const
{
    return cellsUnder(patch).inBlocks(factor_);
}

Rect DetailSynthesiser::cellsUnder(const DetailPatch& patch) const
{
    return areaOf(patch, bounds().size(), cellSize()).intersected(bounds());
}

std::vector<Rect> DetailSynthesiser::plains() const
{
    std::vector<Rect> areas;
    if (design_.holds.waterIsGuessed)
        std::ranges::transform(design_.patches, std::back_inserter(areas),
                               [&](const DetailPatch& patch) { return blocksUnder(patch); });
    return areas;
}

erosion::ErodedCells DetailSynthesiser::refined(Rect window, const Progress& progress) const
{
    if (eroder_)
        return eroder_->refine(window, progress);
    if (margin_ == 0)
        return {refiner_->refine(window, progress)};
    const int scale = factor_ * reduction_;
    const int start = margin_ * scale;
    const WindowReader<float> unfolded = [&](Rect area) {
        return refiner_->refine(area.movedBy(start, start), area == window ? progress : progress.quiet());
    };
    return {folded(unfolded, base_.heights.bounds().inBlocks(reduction_).times(scale).size(), start / 4, window,
                   [](float beyond, float own, float share) { return std::lerp(beyond, own, share); })};
}

} // namespace ridgeline::detail
