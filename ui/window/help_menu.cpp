#include "ui/window/help_menu.h"

#include "ui/appearance/language.h"
#include "ui/dialogs/manual_window.h"
#include "ui/panels/notice_bar.h"
#include "ui/window/main_window.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenuBar>
#include <QMessageBox>

namespace ridgeline::ui {
namespace {

void addLanguages(QMenu& menu, MainWindow& window)
{
    auto* group = new QActionGroup(&menu);
    QList<Language> choices = languages();
    choices.prepend({{}, MainWindow::tr("As the System")});
    for (const Language& language : choices) {
        QAction* action = menu.addAction(language.name, &window, [&window, code = language.code] {
            chooseLanguage(code);
            window.notices().showNote(MainWindow::tr("The language changes when Ridgeline is next started."));
        });
        action->setObjectName("language_" + language.code);
        action->setCheckable(true);
        action->setChecked(language.code == chosenLanguage());
        group->addAction(action);
    }
}

} // namespace

void addHelpMenu(MainWindow& window)
{
    QMenu* menu = window.menuBar()->addMenu(MainWindow::tr("&Help"));
    menu->addAction(MainWindow::tr("&Tutorial"), &window, [&window] { showManual(window, "docs/tutorial.md"); });
    menu->addAction(MainWindow::tr("&Manual"), QKeySequence::HelpContents, &window,
                    [&window] { showManual(window, "README.md"); });
    menu->addSeparator();
    addLanguages(*menu->addMenu(MainWindow::tr("&Language")), window);
    menu->addAction(MainWindow::tr("&About Ridgeline"), &window, [&window] {
        QMessageBox::about(
            &window, MainWindow::tr("About Ridgeline"),
            MainWindow::tr("Ridgeline %1: make terrain by drawing it.\n\nIt links FFTW, so this program falls under "
                           "the GNU GPL, version 2 or later.\n\nThe French and Chinese texts are model-translated.")
                .arg(QApplication::applicationVersion()));
    });
}

} // namespace ridgeline::ui
