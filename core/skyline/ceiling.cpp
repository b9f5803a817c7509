#include "core/skyline/ceiling.h"

#include "core/grid/parallel.h"

namespace ridgeline::skyline {
namespace {

constexpr float none = -1e6F;
constexpr float roomyPixels = 6;    ///< between a stroke and new ground that comes near it in the picture
constexpr float leastPixels = 0.8F; ///< the same for ground that is there already
constexpr float frontFall =
    0.08F; ///< the least slope at which the ground falls from a crest, against the line of sight
constexpr float backFall = 0.15F;
constexpr float crestWidth = 1.5F; ///< cells to each side, where the fit has the say
constexpr float sideMargin = 0.6F; ///< radians beside a view's strokes, for which limits are worked out

/// Raises each column to what is left of any other's slope after falling by this much a column.
void spreadDownward(ColumnValues& slopes, float fall)
{
    for (const int pace : {1, -1})
        for (int column = pace > 0 ? slopes.first + 1 : slopes.end() - 2; slopes.covers(column); column += pace)
            slopes[column] = std::max(slopes[column], slopes[column - pace] - fall);
}

/// One stroke's limit, or the sky's, in all of a view's columns.
class Roof {
public:
    /// `slopes` and `distances` are `none` in the columns beside the stroke. Ground up to `spared` is never limited,
    /// and beside the stroke, new ground may rise to `wanted`.
    Roof(const ColumnValues& slopes, ColumnValues distances, const ColumnValues& spared, const ColumnValues& wanted,
         bool endless, const PolarCamera& camera)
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
                std::min(crest_[column], std::max(new_[column], wanted[column] + 2 * roomyPixels * camera.pixel));
            old_[column] = std::max(least, crest_[column] - leastPixels * camera.pixel);
            new_[column] = std::max(least, level - roomyPixels * camera.pixel);
        }
    }

    /// The limit over ground of this height. Old ground only has to be out of the way. New ground keeps well clear, and
    /// stays low beside the stroke too, or the line of sight past its end would cut a trench through it.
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
    ColumnValues crest_; ///< slopes, rising beside the stroke
    ColumnValues old_;
    ColumnValues new_;
    ColumnValues distances_;
};

/// Works out the roofs of one view.
class Roofer {
public:
    Roofer(const Plan& plan, std::span<const Crest> crests)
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

    [[nodiscard]] std::vector<Roof> roofs() const
    {
        std::vector<Roof> roofs;
        for (const Crest& crest : crests_)
            roofs.emplace_back(inAllColumns(crest.slopes), inAllColumns(crest.distances),
                               slopesInFront(plan_, crest, blank_.first, blank_.end()), othersThan(crest), false,
                               camera_);
        addSky(roofs);
        return roofs;
    }

private:
    [[nodiscard]] ColumnValues inAllColumns(const ColumnValues& strip) const
    {
        ColumnValues all = blank_;
        std::ranges::copy(strip.values, &all[strip.first]);
        return all;
    }

    /// The slopes up to every other crest, and their flanks.
    [[nodiscard]] ColumnValues othersThan(const Crest& crest) const
    {
        ColumnValues slopes = foreign_;
        for (std::size_t index = 0; index < hills_.size(); ++index)
            for (int column = slopes.first; &crests_[index] != &crest && column < slopes.end(); ++column)
                slopes[column] = std::max(slopes[column], hills_[index][column]);
        return slopes;
    }

    /// The slopes up to the other views' crests, and their flanks.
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

    /// The limit on all that stands behind the topmost strokes, where those have sky above them. Other views' mountains
    /// have as much right to that sky, and are let show.
    void addSky(std::vector<Roof>& roofs) const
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
            roofs.emplace_back(slopes, std::move(distances), spared, spared, true, camera_);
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
    const Roofer roofer(plan, crests);
    const std::vector<Roof> roofs = roofer.roofs();
    const Limits columns{static_cast<float>(roofer.columns().first), static_cast<float>(roofer.columns().end())};
    forEachRow(ceiling.size(), [&](int y) {
        for (int x = 0; x < ceiling.width(); ++x) {
            const Polar place = camera.polarOf(cellCentre(x, y));
            // Beyond the columns it rises steeply and then lets go.
            const float beyond = std::abs(place.column - columns.clamp(place.column)) * camera.step * place.distance;
            for (std::size_t roof = 0; beyond < 60 && roof < roofs.size(); ++roof)
                ceiling(x, y) =
                    std::min(ceiling(x, y), roofs[roof].heightOver(heights(x, y), place) + beyond * camera.cellSize);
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
