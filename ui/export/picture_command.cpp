#include "ui/export/picture_command.h"

#include "core/grid/error.h"
#include "core/io/raster/write_picture.h"
#include "ui/dialogs/prompts.h"
#include "ui/document/paths.h"
#include "ui/panels/fields.h"
#include "ui/render/still_picture.h"
#include "ui/viewport/viewport.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace ridgeline::ui {

PictureCommand::PictureCommand(Document& document, Viewport& viewport, FileCommands& files, QWidget& window)
    : QObject(&window), document_(document), viewport_(viewport), files_(files), window_(window)
{
}

std::optional<QSize> PictureCommand::askForSize()
{
    QDialog dialog(&window_);
    dialog.setWindowTitle(tr("Save Picture"));
    auto* form = new QFormLayout(&dialog);
    const auto addSide = [&](const char* name, const QString& label, int pixels) {
        auto* field = new QSpinBox;
        field->setObjectName(name);
        field->setRange(16, largestPicture);
        field->setSuffix(tr(" pixels"));
        field->setValue(pixels);
        form->addRow(label, field);
        return field;
    };
    const QSpinBox* width = addSide("pictureWidth", tr("Width"), size_.width());
    const QSpinBox* height = addSide("pictureHeight", tr("Height"), size_.height());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    form->addRow(buttons);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    return size_ = {width->value(), height->value()};
}

bool PictureCommand::askAboutMap()
{
    QDialog dialog(&window_);
    dialog.setWindowTitle(tr("Save Relief Map"));
    auto* form = new QFormLayout(&dialog);
    QSpinBox* side =
        wholeField("mapSide", narrowestReliefMap, widestReliefMap, tr("3500 is enough to print it 30 cm long"));
    side->setSuffix(tr(" pixels"));
    side->setValue(map_.longerSide);
    auto* contours = new QCheckBox(tr("Contour lines"));
    contours->setChecked(map_.contours != 0.0F);
    QDoubleSpinBox* interval =
        decimalField("mapContours", contourLimits, 1, 10, tr(" m"), tr("The height from one contour line to the next"));
    interval->setSpecialValueText(tr("Automatic"));
    interval->setValue(map_.contours.value_or(0));
    interval->setEnabled(contours->isChecked());
    connect(contours, &QCheckBox::toggled, interval, &QWidget::setEnabled);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    form->addRow(tr("Longer side"), side);
    form->addRow(contours, interval);
    form->addRow(buttons);
    if (dialog.exec() != QDialog::Accepted)
        return false;
    commitTyping(dialog);
    map_ = {side->value()};
    if (!contours->isChecked() || interval->value() > 0)
        map_.contours = contours->isChecked() ? static_cast<float>(interval->value()) : 0;
    return true;
}

void PictureCommand::saveReliefMap()
{
    const auto file = askAboutMap() ? askForFileToWrite(&window_, tr("Save Relief Map"),
                                                        {tr("PNG pictures (*.png)"), {"png"}}, tr("map"))
                                    : std::filesystem::path();
    if (file.empty())
        return;
    if (!document_.currentTerrain()) {
        emit files_.failed(tr("The terrain is not finished yet. Try again when it is."));
        return;
    }
    const auto work = [project = document_.project(), options = map_, file,
                       inputs = document_.inputFiles()](const Worker::Context& job) {
        inputs.check(file);
        checkPictureDestination(file);
        const ReliefMapContents contents = reliefMapContentsOf(project, job.progress.part(0, 0.2F));
        writePicture(drawReliefMap(contents, options, job.progress.part(0.2F, 0.8F)), file, job.progress.part(0.8F, 1));
        return file.filename();
    };
    files_.start(tr("Drawing the map…"), work, [this](const std::filesystem::path& written) {
        emit files_.noted(tr("Saved “%1”").arg(toText(written)));
    });
}

void PictureCommand::savePicture()
{
    if (!viewport_.sceneAt(size_)) {
        emit files_.failed(viewport_.renderError().isEmpty() ? tr("The 3D view has no terrain yet.")
                                                             : viewport_.renderError());
        return;
    }
    const std::optional<QSize> size = askForSize();
    const auto file = size ? askForFileToWrite(&window_, tr("Save Picture"), {tr("PNG pictures (*.png)"), {"png"}},
                                               document_.file().empty() ? tr("picture") : files_.projectName())
                           : std::filesystem::path();
    const std::optional<RenderRequest> request = viewport_.sceneAt(size_);
    if (file.empty() || !request)
        return;
    const auto work = [request = *request, file, size = size_, inputs = document_.inputFiles(),
                       surface = viewport_.drawingSurface()](const Worker::Context& job) {
        inputs.check(file);
        checkPictureDestination(file);
        Graphics graphics(*surface);
        writePicture(takePicture(graphics, request.scene, request.camera, size, job.progress.part(0, 0.9F)), file,
                     job.progress.part(0.9F, 1));
        return file.filename();
    };
    files_.start(tr("Rendering the picture…"), work, [this](const std::filesystem::path& written) {
        emit files_.noted(tr("Saved “%1”").arg(toText(written)));
    });
}

} // namespace ridgeline::ui
