#pragma once

#include "core/project/project.h"

namespace ridgeline {

/// A reroll is drawn as negative paint among the locks, and leaves none behind.
enum class BrushKind {
    Ridge,
    Valley,
    Erase,
    Lock,
    Unlock,
    Reroll,
    Water,
    Land,
    Region,
    Detail,
    Class,
    PhotographClass
};

struct Brush {
    BrushKind kind = BrushKind::Ridge;
    float radius = 12; ///< cells of the terrain, at full pressure
    int style = 0;     ///< the style or the class that it paints, from 0. Except for a area, -1 rubs that out

    [[nodiscard]] Layer layer() const;
    [[nodiscard]] std::int8_t ink() const;
    /// Whether it paints areas, which can be filled, rather than lines.
    [[nodiscard]] bool paintsAreas() const { return kind >= BrushKind::Lock && kind != BrushKind::Reroll; }
    [[nodiscard]] bool paintsStyles() const { return kind >= BrushKind::Region; }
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

    /// Paints on towards `touch`, stopping half a step short, where the curve starts to depend on the next one.
    void extend(BrushSample touch);
    /// Paints the last half step.
    void finish();

    [[nodiscard]] const Brush& brush() const { return brush_; }
    [[nodiscard]] const Sketch& painted() const { return painted_; }
    /// The cells of the layer that the stroke has reached.
    [[nodiscard]] Rect area() const { return area_; }
    /// The cells of the layer that the latest call reached.
    [[nodiscard]] Rect latestArea() const { return latestArea_; }

private:
    void lineTo(BrushSample end);
    void paintCell(int x, int y, float cover);

    std::shared_ptr<const Sketch> original_;
    Sketch painted_;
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
