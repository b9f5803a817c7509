#include "ui/export/export_dialog.h"

#include "core/grid/error.h"
#include "core/project/export.h"
#include "ui/appearance/theme.h"
#include "ui/document/paths.h"
#include "ui/panels/fields.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace ridgeline::ui {
namespace {

constexpr auto settingsGroup = "export";

QString toText(std::string_view name)
{
    return QString::fromUtf8(name.data(), static_cast<qsizetype>(name.size()));
}

HeightmapFormat formatWith(const QString& extension)
{
    return formatOf(toPath("terrain." + extension));
}

QString titleOf(HeightmapFormat format)
{
    const QStringList titles{ExportDialog::tr("GeoTIFF, 32-bit metres"), ExportDialog::tr("PNG, 16-bit grey"),
                             ExportDialog::tr("RAW, 16 bits"),           ExportDialog::tr("OpenEXR, 32-bit metres"),
                             ExportDialog::tr("Terragen terrain"),       ExportDialog::tr("glTF mesh"),
                             ExportDialog::tr("glTF mesh, as text"),     ExportDialog::tr("OBJ mesh")};
    return titles[static_cast<int>(format)];
}

Size sizeIn(const QString& text)
{
    static const QRegularExpression form(R"(^\s*(?:(\d{1,6})\s*(?:[xX×]\s*(\d{1,6})\s*)?)?$)");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch())
        throw Error(ExportDialog::tr("give the size as a width, or as in 2048x1024").toStdString());
    return {match.captured(1).toInt(), match.captured(2).toInt()};
}

} // namespace

ExportDialog::ExportDialog(const Document& document, Synthesiser& synthesiser, QWidget* parent)
    : QDialog(parent), document_(document), synthesiser_(synthesiser), choices_(new QFormLayout),
      settings_(new QFormLayout), heading_(plainLabel()), advice_(captionLabel())
{
    setWindowTitle(tr("Export"));
    addChoices();
    choices_->addRow(tr("Maps"), createMaps(document.project()));
    heading_->setStyleSheet("font-weight: bold");
    advice_->setObjectName("advice");
    advice_->setMinimumSize(46 * fontMetrics().averageCharWidth(), 7 * fontMetrics().lineSpacing());
    advice_->setAlignment(Qt::AlignTop);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    export_ = buttons->addButton(tr("Export…"), QDialogButtonBox::AcceptRole);

    auto* figures = new QVBoxLayout;
    figures->addWidget(heading_);
    figures->addLayout(settings_);
    figures->addWidget(advice_, 1);
    figures->setContentsMargins(16, 4, 0, 0);
    auto* row = new QHBoxLayout;
    row->addLayout(choices_);
    row->addLayout(figures, 1);
    auto* column = new QVBoxLayout(this);
    column->addLayout(row);
    column->addWidget(buttons);
    export_->setDefault(true);
    setMinimumHeight(24 * fontMetrics().lineSpacing());

    restore();
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        commitTyping(*this);
        if (export_->isEnabled())
            accept();
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, &ExportDialog::remember);
    connect(preset_, &QComboBox::currentIndexChanged, this, [this](int index) {
        offerFor(static_cast<Preset>(index));
        for (const MapKind kind : sceneMaps)
            if (hasImporter(static_cast<Preset>(index)))
                maps_[static_cast<int>(kind)]->setChecked(true);
        showPlan();
    });
    for (QComboBox* box : {format_, world_, size_, fit_})
        connect(box, &QComboBox::currentTextChanged, this, &ExportDialog::showPlan);
    for (QSpinBox* box : {across_, down_})
        connect(box, &QSpinBox::valueChanged, this, &ExportDialog::showPlan);
    for (QCheckBox* box : {sharedEdges_, seaBed_})
        connect(box, &QCheckBox::toggled, this, &ExportDialog::showPlan);
    connect(meshError_, &QDoubleSpinBox::valueChanged, this, &ExportDialog::showPlan);
    connect(&synthesiser, &Synthesiser::stateChanged, this, &ExportDialog::showPlan);
    synthesiser.resume();
    showPlan();
}

void ExportDialog::addChoices()
{
    preset_ = choiceField(
        "preset",
        {tr("Any program"), tr("Unreal Engine"), tr("Unity"), tr("Godot"), tr("Blender"), tr("Terragen"), tr("A GIS")},
        tr("Picks a size, a format and an orientation that it takes"), [](int) {});
    format_ = choiceField("format", {}, {}, [](int) {});
    world_ = choiceField(
        "world", {tr("As it is")},
        tr("A world gets more detail and colour than the editor can hold, and is written tile by tile."), [](int) {});
    for (const int side : {4097, 8193, largestExportSide})
        world_->addItem(tr("A world of %1 cells a side").arg(side), side);
    size_ = choiceField("exportSize", {},
                        tr("The cells of each tile: a width, or as in 2048x1024. Leave it empty for the best fit."),
                        [](int) {});
    size_->setEditable(true);
    size_->setInsertPolicy(QComboBox::NoInsert);
    size_->setCompleter(nullptr);
    fit_ = choiceField("fit", {tr("Stretch its cells"), tr("Pad it"), tr("Cut it into tiles")},
                       tr("The program does not take a terrain of this shape. Its importer leaves any padding out"),
                       [](int) {});
    fit_->setCurrentIndex(static_cast<int>(Fit::Pad));
    levels_ = wholeField("levelsOfDetail", 1, mostLevelsOfDetail,
                         tr("Coarser meshes to write too, each with three times the error"));
    across_ = wholeField("tilesAcross", 1, mostTilesAcross, tr("Tiles from west to east"));
    down_ = wholeField("tilesDown", 1, mostTilesAcross, tr("Tiles from north to south"));
    sharedEdges_ = new QCheckBox(tr("Shared edges"));
    sharedEdges_->setObjectName("sharedEdges");
    sharedEdges_->setToolTip(
        tr("Each tile starts with the last row of the one before. Unreal 4 needs that, and Unreal 5 does not"));
    seaBed_ = new QCheckBox(tr("Sea bed"));
    seaBed_->setObjectName("seaBed");
    seaBed_->setToolTip(tr("Write the ground under the sea, and not the sea's level surface"));
    seaBed_->setChecked(true);
    meshError_ = decimalField("meshError", {0, meshErrorLimits.most}, 2, 0.5, tr(" m"),
                              tr("How far the mesh may be from the terrain. More gives fewer triangles."));
    meshError_->setSpecialValueText(tr("Automatic"));
    auto* tiles = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{across_, plainLabel(tr("×")), down_, sharedEdges_})
        tiles->addWidget(widget);
    choices_->setSpacing(8);
    choices_->addRow(tr("F&or"), preset_);
    choices_->addRow(tr("&Format"), format_);
    choices_->addRow(tr("Terrain"), world_);
    choices_->addRow(tr("&Size"), size_);
    choices_->addRow(tr("Shape"), fit_);
    choices_->addRow(tr("Tiles"), tiles);
    choices_->addRow(QString(), seaBed_);
    choices_->addRow(tr("&Error"), meshError_);
    choices_->addRow(tr("Levels of detail"), levels_);
}

QWidget* ExportDialog::createMaps(const Project& project)
{
    const QStringList titles{tr("Colour"),     tr("Normal"),        tr("Slope"),
                             tr("Curvature"),  tr("Flow"),          tr("Ambient occlusion"),
                             tr("Water"),      tr("Style weights"), tr("Class weights"),
                             tr("Wear"),       tr("Sediment"),      tr("Rivers"),
                             tr("Splat maps"), tr("Plants"),        tr("Roads")};
    auto* panel = new QWidget;
    auto* grid = new QGridLayout(panel);
    grid->setContentsMargins({});
    for (int kind = 0; kind < titles.size(); ++kind) {
        maps_[kind] = new QCheckBox(titles[kind]);
        maps_[kind]->setObjectName(toText(mapNames[kind]));
        grid->addWidget(maps_[kind], kind % 8, kind / 8);
    }
    maps_[static_cast<int>(MapKind::Colour)]->setToolTip(
        tr("The colour from a photograph, or else the materials' albedo"));
    maps_[static_cast<int>(MapKind::StyleWeights)]->setEnabled(project.styles.size() > 1);
    maps_[static_cast<int>(MapKind::ClassWeights)]->setEnabled(project.colour.active());
    maps_[static_cast<int>(MapKind::Roads)]->setEnabled(exportOutlineOf(project).hasWorks);
    for (const MapKind kind : {MapKind::Wear, MapKind::Sediment})
        maps_[static_cast<int>(kind)]->setEnabled(exportOutlineOf(project).isEroded);
    return panel;
}

void ExportDialog::offerFor(Preset preset)
{
    const QSignalBlocker quietFormat(format_);
    const QSignalBlocker quietSize(size_);
    format_->clear();
    for (const std::string_view extension : extensionsFor(preset))
        if (const QString own = toText(extension.substr(1)); own != "tiff")
            format_->addItem(tr("%1 (.%2)").arg(titleOf(formatWith(own)), own), own);
    constexpr std::array usual{512, 1024, 2048, 4096, 8192};
    size_->clear();
    size_->addItem({});
    for (const int side : sidesFor(preset).empty() ? usual : sidesFor(preset))
        size_->addItem(QString::number(side));
    sharedEdges_->setChecked(preset != Preset::Gis && preset != Preset::Unreal);
}

QString ExportDialog::settingOf(const QCheckBox& map) const
{
    // Whoever does without the materials' albedo may still want the colour from a photograph.
    const bool isAlbedo =
        &map == maps_[static_cast<int>(MapKind::Colour)] && !exportOutlineOf(document_.project()).hasColour;
    return isAlbedo ? "albedo" : map.objectName();
}

void ExportDialog::restore()
{
    QSettings settings;
    settings.beginGroup(settingsGroup);
    preset_->setCurrentIndex(std::clamp(settings.value("preset").toInt(), 0, preset_->count() - 1));
    offerFor(static_cast<Preset>(preset_->currentIndex()));
    format_->setCurrentIndex(std::max(0, format_->findData(settings.value("format"))));
    for (QCheckBox* map : maps_) {
        const QString setting = settingOf(*map);
        const auto isIt = [&](MapKind kind) { return maps_[static_cast<int>(kind)] == map; };
        const bool usual =
            setting == "colour" || setting == "classes" ||
            (hasImporter(static_cast<Preset>(preset_->currentIndex())) && std::ranges::any_of(sceneMaps, isIt));
        map->setChecked(map->isEnabled() && settings.value(setting, usual).toBool());
    }
}

void ExportDialog::remember() const
{
    QSettings settings;
    settings.beginGroup(settingsGroup);
    settings.setValue("preset", preset_->currentIndex());
    settings.setValue("format", format_->currentData());
    for (const QCheckBox* map : maps_)
        if (map->isEnabled())
            settings.setValue(settingOf(*map), map->isChecked());
}

ExportOptions ExportDialog::options() const
{
    ExportOptions options{static_cast<Preset>(preset_->currentIndex()),
                          sizeIn(size_->currentText()),
                          {across_->value(), down_->value()},
                          sharedEdges_->isChecked()};
    options.seaBed = seaBed_->isChecked();
    options.fit = static_cast<Fit>(fit_->currentIndex());
    options.levelsOfDetail = isMesh(formatWith(format_->currentData().toString())) ? levels_->value() : 1;
    options.world = world_->currentData().toInt();
    std::set<MapKind>& maps = options.maps.emplace();
    for (int kind = 0; kind < std::ssize(maps_); ++kind)
        if (maps_[kind]->isChecked())
            maps.insert(static_cast<MapKind>(kind));
    if (meshError_->value() > 0)
        options.meshError = static_cast<float>(meshError_->value());
    return options;
}

FileKind ExportDialog::kind() const
{
    const QString extension = format_->currentData().toString();
    return {tr("%1 (*.%2)").arg(titleOf(formatWith(extension)), extension),
            extension == "tif" ? QStringList{"tif", "tiff"} : QStringList{extension}};
}

void ExportDialog::showPlan()
{
    const HeightmapFormat format = formatWith(format_->currentData().toString());
    choices_->setRowVisible(meshError_, isMesh(format));
    choices_->setRowVisible(levels_, isMesh(format));
    choices_->setRowVisible(seaBed_, synthesiser_.preview().seaBed.has_value());
    for (QSpinBox* box : {across_, down_}) // a world chooses its own
        box->setSpecialValueText(world_->currentIndex() > 0 && across_->value() * down_->value() == 1 ? "–" : "");
    sharedEdges_->setEnabled((across_->value() * down_->value() > 1 || world_->currentIndex() > 0) && !isMesh(format));
    heading_->setText(preset_->currentIndex() == 0 ? tr("Its scale")
                                                   : tr("Its scale in %1").arg(preset_->currentText()));
    showSettings({});
    export_->setEnabled(false);
    if (const Synthesiser::State state = synthesiser_.state(); state != Synthesiser::State::Done) {
        advice_->setText(state == Synthesiser::State::Stopped
                             ? tr("The terrain could not be brought up to date, so there is nothing to export.")
                             : tr("Waiting for the terrain to be finished…"));
        return;
    }
    const Preview& preview = synthesiser_.preview();
    try {
        const ExportOutline outline = exportOutlineOf(document_.project());
        const Range heights{seaBed_->isChecked() ? preview.seaBed.value_or(preview.heights.min) : preview.heights.min,
                            preview.heights.max};
        const TerrainFacts facts{outline.size, outline.cellSize, heights, outline.wraps};
        ExportOptions padding = options();
        padding.fit = Fit::Pad;
        choices_->setRowVisible(fit_, planExport(facts, padding, format).padded());
        const ExportPlan plan = planExport(facts, options(), format);
        size_->lineEdit()->setPlaceholderText(tr("Best fit: %1 × %2").arg(plan.tile.width).arg(plan.tile.height));
        showSettings(plan.settings);
        QStringList lines;
        if (hasImporter(plan.preset))
            lines << stepsFor(plan.preset);
        for (const std::string& note : plan.notes)
            lines << asSentence(note);
        if (world_->currentIndex() > 0)
            lines << tr("If it is stopped, exporting again goes on from the last tile.");
        if (isMesh(format))
            lines << tr("The mesh is in metres, and within %L1 m of the terrain.").arg(plan.meshError, 0, 'g', 3);
        if (!hasImporter(plan.preset) && (plan.preset != Preset::None || format == HeightmapFormat::Raw))
            lines << tr("These numbers also go in a .json file beside the export.");
        advice_->setText(lines.join(' '));
        export_->setEnabled(true);
    } catch (const Error& error) {
        advice_->setText(asSentence(error.what()));
    }
}

QString ExportDialog::stepsFor(Preset preset)
{
    switch (preset) {
    case Preset::Unreal:
        return tr("Import the heightmap in Landscape mode, and then run the script beside it with Tools > Execute "
                  "Python Script.");
    case Preset::Unity:
        return tr("Export into your project's Assets folder, and choose it under Tools > Ridgeline.");
    case Preset::Godot:
        return tr("Export into your project, open the script beside the heightmap, and choose File > Run.");
    default:
        return tr("Open the script beside the heightmap in the Scripting workspace, and press Run Script.");
    }
}

void ExportDialog::showSettings(std::span<const EngineSetting> settings)
{
    while (settings_->rowCount() > 0)
        settings_->removeRow(0);
    for (const EngineSetting& setting : settings) {
        QLabel* value = plainLabel(QString::fromStdString(setting.value));
        value->setObjectName(QString::fromStdString(setting.field));
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        value->setWordWrap(false);
        settings_->addRow(QString::fromStdString(phrase(setting.field)), value);
    }
}

} // namespace ridgeline::ui
