#include "ui/dialogs/manual_window.h"

#include "core/project/style_library.h"
#include "ui/document/paths.h"

#include <QApplication>
#include <QScreen>
#include <QTextBrowser>
#include <QToolBar>
#include <QVBoxLayout>

namespace ridgeline::ui {
namespace {

constexpr int pageWidth = 860; ///< pixels

/// Fits pictures to the page.
class Pages : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override
    {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return resource;
        QImage picture = QImage::fromData(resource.toByteArray());
        if (picture.width() > pageWidth) {
            picture = picture.scaledToWidth(qRound(pageWidth * devicePixelRatioF()), Qt::SmoothTransformation);
            picture.setDevicePixelRatio(devicePixelRatioF());
        }
        return picture;
    }
};

QWidget* createWindow(QWidget& parent)
{
    auto* window = new QWidget(&parent, Qt::Window);
    window->setObjectName("manual");
    window->setWindowTitle(QApplication::translate("Manual", "Ridgeline Manual"));
    auto* pages = new Pages;
    pages->document()->setDocumentMargin(20);
    pages->setOpenExternalLinks(true);
    auto* bar = new QToolBar;
    QAction* back =
        bar->addAction(QApplication::translate("Manual", "Back"), QKeySequence::Back, pages, &Pages::backward);
    back->setEnabled(false);
    QObject::connect(pages, &Pages::backwardAvailable, back, &QAction::setEnabled);
    bar->addAction(QApplication::translate("Manual", "Contents"), &parent,
                   [&parent] { showManual(parent, "README.md"); });
    auto* column = new QVBoxLayout(window);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(bar);
    column->addWidget(pages);
    window->resize(pageWidth + 70, parent.screen()->availableSize().height() * 4 / 5);
    return window;
}

} // namespace

void showManual(QWidget& parent, const QString& page)
{
    auto* window = parent.findChild<QWidget*>("manual");
    if (window == nullptr)
        window = createWindow(parent);
    window->findChild<QTextBrowser*>()->setSource(
        QUrl::fromLocalFile(toText(resourceFolder() / "manual") + '/' + page));
    window->show();
    window->raise();
}

} // namespace ridgeline::ui
