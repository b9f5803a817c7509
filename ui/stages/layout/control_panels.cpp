#include "ui/stages/layout/control_panels.h"

#include "core/io/mask_files.h"
#include "core/project/edits.h"
#include "ui/appearance/theme.h"
#include "ui/panels/fields.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSlider>

namespace ridgeline::ui {
namespace {

struct Panels {
    Q_DECLARE_TR_FUNCTIONS(Panels)
};

/// Makes Delete remove what a field describes, as long as all its text is selected and so none is being edited.
class Deleter : public QObject {
public:
    Deleter(QAbstractSpinBox& field, std::function<void()> remove) : QObject(&field), remove_(std::move(remove))
    {
        field.installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* field, QEvent* event) override
    {
        if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Delete)
            return false;
        const QLineEdit& text = *field->findChild<QLineEdit*>();
        if (text.isModified() || !text.hasSelectedText() || text.selectionStart() > 0)
            return false;
        static_cast<QWidget*>(field)->clearFocus();
        remove_();
        return true;
    }

private:
    std::function<void()> remove_;
};

/// Metres along the map's longer side, or 1 km while its cell size is unknown.
double extentOf(const Project& project)
{
    const double cellSize = cellSizeOf(project);
    return cellSize > 0 ? cellSize * project.layout.size.longer() : 1000;
}

} // namespace

QWidget* createWaterPanel(Document& document, ImportCommands& imports)
{
    QSpinBox* play = wholeField(
        "shorePlay", 0, mostShorePlay,
        Panels::tr("How many cells a shore may stray from the paint, to make bays and capes. 0 keeps to it exactly."));
    play->setSingleStep(4);
    play->setSuffix(Panels::tr(" cells"));
    QObject::connect(play, &QSpinBox::valueChanged, &document, [&document](int cells) {
        document.change(Panels::tr("Change Shore Play"), [&](Project& project) { project.layout.shorePlay = cells; });
    });
    const auto swap = [&document] {
        document.replaceLayer(&Project::water, swapLandAndWater(*document.project().water),
                              Panels::tr("Swap Land and Water"));
    };
    Form form;
    form.add({pushButton("importWater", Panels::tr("Import…"),
                         Panels::tr("A picture with the water in blue, or in white on black"),
                         [&imports] { imports.importWater(); }),
              pushButton(
                  "swapWater", Panels::tr("Swap"),
                  Panels::tr("Swap land and water. To draw an island, press this on an empty map and paint the land."),
                  swap),
              pushButton("clearWater", Panels::tr("Clear"), Panels::tr("Take all the water away"),
                         [&document] { document.clear(&Project::water, Panels::tr("Clear Water")); })});
    form.add(Panels::tr("Shore play"), play);
    return form.following(document, nullptr,
                          [&document, play] { showValue(*play, document.project().layout.shorePlay); });
}

QWidget* createReferencePanel(Document& document, ImportCommands& imports)
{
    auto* opacity = new QSlider(Qt::Horizontal);
    opacity->setObjectName("referenceOpacity");
    opacity->setRange(5, 100);
    opacity->setTracking(false);
    opacity->setToolTip(Panels::tr("How strongly the picture shows over the terrain"));
    QObject::connect(opacity, &QSlider::valueChanged, &document, [&document](int percent) {
        document.change(Panels::tr("Change Picture's Opacity"),
                        [&](Project& project) { project.reference.opacity = static_cast<float>(percent) / 100; });
    });
    QPushButton* remove =
        pushButton("removeReference", Panels::tr("Remove"), Panels::tr("Take the picture away"), [&document] {
            document.change(Panels::tr("Remove Picture"), [](Project& project) { project.reference = {}; });
        });
    Form form;
    QLabel* help = captionLabel(Panels::tr("Or trace a map or a drawing."));
    help->setMinimumWidth(1);
    form.add({help});
    form.add({pushButton("loadReference", Panels::tr("Load…"),
                         Panels::tr("Lay a map or a drawing over the terrain, to trace it"),
                         [&imports] { imports.importReference(); }),
              remove});
    form.add(Panels::tr("Opacity"), opacity);
    return form.following(document, nullptr, [&document, opacity, remove] {
        const Reference& reference = document.project().reference;
        showValue(*opacity, qRound(100 * reference.opacity));
        opacity->setEnabled(reference.picture != nullptr);
        remove->setEnabled(reference.picture != nullptr);
    });
}

QWidget* createStampPanel(Document& document, Selection& selection, QMenu* sources, const std::function<void()>& remove)
{
    auto* list = new QComboBox;
    list->setObjectName("stamps");
    list->setAccessibleName(Panels::tr("Stamps"));
    list->setPlaceholderText(Panels::tr("None selected"));
    list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QObject::connect(list, &QComboBox::activated, &selection, &Selection::selectStamp);
    QPushButton* add = pushButton("addStamp", Panels::tr("Add"),
                                  Panels::tr("Set a real landform, such as a volcano, into the terrain"));
    add->setMenu(sources);
    QPushButton* removal =
        pushButton("removeStamp", Panels::tr("Remove"), Panels::tr("Take the selected stamp out"), remove);

    QDoubleSpinBox* size = decimalField("stampSize", {}, 2, 0.5, Panels::tr(" km"),
                                        Panels::tr("Its longer side. Its heights grow with it."));
    QDoubleSpinBox* turn = decimalField("stampTurn", {-180, 180}, 0, 15, Panels::tr("°"), Panels::tr("Clockwise"));
    QDoubleSpinBox* relief =
        decimalField("stampRelief", reliefLimits, 2, 0.1, Panels::tr(" ×"), Panels::tr("Multiplies its heights"));
    turn->setWrapping(true);
    relief->setValue(1);
    const auto bind = [&](QDoubleSpinBox* field, const QString& editName, void (*set)(Stamp&, float, const Project&)) {
        QObject::connect(field, &QDoubleSpinBox::valueChanged, &document,
                         [&document, &selection, editName, set](double value) {
                             if (selection.stamp() != Selection::none)
                                 document.change(editName, [&](Project& project) {
                                     set(project.stamps[selection.stamp()], static_cast<float>(value), project);
                                 });
                         });
    };
    bind(size, Panels::tr("Scale Stamp"), [](Stamp& stamp, float kilometres, const Project& project) {
        stamp.size = stampSizeLimits.clamp(static_cast<float>(1000 * kilometres / extentOf(project)));
    });
    bind(turn, Panels::tr("Turn Stamp"), [](Stamp& stamp, float degrees, const Project&) { stamp.turn = degrees; });
    bind(relief, Panels::tr("Change Stamp's Relief"),
         [](Stamp& stamp, float times, const Project&) { stamp.relief = reliefLimits.clamp(times); });

    Form form;
    form.add({add, removal});
    form.add({list});
    form.add(Panels::tr("Size"), size);
    form.add(Panels::tr("Turn"), turn);
    form.add(Panels::tr("Relief"), relief);
    return form.following(document, &selection, [=, &document, &selection] {
        const Project& project = document.project();
        list->clear();
        for (const Stamp& stamp : project.stamps)
            list->addItem(Panels::tr("%1. %2").arg(list->count() + 1).arg(QString::fromStdString(stamp.title)));
        list->setCurrentIndex(selection.stamp());
        list->setEnabled(!project.stamps.empty());
        add->setEnabled(project.stamps.size() < mostStamps);
        for (QWidget* widget : std::initializer_list<QWidget*>{removal, size, turn, relief})
            widget->setEnabled(selection.stamp() != Selection::none);
        if (selection.stamp() == Selection::none)
            return;
        const Stamp& stamp = project.stamps[selection.stamp()];
        const double kilometres = extentOf(project) / 1000;
        const QSignalBlocker quiet(size);
        size->setRange(stampSizeLimits.least * kilometres, stampSizeLimits.most * kilometres);
        size->setSingleStep(kilometres / 50);
        showValue(*size, stamp.size * kilometres);
        showValue(*turn, std::remainder(stamp.turn, 360));
        showValue(*relief, stamp.relief);
    });
}

QWidget* createGuidePanel(Document& document, ImportCommands& imports)
{
    QLabel* title = captionLabel();
    title->setMinimumWidth(1);
    QPushButton* load =
        pushButton("loadGuide", Panels::tr("Load…"), Panels::tr("Take the large forms and the extent of any heightmap"),
                   [&imports] { imports.importGuide(); });
    QPushButton* removal =
        pushButton("removeGuide", Panels::tr("Remove"), Panels::tr("Go back to the strokes alone"), [&document] {
            document.change(Panels::tr("Remove Guide"), [](Project& project) { project.guide = {}; });
        });
    QDoubleSpinBox* relief =
        decimalField("guideRelief", reliefLimits, 2, 0.1, Panels::tr(" ×"), Panels::tr("Multiplies its heights"));
    QObject::connect(relief, &QDoubleSpinBox::valueChanged, &document, [&document](double times) {
        document.change(Panels::tr("Change Guide's Relief"), [&](Project& project) {
            project.guide.relief = reliefLimits.clamp(static_cast<float>(times));
        });
    });
    Form form;
    form.add({title});
    form.add({load, removal});
    form.add(Panels::tr("Relief"), relief);
    return form.following(document, nullptr, [=, &document] {
        const Guide& guide = document.project().guide;
        title->setText(guide.ground
                           ? QString::fromStdString(guide.title)
                           : Panels::tr("Turn a blocked-out level, or any rough heightmap, into real terrain."));
        removal->setEnabled(guide.ground != nullptr);
        relief->setEnabled(guide.ground != nullptr);
        showValue(*relief, guide.relief);
    });
}

QWidget* createPinPanel(Document& document, Selection& selection, const std::function<void()>& remove)
{
    QDoubleSpinBox* height = decimalField("pinHeight", pinLimits, 0, 50, Panels::tr(" m"),
                                          Panels::tr("The height of the ground at the selected pin"));
    QObject::connect(height, &QDoubleSpinBox::valueChanged, &document, [&document, &selection](double metres) {
        if (selection.pin() != Selection::none)
            document.change(Panels::tr("Change Pin's Height"), [&](Project& project) {
                project.pins[selection.pin()].height = static_cast<float>(metres);
            });
    });
    QPushButton* removal = pushButton("removePin", Panels::tr("Remove"),
                                      Panels::tr("Take the selected pin out, and let its ground go back"), remove);
    QLabel* help = captionLabel(Panels::tr("Click the map with the Pin tool. A pin in water sets its level."));
    help->setMinimumWidth(1);
    Form form;
    form.add({height, removal});
    form.add({help});
    QWidget* panel = form.following(document, &selection, [=, &document, &selection] {
        const bool any = selection.pin() != Selection::none;
        height->setEnabled(any);
        removal->setEnabled(any);
        if (any)
            showValue(*height, document.project().pins[selection.pin()].height);
    });
    panel->setFocusProxy(height);
    new Deleter(*height, remove);
    return panel;
}

} // namespace ridgeline::ui
