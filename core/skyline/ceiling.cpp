#include "core/skyline/ceiling.h"

#include "core/grid/parallel.h"

namespace ridgeline::skyline {
namespace {

constexpr float none = -1e6F;
constexpr float raisedClearance = 6;      ///< the clearance in the picture between a stroke and raised ground
constexpr float existingClearance = 0.8F; ///< the clearance in the picture between a stroke and existing ground
/// The least slope, relative to the line of sight, at which the ground falls away in front of a crest.
constexpr float frontFall = 0.08F;
/// The least slope, relative to the line of sight, at which the ground falls away behind a crest.
constexpr float backFall = 0.15F;
constexpr float crestWidth = 1.5F; ///< cells to each side of a crest that are left for `fitCrests` to shape
constexpr float sideMargin = 0.6F; ///< radians beside a view's strokes, for which limits are worked out

/// Dilates the slopes by a cone: no column is left more than `fall` below its neighbour.
void spreadDownward(ColumnValues& slopes, float fall)
{
    for (const int pace : {1, -1})
        for (int column = pace > 0 ? slopes.first + 1 : slopes.end() - 2; slopes.covers(column); column += pace)
            slopes[column] = std::max(slopes[column], slopes[column - pace] - fall);
}

/// The part of the ceiling that one stroke, or the sky, imposes in all of a view's columns.
class HeightLimit {
public:
    /// `slopes` and `distances` are `none` in the columns beside the stroke. Ground up to the slopes `spared` is never
    /// limited, and beside the stroke, raised ground may reach the slopes `wanted`. An `endless` limit does not relax
    /// behind the crest.
    HeightLimit(const ColumnValues& slopes, ColumnValues distances, const ColumnValues& spared,
                const ColumnValues& wanted, bool endless, const PolarCamera& camera)
        : camera_(camera), endless_(endless), crest_(slopes), old_(slopes), new_(slopes),
          distances_(std::move(distances))
    {
        for (float& slope : crest_.values)
            slope = slope == none ? -none : slope;
        for (const int pace : {1, -1})
            for (int column = pace > 0 ? slopes.first + 1 : slopes.end() - 2; slopes.covers(column); column += pace)
                if (const float rising = crest_[column - pace] + clearingSlope * camera.step;
                    slopes[column] == none && rising < crest_[column]) {
                    crest_[column] = rising;
                    new_[column] = new_[column - pace];
                    distances_[column] = distances_[column - pace];
                }
        for (int column = slopes.first; column < slopes.end(); ++column) {
            const float least = spared[column] + camera.pixel;
            const float level =
                std::min(crest_[column], std::max(new_[column], wanted[column] + 2 * raisedClearance * camera.pixel));
            old_[column] = std::max(least, crest_[column] - existingClearance * camera.pixel);
            new_[column] = std::max(least, level - raisedClearance * camera.pixel);
        }
    }

    /// The ceiling at a place whose ground has this height. Existing ground only has to be out of the way. Raised
    /// ground keeps well clear, and stays low beside the stroke too, or the line of sight past the stroke's end would
    /// cut a trench through it.
    [[nodiscard]] float heightOver(float ground, Polar place) const
    {
        const float crest = distances_.at(place.column);
        const float behind = place.distance - crest;
        const float fall = (std::abs(behind) - crestWidth) * (behind < 0 ? frontFall : backFall);
        const float release = endless_ ? 0 : std::max(0.0F, behind - hiddenDepth(crest)) * clearingSlope;
        const auto limit = [&](const ColumnValues& slopes, float cells) {
            return camera_.heightAt(slopes.at(place.column), place.distance) + (release + cells) * camera_.cellSize;
        };
        return std::max({limit(crest_, -fall), limit(new_, 0), std::min(ground, limit(old_, 0))});
    }

private:
    const PolarCamera& camera_;
    bool endless_;
    ColumnValues crest_; ///< the stroke's sight slopes, continued upward beyond its ends
    ColumnValues old_;
    ColumnValues new_;
    ColumnValues distances_;
};

/// Builds the height limits of one view: one for each stroke, and one for the sky.
class HeightLimitBuilder {
public:
    HeightLimitBuilder(const Plan& plan, std::span<const Crest> crests)
        : plan_(plan), crests_(crests), camera_(plan.cameras[crests.front().view])
    {
        const auto margin = static_cast<int>(sideMargin / camera_.step);
        int first = crests.front().slopes.first;
        int end = first;
        for (const Crest& crest : crests) {
            first = std::min(first, crest.slopes.first - margin);
            end = std::max(end, crest.slopes.end() + margin);
        }
        blank_ = {first, std::vector<float>(end - first, none)};
        foreign_ = foreignCrests();
        for (const Crest& crest : crests)
            spreadDownward(hills_.emplace_back(inAllColumns(crest.slopes)), clearingSlope * camera_.step);
    }

    [[nodiscard]] const ColumnValues& columns() const { return blank_; }

    [[nodiscard]] std::vector<HeightLimit> limits() const
    {
        std::vector<HeightLimit> limits;
        for (const Crest& crest : crests_)
            limits.emplace_back(inAllColumns(crest.slopes), inAllColumns(crest.distances),
                                slopesInFront(plan_, crest, blank_.first, blank_.end()), othersThan(crest), false,
                                camera_);
        addSky(limits);
        return limits;
    }

private:
    [[nodiscard]] ColumnValues inAllColumns(const ColumnValues& part) const
    {
        ColumnValues all = blank_;
        std::ranges::copy(part.values, &all[part.first]);
        return all;
    }

    /// In each column, the highest sight slope to any crest but this one, or to its flanks.
    [[nodiscard]] ColumnValues othersThan(const Crest& crest) const
    {
        ColumnValues slopes = foreign_;
        for (std::size_t index = 0; index < hills_.size(); ++index)
            for (int column = slopes.first; &crests_[index] != &crest && column < slopes.end(); ++column)
                slopes[column] = std::max(slopes[column], hills_[index][column]);
        return slopes;
    }

    /// In each column, the highest sight slope to the crests of the other views, or to their flanks.
    [[nodiscard]] ColumnValues foreignCrests() const
    {
        ColumnValues slopes = blank_;
        for (const Crest& crest : plan_.crests)
            for (int column = crest.slopes.first; crest.view != crests_.front().view && column < crest.slopes.end();
                 ++column) {
                const PolarCamera& own = plan_.cameras[crest.view];
                const Polar seen = camera_.polarOf(own.cellAt(column, crest.distances[column]));
                if (const auto at = static_cast<int>(std::lround(seen.column)); slopes.covers(at))
                    slopes[at] = std::max(slopes[at], camera_.slopeTo(crest.heightAt(column, own), seen.distance) +
                                                          2 * camera_.pixel);
            }
        spreadDownward(slopes, clearingSlope / 2 * camera_.step);
        return slopes;
    }

    /// Adds the limit on all that stands behind the topmost strokes, where those have sky above them. The crests of
    /// other views are exempt, and may show against that sky.
    void addSky(std::vector<HeightLimit>& limits) const
    {
        ColumnValues slopes = blank_;
        ColumnValues distances = blank_;
        ColumnValues spared = foreign_;
        for (int column = blank_.first; column < blank_.end(); ++column) {
            const auto top =
                std::ranges::max_element(hills_, {}, [&](const ColumnValues& hill) { return hill[column]; }) -
                hills_.begin();
            for (int index = 0; index < std::ssize(hills_); ++index)
                if (index != top || !crests_[top].underSky)
                    spared[column] = std::max(spared[column], hills_[index][column]);
            if (crests_[top].underSky &&
                std::ranges::any_of(crests_, [&](const Crest& crest) { return crest.slopes.covers(column); })) {
                slopes[column] = hills_[top][column];
                distances[column] = crests_[top].distances.at(static_cast<float>(column));
            }
        }
        if (slopes.values != blank_.values)
            limits.emplace_back(slopes, std::move(distances), spared, spared, true, camera_);
    }

    const Plan& plan_;
    std::span<const Crest> crests_;
    const PolarCamera& camera_;
    ColumnValues blank_;
    std::vector<ColumnValues> hills_; ///< each stroke's slopes, going on down beyond its ends
    ColumnValues foreign_;
};

void lowerCeiling(Grid<float>& ceiling, const Grid<float>& heights, const Plan& plan, std::span<const Crest> crests)
{
    const PolarCamera& camera = plan.cameras[crests.front().view];
    const HeightLimitBuilder builder(plan, crests);
    const std::vector<HeightLimit> limits = builder.limits();
    const Limits columns{static_cast<float>(builder.columns().first), static_cast<float>(builder.columns().end())};
    forEachRow(ceiling.size(), [&](int y) {
        for (int x = 0; x < ceiling.width(); ++x) {
            const Polar place = camera.polarOf(cellCentre(x, y));
            // Outside the view's columns the ceiling rises at 45 degrees, and after 60 cells it no longer applies.
            const float beyond = std::abs(place.column - columns.clamp(place.column)) * camera.step * place.distance;
            for (std::size_t index = 0; beyond < 60 && index < limits.size(); ++index)
                ceiling(x, y) =
                    std::min(ceiling(x, y), limits[index].heightOver(heights(x, y), place) + beyond * camera.cellSize);
        }
    });
}

} // namespace

Grid<float> ceilingOf(const Grid<float>& heights, const Plan& plan, const Progress& progress)
{
    Grid<float> ceiling(heights.size(), 1e9F);
    for (int view = 0; view < std::ssize(plan.cameras); ++view) {
        progress.checkCancelled();
        const auto first = std::ranges::lower_bound(plan.crests, view, {}, &Crest::view);
        if (const auto end = std::ranges::upper_bound(plan.crests, view, {}, &Crest::view); first != end)
            lowerCeiling(ceiling, heights, plan, {first, end});
    }
    return ceiling;
}

ColumnValues slopesInFront(const Plan& plan, const Crest& crest, int firstColumn, int endColumn)
{
    ColumnValues slopes{firstColumn, std::vector<float>(endColumn - firstColumn, none)};
    for (const Crest* front = plan.crests.data(); front != &crest; ++front)
        for (int column = std::max(firstColumn, front->slopes.first);
             front->view == crest.view && column < std::min(endColumn, front->slopes.end()); ++column)
            slopes[column] = std::max(slopes[column], front->slopes[column]);
    return slopes;
}

} // namespace ridgeline::skyline
