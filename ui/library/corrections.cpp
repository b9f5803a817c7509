#include "ui/library/corrections.h"

#include "core/io/files/paths.h"
#include "ui/panels/fields.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>

namespace ridgeline::ui {

namespace {

QWidget* sideBySide(std::initializer_list<QWidget*> fields)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    for (QWidget* field : fields)
        layout->addWidget(field, 1);
    return row;
}

} // namespace

Corrections::Corrections(const std::filesystem::path& file) : rows_(new QFormLayout(this))
{
    rows_->setContentsMargins({});
    const std::string extension = extensionOf(extensionOf(file) == ".gz" ? file.stem() : file);
    if (std::ranges::count(rawExtensions, extension) > 0)
        addRawFields();
    addScaleFields();
    addOptionalValue("noData", tr("No data"), tr("The value that marks cells with no height"), {}, options_.noData);
    addOptionalValue("seaLevel", tr("Sea level"),
                     tr("Ground below this level is a sea floor, where it reaches the edge"), tr(" m"),
                     options_.seaLevel);
    addColourFields();
    rows_->setRowVisible(code_, extension == ".png" || extension == ".webp");
    addColumnFields();
    rows_->setRowVisible(columnRow_, extension == ".csv" || extension == ".xyz");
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
    meaning_ = choiceField("meaning",
                           {tr("As found"), tr("Values are metres"), tr("Values are feet"), tr("Lowest to highest"),
                            tr("Black to white"), tr("Values are decimetres"), tr("Values are centimetres"),
                            tr("Values are millimetres")},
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
    channels_ =
        wholeField("rawChannels", 1, mostRawChannels, tr("3 for RGB, and 4 for RGBA. The first holds the heights"));
    connect(channels_, &QSpinBox::valueChanged, this, [this](int count) {
        options_.raw.channels = count;
        emit changed();
    });
    QSpinBox* skip = wholeField("rawSkip", 0, 1 << 30, tr("Bytes to pass over at the start of the file"));
    connect(skip, &QSpinBox::valueChanged, this, [this](int bytes) {
        options_.raw.skip = bytes;
        emit changed();
    });
    rows_->addRow(tr("Width"), width_);
    rows_->addRow(tr("Height"), height_);
    rows_->addRow(tr("Cells"), samples_);
    rows_->addRow(tr("Bytes"), order_);
    rows_->addRow(tr("Channels"), channels_);
    rows_->addRow(tr("Header"), skip);
}

void Corrections::addColourFields()
{
    codeBase_ = decimalField("codeBase", heightLimits, 3, 100, tr(" m"), tr("The height of black"));
    codeStep_ = decimalField("codeStep", codeStepLimits, 6, 0.01, tr(" m"), tr("The height of one level of blue"));
    codeBase_->setValue(options_.customCode.base);
    codeStep_->setValue(options_.customCode.step);
    QWidget* custom = sideBySide({codeBase_, codeStep_});
    code_ = choiceField("colourCode", {tr("Terrain-RGB"), tr("Terrarium"), tr("GSI (Japan)"), tr("Custom")},
                        tr("How its colours hold heights"), [this, custom](int index) {
                            options_.code = static_cast<ColourCode>(index);
                            rows_->setRowVisible(custom, options_.code == ColourCode::Custom);
                            emit changed();
                        });
    code_->setCurrentIndex(-1);
    for (QDoubleSpinBox* field : {codeBase_, codeStep_})
        connect(field, &QDoubleSpinBox::valueChanged, this, [this] {
            options_.customCode = {codeBase_->value(), codeStep_->value()};
            emit changed();
        });
    rows_->addRow(tr("Colours"), code_);
    rows_->addRow(tr("Base, step"), custom);
    rows_->setRowVisible(custom, false);
}

void Corrections::addColumnFields()
{
    columns_ = {wholeField("eastColumn", 1, mostPointColumns, tr("The column of the coordinate that runs east")),
                wholeField("northColumn", 1, mostPointColumns, tr("The column of the coordinate that runs north")),
                wholeField("heightColumn", 1, mostPointColumns, tr("The column of the heights"))};
    for (int number = 0; QSpinBox * field : columns_) {
        field->setValue(++number);
        connect(field, &QSpinBox::valueChanged, this, [this] {
            options_.columns = {columns_[0]->value() - 1, columns_[1]->value() - 1, columns_[2]->value() - 1};
            emit changed();
        });
    }
    columnRow_ = sideBySide({columns_[0], columns_[1], columns_[2]});
    rows_->addRow(tr("East, north, height"), columnRow_);
}

void Corrections::addOptionalValue(const char* name, const QString& label, const QString& toolTip,
                                   const QString& suffix, OptionalValue& value)
{
    QDoubleSpinBox* number = decimalField((std::string(name) + "Value").c_str(), heightLimits, 2, 1, suffix, toolTip);
    number->setEnabled(false);
    QComboBox* kind =
        choiceField(name, {tr("As found"), tr("None"), tr("Given")}, toolTip, [this, number, &value](int index) {
            value.kind = static_cast<OptionalValue::Kind>(index);
            number->setEnabled(value.given().has_value());
            emit changed();
        });
    connect(number, &QDoubleSpinBox::valueChanged, this, [this, &value](double given) {
        value.value = given;
        emit changed();
    });
    rows_->addRow(label, sideBySide({kind, number}));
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
    rows_->setRowVisible(code_, storage.code.has_value());
    if (storage.code)
        code_->setCurrentIndex(static_cast<int>(*storage.code));
    rows_->setRowVisible(columnRow_, storage.columns.has_value());
    if (const auto& columns = storage.columns) {
        showValue(*columns_[0], columns->east + 1);
        showValue(*columns_[1], columns->north + 1);
        showValue(*columns_[2], columns->height + 1);
    }
    if (width_ == nullptr || !storage.raw.samples || !storage.raw.order)
        return;
    showValue(*width_, storage.size.width);
    showValue(*height_, storage.size.height);
    showValue(*channels_, storage.raw.channels.value_or(1));
    samples_->setCurrentIndex(static_cast<int>(*storage.raw.samples));
    order_->setCurrentIndex(static_cast<int>(*storage.raw.order));
}

} // namespace ridgeline::ui
