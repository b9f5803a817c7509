#include "app/cli/values.h"

#include "core/io/files/paths.h"
#include "core/io/files/text.h"
#include "core/synthesis/layout_options.h"

namespace ridgeline::cli {

int parseChoice(const std::string& option, const std::string& text, std::span<const std::string_view> names)
{
    const auto found = std::ranges::find(names, text);
    if (found == names.end())
        throw UsageError(option + ": \"" + text + "\" is not " + eitherOf(names));
    return static_cast<int>(found - names.begin());
}

std::filesystem::path parsePath(const std::string& option, const std::string& text)
{
    if (text.empty())
        throw UsageError(option + ": the file's name is empty");
    return pathFromUtf8(text);
}

Size parseSize(const std::string& option, std::string_view text, int least, int most)
{
    const auto side = [&](std::string_view digits) { return parseWhole(option, digits, least, most); };
    const std::size_t cross = text.find_first_of("xX");
    return {side(text.substr(0, cross)), side(cross == std::string_view::npos ? text : text.substr(cross + 1))};
}

float parseDecimal(const std::string& option, std::string_view text, Limits limits)
{
    const std::optional<double> number = parseNumber(text);
    if (!number || *number < limits.least - 1e-6 || *number > limits.most)
        throw UsageError(option + ": \"" + std::string(text) + "\" is not a number from " + toText(limits.least) +
                         " to " + toText(limits.most));
    return limits.clamp(static_cast<float>(*number));
}

double parsePrecise(const std::string& option, std::string_view text, Limits limits)
{
    return parseNumber(text).value_or(parseDecimal(option, text, limits));
}

OptionalValue parseValueOrNone(const std::string& option, const std::string& text)
{
    if (const std::optional<double> number = parseNumber(text))
        return {OptionalValue::Kind::Given, *number};
    if (text != "none")
        throw UsageError(option + ": \"" + text + "\" is neither a number nor none");
    return {OptionalValue::Kind::None};
}

std::vector<std::string> parseFields(const std::string& option, const std::string& text, const std::string& form)
{
    if (std::ranges::count(text, ',') != std::ranges::count(form, ','))
        throw UsageError(option + ": \"" + text + "\" is not of the form " + form);
    std::vector<std::string> fields(1);
    for (const char letter : text)
        if (letter == ',')
            fields.emplace_back();
        else
            fields.back() += letter;
    return fields;
}

Vec2 parseCell(const std::string& option, const std::vector<std::string>& fields)
{
    return cellCentre(parseWhole(option, fields[0], 0, largestSide - 1),
                      parseWhole(option, fields[1], 0, largestSide - 1));
}

Rect parseRect(const std::string& option, const std::vector<std::string>& fields)
{
    const auto field = [&](int index) { return parseWhole(option, fields[index], index < 2 ? 0 : 1, 1 << 20); };
    return {field(0), field(1), field(0) + field(2), field(1) + field(3)};
}

} // namespace ridgeline::cli
