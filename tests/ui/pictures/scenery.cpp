#include "tests/ui/pictures/scenery.h"

#include "core/project/biome_library.h"
#include "core/project/library/sample.h"
#include "ui/render/model_of.h"
#include "ui/render/still_picture.h"
#include "ui/viewport/walk.h"

#include <QPainter>

namespace ridgeline::ui {
namespace {

struct Shot {
    Stance stance;
    Sun sun;
};

std::shared_ptr<const TerrainModel> finishedModelOf(Project project, const char* biome)
{
    project.surface.biome = findBiome(biome);
    project = Pipeline().complete(std::move(project)).project;
    return modelOf(Previewer().previewOf(project.result(), project, false));
}

/// On the left bank of the river that is nearest to a place, looking upstream.
Stance bankNear(Vec2 place, const TerrainModel& model)
{
    const RiverNetwork& network = *model.land.surface().inputs().rivers;
    Stance stance{.eyeHeight = personsEyeHeight};
    float nearest = std::numeric_limits<float>::max();
    for (const Reach& reach : network.reaches)
        for (std::size_t index = 10; index < reach.points.size(); ++index) {
            const RiverPoint& point = reach.points[index];
            if (const float distance = length(toPlace(point.cell, network.map) - place);
                distance < nearest && point.width > 4) {
                nearest = distance;
                const Vec2 upstream = normalised(reach.points[index - 10].cell - point.cell);
                const float aside = (point.width / 2 + 0.7F) / static_cast<float>(network.cellSize);
                stance.place = toPlace(point.cell + perpendicular(upstream) * aside, network.map);
                stance.lens = {angleOf(upstream) / toRadians(1) + 84, 3};
            }
        }
    return stance;
}

void saveJpeg(const QImage& picture, const char* file)
{
    if (!picture.save(file, nullptr, 88))
        throw std::runtime_error(std::string(file) + " could not be written");
}

} // namespace

void pictureScenery()
{
    DrawingSurface surface;
    Graphics graphics(surface);
    const auto take = [&](const std::shared_ptr<const TerrainModel>& model, Shot shot, QSize size) {
        const Scene scene(model, {.sun = shot.sun, .exaggeration = 1.0F});
        shot.stance.lens.image = {size.width(), size.height()};
        return toImage(takePicture(graphics, scene, cameraOf(shot.stance, scene, size), size, {}));
    };
    Project dry = sampleProject();
    dry.styles = {findStyle("canyon")};
    dry.regions = {};
    const auto alpine = finishedModelOf(sampleProject(), "alpine");
    const auto desert = finishedModelOf(dry, "desert");
    const auto tropical = finishedModelOf(sampleProject(), "tropical");

    const Shot air{{{0.73F, 0.9F}, 270, {328, -14}}, {}};
    const Shot meadow{{{0.3435F, 0.5585F}, personsEyeHeight, {42, 4}}, {150, 24}};
    const Shot bank{bankNear({0.478F, 0.615F}, *alpine), {195, 38}};
    const std::array<std::pair<std::shared_ptr<const TerrainModel>, std::array<Shot, 3>>, 3> rows{
        {{alpine, {air, meadow, bank}},
         {desert,
          {Shot{air.stance, {255, 19}}, Shot{{{0.342F, 0.56F}, 4, {46, 3}}, {170, 24}},
           Shot{bankNear({0.47F, 0.58F}, *desert), {215, 36}}}},
         {tropical,
          {Shot{{{0.4F, 0.95F}, 190, {20, -11}}, {120, 32}}, Shot{{{0.649F, 0.473F}, 3, {218, -16}}, {130, 35}},
           Shot{bank.stance, {150, 48}}}}}};
    constexpr QSize each(800, 450);
    QImage sheet(each * 3, QImage::Format_RGB32);
    QPainter painter(&sheet);
    for (int row = 0; row < 3; ++row)
        for (int column = 0; column < 3; ++column)
            painter.drawImage(column * each.width(), row * each.height(),
                              take(rows[row].first, rows[row].second[column], each));
    painter.end();
    saveJpeg(sheet, "biomes.jpg");
    saveJpeg(take(alpine, bank, {1600, 800}), "bank.jpg");
    saveJpeg(take(alpine, meadow, {1760, 800}), "title.jpg");
}

} // namespace ridgeline::ui
