#include "core/grid/error.h"
#include "core/io/fetch.h"
#include "core/io/files/text.h"

namespace ridgeline {
namespace {

bool isDigit(char letter)
{
    return letter >= '0' && letter <= '9';
}

/// Splits lower-case text into numbers and single letters (the compass points). Any other character is a separator.
std::vector<std::string> wordsOf(std::string text)
{
    for (std::size_t at = 0; (at = text.find("−")) != std::string::npos;)
        text.erase(at, std::string_view("−").size() - 1)[at] = '-';
    // Commas are decimal if the numbers have no points and are kept apart by something else.
    const bool decimalCommas = text.find('.') == std::string::npos && text.find_first_of("; \t") != std::string::npos;
    std::vector<std::string> words(1);
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char letter = text[at];
        const bool decimal = letter == ',' && decimalCommas && at > 0 && isDigit(text[at - 1]) && isDigit(text[at + 1]);
        if (isDigit(letter) || letter == '.' || letter == '-' || letter == '+' || decimal)
            words.back() += decimal ? '.' : letter;
        else if (letter >= 'a' && letter <= 'z')
            words.insert(words.end(), {std::string(1, letter), std::string()});
        else
            words.emplace_back();
    }
    std::erase(words, std::string());
    return words;
}

/// An angle in degrees from one to three numbers: degrees, minutes and seconds. None if they are not valid.
std::optional<double> angleOf(std::span<const std::string> words)
{
    double degrees = 0;
    for (double unit = 1; const std::string& word : words) {
        const std::optional<double> number = parseNumber(word);
        if (!number || (unit < 1 && (*number < 0 || *number >= 60)))
            return std::nullopt;
        degrees += std::abs(*number) * unit;
        unit /= 60;
    }
    if (words.empty() || words.size() > 3)
        return std::nullopt;
    return words[0].starts_with('-') ? -degrees : degrees;
}

std::optional<Site> siteOf(std::vector<std::string> words)
{
    std::string compass;
    std::size_t middle = words.size() / 2;
    for (std::size_t index = 0; index < words.size();)
        if (const char letter = words[index][0]; letter >= 'a') {
            compass += letter;
            words.erase(words.begin() + static_cast<std::ptrdiff_t>(index));
            middle = index > 0 && index < words.size() ? index : middle;
        } else {
            ++index;
        }
    if (compass.empty() && words.size() != 2)
        return std::nullopt;
    middle = std::min(middle, words.size());
    std::optional<double> north = angleOf(std::span(words).first(middle));
    std::optional<double> east = angleOf(std::span(words).subspan(middle));
    if (compass.size() == 2 && (compass[0] == 'e' || compass[0] == 'w')) {
        std::swap(north, east);
        std::swap(compass[0], compass[1]);
    }
    if (!north || !east ||
        !(compass.empty() || compass == "ne" || compass == "nw" || compass == "se" || compass == "sw"))
        return std::nullopt;
    return Site{compass.starts_with('s') ? -std::abs(*north) : *north,
                compass.ends_with('w') ? -std::abs(*east) : *east};
}

} // namespace

Site parseSite(std::string_view text)
{
    const std::optional<Site> site = siteOf(wordsOf(lowerCase(std::string(text))));
    const std::string quoted = '"' + std::string(text) + '"';
    if (!site)
        throw Error(phrase("%1 is not a latitude and a longitude, such as 36.1, -112.1", quoted));
    if (!latitudeLimits.hold(toFloat(site->latitude)) || std::abs(site->longitude) > 180)
        throw Error(phrase("%1 is off the map: the latitude comes first and is at most 84, and a longitude at most 180",
                           quoted));
    return *site;
}

} // namespace ridgeline
