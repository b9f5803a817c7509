#pragma once

// The public address of the skyline engine.
#include "core/skyline/skylines.h"
