#include "core/io/raster/write_picture.h"

#include "core/io/files/paths.h"
#include "core/io/files/replace_file.h"
#include "core/io/raster/png.h"

namespace ridgeline {

void checkPictureDestination(const std::filesystem::path& file)
{
    if (extensionOf(file) != ".png")
        throw fileError(file, phrase("a picture's name must end in .png"));
    checkWritable(file);
}

void writePicture(const Grid<Rgb>& picture, const std::filesystem::path& file, const Progress& progress)
{
    checkPictureDestination(file);
    replaceFile(file, encodePng(picture, progress));
}

} // namespace ridgeline
