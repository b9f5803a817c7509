#include "ui/files/import_commands.h"

#include "core/io/mask_files.h"
#include "core/io/raster/picture_file.h"
#include "core/io/rivers_file.h"
#include "core/io/roads_file.h"
#include "core/io/sketch_file.h"
#include "core/io/views_file.h"
#include "core/project/edits.h"
#include "core/project/painting/sketch_fit.h"
#include "core/project/viewpoints.h"
#include "ui/appearance/theme.h"
#include "ui/dialogs/part_dialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/dialogs/trace_dialog.h"
#include "ui/document/paths.h"
#include "ui/library/import_dialog.h"

namespace ridgeline::ui {
namespace {

/// A survey, ready for the artist to pick a part of.
struct Shaded {
    Style style;
    ReliefImage relief;
};

auto shading(const Style& source)
{
    return [source](const Worker::Context& job) {
        Style style = withSurvey(source, job.progress);
        ReliefImage relief(style.survey->terrain);
        return Shaded{std::move(style), std::move(relief)};
    };
}

} // namespace

ImportCommands::ImportCommands(Document& document, Selection& selection, Synthesiser& synthesiser, FileCommands& files,
                               QWidget& window)
    : document_(document), selection_(selection), synthesiser_(synthesiser), files_(files), window_(window)
{
}

void ImportCommands::take(const Path& file)
{
    const std::string extension = extensionOf(file);
    if (extension == ".ridge")
        files_.openFile(file);
    else if (std::ranges::count(std::array{".png", ".jpg", ".jpeg", ".bmp", ".webp", ".svg"}, extension) > 0)
        importSketchFile(file);
    else if (extension == ".geojson")
        importRiversFile(file);
    else if (const auto ground = reviewGround(&window_, file, ImportDialog::Purpose::Style))
        synthesiser_.tryStyle(*ground, selection_.style());
}

void ImportCommands::importSketch()
{
    if (const Path file = askForPicture(&window_, tr("Import Sketch")); !file.empty())
        importSketchFile(file);
}

void ImportCommands::importSketchFile(const Path& file)
{
    document_.inputFiles().add(file, FileRole::SketchPicture);
    const auto read = [file](const Worker::Context&) {
        SketchFile own = readSketchFile(file);
        own.sketch = withinLargestSide(std::move(own.sketch));
        return own;
    };
    files_.start(tr("Reading…"), read, [this](SketchFile own) {
        document_.replaceLayer(&Project::sketch, std::move(own.sketch), tr("Import Sketch"));
        for (const std::string& note : own.notes)
            emit files_.noted(asSentence(note));
        if (own.looksLikeMap)
            emit files_.noted(tr("This looks like a map, but a sketch is read by its brightness alone. File > New from "
                                 "a Drawn Map finds its sea, ranges and rivers."));
    });
}

void ImportCommands::traceElevation()
{
    const auto ground = askForGround(&window_, tr("Sketch from Elevation File"));
    if (!ground)
        return;
    TraceDialog dialog(toText(ground->file.filename()), &window_);
    if (dialog.exec() != QDialog::Accepted)
        return;
    importLayer(&Project::sketch, tr("Sketch from Elevation File"), ground->file, FileRole::Other,
                [survey = ground->survey, options = dialog.options()](const Progress& progress) {
                    return withinLargestSide(traceSketch(survey->terrain, options, progress));
                });
}

void ImportCommands::importRegions()
{
    const auto styles = static_cast<int>(document_.project().styles.size());
    if (styles == 1)
        emit files_.failed(tr("Regions say where each style goes, so add a second style first."));
    else if (const Path file = askForPicture(&window_, tr("Import Regions")); !file.empty())
        importLayer(&Project::regions, tr("Import Regions"), file, FileRole::RegionPicture,
                    [=, size = document_.project().layout.size](const Progress&) {
                        return paintableMask(readRegions(file, styles), size);
                    });
}

void ImportCommands::importWater()
{
    if (const Path file = askForPicture(&window_, tr("Import Water")); !file.empty())
        importLayer(&Project::water, tr("Import Water"), file, FileRole::WaterPicture,
                    [file, size = document_.project().layout.size](const Progress&) {
                        return paintableMask(readWater(file), size);
                    });
}

void ImportCommands::importReference()
{
    loadPicture([this](const auto& picture) {
        document_.change(tr("Load Picture to Trace"), [&](Project& project) { project.reference.picture = picture; });
    });
}

void ImportCommands::importViews()
{
    const Path file = askForFileToOpen(&window_, tr("Import Views"), tr("Views (*.json)"));
    if (file.empty())
        return;
    document_.inputFiles().add(file, FileRole::Views);
    const auto read = [file, content = document_.copy()](const Worker::Context&) {
        const Project project = content.project();
        if (!project.terrain)
            throw Error(tr("Views need a terrain to stand on. Try again when it is made.").toStdString());
        const std::vector<View> views = readViews(file);
        return aboutFile(file, [&] { return viewpointsOf(views, *project.terrain); });
    };
    files_.start(tr("Reading the views…"), read, [this](const std::vector<Viewpoint>& views) {
        document_.change(tr("Import Views"), [&](Project& project) {
            project.skylines.views = views;
            project.skylines.fixedViews.clear();
        });
    });
}

void ImportCommands::importRivers()
{
    if (const Path file = askForFileToOpen(&window_, tr("Import Rivers"), tr("GeoJSON (*.geojson *.json)"));
        !file.empty())
        importRiversFile(file);
}

void ImportCommands::importRiversFile(const Path& file)
{
    document_.inputFiles().add(file);
    const auto read = [file, project = document_.project()](const Worker::Context&) {
        if (cellSizeOf(project) == 0)
            throw Error(tr("Rivers need a terrain to lie on. Try again when it is made.").toStdString());
        return readRivers(file, groundSizeOf(project));
    };
    files_.start(tr("Reading the rivers…"), read, [this](const RiversRead& lines) {
        if (document_.project().drainage.rivers.size() + lines.rivers.size() > mostDrawnRivers) {
            emit files_.failed(tr("A project holds at most %1 drawn rivers.").arg(mostDrawnRivers));
            return;
        }
        document_.change(tr("Import Rivers"), [&](Project& project) {
            std::ranges::copy(lines.rivers, std::back_inserter(project.drainage.rivers));
        });
        for (const std::string& note : lines.notes)
            emit files_.noted(QString::fromStdString(note));
    });
}

void ImportCommands::importRoads()
{
    const Path file = askForFileToOpen(&window_, tr("Import Roads"), tr("GeoJSON (*.geojson *.json)"));
    const auto& terrain = document_.project().terrain;
    if (file.empty())
        return;
    if (!terrain) {
        emit files_.failed(tr("Roads need a terrain to lie on. Try again when it is made."));
        return;
    }
    document_.inputFiles().add(file);
    const auto read = [file, ground = groundSizeOf(*terrain),
                       settings = document_.project().earthworks](const Worker::Context&) {
        RoutesRead lines = readRoutes(file, ground);
        EarthworkSettings joined = settings;
        std::ranges::copy(lines.routes, std::back_inserter(joined.routes));
        validate(joined);
        return lines;
    };
    files_.start(tr("Reading the roads…"), read, [this](const RoutesRead& lines) {
        document_.change(tr("Import Roads"), [&](Project& project) {
            std::ranges::copy(lines.routes, std::back_inserter(project.earthworks.routes));
            project.earthworks.enabled = true;
        });
        for (const std::string& note : lines.notes)
            emit files_.noted(asSentence(note));
    });
}

void ImportCommands::exportViews()
{
    const Project& project = document_.project();
    if (!project.terrain || (project.skylines.views.empty() && project.skylines.fixedViews.empty())) {
        emit files_.failed(tr("There are no views to export yet."));
        return;
    }
    const std::vector<View> views = viewsOf(project.skylines, *project.terrain);
    const Path file = askForFileToWrite(&window_, tr("Export Views"), {tr("Views (*.json)"), {"json"}}, tr("views"));
    if (!file.empty())
        files_.exportFile(file, FileRole::Views, [views, file] { writeViews(views, file); });
}

void ImportCommands::loadPicture(const std::function<void(const std::shared_ptr<const Grid<Rgb>>&)>& take)
{
    const Path file = askForPicture(&window_, tr("Picture to Trace"));
    if (file.empty())
        return;
    document_.inputFiles().add(file);
    const auto read = [file](const Worker::Context&) {
        const Picture picture = readPicture(file);
        return std::make_shared<const Grid<Rgb>>(referenceFrom(picture.colours, picture.opacity));
    };
    files_.start(tr("Reading the picture…"), read, take);
}

void ImportCommands::exportSketch()
{
    exportLayer(&Project::sketch, FileRole::SketchPicture, tr("Export Sketch"), tr("sketch"), writeSketch);
}

void ImportCommands::exportRegions()
{
    exportLayer(&Project::regions, FileRole::RegionPicture, tr("Export Regions"), tr("regions"), writeRegions);
}

void ImportCommands::exportWater()
{
    exportLayer(&Project::water, FileRole::WaterPicture, tr("Export Water"), tr("water"), writeWater);
}

void ImportCommands::addStampFromFile(Vec2 place)
{
    if (const auto ground = askForGround(&window_, tr("Take a Stamp from a File"), ImportDialog::Purpose::Stamp))
        cutStamp(*ground, {}, place);
}

void ImportCommands::addStamp(const Style& source, Vec2 place)
{
    files_.start(tr("Reading the ground…"), shading(source), [this, place](const Shaded& ground) {
        PartDialog dialog(PartDialog::Purpose::Stamp, ground.style.survey->terrain, ground.relief, {}, &window_);
        if (dialog.exec() == QDialog::Accepted)
            cutStamp(ground.style, dialog.part(), place);
    });
}

void ImportCommands::cutStamp(const Style& source, Rect part, Vec2 place)
{
    document_.inputFiles().add(source.file);
    const auto cut = [source, place, part, project = document_.project()](const Worker::Context&) {
        std::vector<Stamp> stamps = project.stamps;
        stamps.push_back(stampFrom(source.survey->terrain, part, source.title, project));
        stamps.back().place = place;
        validate(stamps);
        return stamps.back();
    };
    files_.start(tr("Cutting the stamp…"), cut, [this, source](const Stamp& stamp) {
        document_.change(tr("Add Stamp"), [&](Project& project) { project.stamps.push_back(stamp); });
        selection_.selectStamp(static_cast<int>(document_.project().stamps.size()) - 1);
        emit stampAdded();
        synthesiser_.tellNotes(source);
    });
}

void ImportCommands::takeStyleFromFile(int index)
{
    if (const auto ground = askForGround(&window_, tr("Take a Style from a File"), ImportDialog::Purpose::Style))
        synthesiser_.tryStyle(*ground, index);
}

void ImportCommands::addStyleFromFile()
{
    if (document_.project().styles.size() < mostStyles)
        takeStyleFromFile(mostStyles);
}

void ImportCommands::cropStyle()
{
    const int index = selection_.style();
    files_.start(tr("Reading the style…"), shading(document_.project().styles.at(index)), [this, index](Shaded ground) {
        PartDialog dialog(PartDialog::Purpose::Style, ground.style.survey->terrain, ground.relief,
                          ground.style.settings.crop, &window_);
        if (dialog.exec() != QDialog::Accepted)
            return;
        ground.style.settings.crop = dialog.part();
        synthesiser_.tryStyle(ground.style, index);
    });
}

void ImportCommands::photographStyle()
{
    const Path file = askForPicture(&window_, tr("Photograph of the Style's Ground"));
    if (file.empty())
        return;
    document_.inputFiles().add(file);
    const Style style = document_.project().styles.at(selection_.style());
    const auto read = [=](const Worker::Context& job) { return withPhotograph(style, file, job.progress); };
    files_.start(tr("Reading the photograph…"), read, [this, style](const Style& photographed) {
        document_.change(tr("Add Photograph"), [&](Project& project) {
            if (const auto own = std::ranges::find(project.styles, style); own != project.styles.end()) {
                *own = photographed;
                project.layout.engine = Engine::Multiscale;
                project.pending.everything = !project.colours;
            }
        });
    });
}

void ImportCommands::importGuide()
{
    const auto ground = askForGround(&window_, tr("Take a Guide from a File"));
    if (!ground)
        return;
    document_.inputFiles().add(ground->file);
    const auto read = [source = *ground](const Worker::Context&) {
        return Guide{source.title, aboutFile(source.file, [&] { return pieceOf(source.survey->terrain, {}); })};
    };
    files_.start(tr("Reading the guide…"), read, [this](const Guide& guide) {
        document_.change(tr("Load Guide"), [&](Project& project) {
            project.guide = guide;
            if (!project.imported)
                project.layout.size = terrainSizeFor(project.guide.ground->heights.size(), project.layout.size);
        });
    });
}

void ImportCommands::importLayer(Layer layer, const QString& editName, const Path& file, FileRole role,
                                 const std::function<Sketch(const Progress&)>& read)
{
    document_.inputFiles().add(file, role);
    files_.start(
        tr("Reading…"), [read](const Worker::Context& job) { return read(job.progress); },
        [this, layer, editName](Sketch picture) { document_.replaceLayer(layer, std::move(picture), editName); });
}

void ImportCommands::exportLayer(Layer layer, FileRole role, const QString& title, const QString& stem,
                                 void (*write)(const Sketch&, const Path&))
{
    const Path file = askForFileToWrite(&window_, title, {tr("PNG images (*.png)"), {"png"}}, stem);
    if (!file.empty())
        files_.exportFile(file, role, [picture = document_.project().*layer, file, write] { write(*picture, file); });
}

} // namespace ridgeline::ui
