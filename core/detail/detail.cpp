#include "core/detail/detail.h"

#include "core/detail/detail_synthesiser.h"

namespace ridgeline {

Detailed addDetail(const HeightField& base, const DetailDesign& design, const DetailOptions& options,
                   const Progress& progress)
{
    validate(options, base.heights.size());
    validate(design.patches);
    const detail::DetailSynthesiser synthesiser(base, design, options, progress);
    auto [heights, maps] = synthesiser.cellsAndMaps(synthesiser.bounds(), progress.part(0.1F, 1));
    return {{std::move(heights), synthesiser.cellSize()}, synthesiser.notes(), std::move(maps)};
}

} // namespace ridgeline
