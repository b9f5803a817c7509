#include "core/drawings/coasts.h"

#include "core/grid/masks.h"

namespace ridgeline::drawings {
namespace {

class CoastReader {
public:
    CoastReader(const Partition& regions, const Mask& ranges)
        : regions_(regions.all), pixels_(static_cast<float>(ranges.count())),
          edge_(2 * (ranges.width() + ranges.height())), meanings_(regions_.size(), MapMeaning::Lowland)
    {
        allMountains_ = static_cast<float>(countMarked(ranges)) / pixels_;
        for (const Region& region : regions_)
            mountainous_.push_back(shareMarked(region.pixels, ranges));
    }

    std::vector<MapMeaning> read() &&
    {
        if (const std::optional<int> sea = findSea()) {
            meanings_[*sea] = MapMeaning::Water;
            addRipples();
        }
        const std::vector<MapMeaning> beforeLakes = meanings_;
        for (int number = 0; number < std::ssize(regions_); ++number)
            if (shareBeside(number, beforeLakes) < 0.02F && isFurtherWater(number))
                meanings_[number] = MapMeaning::Water;
        return std::move(meanings_);
    }

private:
    [[nodiscard]] float shareOfMap(int number) const
    {
        return static_cast<float>(regions_[number].pixels.area()) / pixels_;
    }
    /// Whether a region has more of the map's mountains than a misread word or a few waves would give it.
    [[nodiscard]] bool hasMountains(int number) const
    {
        return mountainous_[number] * shareOfMap(number) > 0.12F * allMountains_;
    }

    /// The share of a region's border that it has with water.
    [[nodiscard]] float shareBeside(int number, const std::vector<MapMeaning>& meanings) const
    {
        int all = 0;
        int wet = 0;
        for (const auto& [other, length] : regions_[number].neighbours) {
            all += length;
            wet += meanings[other] == MapMeaning::Water ? length : 0;
        }
        return static_cast<float>(wet) / static_cast<float>(std::max(all, 1));
    }

    [[nodiscard]] std::optional<int> findSea() const
    {
        std::optional<int> best;
        const auto bare = [&](int number) { return !hasMountains(number) && regions_[number].edge > edge_ / 50; };
        for (int number = 0; number < std::ssize(regions_); ++number) {
            // What surrounds a large island is sea, even if its waves look like peaks.
            const float enclosed = 1 - shareOfMap(number);
            if (regions_[number].edge > edge_ * 3 / 4 && enclosed > (hasMountains(number) ? 0.2F : 0.005F))
                return number;
            if (bare(number) && enclosed > 0.005F && shareOfMap(number) > 0.02F &&
                (!best || shareOfMap(number) > shareOfMap(*best)))
                best = number;
        }
        return best;
    }

    /// Spreads the sea over the long, narrow bands between the lines that follow a coast.
    void addRipples()
    {
        constexpr int widestRipple = 22; // pixels
        const auto isRipple = [&](int number) {
            const Region& region = regions_[number];
            int border = 0;
            for (const auto& [other, length] : region.neighbours)
                border += length;
            const int area = region.pixels.area();
            const float wet = shareBeside(number, meanings_);
            return meanings_[number] != MapMeaning::Water && 5 * area < 2 * widestRipple * border &&
                   mountainous_[number] < 0.1F && border > 40 * area / border && wet > 0.2F && wet < 0.9F;
        };
        for (bool spread = true; spread;) {
            spread = false;
            for (int number = 0; number < std::ssize(regions_); ++number)
                if (isRipple(number)) {
                    meanings_[number] = MapMeaning::Water;
                    spread = true;
                }
        }
    }

    /// Whether a region with no shore on the sea is a lake, or a second sea.
    [[nodiscard]] bool isFurtherWater(int number) const
    {
        const Region& region = regions_[number];
        const auto isLarger = [&](const auto& entry) { return shareOfMap(entry.first) > shareOfMap(number); };
        return mountainous_[number] < 0.02F && region.inradius > 5 && region.pixels.area() > 300 &&
               (region.edge > 0 ? !hasMountains(number) : shareOfMap(number) < 0.12F) &&
               std::ranges::any_of(region.neighbours, isLarger);
    }

    const std::vector<Region>& regions_;
    float pixels_;
    int edge_;                       ///< pixels round the map
    float allMountains_ = 0;         ///< the share of the map that ranges cover
    std::vector<float> mountainous_; ///< the share of each region that ranges cover
    std::vector<MapMeaning> meanings_;
};

} // namespace

std::vector<MapMeaning> landAndWaterOf(const Partition& regions, const Mask& ranges)
{
    return CoastReader(regions, ranges).read();
}

} // namespace ridgeline::drawings
