#pragma once

// The public header for `Sketch`.
#include "core/types/sketch.h"
