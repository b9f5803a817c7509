#include "core/io/views_file.h"

#include "core/io/files/paths.h"
#include "core/io/files/replace_file.h"
#include "core/io/files/text.h"
#include "core/io/views_json.h"

#include <array>
#include <fstream>

namespace ridgeline {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::size_t mostBytes = 16U << 20U;
constexpr std::array backdropNames{"automatic", "sky", "land"};

/// Looks up a lower-case key in a JSON object, whatever the letter case in the file. Null if it is absent.
const Json* find(const Json& object, const std::string& key)
{
    if (object.is_object())
        for (auto entry = object.begin(); entry != object.end(); ++entry)
            if (lowerCase(entry.key()) == key)
                return &entry.value();
    return nullptr;
}

const Json& require(const Json& object, const std::string& key)
{
    const Json* value = find(object, key);
    if (value == nullptr)
        throw Error(phrase("has no \"%1\"", key));
    return *value;
}

float numberIn(const Json& value, const std::string& name)
{
    if (!value.is_number())
        throw Error(phrase("needs a number for %1", name));
    return static_cast<float>(std::clamp(value.get<double>(), -1e30, 1e30));
}

std::vector<float> numbersIn(const Json& list, std::size_t count, const std::string& name)
{
    if (!list.is_array() || list.size() != count ||
        !std::all_of(list.begin(), list.end(), [](const Json& value) { return value.is_number(); }))
        throw Error(phrase("needs a list of %1 numbers for %2", count, name));
    std::vector<float> numbers;
    for (const Json& value : list)
        numbers.push_back(numberIn(value, name));
    return numbers;
}

const Json& listIn(const Json& value, const std::string& name)
{
    if (!value.is_array())
        throw Error(phrase("needs a list for %1", name));
    return value;
}

SkylineStroke readStroke(const Json& entry)
{
    SkylineStroke stroke;
    for (const Json& point : listIn(entry.is_object() ? require(entry, "points") : entry, phrase("each stroke"))) {
        const std::vector<float> pixel = numbersIn(point, 2, phrase("each point"));
        stroke.points.push_back({pixel[0], pixel[1]});
    }
    if (const Json* distance = find(entry, "distance"))
        stroke.distance = numberIn(*distance, "\"distance\"");
    if (const Json* onRidge = find(entry, "on_ridge")) {
        if (!onRidge->is_boolean())
            throw Error(phrase("needs true or false for \"on_ridge\""));
        stroke.onRidge = *onRidge;
    }
    if (const Json* backdrop = find(entry, "backdrop")) {
        const auto name =
            std::ranges::find(backdropNames, lowerCase(backdrop->is_string() ? backdrop->get<std::string>() : ""));
        if (name == backdropNames.end())
            throw Error(phrase("needs \"automatic\", \"sky\" or \"land\" for \"backdrop\""));
        stroke.backdrop = static_cast<Backdrop>(name - backdropNames.begin());
    }
    return stroke;
}

/// The double with the fewest digits that converts back to `number`, so that JSON shows 0.1 and not 0.10000000149.
double shortestDouble(float number)
{
    for (int digits = 6; digits < 9; ++digits)
        if (const double rounded = parseNumber(toText(number, digits)).value_or(0);
            static_cast<float>(rounded) == number)
            return rounded;
    return number;
}

Json describeStroke(const SkylineStroke& stroke)
{
    Json points = Json::array();
    for (const Vec2 point : stroke.points)
        points.push_back({shortestDouble(point.x), shortestDouble(point.y)});
    if (stroke == SkylineStroke{stroke.points})
        return points;
    Json entry{{"points", std::move(points)},
               {"on_ridge", stroke.onRidge},
               {"backdrop", backdropNames[static_cast<int>(stroke.backdrop)]}};
    if (stroke.distance)
        entry["distance"] = shortestDouble(*stroke.distance);
    return entry;
}

/// Converts UTF-16 to ASCII, and returns other text unchanged. Characters beyond ASCII become spaces, which is harmless
/// because all that matters in a views file is ASCII.
std::string narrowUtf16(const std::string& bytes)
{
    const bool little = bytes.starts_with("\xff\xfe") || (bytes.size() > 1 && bytes[1] == 0);
    if (!little && !bytes.starts_with("\xfe\xff") && !bytes.starts_with('\0'))
        return bytes;
    std::string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        const char low = bytes[at + (little ? 0 : 1)];
        text += bytes[at + (little ? 1 : 0)] == 0 && static_cast<unsigned char>(low) < 128 ? low : ' ';
    }
    return text;
}

Json parse(const std::filesystem::path& file)
{
    std::error_code failure;
    const std::uintmax_t size = std::filesystem::file_size(file, failure);
    if (failure)
        throw Error(failure == std::errc::no_such_file_or_directory
                        ? phrase("no such file")
                        : phrase("cannot be read: %1", lowerCase(failure.message())));
    if (size > mostBytes)
        throw Error(phrase("is larger than 16 MiB, the limit for a views file"));
    std::string bytes(size, '\0');
    if (!std::ifstream(file, std::ios::binary).read(bytes.data(), static_cast<std::streamsize>(size)))
        throw Error(phrase("cannot be read"));
    try {
        return Json::parse(narrowUtf16(bytes), [](int depth, Json::parse_event_t, Json&) { return depth < 16; });
    } catch (const Json::exception& error) {
        const std::string_view cause = error.what(); // it starts with a code in brackets, which is dropped
        throw Error(phrase("is not JSON:%1", cause.substr(cause.find(']') + 1, 200)));
    }
}

} // namespace

Json describeDrawing(const Lens& lens, std::span<const SkylineStroke> strokes)
{
    Json entries = Json::array();
    for (const SkylineStroke& stroke : strokes)
        entries.push_back(describeStroke(stroke));
    return {{"heading", shortestDouble(lens.heading)},
            {"pitch", shortestDouble(lens.pitch)},
            {"fov", shortestDouble(lens.fieldOfView)},
            {"image", {lens.image.width, lens.image.height}},
            {"strokes", std::move(entries)}};
}

View readDrawing(const Json& object)
{
    const auto number = [&](const std::string& key) { return numberIn(require(object, key), '"' + key + '"'); };
    const std::vector<float> image = numbersIn(require(object, "image"), 2, "\"image\"");
    const auto side = [](float pixels) { return static_cast<int>(std::clamp(pixels, 0.0F, 1e6F)); };
    View view{.lens = {number("heading"), number("pitch"), number("fov"), {side(image[0]), side(image[1])}}};
    for (const Json& stroke : listIn(require(object, "strokes"), "\"strokes\""))
        view.strokes.push_back(readStroke(stroke));
    return view;
}

std::vector<View> readViews(const std::filesystem::path& file)
{
    return aboutFile(file, [&] {
        const Json document = parse(file);
        std::vector<View> views;
        for (const Json& entry : listIn(require(document, "views"), "\"views\""))
            try {
                const std::vector<float> eye = numbersIn(require(entry, "eye"), 3, "\"eye\"");
                View view = readDrawing(entry);
                views.push_back({{eye[0], eye[1]}, eye[2], view.lens, std::move(view.strokes)});
            } catch (const Error& error) {
                throw Error(phrase("view %1 %2", views.size() + 1, error.what()));
            }
        validate(views);
        return views;
    });
}

void writeViews(std::span<const View> views, const std::filesystem::path& file)
{
    std::string text = "{\"views\": [";
    for (const View& view : views) {
        Json entry{
            {"eye", {shortestDouble(view.position.x), shortestDouble(view.position.y), shortestDouble(view.altitude)}}};
        entry.update(describeDrawing(view.lens, view.strokes));
        text.append(&view == views.data() ? "\n" : ",\n").append(entry.dump());
    }
    text += "\n]}\n";
    replaceFile(file, std::vector<std::uint8_t>(text.begin(), text.end()));
}

} // namespace ridgeline
