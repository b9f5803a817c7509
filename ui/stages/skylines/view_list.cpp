#include "ui/stages/skylines/view_list.h"

#include "core/project/viewpoints.h"
#include "core/skyline/thumbnail.h"
#include "core/synthesis/controls/water.h"
#include "ui/appearance/theme.h"

namespace ridgeline::ui {
namespace {

constexpr QSize thumbnailSize(72, 40);
constexpr int rowHeight = thumbnailSize.height() + 8;

} // namespace

ViewList::ViewList(const SkylineEdits& edits) : edits_(edits)
{
    setObjectName("views");
    setAccessibleName(tr("Views"));
    setIconSize(thumbnailSize);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(&edits, &SkylineEdits::changed, this, &ViewList::showViews);
    showViews();
}

void ViewList::showViews()
{
    const std::vector<Viewpoint>& views = edits_.project().skylines.views;
    const QSignalBlocker quiet(this);
    while (count() > std::ssize(views))
        delete takeItem(count() - 1);
    for (int index = 0; index < std::ssize(views); ++index) {
        QListWidgetItem* row = index < count() ? item(index) : new QListWidgetItem(this);
        row->setSizeHint({0, rowHeight});
        row->setText(tr("View %1\nStrokes: %2").arg(index + 1).arg(views[index].strokes.size()));
    }
    setCurrentRow(edits_.selection().view());
    setFixedHeight(std::clamp(count(), 1, 3) * rowHeight + 2);
    drawThumbnails();
}

void ViewList::drawThumbnails()
{
    const Project& project = edits_.project();
    std::vector<Stance> stances;
    for (const Viewpoint& view : project.skylines.views)
        stances.push_back(view.stance);
    if (!project.upToDate() || (drawnTerrain_.lock() == project.shaped() && drawnStances_ == stances))
        return;
    drawnTerrain_ = project.shaped();
    drawnStances_ = std::move(stances);
    const auto draw = [terrain = project.shaped(), skylines = project.skylines,
                       paint = project.water](const Worker::Context& job) {
        const Mask water = skylines.views.empty() ? Mask() : findWater(terrain->heights, *paint);
        QList<QImage> pictures;
        for (const View& view : viewsOf(skylines, *terrain)) {
            job.progress.checkCancelled();
            pictures << toImage(
                renderThumbnail(*terrain, water, view, {2 * thumbnailSize.width(), 2 * thumbnailSize.height()}));
        }
        return pictures;
    };
    painter_.start(draw, [this](const QList<QImage>& pictures) {
        for (int index = 0; index < std::min<qsizetype>(count(), pictures.size()); ++index)
            item(index)->setIcon(untintedIcon(QPixmap::fromImage(pictures[index])));
    });
}

} // namespace ridgeline::ui
