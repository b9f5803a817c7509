#pragma once

#include "ui/document/document.h"

namespace ridgeline::ui {

/// Which style, stamp, pin, river, lake, road, pad, view, skyline stroke, patch, class and material the artist is
/// working on, for the map and the panels alike. It is no part of the project.
class Selection : public QObject {
    Q_OBJECT

public:
    static constexpr int none = -1;

    explicit Selection(const Document& document) : document_(document) {}

    /// Each is always one that the project has now, or `none`. There is always a style.
    [[nodiscard]] int style() const { return std::min(style_, static_cast<int>(project().styles.size()) - 1); }
    [[nodiscard]] int stamp() const { return stamp_ < std::ssize(project().stamps) ? stamp_ : none; }
    [[nodiscard]] int pin() const { return pin_ < std::ssize(project().pins) ? pin_ : none; }
    [[nodiscard]] int river() const { return river_ < std::ssize(project().drainage.rivers) ? river_ : none; }
    [[nodiscard]] int lake() const { return lake_ < std::ssize(project().drainage.lakes) ? lake_ : none; }
    [[nodiscard]] int road() const { return road_ < std::ssize(project().earthworks.routes) ? road_ : none; }
    [[nodiscard]] int pad() const { return pad_ < std::ssize(project().earthworks.pads) ? pad_ : none; }
    [[nodiscard]] int patch() const { return patch_ < std::ssize(project().detail.patches) ? patch_ : none; }
    [[nodiscard]] int view() const { return view_ < std::ssize(project().skylines.views) ? view_ : none; }
    /// The selected class, counted from 0. With `none`, a brush rubs classes out.
    [[nodiscard]] int landClass() const { return std::min(class_, static_cast<int>(project().colour.keys.size()) - 1); }
    /// The selected material, counted from 0. With `none`, a brush rubs materials out.
    [[nodiscard]] int material() const { return material_; }
    /// The selected stroke of the selected view.
    [[nodiscard]] int stroke() const
    {
        return view() != none && stroke_ < std::ssize(project().skylines.views[view_].strokes) ? stroke_ : none;
    }

    void selectStroke(int view, int stroke)
    {
        const bool same = view_ == view && stroke_ == stroke;
        view_ = view;
        stroke_ = stroke;
        if (!same)
            emit changed();
    }
    void selectStyle(int index) { select(style_, std::max(index, 0)); }
    void selectClass(int index) { select(class_, index); }
    void selectMaterial(int index) { select(material_, index); }
    void selectStamp(int index) { select(stamp_, index); }
    void selectPatch(int index) { select(patch_, index); }
    void selectPin(int index) { select(pin_, index); }
    void selectRiver(int index) { select(river_, index); }
    void selectRoad(int index) { select(road_, index); }
    void selectPad(int index) { select(pad_, index); }
    void selectLake(int index) { select(lake_, index); }

signals:
    void changed();

private:
    [[nodiscard]] const Project& project() const { return document_.project(); }

    void select(int& selected, int index)
    {
        if (std::exchange(selected, index) != index)
            emit changed();
    }

    const Document& document_;
    int style_ = 0;
    int class_ = 0;
    int material_ = 0;
    int stamp_ = none;
    int pin_ = none;
    int river_ = none;
    int lake_ = none;
    int road_ = none;
    int pad_ = none;
    int patch_ = none;
    int view_ = none;
    int stroke_ = none;
};

} // namespace ridgeline::ui
