#pragma once

#include "core/grid/colour.h"
#include "tests/support/drawing.h"

#include <filesystem>

// Simulated maps of an island with a range and a river, in several hands.
namespace ridgeline::testing {

struct MapHand {
    std::uint64_t seed = 1; ///< of the coast and the peaks
    /// Sea, lowland, hills, mountains and summits. Without them the map is inked.
    std::vector<Rgb> colours;
    Rgb paper{238, 226, 196};
    Rgb ink{50, 36, 24};
    float lineWidth = 2; ///< pixels
    float peakSize = 20; ///< pixels
    bool solidPeaks = false;
    bool dressed = false; ///< with lettering, a frame and a compass rose
    int ripples = 0;      ///< lines that follow the coast
    float gap = 0;        ///< pixels by which the coast fails to close
};

struct SimulatedMap {
    Grid<Rgb> picture;
    Mask sea;
    Mask range;
    Line river; ///< from its source to the sea
};

constexpr Size simulatedMapSize{900, 640};
inline const std::vector<Rgb> atlasColours{
    {70, 120, 180}, {110, 160, 90}, {200, 185, 120}, {130, 90, 60}, {245, 245, 245}};

[[nodiscard]] SimulatedMap simulatedMap(const MapHand& hand);

/// Draws a line with round ends and soft edges.
void drawLine(Grid<Rgb>& picture, const Line& line, float width, Rgb colour);

/// A simulated photograph of a sheet on a wooden desk, taken at a slant, with a shadow across it and grain.
[[nodiscard]] Grid<Rgb> photographOnDesk(const Grid<Rgb>& sheet);

/// @returns `file`
std::filesystem::path writeColourPng(const std::filesystem::path& file, const Grid<Rgb>& picture);

} // namespace ridgeline::testing
