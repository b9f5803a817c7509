#pragma once

// The public address of `Sketch`.
#include "core/types/sketch.h"
