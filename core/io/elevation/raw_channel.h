#pragma once

#include "core/io/files/entry.h"
#include "core/io/import_options.h"

namespace ridgeline::elevation {

[[nodiscard]] constexpr int bytesOf(RawSamples samples)
{
    return samples == RawSamples::Float32 ? 4 : samples == RawSamples::UInt8 ? 1 : 2;
}

/// The bytes of a RAW file's first channel, as if it had no others and no header. A paint program that saves a grey
/// picture as RGB repeats each sample, side by side or in a plane for each channel, and that is how they are found.
class RawChannel {
public:
    /// @throws Error if the header that is to be skipped leaves nothing
    RawChannel(const Entry& entry, const RawLayout& given);

    [[nodiscard]] int channels() const { return channels_; }
    /// The bytes of a sample, if the channels have shown that.
    [[nodiscard]] std::optional<int> sampleBytes() const { return stride_ > 1 ? std::optional(bytes_) : std::nullopt; }
    [[nodiscard]] std::int64_t length() const { return length_ / channels_; } ///< bytes

    /// `offset` and the size of `bytes` are whole samples.
    /// @throws Error
    void fetch(std::int64_t offset, std::span<char> bytes) const;

private:
    [[nodiscard]] std::string sampleAt(std::int64_t offset, std::int64_t count) const;
    void findChannels(const RawLayout& given);

    Entry entry_;
    GdalStream stream_;
    std::int64_t skip_;
    std::int64_t length_; ///< bytes of all channels
    int channels_ = 1;
    int stride_ = 1; ///< samples from one cell to the next: 1 for planes, and otherwise `channels_`
    int bytes_ = 1;  ///< of a sample; only known if the stride is above 1
};

} // namespace ridgeline::elevation
