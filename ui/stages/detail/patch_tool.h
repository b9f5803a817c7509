#pragma once

#include "core/project/stages/detail/patch_preview.h"
#include "ui/canvas/map_view.h"
#include "ui/document/selection.h"
#include "ui/document/synthesiser.h"
#include "ui/tools/tool.h"

namespace ridgeline::ui {

/// Places a part of an example on the map as a detail patch, or selects and moves one. The map shows its detail during
/// the drag.
class PatchTool : public Tool {
    Q_OBJECT

public:
    /// What the next patch will be.
    struct Source {
        Style style; ///< with no survey while there is nothing to place
        Rect part;
        int levels = DetailPatch().levels;
        float strength = 1;
    };

    PatchTool(Document& document, Selection& selection, const Synthesiser& synthesiser, const MapView& view);

    [[nodiscard]] const Source& source() const { return source_; }
    void setSource(const Style& style, Rect part);
    /// This and `setStrength` change the selected patch as well as the next one.
    void setLevels(int levels);
    void setStrength(float strength);

    /// Whether the map shows a patch that the terrain does not have yet.
    [[nodiscard]] bool previews() const { return !preview_.isNull(); }

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    void cancel() override;
    void deleteSelected() override;
    [[nodiscard]] QCursor cursor(QPointF pointer) const override;
    void paintOutline(QPainter& painter, const Pointer& pointer) const override;
    [[nodiscard]] QRectF outlineBounds(QPointF pointer) const override;
    void paintHandles(QPainter& painter) const override;

signals:
    void refused(const QString& message);

private:
    [[nodiscard]] QRectF frameAt(QPointF centre, Size piece, double cellSize) const;
    [[nodiscard]] QRectF frameOf(const DetailPatch& patch) const;
    [[nodiscard]] int patchAt(QPointF position) const;
    void changeSelected(const QString& editName, const std::function<void(DetailPatch&)>& how);
    void preview();

    Document& document_;
    Selection& selection_;
    const Synthesiser& synthesiser_;
    const MapView& view_;
    Source source_;
    DetailPatch dragged_; ///< has no piece between drags
    QPointF start_;
    QPointF grip_;         ///< from the pointer to the dragged patch's centre
    bool placing_ = false; ///< whether the dragged patch is a new one
    DetailPatch previewed_;
    QImage preview_;
    QRectF previewPlace_; ///< in shares of the map
    Worker previewer_;
};

} // namespace ridgeline::ui
