#include "ui/stages/layout/multiscale_panel.h"

#include "core/project/edits.h"
#include "ui/panels/fields.h"
#include "ui/panels/section.h"

#include <QComboBox>
#include <QCoreApplication>

#include <bit>

namespace ridgeline::ui {
namespace {

struct Panel {
    Q_DECLARE_TR_FUNCTIONS(MultiscalePanel)
};

void edit(Document& document, const QString& name, const std::function<void(MultiscaleOptions&)>& change)
{
    document.change(name, [&](Project& project) { change(project.layout.multiscale); });
}

/// A share, shown in percent.
QSpinBox* shareField(Document& document, const char* name, const QString& editName, const QString& toolTip,
                     const std::function<float&(MultiscaleOptions&)>& shareIn)
{
    QSpinBox* box = wholeField(name, 0, 100, toolTip);
    box->setSingleStep(10);
    box->setSuffix(Panel::tr("%"));
    QObject::connect(box, &QSpinBox::valueChanged, &document, [=, &document](int percent) {
        edit(document, editName,
             [&](MultiscaleOptions& options) { shareIn(options) = static_cast<float>(percent) / 100; });
    });
    QObject::connect(&document, &Document::inputsChanged, box, [=, &document] {
        MultiscaleOptions options = document.project().layout.multiscale;
        showValue(*box, qRound(100 * shareIn(options)));
    });
    MultiscaleOptions options = document.project().layout.multiscale;
    showValue(*box, qRound(100 * shareIn(options)));
    return box;
}

QWidget* createLevels(Document& document)
{
    Form form;
    for (int level = MultiscaleOptions().jitter.size(); level-- > 0;)
        form.add(level == 0 ? Panel::tr("1 cell") : Panel::tr("%1 cells").arg(1 << level),
                 shareField(document, qPrintable(QString("jitter%1").arg(level)), Panel::tr("Change Jitter"),
                            Panel::tr("How much of the variety goes to forms of this width"),
                            [level](MultiscaleOptions& options) -> float& { return options.jitter[level]; }));
    return form.panel();
}

} // namespace

QWidget* createMultiscalePanel(Document& document)
{
    QComboBox* guide = choiceField(
        "guideKind", {Panel::tr("Brushed"), Panel::tr("Glued from the style")},
        Panel::tr("How strokes become large forms: raised and eroded, or covered with warped pieces of the style"),
        [&document](int index) {
            edit(document, Panel::tr("Change Large Forms"),
                 [&](MultiscaleOptions& options) { options.guide = static_cast<GuideKind>(index); });
        });
    QComboBox* cells = choiceField(
        "magnification",
        {Panel::tr("As the style's"), Panel::tr("2 times as fine"), Panel::tr("4 times as fine"),
         Panel::tr("8 times as fine")},
        Panel::tr("Finer cells cover less ground, with the smallest forms borrowed from whichever style suits best"),
        [&document](int index) {
            document.change(Panel::tr("Change Cell Size"), [&](Project& project) { magnify(project, 1 << index); });
        });
    Form form;
    form.add(Panel::tr("Variety"),
             shareField(document, "variety", Panel::tr("Change Variety"),
                        Panel::tr("Low takes the closest matches in the style, which may repeat. High strays further."),
                        [](MultiscaleOptions& options) -> float& { return options.variety; }));
    form.add(Panel::tr("Forms"), guide);
    form.add(Panel::tr("Cells"), cells);
    form.add({new Section("varietyLevels", Panel::tr("Variety at each level"), createLevels(document), false,
                          Section::Rank::Minor)});
    return form.following(document, nullptr, [=, &document] {
        const Project& project = document.project();
        guide->setCurrentIndex(static_cast<int>(project.layout.multiscale.guide));
        guide->setEnabled(!project.guide.ground);
        cells->setCurrentIndex(std::countr_zero(static_cast<unsigned>(project.layout.multiscale.magnification)));
    });
}

} // namespace ridgeline::ui
