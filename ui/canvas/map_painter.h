#pragma once

#include "core/project/painting/stroke_overlay.h"
#include "ui/canvas/map_view.h"
#include "ui/document/synthesiser.h"

#include <QLineF>

#include <bitset>

class QPainter;

namespace ridgeline::ui {

/// What can be shown over the terrain.
enum class Overlay { Design, Contours, Features, Reference, Classes };

/// Draws the map: the shaded terrain, and over it whatever the artist has asked to see.
class MapPainter : public QObject {
    Q_OBJECT

public:
    MapPainter(const Document& document, const MapView& view);

    [[nodiscard]] const Preview& preview() const { return preview_; }
    void setPreview(const Preview& preview);
    /// Shows this in place of the preview's own shaded relief, unless it is empty.
    void setColouredRelief(const ReliefImage& relief);
    /// Shades some cells of a terrain that is being sculpted into the map, until the next preview.
    void showSculpted(const HeightField& terrain, Rect area);
    /// Marks the ground that is steeper than this rise over run, if it is set.
    void setSteepestWalk(std::optional<float> slope);
    [[nodiscard]] bool shows(Overlay overlay) const { return shown_[static_cast<int>(overlay)]; }
    void setShown(Overlay overlay, bool shown);
    /// Registers a function that paints extra markers whenever the stamps and pins are painted.
    void addMarkers(std::function<void(QPainter&)> paint) { markers_.push_back(std::move(paint)); }
    /// Whether an overlay is still being worked out.
    [[nodiscard]] bool busy() const { return extractor_.busy(); }

    /// `activeLayer` is the layer that the current tool paints, or null. `forced` shows the design even if it is
    /// hidden.
    void paint(QPainter& painter, const QRect& exposed, Layer activeLayer, bool forced);

signals:
    void changed();

private:
    using Lines = std::array<QList<QLineF>, 2>; ///< ridges and valleys, in fractions of the map's width and height

    void paintReference(QPainter& painter);
    void paintFeatures(QPainter& painter, const QRectF& area) const;
    void paintLayers(QPainter& painter, const QRectF& area, Layer activeLayer) const;
    void paintMarkers(QPainter& painter) const;
    void extractFeatures();

    const Document& document_;
    const MapView& view_;
    Preview preview_;
    ReliefImage colouredRelief_;
    std::optional<float> steepestWalk_;
    std::bitset<5> shown_;
    std::weak_ptr<const Grid<Rgb>> referenceSource_; ///< the picture that `reference_` was converted from
    QImage reference_;
    std::vector<std::function<void(QPainter&)>> markers_;
    Lines features_;
    Worker extractor_;
};

} // namespace ridgeline::ui
