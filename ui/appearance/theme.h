#pragma once

#include <QIcon>

class QLabel;

namespace ridgeline::ui {

/// Gives the application its dark look and its icon.
void applyTheme();

/// One of resources/icons, by its name without the extension.
[[nodiscard]] QIcon icon(const QString& name);

/// A picture as an icon that Qt does not tint when it is selected.
[[nodiscard]] QIcon untintedIcon(const QPixmap& picture);

/// A label that wraps, and shows its text as it is even if that looks like markup.
[[nodiscard]] QLabel* plainLabel(const QString& text = {});
/// A `plainLabel` in a dimmer colour, for captions.
[[nodiscard]] QLabel* captionLabel(const QString& text = {});
/// One of the core's notes or causes, with a capital and a full stop.
[[nodiscard]] QString asSentence(const std::string& note);
/// A tooltip that shows `text` as it is. Tooltips have no plain mode, so this escapes it.
[[nodiscard]] QString plainToolTip(const QString& text);

} // namespace ridgeline::ui
