#include "ui/dialogs/part_dialog.h"

#include "core/analysis/exemplar.h"
#include "ui/canvas/map_markers.h"
#include "ui/theme.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QMouseEvent>
#include <QPainter>
#include <QPushButton>
#include <QSpinBox>

namespace ridgeline::ui {

/// The picture. A drag inside the part moves it, and any other draws a new one.
class PartDialog::Picker : public QWidget {
public:
    Picker(PartDialog& dialog, ReliefImage relief, bool oval) : dialog_(dialog), relief_(std::move(relief)), oval_(oval)
    {
        setObjectName("picker");
        setCursor(Qt::CrossCursor);
        setMinimumSize(320, 240);
        view_.setMapSize({dialog.whole_.width(), dialog.whole_.height()});
    }

    [[nodiscard]] QSize sizeHint() const override { return {620, 460}; }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { view_.setCanvasSize(size()); }

    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter.fillRect(rect(), palette().dark());
        const QRectF map = view_.mapRect();
        painter.drawImage(map, relief_.forWidth(map.width() * devicePixelRatioF()));
        const QRectF part(map.topLeft() + QPointF(dialog_.part_.topLeft()) * view_.scale(),
                          QSizeF(dialog_.part_.size()) * view_.scale());
        QPainterPath outline;
        if (oval_)
            outline.addEllipse(part);
        else
            outline.addRect(part);
        QPainterPath unused = outline;
        unused.addRect(map);
        painter.fillPath(unused, QColor(0, 0, 0, 110));
        paintLine(painter, outline, Qt::white);
    }

    void mousePressEvent(QMouseEvent* event) override
    {
        start_ = cellAt(*event);
        moved_ = dialog_.part_ != dialog_.whole_ && dialog_.part_.contains(start_) ? dialog_.part_ : QRect();
    }

    void mouseMoveEvent(QMouseEvent* event) override
    {
        const QPoint cell = cellAt(*event);
        dialog_.setPart(moved_.isNull() ? QRect::span(start_, cell) & dialog_.whole_
                                        : moved_.translated(cell - start_));
    }

    void wheelEvent(QWheelEvent* event) override
    {
        view_.zoom(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
        update();
    }

private:
    [[nodiscard]] QPoint cellAt(const QMouseEvent& event) const
    {
        const Vec2 cell = view_.toCell(event.position());
        return {qRound(cell.x), qRound(cell.y)};
    }

    PartDialog& dialog_;
    ReliefImage relief_;
    bool oval_;
    MapView view_;
    QPoint start_;
    QRect moved_; ///< the part as the drag found it, or null if the drag draws a new one
};

PartDialog::PartDialog(Purpose purpose, const HeightField& survey, const ReliefImage& relief, Rect part,
                       QWidget* parent)
    : QDialog(parent), whole_(0, 0, survey.heights.width(), survey.heights.height()),
      least_(purpose == Purpose::Stamp ? smallestPiece : smallestExample), cellSize_(survey.cellSize),
      picker_(new Picker(*this, relief, purpose == Purpose::Stamp)), extent_(captionLabel())
{
    const bool stamp = purpose == Purpose::Stamp;
    setWindowTitle(stamp ? tr("Take a Stamp") : tr("Crop the Style"));
    auto* numbers = new QHBoxLayout;
    const std::array names{std::pair{"left", tr("Left")}, std::pair{"top", tr("Top")}, std::pair{"width", tr("Width")},
                           std::pair{"height", tr("Height")}};
    for (std::size_t index = 0; index < fields_.size(); ++index) {
        QSpinBox* field = fields_[index] = new QSpinBox;
        field->setObjectName(names[index].first);
        field->setAccessibleName(names[index].second);
        field->setMaximum(index % 2 == 0 ? whole_.width() : whole_.height());
        field->setKeyboardTracking(false);
        numbers->addWidget(captionLabel(names[index].second));
        numbers->addWidget(field);
        connect(field, &QSpinBox::valueChanged, this, [this, index] {
            QRect typed(fields_[0]->value(), fields_[1]->value(), fields_[2]->value(), fields_[3]->value());
            setPart(index < 2 ? typed & whole_ : typed);
        });
    }
    extent_->setWordWrap(false);
    numbers->addWidget(extent_, 1, Qt::AlignRight);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* take = buttons->addButton(stamp ? tr("Add Stamp") : tr("Crop"), QDialogButtonBox::AcceptRole);
    connect(buttons->addButton(tr("Whole File"), QDialogButtonBox::ResetRole), &QPushButton::clicked, this,
            [this] { setPart(whole_); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* column = new QVBoxLayout(this);
    column->addWidget(
        plainLabel(stamp ? tr("Drag across the landform that you want, with some of its foot. The wheel zooms.")
                         : tr("Drag across the ground whose look you want. The wheel zooms.")));
    column->addWidget(picker_, 1);
    column->addLayout(numbers);
    column->addWidget(buttons);
    take->setDefault(true);
    setPart(part.empty() ? whole_ : QRect(part.left, part.top, part.width(), part.height()));
}

Rect PartDialog::part() const
{
    return part_ == whole_ ? Rect() : Rect{part_.x(), part_.y(), part_.x() + part_.width(), part_.y() + part_.height()};
}

void PartDialog::setPart(QRect part)
{
    const QSize size = part.size().expandedTo({least_, least_}).boundedTo(whole_.size());
    part_ = QRect({std::clamp(part.x(), 0, whole_.width() - size.width()),
                   std::clamp(part.y(), 0, whole_.height() - size.height())},
                  size);
    const std::array values{part_.x(), part_.y(), part_.width(), part_.height()};
    for (std::size_t index = 0; index < fields_.size(); ++index) {
        const QSignalBlocker quiet(fields_[index]);
        fields_[index]->setValue(values[index]);
    }
    const double kilometres = cellSize_ / 1000;
    extent_->setText(
        tr("%L1 × %L2 km").arg(size.width() * kilometres, 0, 'f', 1).arg(size.height() * kilometres, 0, 'f', 1));
    picker_->update();
}

} // namespace ridgeline::ui
