#pragma once

#include "core/project/stages/stage.h"

namespace ridgeline {

/// Holds the biome, and the materials and plants that were painted. It is never active and keeps no results: exports
/// and the 3D view work out the surface where they need it, at their own resolution.
class SurfaceStage : public Stage {
public:
    SurfaceStage();

    [[nodiscard]] bool isActive(const Project& /*project*/) const override { return false; }
    [[nodiscard]] std::unique_ptr<StageRunner> makeRunner() const override { return nullptr; }
    void noteEdits(const Project& /*before*/, const Project& /*after*/, Pending& /*pending*/) const override {}
    [[nodiscard]] bool hasEdits(const Pending& /*pending*/) const override { return false; }
    void write(const Project& project, project_format::Writer& file) const override;
    void read(const project_format::Reader& file, Project& project) const override;
    void addToExport(const Project& project, const ExportOptions& options, ExportExtras& extras) const override;
};

} // namespace ridgeline
