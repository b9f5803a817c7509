#pragma once

#include "core/project/project.h"
#include "core/project/project_rasters.h"

// Between a project and the JSON that describes it in its file. Errors name the cause but no file.
namespace ridgeline::project_format {

constexpr auto manifestName = "project.json";
constexpr auto formatName = "ridgeline project";
constexpr std::size_t manifestBytes = 32U << 20U;
constexpr int noPaint = 128; ///< the grey that stands for it

/// The styles must have their surveys.
[[nodiscard]] Json describe(const Project& project, RasterWriter& rasters);

/// @throws Error, Json::exception, Cancelled
[[nodiscard]] Project readContents(const Archive& archive, const Progress& progress);

} // namespace ridgeline::project_format
