#pragma once

#include "core/project/stages/detail/detail_job.h"
#include "core/project/stages/stage.h"

namespace ridgeline {

/// Keeps its last result, and makes again only the cells that an edit can have changed. That gives the same bytes as
/// making them all, except that eroded ground under a lock stays as it was.
class DetailRunner : public StageRunner {
public:
    std::vector<std::string> run(Project& project, const StageRun& run) override;

private:
    /// A detailed terrain, and the base that it was made from.
    struct Result {
        std::shared_ptr<const HeightField> base;
        std::shared_ptr<const HeightField> terrain;
        std::shared_ptr<const ErosionMaps> maps; ///< null without erosion
    };

    /// The result whose locked ground is to be kept. Its terrain is null if there is none.
    [[nodiscard]] Result resultToKeep(const DetailJob& job, const Project& before) const;

    std::shared_ptr<const DetailJob> lastJob_;
    Result last_;
};

} // namespace ridgeline
