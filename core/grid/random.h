#pragma once

#include <cstdint>

namespace ridgeline {

/// Random numbers as a pure function of a seed and some keys, such as a position.
/// With no state to share, the order of the work and the number of threads cannot change a result.
class Random {
public:
    constexpr explicit Random(std::uint64_t seed) : state_(scramble(seed)) {}

    /// An independent stream for these keys.
    template <class... Keys>
    [[nodiscard]] constexpr Random at(Keys... keys) const
    {
        Random stream = *this;
        ((stream.state_ = scramble(stream.state_ ^ static_cast<std::uint64_t>(keys))), ...);
        return stream;
    }

    /// A uniform number in [0, 1).
    [[nodiscard]] constexpr float uniform() const { return static_cast<float>(state_ >> 40U) * 0x1p-24F; }
    /// A uniform number in [-1, 1).
    [[nodiscard]] constexpr float centred() const { return 2 * uniform() - 1; }
    /// An approximately Gaussian number of variance 1: the sum of three uniform ones.
    [[nodiscard]] constexpr float gaussian() const { return centred() + at(1).centred() + at(2).centred(); }
    /// A uniform integer in [0, count).
    [[nodiscard]] constexpr int below(int count) const
    {
        return static_cast<int>((state_ >> 32U) * static_cast<std::uint64_t>(count) >> 32U);
    }

private:
    /// One step of SplitMix64 (Steele, Lea and Flood 2014).
    static constexpr std::uint64_t scramble(std::uint64_t bits)
    {
        bits += 0x9e3779b97f4a7c15U;
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
        return bits ^ (bits >> 31U);
    }

    std::uint64_t state_;
};

} // namespace ridgeline
