#include "core/io/elevation/source.h"
#include "core/io/raster/exr.h"

#include <Iex.h>
#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfInputFile.h>
#include <ImfVecAttribute.h>

#include <mutex>

namespace ridgeline::elevation {
namespace {

constexpr int longestExrSide = 65537;

class EntryStream : public Imf::IStream {
public:
    explicit EntryStream(const Entry& entry) : Imf::IStream("it"), stream_(entry.open()) {}

    bool read(char* bytes, int count) override
    {
        if (count < 0 || !readAt(stream_, static_cast<std::int64_t>(at_), {bytes, bytes + count}))
            throw Iex::InputExc(phrase("It ends early."));
        at_ += count;
        return true;
    }
    std::uint64_t tellg() override { return at_; }
    void seekg(std::uint64_t position) override { at_ = position; }

private:
    GdalStream stream_;
    std::uint64_t at_ = 0;
};

class ExrSource : public Source {
public:
    explicit ExrSource(const Entry& entry) : entry_(entry), stream_(entry)
    {
        static std::once_flag once;
        std::call_once(once, [] {
            Imf::Header::setMaxImageSize(longestExrSide, longestExrSide);
            Imf::Header::setMaxTileSize(4096, 4096);
        });
        guarded([&] { file_.emplace(stream_, 0); });
        const Imf::Header& header = file_->header();
        window_ = header.dataWindow();
        storage.size = {window_.size().x + 1, window_.size().y + 1};
        formatHasNoData = false;
        chooseChannel(header.channels());
        if (const auto* cell = header.findTypedAttribute<Imf::V2dAttribute>(exrCellAttribute))
            scale = {.cells = CellLayout{cell->value().x, cell->value().y}, .heights = HeightScale()};
    }

    Grid<float> read(Rect cells, int /*overview*/, const Progress& /*progress*/) override
    {
        Grid<float> rows({storage.size.width, cells.height()});
        const int top = window_.min.y + cells.top;
        guarded([&] {
            Imf::FrameBuffer frame;
            frame.insert(channel_,
                         Imf::Slice::Make(Imf::FLOAT, rows.data(), {window_.min.x, top}, rows.width(), rows.height()));
            file_->setFrameBuffer(frame);
            file_->readPixels(top, top + rows.height() - 1);
        });
        return rows.cropped(cells.movedBy(0, -cells.top));
    }

private:
    template <class Job>
    void guarded(Job job) const
    {
        try {
            job();
        } catch (const std::exception& failure) {
            throw entry_.error(phrase("is truncated, damaged or too large (%1)", failure.what()));
        }
    }

    void chooseChannel(const Imf::ChannelList& channels)
    {
        constexpr std::array usual{"Y", "R", "Z"};
        const auto* found = std::ranges::find_if(usual, [&](const char* name) { return channels.findChannel(name); });
        if (channels.begin() == channels.end())
            throw entry_.error(phrase("has no channels"));
        channel_ = found != usual.end() ? *found : channels.begin().name();
        if (found == usual.end())
            scale.notes.push_back(phrase("assumed that the channel \"%1\" holds the heights", channel_));
        quantisation = channels[channel_].type == Imf::HALF ? Quantisation::HalfFloats : Quantisation::Fine;
    }

    Entry entry_;
    EntryStream stream_;
    std::optional<Imf::InputFile> file_;
    Imath::Box2i window_;
    std::string channel_;
};

} // namespace

OpenSource openExr(const Entry& entry)
{
    return std::make_unique<ExrSource>(entry);
}

} // namespace ridgeline::elevation
