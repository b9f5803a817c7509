#include "core/graphics/noise_texture.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/grid/random.h"

namespace ridgeline {

Grid<NoiseTexel> makeNoiseTexture(int side)
{
    Grid<NoiseTexel> grain({side, side});
    for (int channel = 0; channel < 4; ++channel) {
        const Grid<float> white =
            tabulate(grain.size(), [&](int x, int y) { return Random(channel).at(x, y).centred(); });
        // Blurring white noise weakens it in proportion to the radius, so these weights give each scale a like share.
        const Grid<float> fine = blur(white, 0.8F);
        const Grid<float> middle = blur(white, 2.5F);
        const Grid<float> broad = blur(white, 8);
        for (int cell = 0; cell < grain.count(); ++cell) {
            const float noise = 1.2F * fine[cell] + 2.5F * middle[cell] + 5 * broad[cell];
            grain[cell][channel] = static_cast<std::uint8_t>(std::clamp(128 + 128 * noise, 0.0F, 255.0F));
        }
    }
    return grain;
}

} // namespace ridgeline
