#pragma once

#include "ui/document/preview.h"
#include "ui/render/scene.h"

namespace ridgeline::ui {

/// The model of a preview, which takes a while. A draft that resembles the model on show, which may be null, keeps its
/// display settings.
/// @throws Error, Cancelled
[[nodiscard]] std::shared_ptr<const TerrainModel> modelOf(const Preview& preview, const TerrainModel* shown = nullptr,
                                                          const Progress& progress = {});

} // namespace ridgeline::ui
