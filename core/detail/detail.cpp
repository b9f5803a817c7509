#include "core/detail/detail.h"

#include "core/detail/detail_synthesiser.h"

namespace ridgeline {

Detailed addDetail(const HeightField& base, const DetailDesign& design, const DetailOptions& options,
                   const Progress& progress)
{
    validate(options, base.heights.size());
    validate(design.patches);
    const detail::DetailSynthesiser synthesiser(base, design, options, progress);
    return {{synthesiser.cells(synthesiser.bounds(), progress.part(0.1F, 1)), synthesiser.cellSize()},
            synthesiser.notes()};
}

} // namespace ridgeline
