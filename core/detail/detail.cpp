#include "core/detail/detail.h"

#include "core/detail/detail_synthesiser.h"

namespace ridgeline {

Detailed addDetail(const HeightField& base, const DetailDesign& design, const DetailOptions& options,
                   const Progress& progress)
{
    validate(options, base.heights.size());
    validate(design.patches);
    const detail::DetailSynthesiser detailer(base, design, options, progress);
    return {{detailer.cells(detailer.bounds(), progress.part(0.1F, 1)), detailer.cellSize()}, detailer.notes()};
}

} // namespace ridgeline
