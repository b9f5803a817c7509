#pragma once

#include "ui/stages/stage_panel.h"

class QComboBox;

namespace ridgeline::ui {

class MapPainter;

/// The panel of the surface stage: the biome, its tree line and snow line, and the brushes for materials and plants.
/// While it is on top, the map shows the materials.
class SurfacePanel : public StagePanel {
    Q_OBJECT

public:
    explicit SurfacePanel(const EditorContext& context);

    void setOnTop(bool onTop) override;
    /// Whether it is still working out what to show.
    [[nodiscard]] bool busy() const { return surveyor_.busy(); }

signals:
    /// `found_` has changed.
    void surveyed();

private:
    /// What the surface of the terrain on show turned out to be.
    struct Findings {
        Biome biome;
        float treeLine = 0; ///< metres
        float snowLine = 0; ///< metres
        ReliefImage map;    ///< shaded relief in the materials' colours
    };

    [[nodiscard]] QWidget* createBiomePanel();
    [[nodiscard]] QWidget* createMaterialPanel();
    [[nodiscard]] QWidget* createPlantPanel();
    [[nodiscard]] QWidget* createLineField(const char* name, const QString& editName, const QString& toolTip,
                                           std::optional<float> SurfaceSettings::*setting, float Findings::*found);
    [[nodiscard]] QWidget* brushButton(const char* name, const QString& text, const QString& toolTip,
                                       const BrushKind& kind);
    void chooseBiome(int index);
    void showBiome();
    void survey();

    Document& document_;
    Selection& selection_;
    const Synthesiser& synthesiser_;
    FileCommands& files_;
    Toolbox& tools_;
    MapPainter& map_;
    QComboBox* biomes_ = nullptr;
    bool onTop_ = false;
    Findings found_;
    Worker surveyor_;
};

} // namespace ridgeline::ui
