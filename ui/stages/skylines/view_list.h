#pragma once

#include "ui/stages/skylines/skyline_edits.h"

#include <QListWidget>

namespace ridgeline::ui {

/// The project's views, each with a small picture of what it sees now.
class ViewList : public QListWidget {
    Q_OBJECT

public:
    explicit ViewList(const SkylineEdits& edits);

private:
    void showViews();
    void drawThumbnails();

    const SkylineEdits& edits_;
    std::weak_ptr<const HeightField> drawnTerrain_;
    std::vector<Stance> drawnStances_;
    Worker painter_;
};

} // namespace ridgeline::ui
