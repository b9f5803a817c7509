#include "ui/library/import_dialog.h"

#include "core/io/files/text.h"
#include "core/io/sea_floor.h"
#include "core/project/library/large_examples.h"
#include "core/synthesis/layout_options.h"
#include "ui/appearance/theme.h"
#include "ui/dialogs/prompts.h"
#include "ui/document/paths.h"
#include "ui/library/corrections.h"
#include "ui/panels/fields.h"
#include "ui/panels/job_indicator.h"
#include "ui/panels/part_chooser.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

namespace ridgeline::ui {
namespace {

struct LoadedFile {
    std::shared_ptr<const Elevation> whole;
    ReliefImage relief;
    Rect suggested; ///< the window to select at first, for a style that is too large; otherwise empty
    Range heights;  ///< metres, down to any sea floor
};

} // namespace

ImportDialog::ImportDialog(std::filesystem::path file, Purpose purpose, QWidget* parent)
    : QDialog(parent), file_(std::move(file)), purpose_(purpose),
      chooser_(new PartChooser(purpose == Purpose::Stamp ? PartPicker::Outline::Oval : PartPicker::Outline::Rectangle,
                               smallestPiece)),
      corrections_(new Corrections(file_)), report_(plainLabel()), indicator_(new JobIndicator)
{
    setWindowTitle(tr("Import %1").arg(toText(file_.filename())));
    report_->setObjectName("verdict");
    report_->setAlignment(Qt::AlignTop);
    report_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    report_->setMinimumHeight(11 * fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    take_ =
        buttons->addButton(purpose == Purpose::Stamp ? tr("Add Stamp") : tr("Import"), QDialogButtonBox::AcceptRole);
    connect(buttons->addButton(tr("Whole File"), QDialogButtonBox::ResetRole), &QPushButton::clicked, chooser_,
            &PartChooser::takeAll);

    auto* side = new QVBoxLayout;
    side->addWidget(corrections_);
    side->addWidget(report_, 1);
    side->addWidget(indicator_);
    corrections_->setMinimumWidth(44 * fontMetrics().averageCharWidth());
    auto* row = new QHBoxLayout;
    row->addWidget(chooser_, 1);
    row->addLayout(side);
    auto* column = new QVBoxLayout(this);
    column->addWidget(
        plainLabel(purpose == Purpose::Stamp
                       ? tr("Drag across the landform that you want, with some of its foot. The wheel zooms.")
                       : tr("Drag across the map to take only part of it. The wheel zooms.")));
    column->addLayout(row, 1);
    column->addWidget(buttons);
    take_->setDefault(true);

    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::finish);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(indicator_, &JobIndicator::cancelRequested, this, &QDialog::reject);
    connect(corrections_, &Corrections::changed, this, &ImportDialog::read);
    connect(chooser_, &PartChooser::partChanged, this, &ImportDialog::showReport);
    connect(&worker_, &Worker::progressed, indicator_, &JobIndicator::setPercent);
    connect(&worker_, &Worker::failed, this, [this](const QString& message) {
        failure_ =
            QString::fromStdString(withoutFlag(message.toStdString())).replace(toText(file_), toText(file_.filename()));
        showReport();
    });
    read();
}

void ImportDialog::read()
{
    whole_.reset();
    failure_.clear();
    const auto work = [file = file_, options = corrections_->options(),
                       isStyle = purpose_ == Purpose::Style](const Worker::Context& job) {
        const auto whole = std::make_shared<const Elevation>(readElevation(file, options, job.progress));
        return LoadedFile{whole, ReliefImage(levelSea(*whole)), isStyle ? examplePartOf(*whole) : Rect(),
                          rangeOf(whole->terrain.heights)};
    };
    worker_.start(work, [this](const LoadedFile& loaded) {
        whole_ = loaded.whole;
        corrections_->showFound(*whole_, loaded.heights);
        chooser_->setSurvey(whole_->terrain, loaded.relief,
                            chooser_->part().empty() ? loaded.suggested : chooser_->part());
    });
    showReport();
}

void ImportDialog::finish()
{
    commitTyping(*this);
    if (!whole_)
        return; // a correction was just committed, and the artist has yet to see its result
    const auto work = [file = file_, whole = whole_, part = chooser_->part(),
                       options = corrections_->options()](const Worker::Context& job) {
        Elevation chosen = partOf(*whole, part, file, options, job.progress);
        chosen.notes.clear(); // the dialog has already shown them
        return styleFromFile(file, std::move(chosen));
    };
    worker_.start(work, [this](Style ground) {
        ground_ = std::move(ground);
        accept();
    });
    showReport();
}

void ImportDialog::showReport()
{
    indicator_->showWorking(tr("Reading…"));
    indicator_->setVisible(worker_.busy());
    chooser_->setEnabled(whole_ != nullptr);
    take_->setEnabled(false);
    if (!whole_ || !failure_.isEmpty()) {
        report_->setText(failure_);
        return;
    }
    const Rect part = chooser_->part().empty() ? whole_->terrain.heights.bounds() : chooser_->part();
    const Size size{part.width() * whole_->storage.reduction, part.height() * whole_->storage.reduction};
    const bool fits = purpose_ != Purpose::Base || (size.shorter() >= smallestSide && size.longer() <= largestSide);
    QStringList lines;
    if (!fits)
        lines << tr("This is %1 × %2 cells, and a terrain's sides must be from %3 to %4. Drag across a part that fits.")
                     .arg(size.width)
                     .arg(size.height)
                     .arg(smallestSide)
                     .arg(largestSide);
    if (const Size all = whole_->storage.size;
        purpose_ == Purpose::Style && 1.0 * all.width * all.height > 1.0 * largestExample * largestExample)
        lines << tr(
            "This is more than a style needs. Its most typical part is chosen at first, and is read in full detail.");
    for (const std::string& note : whole_->notes)
        lines << asSentence(note);
    if (whole_->notes.empty())
        lines << tr("Nothing had to be assumed.");
    if (whole_->voidsFilled > 0)
        lines << tr("%L1 cells had no height, and were filled in.").arg(whole_->voidsFilled);
    report_->setText(lines.join("\n\n"));
    take_->setEnabled(fits && !worker_.busy());
}

std::optional<Style> reviewGround(QWidget* parent, const std::filesystem::path& file, ImportDialog::Purpose purpose)
{
    ImportDialog dialog(file, purpose, parent);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.ground()) : std::nullopt;
}

std::optional<Style> askForGround(QWidget* parent, const QString& title, ImportDialog::Purpose purpose)
{
    const std::filesystem::path file = askForElevationFile(parent, title);
    return file.empty() ? std::nullopt : reviewGround(parent, file, purpose);
}

} // namespace ridgeline::ui
