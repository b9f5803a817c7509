#include "core/project/from_map.h"

#include "core/grid/longer_side.h"
#include "core/project/painting/sketch_fit.h"

namespace ridgeline {

Size sizeOfLayers(Size picture)
{
    return withLongerSide(picture, std::clamp(picture.longer(), 512, largestReference), smallestSide);
}

void takeMap(Project& project, const Grid<Rgb>& picture, const MapLayers& layers)
{
    project.reference = {std::make_shared<const Grid<Rgb>>(
                             picture.size().longer() > largestReference ? referenceFrom(picture, {}) : picture),
                         0.3F};
    project.sketch = std::make_shared<const Sketch>(layers.sketch);
    project.water = std::make_shared<const Sketch>(layers.water);
    project.drainage.rivers = layers.rivers;
    project.pending.everything = true;
}

} // namespace ridgeline
