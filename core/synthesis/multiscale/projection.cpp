#include "core/synthesis/multiscale/projection.h"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/synthesis/multiscale/projection.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ridgeline::multiscale::HWY_NAMESPACE { // NOLINT(readability-identifier-naming)

namespace hn = hwy::HWY_NAMESPACE;

template <int Side>
HWY_INLINE void projectSquare(const Descriptor* cells, Window window, float datum, float gain, Descriptor& sum)
{
    const hn::CappedTag<float, descriptorTerms> lanes;
    const float* first = window.centre - static_cast<std::ptrdiff_t>(Side / 2) * (window.across + window.down);
    for (std::size_t term = 0; term < descriptorTerms; term += hn::Lanes(lanes)) {
        auto total = hn::Zero(lanes);
        const Descriptor* cell = cells;
        const float* row = first;
        for (int y = 0; y < Side; ++y, row += window.down) {
            // A sum for each row lets the processor work on several at once.
            auto line = hn::Zero(lanes);
            const float* value = row;
            for (int x = 0; x < Side; ++x, ++cell, value += window.across)
                line = line + (hn::Set(lanes, *value) - hn::Set(lanes, datum)) * hn::Load(lanes, &cell->terms[term]);
            total = total + line;
        }
        hn::Store(hn::Load(lanes, &sum.terms[term]) + total * hn::Set(lanes, gain), lanes, &sum.terms[term]);
    }
}

void project(const Descriptor* cells, int side, Window window, float datum, float gain, Descriptor& sum)
{
    switch (side) {
    case 3:
        return projectSquare<3>(cells, window, datum, gain, sum);
    case 5:
        return projectSquare<5>(cells, window, datum, gain, sum);
    case 7:
        return projectSquare<7>(cells, window, datum, gain, sum);
    default:
        return projectSquare<9>(cells, window, datum, gain, sum);
    }
}

Projector ownProjector()
{
    return project;
}

} // namespace ridgeline::multiscale::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ridgeline::multiscale {

HWY_EXPORT(ownProjector);

Projector projector()
{
    return HWY_DYNAMIC_DISPATCH(ownProjector)();
}

} // namespace ridgeline::multiscale
#endif
