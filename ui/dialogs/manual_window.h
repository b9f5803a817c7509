#pragma once

class QString;
class QWidget;

namespace ridgeline::ui {

/// Shows a page of the manual, such as "docs/tutorial.md", in a window that stays open beside its parent.
void showManual(QWidget& parent, const QString& page);

} // namespace ridgeline::ui
