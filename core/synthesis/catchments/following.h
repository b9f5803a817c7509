#pragma once

namespace ridgeline::catchments {

/// How closely catchments must keep to their guide.
enum class Following {
    Loose, ///< only its widest forms stay, which leaves the example's own valleys most whole
    Close, ///< all but its detail stays, because the artist supplied it or it must meet ground that is kept
};

} // namespace ridgeline::catchments
