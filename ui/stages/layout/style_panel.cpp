#include "ui/stages/layout/style_panel.h"

#include "core/project/edits.h"
#include "core/project/painting/stroke_overlay.h"
#include "ui/appearance/theme.h"
#include "ui/document/paths.h"
#include "ui/library/import_dialog.h"
#include "ui/library/library_dialog.h"
#include "ui/library/place_dialog.h"
#include "ui/panels/fields.h"
#include "ui/panels/section.h"

#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPainter>
#include <QPushButton>

namespace ridgeline::ui {
namespace {

constexpr int thumbnailSide = 36;
constexpr int swatchWidth = 6;
constexpr int rowHeight = thumbnailSide + 8;
constexpr int mostRowsShown = 4;

QIcon iconOf(const QImage& thumbnail, int index)
{
    constexpr int sharpness = 2; // for a screen at 200%
    QPixmap picture(QSize(swatchWidth + thumbnailSide, thumbnailSide) * sharpness);
    picture.fill(toColour(regionTint(index)));
    QPainter(&picture).drawImage(picture.rect().adjusted(swatchWidth * sharpness, 0, 0, 0), thumbnail);
    return untintedIcon(picture);
}

bool hasSameNames(const Style& a, const Style& b)
{
    return a.name == b.name && a.title == b.title;
}

bool looksTheSame(const Style& a, const Style& b)
{
    return a.file == b.file && a.survey == b.survey && a.settings.crop == b.settings.crop;
}

} // namespace

StylePanel::StylePanel(Document& document, Selection& selection, Synthesiser& synthesiser, ImportCommands& imports)
    : document_(document), selection_(selection), synthesiser_(synthesiser), list_(new QListWidget),
      credit_(captionLabel()), add_(pushButton("addStyle", tr("Add"), tr("Add another style, to paint regions with"))),
      remove_(pushButton("removeStyle", tr("Remove"), tr("Give this style's regions to the first"),
                         [this] {
                             document_.change(tr("Remove Style"),
                                              [this](Project& project) { removeStyle(project, selection_.style()); });
                         })),
      relief_(
          decimalField("styleRelief", reliefLimits, 2, 0.1, tr(" ×"), tr("Multiplies its heights, and so its slopes"))),
      scale_(decimalField("styleScale", scaleLimits, 2, 0.25, tr(" ×"),
                          tr("Multiplies the width and the height of its landforms")))
{
    list_->setObjectName("styles");
    list_->setAccessibleName(tr("Styles"));
    list_->setIconSize({swatchWidth + thumbnailSide, thumbnailSide});
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    credit_->setMinimumWidth(1);

    QPushButton* change =
        pushButton("changeStyle", tr("Change"), tr("Take the look of another place, or of any elevation file"));
    const auto offer = [this, &imports](QPushButton& button, const std::function<int()>& index) {
        button.setMenu(new QMenu(&button));
        offerGrounds(
            *button.menu(), [this, index](const Style& style) { synthesiser_.tryStyle(style, index()); },
            [&imports, index] { imports.takeStyleFromFile(index()); });
    };
    offer(*change, [this] { return selection_.style(); });
    offer(*add_, [] { return mostStyles; });

    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {change, add_, remove_})
        buttons->addWidget(button);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(list_);
    column->addLayout(buttons);
    column->addWidget(new Section("styleSettings", tr("Relief, crop and photograph"), createSettings(imports), false,
                                  Section::Rank::Minor));

    connect(&document, &Document::inputsChanged, this, &StylePanel::showStyles);
    connect(&selection, &Selection::changed, this, &StylePanel::showStyles);
    connect(&synthesiser, &Synthesiser::failed, this, &StylePanel::showStyles);    // to take back a refused setting
    connect(&thumbnailer_, &Worker::failed, this, &StylePanel::loadNextThumbnail); // synthesis will say why
    connect(list_, &QListWidget::currentRowChanged, &selection, &Selection::selectStyle);
    showStyles();
}

QWidget* StylePanel::createSettings(ImportCommands& imports)
{
    auto* settings = new QWidget;
    auto* form = new QFormLayout(settings);
    form->setContentsMargins({});
    form->addRow(tr("Relief"), relief_);
    form->addRow(tr("Scale"), scale_);
    form->addRow(pushButton("cropStyle", tr("Crop…"), tr("Use only part of this style's ground"),
                            [&imports] { imports.cropStyle(); }));
    photograph_ = pushButton("stylePhotograph", tr("Photograph…"),
                             tr("A picture of this style's ground from above, to make colours along with the heights"),
                             [this, &imports] {
                                 if (!document_.project().styles.at(selection_.style()).photograph)
                                     return imports.photographStyle();
                                 document_.change(tr("Remove Photograph"), [this](Project& project) {
                                     project.styles[selection_.style()].photograph.reset();
                                 });
                             });
    form->addRow(photograph_);
    form->addRow(credit_);
    for (QDoubleSpinBox* field : {relief_, scale_})
        connect(field, &QDoubleSpinBox::valueChanged, this, &StylePanel::takeSettings);
    return settings;
}

void StylePanel::offerGrounds(QMenu& menu, const std::function<void(const Style&)>& take,
                              const std::function<void()>& ask)
{
    connect(&menu, &QMenu::aboutToShow, this, [this, &menu, take, ask] {
        menu.clear();
        for (const Style& style : knownGrounds())
            menu.addAction(QString::fromStdString(style.title).replace('&', "&&"), this,
                           [take, style] { take(style); });
        menu.addSeparator();
        menu.addAction(tr("Style Library…"), this, [this, take] {
            if (const auto style = askForLibraryStyle(this))
                take(*style);
        });
        menu.addAction(tr("Get a Real Place…"), this, [this, take] {
            if (const auto style = askForPlace(this))
                take(*style);
        });
        menu.addAction(tr("From an Elevation File…"), this, ask);
    });
}

std::vector<Style> StylePanel::knownGrounds() const
{
    constexpr std::size_t mostListed = 16; // the library's own window has them all
    std::vector<Style> grounds;
    try {
        grounds = libraryStyles();
    } catch (const Error&) {
        return used_; // that window says what is wrong
    }
    grounds.resize(std::min(grounds.size(), mostListed));
    for (const Style& style : used_)
        if (std::ranges::none_of(grounds, [&](const Style& known) { return hasSameNames(known, style); }))
            grounds.push_back(style);
    return grounds;
}

void StylePanel::takeSettings()
{
    Style style = document_.project().styles.at(selection_.style());
    style.settings.relief = reliefLimits.clamp(static_cast<float>(relief_->value()));
    style.settings.scale = scaleLimits.clamp(static_cast<float>(scale_->value()));
    synthesiser_.tryStyle(style, selection_.style());
}

void StylePanel::showStyles()
{
    const std::vector<Style>& styles = document_.project().styles;
    const auto count = static_cast<int>(styles.size());
    const QSignalBlocker quiet(list_);
    while (list_->count() > count)
        delete list_->takeItem(count);
    for (int index = 0; index < count; ++index) {
        const Style& style = styles[index];
        std::erase_if(used_, [&](const Style& known) { return hasSameNames(known, style); });
        used_.push_back(style);
        QListWidgetItem* item = index < list_->count() ? list_->item(index) : new QListWidgetItem(list_);
        const Thumbnail* thumbnail = thumbnailOf(style);
        const QString title = QString::fromStdString(style.title);
        item->setSizeHint({0, rowHeight});
        item->setIcon(iconOf(thumbnail != nullptr ? thumbnail->image : QImage(), index));
        item->setText(thumbnail != nullptr ? title + '\n' + thumbnail->facts : title);
        item->setToolTip(plainToolTip(
            title + '\n' + (style.credit.empty() ? toText(style.file) : QString::fromStdString(style.credit))));
    }
    list_->setCurrentRow(selection_.style());
    list_->setFixedHeight(std::min(count, mostRowsShown) * rowHeight + 2);

    const Style& selected = styles[selection_.style()];
    showValue(*relief_, selected.settings.relief);
    showValue(*scale_, selected.settings.scale);
    constexpr int longestCredit = 160; // letters; the tooltip of its row has it all
    const QString credit = QString::fromStdString(selected.credit);
    credit_->setText(credit.size() > longestCredit ? credit.left(longestCredit) + tr("…") : credit);
    if (selected.photograph && document_.project().layout.engine == Engine::Patch)
        credit_->setText(tr("Its photograph is used only by the multiscale engine."));
    photograph_->setText(selected.photograph ? tr("Remove Photograph") : tr("Photograph…"));
    credit_->setHidden(credit_->text().isEmpty());
    add_->setEnabled(count < mostStyles);
    remove_->setEnabled(count > 1);
    loadNextThumbnail();
}

const StylePanel::Thumbnail* StylePanel::thumbnailOf(const Style& style) const
{
    const auto found =
        std::ranges::find_if(thumbnails_, [&](const Thumbnail& known) { return looksTheSame(known.style, style); });
    return found == thumbnails_.end() ? nullptr : &*found;
}

void StylePanel::loadNextThumbnail()
{
    const std::vector<Style>& styles = document_.project().styles;
    const auto next =
        std::ranges::find_if(styles, [this](const Style& style) { return thumbnailOf(style) == nullptr; });
    if (thumbnailer_.busy() || next == styles.end())
        return;
    std::erase_if(thumbnails_, [&](const Thumbnail& known) {
        return std::ranges::none_of(styles, [&](const Style& style) { return looksTheSame(known.style, style); });
    });
    thumbnails_.push_back({*next});
    const auto draw = [style = *next](const Worker::Context& job) {
        const Style read = withSurvey(style, job.progress);
        return Thumbnail{
            style, toImage(ridgeline::thumbnailOf(read)).scaledToWidth(2 * thumbnailSide, Qt::SmoothTransformation),
            tr("%L1 m cells").arg(read.survey->terrain.cellSize, 0, 'g', 3)};
    };
    thumbnailer_.start(draw, [this](Thumbnail thumbnail) {
        thumbnails_.back() = std::move(thumbnail);
        showStyles();
    });
}

} // namespace ridgeline::ui
