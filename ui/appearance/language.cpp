#include "ui/appearance/language.h"

#include "core/grid/phrase.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace ridgeline::ui {
namespace {

constexpr auto languageSetting = "language";

std::string translateCore(std::string_view english)
{
    return QCoreApplication::translate("core", std::string(english).c_str()).toStdString();
}

QString systemLanguage()
{
    for (const QString& tag : QLocale::system().uiLanguages())
        for (const Language& language : languages())
            if (const QLocale wanted(tag), offered(language.code);
                wanted.language() == offered.language() && wanted.script() == offered.script())
                return language.code;
    return languages().front().code;
}

} // namespace

QList<Language> languages()
{
    return {{"en", "English"}, {"fr", "Français (traduit par un modèle)"}, {"zh_CN", "简体中文（由模型翻译）"}};
}

QString chosenLanguage()
{
    return QSettings().value(languageSetting).toString();
}

void chooseLanguage(const QString& code)
{
    QSettings().setValue(languageSetting, code);
}

void installLanguage(const QString& code)
{
    qDeleteAll(qApp->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    const QString spoken = code.isEmpty() ? systemLanguage() : code;
    // Qt's own catalogue translates the standard buttons and the file dialogs.
    for (const QString& catalogue :
         {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_", QString(":/translations/ridgeline_")})
        if (auto* translator = new QTranslator(qApp); translator->load(catalogue + spoken))
            QCoreApplication::installTranslator(translator);
    translateWith(translateCore);
    // Format numbers for the interface's language: among French words, an English system's "2,400 m" reads as 2.4 m.
    const bool keepsNumbers =
        spoken == languages().front().code || QLocale(spoken).language() == QLocale::system().language();
    QLocale::setDefault(keepsNumbers ? QLocale::system() : QLocale(spoken));
}

} // namespace ridgeline::ui
