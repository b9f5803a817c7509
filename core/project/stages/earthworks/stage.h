#pragma once

#include "core/project/stages/stage.h"

namespace ridgeline {

/// Carries out the artist's sculpting, pads and roads on the finished heights.
class EarthworksStage : public Stage {
public:
    EarthworksStage();

    [[nodiscard]] bool isActive(const Project& project) const override { return project.earthworks.active(); }
    [[nodiscard]] std::unique_ptr<StageRunner> makeRunner() const override;
    void noteEdits(const Project& before, const Project& after, Pending& pending) const override;
    void listBlocks(const Project& project, SharedBlocks& blocks) const override;
    void write(const Project& project, project_format::Writer& file) const override;
    void read(const project_format::Reader& file, Project& project) const override;
    void outlineExport(const Project& project, ExportOutline& outline) const override;
    void addToExport(const Project& project, const ExportOptions& options, ExportExtras& extras) const override;
    void addToWorld(const Project& project, Size cells, World& world, const Progress& progress) const override;
};

} // namespace ridgeline
