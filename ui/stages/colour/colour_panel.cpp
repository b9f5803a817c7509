#include "ui/stages/colour/colour_panel.h"

#include "ui/appearance/theme.h"
#include "ui/panels/fields.h"
#include "ui/panels/section.h"
#include "ui/stages/colour/class_list.h"
#include "ui/stages/colour/photograph_canvas.h"
#include "ui/tools/toolbox.h"
#include "ui/window/workspace.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace ridgeline::ui {
namespace {

constexpr std::array resolutions{512, 1024, 2048, 4096, 8192};

QPushButton* menuButton(const char* name, const QString& text, const QString& toolTip)
{
    QPushButton* button = pushButton(name, text, toolTip);
    button->setMenu(new QMenu(button));
    return button;
}

} // namespace

ColourPanel::ColourPanel(const EditorContext& context)
    : document_(context.document), selection_(context.selection), tools_(context.tools), workspace_(context.workspace),
      commands_(context.document, context.files, context.window),
      photographPane_(
          workspace_.addPane(new PhotographCanvas(document_, selection_, tools_.brush(), workspace_.canvas().map()),
                             tr("Paint to correct a class  ·  H to hide them")))
{
    tools_.addGroup(Activity::Paint, {{"paintClassBrush",
                                       tr("Paint Classes"),
                                       tr("J"),
                                       {},
                                       tr("Paint where the selected class goes  ·  G to fill"),
                                       brushes::landClass}});
    QLabel* notes = captionLabel();
    notes->setObjectName("colourNotes");
    notes->setMinimumWidth(1);
    connect(&context.synthesiser, &Synthesiser::previewChanged, notes, [notes, &synthesiser = context.synthesiser] {
        notes->setText(
            synthesiser.preview().notesFrom("colour") == 0
                ? QString()
                : tr("Some paint on the terrain is passed over, because the photograph has none of its class."));
    });
    Form rest;
    rest.add({new Section("classSection", tr("Classes"), createClassPanel(), true)});
    rest.add({new Section("textureSection", tr("Texture"), createTexturePanel(), true)});
    rest.add({new Section("labelSection", tr("Label pictures"), createLabelPanel(), false)});
    rest.add({notes});

    setRows({createPhotographPanel(), rest.panel()});
    (void)rest.following(document_, nullptr, [this, panel = rest.panel()] {
        panel->setVisible(document_.project().colour.photograph != nullptr);
    });
    connect(&tools_, &Toolbox::changed, this, [this] {
        if (tools_.holdsBrush(brushes::landClass))
            emit wanted();
    });
    connect(&document_, &Document::inputsChanged, this, [this] {
        showPhotograph();
        if (tools_.holdsBrush(brushes::landClass) && !document_.project().colour.active())
            tools_.takeBrush(brushes::ridge);
    });
}

void ColourPanel::setOnTop(bool onTop)
{
    onTop_ = onTop;
    showPhotograph();
}

void ColourPanel::showPhotograph()
{
    const bool shown = onTop_ && document_.project().colour.photograph;
    photographPane_.setVisible(shown);
    workspace_.requestMapShare(*this, shown ? std::optional(0.64) : std::nullopt);
}

void ColourPanel::change(const QString& editName, const std::function<void(ColourSettings&)>& how)
{
    document_.change(editName, [&](Project& project) { how(project.colour); });
}

void ColourPanel::paintWith(int landClass)
{
    selection_.selectClass(landClass);
    if (!tools_.holdsBrush(brushes::landClass))
        tools_.takeBrush(brushes::landClass);
}

QWidget* ColourPanel::createPhotographPanel()
{
    QPushButton* choose =
        menuButton("photograph", tr("Photograph"), tr("A satellite or aerial picture to take colours from"));
    for (const BuiltInPhotograph& builtIn : builtInPhotographs())
        choose->menu()->addAction(QString::fromStdString(builtIn.title), this,
                                  [this, name = builtIn.name] { commands_.usePhotograph(name); });
    choose->menu()->addAction(tr("From a File…"), &commands_, &ColourCommands::askForPhotograph);
    choose->menu()->addSeparator();
    QAction* heights = choose->menu()->addAction(tr("Add Its Heights…"), &commands_, &ColourCommands::askForHeights);
    QAction* removal = choose->menu()->addAction(tr("Remove"), this, [this] {
        document_.change(tr("Remove Photograph"), [](Project& project) {
            takePhotograph(project, {.classes = std::make_shared<const Classes>(Size{1, 1})});
        });
    });
    auto* enabled = new QCheckBox(tr("On"));
    enabled->setObjectName("colourEnabled");
    enabled->setToolTip(tr("Switch this stage off, and keep its settings"));
    connect(enabled, &QCheckBox::clicked, this,
            [this](bool on) { change(tr("Switch Colour"), [&](ColourSettings& colour) { colour.enabled = on; }); });
    QLabel* about = captionLabel();
    about->setMinimumWidth(1);

    Form form;
    form.add({choose, enabled});
    form.add({about});
    return form.following(document_, nullptr, [=, this] {
        const ColourSettings& colour = document_.project().colour;
        const Photograph* photograph = colour.photograph.get();
        about->setText(photograph != nullptr ? QString::fromStdString(photograph->title)
                                             : tr("Choose a photograph, and the terrain is coloured like it: rock on "
                                                  "the cliffs and green in the valleys."));
        about->setToolTip(photograph != nullptr && !photograph->credit.empty()
                              ? plainToolTip(QString::fromStdString(photograph->credit))
                              : QString());
        enabled->setChecked(colour.active());
        enabled->setEnabled(photograph != nullptr);
        heights->setEnabled(photograph != nullptr);
        removal->setEnabled(photograph != nullptr);
    });
}

QWidget* ColourPanel::createClassPanel()
{
    auto* list = new ClassList(document_, selection_);
    connect(list, &ClassList::picked, this, &ColourPanel::paintWith);
    QPushButton* erase =
        pushButton("eraseClass", tr("Erase"),
                   tr("Give the terrain back to the rules, or keep part of the photograph from being copied"));
    erase->setCheckable(true);
    connect(erase, &QPushButton::clicked, this, [this](bool down) { paintWith(down ? Selection::none : 0); });
    QPushButton* add = pushButton("addClass", tr("Add"), tr("Add a class, to paint on the photograph"), [this] {
        change(tr("Add Class"), [](ColourSettings& colour) {
            colour.keys.push_back(nextKey(colour.keys));
            colour.rules.push_back({Habitat::Nowhere});
        });
        paintWith(static_cast<int>(document_.project().colour.keys.size()) - 1);
    });
    QPushButton* remove =
        pushButton("removeClass", tr("Remove"), tr("Remove the selected class, so that none of it is copied"),
                   [this] { commands_.removeClass(selection_.landClass()); });
    QPushButton* find = menuButton("findClasses", tr("Find"), tr("Sort the photograph into classes afresh"));
    for (int count = 2; count <= mostClasses; ++count)
        find->menu()->addAction(tr("%1 Classes").arg(count), this, [this, count] { commands_.findClasses(count); });
    auto* learned = new QCheckBox(tr("Place them as in the photograph"));
    learned->setObjectName("learned");
    learned->setToolTip(
        tr("Learn from the photograph's heights what lies on ground of each kind, in place of the rules"));
    connect(learned, &QCheckBox::clicked, this,
            [this](bool on) { change(tr("Change Placing"), [&](ColourSettings& colour) { colour.learned = on; }); });

    Form form;
    form.add({list});
    form.add({erase, find});
    form.add({add, remove});
    form.add({learned});
    return form.following(document_, &selection_, [=, this] {
        const ColourSettings& colour = document_.project().colour;
        erase->setChecked(selection_.landClass() == Selection::none);
        add->setEnabled(colour.keys.size() < mostClasses);
        remove->setEnabled(colour.keys.size() > 1 && selection_.landClass() != Selection::none);
        learned->setVisible(colour.photograph && !colour.photograph->ground.heights.empty());
        learned->setChecked(colour.learned);
    });
}

QWidget* ColourPanel::createTexturePanel()
{
    QStringList sizes;
    for (const int pixels : resolutions)
        sizes << tr("%1 pixels").arg(pixels);
    QComboBox* resolution = choiceField(
        "textureSize", sizes, tr("Along the longer side. With more, the photograph's features come out smaller."),
        [this](int index) {
            change(tr("Change Texture Size"), [&](ColourSettings& colour) {
                colour.resolution = resolutions.at(index);
                colour.size.reset();
            });
        });
    Form form;
    form.add({resolution,
              pushButton("rerollTexture", tr("Reroll"), tr("Another texture from the same classes"),
                         [this] { change(tr("Reroll Texture"), [](ColourSettings& colour) { ++colour.seed; }); })});
    return form.following(document_, nullptr, [=, this] {
        const auto* next =
            std::lower_bound(resolutions.begin(), resolutions.end() - 1, document_.project().colour.resolution);
        resolution->setCurrentIndex(static_cast<int>(next - resolutions.begin()));
    });
}

QWidget* ColourPanel::createLabelPanel()
{
    const auto button = [this](const char* name, const QString& text, const QString& toolTip,
                               void (ColourCommands::*perform)()) {
        return pushButton(name, text, toolTip, [this, perform] { (commands_.*perform)(); });
    };
    const QString in = tr("A picture with a flat colour for each class");
    const QString out = tr("Write the classes as a picture, for a paint program");
    Form form;
    form.add(tr("Photo"),
             {button("importPhotographLabels", tr("Import…"), in, &ColourCommands::importPhotographLabels),
              button("exportPhotographLabels", tr("Export…"), out, &ColourCommands::exportPhotographLabels)});
    form.add(tr("Terrain"), {button("importTerrainLabels", tr("Import…"), in, &ColourCommands::importTerrainLabels),
                             button("exportTerrainLabels", tr("Export…"), out, &ColourCommands::exportTerrainLabels)});
    form.add(
        {pushButton("clearClasses", tr("Clear the Terrain's Paint"), tr("Give all of the terrain back to the rules"),
                    [this] { document_.clear(&Project::paintedClasses, tr("Clear Classes")); })});
    return form.panel();
}

} // namespace ridgeline::ui
