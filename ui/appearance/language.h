#pragma once

#include <QList>
#include <QString>

namespace ridgeline::ui {

struct Language {
    QString code; ///< the locale code in the name of its translation file, such as "zh_CN"
    QString name; ///< the language's name in that language
};

[[nodiscard]] QList<Language> languages();

/// The saved choice of language: a code from `languages`, or empty to follow the system.
[[nodiscard]] QString chosenLanguage();
void chooseLanguage(const QString& code);

/// Translates every widget that is made from then on, and the errors and notes of `core`.
/// With an empty code, it takes the first of the system's languages that there is a translation for.
void installLanguage(const QString& code);

} // namespace ridgeline::ui
