// Takes the manual's pictures of the real window, and puts them in the current folder.
// With the names of some sets of pictures as arguments, it takes those alone.

#include "core/io/write_heightmap.h"
#include "core/project/dimensions.h"
#include "core/project/library/sample.h"
#include "tests/support/maps.h"
#include "tests/ui/pictures/scenery.h"
#include "ui/appearance/language.h"
#include "ui/appearance/theme.h"
#include "ui/document/paths.h"
#include "ui/export/export_dialog.h"
#include "ui/files/map_dialog.h"
#include "ui/library/import_dialog.h"
#include "ui/library/library_dialog.h"
#include "ui/stages/skylines/stand_tool.h"
#include "ui/tools/toolbox.h"
#include "ui/viewport/viewport.h"
#include "ui/window/main_window.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QPainter>
#include <QSplitter>
#include <QTemporaryDir>
#include <QTimer>

#include <iostream>

namespace ridgeline::ui {
namespace {

void waitForPicture(MainWindow& window)
{
    QApplication::processEvents();
    while (window.synthesiser().state() == Synthesiser::State::Working || !window.viewport().settled())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    if (window.viewport().picture().isNull())
        throw std::runtime_error("the 3D view is empty");
}

void save(const QImage& picture, const char* file)
{
    if (!picture.save(file, nullptr, 90))
        throw std::runtime_error(std::string(file) + " could not be written");
}

void pictureSkylines()
{
    Project project = sampleProject();
    project.skylines.views = {{{{0.53F, 0.8F}, 30, {.heading = -12, .pitch = 8, .fieldOfView = 42}},
                               {{{{380, 400}, {500, 330}, {600, 250}, {660, 280}, {720, 265}, {830, 345}, {950, 390}}},
                                {{{150, 600}, {260, 520}, {370, 490}, {470, 520}, {590, 600}}}}}};
    MainWindow window(project);
    window.resize(1440, 720);
    window.findChild<QSplitter*>()->setSizes({3600, 6400});
    window.show();
    waitForPicture(window);
    window.tools().take(*window.findChild<StandTool*>());
    window.findChild<StandTool*>()->returnTo(0);
    waitForPicture(window);
    save(window.grab().toImage(), "skylines.jpg");
}

/// The same hillside without and with erosion, and then in each of the ways of looking.
void pictureDetail()
{
    Project plain = sampleProject();
    plain.detail.options.erosion = 0;
    MainWindow window(plain);
    window.resize(1440, 560);
    Orbit orbit;
    orbit.pan({0, 0.1F});
    orbit.turn(0, -6);
    orbit.zoom(4.5F);
    window.viewport().setOrbit(orbit);
    window.show();
    waitForPicture(window);
    const QSize each = window.viewport().size();
    QImage sheet(3 * each.width(), 2 * each.height(), QImage::Format_RGB32);
    QPainter painter(&sheet);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    int index = 0;
    for (const Shading shading :
         {Shading::Grey, Shading::Grey, Shading::Scenery, Shading::Height, Shading::Slope, Shading::Ink}) {
        if (index == 1)
            window.document().change({}, [](Project& project) { project.detail.options.erosion = usualErosion; });
        window.viewport().setLook({.shading = shading});
        waitForPicture(window);
        painter.drawImage(QRect({index % 3 * each.width(), index / 3 * each.height()}, each),
                          window.viewport().picture());
        ++index;
    }
    painter.end();
    save(sheet, "detail.jpg");
}

void pictureRivers()
{
    Project project = sampleProject();
    project.drainage.rivers = {{{{0.7F, 0.42F}, {0.76F, 0.52F}, {0.74F, 0.62F}, {0.79F, 0.73F}, {0.78F, 0.88F}}}};
    project.drainage.lakes = {{{0.45F, 0.54F}, 11}};
    MainWindow window(project);
    window.resize(1600, 700);
    Orbit orbit;
    orbit.zoom(2.1F);
    window.viewport().setOrbit(orbit);
    window.show();
    window.selection().selectRiver(0);
    window.findChild<QAction*>("river")->trigger();
    waitForPicture(window);
    save(window.grab().toImage(), "rivers.jpg");
}

void pictureEarthworks()
{
    Project project = sampleProject();
    project.earthworks.pads = {{{{0.555F, 0.575F}, {0.6F, 0.565F}, {0.61F, 0.6F}, {0.565F, 0.61F}}}};
    project.earthworks.routes = {{{{0.5F, 0.67F}, {0.58F, 0.59F}, {0.74F, 0.55F}}}};
    MainWindow window(project);
    window.resize(1600, 700);
    Orbit orbit;
    orbit.pan({-0.06F, -0.03F});
    orbit.turn(20, 8);
    orbit.zoom(4.2F);
    window.viewport().setOrbit(orbit);
    window.show();
    window.selection().selectRoad(0);
    window.findChild<QAction*>("road")->trigger();
    waitForPicture(window);
    save(window.grab().toImage(), "earthworks.jpg");
}

void pictureColour()
{
    Project project = dressedSampleProject();
    MainWindow window(project);
    window.resize(1600, 700);
    window.show();
    window.tools().takeBrush(brushes::landClass);
    waitForPicture(window);
    save(window.grab().toImage(), "colour.jpg");
}

void pictureDialogs()
{
    MainWindow window(sampleProject());
    window.show();
    waitForPicture(window);
    const auto picture = [](QDialog& dialog, const char* file) {
        dialog.show();
        QEventLoop loop; // for its own worker
        QTimer::singleShot(std::chrono::seconds(2), &loop, &QEventLoop::quit);
        loop.exec();
        save(dialog.grab().toImage(), file);
    };
    ExportDialog exporting(window.document(), window.synthesiser(), &window);
    exporting.findChild<QComboBox*>("preset")->setCurrentIndex(static_cast<int>(Preset::Unreal));
    picture(exporting, "export.jpg");
    LibraryDialog library(&window);
    library.resize(730, 310);
    picture(library, "library.jpg");

    const QTemporaryDir folder;
    const QString raw = folder.filePath("canyon.r16");
    writeHeightmap(readElevation(findStyle("canyon").file).terrain, toPath(raw));
    QFile::remove(raw + ".json");
    ImportDialog importing(toPath(raw), ImportDialog::Purpose::Example, &window);
    picture(importing, "import.jpg");
    const testing::SimulatedMap inked =
        testing::simulatedMap({.seed = 2, .peakSize = 26, .dressed = true, .ripples = 2});
    MapDialog map(testing::writeColourPng(toPath(raw).replace_filename("island.png"), inked.picture), &window);
    picture(map, "drawn-map.jpg");
}

/// A blank project after the tutorial's strokes.
void pictureTutorial()
{
    MainWindow window(newProject(findStyle("alpine"), {2000, 0, {2017, 2017}}));
    window.resize(1366, 700);
    window.show();
    const auto draw = [&](Brush brush, const std::vector<Vec2>& points) {
        const float scale = static_cast<float>(window.document().project().layout.size.width) / 1024;
        brush.radius *= scale;
        window.document().beginStroke(brush, {points.front() * scale});
        for (const Vec2 point : points)
            window.document().extendStroke({point * scale});
        window.document().finishStroke();
    };
    draw({brushes::ridge, 12}, {{120, 380}, {260, 210}, {520, 170}, {760, 230}, {900, 400}});
    draw({brushes::valley, 9}, {{510, 330}, {470, 480}, {540, 640}, {500, 860}});
    draw({brushes::water, 120}, {{-50, 960}, {300, 1000}, {520, 920}, {800, 1000}, {1080, 950}});
    window.document().regenerate();
    waitForPicture(window);
    save(window.grab().toImage(), "tutorial.jpg");
}

void pictureLanguages()
{
    const QSize each(1366, 700);
    QImage sheet(each.width(), 2 * each.height(), QImage::Format_RGB32);
    QPainter painter(&sheet);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    for (int row = 0; const char* code : {"fr", "zh_CN"}) {
        installLanguage(code);
        MainWindow window(sampleProject());
        window.resize(each);
        window.show();
        waitForPicture(window);
        painter.drawImage(QRect({0, row++ * each.height()}, each), window.grab().toImage());
    }
    installLanguage("en");
    painter.end();
    save(sheet, "languages.jpg");
}

void pictureSample()
{
    MainWindow window(sampleProject());
    window.resize(1440, 720);
    window.findChild<QSplitter*>()->setSizes({4000, 6000});
    Orbit orbit;
    orbit.turn(0, -2);
    orbit.zoom(1.65F);
    orbit.pan({0.02F, 0.0F});
    window.viewport().setOrbit(orbit);
    window.show();
    waitForPicture(window);
    save(window.grab().toImage(), "editor.jpg");
    save(window.synthesiser().preview().relief.forWidth(1024), "sample.jpg");
}

} // namespace
} // namespace ridgeline::ui

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    try {
        using namespace ridgeline::ui;
        applyTheme();
        const QStringList wanted = QApplication::arguments().mid(1);
        for (const auto& [name, take] : {std::pair{"sample", &pictureSample},
                                         {"scenery", &pictureScenery},
                                         {"skylines", &pictureSkylines},
                                         {"rivers", &pictureRivers},
                                         {"detail", &pictureDetail},
                                         {"earthworks", &pictureEarthworks},
                                         {"colour", &pictureColour},
                                         {"dialogs", &pictureDialogs},
                                         {"tutorial", &pictureTutorial},
                                         {"languages", &pictureLanguages}})
            if (wanted.isEmpty() || wanted.contains(name))
                take();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
