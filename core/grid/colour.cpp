#include "core/grid/colour.h"

#include "core/grid/resample.h"

namespace ridgeline {

Channels splitChannels(const Grid<Rgb>& picture)
{
    Channels channels;
    std::ranges::transform(rgbChannels, channels.begin(), [&](auto channel) {
        return mapCells([&](Rgb colour) { return static_cast<float>(colour.*channel); }, picture);
    });
    return channels;
}

Grid<Rgb> joinChannels(const Grid<float>& red, const Grid<float>& green, const Grid<float>& blue)
{
    return mapCells([](float r, float g, float b) { return Rgb{toByte(r), toByte(g), toByte(b)}; }, red, green, blue);
}

Grid<Rgb> resample(const Grid<Rgb>& picture, Size size)
{
    return picture.size() == size
               ? picture
               : filterChannels(picture, [&](const Grid<float>& channel) { return resample(channel, size); });
}

} // namespace ridgeline
