#include "ui/files/map_dialog.h"

#include "core/project/from_map.h"
#include "core/project/painting/sketch_fit.h"
#include "ui/appearance/theme.h"
#include "ui/document/paths.h"
#include "ui/document/relief_image.h"
#include "ui/panels/clickable_picture.h"
#include "ui/panels/fields.h"
#include "ui/panels/job_indicator.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QRadioButton>

namespace ridgeline::ui {

MapDialog::MapDialog(std::filesystem::path file, QWidget* parent)
    : QDialog(parent), file_(std::move(file)), view_(new ClickablePicture), meanings_(new QButtonGroup(this)),
      wholeColour_(new QCheckBox(tr("Every patch of that colour"))), original_(new QCheckBox(tr("Show the picture"))),
      report_(plainLabel()), indicator_(new JobIndicator)
{
    setWindowTitle(tr("New from %1").arg(toText(file_.filename())));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    take_ = buttons->addButton(tr("Next…"), QDialogButtonBox::AcceptRole);
    auto* row = new QHBoxLayout;
    row->addWidget(view_, 1);
    row->addLayout(makeControls());
    auto* column = new QVBoxLayout(this);
    column->addWidget(
        plainLabel(tr("Where the map was misread, choose what it is and click on the colour or the mark.")));
    column->addLayout(row, 1);
    column->addWidget(buttons);
    take_->setDefault(true);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(indicator_, &JobIndicator::cancelRequested, this, &QDialog::reject);
    connect(original_, &QCheckBox::toggled, this, &MapDialog::showResult);
    connect(view_, &ClickablePicture::clicked, this, [this](Vec2 place) {
        corrections_.push_back({place, static_cast<MapMeaning>(meanings_->checkedId()), wholeColour_->isChecked()});
        read();
    });
    connect(&worker_, &Worker::progressed, indicator_, &JobIndicator::setPercent);
    connect(&worker_, &Worker::failed, this, [this](const QString& message) {
        failure_ = QString(message).replace(toText(file_), toText(file_.filename()));
        showResult();
    });
    read();
}

QLayout* MapDialog::makeControls()
{
    auto* side = new QVBoxLayout;
    styles_ = choiceField("mapKind", {tr("A coloured map"), tr("An inked map")},
                          tr("Whether colours or outlines part land from sea"), [this](int index) {
                              style_ = static_cast<MapStyle>(index);
                              shown_.reading.reset();
                              read();
                          });
    styles_->setMinimumWidth(30 * fontMetrics().averageCharWidth());
    side->addWidget(styles_);
    side->addSpacing(8);
    const QStringList names{tr("Water"),   tr("Lowland"), tr("Hills"),  tr("Mountains"),
                            tr("Summits"), tr("River"),   tr("Nothing")};
    for (int index = 0; index < names.size(); ++index) {
        QPixmap swatch(16, 16);
        swatch.fill(toColour(colourOf(static_cast<MapMeaning>(index))));
        auto* button = new QRadioButton(names[index]);
        button->setObjectName(QString::fromUtf8(mapMeaningNames[index].data()));
        button->setIcon(untintedIcon(swatch));
        button->setChecked(index == 0);
        meanings_->addButton(button, index);
        side->addWidget(button);
    }
    side->addSpacing(8);
    wholeColour_->setChecked(true);
    undo_ = pushButton("undoCorrection", tr("Undo"), tr("Take back the last correction"), [this] {
        corrections_.pop_back();
        read();
    });
    undo_->setShortcut(QKeySequence::Undo);
    report_->setObjectName("verdict");
    report_->setAlignment(Qt::AlignTop);
    report_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    for (QWidget* widget : std::initializer_list<QWidget*>{wholeColour_, original_, undo_})
        side->addWidget(widget);
    side->addSpacing(8);
    side->addWidget(report_, 1);
    side->addWidget(indicator_);
    return side;
}

void MapDialog::read()
{
    failure_.clear();
    const auto work = [file = file_, style = style_, corrections = corrections_,
                       known = Result{shown_.drawing, shown_.reading, {}, shown_.reference, shown_.original}](
                          const Worker::Context& job) {
        Result result = known;
        if (!result.drawing) {
            result.drawing = std::make_shared<const DrawingFile>(readDrawing(file));
            result.reference = referenceFrom(result.drawing->picture, {});
            result.original = toImage(result.reference);
        }
        const Grid<Rgb>& picture = result.drawing->picture;
        if (!result.reading)
            result.reading = std::make_shared<const MapReading>(readDrawnMap(picture, style, job.progress));
        MapReading corrected = *result.reading;
        for (const MapCorrection& correction : corrections)
            correct(corrected, correction);
        result.layers = layersOf(corrected, sizeOfLayers(picture.size()));
        result.overlay = toImage(drawReading(result.reference, result.layers));
        return result;
    };
    worker_.start(work, [this](Result result) {
        shown_ = std::move(result);
        styles_->setCurrentIndex(static_cast<int>(shown_.layers.style));
        showResult();
    });
    showResult();
}

void MapDialog::showResult()
{
    indicator_->showWorking(tr("Reading…"));
    indicator_->setVisible(worker_.busy());
    view_->setPicture(original_->isChecked() ? shown_.original : shown_.overlay);
    undo_->setEnabled(!corrections_.empty());
    wholeColour_->setEnabled(shown_.layers.style == MapStyle::Coloured);
    const bool isRead = shown_.reading && failure_.isEmpty();
    take_->setEnabled(isRead && !worker_.busy());
    QStringList lines{isRead ? asSentence(describe(shown_.layers)) : failure_};
    for (const std::string& note : isRead ? shown_.drawing->notes : std::vector<std::string>())
        lines << asSentence(note);
    report_->setText(lines.join("\n\n"));
}

} // namespace ridgeline::ui
