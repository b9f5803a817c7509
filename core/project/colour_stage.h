#pragma once

#include "core/io/class_file.h"
#include "core/io/photograph_file.h"
#include "core/project/project.h"

// The colour stage of a project: its photograph, its classes and its texture.
namespace ridgeline {

constexpr int usualClassCount = 4;

/// A photograph that ships with the programs.
struct BuiltInPhotograph {
    std::string name; ///< what `--image` calls it
    std::string title;
    std::string credit;
    std::filesystem::path file;
};

[[nodiscard]] std::vector<BuiltInPhotograph> builtInPhotographs();

/// The file of the built-in photograph of that name, or else the path as it is.
[[nodiscard]] std::filesystem::path photographFile(const std::filesystem::path& nameOrFile);

/// The built-in photograph of that name, or else the file at that path.
/// @throws Error that names the file and the cause
[[nodiscard]] PhotographFile loadPhotograph(const std::filesystem::path& nameOrFile, std::optional<Bands> bands = {},
                                            const Progress& progress = {});

/// A photograph with its classes, and a first guess at where each should go.
struct Segmented {
    std::shared_ptr<const Photograph> photograph;
    std::shared_ptr<const Classes> classes;
    std::vector<Rgb> keys;
    std::vector<Rule> rules;
};

/// Sorts a photograph into this many classes automatically.
[[nodiscard]] Segmented segmented(std::shared_ptr<const Photograph> photograph, int count,
                                  const Progress& progress = {});
/// Gives a photograph the classes of a label picture.
/// @throws Error if the labels have another shape
[[nodiscard]] Segmented segmented(std::shared_ptr<const Photograph> photograph, const Labels& labels);

/// The project's photograph with the heights of its ground. Without its shading it falls into other classes, so they
/// are found again, unless the artist has corrected them or painted with them.
/// @throws Error if the heights have another shape
[[nodiscard]] Segmented withHeights(const Project& project, const HeightField& ground, const Progress& progress = {});

/// Gives the project a photograph and its classes, and switches the stage on. Paint on the terrain stays with its key,
/// if that still exists.
void takePhotograph(Project& project, const Segmented& source);

/// Takes a class, counted from 0, out of a project. Its part of the photograph is no longer copied, and the rules take
/// over where it was painted.
/// @throws Error if it is the only class that the photograph has
void removeClass(Project& project, int index);

/// The pixels of the project's texture.
[[nodiscard]] Size textureSizeOf(const Project& project);

/// The class of each cell, painted or found. The project must be up to date, with the stage active.
[[nodiscard]] Classes classesOf(const Project& project);

/// The project's texture on any number of pixels, a window at a time. The project must be up to date, with the stage
/// active.
/// @throws Error, Cancelled
[[nodiscard]] std::function<Grid<Rgb>(Rect)> textureWindowsOf(const Project& project, Size size,
                                                              const Progress& progress = {});

/// Brings a project's texture up to date. It keeps the last photograph's analysis.
class TextureUpdater {
public:
    /// The project's heights must be up to date. `coloured` is the terrain that its texture was made for, or null, and
    /// `pending` is what has been edited since. Far from what changed, the texture keeps its bits.
    /// A project with no terrain is coloured by its painted classes alone.
    /// @returns what there is to say, a line each
    /// @throws Error, Cancelled
    std::vector<std::string> colour(Project& project, const HeightField* coloured, const Pending& pending,
                                    const Progress& progress);

private:
    std::shared_ptr<const Photograph> photograph_;
    std::shared_ptr<const Classes> classes_;
    std::optional<TextureSynthesiser> synthesiser_; ///< made from `photograph_` and `classes_`
};

using Colourist = TextureUpdater; ///< the name in release 0.1

} // namespace ridgeline
