#include "core/numerics/correlation.h"

#include <fftw3.h>

namespace ridgeline {
namespace {

/// Complex numbers added to each transposed row, so that a column does not fall into a single set of the cache.
constexpr int rowPadding = 4;

fftwf_complex* asComplex(const fftw::Buffer& buffer)
{
    return reinterpret_cast<fftwf_complex*>(buffer.get());
}

Correlator::Pair* asPairs(const fftw::Buffer& buffer)
{
    return reinterpret_cast<Correlator::Pair*>(buffer.get());
}

} // namespace

int Correlator::fastLength(int least)
{
    for (int quarter = 4;; quarter *= 2)
        for (const int quarters : {4, 5, 6})
            if (quarter * quarters >= least)
                return quarter * quarters;
}

Correlator::Correlator(Size largestImage)
    : size_{fastLength(largestImage.width), fastLength(largestImage.height)}, forward_(plan(size_, FFTW_FORWARD)),
      inverse_(plan({size_.height, size_.width}, FFTW_BACKWARD))
{
}

fftw::Buffer Correlator::allocate() const
{
    return fftw::allocate(2 * static_cast<std::size_t>(size_.width + rowPadding) * (size_.height + rowPadding));
}

Correlator::Passes Correlator::plan(Size size, int sign) const
{
    const fftw::Buffer data = allocate();
    const fftw::Buffer scratch = allocate();
    const auto pass = [&](fftwf_iodim along, fftwf_iodim lines, const fftw::Buffer& in, const fftw::Buffer& out) {
        return fftw::makePlan([&](unsigned flags) {
            return fftwf_plan_guru_dft(1, &along, 1, &lines, asComplex(in), asComplex(out), sign, flags);
        });
    };
    const int stride = size.height + rowPadding;
    return {pass({size.width, 1, stride}, {size.height, size.width, 1}, data, scratch),
            pass({size.height, 1, 1}, {size.width, stride, size.height}, scratch, data)};
}

void Correlator::run(const Passes& passes, const fftw::Buffer& data) const
{
    const fftw::Buffer scratch = allocate();
    fftwf_execute_dft(passes.first.get(), asComplex(data), asComplex(scratch));
    fftwf_execute_dft(passes.second.get(), asComplex(scratch), asComplex(data));
}

Correlator::Spectrum Correlator::transformImage(const Grid<float>& image) const
{
    Spectrum data = allocate();
    const int count = size_.width * size_.height;
    std::fill_n(data.get(), 2 * count, 0.0F);
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            asPairs(data)[y * size_.width + x] = image(x, y) / static_cast<float>(count);
    run(forward_, data);
    return data;
}

Correlator::Spectrum Correlator::transformKernels(const Grid<Pair>& kernels) const
{
    // The kernels are stored rotated by 180 degrees, so that multiplying spectra correlates instead of convolving.
    Spectrum data = allocate();
    std::fill_n(data.get(), 2 * size_.width * size_.height, 0.0F);
    for (int y = 0; y < kernels.height(); ++y)
        for (int x = 0; x < kernels.width(); ++x) {
            const int column = (kernels.width() / 2 - x + size_.width) % size_.width;
            const int row = (kernels.height() / 2 - y + size_.height) % size_.height;
            asPairs(data)[row * size_.width + column] = kernels(x, y);
        }
    run(forward_, data);
    return data;
}

void Correlator::correlate(const Spectrum& image, const Spectrum& kernels, Turn turn,
                           const std::function<void(int, const Pair*)>& row) const
{
    // Conjugating a spectrum rotates its kernels by 180 degrees and conjugates them. The image is real, so conjugating
    // the sums leaves only the rotation.
    const float sign = turn == Turn::Half ? -1 : 1;
    const fftw::Buffer data = allocate();
    const float* a = image.get();
    const float* b = kernels.get();
    float* product = data.get();
    for (int i = 0; i < 2 * size_.width * size_.height; i += 2) {
        const float imaginary = sign * b[i + 1];
        product[i] = a[i] * b[i] - a[i + 1] * imaginary;
        product[i + 1] = a[i + 1] * b[i] + a[i] * imaginary;
    }
    run(inverse_, data);
    for (int y = 0; y < size_.height; ++y) {
        Pair* sums = asPairs(data) + y * size_.width;
        if (turn == Turn::Half)
            std::transform(sums, sums + size_.width, sums, [](Pair sum) { return std::conj(sum); });
        row(y, sums);
    }
}

} // namespace ridgeline
