#include "app/editor/pictures.h"
#include "core/grid/system.h"
#include "core/project/library/sample.h"
#include "ui/appearance/language.h"
#include "ui/appearance/theme.h"
#include "ui/document/paths.h"
#include "ui/render/context.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>

#include <iostream>

namespace {

/// Ends the program after --help or --version.
void parse(QCommandLineParser& arguments)
{
    arguments.setApplicationDescription(QApplication::translate("main", "Make terrain by drawing it."));
    arguments.addHelpOption();
    arguments.addVersionOption();
    arguments.addOption({"language", QApplication::translate("main", "For this run: en, fr or zh_CN."), "code"});
    ridgeline::ui::addPictureOptions(arguments);
    arguments.addPositionalArgument("file", QApplication::translate("main", "A project to open."), "[file]");
    arguments.process(*QCoreApplication::instance());
}

bool onlyAsks(std::string_view argument)
{
    return argument == "--version" || argument == "-v" || argument == "--help" || argument == "-h";
}

bool asksForPicture(std::string_view argument)
{
    return argument == "--picture" || argument.starts_with("--picture=");
}

} // namespace

int main(int argc, char** argv)
{
    using namespace ridgeline::ui;

    ridgeline::keepFreedMemory();
    QApplication::setOrganizationName("Ridgeline");
    QApplication::setApplicationName("Ridgeline");
    QApplication::setApplicationVersion(RIDGELINE_VERSION);
    QApplication::setDesktopFileName("ridgeline");
    QCommandLineParser arguments;
    if (std::any_of(argv + 1, argv + argc, onlyAsks)) {
        const QCoreApplication withoutDisplay(argc, argv);
        parse(arguments);
        return 0;
    }
    if (std::any_of(argv + 1, argv + argc, asksForPicture)) {
        allowForNoDisplay();
        const QGuiApplication withoutWindow(argc, argv);
        parse(arguments);
        return writePictures(arguments);
    }
    const QApplication application(argc, argv);
    parse(arguments);
    if (arguments.isSet("views") || arguments.isSet("sun") || arguments.isSet("biome")) {
        std::cerr << "ridgeline: --views, --sun and --biome need --picture\n";
        return 1;
    }
    installLanguage(arguments.isSet("language") ? arguments.value("language") : chosenLanguage());
    applyTheme();

    try {
        MainWindow window(ridgeline::sampleProject());
        window.show();
        if (const QStringList files = arguments.positionalArguments(); !files.isEmpty())
            window.imports().take(toPath(files.front()));
        else
            window.files().offerRecovery();
        return QApplication::exec();
    } catch (const std::exception& error) {
        std::cerr << "ridgeline: " << error.what() << '\n';
        QMessageBox box(QMessageBox::Critical, QApplication::applicationName(), QString::fromUtf8(error.what()));
        box.setTextFormat(Qt::PlainText);
        box.exec();
        return 1;
    }
}
