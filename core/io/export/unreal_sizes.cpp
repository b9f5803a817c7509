#include "core/io/export/unreal_sizes.h"

#include "core/io/export_options.h"

namespace ridgeline::exporting {
namespace {

constexpr std::array sectionSizes{255, 127, 63, 31, 15, 7}; ///< quads
constexpr int mostComponents = 256;                         ///< along a side
constexpr int usualComponents = 32;                         ///< along a side; more are slow to draw

/// The side nearest to `wanted`, and not below `least`, that is whole components and whole tiles. 0 if there is none.
int nearestJoinedSide(int quads, int tiles, double wanted, double least)
{
    int best = 0;
    for (int count = 1; count <= mostComponents && count * quads < largestExportSide; ++count)
        if (const int side = count * quads + 1;
            side % tiles == 0 && side / tiles >= 2 && side >= least &&
            (best == 0 || std::abs(std::log(side / wanted)) < std::abs(std::log(best / wanted))))
            best = side;
    return best;
}

} // namespace

std::optional<UnrealComponents> unrealComponentsOf(Size cells)
{
    for (const int sectionQuads : sectionSizes)
        for (const int sections : {1, 2}) {
            const int quads = sectionQuads * sections;
            const Size count{(cells.width - 1) / quads, (cells.height - 1) / quads};
            if (Size{count.width * quads + 1, count.height * quads + 1} == cells && count.shorter() > 0 &&
                count.longer() <= (sectionQuads >= 63 ? mostComponents : usualComponents))
                return UnrealComponents{sectionQuads, sections, count};
        }
    return std::nullopt;
}

int unrealQuadsFor(int side)
{
    const UnrealComponents own = unrealComponentsOf({side, side}).value_or(UnrealComponents());
    return own.quads() * (own.count.width > usualComponents && own.count.width % 2 == 0 && own.sections == 1 ? 2 : 1);
}

Size unrealTileFor(Size wanted, Size tiles, bool covering)
{
    const auto longer = wanted.width >= wanted.height ? &Size::width : &Size::height;
    const auto shorter = wanted.width >= wanted.height ? &Size::height : &Size::width;
    Size best{(wanted.width + tiles.width - 1) / tiles.width, (wanted.height + tiles.height - 1) / tiles.height};
    double least = INFINITY;
    for (const int quads : sectionSizes) {
        Size joined;
        joined.*longer = nearestJoinedSide(quads, tiles.*longer, wanted.*longer, 0);
        const double across = std::max(1.0 * wanted.*shorter * joined.*longer / wanted.*longer, 1.0);
        joined.*shorter = nearestJoinedSide(quads, tiles.*shorter, across, covering ? across - 0.5 : 0);
        if (joined.shorter() == 0 || !unrealComponentsOf(joined))
            continue;
        const double misfit = std::abs(std::log(1.0 * joined.*longer / wanted.*longer)) +
                              std::abs(std::log(joined.*shorter / across)) + (quads < 63 ? 0.3 : 0) +
                              (joined.longer() > usualComponents * quads + 1 ? 0.1 : 0);
        if (misfit < least) {
            least = misfit;
            best = {joined.width / tiles.width, joined.height / tiles.height};
        }
    }
    return {std::max(best.width, 2), std::max(best.height, 2)};
}

} // namespace ridgeline::exporting
