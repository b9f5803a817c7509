#pragma once

#include "core/project/style_library.h"

namespace ridgeline {

/// A style with its survey, and its analysis for the layout engines.
struct AnalysedStyle {
    Style style;
    std::shared_ptr<const Exemplar> exemplar;
};

/// Reads and analyses styles, and remembers the latest, so that a run does neither again.
class StyleStore {
public:
    /// The styles with their surveys.
    /// @throws Error that names the file, if one cannot be read
    [[nodiscard]] std::vector<Style> surveyed(std::vector<Style> styles, const Progress& progress);

    /// The styles with their surveys and their analyses.
    /// @throws Error that names the file, if one cannot serve as a style
    [[nodiscard]] std::vector<AnalysedStyle> analysed(const std::vector<Style>& styles, const Progress& progress);

private:
    struct Survey {
        std::filesystem::path file;
        std::filesystem::file_time_type modified;
        bool whole = false; ///< a cropped style reads all of a very large file, and an uncropped one only a part
        std::shared_ptr<const Elevation> elevation;
    };

    std::vector<Survey> surveys_;         ///< the most recently used first
    std::vector<AnalysedStyle> analyses_; ///< the most recently used first
};

} // namespace ridgeline
