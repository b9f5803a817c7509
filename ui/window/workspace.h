#pragma once

#include "ui/document/synthesiser.h"

#include <QWidget>

class QLabel;
class QSplitter;

namespace ridgeline::ui {

class Canvas;
class NoticeBar;
class Viewport;

/// The middle of the window: the notice bar over the map and the 3D view, which it keeps supplied with the latest
/// terrain.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace(const Document& document, const Synthesiser& synthesiser);

    [[nodiscard]] Canvas& canvas() { return *canvas_; }
    [[nodiscard]] Viewport& viewport() { return *viewport_; }
    [[nodiscard]] NoticeBar& notices() { return *notices_; }

    /// The line under the map.
    void setMapHint(const QString& hint);
    /// Puts a picture to the left of the map, with a line under it.
    /// @returns the pane that holds both, which starts hidden
    QWidget& addPane(QWidget* picture, const QString& hint);
    /// Has the 3D view show the layout, before its skylines and its detail.
    void setShowsLayout(bool showsLayout);

    /// Gives the map this share of the width until the asker withdraws its request, with no share. Of several, the
    /// smallest wins. With none left, the artist's own split comes back.
    void requestMapShare(const QObject& asker, std::optional<double> share);
    /// The artist's own split between the map and the 3D view, for the settings.
    [[nodiscard]] QByteArray split() const;
    void restoreSplit(const QByteArray& split);
    void resetSplit() { setMapShare(0.5); }

private:
    void setMapShare(double share);
    void showPreview();

    const Synthesiser& synthesiser_;
    Canvas* canvas_;
    Viewport* viewport_;
    NoticeBar* notices_;
    QLabel* mapHint_;
    QSplitter* pictures_; ///< the added panes and the map
    QSplitter* splitter_; ///< `pictures_` and the 3D view
    std::map<const QObject*, double> requestedShares_;
    QByteArray ownSplit_; ///< empty unless a share has been requested
    bool showsLayout_ = false;
};

} // namespace ridgeline::ui
