#pragma once

#include "core/io/export_plan.h"

namespace ridgeline::exporting {

/// What gives an export its true size in the preset's program, under that program's names.
[[nodiscard]] std::vector<EngineSetting> settingsFor(const ExportPlan& plan);

/// Adds a note for each limit of the engine that a plan is past, and scales the terrain down where that is the only
/// way.
void meetEngineLimits(ExportPlan& plan);

} // namespace ridgeline::exporting
