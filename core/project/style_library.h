#pragma once

#include "core/analysis/exemplar.h"
#include "core/grid/colour.h"
#include "core/io/read_elevation.h"
#include "core/synthesis/design.h"

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

namespace ridgeline {

constexpr Limits scaleLimits{0.25F, 3};

/// How a style departs from its survey.
struct StyleSettings {
    Rect crop;        ///< the cells of the survey to use; empty for all
    float relief = 1; ///< multiplies its heights, and so its slopes
    float scale = 1;  ///< multiplies the width and the height of its landforms

    friend bool operator==(const StyleSettings&, const StyleSettings&) = default;
};

/// An example terrain to take the look from.
struct Style {
    std::string name;   ///< what `--style` calls it
    std::string title;  ///< what the editor calls it
    std::string credit; ///< who surveyed it, if that is known
    std::filesystem::path file;
    std::shared_ptr<const Elevation> survey; ///< what the file held. Once this is set, the file is never opened
    StyleSettings settings;
    std::shared_ptr<const Grid<Rgb>> photograph; ///< of the survey, cell for cell; null for none

    friend bool operator==(const Style&, const Style&) = default;
};

/// The folder of files that ship with the programs, beside the running program, or else among the system's data.
[[nodiscard]] std::filesystem::path resourceFolder();

/// The styles that ship with the programs. The first is the default.
[[nodiscard]] std::vector<Style> builtInStyles();

/// Where styles are added: the first folder of RIDGELINE_STYLES, or else one among the user's data. It may not exist.
[[nodiscard]] std::filesystem::path ownStyleFolder();

/// The built-in styles, then those in the folders of RIDGELINE_STYLES, then the user's. No two have one name.
/// @throws Error that names a damaged list
[[nodiscard]] std::vector<Style> libraryStyles();

/// Copies a style, which must have its survey, into `ownStyleFolder` with its title, its credit and a thumbnail.
/// A number is added to a name that is taken.
/// @returns the style as the library has it
/// @throws Error if it cannot serve as a style or cannot be written
Style addToLibrary(Style style, const Progress& progress = {});

[[nodiscard]] bool isOwnStyle(const Style& style);
/// Deletes its files.
/// @throws Error unless it is in `ownStyleFolder`
void removeFromLibrary(const Style& style);

/// A small square of shaded relief: the one in its folder, or else one drawn from its survey.
/// @throws Error if that cannot be read
[[nodiscard]] Grid<Rgb> thumbnailOf(const Style& style, const Progress& progress = {});

/// A title as a name: in lower case, with a hyphen for each run of spaces and marks.
[[nodiscard]] std::string styleNameFor(const std::string& title);

/// The style for an elevation file, which is not opened yet.
[[nodiscard]] Style styleFromFile(const std::filesystem::path& file);

/// The same for one that has been read.
[[nodiscard]] Style styleFromFile(const std::filesystem::path& file, Elevation survey);

/// The style with its survey, read from its file unless it has one.
/// @throws Error that names the file and the cause
[[nodiscard]] Style withSurvey(Style style, const Progress& progress = {});

/// The same for several. Those of one file share its survey.
[[nodiscard]] std::vector<Style> withSurveys(std::vector<Style> styles, const Progress& progress = {});

/// The style with its survey, and with a photograph of the same ground, at any resolution.
/// @throws Error that names the file and the cause
[[nodiscard]] Style withPhotograph(Style style, const std::filesystem::path& file, const Progress& progress = {});

/// The style analysed for the layout engines. It must have its survey.
/// @throws Error if it cannot serve
[[nodiscard]] Exemplar exemplarOf(const Style& style, const Progress& progress = {});

/// The style's survey, which it must have, cropped and scaled on cells of the same size.
/// @throws Error if a setting is out of range or does not suit the survey
[[nodiscard]] Elevation exampleOf(const Style& style);

/// The library's style of that name, or else the file at that path.
/// @throws Error if it is neither
[[nodiscard]] Style findStyle(const std::string& nameOrFile);

} // namespace ridgeline
