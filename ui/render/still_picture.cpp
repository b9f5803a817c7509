#include "ui/render/still_picture.h"

#include "core/grid/parallel.h"

namespace ridgeline::ui {

Grid<Rgb> takePicture(Graphics& graphics, const Scene& scene, const Camera& camera, QSize size,
                      const Progress& progress)
{
    const Scene surrounded(scene.model(), scene.look(),
                           std::make_shared<const scenery::Surroundings>(scene.model()->land.surroundingsOf(
                               scene.focusOf(camera), scene.surroundings().get(), progress.part(0, 0.1F))));
    // Beyond this many pixels a picture is finer than the ground's own detail, and gains little from supersampling.
    constexpr int mostSupersampled = 4096 * 4096;
    const FrameQuality quality{size.width() * size.height() <= mostSupersampled ? 2.0F : 1.0F, 2400, true};
    const QImage image = graphics.render(surrounded, camera, size, quality, progress.part(0.1F, 1)).image;
    return tabulate({size.width(), size.height()}, [&](int x, int y) {
        const QRgb pixel = reinterpret_cast<const QRgb*>(image.constScanLine(y))[x];
        return Rgb{static_cast<std::uint8_t>(qRed(pixel)), static_cast<std::uint8_t>(qGreen(pixel)),
                   static_cast<std::uint8_t>(qBlue(pixel))};
    });
}

} // namespace ridgeline::ui
