#include "core/synthesis/multiscale/level.h"

#include "core/grid/parallel.h"

namespace ridgeline::multiscale {
namespace {

/// Restores what blending at seams takes from level 1's band, whose strength is not measured and rebalanced.
constexpr float seamCompensation = 1.08F;
constexpr float centreWeight = 4; ///< relative to a neighbour's weight. An even mix would blur every seam

/// The origins of a cell's four children, row by row.
std::array<Origin, 4> childrenOf(Origin origin, const LevelSource& above, const LevelSource& levelSource)
{
    if (!origin.known() || above.stackLevel != levelSource.parent)
        return {};
    const StackLevel& parent = *above.stackLevel;
    const StackLevel& stackLevel = *levelSource.stackLevel;
    const int width = parent.safe.width();
    const int first = stackLevel.safe.indexOf(stackLevel.across.cellOf(parent.across.sourceOf(origin.cell() % width)),
                                              stackLevel.down.cellOf(parent.down.sourceOf(origin.cell() / width)));
    std::array<Origin, 4> children;
    for (int child = 0; child < 4; ++child) {
        const Step corner = origin.turn()({child % 2 * 2 - 1, child / 2 * 2 - 1});
        const int cell = first + stackLevel.strideOf({(corner.x + 1) / 2, (corner.y + 1) / 2});
        children[child] = stackLevel.safe[cell] ? Origin(origin.style(), {cell, origin.turn()}) : Origin();
    }
    return children;
}

} // namespace

Stepper::Stepper(std::span<const LevelSource> levelSources)
{
    for (int style = 0; style < std::ssize(levelSources); ++style)
        for (unsigned number = 0; levelSources[style].stackLevel != nullptr && number < Turn::count; ++number) {
            const Turn turn = Turn::numbered(number);
            strides_[Origin(style, {0, turn}).kind()] = {levelSources[style].stackLevel->strideOf(turn({1, 0})),
                                                         levelSources[style].stackLevel->strideOf(turn({0, 1}))};
        }
}

void markInsides(Level& level)
{
    const Stepper stepper(level.levelSources);
    const Grid<Origin>& origins = level.origins;
    const int width = origins.width();
    // Marks each 2 by 2 square that lies in one piece. A cell is inside if all four squares around it are marked.
    Mask whole({width + 1, origins.height() + 1});
    forEachRow({width, origins.height() - 1}, [&](int y) {
        const Origin* north = origins.row(y);
        const Origin* south = origins.row(y + 1);
        std::uint8_t* out = whole.row(y + 1) + 1;
        for (int x = 0; x + 1 < width; ++x)
            out[x] = static_cast<int>(north[x + 1] == stepper.from(north[x], {1, 0})) &
                     static_cast<int>(south[x] == stepper.from(north[x], {0, 1})) &
                     static_cast<int>(south[x + 1] == stepper.from(north[x], {1, 1}));
    });
    level.inside = Mask(origins.size());
    forEachRow(origins.size(), [&whole, &level, width](int y) {
        const std::uint8_t* north = whole.row(y);
        const std::uint8_t* south = whole.row(y + 1);
        std::uint8_t* out = level.inside.row(y);
        for (int x = 0, end = width; x < end; ++x)
            out[x] = north[x] & north[x + 1] & south[x] & south[x + 1];
    });
}

Level upsample(const Level& parent, Rect bounds, std::span<const LevelSource> levelSources)
{
    const Rect above = parent.area;
    Level level{parent.number - 1,
                Rect{2 * above.left, 2 * above.top, 2 * above.right, 2 * above.bottom}.intersected(bounds),
                levelSources};
    const Size size{level.area.width(), level.area.height()};
    for (const Grid<float>& plane : parent.values)
        level.values.push_back(expand(plane, size));
    level.origins = Grid<Origin>(size);
    forEachRow(parent.origins.size(), [&](int y) {
        for (int x = 0; x < parent.origins.width(); ++x) {
            const Origin origin = parent.origins(x, y);
            const std::array children =
                childrenOf(origin, parent.levelSources[origin.style()], levelSources[origin.style()]);
            for (int child = 0; child < 4; ++child)
                if (level.origins.bounds().contains(2 * x + child % 2, 2 * y + child / 2))
                    level.origins(2 * x + child % 2, 2 * y + child / 2) = children[child];
        }
    });
    markInsides(level);
    return level;
}

void jitter(Level& level, float amount, Random random)
{
    if (amount <= 0)
        return;
    // Fine levels jitter whole blocks. They have too few passes to correct single cells, which would come out blurred.
    const int block = level.number > 2 ? 1 : 4;
    forEachRow(level.origins.size(), [&](int y) {
        for (int x = 0; x < level.origins.width(); ++x) {
            Origin& origin = level.origins(x, y);
            if (!origin.known())
                continue;
            const Random here = random.at((level.area.left + x) / block, (level.area.top + y) / block);
            // Rounded at random, so that a small amount moves a few cells and not none.
            const auto shift = [&](int axis) {
                return static_cast<int>(std::floor(2 * amount * here.at(axis).centred() + here.at(axis + 2).uniform()));
            };
            const StackLevel& stackLevel = *level.levelSources[origin.style()].stackLevel;
            const Origin moved = origin.movedBy(stackLevel.strideOf({shift(0), shift(1)}));
            origin = stackLevel.safe[moved.cell()] ? moved : origin;
        }
    });
    markInsides(level);
}

void addBands(const Level& level, Planes& values)
{
    const Stepper stepper(level.levelSources);
    const Grid<Origin>& origins = level.origins;
    for (std::size_t plane = 0; plane < values.size(); ++plane) {
        std::array<const float*, 8> bands{};
        std::array<float, 8> gains{};
        for (std::size_t style = 0; style < level.levelSources.size(); ++style)
            if (const LevelSource& levelSource = level.levelSources[style]; levelSource.stackLevel != nullptr) {
                const bool has = plane < levelSource.stackLevel->bands.size();
                bands[style] = levelSource.stackLevel->bands[has ? plane : 0].data();
                gains[style] = plane == 0 ? levelSource.gain * (level.number == 1 ? seamCompensation : 1) : has ? 1 : 0;
            }
        const auto bandAt = [&](Origin origin) {
            return origin.known() ? gains[origin.style()] * bands[origin.style()][origin.cell()] : 0;
        };
        forEachRow(origins.size(), [&](int y) {
            float* out = values[plane].row(y);
            for (int x = 0; x < origins.width(); ++x) {
                if (level.inside(x, y)) {
                    out[x] += bandAt(origins(x, y));
                    continue;
                }
                float sum = 0;
                float total = 0;
                for (int row = std::max(y - 1, 0); row <= std::min(y + 1, origins.height() - 1); ++row)
                    for (int column = std::max(x - 1, 0); column <= std::min(x + 1, origins.width() - 1); ++column) {
                        const float weight = (row == y ? centreWeight : 1) * (column == x ? centreWeight : 1);
                        sum += weight * bandAt(stepper.from(origins(column, row), {x - column, y - row}));
                        total += weight;
                    }
                out[x] += sum / total;
            }
        });
    }
}

void pullColours(const Level& level, float share, Planes& values)
{
    for (std::size_t plane = 1; plane < values.size(); ++plane) {
        const auto pulled = [&](float value, Origin origin) {
            const StackLevel* stackLevel = level.levelSources[origin.style()].stackLevel;
            return origin.known() && plane < stackLevel->values.size()
                       ? std::lerp(value, stackLevel->values[plane][origin.cell()], share)
                       : value;
        };
        values[plane] = mapCells(pulled, values[plane], level.origins);
    }
}

Grid<Vec2> stepsOf(const Level& level, const Grid<float>& fallback)
{
    const Stepper stepper(level.levelSources);
    const Grid<Origin>& origins = level.origins;
    return tabulate(origins.size(), [&](int x, int y) {
        const auto rise = [&](Origin origin, Step step) {
            if (!origin.known())
                return fallback.clamped(x + step.x, y + step.y) - fallback(x, y);
            const LevelSource& levelSource = level.levelSources[origin.style()];
            const Grid<float>& heights = levelSource.stackLevel->values.front();
            return levelSource.gain * (heights[stepper.from(origin, step).cell()] - heights[origin.cell()]);
        };
        const auto between = [&](Step step) {
            if (!origins.bounds().contains(x + step.x, y + step.y))
                return 0.0F;
            return (rise(origins(x, y), step) +
                    rise(stepper.from(origins(x + step.x, y + step.y), {-step.x, -step.y}), step)) /
                   2;
        };
        return Vec2{between({1, 0}), between({0, 1})};
    });
}

} // namespace ridgeline::multiscale
