#include "core/io/elevation/raw_channel.h"

#include "core/grid/phrase.h"

namespace ridgeline::elevation {
namespace {

/// Whether a sample holds one picture in so many interleaved channels. Each of the others either repeats the first, or
/// never changes, as an opaque alpha channel or an unused colour does.
bool isInterleaved(std::string_view sample, int bytes, int channels)
{
    constexpr int leastChanges = 20; // a few could fall into step by chance
    const auto at = [&](std::size_t cell, int channel) {
        return sample.substr((cell * channels + channel) * bytes, bytes);
    };
    const std::size_t cells = sample.size() / bytes / channels;
    int changes = 0;
    for (std::size_t cell = 1; cell < cells; ++cell)
        changes += at(cell, 0) != at(cell - 1, 0) ? 1 : 0;
    int copies = 0;
    for (int channel = 1; channel < channels; ++channel) {
        bool repeats = true;
        bool constant = true;
        for (std::size_t cell = 0; cell < cells && (repeats || constant); ++cell) {
            repeats = repeats && at(cell, channel) == at(cell, 0);
            constant = constant && at(cell, channel) == at(0, channel);
        }
        if (!repeats && !constant)
            return false;
        copies += repeats ? 1 : 0;
    }
    // Two or four samples are also the bytes of one wider number, so they need more to show for themselves.
    const bool opaque = cells > 0 && at(0, channels - 1).find_first_not_of('\xff') == std::string_view::npos;
    return changes >= leastChanges && (channels == 3 || (channels == 4 && copies >= 2) || (opaque && copies == 0));
}

} // namespace

RawChannel::RawChannel(const Entry& entry, const RawLayout& given)
    : entry_(entry), stream_(entry.open()), skip_(given.skip), length_(entry.length() - given.skip)
{
    if (length_ <= 0)
        throw entry.error(phrase("has only %1 bytes, so nothing is left after a header of %2", entry.length(), skip_));
    if (given.channels != 1)
        findChannels(given);
    if (length_ % (std::int64_t{channels_} * bytes_) != 0)
        throw entry.error(phrase("is truncated, or is not as described: its %1 bytes are not whole cells", length_));
}

std::string RawChannel::sampleAt(std::int64_t offset, std::int64_t count) const
{
    std::string bytes(count, '\0');
    if (!readAt(stream_, skip_ + offset, bytes))
        throw entry_.error(phrase("is truncated or damaged"));
    return bytes;
}

void RawChannel::findChannels(const RawLayout& given)
{
    constexpr std::int64_t mostSampled = 1 << 20; // bytes
    constexpr std::int64_t wholeCell = 48;        // bytes: a multiple of every size of cell
    const std::int64_t count = std::min(length_, mostSampled);
    const std::string sample = sampleAt((length_ - count) / 2 / wholeCell * wholeCell, count);
    const auto fits = [&](int bytes, int channels) {
        const std::int64_t cell = std::int64_t{bytes} * channels;
        return given.channels.value_or(channels) == channels && (!given.samples || bytesOf(*given.samples) == bytes) &&
               (given.size ? cell * given.size->width * given.size->height == length_ : length_ % cell == 0);
    };
    const auto repeatsInPlanes = [&](int channels) {
        const std::int64_t plane = length_ / channels;
        const std::int64_t part = std::min(plane, mostSampled);
        const std::string first = sampleAt((plane - part) / 2, part);
        return std::ranges::count(first, first[0]) < part && first == sampleAt(plane + (plane - part) / 2, part) &&
               first == sampleAt(2 * plane + (plane - part) / 2, part);
    };
    for (const int bytes : {4, 2, 1})
        for (const int channels : {3, 4, 2}) {
            if (!fits(bytes, channels))
                continue;
            const bool interleaved = isInterleaved(sample, bytes, channels);
            if (interleaved || (channels == 3 && repeatsInPlanes(channels))) {
                channels_ = channels;
                stride_ = interleaved ? channels : 1;
                bytes_ = interleaved ? bytes : 1;
                return;
            }
        }
    if (!given.channels)
        return;
    // The channels differ, so a sample has the size that the options or the extension allow, or else 8 bits.
    stride_ = channels_ = *given.channels;
    for (const int bytes : {4, 2, 1})
        if (fits(bytes, channels_) &&
            (given.samples || given.size || entry_.extension() == ".r" + std::to_string(8 * bytes)))
            bytes_ = bytes;
}

void RawChannel::fetch(std::int64_t offset, std::span<char> bytes) const
{
    const std::string all = sampleAt(offset * stride_, std::ssize(bytes) * stride_);
    if (stride_ == 1)
        std::ranges::copy(all, bytes.begin());
    for (std::size_t at = 0; stride_ > 1 && at + bytes_ <= bytes.size(); at += bytes_)
        std::copy_n(&all[at * stride_], bytes_, &bytes[at]);
}

} // namespace ridgeline::elevation
