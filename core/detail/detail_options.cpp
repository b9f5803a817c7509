#include "core/detail/detail_options.h"

#include "core/grid/error.h"
#include "core/synthesis/design.h"

namespace ridgeline {
namespace {

void checkSettings(int levels, int fewest, float strength)
{
    if (levels < fewest || levels > mostDetailLevels)
        throw Error(phrase("the levels of detail must be from %1 to %2", fewest, mostDetailLevels));
    if (!strengthLimits.hold(strength))
        throw Error(phrase("the strength of detail must be from 0 to 3"));
}

} // namespace

int mostLevelsFor(Size base)
{
    int levels = 0;
    while (levels < mostDetailLevels && base.longer() <= largestDetailedSide >> (levels + 1))
        ++levels;
    return levels;
}

void validate(const DetailOptions& options, Size base)
{
    checkSettings(options.levels, 0, options.strength);
    checkSettings(options.replaced, 0, options.strength);
    if (!erosionLimits.hold(options.erosion))
        throw Error(phrase("the amount of erosion must be from 0 to 1"));
    if (options.levels > mostLevelsFor(base))
        throw Error(phrase(
            "with detail it would be %1 cells across, and the limit is %2; the most levels that it can take is %3",
            std::int64_t{base.longer()} << options.levels, largestDetailedSide, mostLevelsFor(base)));
    if (base.shorter() >> options.replaced < 2)
        throw Error(options.replaced > 0 ? phrase("it has too few cells to replace so many levels of its detail")
                                         : phrase("it needs at least 2x2 cells to take detail"));
}

void validate(std::span<const DetailPatch> patches)
{
    if (std::ssize(patches) > mostDetailPatches)
        throw Error(phrase("at most %1 detail patches can be placed", mostDetailPatches));
    for (const DetailPatch& patch : patches) {
        checkSettings(patch.levels, 1, patch.strength);
        if (!patch.piece || patch.piece->heights.size().shorter() < smallestPiece)
            throw Error(phrase("a detail patch needs at least %1 cells on each side", smallestPiece));
        if (!Limits{0, 1}.hold(patch.place.x) || !Limits{0, 1}.hold(patch.place.y))
            throw Error(phrase("a detail patch must have its centre on the map"));
    }
}

} // namespace ridgeline
