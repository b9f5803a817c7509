#include "core/io/views_file.h"

#include "core/io/files/json_file.h"
#include "core/io/files/paths.h"
#include "core/io/files/replace_file.h"
#include "core/io/files/text.h"
#include "core/io/views_json.h"

#include <array>

namespace ridgeline {
namespace {

using Json = nlohmann::ordered_json;

constexpr std::array backdropNames{"automatic", "sky", "land"};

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
    for (const Json& point : listIn(entry.is_object() ? requireKey(entry, "points") : entry, phrase("each stroke"))) {
        const std::vector<float> pixel = numbersIn(point, 2, phrase("each point"));
        stroke.points.push_back({pixel[0], pixel[1]});
    }
    if (const Json* distance = findKey(entry, "distance"))
        stroke.distance = numberIn(*distance, "\"distance\"");
    if (const Json* onRidge = findKey(entry, "on_ridge")) {
        if (!onRidge->is_boolean())
            throw Error(phrase("needs true or false for \"on_ridge\""));
        stroke.onRidge = *onRidge;
    }
    if (const Json* backdrop = findKey(entry, "backdrop")) {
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
    const auto number = [&](const std::string& key) { return numberIn(requireKey(object, key), '"' + key + '"'); };
    const std::vector<float> image = numbersIn(requireKey(object, "image"), 2, "\"image\"");
    const auto side = [](float pixels) { return static_cast<int>(std::clamp(pixels, 0.0F, 1e6F)); };
    View view{.lens = {number("heading"), number("pitch"), number("fov"), {side(image[0]), side(image[1])}}};
    for (const Json& stroke : listIn(requireKey(object, "strokes"), "\"strokes\""))
        view.strokes.push_back(readStroke(stroke));
    return view;
}

std::vector<View> readViews(const std::filesystem::path& file)
{
    return aboutFile(file, [&] {
        const Json document = readJsonFile(file);
        std::vector<View> views;
        for (const Json& entry : listIn(requireKey(document, "views"), "\"views\""))
            try {
                const std::vector<float> eye = numbersIn(requireKey(entry, "eye"), 3, "\"eye\"");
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
