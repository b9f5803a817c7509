#pragma once

#include "core/project/stages/stage.h"

namespace ridgeline {

/// Cuts the valleys of the drawn rivers, raises the dams, and finds every river and lake. It is active only while they
/// shape the ground: when some were drawn, or when erosion is to cut their beds.
class DrainageStage : public Stage {
public:
    DrainageStage();

    [[nodiscard]] bool isActive(const Project& project) const override;
    [[nodiscard]] bool makesHeights(const Project& project) const override;
    [[nodiscard]] std::unique_ptr<StageRunner> makeRunner() const override;
    void noteEdits(const Project& before, const Project& after, Pending& pending) const override;
    void listBlocks(const Project& project, SharedBlocks& blocks) const override;
    void write(const Project& project, project_format::Writer& file) const override;
    void read(const project_format::Reader& file, Project& project) const override;
    void addToExport(const Project& project, const ExportOptions& options, ExportExtras& extras) const override;
};

} // namespace ridgeline
