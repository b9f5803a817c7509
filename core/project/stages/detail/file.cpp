#include "core/project/stages/detail/stage.h"

#include "core/project/file/manifest.h"
#include "core/project/stages/detail/detail_job.h"

namespace ridgeline {
namespace {

using namespace project_format;

Json describeDetail(const Project& project, RasterWriter& rasters)
{
    Json patches = Json::array();
    for (const DetailPatch& patch : project.detail.patches)
        patches.push_back(
            {{"title", patch.title},
             {"heights", rasters.heights("patches/" + std::to_string(patches.size()) + ".tif", patch.piece.get())},
             {"x", patch.place.x},
             {"y", patch.place.y},
             {"levels", patch.levels},
             {"strength", patch.strength}});
    const DetailOptions& options = project.detail.options;
    return {{"enabled", project.detail.enabled},
            {"levels", options.levels},
            {"replaced", options.replaced},
            {"method", detailMethodNames[static_cast<int>(options.method)]},
            {"strength", options.strength},
            {"patches", std::move(patches)},
            {"regions", rasters.levels("detail-regions.png", project.detailRegions.get())},
            {"terrain", rasters.heights("detailed.tif", project.detailed.get())}};
}

DetailSettings readDetail(const Json& object, const RasterReader& rasters)
{
    DetailSettings detail{
        {wholeNumber(object, "levels", 0, mostDetailLevels), wholeNumber(object, "replaced", 0, mostDetailLevels),
         choice<DetailMethod>(object, "method", detailMethodNames), number(object, "strength", strengthLimits)},
        {},
        object.at("enabled")};
    Pieces pieces;
    for (const Json& entry : listOf(object, "patches", 0, mostDetailPatches))
        detail.patches.push_back({entry.at("title"), readPiece(entry, pieces, rasters), placeOf(entry),
                                  wholeNumber(entry, "levels", 1, mostDetailLevels),
                                  number(entry, "strength", strengthLimits)});
    validate(detail.patches);
    return detail;
}

void readErosion(const Json& object, const RasterReader& rasters, Project& project)
{
    project.detail.options.erosion = number(object, "amount", erosionLimits);
    project.erosionPaint = rasters.levels<std::int8_t>(object.at("paint"), noPaint, 255);
    const auto wear = rasters.levels<std::uint8_t>(object.at("wear"), 0, 255);
    const auto sediment = rasters.levels<std::uint8_t>(object.at("sediment"), 0, 255);
    if (!wear && !sediment)
        return;
    if (!wear || !sediment || !project.detailed || wear->size() != project.detailed->heights.size() ||
        sediment->size() != wear->size())
        throw Error(phrase("is damaged: its terrain and its maps of erosion differ in size"));
    project.erosionMaps = std::make_shared<const ErosionMaps>(ErosionMaps{*wear, *sediment});
}

} // namespace

void DetailStage::write(const Project& project, Writer& file) const
{
    validate(project.detail.patches); // a file with a patch out of range would not open again
    file.manifest["pending"]["detail"] = project.pending.detail;
    file.manifest["detail"] = describeDetail(project, file.rasters);
    const bool painted = hasErosionPaint(project);
    if (project.detail.options.erosion == 0 && !painted)
        return;
    const auto& maps = project.erosionMaps;
    file.needsFormat(2);
    file.manifest["erosion"] = {
        {"amount", project.detail.options.erosion},
        {"paint", file.rasters.levels("erosion.png", painted ? project.erosionPaint.get() : nullptr, noPaint)},
        {"wear", file.rasters.levels("wear.png", maps ? &maps->wear : nullptr)},
        {"sediment", file.rasters.levels("sediment.png", maps ? &maps->sediment : nullptr)}};
}

void DetailStage::read(const Reader& file, Project& project) const
{
    const Json& section = file.manifest.at("detail");
    project.pending.detail = file.manifest.at("pending").at("detail");
    project.detail = readDetail(section, file.rasters);
    project.detailRegions = file.rasters.levels<std::int8_t>(section.at("regions"), 0, mostStyles);
    project.detailed = file.rasters.terrain(section.at("terrain"));
    if (file.manifest.contains("erosion"))
        readErosion(file.manifest.at("erosion"), file.rasters, project);
}

} // namespace ridgeline
