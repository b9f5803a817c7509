#include "core/project/library/sample.h"

#include "core/grid/phrase.h"
#include "core/project/colour_stage.h"
#include "core/project/edits.h"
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

Style partOf(Style style, std::string title, StyleSettings settings)
{
    style.title = std::move(title);
    style.settings = settings;
    return style;
}

} // namespace

Project sampleProject()
{
    const Style survey = withSurvey(findStyle("jacksboro"));
    Project project{.styles = {partOf(survey, phrase("Jacksboro hills"), {{160, 0, 403, 425}, 1.2F}),
                               partOf(survey, phrase("Jacksboro mountains"), {{0, 90, 240, 425}, 1.8F}),
                               partOf(survey, phrase("Jacksboro lowlands"), {{265, 130, 403, 425}})}};

    const Brush ridge{brushes::ridge, 12};
    draw(project, ridge, {{130, 420}, {150, 230}, {330, 140}, {560, 210}, {760, 170}, {920, 90}});
    draw(project, ridge, {{420, 175}, {440, 290}, {360, 400}});
    const Brush valley{brushes::valley, 9};
    draw(project, valley, {{620, 300}, {600, 450}, {500, 560}, {540, 690}, {600, 770}});
    draw(project, valley, {{250, 480}, {350, 570}, {512, 590}});

    enclose(project, {brushes::region, 4, 1}, {{-20, 560}, {200, 500}, {480, 480}, {600, 330}, {850, 300}, {1050, 230}},
            {500, 20});
    enclose(project, {brushes::region, 4, 2}, {{-20, 760}, {200, 680}, {420, 640}, {640, 600}, {700, 800}, {560, 1050}},
            {200, 900});

    enclose(project, {brushes::water, 4},
            {{1050, 470},
             {930, 560},
             {960, 760},
             {980, 900},
             {820, 950},
             {690, 880},
             {700, 740},
             {580, 730},
             {520, 860},
             {380, 830},
             {330, 960},
             {200, 1050}},
            {1000, 1000});
    draw(project, {brushes::water, 26}, {{740, 420}, {790, 400}, {830, 440}, {880, 400}});
    draw(project, {brushes::land, 30}, {{500, 960}, {560, 930}, {590, 950}});

    Stamp massif = stampFrom(survey.survey->terrain, {130, 260, 260, 410}, phrase("Jacksboro massif"), project);
    massif.place = {0.8F, 0.72F};
    massif.size = 0.2F;
    massif.turn = 25;
    massif.relief = 1.5F;
    project.stamps = {massif};
    project.pins = {{{0.412F, 0.176F}, 2400}};
    return project;
}

Project dressedSampleProject()
{
    Project project = sampleProject();
    project.detail.options.levels = 2;
    const auto photograph =
        std::make_shared<const Photograph>(loadPhotograph(builtInPhotographs().front().name).photograph);
    takePhotograph(project, segmented(photograph, usualClassCount));
    return project;
}

} // namespace ridgeline
