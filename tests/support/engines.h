#pragma once

#include "core/synthesis/layout_options.h"

#include <gtest/gtest.h>

// For running a suite under each layout engine.
namespace ridgeline::testing {

inline const auto bothEngines = ::testing::Values(Engine::Patch, Engine::Multiscale);

inline std::string engineName(const ::testing::TestParamInfo<Engine>& info)
{
    return std::string(engineNames[static_cast<int>(info.param)]);
}

} // namespace ridgeline::testing
