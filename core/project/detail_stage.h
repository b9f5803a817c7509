#pragma once

#include "core/detail/detail_synthesiser.h"
#include "core/project/project.h"

// Between a project and the detail engine.
namespace ridgeline {

/// The project's options, with no more levels than its size can take.
[[nodiscard]] DetailOptions detailOptionsOf(const Project& project);

/// The style's survey, which it must have, by its settings.
/// @throws Error that names the file
[[nodiscard]] DetailExample detailExampleOf(const Style& style);

/// Detail for one of a project's terrains, with all that it is made from.
/// Water stays level, pins stay met, and skylines stay on their strokes.
class DetailJob {
public:
    /// The project's styles must have their surveys.
    /// @throws Error, Cancelled
    DetailJob(const Project& project, std::shared_ptr<const HeightField> base, const DetailSettings& settings,
              const Progress& progress);
    DetailJob(const DetailJob&) = delete;
    DetailJob& operator=(const DetailJob&) = delete;

    [[nodiscard]] const detail::DetailSynthesiser& detailer() const { return detailer_; }

    /// The cells in which its result may differ from that of another.
    [[nodiscard]] Rect changeFrom(const DetailJob& other) const;

    [[nodiscard]] std::uint64_t fingerprint() const;

private:
    std::shared_ptr<const HeightField> base_;
    DetailSettings settings_;
    std::vector<Style> styles_;
    std::vector<DetailExample> examples_; ///< of those
    Regions regions_;
    std::vector<Pin> pins_;
    DetailDesign design_;
    detail::DetailSynthesiser detailer_;
};

/// Brings a project's detail up to date. It keeps its last result, and makes again only what an edit can have changed,
/// which gives the same bytes as making it all.
class DetailKeeper {
public:
    /// Sets `detailed` from the `shaped` terrain. The project's styles must have their surveys.
    /// @returns what there is to say, a line each
    /// @throws Error, Cancelled
    std::vector<std::string> addDetail(Project& project, const Progress& progress = {});

private:
    std::shared_ptr<const DetailJob> job_;
    std::shared_ptr<const HeightField> result_; ///< of that
};

/// The width and height of a patch that is cut from a piece of this many cells, as shares of the project's map.
[[nodiscard]] Vec2 extentOfPatch(Size piece, double pieceCellSize, const Project& project);

/// A picture of some cells of a terrain.
struct PatchPreview {
    Rect area;
    Grid<Rgb> picture;
};

/// How the map of a terrain would look with a patch on it. It takes time for the patch's cells only.
[[nodiscard]] PatchPreview previewPatch(const HeightField& terrain, const Mask& water, const ReliefScale& scale,
                                        const DetailPatch& patch);

} // namespace ridgeline
