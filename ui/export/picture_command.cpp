#include "ui/export/picture_command.h"

#include "core/grid/error.h"
#include "core/io/raster/write_picture.h"
#include "ui/dialogs/prompts.h"
#include "ui/document/paths.h"
#include "ui/panels/fields.h"
#include "ui/render/still_picture.h"
#include "ui/viewport/viewport.h"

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
