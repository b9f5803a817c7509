#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/grid/statistics.h"
#include "core/io/files/text.h"

#include <nlohmann/json.hpp>

namespace ridgeline::cli {

void info(const InfoArguments& arguments, Console& console)
{
    const Elevation elevation = load(arguments.input, console, console.progress());
    const HeightField& terrain = elevation.terrain;
    const Range range = rangeOf(terrain.heights);
    nlohmann::ordered_json facts{{"width", terrain.heights.width()},
                                 {"height", terrain.heights.height()},
                                 {"cell_size", terrain.cellSize},
                                 {"min", range.min},
                                 {"max", range.max},
                                 {"voids_filled", elevation.voidsFilled}};
    if (elevation.seaLevel)
        facts["sea_level"] = *elevation.seaLevel;
    if (arguments.json) {
        facts["notes"] = elevation.notes;
        console.print(facts.dump(2, ' ', false, nlohmann::json::error_handler_t::replace));
        return;
    }
    for (const auto& fact : facts.items())
        console.print(fact.key() + " " +
                      (fact.value().is_number_float() ? toText(fact.value().get<double>()) : fact.value().dump()));
}

} // namespace ridgeline::cli
