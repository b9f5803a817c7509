#pragma once

#include "core/grid/phrase.h"
#include "core/project/project.h"

namespace ridgeline {

/// What the values that a brush paints mean.
enum class Paint {
    Line,   ///< a strength, which follows the pen's pressure
    Area,   ///< on or off, with a soft edge
    Number, ///< the number of a style or of a class. Numbers do not mix, so the edge is hard
    Wash,   ///< a strength that fades out over the outer half of the brush
};

/// What a brush does to a layer. A stage that needs another brush defines one of these in its own folder.
struct BrushKind {
    std::string_view editName; ///< what the undo history calls a stroke, in English. No two kinds have the same
    Layer layer = nullptr;
    Paint paint = Paint::Line;
    std::int8_t ink = 0; ///< the value that it paints or, if it paints numbers, that of the first style or class
    const BrushKind* eraser = nullptr; ///< for the other end of a pen. If null, this kind paints 0 there
    bool fills = false;                ///< whether it can fill a whole area

    friend constexpr bool operator==(const BrushKind& one, const BrushKind& other)
    {
        return one.editName == other.editName;
    }
};

namespace brushes {

inline constexpr BrushKind erase{laterPhrase("Erase"), &Project::sketch, Paint::Area};
inline constexpr BrushKind ridge{laterPhrase("Draw Ridge"), &Project::sketch, Paint::Line, fullStroke, &erase};
inline constexpr BrushKind valley{laterPhrase("Draw Valley"), &Project::sketch, Paint::Line, -fullStroke, &erase};
inline constexpr BrushKind unlock{laterPhrase("Unlock"), &Project::locks, Paint::Area, 0, nullptr, true};
inline constexpr BrushKind lock{laterPhrase("Lock"), &Project::locks, Paint::Area, fullStroke, &unlock, true};
/// A reroll is shown as negative paint among the locks while it is drawn, and leaves none behind.
inline constexpr BrushKind reroll{laterPhrase("Reroll Ground"), &Project::locks, Paint::Area, -fullStroke, &unlock};
inline constexpr BrushKind land{laterPhrase("Paint Land"), &Project::water, Paint::Area, 0, nullptr, true};
inline constexpr BrushKind water{laterPhrase("Paint Water"), &Project::water, Paint::Area, fullStroke, &land, true};
inline constexpr BrushKind region{laterPhrase("Paint Region"), &Project::regions, Paint::Number, 0, nullptr, true};
inline constexpr BrushKind detail{
    laterPhrase("Paint Detail"), &Project::detailRegions, Paint::Number, 1, nullptr, true};
inline constexpr BrushKind usualErosion{laterPhrase("Reset Erosion"), &Project::erosionPaint, Paint::Wash};
inline constexpr BrushKind moreErosion{laterPhrase("Erode More"), &Project::erosionPaint, Paint::Wash, fullStroke,
                                       &usualErosion};
inline constexpr BrushKind lessErosion{laterPhrase("Erode Less"), &Project::erosionPaint, Paint::Wash, -fullStroke,
                                       &usualErosion};
inline constexpr BrushKind material{
    laterPhrase("Paint Material"), &Project::materialPaint, Paint::Number, 1, nullptr, true};
inline constexpr BrushKind usualPlants{laterPhrase("Reset Plants"), &Project::plantPaint, Paint::Wash};
inline constexpr BrushKind morePlants{laterPhrase("Thicken Plants"), &Project::plantPaint, Paint::Wash, fullStroke,
                                      &usualPlants};
inline constexpr BrushKind fewerPlants{laterPhrase("Thin Plants"), &Project::plantPaint, Paint::Wash, -fullStroke,
                                       &usualPlants};
inline constexpr BrushKind landClass{
    laterPhrase("Paint Class"), &Project::paintedClasses, Paint::Number, 1, nullptr, true};
inline constexpr BrushKind photographClass{
    laterPhrase("Paint Class on Photograph"), &Project::photographClasses, Paint::Number, 1, nullptr, true};

} // namespace brushes

struct Brush {
    BrushKind kind = brushes::ridge;
    float radius = 12; ///< cells of the terrain, at full pressure
    int style = 0;     ///< the style or the class that it paints, from 0. Except for a region, -1 rubs that out
    float height = 0;  ///< of a ridge, within `ridgeHeightLimits`. With 0, the style decides

    [[nodiscard]] Layer layer() const { return kind.layer; }
    [[nodiscard]] std::int8_t ink() const { return static_cast<std::int8_t>(kind.ink + (paintsNumbers() ? style : 0)); }
    /// Whether it paints areas, which can be filled, rather than lines.
    [[nodiscard]] bool paintsAreas() const { return kind.fills; }
    [[nodiscard]] bool paintsNumbers() const { return kind.paint == Paint::Number; }
    /// What the other end of a pen does.
    [[nodiscard]] Brush eraser() const;
    /// A light touch is narrower.
    [[nodiscard]] float radiusAt(float pressure) const { return radius * (0.25F + 0.75F * pressure); }
};

/// A point of a stroke.
struct BrushSample {
    Vec2 cell;          ///< of the terrain, so the brush is round on the ground however a layer is stretched over it
    float pressure = 1; ///< 0 to 1. Less makes a narrower stroke, and a lower ridge or a shallower valley
};

/// One stroke of a brush, painted on its own copy of a layer as the points arrive.
/// The line is the quadratic B-spline of the points, which rounds off the corners between a pointer's samples.
class BrushStroke {
public:
    /// Starts with a dot.
    BrushStroke(std::shared_ptr<const Sketch> original, Size terrain, Brush brush, BrushSample start);

    /// Paints on towards `sample`, stopping half a step short, where the curve starts to depend on the next one.
    void extend(BrushSample sample);
    /// Paints the last half step.
    void finish();

    [[nodiscard]] const Brush& brush() const { return brush_; }
    [[nodiscard]] const Sketch& painted() const { return painted_; }
    /// `heights`, with the brush's height wherever the stroke has been.
    [[nodiscard]] RidgeHeights withItsHeight(const RidgeHeights& heights) const;
    /// The cells of the layer that the stroke has reached.
    [[nodiscard]] Rect area() const { return area_; }
    /// The cells of the layer that the latest call reached.
    [[nodiscard]] Rect latestArea() const { return latestArea_; }

private:
    void lineTo(BrushSample end);
    void paintCell(int x, int y, float cover);

    std::shared_ptr<const Sketch> original_;
    Sketch painted_;
    Mask touched_;
    Brush brush_;
    Vec2 stretch_;        ///< cells of the terrain to one of the layer, across and down
    BrushSample tip_;     ///< where the paint ends
    BrushSample control_; ///< the latest point
    Rect area_;
    Rect latestArea_;
};

/// The layer with the whole area around a place painted, out to where the paint differs.
[[nodiscard]] Sketch fillArea(Sketch layer, const Brush& brush, Vec2 place);

} // namespace ridgeline
