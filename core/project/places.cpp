#include "core/project/places.h"

#include "core/io/files/paths.h"
#include "core/io/files/text.h"
#include "core/project/style_library.h"

#include <nlohmann/json.hpp>

#include <fstream>

namespace ridgeline {

std::vector<Place> famousPlaces()
{
    const std::filesystem::path list = resourceFolder() / "places.json";
    try {
        const nlohmann::json entries = nlohmann::json::parse(std::ifstream(list));
        std::vector<Place> places(entries.size());
        std::ranges::transform(entries, places.begin(), [](const nlohmann::json& entry) {
            return Place{entry.at("name"),
                         phrase(entry.at("title").get<std::string>()),
                         phrase(entry.at("landform").get<std::string>()),
                         {entry.at("north"), entry.at("east"), entry.at("km")}};
        });
        return places;
    } catch (const nlohmann::json::exception&) {
        throw fileError(list, phrase("the list of places is missing or damaged"));
    }
}

Place findPlace(const std::string& text)
{
    if (text.find_first_of("0123456789") != std::string::npos) {
        const Site site = parseSite(text);
        const std::string title = toText(std::abs(site.latitude), 5) + (site.latitude < 0 ? "S " : "N ") +
                                  toText(std::abs(site.longitude), 6) + (site.longitude < 0 ? "W" : "E");
        return {styleNameFor(title), title, {}, site};
    }
    for (const Place& place : famousPlaces())
        if (const std::string name = styleNameFor(text); name == place.name || name == styleNameFor(place.title))
            return place;
    throw Error(phrase("\"%1\" is not in the list of places, and is not a latitude and a longitude", text));
}

} // namespace ridgeline
