#include "core/project/library/sample.h"

#include "core/project/colour_stage.h"
#include "core/project/dimensions.h"
#include "core/project/painting/brush.h"

namespace ridgeline {
namespace {

/// Paints as an artist would. Points are in cells of the terrain.
void draw(Project& project, Brush brush, std::initializer_list<Vec2> points)
{
    std::shared_ptr<const Sketch>& layer = project.*brush.layer();
    if (!layer)
        layer = std::make_shared<const Sketch>(project.layout.size);
    BrushStroke stroke(layer, project.layout.size, brush, {*points.begin()});
    for (const Vec2 point : points)
        stroke.extend({point});
    stroke.finish();
    layer = std::make_shared<const Sketch>(stroke.painted());
}

/// Draws a border, and fills the side of it that has `inside`.
void enclose(Project& project, Brush brush, std::initializer_list<Vec2> border, Vec2 inside)
{
    draw(project, brush, border);
    std::shared_ptr<const Sketch>& layer = project.*brush.layer();
    layer = std::make_shared<const Sketch>(fillArea(*layer, brush, toPlace(inside, project.layout.size)));
}

} // namespace

Project sampleProject()
{
    // It is drawn on 1024 cells, as the editor's brushes draw, and given its size afterwards.
    Project project{.styles = {withSurvey(findStyle("alpine")), withSurvey(findStyle("hills"))}};
    project.styles[1].settings.relief = 2;

    const Brush ridge{brushes::ridge, 12};
    draw(project, ridge, {{215, 470}, {240, 310}, {390, 235}, {540, 300}, {690, 240}, {800, 310}});
    draw(project, ridge, {{545, 290}, {600, 400}, {690, 480}});
    const Brush valley{brushes::valley, 9};
    draw(project, valley, {{410, 390}, {430, 500}, {490, 590}, {500, 680}, {560, 770}});

    enclose(project, {brushes::region, 4, 1}, {{-20, 660}, {250, 630}, {480, 690}, {760, 640}, {1050, 560}},
            {500, 1000});

    enclose(project, {brushes::water, 4},
            {{500, 110}, {660, 70},  {850, 140}, {950, 300}, {880, 450}, {940, 620}, {880, 800},
             {760, 880}, {690, 770}, {600, 690}, {520, 760}, {540, 880}, {400, 950}, {240, 870},
             {230, 720}, {90, 620},  {70, 400},  {130, 190}, {330, 80},  {500, 110}, {560, 95}},
            {5, 5});
    draw(project, {brushes::water, 22}, {{330, 740}, {360, 770}, {400, 765}});
    draw(project, {brushes::land, 26}, {{640, 920}, {670, 945}});

    project.detail.options.erosion = usualErosion;
    setDimensions(project, {2048, 320, {2048, 2048}});
    return project;
}

Project dressedSampleProject()
{
    Project project = sampleProject();
    const auto photograph =
        std::make_shared<const Photograph>(loadPhotograph(builtInPhotographs().front().name).photograph);
    takePhotograph(project, segmented(photograph, usualClassCount));
    return project;
}

} // namespace ridgeline
