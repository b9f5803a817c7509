#include "app/editor/pictures.h"

#include "core/io/files/input_files.h"
#include "core/io/files/paths.h"
#include "core/io/raster/write_picture.h"
#include "core/io/views_file.h"
#include "core/project/biome_library.h"
#include "core/project/pipeline.h"
#include "core/project/project_file.h"
#include "ui/document/paths.h"
#include "ui/render/model_of.h"
#include "ui/render/still_picture.h"
#include "ui/viewport/orbit.h"
#include "ui/viewport/walk.h"

#include <QCommandLineParser>

#include <iostream>

namespace ridgeline::ui {
namespace {

namespace fs = std::filesystem;

class Pictures {
    Q_DECLARE_TR_FUNCTIONS(Pictures)

public:
    /// Checks all that can be checked before the work starts.
    explicit Pictures(const QCommandLineParser& arguments)
    {
        if (arguments.positionalArguments().size() != 1)
            throw Error(tr("--picture needs one project file").toStdString());
        const fs::path projectFile = toPath(arguments.positionalArguments().front());
        InputFiles inputs;
        inputs.add(projectFile);
        if (arguments.isSet("views")) {
            const fs::path file = toPath(arguments.value("views"));
            inputs.add(file);
            views_ = readViews(file);
            if (views_.empty())
                throw fileError(file, tr("has no views").toStdString());
            for (const View& view : views_)
                if (view.lens.image.longer() > largestPicture)
                    throw fileError(
                        file, tr("a picture may have at most %1 pixels a side").arg(largestPicture).toStdString());
        }
        // The first picture has the name that was given, and the others their numbers after it.
        const fs::path first = toPath(arguments.value("picture"));
        for (std::size_t number = 1; number <= std::max<std::size_t>(views_.size(), 1); ++number) {
            const std::string name = toUtf8(first.stem()) + '_' + std::to_string(number) + toUtf8(first.extension());
            files_.push_back(number == 1 ? first : first.parent_path() / pathFromUtf8(name));
            inputs.check(files_.back());
            checkPictureDestination(files_.back());
        }
        if (arguments.isSet("sun"))
            look_.sun = sunFrom(arguments.value("sun"));
        project_ = readProject(projectFile);
        if (arguments.isSet("biome"))
            project_.surface.biome = findBiome(arguments.value("biome").toStdString());
    }

    void write()
    {
        DrawingSurface surface;
        if (!surface.error().isEmpty())
            throw Error(surface.error().toStdString());
        const Project project = Pipeline().complete(project_).project;
        if (!views_.empty())
            look_.exaggeration = 1; // a view's camera stands among true heights
        const Scene scene(modelOf(Previewer().previewOf(project.result(), project, false)), look_);
        Graphics graphics(surface);
        for (std::size_t index = 0; index < files_.size(); ++index) {
            const Size image = views_.empty() ? Lens().image : views_[index].lens.image;
            const QSize size(image.width, image.height);
            const Camera camera = views_.empty() ? Orbit().camera(scene, size) : cameraOf(views_[index], scene);
            writePicture(takePicture(graphics, scene, camera, size, {}), files_[index]);
            std::cout << toUtf8(files_[index]) << std::endl;
        }
    }

private:
    static Sun sunFrom(const QString& text)
    {
        const QStringList fields = text.split(',');
        std::array<bool, 2> read{};
        const Sun sun = fields.size() == 2 ? Sun{fields[0].toFloat(&read[0]), fields[1].toFloat(&read[1])} : Sun();
        if (!read[0] || !read[1] || !Limits{0, 360}.hold(sun.azimuth) ||
            !Limits{Look::lowestSun, Look::highestSun}.hold(sun.elevation))
            throw Error(
                tr("--sun takes a bearing from 0 to 360 and a height from 3 to 85, such as 248,27").toStdString());
        return sun;
    }

    Project project_;
    std::vector<View> views_; ///< with none, the picture is of the whole map
    std::vector<fs::path> files_;
    Look look_;
};

} // namespace

void addPictureOptions(QCommandLineParser& arguments)
{
    arguments.addOptions(
        {{"picture", Pictures::tr("Write the 3D view of the project to a PNG file, with no window."), "file"},
         {"views", Pictures::tr("For --picture: a views file, with a camera for each picture."), "file"},
         {"sun", Pictures::tr("For --picture: the sun's bearing and height, in degrees."), "bearing,height"},
         {"biome", Pictures::tr("For --picture: a biome's name or file."), "name"}});
}

int writePictures(const QCommandLineParser& arguments)
{
    try {
        Pictures(arguments).write();
        return 0;
    } catch (const std::exception& error) {
        std::cerr << "ridgeline: " << error.what() << '\n';
        return 1;
    }
}

} // namespace ridgeline::ui
