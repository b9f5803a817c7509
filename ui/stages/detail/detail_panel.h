#pragma once

#include "ui/stages/stage_panel.h"

namespace ridgeline::ui {

class PartPicker;
class PatchTool;

/// The panel of the detail stage: how much detail and erosion, and an example beside the map to paint with or cut
/// patches from.
class DetailPanel : public StagePanel {
    Q_OBJECT

public:
    explicit DetailPanel(const EditorContext& context);

private:
    [[nodiscard]] QWidget* createAutomaticPanel();
    [[nodiscard]] QWidget* createErosionPanel();
    [[nodiscard]] QWidget* createExamplePanel();
    [[nodiscard]] QWidget* createOptionsPanel();
    [[nodiscard]] QWidget* createNotes();
    /// Calls `show` now, and whenever what it might show has changed.
    void follow(const std::function<void()>& show);
    void change(const QString& editName, const std::function<void(DetailSettings&)>& how);
    void loadExample();

    Document& document_;
    Selection& selection_;
    const Synthesiser& synthesiser_;
    ImportCommands& imports_;
    Toolbox& tools_;
    PatchTool& patches_;
    PartPicker* picker_;
    std::optional<Style> asked_; ///< what the picker shows, or soon will
    Style example_;              ///< that style with its survey, once it is read
    Worker loader_;
};

} // namespace ridgeline::ui
