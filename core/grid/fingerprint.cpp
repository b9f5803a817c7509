#include "core/grid/fingerprint.h"

// Compiled in, so that programs which link the library need not link xxHash.
#define XXH_INLINE_ALL
#include <xxhash.h>

namespace ridgeline {

void Fingerprint::take(std::string_view bytes)
{
    state_ = XXH3_64bits_withSeed(bytes.data(), bytes.size(), state_);
}

} // namespace ridgeline
