#include "core/scenery/surroundings.h"

#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/surface/plants.h"

namespace ridgeline::scenery {
namespace {

constexpr float finestCell = 0.11F;       ///< metres
constexpr float cellPerDistance = 0.004F; ///< the width of cell that looks sharp, against its distance
constexpr int plotsPerBlock = 48;         ///< along a side
constexpr float plantRadius = 2400;     ///< metres around the focus, on a map that is too large to have all its plants
constexpr float clutterSpacing = 0.25F; ///< metres
constexpr int clutterPerBlock = 32;     ///< along a side
constexpr float clutterRadius = 52;     ///< metres

/// A block with the bounds of its props.
PropBlock blockOf(std::vector<Prop> props, const HeightField& terrain)
{
    PropBlock block{.props = std::move(props)};
    if (block.props.empty())
        return block;
    constexpr float most = std::numeric_limits<float>::max();
    std::array<Range, 3> ranges{{{most, -most}, {most, -most}, {most, -most}}};
    for (const Prop& prop : block.props) {
        const std::array values{prop.cell.x, prop.cell.y, terrain.heights.nearest(prop.cell)};
        for (int axis = 0; axis < 3; ++axis)
            ranges[axis] = {std::min(ranges[axis].min, values[axis]), std::max(ranges[axis].max, values[axis])};
        block.largest = std::max(block.largest, prop.size);
    }
    const auto cellSize = static_cast<float>(terrain.cellSize);
    block.centre = Vec2{ranges[0].min + ranges[0].max, ranges[1].min + ranges[1].max} / 2;
    block.height = (ranges[2].min + ranges[2].max) / 2;
    block.radius = length(Vec2{ranges[0].span(), ranges[1].span()}) / 2 * cellSize;
    block.relief = ranges[2].span() / 2 + cellSize;
    return block;
}

Prop propOf(const surface::Plant& plant, const surface::Surface& surface)
{
    const Biome& biome = surface.biome();
    const Random random(std::bit_cast<std::uint64_t>(plant.place));
    Prop prop{toCells(plant.place, surface.terrain().heights.size()),
              1.5F * plant.scale,
              directionAt(-toRadians(plant.turn)),
              std::clamp(0.5F + 0.27F * random.gaussian() +
                             0.14F * surface::NoiseTable::shared().at(plant.place *
                                                                      (groundSizeOf(surface.terrain()).x / 3))[0] -
                             0.15F * surface.siteAt(plant.place).moisture,
                         0.0F, 1.0F),
              random.at(3).uniform(),
              plant.kind == surface::PlantKind::Boulder ? PropKind::Boulder : PropKind::Shrub,
              static_cast<std::uint8_t>(random.at(4).below(variantsPerProp))};
    if (plant.kind == surface::PlantKind::Tree) {
        prop.kind = plant.upland ? PropKind::UplandTree : PropKind::WatersideTree;
        prop.size = plant.scale * (plant.upland ? biome.uplandTree : biome.watersideTree).height;
    }
    return prop;
}

void addPlants(Surroundings& around, const surface::Surface& surface, const Surroundings* before,
               const Progress& progress)
{
    const HeightField& terrain = surface.terrain();
    const Vec2 ground = groundSizeOf(terrain);
    const bool hasAll = ground.x * ground.y < 3.2F * square(plantRadius);
    around.plantRange = hasAll                                ? std::numeric_limits<float>::max()
                        : around.focus.distance < plantRadius ? plantRadius
                                                              : 0;
    if (around.plantRange == 0)
        return;
    const Size plots = plotsOf(surface);
    const Vec2 centre = toCells(toPlace(around.focus.cell, terrain.heights.size()), plots) / plotsPerBlock;
    const float reach = plantRadius / (surface::plotSide * plotsPerBlock) + 1;
    const Rect all = allOf(reducedSize(plots, plotsPerBlock));
    const Rect blocks = hasAll ? all : cellAround(centre).grown(static_cast<int>(reach) + 1).intersected(all);

    std::vector<std::pair<int, int>> missing;
    for (int y = blocks.top; y < blocks.bottom; ++y)
        for (int x = blocks.left; x < blocks.right; ++x)
            if (hasAll || length(cellCentre(x, y) + Vec2{0.5F, 0.5F} - centre) < reach) {
                const bool known = before != nullptr && before->plants.contains({x, y});
                around.plants[{x, y}] = known ? before->plants.at({x, y}) : nullptr;
                if (!known)
                    missing.emplace_back(x, y);
            }
    parallelFor(static_cast<int>(missing.size()), progress, [&](int index) {
        const auto [x, y] = missing[index];
        std::vector<Prop> props;
        for (const surface::Plant& plant : scatterPlants(surface, Rect{x, y, x + 1, y + 1}.times(plotsPerBlock)))
            props.push_back(propOf(plant, surface));
        around.plants.at({x, y}) = std::make_shared<const PropBlock>(blockOf(std::move(props), terrain));
    });
}

/// The tuft of grass, the fern or the small stone, if any, that belongs to a point of a lattice over the map.
std::optional<Prop> clutterAt(int x, int y, const NearLevels& levels, const HeightField& terrain)
{
    const Random random = Random(0).at(x, y);
    const Vec2 metres = (cellCentre(x, y) + Vec2{random.at(0).uniform(), random.at(1).uniform()}) * clutterSpacing;
    const Vec2 cell = metres / static_cast<float>(terrain.cellSize) - Vec2{0.5F, 0.5F};
    const auto holds = [&](const auto& level) { return level->heights.covers(level->cellOf(cell)); };
    const auto found = std::find_if(levels.rbegin(), levels.rend(), holds);
    if (found == levels.rend() ||
        !terrain.heights.bounds().grown(-1).contains(static_cast<int>(cell.x), static_cast<int>(cell.y)))
        return {};
    const GroundMaps& maps = (*found)->maps;
    const Vec2 own = (*found)->cellOf(cell);
    const surface::MaterialWeights weights = weightsOf(maps.splat[0].nearest(own), maps.splat[1].nearest(own));
    const auto share = [&](Material material) { return static_cast<float>(weights[static_cast<int>(material)]) / 255; };
    const WaterTexel water = maps.water.nearest(own);
    const surface::Noise4 noise = surface::NoiseTable::shared().at(metres * 9);

    const float stones = water.depth > 150 ? 0
                                           : 0.35F * share(Material::Scree) + 0.85F * share(Material::Riverbed) +
                                                 0.07F * smoothstep(0, 1.2F, noise[2]) * share(Material::Soil) +
                                                 0.002F * share(Material::ForestFloor);
    const float tufts = water.depth > 122 || water.river > 0
                            ? 0
                            : square(share(Material::Grass)) +
                                  smoothstep(-0.6F, 1.1F, noise[0]) *
                                      (0.8F * share(Material::ForestFloor) + 0.14F * share(Material::Soil));
    const float chance = random.at(2).uniform();
    if (chance >= stones + tufts)
        return {};
    const float size = random.at(3).uniform();
    const float dryness = static_cast<float>(water.dryness) / 255;
    Prop prop{cell,
              0.1F + 0.1F * size + 0.4F * std::pow(size, 14.0F),
              directionAt(toRadians(360 * random.at(4).uniform())),
              std::clamp(dryness + 0.3F * random.at(5).centred(), 0.0F, 1.0F),
              random.at(6).uniform(),
              share(Material::Riverbed) > 0.5F ? PropKind::Pebble : PropKind::Stone,
              static_cast<std::uint8_t>(random.at(7).below(variantsPerProp))};
    if (chance >= stones &&
        random.at(9).uniform() < 0.1F * square(share(Material::ForestFloor)) * smoothstep(0.8F, 0.4F, dryness)) {
        prop.kind = PropKind::Fern;
        prop.size = 0.35F + 0.5F * size;
    } else if (chance >= stones) {
        prop.kind = PropKind::Tuft;
        prop.size = (0.17F + 0.14F * size * size + 0.3F * smoothstep(0.1F, 1.7F, noise[1])) * (1.2F - 0.45F * dryness);
        const bool flowers = random.at(8).uniform() < 0.3F * smoothstep(0.3F, 1.8F, noise[3]) * share(Material::Grass);
        prop.variant = flowers ? floweringTuft : prop.variant % floweringTuft;
        prop.hue =
            std::clamp(dryness - 0.25F * smoothstep(0, 2, noise[1]) + 0.2F * noise[2] + 0.25F * random.at(5).centred(),
                       0.0F, 1.0F);
    }
    return prop;
}

void addClutter(Surroundings& around, const HeightField& terrain, const Progress& progress)
{
    if (around.focus.distance > clutterRadius / 2 || around.levels.empty())
        return;
    constexpr float blockSide = clutterSpacing * clutterPerBlock;
    const Vec2 centre = (around.focus.cell + Vec2{0.5F, 0.5F}) * static_cast<float>(terrain.cellSize) / blockSide;
    const Rect blocks = cellAround(centre).grown(static_cast<int>(clutterRadius / blockSide) + 1);
    around.clutter.resize(static_cast<std::size_t>(blocks.width()) * blocks.height());
    parallelFor(static_cast<int>(around.clutter.size()), progress, [&](int index) {
        const Rect points = Rect{0, 0, 1, 1}
                                .movedBy(blocks.left + index % blocks.width(), blocks.top + index / blocks.width())
                                .times(clutterPerBlock);
        std::vector<Prop> props;
        for (int y = points.top; y < points.bottom; ++y)
            for (int x = points.left; x < points.right; ++x)
                if (const auto prop = clutterAt(x, y, around.levels, terrain))
                    props.push_back(*prop);
        around.clutter[index] = blockOf(std::move(props), terrain);
    });
}

} // namespace

Land::Land(surface::SurfaceInputs inputs, float exaggeration, NearDetail detail, const Progress& progress)
    : surface_(std::move(inputs), progress.part(0, 0.3F)), exaggeration_(exaggeration),
      maps_(mapWholeGround(surface_, exaggeration, progress.part(0.3F, 1))), detail_(std::move(detail))
{
}

int Land::levelsFor(const Focus& focus) const
{
    // A view of most of the map shows the terrain as it is exported, with nothing added.
    const Vec2 ground = groundSizeOf(terrain());
    if (focus.distance > 0.25F * std::max(ground.x, ground.y))
        return 0;
    const double sharpCell = std::max(cellPerDistance * focus.distance, finestCell);
    return std::clamp(static_cast<int>(std::log2(1.25 * terrain().cellSize / sharpCell)), 0, mostNearLevels);
}

bool Land::serves(const Surroundings& surroundings, const Focus& focus) const
{
    const Focus& own = surroundings.focus;
    const float slack = std::max(5.0F, 0.15F * own.distance); // metres
    return levelsFor(own) == levelsFor(focus) && std::abs(own.distance - focus.distance) < 2 * slack &&
           length(own.cell - focus.cell) * terrain().cellSize < slack;
}

const NearGroundMaker& Land::nearGround(const Progress& progress) const
{
    const std::scoped_lock lock(mutex_);
    if (!nearGround_)
        nearGround_ = std::make_unique<const NearGroundMaker>(surface_, maps_, exaggeration_,
                                                              detail_.examples ? detail_.examples(progress.quiet())
                                                                               : std::vector<DetailExample>(),
                                                              detail_.erosion, progress);
    return *nearGround_;
}

Surroundings Land::surroundingsOf(const Focus& focus, const Surroundings* before, const Progress& progress) const
{
    Surroundings around{focus};
    if (const int count = levelsFor(focus); count > 0)
        around.levels = nearGround(progress.part(0, 0.2F))
                            .levelsAround(focus.cell, count, before != nullptr ? before->levels : NearLevels(),
                                          progress.part(0.2F, 0.7F));
    addPlants(around, surface_, before, progress.part(0.7F, 0.95F));
    addClutter(around, terrain(), progress.part(0.95F, 1));
    return around;
}

} // namespace ridgeline::scenery
