#include "app/cli/files.h"
#include "app/cli/grammar.h"

namespace ridgeline::cli {
namespace {

using ReadingSetter = std::function<void(ImportOptions&, const std::string& name, const std::string& text)>;

ReadingSetter rangeMeaning(HeightMeaning meaning)
{
    return [meaning](ImportOptions& options, const std::string& name, const std::string& text) {
        const std::vector<std::string> fields = parseFields(name, text, "LOW,HIGH");
        options.meaning = meaning;
        options.range = {parseDecimal(name, fields[0], heightLimits), parseDecimal(name, fields[1], heightLimits)};
        if (options.range.span() < 0)
            throw UsageError(name + ": the lower height comes first");
    };
}

std::vector<std::string_view> unitNames()
{
    std::vector<std::string_view> names(heightUnits.size());
    std::ranges::transform(heightUnits, names.begin(), &HeightUnit::name);
    return names;
}

void setColourCode(ImportOptions& options, const std::string& name, const std::string& text)
{
    if (text.find(',') == std::string::npos) {
        options.code = static_cast<ColourCode>(parseChoice(name, text, colourCodeNames));
        return;
    }
    const std::vector<std::string> fields = parseFields(name, text, "BASE,STEP");
    options.code = ColourCode::Custom;
    options.customCode = {parsePrecise(name, fields[0], heightLimits), parsePrecise(name, fields[1], codeStepLimits)};
}

} // namespace

void addReadingOptions(Command command, const std::function<ImportOptions&()>& target, const std::string& heading,
                       const std::string& part)
{
    const auto add = [&](const std::string& name, const char* form, const ReadingSetter& set, const std::string& help) {
        const auto take = [=](const std::string& text) { set(target(), name.substr(0, name.find(',')), text); };
        command.text(name, form, take, help).inOrder().under(heading);
    };
    using Text = const std::string&;
    add(
        "--cell-size", "METRES",
        [](ImportOptions& options, Text name, Text text) {
            options.cellSize = parsePrecise(name, text, cellSizeLimits);
        },
        "The width of its cells");
    add("--heights", "LOW,HIGH", rangeMeaning(HeightMeaning::LowestToHighest),
        "Metres at its lowest and its highest cell");
    add("--black-white", "LOW,HIGH", rangeMeaning(HeightMeaning::BlackToWhite),
        "Metres at level 0 and at the top level");
    add(
        "--unit", "NAME",
        [](ImportOptions& options, Text name, Text text) {
            options.meaning = heightUnits[parseChoice(name, text, unitNames())].meaning;
        },
        "Its values are " + eitherOf(unitNames()));
    add(
        "--no-data", "VALUE|none",
        [](ImportOptions& options, Text name, Text text) { options.noData = parseValueOrNone(name, text); },
        "The value that marks its voids, or none if every value is a height");
    add(
        "--sea-level", "METRES|none",
        [](ImportOptions& options, Text name, Text text) { options.seaLevel = parseValueOrNone(name, text); },
        "The level of the sea over its sea floor, or none if that is dry land");
    add(
        "--columns", "EAST,NORTH,HEIGHT",
        [](ImportOptions& options, Text name, Text text) {
            const std::vector<std::string> fields = parseFields(name, text, "EAST,NORTH,HEIGHT");
            const auto column = [&](int index) { return parseWhole(name, fields[index], 1, mostPointColumns) - 1; };
            options.columns = {column(0), column(1), column(2)};
        },
        "The columns of a list of points, counted from 1");
    command
        .flag(
            "--flip", [target] { target().flip = true; }, "Swap its north and south")
        .inOrder()
        .under(heading);
    add(
        part, "X,Y,W,H",
        [](ImportOptions& options, Text name, Text text) {
            options.part = parseRect(name, parseFields(name, text, "X,Y,W,H"));
        },
        "Read only these of its own cells");
    add(
        "--raw-size", "W[xH]",
        [](ImportOptions& options, Text name, Text text) { options.raw.size = parseSize(name, text, 1, 1 << 20); },
        "The cells of a file with no header");
    add(
        "--raw-type", "NAME",
        [](ImportOptions& options, Text name, Text text) {
            options.raw.samples = static_cast<RawSamples>(parseChoice(name, text, rawSampleNames));
        },
        eitherOf(rawSampleNames));
    add(
        "--byte-order", "NAME",
        [](ImportOptions& options, Text name, Text text) {
            options.raw.order = static_cast<ByteOrder>(parseChoice(name, text, byteOrderNames));
        },
        eitherOf(byteOrderNames));
    add(
        "--raw-channels", "N",
        [](ImportOptions& options, Text name, Text text) {
            options.raw.channels = parseWhole(name, text, 1, mostRawChannels);
        },
        "Its samples to a cell, of which the first is the height");
    add(
        "--raw-skip", "BYTES",
        [](ImportOptions& options, Text name, Text text) { options.raw.skip = parseWhole(name, text, 0, 1 << 30); },
        "The length of a header to pass over");
    add("--colour-code", "NAME|BASE,STEP", setColourCode,
        eitherOf(colourCodeNames) + "; or metres = BASE + STEP x (65536 R + 256 G + B)");
}

} // namespace ridgeline::cli
