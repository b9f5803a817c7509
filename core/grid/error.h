#pragma once

#include "core/grid/phrase.h"

#include <stdexcept>

namespace ridgeline {

/// Bad input or a failure that the user can act on. The message is one line that names the cause.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace ridgeline
