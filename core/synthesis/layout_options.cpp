#include "core/synthesis/layout_options.h"

#include "core/grid/error.h"

#include <bit>
#include <string>

namespace ridgeline {

void validate(const LayoutOptions& options)
{
    using std::to_string;
    if (options.size.shorter() < smallestSide || options.size.longer() > largestSide)
        throw Error("a terrain of " + to_string(options.size.width) + "x" + to_string(options.size.height) +
                    " cells is out of range: each side must be from " + to_string(smallestSide) + " to " +
                    to_string(largestSide));
    if (options.patchSize != 0 && (options.patchSize < smallestPatch || options.patchSize > largestPatch))
        throw Error("a patch size of " + to_string(options.patchSize) + " cells is out of range: it must be from " +
                    to_string(smallestPatch) + " to " + to_string(largestPatch));
    if (options.shorePlay < 0 || options.shorePlay > mostShorePlay)
        throw Error("the play of shores must be from 0 to " + to_string(mostShorePlay) + " cells");
    const MultiscaleOptions& multiscale = options.multiscale;
    const auto isShare = [](float value) { return shareLimits.hold(value); };
    if (!isShare(multiscale.variety) || !std::ranges::all_of(multiscale.jitter, isShare))
        throw Error("variety and jitter must be from 0 to 1");
    if (multiscale.magnification > mostMagnification ||
        !std::has_single_bit(static_cast<unsigned>(std::max(multiscale.magnification, 0))))
        throw Error("the magnification must be 1, 2, 4 or 8");
}

} // namespace ridgeline
