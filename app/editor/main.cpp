#include "core/project/sample.h"
#include "ui/document/paths.h"
#include "ui/main_window.h"
#include "ui/theme.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>

#include <iostream>

int main(int argc, char** argv)
{
    using namespace ridgeline::ui;

    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Ridgeline");
    QApplication::setApplicationName("Ridgeline");
    QApplication::setApplicationVersion(RIDGELINE_VERSION);
    QCommandLineParser arguments;
    arguments.setApplicationDescription(QApplication::translate("main", "Make terrain by drawing it."));
    arguments.addHelpOption();
    arguments.addVersionOption();
    arguments.addPositionalArgument("file", QApplication::translate("main", "A project to open."), "[file]");
    arguments.process(application);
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
