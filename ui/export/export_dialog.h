#pragma once

#include "core/io/export_plan.h"
#include "ui/dialogs/prompts.h"
#include "ui/document/synthesiser.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QSpinBox;

namespace ridgeline::ui {

/// Asks which program an export is for and what goes with it, and gives the numbers to enter there.
/// It can be accepted only while the terrain is finished and up to date, and has it brought up to date if need be.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const Document& document, Synthesiser& synthesiser, QWidget* parent);

    /// @throws Error if what was typed is no size
    [[nodiscard]] ExportOptions options() const;
    [[nodiscard]] FileKind kind() const;

private:
    void addChoices();
    [[nodiscard]] QWidget* createMaps(const Project& project);
    void offerFor(Preset preset);
    /// Under which the settings remember whether a map is wanted.
    [[nodiscard]] QString settingOf(const QCheckBox& map) const;
    void restore();
    void remember() const;
    void showPlan();
    /// How the importer of a preset is run.
    [[nodiscard]] static QString stepsFor(Preset preset);
    void showSettings(std::span<const EngineSetting> settings);

    const Document& document_;
    const Synthesiser& synthesiser_;
    QFormLayout* choices_;
    QFormLayout* settings_;
    QComboBox* preset_ = nullptr;
    QComboBox* format_ = nullptr;
    QComboBox* world_ = nullptr;
    QComboBox* size_ = nullptr;
    QComboBox* fit_ = nullptr;
    QSpinBox* levels_ = nullptr;
    QSpinBox* across_ = nullptr;
    QSpinBox* down_ = nullptr;
    QCheckBox* sharedEdges_ = nullptr;
    QCheckBox* seaBed_ = nullptr;
    QDoubleSpinBox* meshError_ = nullptr;
    std::array<QCheckBox*, mapNames.size()> maps_{};
    QLabel* heading_;
    QLabel* advice_;
    QPushButton* export_ = nullptr;
};

} // namespace ridgeline::ui
