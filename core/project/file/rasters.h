#pragma once

#include "core/grid/height_field.h"
#include "core/grid/parallel.h"
#include "core/io/files/archive.h"
#include "core/io/raster/png.h"
#include "core/io/raster/raster_limit.h"

#include <nlohmann/json.hpp>

#include <map>

// The rasters of a project file, and what its manifest says about each. Errors name the cause but no file.
namespace ridgeline::project_format {

using Json = nlohmann::ordered_json;

constexpr std::size_t headerBytes = 1U << 20U; ///< the most that a raster takes beyond its cells

/// @throws Error unless the object has such a number under this key
[[nodiscard]] int wholeNumber(const Json& object, const std::string& key, int least, int most);

/// Collects the rasters. Each call returns what the manifest says about one, or null for none.
class RasterWriter {
public:
    /// A terrain that was written before is referred to again.
    [[nodiscard]] Json heights(const std::string& name, const HeightField* terrain);
    [[nodiscard]] Json picture(const std::string& name, const Grid<Rgb>* picture);

    /// Writes cells that fit in a byte, once `offset` is added, as a grey picture.
    template <class T>
    [[nodiscard]] Json levels(const std::string& name, const Grid<T>* grid, int offset = 0)
    {
        if (grid == nullptr || grid->empty())
            return nullptr;
        const auto level = [&](T cell) { return static_cast<std::uint8_t>(static_cast<int>(cell) + offset); };
        return add(name, grid->size(), encodePng(mapCells(level, *grid), {}));
    }

    std::vector<ArchiveEntry> entries;

private:
    Json add(const std::string& name, Size size, std::vector<std::uint8_t> bytes);

    std::map<const HeightField*, Json> terrains_;
};

/// Reads the rasters that a manifest describes, and checks each size before anything is allocated for it.
class RasterReader {
public:
    RasterReader(const Archive& archive, const Progress& progress) : archive_(archive), progress_(progress) {}

    /// The terrain of an entry, which may have as many cells as a square of `largestSide`.
    [[nodiscard]] HeightField heights(const Json& entry, int largestSide = largestRasterSide) const;
    /// The terrain of an entry, or null if the entry is null.
    [[nodiscard]] std::shared_ptr<const HeightField> terrain(const Json& entry,
                                                             int largestSide = largestRasterSide) const
    {
        return entry.is_null() ? nullptr : std::make_shared<const HeightField>(heights(entry, largestSide));
    }
    /// The bytes of a file that is no raster.
    [[nodiscard]] std::vector<std::uint8_t> bytes(const std::string& name, std::size_t most) const;
    /// The picture of an entry, or null if the entry is null.
    [[nodiscard]] std::shared_ptr<const Grid<Rgb>> picture(const Json& entry, int largestSide) const;

    /// The grey levels of an entry, clamped to `highest` and less `offset`, or null if the entry is null.
    template <class T>
    [[nodiscard]] std::shared_ptr<const Grid<T>> levels(const Json& entry, int offset, int highest) const
    {
        if (entry.is_null())
            return nullptr;
        const auto cell = [&](float level) { return static_cast<T>(clampedLevel(level, highest) - offset); };
        return std::make_shared<const Grid<T>>(mapCells(cell, bands(entry, 1, largestRasterSide).front()));
    }

private:
    [[nodiscard]] static int clampedLevel(float level, int highest)
    {
        return level >= 0 ? static_cast<int>(std::min(level, static_cast<float>(highest))) : 0;
    }
    [[nodiscard]] std::vector<Grid<float>> bands(const Json& entry, int count, int largestSide) const;

    const Archive& archive_;
    const Progress& progress_;
};

} // namespace ridgeline::project_format
