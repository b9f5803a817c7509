#pragma once

// The public address of `View` and its parts.
#include "core/types/view.h"
