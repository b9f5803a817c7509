#include "ui/window/workspace.h"

#include "ui/appearance/theme.h"
#include "ui/canvas/canvas.h"
#include "ui/panels/notice_bar.h"
#include "ui/viewport/viewport.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>

namespace ridgeline::ui {
namespace {

/// A splitter takes sizes as proportions, as long as they are larger than its panes' least sizes in pixels.
constexpr int splitUnits = 10'000;

/// A view with a line under it that says how to work it.
QWidget* withHint(QWidget* view, QLabel* label)
{
    label->setWordWrap(false);
    label->setMinimumWidth(1);
    label->setContentsMargins(8, 3, 8, 3);
    auto* pane = new QWidget;
    pane->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    auto* column = new QVBoxLayout(pane);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(view, 1);
    column->addWidget(label);
    return pane;
}

} // namespace

Workspace::Workspace(const Document& document, const Synthesiser& synthesiser)
    : synthesiser_(synthesiser), canvas_(new Canvas(document)), viewport_(new Viewport), notices_(new NoticeBar),
      mapHint_(captionLabel()), pictures_(new QSplitter), splitter_(new QSplitter)
{
    pictures_->addWidget(withHint(canvas_, mapHint_));
    splitter_->addWidget(pictures_);
    const auto hint = [this] {
        if (viewport_->leftButtonIsTaken())
            return tr("Drag to work  ·  Right button to turn  ·  Ctrl+P to stop");
        return viewport_->stance()
                   ? tr("Drag to draw a skyline  ·  Right button to look  ·  W A S D to walk  ·  Esc to leave")
                   : tr("Drag to orbit  ·  Shift to pan  ·  Ctrl to move the sun");
    };
    QLabel* viewHint = captionLabel(hint());
    for (const auto signal : {&Viewport::stanceChanged, &Viewport::buttonsChanged})
        connect(viewport_, signal, viewHint, [viewHint, hint] { viewHint->setText(hint()); });
    splitter_->addWidget(withHint(viewport_, viewHint));

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(notices_);
    column->addWidget(splitter_, 1);
    connect(&synthesiser, &Synthesiser::previewChanged, this, &Workspace::showPreview);
}

void Workspace::setMapHint(const QString& hint)
{
    mapHint_->setText(hint);
}

QWidget& Workspace::addPane(QWidget* picture, const QString& hint)
{
    QWidget* pane = withHint(picture, captionLabel(hint));
    pictures_->insertWidget(0, pane);
    pictures_->setSizes(QList<int>(pictures_->count(), splitUnits));
    pane->hide();
    return *pane;
}

void Workspace::setShowsLayout(bool showsLayout)
{
    showsLayout_ = showsLayout;
    viewport_->setPreview(synthesiser_.preview(), showsLayout_);
}

void Workspace::requestMapShare(const QObject& asker, std::optional<double> share)
{
    if (share.has_value() == requestedShares_.contains(&asker))
        return;
    if (requestedShares_.empty())
        ownSplit_ = splitter_->saveState();
    if (share)
        requestedShares_[&asker] = *share;
    else
        requestedShares_.erase(&asker);
    if (requestedShares_.empty())
        splitter_->restoreState(std::exchange(ownSplit_, {}));
    else
        setMapShare(
            std::ranges::min_element(requestedShares_, {}, [](const auto& entry) { return entry.second; })->second);
}

QByteArray Workspace::split() const
{
    return ownSplit_.isEmpty() ? splitter_->saveState() : ownSplit_;
}

void Workspace::restoreSplit(const QByteArray& split)
{
    splitter_->restoreState(split);
}

void Workspace::setMapShare(double share)
{
    const int map = qRound(share * splitUnits);
    splitter_->setSizes({map, splitUnits - map});
}

void Workspace::showPreview()
{
    canvas_->map().setPreview(synthesiser_.preview());
    viewport_->setPreview(synthesiser_.preview(), showsLayout_);
}

} // namespace ridgeline::ui
