#include "core/io/fetch.h"

#include "core/project/places.h"
#include "tests/support/tile_server.h"

#include <gmock/gmock.h>

namespace ridgeline::testing {
namespace {

using ::testing::HasSubstr;
using namespace std::chrono_literals;

class Fetch : public ::testing::Test {
protected:
    /// It takes four tiles.
    Elevation fetch(const TileServer& server, const Progress& progress = {})
    {
        options.address = server.address();
        return fetchSite(site, options, progress);
    }

    std::string failureWith(TileFault fault, int expectedRequests)
    {
        const TileServer server([fault](int) { return fault; });
        std::string message = errorFrom([&] { fetch(server); });
        EXPECT_EQ(server.requests(), expectedRequests) << message;
        return message;
    }

    ScratchFolder cache;
    Site site{46.5, 11.9, 26};
    FetchOptions options{.cache = cache.path(), .cells = 256, .pause = 1ms};
};

TEST_F(Fetch, APlaceHasItsTrueHeightsAndSizeEvenAcrossTheDateLine)
{
    const TileServer server;
    for (const Site& own : {site, Site{-60.2, 179.97, 20}, Site{0.01, -179.99, 30}}) {
        site = own;
        const Elevation found = fetch(server);
        const auto& [heights, cellSize] = found.terrain;
        EXPECT_NEAR(heights.width() * cellSize / 1000, site.width, cellSize / 1000);
        EXPECT_NEAR(std::log2(heights.width()), 8, 0.5);
        constexpr double metresPerDegree = 111'319;
        for (const Vec2 share : {Vec2{0.5F, 0.5F}, {0.05F, 0.4F}, {0.95F, 0.6F}, {0.3F, 0.1F}}) {
            const auto x = static_cast<int>(share.x * static_cast<float>(heights.width()));
            const auto y = static_cast<int>(share.y * static_cast<float>(heights.height()));
            const double north = (heights.height() / 2.0 - y - 0.5) * cellSize / metresPerDegree;
            const double east = (x + 0.5 - heights.width() / 2.0) * cellSize / metresPerDegree /
                                std::cos(site.latitude * std::numbers::pi / 180);
            // The map's middle is within half a cell of the place, on slopes of up to a half.
            EXPECT_NEAR(heights(x, y), TileServer::heightAt(site.latitude + north, site.longitude + east),
                        cellSize / 3);
        }
        EXPECT_THAT(found.credit, HasSubstr("U.S. Geological Survey"));
        EXPECT_EQ(found.voidsFilled, 0);
    }
}

TEST_F(Fetch, TheCacheServesOfflineAndADamagedEntryIsFetchedAgain)
{
    std::optional<TileServer> server(std::in_place);
    const HeightField first = fetch(*server).terrain;
    ASSERT_EQ(server->requests(), 4);
    for (const auto& entry : std::filesystem::recursive_directory_iterator(cache.path()))
        if (entry.is_regular_file()) {
            cutShort(entry);
            break;
        }
    EXPECT_EQ(fetch(*server).terrain, first);
    EXPECT_EQ(server->requests(), 5);
    server.reset();
    EXPECT_EQ(fetchSite(site, options).terrain, first);
    site.longitude += 5;
    EXPECT_THAT(errorFrom([&] { (void)fetchSite(site, options); }), HasSubstr("is this computer offline?"));
}

TEST_F(Fetch, PassingFaultsAreTriedAgainAndAMissingTileIsFilled)
{
    const std::array faults{TileFault::Busy, TileFault::Corrupt, TileFault::None, TileFault::CutOff,
                            TileFault::None, TileFault::Missing, TileFault::None};
    const TileServer server([&](int request) { return faults.at(request); });
    const Elevation found = fetch(server);
    EXPECT_EQ(server.requests(), 7);
    EXPECT_GT(found.voidsFilled, 0);
    EXPECT_GT(rangeOf(found.terrain.heights).min, 0);
    EXPECT_THAT(found.notes, ::testing::ElementsAre(HasSubstr("lacks 1 of the 4 tiles")));
}

TEST_F(Fetch, LastingFaultsAreNamedAfterAFewTriesAndNotCached)
{
    EXPECT_THAT(failureWith(TileFault::Corrupt, 3), HasSubstr(".png: is damaged"));
    EXPECT_THAT(failureWith(TileFault::Busy, 3), HasSubstr("status 503"));
    EXPECT_THAT(failureWith(TileFault::Forbidden, 1), HasSubstr("status 403"));
    EXPECT_THAT(failureWith(TileFault::Missing, 4), HasSubstr("lacks 4 of the 4 tiles"));
    options.timeout = 300ms;
    EXPECT_THAT(failureWith(TileFault::Silent, 3), HasSubstr("Timeout"));
    EXPECT_THAT(cache.names(), ::testing::IsEmpty());
}

TEST_F(Fetch, ASilentServerDoesNotHoldUpACancel)
{
    const std::stop_source stop;
    const TileServer server([stop](int) {
        stop.request_stop();
        return TileFault::Silent;
    });
    options.timeout = 1h;
    EXPECT_THROW(fetch(server, Progress({}, stop.get_token())), Cancelled);
}

TEST_F(Fetch, NothingIsAskedForWhatCannotBe)
{
    const TileServer server;
    site.width = 5000;
    EXPECT_THAT(errorFrom([&] { fetch(server); }), HasSubstr("km wide"));
    for (const std::string& address :
         {"file://" + cache.path().string() + "/{z}/{x}/{y}", server.address().substr(0, 26)})
        EXPECT_THAT(errorFrom([&] { (void)fetchSite({}, {.address = address}); }), HasSubstr("must start with http"));
    EXPECT_EQ(server.requests(), 0);
}

TEST(Places, AreFoundByNameOrByCoordinatesHoweverTheyAreTyped)
{
    for (const char* text : {"36.1,-112.25", " 36.1, -112.25 ", "36,1; -112,25", "36,1 −112,25", "36.1N 112.25W",
                             "n36.1 w112.25", "36°6'N, 112°15′0\"W", "112.25 W 36.1 N"}) {
        const Place place = findPlace(text);
        EXPECT_NEAR(place.site.latitude, 36.1, 1e-9) << text;
        EXPECT_NEAR(place.site.longitude, -112.25, 1e-9) << text;
        EXPECT_EQ(place.title, "36.1N 112.25W");
    }
    for (const char* text : {"36.1", "1 2 3", "36.1N 12S", "36 70N 1E", "-112.25, 36.1", "atlantis", "1e1, 2", ""})
        EXPECT_THAT(errorFrom([&] { (void)findPlace(text); }), HasSubstr("latitude")) << text;

    const std::vector<Place> places = famousPlaces();
    EXPECT_GE(places.size(), 30);
    for (const Place& place : places)
        EXPECT_EQ(findPlace(place.title).name, findPlace(place.name).name);
    EXPECT_NEAR(findPlace("Grand Canyon").site.longitude, -112.1, 0.2);
}

} // namespace
} // namespace ridgeline::testing
