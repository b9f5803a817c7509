#include "ui/library/place_dialog.h"

#include "core/grid/error.h"
#include "ui/appearance/theme.h"
#include "ui/panels/fields.h"
#include "ui/panels/job_indicator.h"
#include "ui/panels/section.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QTreeWidget>

namespace ridgeline::ui {
namespace {

constexpr auto addressSetting = "tileAddress";
constexpr std::array cellChoices{512, 1024, 2048};

QString coordinatesOf(const Site& site)
{
    return QString::number(site.latitude) + ", " + QString::number(site.longitude);
}

} // namespace

PlaceDialog::PlaceDialog(Purpose purpose, QWidget* parent)
    : QDialog(parent), purpose_(purpose), list_(new QTreeWidget), coordinates_(new QLineEdit),
      address_(new QLineEdit(QSettings().value(addressSetting).toString())),
      width_(decimalField("placeWidth", fetchWidthLimits, 0, 5, tr(" km"), tr("The side of the square to take"))),
      cells_(choiceField("placeCells", {},
                         tr("Most of the world was surveyed on cells of 30 m, so more may add nothing"), [](int) {})),
      message_(plainLabel()), indicator_(new JobIndicator)
{
    setWindowTitle(tr("Get a Real Place"));
    message_->setObjectName("message");
    message_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    message_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    message_->setText(tr("The heights are downloaded from the open Terrain Tiles, whose providers must be credited. "
                         "Their notice stays with the style and goes into its exports."));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* get = buttons->addButton(tr("Download"), QDialogButtonBox::AcceptRole);
    QWidget* fields = createFields();

    auto* column = new QVBoxLayout(this);
    column->addWidget(list_, 1);
    column->addWidget(fields);
    column->addWidget(message_);
    column->addWidget(indicator_);
    column->addWidget(buttons);
    get->setDefault(true);
    indicator_->hide();
    resize(540, 600);

    connect(buttons, &QDialogButtonBox::accepted, this, &PlaceDialog::download);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(indicator_, &JobIndicator::cancelRequested, &worker_, &Worker::cancel);
    connect(&worker_, &Worker::progressed, indicator_, &JobIndicator::setPercent);
    connect(&worker_, &Worker::failed, message_, &QLabel::setText);
    connect(&worker_, &Worker::busyChanged, indicator_, &QWidget::setVisible);
    for (QWidget* widget : std::initializer_list<QWidget*>{list_, fields, get})
        connect(&worker_, &Worker::busyChanged, widget, &QWidget::setDisabled);
    listPlaces();
}

QWidget* PlaceDialog::createFields()
{
    coordinates_->setObjectName("coordinates");
    coordinates_->setPlaceholderText(tr("Latitude, longitude"));
    coordinates_->setToolTip(tr("Any place on Earth, as a web map gives it"));
    connect(coordinates_, &QLineEdit::textEdited, this, [this] { list_->setCurrentItem(nullptr); });
    width_->setValue(Site().width);
    for (const int cells : cellChoices)
        cells_->addItem(tr("About %1 cells").arg(cells), cells);
    cells_->setCurrentIndex(cells_->findData(FetchOptions().cells));
    address_->setObjectName("address");
    address_->setPlaceholderText(QString::fromStdString(usualTileAddress()));
    address_->setToolTip(tr("Of Terrarium tiles, with {z}, {x} and {y} in it"));
    Form server;
    server.add({address_});
    Form form;
    form.add(tr("Centre"), coordinates_);
    form.add(tr("Width"), {width_, cells_});
    form.add({new Section("serverSection", tr("Server"), server.panel(), false, Section::Rank::Minor)});
    return form.panel();
}

void PlaceDialog::listPlaces()
{
    list_->setObjectName("places");
    list_->setHeaderLabels({tr("Place"), tr("Landform")});
    list_->setRootIsDecorated(false);
    list_->header()->setSectionResizeMode(QHeaderView::Stretch);
    try {
        places_ = famousPlaces();
    } catch (const Error& error) {
        message_->setText(QString::fromUtf8(error.what()));
    }
    for (const Place& place : places_)
        new QTreeWidgetItem(list_, {QString::fromStdString(place.title), QString::fromStdString(place.landform)});
    connect(list_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (item == nullptr)
            return;
        const Site& site = places_[list_->indexOfTopLevelItem(item)].site;
        coordinates_->setText(coordinatesOf(site));
        width_->setValue(site.width);
    });
    list_->setCurrentItem(list_->topLevelItem(0));
}

void PlaceDialog::download()
{
    commitTyping(*this);
    const QString address = address_->text().trimmed();
    QSettings().setValue(addressSetting, address);
    FetchOptions options{.cells = cells_->currentData().toInt()};
    if (!address.isEmpty())
        options.address = address.toStdString();
    const int row = list_->indexOfTopLevelItem(list_->currentItem());
    const auto work = [options, wanted = row >= 0 ? places_[row].name : coordinates_->text().toStdString(),
                       width = width_->value(), keeps = purpose_ == Purpose::Style](const Worker::Context& job) {
        Place place = findPlace(wanted);
        place.site.width = width;
        const auto survey =
            std::make_shared<const Elevation>(fetchSite(place.site, options, job.progress.part(0, 0.9F)));
        Style style{place.name, place.title, survey->credit, place.name, survey};
        if (keeps)
            style = addToLibrary(style, job.progress.part(0.9F, 1));
        style.survey = survey;
        return style;
    };
    message_->clear();
    indicator_->showWorking(tr("Downloading…"));
    worker_.start(work, [this](Style ground) {
        ground_ = std::move(ground);
        accept();
    });
}

std::optional<Style> askForPlace(QWidget* parent, PlaceDialog::Purpose purpose)
{
    PlaceDialog dialog(purpose, parent);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.ground()) : std::nullopt;
}

} // namespace ridgeline::ui
