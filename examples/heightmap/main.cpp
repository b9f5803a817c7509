#include "core/io/sketch_file.h"
#include "core/io/write_heightmap.h"
#include "core/project/pipeline.h"

int main()
{
    using namespace ridgeline;
    const auto sketch = std::make_shared<const Sketch>(readSketch(resourceFolder() / "samples/highlands.png"));
    writeHeightmap(Pipeline().run({.sketch = sketch, .styles = {findStyle("jacksboro")}}), "terrain.tif");
}
