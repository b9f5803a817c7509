#include "ui/library/corrections.h"

#include "ui/panels/fields.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>

namespace ridgeline::ui {

Corrections::Corrections(bool raw) : rows_(new QFormLayout(this))
{
    rows_->setContentsMargins({});
    if (raw)
        addRawFields();
    addScaleFields();
    code_ = choiceField("colourCode", {tr("Terrain-RGB"), tr("Terrarium")}, tr("How its colours hold heights"),
                        [this](int index) {
                            options_.code = static_cast<ColourCode>(index);
                            emit changed();
                        });
    rows_->addRow(tr("Colours"), code_);
    rows_->setRowVisible(code_, false);
    auto* flip = new QCheckBox(tr("Swap north and south"));
    flip->setObjectName("flip");
    connect(flip, &QCheckBox::toggled, this, [this](bool on) {
        options_.flip = on;
        emit changed();
    });
    rows_->addRow(flip);
}

void Corrections::addScaleFields()
{
    cellSize_ = decimalField("cellSize", cellSizeLimits, 3, 1, tr(" m"), tr("The width of one of the file's cells"));
    connect(cellSize_, &QDoubleSpinBox::valueChanged, this, [this](double metres) {
        options_.cellSize = metres;
        emit changed();
    });
    meaning_ = choiceField(
        "meaning",
        {tr("As found"), tr("Values are metres"), tr("Values are feet"), tr("Lowest to highest"), tr("Black to white")},
        tr("What the file's values stand for"), [this](int index) {
            options_.meaning = static_cast<HeightMeaning>(index);
            takeRange();
        });
    low_ = decimalField("lowest", heightLimits, 2, 50, tr(" m"), tr("The height of the lowest cell, or of black"));
    high_ = decimalField("highest", heightLimits, 2, 50, tr(" m"), tr("The height of the highest cell, or of white"));
    for (QDoubleSpinBox* field : {low_, high_})
        connect(field, &QDoubleSpinBox::valueChanged, this, [this] {
            if (!options_.hasRange())
                options_.meaning = HeightMeaning::LowestToHighest;
            meaning_->setCurrentIndex(static_cast<int>(options_.meaning));
            takeRange();
        });
    rows_->addRow(tr("Cell size"), cellSize_);
    rows_->addRow(tr("Heights"), meaning_);
    rows_->addRow(tr("From"), low_);
    rows_->addRow(tr("To"), high_);
}

void Corrections::addRawFields()
{
    width_ = wholeField("rawWidth", 0, 1 << 20, tr("Cells along a row"));
    height_ = wholeField("rawHeight", 0, 1 << 20, tr("Rows"));
    for (QSpinBox* field : {width_, height_}) {
        field->setSpecialValueText(tr("?"));
        connect(field, &QSpinBox::valueChanged, this, [this] {
            const Size size{width_->value(), height_->value()};
            options_.raw.size = size.shorter() > 0 ? std::optional(size) : std::nullopt;
            emit changed();
        });
    }
    samples_ = choiceField("rawSamples", {tr("16 bits"), tr("16 bits, signed"), tr("32-bit float"), tr("8 bits")},
                           tr("What each cell is stored as"), [this](int index) {
                               options_.raw.samples = static_cast<RawSamples>(index);
                               emit changed();
                           });
    order_ = choiceField("byteOrder", {tr("Little-endian (Windows)"), tr("Big-endian (Mac)")},
                         tr("If it looks like noise, try the other"), [this](int index) {
                             options_.raw.order = static_cast<ByteOrder>(index);
                             emit changed();
                         });
    rows_->addRow(tr("Width"), width_);
    rows_->addRow(tr("Height"), height_);
    rows_->addRow(tr("Cells"), samples_);
    rows_->addRow(tr("Bytes"), order_);
}

void Corrections::takeRange()
{
    options_.range = {static_cast<float>(low_->value()), static_cast<float>(high_->value())};
    emit changed();
}

void Corrections::showFound(const Elevation& found, Range heights)
{
    const Storage& storage = found.storage;
    if (!options_.cellSize)
        showValue(*cellSize_, found.terrain.cellSize * found.terrain.heights.width() / storage.size.width);
    if (!options_.hasRange()) {
        showValue(*low_, heights.min);
        showValue(*high_, heights.max);
    }
    if (storage.code) {
        rows_->setRowVisible(code_, true);
        code_->setCurrentIndex(static_cast<int>(*storage.code));
    }
    if (width_ == nullptr || !storage.raw.samples || !storage.raw.order)
        return;
    showValue(*width_, storage.size.width);
    showValue(*height_, storage.size.height);
    samples_->setCurrentIndex(static_cast<int>(*storage.raw.samples));
    order_->setCurrentIndex(static_cast<int>(*storage.raw.order));
}

} // namespace ridgeline::ui
