#include "ui/stages/layout/size_panel.h"

#include "core/grid/error.h"
#include "core/project/dimensions.h"
#include "core/project/painting/sketch_fit.h"
#include "ui/appearance/theme.h"
#include "ui/panels/fields.h"

#include <QFormLayout>
#include <QLabel>

namespace ridgeline::ui {
namespace {

QSpinBox* sideBox(const char* name, const QString& toolTip)
{
    QSpinBox* box = wholeField(name, smallestSide, largestDetailedSide, toolTip);
    box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    return box;
}

} // namespace

SizePanel::SizePanel(Document& document, const Synthesiser& synthesiser)
    : document_(document), extent_(extentField("extent")),
      summit_(decimalField("summit", {0, summitLimits.most}, 0, 50, tr(" m"),
                           tr("The height of the highest point above the sea, or above the lowest ground. Type 0 for "
                              "what suits the style."))),
      width_(sideBox("width", tr("Cells from west to east"))),
      height_(sideBox("height", tr("Cells from north to south"))), refusal_(captionLabel())
{
    summit_->setSpecialValueText(tr("Automatic"));
    refusal_->setObjectName("sizeRefusal");
    auto* sides = new QHBoxLayout;
    sides->addWidget(width_, 1);
    sides->addWidget(captionLabel(tr("×")));
    sides->addWidget(height_, 1);
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(tr("Width"), extent_);
    form->addRow(tr("Summit"), summit_);
    form->addRow(tr("Resolution"), sides);
    form->addRow(refusal_);

    showSize();
    connect(&document, &Document::inputsChanged, this, &SizePanel::showSize);
    connect(&synthesiser, &Synthesiser::stateChanged, this, &SizePanel::showSize); // the first terrain has a width
    connect(extent_, &QDoubleSpinBox::valueChanged, this, &SizePanel::takeExtent);
    connect(summit_, &QDoubleSpinBox::valueChanged, this, [this](double metres) {
        document_.change(tr("Change Summit"),
                         [&](Project& project) { project.dimensions.summit = static_cast<float>(metres); });
    });
    for (const auto& [box, side] : {std::pair{width_, &Size::width}, {height_, &Size::height}})
        connect(box, &QSpinBox::valueChanged, this, [this, side = side](int cells) { takeSide(side, cells); });
}

void SizePanel::takeExtent(double metres)
{
    Dimensions dimensions = dimensionsOf(document_.project());
    dimensions.extent = static_cast<float>(metres);
    edit(tr("Change Width"), dimensions);
}

void SizePanel::takeSide(int Size::*side, int cells)
{
    // Without a width in metres, the cells have the style's size, and more of them cover more ground.
    if (document_.project().dimensions.extent == 0) {
        document_.change(tr("Resize"), [&](Project& project) { project.layout.size.*side = cells; });
        return;
    }
    Dimensions dimensions = dimensionsOf(document_.project());
    Size& size = dimensions.resolution;
    size.height =
        side == &Size::width ? std::clamp(withWidth(size, cells).height, smallestSide, largestDetailedSide) : cells;
    size.*side = cells;
    edit(tr("Change Resolution"), dimensions);
}

void SizePanel::edit(const QString& name, const Dimensions& dimensions)
{
    try {
        document_.change(name, [&](Project& project) { setDimensions(project, dimensions); });
        showSize();
    } catch (const Error& error) {
        showSize();
        refusal_->setText(asSentence(error.what()));
        refusal_->show();
    }
}

void SizePanel::showSize()
{
    const Project& project = document_.project();
    const bool sized = project.dimensions.extent > 0;
    const auto [extent, summit, resolution] = dimensionsOf(project);
    const Size size = sized ? resolution : project.layout.size;
    showValue(*extent_, std::round(extent));
    showValue(*summit_, summit);
    for (const auto& [box, cells] : {std::pair{width_, size.width}, {height_, size.height}}) {
        const QSignalBlocker quiet(box);
        box->setMaximum(sized ? largestDetailedSide : largestSide);
        box->setEnabled(!project.imported);
        showValue(*box, cells);
    }
    refusal_->hide();
}

} // namespace ridgeline::ui
