#pragma once

#include "core/texture/texture.h"

#include <span>
#include <string_view>

// Finding the land classes of a photograph, and laying them over a terrain.
namespace ridgeline {

/// Sorts a photograph's pixels into this many classes by their colour and grain, the darkest first. Blank ones get
/// none, and so do oddities such as a pond or a cloud. A photograph of few colours may leave the last classes empty.
[[nodiscard]] Classes segment(const Photograph& photograph, int count, const Progress& progress = {});

/// Where a map has no class, gives it that of the nearest place that has one.
[[nodiscard]] Classes filledIn(const Classes& classes);

/// Overlays one class map on another, wherever the upper has a class. The result has the size of the lower.
[[nodiscard]] Classes paintedOver(const Classes& lower, const Classes& upper);

/// The splat weights of one class, at this size. Over all classes, the weights of a pixel sum to exactly 255.
[[nodiscard]] Grid<std::uint8_t> weightsOf(const Classes& classes, int landClass, Size size);

/// A window of the splat weights of one class, in a picture of this size.
[[nodiscard]] Grid<std::uint8_t> weightsOf(const Classes& classes, int landClass, Size size, Rect window);

/// What a class is like in a photograph.
struct Appearance {
    Rgb colour;         ///< the mean colour
    float contrast = 0; ///< levels by which a pixel usually differs from the next
    float share = 0;    ///< its share of the pixels that have a class
};

[[nodiscard]] std::vector<Appearance> appearancesOf(const Photograph& photograph, const Classes& classes, int count);

/// Reorders key colours so that each goes with the class that it looks most like, such as green with the greenest.
/// There must be as many keys as classes.
[[nodiscard]] std::vector<Rgb> keysByLikeness(std::span<const Appearance> appearances, std::span<const Rgb> keys);

/// The kind of ground that a class is placed on. Habitats earlier in this list claim their cells first.
enum class Habitat { Water, Cliffs, Heights, Valleys, Lowlands, Flats, Elsewhere, Nowhere };

inline constexpr std::array<std::string_view, 8> habitatNames{"water",    "cliffs", "heights",   "valleys",
                                                              "lowlands", "flats",  "elsewhere", "nowhere"};

struct Rule {
    Habitat habitat = Habitat::Elsewhere;
    float share = 0.2F; ///< the share of the land, from 0 to 1. `Elsewhere` classes divide the rest in proportion

    friend bool operator==(const Rule&, const Rule&) = default;
};

/// Guesses a rule for each class from its look: green goes in the valleys, rock on the cliffs, snow on the heights and
/// blue in the water.
[[nodiscard]] std::vector<Rule> guessRules(std::span<const Appearance> appearances);

/// A class for every cell of a terrain, by one rule for each. `water` may be empty. The class that has the last
/// choice takes whatever is left.
/// @throws Error if all go nowhere
[[nodiscard]] Classes classify(const HeightField& terrain, const Mask& water, std::span<const Rule> rules,
                               const Progress& progress = {});

/// A class for every cell of a terrain, learned from a photograph that has heights: each cell takes the class that is
/// commonest in the photograph on ground of its height, slope and wetness.
[[nodiscard]] Classes classify(const HeightField& terrain, const Mask& water, const Photograph& example,
                               const Classes& exampleClasses, const Progress& progress = {});

} // namespace ridgeline
