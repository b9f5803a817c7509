#include "ui/stages/colour/colour_commands.h"

#include "core/io/files/replace_file.h"
#include "core/io/raster/picture_file.h"
#include "core/io/sea_floor.h"
#include "core/project/painting/sketch_fit.h"
#include "ui/appearance/theme.h"
#include "ui/dialogs/prompts.h"
#include "ui/document/paths.h"
#include "ui/panels/fields.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>

namespace ridgeline::ui {
namespace {

struct Loaded {
    Segmented source;
    PhotographFile file; ///< without its photograph
};

std::optional<Bands> askForBands(const PhotographFile& file, QWidget& window)
{
    QDialog dialog(&window);
    dialog.setWindowTitle(ColourCommands::tr("Bands"));
    auto* form = new QFormLayout(&dialog);
    form->addRow(
        plainLabel(ColourCommands::tr("This image has %1 bands. Which of them should be seen?").arg(file.spareBands)));
    const QStringList names{ColourCommands::tr("Red"), ColourCommands::tr("Green"), ColourCommands::tr("Blue")};
    std::array<QSpinBox*, 3> boxes{};
    for (int channel = 0; channel < 3; ++channel) {
        boxes[channel] = wholeField("band", 1, file.spareBands, {});
        boxes[channel]->setValue(file.bands[channel]);
        form->addRow(names[channel], boxes[channel]);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    form->addRow(buttons);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    return Bands{boxes[0]->value(), boxes[1]->value(), boxes[2]->value()};
}

} // namespace

ColourCommands::ColourCommands(Document& document, FileCommands& files, QWidget& window)
    : document_(document), files_(files), window_(window)
{
}

void ColourCommands::askForPhotograph()
{
    if (const auto file = askForPicture(&window_, tr("Take Colours from a Photograph")); !file.empty())
        usePhotograph(file);
}

void ColourCommands::usePhotograph(const std::filesystem::path& nameOrFile, std::optional<Bands> bands)
{
    document_.inputFiles().add(photographFile(nameOrFile));
    const auto read = [=](const Worker::Context& job) {
        Loaded loaded{{}, loadPhotograph(nameOrFile, bands, job.progress.part(0, 0.5F))};
        if (bands || loaded.file.spareBands == 0)
            loaded.source = segmented(std::make_shared<const Photograph>(std::exchange(loaded.file.photograph, {})),
                                      usualClassCount, job.progress.part(0.5F, 1));
        return loaded;
    };
    files_.start(tr("Reading the photograph…"), read, [this, nameOrFile](const Loaded& loaded) {
        if (!loaded.source.photograph) {
            if (const std::optional<Bands> chosen = askForBands(loaded.file, window_))
                usePhotograph(nameOrFile, chosen);
            return;
        }
        take(tr("Change Photograph"), loaded.source);
        lastRead_ = {loaded.source.photograph->title, loaded.file.place};
        for (const std::string& note : loaded.file.notes)
            emit files_.noted(toText(nameOrFile.filename()) + ": " + QString::fromStdString(note));
    });
}

void ColourCommands::askForHeights()
{
    const auto file = askForElevationFile(&window_, tr("Heights of the Photograph's Ground"));
    if (file.empty())
        return;
    document_.inputFiles().add(file);
    const auto& photograph = document_.project().colour.photograph;
    const auto place = photograph && photograph->title == lastRead_.title ? lastRead_.place : std::nullopt;
    const auto read = [file, place, project = document_.project()](const Worker::Context& job) {
        const Elevation survey = readElevation(file, job.progress.part(0, 0.3F));
        return std::pair(
            aboutFile(file, [&] { return withHeights(project, levelSea(survey), job.progress.part(0.3F, 1)); }),
            noteOnOtherGround(place, survey.place));
    };
    files_.start(tr("Reading the heights…"), read, [this, file](const auto& result) {
        const auto& [source, doubt] = result;
        take(tr("Add Photograph's Heights"), source);
        emit files_.noted(
            doubt ? toText(file.filename()) + ": " + QString::fromStdString(*doubt)
                  : tr("The photograph's shading is taken out, and its classes now go where they are in it."));
    });
}

void ColourCommands::findClasses(int count)
{
    files_.start(
        tr("Finding classes…"),
        [count, photograph = document_.project().colour.photograph](const Worker::Context& job) {
            return segmented(photograph, count, job.progress);
        },
        [this](const Segmented& source) { take(tr("Find Classes"), source); });
}

void ColourCommands::removeClass(int index)
{
    try {
        document_.change(tr("Remove Class"), [index](Project& project) { ridgeline::removeClass(project, index); });
    } catch (const Error& error) {
        emit files_.failed(QString::fromUtf8(error.what()));
    }
}

void ColourCommands::importPhotographLabels()
{
    const auto file = askForPicture(&window_, tr("Import the Photograph's Labels"));
    if (file.empty())
        return;
    document_.inputFiles().add(file, FileRole::PhotographLabels);
    const auto read = [file, photograph = document_.project().colour.photograph](const Worker::Context&) {
        const Labels labels = readLabels(file);
        return aboutFile(file, [&] { return segmented(photograph, labels); });
    };
    files_.start(tr("Reading the labels…"), read,
                 [this](const Segmented& source) { take(tr("Import Labels"), source); });
}

void ColourCommands::importTerrainLabels()
{
    const auto file = askForPicture(&window_, tr("Import the Terrain's Labels"));
    if (file.empty())
        return;
    document_.inputFiles().add(file, FileRole::TerrainLabels);
    const auto read = [file, keys = document_.project().colour.keys,
                       map = document_.project().layout.size](const Worker::Context&) {
        const Labels labels = readLabels(file);
        return aboutFile(file, [&] {
            checkSameShape(labels.classes.size(), map, phrase("the terrain"));
            return std::make_shared<const Classes>(paintableMask(renumbered(labels, keys), map));
        });
    };
    files_.start(tr("Reading the labels…"), read, [this](const std::shared_ptr<const Classes>& classes) {
        document_.change(tr("Import Labels"), [&](Project& project) { project.paintedClasses = classes; });
    });
}

void ColourCommands::exportPhotographLabels()
{
    exportLabels(tr("photograph-labels"), FileRole::PhotographLabels,
                 [classes = document_.project().photographClasses] { return *classes; });
}

void ColourCommands::exportTerrainLabels()
{
    exportLabels(tr("terrain-labels"), FileRole::TerrainLabels, [content = document_.copy()] {
        const Project project = content.project();
        return project.foundClasses ? classesOf(project) : *project.paintedClasses;
    });
}

void ColourCommands::take(const QString& editName, const Segmented& source)
{
    document_.change(editName, [&](Project& project) { takePhotograph(project, source); });
}

void ColourCommands::exportLabels(const QString& stem, FileRole role, const std::function<Classes()>& classes)
{
    const auto file = askForFileToWrite(&window_, tr("Export Labels"), {tr("PNG images (*.png)"), {"png"}}, stem);
    if (!file.empty())
        files_.exportFile(file, role, [=, keys = document_.project().colour.keys] {
            replaceFile(file, encodeLabels(classes(), keys));
        });
}

} // namespace ridgeline::ui
