#pragma once

#include "ui/viewport/orbit.h"
#include "ui/viewport/render_thread.h"

#include <QWidget>

namespace ridgeline::ui {

/// The terrain in 3D. Dragging orbits, the other buttons or Shift pan, Ctrl moves the sun, and the wheel zooms.
/// It is an ordinary widget that shows the render thread's pictures, so the rest of the window never needs OpenGL.
class Viewport : public QWidget {
    Q_OBJECT

public:
    explicit Viewport(QWidget* parent = nullptr);

    void setTerrain(const std::shared_ptr<const HeightField>& terrain, const std::shared_ptr<const Mask>& water,
                    bool draft);
    [[nodiscard]] const Look& look() const { return look_; }
    void setLook(const Look& look);
    void setOrbit(const Orbit& orbit);

    /// What the terrain on show suggests for the choices that the look leaves open.
    [[nodiscard]] Portrayal portrayal() const { return model_ ? model_->portrayal : Portrayal{}; }
    /// Why nothing can be drawn, or nothing if all is well.
    [[nodiscard]] const QString& trouble() const { return trouble_; }
    [[nodiscard]] const QImage& picture() const { return picture_; }
    /// Whether the picture is as good as it will get.
    [[nodiscard]] bool settled() const { return !modeller_.busy() && renderThread_.settled(); }

    [[nodiscard]] QSize minimumSizeHint() const override { return {200, 200}; }

signals:
    /// The look or the portrayal did.
    void lookChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void requestPicture();
    void showTrouble(const QString& message);

    std::shared_ptr<const TerrainModel> model_;
    bool draft_ = false;
    Look look_;
    Orbit orbit_;
    QPointF pointer_;
    QImage picture_;
    QString trouble_;
    RenderThread renderThread_;
    Worker modeller_;
};

} // namespace ridgeline::ui
