#include "ui/stages/surface/surface_panel.h"

#include "core/graphics/reshade.h"
#include "core/grid/error.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/io/biome_file.h"
#include "core/project/biome_library.h"
#include "core/surface/material_maps.h"
#include "ui/dialogs/prompts.h"
#include "ui/panels/fields.h"
#include "ui/panels/section.h"
#include "ui/tools/toolbox.h"
#include "ui/window/workspace.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QPushButton>

namespace ridgeline::ui {
namespace {

// The list of biomes has "Automatic", the built-in ones, "From a File…" and then the project's own, if it has one.
constexpr int firstBuiltInRow = 1;
constexpr int fromFileRow = firstBuiltInRow + static_cast<int>(builtInBiomeNames.size());

QString titleOf(const Biome& biome)
{
    return QString::fromStdString(phrase(biome.title));
}

/// The built-in biomes, or as many as can be read. Whatever needs one that cannot will say why.
const std::vector<Biome>& builtInBiomes()
{
    static const std::vector<Biome> biomes = [] {
        std::vector<Biome> all(builtInBiomeNames.size());
        for (std::size_t index = 0; index < all.size(); ++index)
            try {
                all[index] = findBiome(std::string(builtInBiomeNames[index]));
            } catch (const Error&) {
                all[index].title = builtInBiomeNames[index];
            }
        return all;
    }();
    return biomes;
}

ReliefImage materialMapOf(const surface::Surface& surface, const Progress& progress)
{
    constexpr int mostCellsAcross = 1100;
    const HeightField& full = *surface.flooded();
    const int factor = reducedSize(full.heights.size(), mostCellsAcross).longer();
    const HeightField terrain{reduce(full.heights, factor), full.cellSize * factor};
    const Mask water = surface.water().empty() ? Mask() : anyInBlocks(surface.water(), factor);
    const auto brightened = [](Rgb albedo) { return mix({}, albedo, 1.35F); }; // as a photograph would be exposed
    const Grid<Rgb> colours = mapCells(
        brightened, mapAlbedo(surface, surface::GroundWindow::of(terrain), terrain.heights.bounds(), progress));
    const ReliefScale scale = reliefScaleOf(terrain);
    return ReliefImage(shadeWindow({terrain.heights, water, colours}, scale, colours.bounds()), scale);
}

} // namespace

SurfacePanel::SurfacePanel(const EditorContext& context)
    : document_(context.document), selection_(context.selection), synthesiser_(context.synthesiser),
      files_(context.files), tools_(context.tools), map_(context.workspace.canvas().map())
{
    tools_.addGroup(Activity::Paint,
                    {{"materialBrush", tr("Material"), tr("Z"), tr("Paint rock, grass, sand or another material"),
                      tr("Paint the material that is chosen in the panel  ·  G to fill"), brushes::material},
                     {"morePlantsBrush", tr("Forest"), tr("Shift+Z"), tr("Paint where a forest is to grow"),
                      tr("Paint where a forest is to grow"), brushes::morePlants},
                     {"fewerPlantsBrush",
                      tr("Thin Plants"),
                      {},
                      {},
                      tr("Paint where the plants are to be cleared"),
                      brushes::fewerPlants},
                     {"usualPlantsBrush",
                      tr("Reset Plants"),
                      {},
                      {},
                      tr("Paint where the biome is to have its usual plants"),
                      brushes::usualPlants}});
    setRows({createBiomePanel(), new Section("materialSection", tr("Materials"), createMaterialPanel(), true),
             new Section("plantSection", tr("Plants"), createPlantPanel(), true)});
    connect(&tools_, &Toolbox::changed, this, [this] {
        if (const Layer layer = tools_.current().layer();
            layer == &Project::materialPaint || layer == &Project::plantPaint)
            emit wanted();
    });
    connect(&synthesiser_, &Synthesiser::previewChanged, this, &SurfacePanel::survey);
    connect(&surveyor_, &Worker::failed, &files_, &FileCommands::failed);
}

void SurfacePanel::setOnTop(bool onTop)
{
    if (std::exchange(onTop_, onTop) != onTop)
        survey();
}

void SurfacePanel::survey()
{
    const Preview& preview = synthesiser_.preview();
    if (!onTop_ || !preview.terrain || preview.draft) {
        surveyor_.cancel();
        map_.setColouredRelief({});
        return;
    }
    const auto work = [preview](const Worker::Context& job) {
        const surface::Surface surface(preview.surfaceInputs(), job.progress);
        return Findings{surface.biome(), surface.treeLine(), surface.snowLine(), materialMapOf(surface, job.progress)};
    };
    surveyor_.start(work, [this](Findings findings) {
        found_ = std::move(findings);
        map_.setColouredRelief(found_.map);
        emit surveyed();
    });
}

QWidget* SurfacePanel::createBiomePanel()
{
    QStringList titles{tr("Automatic")};
    for (const Biome& biome : builtInBiomes())
        titles << titleOf(biome);
    biomes_ = choiceField("biome", titles << tr("From a File…"),
                          tr("Which materials and plants the land has. Automatic suits the style."),
                          [this](int index) { chooseBiome(index); });
    connect(this, &SurfacePanel::surveyed, this, &SurfacePanel::showBiome);
    Form form;
    form.add(tr("Biome"), biomes_);
    form.add(tr("Tree line"), createLineField("treeLine", tr("Change Tree Line"), tr("The height at which trees end"),
                                              &SurfaceSettings::treeLine, &Findings::treeLine));
    form.add(tr("Snow line"), createLineField("snowLine", tr("Change Snow Line"), tr("The height at which snow starts"),
                                              &SurfaceSettings::snowLine, &Findings::snowLine));
    return form.following(document_, nullptr, [this] { showBiome(); });
}

void SurfacePanel::showBiome()
{
    const std::optional<Biome>& own = document_.project().surface.biome;
    biomes_->setItemText(0,
                         own || found_.map.empty() ? tr("Automatic") : tr("Automatic: %1").arg(titleOf(found_.biome)));
    biomes_->removeItem(fromFileRow + 1);
    const auto builtIn = own ? std::ranges::find(builtInBiomes(), *own) : builtInBiomes().end();
    if (own && builtIn == builtInBiomes().end())
        biomes_->addItem(QString::fromStdString(own->title));
    biomes_->setCurrentIndex(!own ? 0
                             : builtIn == builtInBiomes().end()
                                 ? fromFileRow + 1
                                 : firstBuiltInRow + static_cast<int>(builtIn - builtInBiomes().begin()));
}

void SurfacePanel::chooseBiome(int index)
{
    const auto take = [this](const std::optional<Biome>& biome) {
        document_.change(tr("Change Biome"), [&](Project& project) { project.surface.biome = biome; });
    };
    if (index < fromFileRow)
        return take(index < firstBuiltInRow ? std::nullopt : std::optional(builtInBiomes()[index - firstBuiltInRow]));
    showBiome();
    const auto ask = [this, take] {
        const std::filesystem::path file = askForFileToOpen(this, tr("Biome"), tr("Biomes (*.json)"));
        if (!file.empty())
            files_.start(
                tr("Reading the biome…"), [file](const Worker::Context&) { return readBiome(file); },
                [this, take, file](const Biome& biome) {
                    document_.inputFiles().add(file);
                    take(biome);
                });
    };
    // Later, so that the list has closed before the file dialog opens.
    if (index == fromFileRow)
        QMetaObject::invokeMethod(this, ask, Qt::QueuedConnection);
}

QWidget* SurfacePanel::createLineField(const char* name, const QString& editName, const QString& toolTip,
                                       std::optional<float> SurfaceSettings::*setting, float Findings::*found)
{
    QDoubleSpinBox* metres = decimalField(name, surfaceLineLimits, 0, 10, tr(" m"), toolTip);
    auto* automatic = new QCheckBox(tr("Auto"));
    automatic->setObjectName(QString(name) + "Automatic");
    automatic->setToolTip(tr("Let the biome set it, from the height of the land"));
    const auto set = [=, this](std::optional<float> line) {
        document_.change(editName, [&](Project& project) { project.surface.*setting = line; });
    };
    connect(metres, &QDoubleSpinBox::valueChanged, this, [set](double value) { set(static_cast<float>(value)); });
    connect(automatic, &QCheckBox::clicked, this,
            [set, metres](bool on) { set(on ? std::nullopt : std::optional(static_cast<float>(metres->value()))); });
    const auto show = [=, this] {
        const std::optional<float>& line = document_.project().surface.*setting;
        automatic->setChecked(!line);
        showValue(*metres, std::round(line.value_or(found_.*found)));
    };
    show();
    connect(this, &SurfacePanel::surveyed, this, show);
    connect(&document_, &Document::inputsChanged, this, show);

    auto* field = new QWidget;
    auto* row = new QHBoxLayout(field);
    row->setContentsMargins({});
    row->addWidget(metres, 1);
    row->addWidget(automatic);
    return field;
}

QWidget* SurfacePanel::brushButton(const char* name, const QString& text, const QString& toolTip, const BrushKind& kind)
{
    QPushButton* button = pushButton(name, text, toolTip, [this, kind] { tools_.takeBrush(kind); });
    button->setCheckable(true);
    connect(&tools_, &Toolbox::changed, button, [this, button, kind] { button->setChecked(tools_.holdsBrush(kind)); });
    return button;
}

QWidget* SurfacePanel::createMaterialPanel()
{
    // The last choice rubs the paint out.
    QComboBox* material =
        choiceField("material",
                    {tr("Rock"), tr("Scree"), tr("Soil"), tr("Grass"), tr("Forest floor"), tr("Sand"), tr("Riverbed"),
                     tr("Snow"), tr("The biome's own")},
                    tr("What the brush paints"), [this](int index) {
                        selection_.selectMaterial(index < naturalMaterialCount ? index : Selection::none);
                        tools_.takeBrush(brushes::material);
                    });
    Form form;
    form.add({material});
    form.add({brushButton("paintMaterial", tr("Paint"),
                          tr("Paint this material. It stays when the land is made again. (Z)"), brushes::material),
              pushButton("clearMaterials", tr("Clear"), tr("Let the biome decide everywhere again"),
                         [this] { document_.clear(&Project::materialPaint, tr("Clear Materials")); })});
    return form.following(document_, &selection_, [this, material] {
        material->setCurrentIndex(selection_.material() == Selection::none ? naturalMaterialCount
                                                                           : selection_.material());
    });
}

QWidget* SurfacePanel::createPlantPanel()
{
    Form form;
    form.add(
        {brushButton("morePlants", tr("More"), tr("Paint where a forest is to grow (Shift+Z)"), brushes::morePlants),
         brushButton("fewerPlants", tr("Fewer"), tr("Paint where the plants are to be cleared"), brushes::fewerPlants),
         brushButton("usualPlants", tr("Usual"), tr("Paint where the biome is to have its usual plants"),
                     brushes::usualPlants)});
    return form.panel();
}

} // namespace ridgeline::ui
