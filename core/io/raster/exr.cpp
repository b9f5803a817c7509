#include "core/io/raster/exr.h"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfOutputFile.h>
#include <ImfStdIO.h>
#include <ImfVecAttribute.h>

namespace ridgeline {

std::vector<std::uint8_t> encodeExr(const Grid<float>& heights, const CellLayout& cells, const Progress& progress)
{
    Imf::Header header(heights.width(), heights.height());
    header.compression() = Imf::ZIP_COMPRESSION; // the only kind that every reader has
    header.insert(exrCellAttribute, Imf::V2dAttribute({cells.width, cells.height}));
    Imf::FrameBuffer frame;
    for (const char* channel : {"R", "G", "B"}) {
        header.channels().insert(channel, Imf::Channel(Imf::FLOAT));
        frame.insert(channel, Imf::Slice::Make(Imf::FLOAT, heights.data(), header.dataWindow()));
    }
    Imf::StdOSStream stream;
    {
        Imf::OutputFile file(stream, header);
        file.setFrameBuffer(frame);
        constexpr int band = 64; // rows
        for (int top = 0; top < heights.height(); top += band) {
            progress.report(static_cast<float>(top) / static_cast<float>(heights.height()));
            file.writePixels(std::min(band, heights.height() - top));
        }
    }
    const std::string bytes = stream.str();
    return {bytes.begin(), bytes.end()};
}

} // namespace ridgeline
