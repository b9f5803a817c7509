#include "core/synthesis/layout_options.h"

#include "core/grid/error.h"

#include <bit>
#include <string>

namespace ridgeline {

void validate(const LayoutOptions& options)
{
    if (options.size.shorter() < smallestSide || options.size.longer() > largestSide)
        throw Error(phrase("a terrain of %1 cells is out of range: each side must be from %2 to %3", options.size,
                           smallestSide, largestSide));
    if (options.patchSize != 0 && (options.patchSize < smallestPatch || options.patchSize > largestPatch))
        throw Error(phrase("a patch size of %1 cells is out of range: it must be from %2 to %3", options.patchSize,
                           smallestPatch, largestPatch));
    if (options.shorePlay < 0 || options.shorePlay > mostShorePlay)
        throw Error(phrase("the play of shores must be from 0 to %1 cells", mostShorePlay));
    const MultiscaleOptions& multiscale = options.multiscale;
    const auto isShare = [](float value) { return shareLimits.hold(value); };
    if (!isShare(multiscale.variety) || !std::ranges::all_of(multiscale.jitter, isShare))
        throw Error(phrase("variety and jitter must be from 0 to 1"));
    if (multiscale.magnification > mostMagnification ||
        !std::has_single_bit(static_cast<unsigned>(std::max(multiscale.magnification, 0))))
        throw Error(phrase("the magnification must be 1, 2, 4 or 8"));
}

} // namespace ridgeline
