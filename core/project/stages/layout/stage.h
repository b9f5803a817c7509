#pragma once

#include "core/project/stages/stage.h"

namespace ridgeline {

/// Makes the large forms from the sketch, the styles, the water, the stamps and the pins.
class LayoutStage : public Stage {
public:
    LayoutStage();

    [[nodiscard]] bool isActive(const Project& project) const override;
    [[nodiscard]] std::unique_ptr<StageRunner> makeRunner() const override;
    void noteEdits(const Project& before, const Project& after, Pending& pending) const override;
    [[nodiscard]] bool hasEdits(const Pending& pending) const override;
    void listBlocks(const Project& project, SharedBlocks& blocks) const override;
    void write(const Project& project, project_format::Writer& file) const override;
    void read(const project_format::Reader& file, Project& project) const override;
    void outlineExport(const Project& project, ExportOutline& outline) const override;
    void addToExport(const Project& project, const ExportOptions& options, ExportExtras& extras) const override;
    [[nodiscard]] std::vector<std::string> credits(const Project& project) const override;
};

} // namespace ridgeline
