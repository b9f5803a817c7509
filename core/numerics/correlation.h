#pragma once

#include "core/grid/grid.h"
#include "core/numerics/fftw.h"

#include <complex>

namespace ridgeline {

/// Cross-correlates kernels with images by FFT. Each image or kernel is transformed once, and its spectrum can then be
/// reused in any number of correlations.
///
/// Kernels go in pairs, as the real and the imaginary part of one transform: at these sizes FFTW's complex code does
/// two kernels faster than its real code does one. Several threads may use one correlator at once.
class Correlator {
public:
    using Spectrum = fftw::Buffer;
    using Pair = std::complex<float>;

    enum class Turn { None, Half };

    /// Plans the transforms for images up to this size. It is quickest if `fastLength` leaves both sides as they are.
    explicit Correlator(Size largestImage);

    /// The shortest transform length of at least `least` for which FFTW is fast.
    [[nodiscard]] static int fastLength(int least);

    [[nodiscard]] Spectrum transformImage(const Grid<float>& image) const;
    /// The kernels have odd sides, and their middle cell is their origin.
    [[nodiscard]] Spectrum transformKernels(const Grid<Pair>& kernels) const;

    /// Calls `row(y, sums)` for each row of the image, where `sums[x]` is the sum over (i, j) of `kernels(i, j) *
    /// image(x + i, y + j)`. The sum has no meaning where the kernels reach past the image.
    /// `Turn::Half` rotates the kernels by 180 degrees first, which needs no extra transform.
    void correlate(const Spectrum& image, const Spectrum& kernels, Turn turn,
                   const std::function<void(int, const Pair*)>& row) const;

private:
    /// A 2D transform as two 1D passes, the first of which transposes its output. Spectra are left transposed.
    struct Passes {
        fftw::Plan first;
        fftw::Plan second;
    };

    [[nodiscard]] fftw::Buffer allocate() const;
    [[nodiscard]] Passes plan(Size size, int sign) const;
    void run(const Passes& passes, const fftw::Buffer& data) const;

    Size size_;
    Passes forward_;
    Passes inverse_;
};

} // namespace ridgeline
