#include "ui/appearance/theme.h"

#include "core/io/files/text.h"
#include <QApplication>
#include <QFile>
#include <QLabel>
#include <QPainter>

namespace ridgeline::ui {
namespace {

QPalette darkPalette()
{
    const QColor text(0xe1e4e8);
    const QColor quiet(0x98a0ab);
    QPalette palette(QColor(0x343840), QColor(0x25282e));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(0x6b727c));
    }
    palette.setColor(QPalette::PlaceholderText, quiet);
    palette.setColor(QPalette::Base, QColor(0x1b1d22));
    palette.setColor(QPalette::AlternateBase, QColor(0x22252a));
    palette.setColor(QPalette::ToolTipBase, QColor(0x343840));
    palette.setColor(QPalette::Dark, QColor(0x16181c));
    palette.setColor(QPalette::Mid, QColor(0x3d424b));
    palette.setColor(QPalette::Highlight, QColor(0x3a76b4));
    palette.setColor(QPalette::Link, QColor(0x7db4ec));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

} // namespace

void applyTheme()
{
    QApplication::setStyle("Fusion");
    QApplication::setPalette(darkPalette());
    QApplication::setWindowIcon(icon("ridgeline"));
    QFile sheet(":/ui/appearance/theme.qss");
    if (sheet.open(QIODevice::ReadOnly))
        qApp->setStyleSheet(QString::fromUtf8(sheet.readAll()));
}

QIcon icon(const QString& name)
{
    // Qt's own disabled look is made for dark icons and leaves light ones bright, so each size gets a faded twin.
    const QIcon drawing(":/resources/icons/" + name + ".svg");
    QIcon result;
    for (const int side : {16, 20, 24, 30, 32, 40, 64}) {
        QPixmap picture = drawing.pixmap(QSize(side, side), 1.0);
        result.addPixmap(picture);
        QPainter painter(&picture);
        painter.setCompositionMode(QPainter::CompositionMode_DestinationIn);
        painter.fillRect(picture.rect(), QColor(0, 0, 0, 80));
        painter.end();
        result.addPixmap(picture, QIcon::Disabled);
    }
    return result;
}

QIcon untintedIcon(const QPixmap& picture)
{
    QIcon result(picture);
    result.addPixmap(picture, QIcon::Selected);
    return result;
}

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* captionLabel(const QString& text)
{
    QLabel* label = plainLabel(text);
    label->setProperty("caption", true);
    return label;
}

QString asSentence(const std::string& note)
{
    const QString text = QString::fromStdString(withoutFlag(note));
    //: Makes a sentence of a note.
    return QApplication::translate("Sentence", "%1.").arg(text.left(1).toUpper() + text.mid(1));
}

QString plainToolTip(const QString& text)
{
    return "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>";
}

} // namespace ridgeline::ui
