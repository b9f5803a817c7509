#pragma once

#include <QList>
#include <QString>

namespace ridgeline::ui {

struct Language {
    QString code; ///< as in the name of its translation
    QString name; ///< in itself
};

[[nodiscard]] QList<Language> languages();

/// The setting: one of their codes, or empty to follow the system.
[[nodiscard]] QString chosenLanguage();
void chooseLanguage(const QString& code);

/// Translates every widget that is made from then on, and the errors and notes of `core`.
/// With an empty code, it takes the first of the system's languages that there is a translation for.
void speak(const QString& code);

} // namespace ridgeline::ui
