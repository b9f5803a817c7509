#include "ui/appearance/language.h"

#include "core/grid/phrase.h"
#include "core/project/project_file.h"
#include "tests/support/files.h"
#include "tests/ui/editor_fixture.h"
#include "ui/export/export_dialog.h"
#include "ui/library/library_dialog.h"
#include "ui/library/place_dialog.h"

#include <QAbstractButton>
#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>
#include <QTest>
#include <QTextBrowser>
#include <QToolBar>

namespace ridgeline::ui {
namespace {

QStringList textsIn(const QWidget& window)
{
    QStringList texts;
    for (const QObject* object : window.findChildren<QObject*>()) {
        if (qobject_cast<const QLabel*>(object) || qobject_cast<const QAbstractButton*>(object) ||
            qobject_cast<const QAction*>(object))
            texts << object->property("text").toString();
        if (const auto* box = qobject_cast<const QComboBox*>(object))
            for (int index = 0; index < box->count(); ++index)
                texts << box->itemText(index);
        texts << object->property("toolTip").toString();
    }
    return texts;
}

/// It comes before the window, which is then made in its language.
class Speaker : public ::testing::WithParamInterface<const char*> {
protected:
    Speaker() { installLanguage(GetParam()); }
    ~Speaker() override
    {
        installLanguage("en");
        QLocale::setDefault(QLocale::c());
    }
};

class LanguageTest : public Speaker, public EditorFixture {};

TEST_P(LanguageTest, NoSentenceOfTheWindowOrItsDialogsStaysInEnglish)
{
    const ExportDialog exporting(window.document(), window.synthesiser(), &window);
    const LibraryDialog library(&window);
    const PlaceDialog place(PlaceDialog::Purpose{}, &window);
    const QStringList texts = textsIn(window);
    EXPECT_GT(texts.size(), 500);
    static const QRegularExpression english(R"(\b(the|and|of|to|is|with|from|for|it)\b)",
                                            QRegularExpression::UseUnicodePropertiesOption);
    EXPECT_EQ(texts.filter(english).join('\n').toStdString(), "");
    EXPECT_FALSE(texts.contains("&File") || texts.contains("Cancel"));
}

TEST_P(LanguageTest, ErrorsFromCoreAreTranslatedAndKeepTheFilesName)
{
    const auto message = [] { return testing::errorFrom([] { (void)readProject("%1.ridge"); }); };
    EXPECT_EQ(message(), phrase("%1: %2", "%1.ridge", phrase("no such file")));
    EXPECT_EQ(message().find("no such"), std::string::npos);
    installLanguage("en");
    EXPECT_EQ(message(), "%1.ridge: no such file");
}

TEST_P(LanguageTest, TheKeysWorkAndEverythingFitsASmallLaptop)
{
    window.resize(1340, 690);
    for (const char* tool : {"R", "W", "S", "P", "K", "N", "J"}) {
        press(tool);
        QTest::qWait(1); // for the layout
        for (const QScrollArea* stage : window.findChildren<QScrollArea*>())
            EXPECT_TRUE(stage->visibleRegion().isEmpty() || stage->horizontalScrollBar()->maximum() == 0) << tool;
    }
    EXPECT_EQ(window.size(), QSize(1340, 690));
    for (const QToolBar* bar : window.findChildren<QToolBar*>())
        for (QAction* action : bar->actions())
            EXPECT_TRUE(bar->widgetForAction(action)->isVisible()) << qPrintable(action->text());
    const auto seed = project().layout.seed;
    press("Ctrl+R");
    press("Ctrl+Z");
    press("Ctrl+Shift+Z");
    EXPECT_NE(project().layout.seed, seed);
}

INSTANTIATE_TEST_SUITE_P(, LanguageTest, ::testing::Values("fr", "zh_CN"));

using HelpTest = EditorFixture;

TEST_F(HelpTest, TheLanguageIsASetting)
{
    find<QAction>("language_fr").trigger();
    EXPECT_EQ(chosenLanguage(), "fr");
    find<QAction>("language_").trigger();
    EXPECT_EQ(chosenLanguage(), "");
}

TEST_F(HelpTest, TheManualOpensAndFollowsItsLinks)
{
    press("F1");
    auto& pages = find<QTextBrowser>();
    EXPECT_TRUE(pages.toPlainText().contains("Make terrain by drawing it"));
    pages.setSource(QUrl("docs/tutorial.md"));
    EXPECT_TRUE(pages.toPlainText().contains("Export"));
    EXPECT_FALSE(
        pages.document()->resource(QTextDocument::ImageResource, QUrl("images/export.jpg")).value<QImage>().isNull());
}

} // namespace
} // namespace ridgeline::ui
