#include "core/io/elevation/raw_channel.h"
#include "core/io/elevation/source.h"
#include "core/io/files/text.h"

#include <bit>
#include <charconv>

namespace ridgeline::elevation {
namespace {

/// One candidate interpretation of a RAW file's bytes: a sample type and a byte order.
struct SampleFormat {
    RawSamples samples = RawSamples::UInt16;
    ByteOrder order = ByteOrder::Little;

    [[nodiscard]] int bytes() const { return bytesOf(samples); }

    [[nodiscard]] float operator()(const char* cell) const
    {
        std::uint32_t bits = 0;
        for (int byte = 0; byte < bytes(); ++byte)
            bits = bits << 8U | static_cast<std::uint8_t>(cell[order == ByteOrder::Big ? byte : bytes() - 1 - byte]);
        return samples == RawSamples::Float32 ? std::bit_cast<float>(bits)
               : samples == RawSamples::Int16 ? static_cast<float>(static_cast<std::int16_t>(bits))
                                              : static_cast<float>(bits);
    }

    [[nodiscard]] std::vector<float> all(std::string_view sample) const
    {
        std::vector<float> values(sample.size() / bytes());
        for (std::size_t index = 0; index < values.size(); ++index)
            values[index] = (*this)(&sample[index * bytes()]);
        return values;
    }
};

/// The mean difference between values that are `lag` apart, over an even sample of the pairs.
double roughness(std::span<const float> values, std::size_t lag)
{
    double sum = 0;
    int count = 0;
    for (std::size_t at = 0; at + lag < values.size(); at += 1 + values.size() / 100'000 * 2)
        if (const float step = std::abs(values[at + lag] - values[at]); step < 1e30F) {
            sum += step;
            ++count;
        }
    return sum / std::max(count, 1);
}

/// How much the samples look like noise when decoded in this way: about 0 for terrain, 1 for noise, and 9 if they are
/// absurd or too few. Terrain is smooth from cell to cell and wrongly decoded bytes are not, so this is the ratio of
/// the roughness between neighbours to that between distant samples.
double noisinessOf(const SampleFormat& format, std::string_view sample)
{
    const std::vector<float> values = format.all(sample);
    const auto absurd = [](float value) {
        const float size = std::abs(value);
        return (size > 1e7F && size < 1e38F) || (size > 0 && size < 1e-12F);
    };
    if (values.size() < 2 || std::ranges::count_if(values, absurd) > std::ssize(values) / 100)
        return 9;
    double apart = 0;
    for (const double share : {0.137, 0.291, 0.443})
        apart += roughness(values, static_cast<std::size_t>(share * static_cast<double>(values.size())) + 1) / 3;
    return apart > 0 ? roughness(values, 1) / apart : 0;
}

/// A size in a name, as in "isle_1025x513".
std::optional<Size> sizeIn(const std::string& name)
{
    for (std::size_t cross = name.find('x'); cross != std::string::npos; cross = name.find('x', cross + 1)) {
        const std::size_t first = cross == 0 ? 0 : name.find_last_not_of("0123456789", cross - 1) + 1;
        Size size;
        std::from_chars(name.data() + first, name.data() + cross, size.width);
        std::from_chars(name.data() + cross + 1, name.data() + name.size(), size.height);
        if (size.shorter() > 1 && size.longer() <= longestSide)
            return size;
    }
    return std::nullopt;
}

std::int64_t cellsOf(Size size)
{
    return std::int64_t{size.width} * size.height;
}

class RawSource : public Source {
public:
    RawSource(const Entry& entry, const RawLayout& given, const Progress& progress)
        : entry_(entry), channel_(entry, given), length_(channel_.length())
    {
        constexpr std::int64_t mostSampled = 1 << 23; // bytes
        std::string sample(std::min(length_, mostSampled), '\0');
        sampleStart_ = (length_ - std::ssize(sample)) / 8 * 4;
        channel_.fetch(sampleStart_, sample);
        format_ = chooseFormat(given, sample);
        const std::int64_t cells = length_ / format_.bytes();
        const std::optional<Size> named = sizeIn(lowerCase(entry.stem()));
        storage.size = given.size                          ? *given.size
                       : named && cellsOf(*named) == cells ? *named
                                                           : chooseSize(cells, format_.all(sample), progress);
        storage.raw = {storage.size, format_.samples, format_.order,
                       channel_.channels() > 1 ? channel_.channels() : given.channels, given.skip};
        formatHasNoData = format_.samples == RawSamples::Int16 || format_.samples == RawSamples::Float32;
        quantisation = format_.samples == RawSamples::UInt8 ? Quantisation::EightBits : Quantisation::Fine;
        white = std::array{65535.0F, 32767.0F, 1.0F, 255.0F}[static_cast<int>(format_.samples)];
        if (storage.raw != given)
            scale.notes.push_back(
                phrase("the file has no header: assumed %1 cells of %2, %3", storage.size,
                       rawSampleNames[static_cast<int>(format_.samples)],
                       format_.order == ByteOrder::Big ? phrase("big-endian") : phrase("little-endian")));
        if (storage.raw.channels != given.channels)
            scale.notes.push_back(
                withFlag(phrase("assumed that each cell has %1 channels, and took the first", channel_.channels()),
                         "--raw-channels"));
    }

    Grid<float> read(Rect cells, int /*overview*/, const Progress& /*progress*/) override
    {
        Grid<float> values({cells.width(), cells.height()});
        std::string row(static_cast<std::size_t>(cells.width()) * format_.bytes(), '\0');
        for (int y = 0; y < values.height(); ++y) {
            channel_.fetch((std::int64_t{cells.top + y} * storage.size.width + cells.left) * format_.bytes(), row);
            std::ranges::copy(format_.all(row), values.row(y));
        }
        return values;
    }

private:
    [[nodiscard]] bool allows(const RawLayout& given, SampleFormat format) const
    {
        const std::string extension = entry_.extension();
        const bool named = extension == ".raw" || extension == ".r" + std::to_string(8 * format.bytes());
        return (given.samples ? *given.samples == format.samples : named) &&
               channel_.sampleBytes().value_or(format.bytes()) == format.bytes() &&
               given.order.value_or(format.order) == format.order &&
               (given.size ? cellsOf(*given.size) * format.bytes() == length_ : length_ % format.bytes() == 0);
    }

    [[nodiscard]] SampleFormat chooseFormat(const RawLayout& given, std::string_view sample) const
    {
        // An 8-bit heightmap that was scaled to 16 bits has each byte twice, and must not be mistaken for an 8-bit
        // file.
        bool doubled = !given.samples && !given.size && !channel_.sampleBytes() && entry_.extension() == ".raw" &&
                       length_ % 2 == 0;
        for (std::size_t at = 0; at + 1 < sample.size() && doubled; at += 2)
            doubled = sample[at] == sample[at + 1];
        std::optional<SampleFormat> best;
        double least = 0;
        for (const RawSamples samples : {RawSamples::UInt16, RawSamples::Int16, RawSamples::Float32, RawSamples::UInt8})
            for (const ByteOrder order : {ByteOrder::Little, ByteOrder::Big}) {
                if (!allows(given, {samples, order}) || (doubled && samples != RawSamples::UInt16))
                    continue;
                // Candidates come commonest first, and a later one wins only if it is clearly smoother.
                if (const double noisiness = noisinessOf({samples, order}, sample); !best || noisiness < 0.75 * least) {
                    best = {samples, order};
                    least = noisiness;
                }
            }
        if (!best)
            throw entry_.error(
                given.size ? phrase("is truncated, or is not as described: its %1 bytes are not %2 cells", length_,
                                    *given.size)
                           : phrase("is truncated, or is not as described: its %1 bytes are not whole cells", length_));
        // Choose between signed and unsigned 16 bits by roughness: the wrong one jumps by 65536 where values wrap
        // round.
        if (const SampleFormat plain{RawSamples::UInt16, best->order}, other{RawSamples::Int16, best->order};
            best->bytes() == 2 && !given.samples)
            return roughness(other.all(sample), 1) < 0.75 * roughness(plain.all(sample), 1) ? other : plain;
        return *best;
    }

    /// The mean step from the end of a row of this width to the start of the next.
    [[nodiscard]] double jumpAtRowEnds(std::span<const float> values, int width) const
    {
        double sum = 0;
        int count = 0;
        for (std::size_t at = width - sampleStart_ / format_.bytes() % width; at < values.size(); at += width, ++count)
            sum += std::abs(values[at] - values[at - 1]);
        return sum / std::max(count, 1);
    }

    /// Guesses the width and height of a file of `cells` samples. At the true width, samples one row apart differ
    /// least.
    [[nodiscard]] Size chooseSize(std::int64_t cells, std::span<const float> values, const Progress& progress) const
    {
        constexpr int longestShape = 16; // the ratio of the sides
        std::vector<std::pair<double, Size>> shapes;
        const auto side = static_cast<int>(std::clamp<long>(std::lround(std::sqrt(cells)), 1, longestSide));
        for (int width = std::max(2, side / 4); width <= std::min(side * 4, longestSide); ++width)
            if (cells % width == 0 && cells / width > 1 && cells / width <= std::int64_t{longestShape} * width) {
                progress.checkCancelled();
                shapes.emplace_back(roughness(values, width), Size{width, static_cast<int>(cells / width)});
            }
        std::ranges::sort(shapes, {}, &std::pair<double, Size>::first);
        // A truncated file's length may factorise too, so check that the jumps at row ends fall where a shape predicts.
        const double usual = roughness(values, 1);
        const bool cutFromNextSquare =
            jumpAtRowEnds(values, side + 1) > 4 * usual && jumpAtRowEnds(values, side) < 2 * usual;
        if (cellsOf({side, side}) == cells && !cutFromNextSquare &&
            (shapes.empty() || roughness(values, side) <= 1.25 * shapes[0].first))
            return {side, side};
        const auto linesUp = [&](double own, int width) {
            return jumpAtRowEnds(values, width) > 3 * usual ||
                   (own < 3 * usual && own < roughness(values, width - 1) && own < roughness(values, width + 1));
        };
        if (!shapes.empty() && linesUp(shapes[0].first, shapes[0].second.width) &&
            (shapes.size() == 1 || 1.1 * shapes[0].first < shapes[1].first))
            return shapes[0].second;
        throw entry_.error(phrase("is a RAW file whose size is not clear from its %1 bytes: give its width and height, "
                                  "unless it is truncated or has a header to skip",
                                  length_));
    }

    Entry entry_;
    RawChannel channel_;
    std::int64_t length_;          ///< bytes of the channel
    std::int64_t sampleStart_ = 0; ///< bytes
    SampleFormat format_;
};

} // namespace

OpenSource openRaw(const Entry& entry, RawLayout layout, const Progress& progress)
{
    return std::make_unique<RawSource>(entry, layout, progress);
}

} // namespace ridgeline::elevation
