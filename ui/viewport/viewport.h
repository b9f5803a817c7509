#pragma once

#include "core/project/project.h"
#include "ui/document/synthesiser.h"
#include "ui/viewport/orbit.h"
#include "ui/viewport/render_thread.h"

#include <QElapsedTimer>
#include <QSet>
#include <QWidget>

namespace ridgeline::ui {

/// Draws over the 3D view, and has the left button while the artist stands on the ground.
class ViewportTool {
public:
    virtual ~ViewportTool() = default;

    virtual void press(QPointF position) = 0;
    virtual void drag(QPointF position) = 0;
    virtual void release() = 0;
    /// Cancels what the tool is doing. Returns whether there was anything to cancel.
    virtual bool cancel() = 0;
    virtual void deleteSelected() = 0;
    /// Paints over the rendered picture. `request` is what that picture was rendered from, and may lag the camera.
    virtual void paint(QPainter& painter, const RenderRequest& request) = 0;
};

/// The terrain in 3D. Dragging orbits, the other buttons or Shift pan, Ctrl moves the sun, and the wheel zooms.
/// Standing on the ground, W, A, S and D walk, the other buttons look around, and the wheel changes the field of view.
/// It is an ordinary widget that shows the render thread's pictures, so the rest of the window never needs OpenGL.
class Viewport : public QWidget {
    Q_OBJECT

public:
    explicit Viewport(QWidget* parent = nullptr);

    /// Shows a new terrain. With `before`, it shows the layout alone, without its skylines and detail.
    void setPreview(const Preview& preview, bool before = false);
    [[nodiscard]] const Look& look() const { return look_; }
    void setLook(const Look& look);
    /// Sets the orbit camera, and returns to it if the artist is standing on the ground.
    void setOrbit(const Orbit& orbit);
    /// Where the artist stands, or nothing while the camera orbits.
    [[nodiscard]] const std::optional<Stance>& stance() const { return stance_; }
    void setStance(const std::optional<Stance>& stance);
    void setTool(ViewportTool& tool) { tool_ = &tool; }
    /// Sets what is painted over each picture, after the tool's own marks.
    void setOverlay(std::function<void(QPainter&, const RenderRequest&)> overlay) { overlay_ = std::move(overlay); }
    /// While a tool of the map has the left button, the right one orbits.
    [[nodiscard]] bool leftButtonIsTaken() const { return leftButtonIsTaken_; }
    void setLeftButtonTaken(bool taken);

    // Between these two, new previews wait, and the sculpted ground shows over the model. If the stroke is `kept` it
    // stays until the next preview.
    void beginSculpting();
    void endSculpting(bool kept);
    void showSculpted(const HeightField& terrain, Rect area);

    /// The display settings of the terrain on show, which supply whatever the `Look` leaves unset.
    [[nodiscard]] DisplaySettings display() const { return model_ ? model_->display : DisplaySettings{}; }
    /// The error that prevents rendering. Empty if all is well.
    [[nodiscard]] const QString& renderError() const { return renderError_; }
    [[nodiscard]] const QImage& picture() const { return picture_; }
    /// Whether the picture is as good as it will get.
    [[nodiscard]] bool settled() const
    {
        return !modelBuilder_.busy() && !awaitsSurroundings() && renderThread_.settled();
    }
    /// What a picture of this size would show. Nothing before the first terrain.
    [[nodiscard]] std::optional<RenderRequest> sceneAt(QSize picture) const;
    [[nodiscard]] const std::shared_ptr<DrawingSurface>& drawingSurface() const { return renderThread_.surface(); }

    [[nodiscard]] QSize minimumSizeHint() const override { return {200, 200}; }

signals:
    /// The `Look` has changed, or a new terrain has brought new display settings.
    void lookChanged();
    void stanceChanged();
    void buttonsChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void enterEvent(QEnterEvent* event) override;

private:
    void walk(float seconds);
    void requestPicture();
    [[nodiscard]] bool awaitsSurroundings() const
    {
        return surroundingsTimer_.isActive() || surroundingsBuilder_.busy();
    }
    void buildSurroundings();
    void setDrawing(bool drawing);
    void showTrouble(const QString& message);

    std::shared_ptr<const TerrainModel> model_;
    std::shared_ptr<const scenery::Surroundings> surroundings_; ///< of `model_`; may be null, or of another place
    bool surroundingsFailed_ = false;
    bool draft_ = false;
    Look look_;
    Orbit orbit_;
    std::optional<Stance> stance_;
    ViewportTool* tool_ = nullptr;
    std::function<void(QPainter&, const RenderRequest&)> overlay_;
    bool leftButtonIsTaken_ = false;
    bool drawing_ = false;
    bool sculpting_ = false;
    scenery::GroundPatches patches_;
    std::function<void()> showLatest_; ///< makes the model of the latest preview; null once that is on show
    QSet<int> heldKeys_;
    QTimer surroundingsTimer_; ///< the pause for which a flying camera must rest to get new surroundings
    QTimer walkTimer_;
    QElapsedTimer sinceStep_;
    QPointF pointer_;
    QImage picture_;
    std::optional<RenderRequest> pictureRequest_; ///< what `picture_` was rendered from
    QString renderError_;
    RenderThread renderThread_;
    Worker modelBuilder_;
    Worker surroundingsBuilder_;
};

} // namespace ridgeline::ui
