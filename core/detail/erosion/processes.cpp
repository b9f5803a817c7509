#include "core/detail/erosion/processes.h"

#include "core/detail/erosion/runoff.h"
#include "core/grid/parallel.h"

namespace ridgeline::erosion {
namespace {

// How far creases are sharpened on each kind of ground. Much more would turn soil into facets.
constexpr float sharpSoil = 0.25F;
constexpr float sharpRock = 0.3F;
constexpr float sharpCover = 0.6F;

// The size of the example's forms on each kind of ground, in units of the roughness.
constexpr float formsOnSoil = 0.88F;
constexpr float formsOnRock = 1.05F;
constexpr float formsUnderCover = 0.5F; ///< the share of them that shows through loose material

constexpr Limits rockSlopes{0.75F, 1.15F}; ///< rise over run, from where rock starts to show to where it is bare

constexpr float gullyDepth = 7;   ///< in units of the roughness, for each pass
constexpr float gullyHead = 1.2F; ///< a gully starts where the flow is this many times that of the ground around
constexpr float gullyKnee = 1.5F; ///< and has half its depth where the flow is greater by this much again
constexpr float rillCell = 4;     ///< metres. On finer cells than these, gullies dwindle to rills

constexpr float ledgeStrength = 0.7F;
constexpr float bedThickness = 5; ///< cell widths

constexpr float repose = 0.68F;     ///< the slope of scree: 34 degrees
constexpr float weathering = 0.4F;  ///< cell widths of debris that bare rock sheds
constexpr float settleRate = 0.13F; ///< the share of its debris that a drop leaves in each cell of gentle ground
constexpr float fullCover = 0.2F;   ///< cell widths of loose material that hide the ground
constexpr float planedDepth = 0.6F; ///< cell widths of a valley's floor and banks that its river can move
// Square metres of catchment for each metre of width.
constexpr float fanFlow = 1500;     ///< with this much, water spreads debris as a fan that is gentler than scree
constexpr float floorFlow = 5000;   ///< with this much, it planes a level floor
constexpr float widestChannel = 16; ///< metres. On wider cells it takes as many of them to make a river

constexpr int slopeSoftening = 2;
constexpr int flowSoftening = 6;
constexpr int gullyRounds = 2; ///< the second deepens the first's gullies, and leads others into them

/// One area of one level while it is eroded. Heights are in cell widths, so that their differences are slopes.
class Eroding {
public:
    Eroding(Ground& ground, const Level& level, Rect area, const Conditions& conditions)
        : ground_(ground), level_(level), area_(area), given_(conditions), heights_(ground.heights),
          slopes_(slopesOf(softened(heights_, slopeSoftening))), usualFlow_(softened(ground.flow, flowSoftening))
    {
        const auto bare = [](float steepness, float softness, float cover, float rugged) {
            return smoothstep(rockSlopes.least, rockSlopes.most, steepness - 0.2F * softness - 0.3F * (1 - rugged)) *
                   (1 - cover);
        };
        rock_ = mapCells(bare, slopes_.steepness, given_.softness, ground_.cover, given_.ruggedness);
    }

    void sharpen()
    {
        const auto amount = [](float usual, float rugged, float rock, float cover) {
            return std::min(usual, 1.0F) * (sharpSoil * rugged + sharpRock * rock + sharpCover * cover);
        };
        heights_ = sharpenCreases(
            heights_, mapCells(amount, given_.amount, given_.ruggedness, rock_, softened(ground_.cover, 2)));
    }

    void layForms(const FormSource& source, float strength)
    {
        // Soft ground shows less of them, and on gentle ground they are kept too low to hold water.
        const auto sized = [strength](float form, float roughness, float rock, float steepness, float softness) {
            return strength * form * (0.3F + 1.35F * smoothstep(1.5F, -1.5F, softness)) *
                   std::min(roughness * (formsOnSoil + (formsOnRock - formsOnSoil) * rock), 0.025F + 0.15F * steepness);
        };
        forms_ = mapCells(sized, source(slopes_), given_.roughness, rock_, slopes_.steepness, given_.softness);
        heights_ = mapCells([](float height, float form, float cover) { return height + form * (1 - cover); }, heights_,
                            forms_, ground_.cover);
    }

    /// Finds the valley floors, and the slope at which loose material comes to rest in each cell.
    void findRepose()
    {
        const float cell = std::min(level_.cellSize, widestChannel);
        const auto onFloor = [cell](float flow, float softness, float steepness, float amount) {
            return std::min(amount, 1.0F) * smoothstep(1, 1.5F, flow * (cell / floorFlow) * (1 + 0.3F * softness)) *
                   smoothstep(0.6F, 0.3F, steepness);
        };
        floor_ = mapCells(onFloor, usualFlow_, given_.softness, slopes_.steepness, given_.amount);
        const auto rest = [cell](float flow, float floor) {
            return repose * (1 - floor) / std::sqrt(1 + flow * (cell / fanFlow));
        };
        repose_ = mapCells(rest, usualFlow_, floor_);
    }

    void cutGullies()
    {
        const float scale = gullyDepth * std::sqrt(std::min(1.0F, level_.cellSize / rillCell));
        const auto fullDepth = [scale](float amount, float roughness, float rugged, float cover, float rock) {
            return scale * amount * roughness * rugged * (1 + 0.4F * rock) * (1 - 0.6F * cover);
        };
        const Grid<float> deepest =
            mapCells(fullDepth, given_.amount, given_.roughness, given_.ruggedness, ground_.cover, rock_);
        // Soft ground and more erosion start more gullies. One that has started is as deep in hard ground, so it runs
        // on.
        const auto headOf = [](float amount, float softness) {
            return gullyHead * std::max(1.6F - 0.6F * amount, 0.7F) *
                   (0.75F + 0.5F * smoothstep(1.5F, -1.5F, softness));
        };
        const Grid<float> heads = mapCells(headOf, given_.amount, given_.softness);
        // Comparing with the flow around keeps a large gully from growing a herringbone of small ones along its sides.
        const auto depth = [](float flow, float usual, float head, float most) {
            const float excess = std::max(flow / std::max<float>(usual, pathLength) - head, 0.0F);
            return most * excess / (excess + gullyKnee);
        };
        const Grid<float> coarseFlow = std::move(ground_.flow);
        const Grid<float> uncut = heights_;
        for (int round = 0; round < gullyRounds; ++round) {
            const bool last = round + 1 == gullyRounds;
            const Debris debris = last ? debrisOfCut() : Debris();
            Runoff runoff = runOff(level_, area_, slopesOf(heights_), coarseFlow, round, last ? &debris : nullptr);
            ground_.flow = softened(runoff.flow);
            fallen_ = std::move(runoff.deposit);
            const Grid<float> depths = mapCells(depth, ground_.flow, usualFlow_, heads, deepest);
            heights_ = incise(incise(heights_, depths), depths);
            cut_ = mapCells(std::minus<>(), uncut, heights_);
        }
        // A channel one cell wide is a staircase wherever it runs askew to the grid, so its sides are eased.
        heights_ = mapCells([](float height, float own, float around) { return height - 0.55F * own - 0.45F * around; },
                            uncut, cut_, softened(cut_));
    }

    /// Remaps the heights of bare rock so that hard beds stand as steps and soft ones lie back as ledges. The map never
    /// falls as the height rises, so it makes no pits.
    void bareBeds()
    {
        constexpr int beds = 256;
        std::array<float, beds + 1> offsets{};
        for (int bed = 0; bed <= beds; ++bed) {
            const float hardness = level_.random.at(-2, bed % beds).centred();
            offsets[bed] = bedThickness / 2 * hardness * std::abs(hardness);
        }
        for (int cell = 0; cell < heights_.count(); ++cell)
            if (rock_[cell] > 0) {
                const float depth = (heights_[cell] + given_.dip[cell]) / bedThickness;
                const float whole = std::floor(depth);
                const auto bed = static_cast<std::size_t>(static_cast<std::int64_t>(whole)) % beds;
                const float exposure = 0.8F * smoothstep(1, -1.5F, given_.softness[cell]) + given_.bedding[cell];
                heights_[cell] += (offsets[bed] + (offsets[bed + 1] - offsets[bed]) * (depth - whole)) * rock_[cell] *
                                  std::min(1.0F, ledgeStrength * given_.amount[cell] * exposure);
            }
    }

    void deposit(int slides)
    {
        const Grid<float> fresh = softened(fallen_, 3);
        addTo(heights_, fresh);
        const auto thickness = [](float added, float cover, float floor, float amount) {
            return added + fullCover * square(cover) * std::min(amount, 1.0F) + planedDepth * floor;
        };
        Grid<float> loose = mapCells(thickness, fresh, ground_.cover, floor_, given_.amount);
        slide(heights_, loose, repose_, slides);
        ground_.cover = mapCells([](float depth) { return smoothstep(0, fullCover, depth); }, loose);
        const auto covered = [](float height, float soft, float cover, float form, float amount) {
            return height + ((soft - height) * std::min(amount, 1.0F) + formsUnderCover * form) * cover;
        };
        heights_ = mapCells(covered, heights_, softened(heights_), ground_.cover, forms_, given_.amount);
    }

    void recordWear()
    {
        const auto worn = [](float before, float cut, float rock, float cover, float amount) {
            return std::min(1.0F, std::max(0.8F * before + 1.5F * cut, 0.6F * rock * amount)) * (1 - cover);
        };
        ground_.wear = mapCells(worn, ground_.wear, cut_, rock_, ground_.cover, given_.amount);
    }

private:
    [[nodiscard]] Debris debrisOfCut() const
    {
        const auto shed = [](float cut, float rock, float amount) { return cut + weathering * rock * amount; };
        const auto settles = [](float steepness, float rest) {
            return settleRate * smoothstep(1.3F * rest + 0.1F, 0.8F * rest, steepness);
        };
        return {mapCells(shed, cut_, rock_, given_.amount), mapCells(settles, slopes_.steepness, repose_)};
    }

    Ground& ground_;
    const Level& level_;
    Rect area_;
    const Conditions& given_;
    Grid<float>& heights_;
    Slopes slopes_;         ///< of the ground before this level's forms
    Grid<float> usualFlow_; ///< the coarser level's flow, averaged over some cells
    Grid<float> rock_;      ///< how bare the rock is, from 0 to 1
    Grid<float> forms_;     ///< the example's forms at their full height
    Grid<float> floor_;     ///< how far each cell belongs to a valley floor, from 0 to 1
    Grid<float> repose_;    ///< the steepest slope at which loose material stays
    Grid<float> cut_;       ///< the depth of this level's gullies
    Grid<float> fallen_;    ///< the thickness of debris that the runoff has left
};

} // namespace

int LevelOptions::reach() const
{
    constexpr int formed = slopeSoftening + 1 + formsReach;
    constexpr int round = 1 + runoffReach + 1 + 2; // the slopes, the drops, softening their flow, and cutting twice
    return formed + gullyRounds * round + 2 * slides + 2;
}

void erodeLevel(Ground& ground, const Level& level, Rect area, const Conditions& conditions, const FormSource& forms,
                const LevelOptions& options)
{
    Eroding eroding(ground, level, area, conditions);
    if (options.enlarged)
        eroding.sharpen();
    eroding.layForms(forms, options.strength);
    eroding.findRepose();
    eroding.cutGullies();
    eroding.bareBeds();
    eroding.deposit(options.slides);
    eroding.recordWear();
}

} // namespace ridgeline::erosion
