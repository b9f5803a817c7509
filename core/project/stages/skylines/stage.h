#pragma once

#include "core/project/stages/stage.h"

namespace ridgeline {

/// Reshapes the layout until each view shows the skylines that were drawn in it.
class SkylineStage : public Stage {
public:
    SkylineStage();

    [[nodiscard]] bool isActive(const Project& project) const override;
    [[nodiscard]] std::unique_ptr<StageRunner> makeRunner() const override;
    void noteEdits(const Project& before, const Project& after, Pending& pending) const override;
    void listBlocks(const Project& project, SharedBlocks& blocks) const override;
    void write(const Project& project, project_format::Writer& file) const override;
    void read(const project_format::Reader& file, Project& project) const override;
};

} // namespace ridgeline
