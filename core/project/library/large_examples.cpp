#include "core/project/library/large_examples.h"

#include "core/analysis/typical_part.h"
#include "core/grid/phrase.h"
#include "core/grid/stretch.h"

namespace ridgeline {

Rect examplePartOf(const Elevation& survey)
{
    const Size size = survey.terrain.heights.size();
    const int side = largestExample / survey.storage.reduction;
    if (survey.terrain.heights.count() <= side * side)
        return {};
    // A narrow survey gives a longer part.
    const int across = std::min(side, size.shorter());
    const int along = std::min(side * side / across, size.longer());
    return typicalPart(survey.terrain.heights, survey.voids,
                       size.width >= size.height ? Size{along, across} : Size{across, along});
}

Elevation readExample(const std::filesystem::path& file, const ImportOptions& options, const Progress& progress)
{
    Elevation whole = readElevation(file, options, progress.part(0, 0.9F));
    const Rect cells = options.part.empty() ? examplePartOf(whole) : Rect();
    if (cells.empty())
        return whole;
    Elevation part = partOf(whole, cells, file, options, progress.part(0.9F, 1));
    const Rect own = stretched(cells, whole.terrain.heights.size(), whole.storage.size);
    part.notes.push_back(
        phrase("is larger than an example need be, so its most typical part is used, in full detail: %1,%2,%3,%4",
               own.left, own.top, own.width(), own.height()));
    return part;
}

} // namespace ridgeline
