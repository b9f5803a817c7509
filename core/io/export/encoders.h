#pragma once

#include "core/grid/progress.h"
#include "core/io/export_plan.h"

// One tile's heights, north row first, as the bytes of a file. Errors name the cause but no file.
namespace ridgeline::exporting {

using Bytes = std::vector<std::uint8_t>;

[[nodiscard]] Bytes encodeHeightPng(const Grid<float>& heights, const ExportPlan& plan, const std::string& description,
                                    const Progress& progress);
[[nodiscard]] Bytes encodeRaw(const Grid<float>& heights, const ExportPlan& plan);
[[nodiscard]] Bytes encodeTerragen(const Grid<float>& heights, const ExportPlan& plan);

} // namespace ridgeline::exporting
