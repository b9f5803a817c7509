#pragma once

#include "core/detail/detail_synthesiser.h"
#include "core/project/project.h"

// Between a project and the detail engine.
namespace ridgeline {

/// The project's options, with no more levels than its size can take.
[[nodiscard]] DetailOptions detailOptionsOf(const Project& project);

/// Whether any of the project is painted to have more erosion, or less.
[[nodiscard]] bool hasErosionPaint(const Project& project);

/// A style as an example of detail: its survey, which it must have, cropped and scaled by its settings.
/// @throws Error that names the file
[[nodiscard]] DetailExample detailExampleOf(const Style& style);

/// Detail for one of a project's terrains, with all that it is made from.
/// Water stays level, pins stay met, and skylines stay on their strokes.
class DetailJob {
public:
    /// The project's styles must have their surveys. `seed` is for the detail alone: the skylines that it keeps are
    /// those of the project's own seed.
    /// `eroded` is what erosion has done to the base, if it is a detailed terrain itself.
    /// @throws Error, Cancelled
    DetailJob(const Project& project, std::shared_ptr<const HeightField> base, const DetailSettings& settings,
              std::uint64_t seed, const Progress& progress, std::shared_ptr<const ErosionMaps> eroded = {});
    DetailJob(const DetailJob&) = delete;
    DetailJob& operator=(const DetailJob&) = delete;

    [[nodiscard]] const detail::DetailSynthesiser& synthesiser() const { return synthesiser_; }

    /// The cells in which its result may differ from that of another.
    [[nodiscard]] Rect changeFrom(const DetailJob& other) const;

    /// Whether it differs from another in nothing but its base, and what follows from that.
    [[nodiscard]] bool hasSettingsOf(const DetailJob& other) const;
    [[nodiscard]] const HeightField& base() const { return *base_; }

    /// A hash of all that its result depends on.
    [[nodiscard]] std::uint64_t fingerprint() const;

private:
    std::shared_ptr<const HeightField> base_;
    DetailSettings settings_;
    std::vector<Style> styles_;
    std::vector<DetailExample> examples_; ///< one for each style
    Regions regions_;
    std::vector<Pin> pins_;
    Sketch erosionPaint_; ///< empty if there is no paint
    std::shared_ptr<const ErosionMaps> eroded_;
    std::shared_ptr<const RiverNetwork> rivers_; ///< null if no beds are cut
    DetailDesign design_;
    detail::DetailSynthesiser synthesiser_;
};

} // namespace ridgeline
