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

/// One map over another, where it has a class. The result has the size of the lower.
[[nodiscard]] Classes paintedOver(const Classes& lower, const Classes& upper);

/// How much of each pixel is of one class. Over all classes, the weights of a pixel sum to exactly 255.
[[nodiscard]] Grid<std::uint8_t> weightsOf(const Classes& classes, int landClass, Size size);

/// Some pixels of that.
[[nodiscard]] Grid<std::uint8_t> weightsOf(const Classes& classes, int landClass, Size size, Rect window);

/// What a class is like in a photograph.
struct Appearance {
    Rgb colour;         ///< its mean
    float contrast = 0; ///< levels by which a pixel usually differs from the next
    float share = 0;    ///< of the pixels that have a class
};

[[nodiscard]] std::vector<Appearance> appearancesOf(const Photograph& photograph, const Classes& classes, int count);

/// The same keys in the order of the classes that they look most like, such as green for the greenest. There must be
/// as many of each.
[[nodiscard]] std::vector<Rgb> keysByLikeness(std::span<const Appearance> appearances, std::span<const Rgb> keys);

/// Where a class goes. Those that come first here have the first choice.
enum class Habitat { Water, Cliffs, Heights, Valleys, Lowlands, Flats, Elsewhere, Nowhere };

inline constexpr std::array<std::string_view, 8> habitatNames{"water",    "cliffs", "heights",   "valleys",
                                                              "lowlands", "flats",  "elsewhere", "nowhere"};

struct Rule {
    Habitat habitat = Habitat::Elsewhere;
    float share = 0.2F; ///< of the land, from 0 to 1. Those that go elsewhere divide what is left in this proportion

    friend bool operator==(const Rule&, const Rule&) = default;
};

/// Green goes in the valleys, rock on the cliffs, snow on the heights and blue in the water.
[[nodiscard]] std::vector<Rule> guessRules(std::span<const Appearance> appearances);

/// A class for every cell of a terrain, by one rule for each. `water` may be empty. The class that has the last
/// choice takes whatever is left.
/// @throws Error if all go nowhere
[[nodiscard]] Classes classify(const HeightField& terrain, const Mask& water, std::span<const Rule> rules,
                               const Progress& progress = {});

/// The same by what lies where in a photograph that has heights: each cell takes the class that is commonest on ground
/// of its height, slope and wetness.
[[nodiscard]] Classes classify(const HeightField& terrain, const Mask& water, const Photograph& example,
                               const Classes& exampleClasses, const Progress& progress = {});

} // namespace ridgeline
