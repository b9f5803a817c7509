#include "ui/library/library_dialog.h"

#include "core/grid/error.h"
#include "ui/appearance/theme.h"
#include "ui/dialogs/prompts.h"
#include "ui/document/paths.h"
#include "ui/document/relief_image.h"
#include "ui/library/import_dialog.h"
#include "ui/library/place_dialog.h"
#include "ui/panels/fields.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace ridgeline::ui {
namespace {

constexpr QSize thumbnailSize{140, 140};

} // namespace

LibraryDialog::LibraryDialog(QWidget* parent)
    : QDialog(parent), list_(new QListWidget), about_(captionLabel()),
      remove_(pushButton("removeFromLibrary", tr("Remove…"), tr("Delete a style that you added"), [this] { remove(); }))
{
    setWindowTitle(tr("Style Library"));
    list_->setObjectName("library");
    list_->setViewMode(QListView::IconMode);
    list_->setMovement(QListView::Static);
    list_->setResizeMode(QListView::Adjust);
    list_->setIconSize(thumbnailSize);
    list_->setGridSize(thumbnailSize + QSize(24, 3 * fontMetrics().lineSpacing()));
    list_->setWordWrap(true);
    about_->setObjectName("about");
    about_->setAlignment(Qt::AlignTop);
    about_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    about_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    about_->setMinimumHeight(3 * fontMetrics().lineSpacing());

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* use = buttons->addButton(tr("Use Style"), QDialogButtonBox::AcceptRole);
    auto* row = new QHBoxLayout;
    row->addWidget(pushButton("addToLibrary", tr("Add a File…"), tr("Copy an elevation file into the library"),
                              [this] { addFile(); }));
    row->addWidget(pushButton("getPlace", tr("Get a Real Place…"), tr("Download any landscape on Earth"), [this] {
        if (const std::optional<Style> place = askForPlace(this))
            list(place->name);
    }));
    row->addWidget(remove_);
    row->addWidget(buttons, 1);
    auto* column = new QVBoxLayout(this);
    column->addWidget(list_, 1);
    column->addWidget(about_);
    column->addLayout(row);
    use->setDefault(true);
    resize(730, 540);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(list_, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    connect(list_, &QListWidget::currentRowChanged, this, &LibraryDialog::showSelected);
    connect(&adder_, &Worker::failed, about_, &QLabel::setText);
    connect(&adder_, &Worker::busyChanged, use, &QWidget::setDisabled);
    list({});
}

const Style* LibraryDialog::selected() const
{
    const int row = list_->currentRow();
    return row >= 0 && row < std::ssize(styles_) ? &styles_[row] : nullptr;
}

void LibraryDialog::list(const std::string& name)
{
    try {
        styles_ = libraryStyles();
    } catch (const Error& error) {
        about_->setText(QString::fromUtf8(error.what()));
        return;
    }
    list_->clear();
    QPixmap blank(thumbnailSize);
    blank.fill(palette().dark().color());
    for (const Style& style : styles_)
        new QListWidgetItem(untintedIcon(blank), QString::fromStdString(style.title), list_);
    const auto named = std::ranges::find(styles_, name, &Style::name);
    list_->setCurrentRow(named == styles_.end() ? 0 : static_cast<int>(named - styles_.begin()));

    const auto draw = [this, styles = styles_](const Worker::Context& job) {
        for (int row = 0; row < std::ssize(styles); ++row)
            try {
                job.post([this, row, image = toImage(thumbnailOf(styles[row], job.progress))] {
                    list_->item(row)->setIcon(untintedIcon(QPixmap::fromImage(image)));
                });
            } catch (const Error& error) {
                job.post([this, row, cause = QString::fromUtf8(error.what())] {
                    list_->item(row)->setToolTip(plainToolTip(cause));
                });
            }
        return true;
    };
    thumbnailer_.start(draw, [](bool) {});
}

void LibraryDialog::showSelected()
{
    const Style* style = selected();
    remove_->setEnabled(style != nullptr && isOwnStyle(*style));
    if (style != nullptr)
        about_->setText((QString::fromStdString(style->credit) + '\n' +
                         tr("Your own styles go in %1").arg(toText(ownStyleFolder())))
                            .trimmed());
}

void LibraryDialog::addFile()
{
    std::optional<Style> ground = askForGround(this, tr("Add a File to the Library"), ImportDialog::Purpose::Style);
    if (!ground)
        return;
    ground->name = ground->title;
    about_->setText(tr("Adding…"));
    adder_.start([style = *ground](const Worker::Context& job) { return addToLibrary(style, job.progress); },
                 [this](const Style& added) { list(added.name); });
}

void LibraryDialog::remove()
{
    const Style* style = selected();
    if (style == nullptr ||
        !confirm(this, tr("Delete “%1” from the disk? Saved projects that use it keep their own copy.")
                           .arg(toText(style->file.filename()))))
        return;
    try {
        removeFromLibrary(*style);
        list({});
    } catch (const Error& error) {
        about_->setText(QString::fromUtf8(error.what()));
    }
}

std::optional<Style> askForLibraryStyle(QWidget* parent)
{
    LibraryDialog dialog(parent);
    return dialog.exec() == QDialog::Accepted && dialog.selected() != nullptr ? std::optional(*dialog.selected())
                                                                              : std::nullopt;
}

} // namespace ridgeline::ui
