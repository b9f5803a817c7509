#include "ui/stages/colour/class_list.h"

#include "ui/appearance/theme.h"
#include "ui/document/relief_image.h"
#include "ui/panels/fields.h"

#include <QComboBox>
#include <QGridLayout>
#include <QPainter>
#include <QToolButton>

namespace ridgeline::ui {
namespace {

constexpr QSize swatchSize{34, 18};

/// What the class looks like, beside the colour of its borders.
QIcon swatchOf(Rgb look, Rgb key)
{
    QPixmap picture(swatchSize * 2);
    picture.fill(toColour(look));
    QPainter(&picture).fillRect(0, 0, 12, picture.height(), toColour(key));
    return untintedIcon(picture);
}

} // namespace

ClassList::ClassList(Document& document, Selection& selection) : document_(document), selection_(selection)
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(3);
    grid->setColumnStretch(1, 1);
    for (int index = 0; index < mostClasses; ++index) {
        const Row& row = rows_[index] = createRow(index);
        grid->addWidget(row.swatch, index, 0);
        grid->addWidget(row.habitat, index, 1);
        grid->addWidget(row.share, index, 2);
    }
    connect(&document, &Document::inputsChanged, this, &ClassList::showClasses);
    connect(&selection, &Selection::changed, this, &ClassList::showClasses);
    showClasses();
}

ClassList::Row ClassList::createRow(int index)
{
    const auto name = [index](const char* part) { return part + QByteArray::number(index + 1); };
    const auto changeRule = [this, index](const std::function<void(Rule&)>& how) {
        document_.change(tr("Change Rule"), [&](Project& project) { how(project.colour.rules.at(index)); });
    };
    const Row row{
        new QToolButton,
        choiceField(
            name("habitat"),
            {tr("In water"), tr("On cliffs"), tr("On heights"), tr("In valleys"), tr("In lowlands"), tr("On flats"),
             tr("Elsewhere"), tr("By hand")},
            tr("Where this class goes on the terrain"),
            [=](int habitat) { changeRule([&](Rule& rule) { rule.habitat = static_cast<Habitat>(habitat); }); }),
        wholeField(name("share"), 0, 100, tr("Its share of the land. Those that go elsewhere divide what is left."))};
    row.swatch->setObjectName(name("class"));
    row.swatch->setText(QString::number(index + 1));
    row.swatch->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    row.swatch->setIconSize(swatchSize);
    row.swatch->setCheckable(true);
    row.swatch->setToolTip(tr("Paint with this class, on the photograph or on the terrain"));
    row.share->setSuffix(tr("%"));
    row.share->setSingleStep(5);
    connect(row.swatch, &QToolButton::clicked, this, [this, index] {
        emit picked(index);
        showClasses();
    });
    connect(row.share, &QSpinBox::valueChanged, this,
            [=](int percent) { changeRule([&](Rule& rule) { rule.share = static_cast<float>(percent) / 100; }); });
    return row;
}

void ClassList::showClasses()
{
    const Project& project = document_.project();
    const ColourSettings& colour = project.colour;
    const int count = colour.photograph ? static_cast<int>(colour.keys.size()) : 0;
    if (count > 0 && (measured_.lock() != project.photographClasses || std::ssize(looks_) != count)) {
        measured_ = project.photographClasses;
        looks_ = appearancesOf(*colour.photograph, *project.photographClasses, count);
    }
    for (int index = 0; index < mostClasses; ++index) {
        const Row& row = rows_[index];
        for (QWidget* widget : std::initializer_list<QWidget*>{row.swatch, row.habitat, row.share})
            widget->setVisible(index < count);
        if (index >= count)
            continue;
        const Rule rule = colour.rules[index];
        row.swatch->setIcon(swatchOf(looks_[index].colour, colour.keys[index]));
        row.swatch->setChecked(index == selection_.landClass());
        row.habitat->setCurrentIndex(static_cast<int>(rule.habitat));
        row.habitat->setVisible(!colour.learns());
        showValue(*row.share, qRound(100 * rule.share));
        row.share->setVisible(!colour.learns() && rule.habitat != Habitat::Water && rule.habitat != Habitat::Nowhere);
    }
}

} // namespace ridgeline::ui
