#pragma once

#include "ui/document/selection.h"
#include "ui/document/synthesiser.h"

#include <QScrollArea>

namespace ridgeline::ui {

class PartPicker;
class Toolbox;

/// The panel of the third stage: how much detail, and an example beside the map to paint with or take regions from.
class DetailPanel : public QScrollArea {
    Q_OBJECT

public:
    DetailPanel(Document& document, Selection& selection, const Synthesiser& synthesiser, Toolbox& tools);

signals:
    /// One of its tools was taken up.
    void wanted();
    void exampleWanted();

private:
    [[nodiscard]] QWidget* createAutomaticPanel();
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
    Toolbox& tools_;
    PartPicker* picker_;
    std::optional<Style> asked_; ///< what the picker shows, or soon will
    Style example_;              ///< the same with its survey
    Worker loader_;
};

} // namespace ridgeline::ui
