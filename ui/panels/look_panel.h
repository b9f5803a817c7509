#pragma once

#include <QWidget>

class QCheckBox;
class QLabel;
class QSlider;

namespace ridgeline::ui {

class Viewport;
struct Look;

/// The viewport's sun, haze, colours and vertical exaggeration.
class LookPanel : public QWidget {
    Q_OBJECT

public:
    explicit LookPanel(Viewport& viewport, QWidget* parent = nullptr);

private:
    /// A slider that changes one setting of the viewport's `Look`.
    [[nodiscard]] QSlider* slider(const char* name, float least, float most, void (*set)(Look&, float));
    void change(const std::function<void(Look&)>& how);
    void showLook();

    Viewport& viewport_;
    QSlider* azimuth_;
    QSlider* elevation_;
    QSlider* haze_;
    QSlider* exaggeration_;
    QLabel* exaggerationLabel_;
    QCheckBox* automaticExaggeration_;
    QCheckBox* plants_;
    QCheckBox* photograph_;
};

} // namespace ridgeline::ui
