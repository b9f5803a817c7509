#include "core/project/edits.h"

#include "core/grid/error.h"
#include "core/grid/resample.h"
#include "core/io/files/text.h"
#include "core/project/stages/stage.h"
#include "core/synthesis/layout.h"

namespace ridgeline {
namespace {

SharedBlocks blocksOf(const Project& project)
{
    SharedBlocks blocks;
    for (const Stage* stage : allStages())
        stage->listBlocks(project, blocks);
    for (const InputMember& input : allInputs())
        if (input.listBlocks)
            input.listBlocks(project, blocks);
    return blocks;
}

} // namespace

double cellSizeOf(const Project& project)
{
    if (project.dimensions.extent > 0)
        return double{project.dimensions.extent} / project.layout.size.width;
    if (project.terrain)
        return project.terrain->cellSize;
    const Style& first = project.styles.at(0);
    return cellSizeFor(project.layout, first.survey ? first.survey->terrain.cellSize : 0, project.guide.ground.get());
}

Vec2 groundSizeOf(const Project& project)
{
    return cellCentre(project.layout.size.width, project.layout.size.height) * static_cast<float>(cellSizeOf(project));
}

std::size_t unsharedBytes(const Project& project, const Project& other)
{
    std::size_t bytes = sizeof project + project.stamps.size() * sizeof(Stamp) + project.pins.size() * sizeof(Pin);
    const SharedBlocks shared = blocksOf(other);
    for (const auto& [address, size] : blocksOf(project))
        bytes += shared.contains(address) ? 0 : size;
    return bytes;
}

Size magnified(Size size, int from, int to)
{
    const double factor =
        std::min(std::max(static_cast<double>(to) / from, static_cast<double>(smallestSide) / size.shorter()),
                 static_cast<double>(largestSide) / size.longer());
    const auto side = [&](int cells) {
        return std::clamp(static_cast<int>(std::lround(cells * factor)), smallestSide, largestSide);
    };
    return {side(size.width), side(size.height)};
}

void magnify(Project& project, int magnification)
{
    LayoutOptions& layout = project.layout;
    if (project.guide.ground && !project.imported)
        layout.size = magnified(layout.size, layout.multiscale.magnification, magnification);
    layout.multiscale.magnification = magnification;
}

void removeStyle(Project& project, int index)
{
    if (project.styles.size() < 2)
        return;
    project.styles.erase(project.styles.begin() + index);
    const auto renumbered = [&](std::int8_t style) {
        return static_cast<std::int8_t>(style == index ? 0 : style > index ? style - 1 : style);
    };
    if (project.regions)
        project.regions = std::make_shared<const Regions>(mapCells(renumbered, *project.regions));
    const auto fromOne = [&](std::int8_t style) {
        return static_cast<std::int8_t>(style == index + 1 ? 0 : style > index ? style - 1 : style);
    };
    if (project.detailRegions)
        project.detailRegions = std::make_shared<const Regions>(mapCells(fromOne, *project.detailRegions));
}

Rect cropWithin(Rect crop, Size grid, int least)
{
    const Rect all{0, 0, grid.width, grid.height};
    if (crop.empty())
        return all;
    const Rect part = crop.intersected(all);
    if (part.empty())
        throw Error(phrase("the crop lies outside its %1 cells", toText(grid)));
    if (part.width() < least || part.height() < least)
        throw Error(phrase("the crop must take at least %1 of its %2 cells", toText(Size{least, least}), toText(grid)));
    return part;
}

std::shared_ptr<const HeightField> pieceOf(const HeightField& survey, Rect part)
{
    const Grid<float> heights = survey.heights.cropped(cropWithin(part, survey.heights.size(), smallestPiece));
    const int factor = (heights.size().longer() + largestPiece - 1) / largestPiece;
    return std::make_shared<const HeightField>(HeightField{reduce(heights, factor), survey.cellSize * factor});
}

Stamp stampFrom(const HeightField& survey, Rect part, std::string title, const Project& project)
{
    Stamp stamp{std::move(title), pieceOf(survey, part)};
    if (const float size = trueSizeOf(stamp, project); stampSizeLimits.hold(size))
        stamp.size = size;
    validate(std::span(&stamp, 1));
    return stamp;
}

float trueSizeOf(const Stamp& stamp, const Project& project)
{
    return static_cast<float>(stamp.piece->cellSize * stamp.piece->heights.size().longer() /
                              (cellSizeOf(project) * project.layout.size.longer()));
}

Pin pinAt(Vec2 place, const Project& project)
{
    if (!project.terrain)
        return {place};
    const auto groundIn = [&](const HeightField& terrain) {
        return terrain.heights[cellAt(place, terrain.heights.size())];
    };
    return {place, std::round(groundIn(project.result() ? *project.result() : *project.terrain)),
            groundIn(*project.terrain)};
}

Pin movedTo(Vec2 place, const Pin& pin, const Project& project)
{
    // Close by, the ground is still what this pin has made of it, so what it found before is the better guess.
    constexpr float nearby = 0.1F;
    return {place, pin.height, length(place - pin.place) < nearby ? pin.found : pinAt(place, project).found};
}

bool meets(const HeightField& terrain, const Pin& pin)
{
    return std::abs(terrain.heights[cellAt(pin.place, terrain.heights.size())] - pin.height) <= 1;
}

} // namespace ridgeline
