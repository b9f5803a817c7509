#include "core/io/raster/svg.h"

#include "core/grid/parallel.h"
#include "core/grid/phrase.h"
#include "core/grid/system.h"
#include "core/io/files/text.h"
#include "core/io/files/text_lines.h"

#include <librsvg/rsvg.h>

namespace ridgeline {
namespace {

constexpr std::int64_t mostSvgBytes = 100'000'000;

/// The functions of librsvg and of the libraries under it. They are loaded for the first SVG file, because linking them
/// would slow every start by a tenth.
struct Rsvg {
    SharedLibrary library{{"librsvg-2.so.2", "librsvg-2.2.dylib", "librsvg-2-2.dll"}};

#define RIDGELINE_FUNCTION(name) library.function<decltype(name)>(#name)
    decltype(&rsvg_handle_new_from_data) parse = RIDGELINE_FUNCTION(rsvg_handle_new_from_data);
    decltype(&rsvg_handle_set_dpi) setDpi = RIDGELINE_FUNCTION(rsvg_handle_set_dpi);
    decltype(&rsvg_handle_get_intrinsic_size_in_pixels) pixels =
        RIDGELINE_FUNCTION(rsvg_handle_get_intrinsic_size_in_pixels);
    decltype(&rsvg_handle_get_intrinsic_dimensions) dimensions =
        RIDGELINE_FUNCTION(rsvg_handle_get_intrinsic_dimensions);
    decltype(&rsvg_handle_render_document) render = RIDGELINE_FUNCTION(rsvg_handle_render_document);
    decltype(&cairo_image_surface_create_for_data) makeSurface =
        RIDGELINE_FUNCTION(cairo_image_surface_create_for_data);
    decltype(&cairo_surface_destroy) freeSurface = RIDGELINE_FUNCTION(cairo_surface_destroy);
    decltype(&cairo_create) makeContext = RIDGELINE_FUNCTION(cairo_create);
    decltype(&cairo_scale) scale = RIDGELINE_FUNCTION(cairo_scale);
    decltype(&cairo_destroy) freeContext = RIDGELINE_FUNCTION(cairo_destroy);
    decltype(&g_object_unref) release = RIDGELINE_FUNCTION(g_object_unref);
    decltype(&g_error_free) freeError = RIDGELINE_FUNCTION(g_error_free);
#undef RIDGELINE_FUNCTION
};

/// The drawing's own extent in pixels: from its width and height, or else from its view box.
RsvgRectangle extentOf(const Rsvg& rsvg, RsvgHandle* drawing)
{
    RsvgRectangle extent{};
    rsvg.setDpi(drawing, 96);
    if (rsvg.pixels(drawing, &extent.width, &extent.height) != 0)
        return extent;
    gboolean hasBox = 0;
    rsvg.dimensions(drawing, nullptr, nullptr, nullptr, nullptr, &hasBox, &extent);
    return {0, 0, hasBox != 0 ? extent.width : 0, hasBox != 0 ? extent.height : 0};
}

/// Cairo's pixels are premultiplied, with alpha in the top byte and then red, green and blue.
GDALDatasetUniquePtr datasetOf(const Grid<std::uint32_t>& pixels)
{
    GDALDatasetUniquePtr dataset(GetGDALDriverManager()->GetDriverByName("MEM")->Create(
        "", pixels.width(), pixels.height(), 4, GDT_Byte, nullptr));
    for (unsigned channel = 0; channel < 4; ++channel) {
        Mask levels = mapCells(
            [&](std::uint32_t pixel) {
                const std::uint32_t alpha = pixel >> 24U;
                return static_cast<std::uint8_t>(channel == 3 ? alpha
                                                 : alpha == 0 ? 255
                                                              : (pixel >> (16 - 8 * channel) & 255U) * 255 / alpha);
            },
            pixels);
        GDALRasterBand& band = *dataset->GetRasterBand(static_cast<int>(channel) + 1);
        band.SetColorInterpretation(static_cast<GDALColorInterp>(GCI_RedBand + channel));
        if (band.RasterIO(GF_Write, 0, 0, levels.width(), levels.height(), levels.data(), levels.width(),
                          levels.height(), GDT_Byte, 0, 0, nullptr) != CE_None)
            throw std::bad_alloc();
    }
    return dataset;
}

} // namespace

bool isSvg(std::string_view start)
{
    const std::string text = decodeText(start);
    return trimmed(text).starts_with('<') &&
           (text.find("<svg") != std::string::npos || text.find("<!DOCTYPE svg") != std::string::npos);
}

GDALDatasetUniquePtr renderSvg(const Entry& entry)
{
    if (entry.length() > mostSvgBytes)
        throw entry.error(phrase("is too large: the limit for an SVG drawing is 100 MB; save it as a PNG"));
    static const Rsvg rsvg;
    if (!rsvg.library.isComplete())
        throw entry.error(
            phrase("is an SVG drawing, which needs librsvg 2.52 or later; install that, or save it as a PNG"));
    std::string text(entry.length(), '\0');
    if (!readAt(entry.open(), 0, text))
        throw entry.error(phrase("is truncated or damaged"));

    GError* failure = nullptr;
    const auto damaged = [&] {
        const std::unique_ptr<GError, decltype(rsvg.freeError)> owner(failure, rsvg.freeError);
        return entry.error(phrase("is truncated or damaged (%1)", oneLine(failure != nullptr ? failure->message : "")));
    };
    // Without a base address, librsvg refuses every reference to something outside the drawing.
    const std::unique_ptr<RsvgHandle, decltype(rsvg.release)> drawing(
        rsvg.parse(reinterpret_cast<const guint8*>(text.data()), text.size(), &failure), rsvg.release);
    if (!drawing)
        throw damaged();
    const RsvgRectangle extent = extentOf(rsvg, drawing.get());
    const double longer = std::max(extent.width, extent.height);
    if (!(extent.width > 0 && extent.height > 0 && std::isfinite(longer)))
        throw entry.error(phrase("is an SVG drawing with no size; give it a width and a height, or a viewBox"));
    const double zoom = longer < 256 ? 1024 / longer : std::min(4096 / longer, 1.0);
    const auto side = [&](double own) { return std::max(1, static_cast<int>(std::lround(own * zoom))); };

    Grid<std::uint32_t> pixels({side(extent.width), side(extent.height)});
    {
        const std::unique_ptr<cairo_surface_t, decltype(rsvg.freeSurface)> surface(
            rsvg.makeSurface(reinterpret_cast<unsigned char*>(pixels.data()), CAIRO_FORMAT_ARGB32, pixels.width(),
                             pixels.height(), 4 * pixels.width()),
            rsvg.freeSurface);
        const std::unique_ptr<cairo_t, decltype(rsvg.freeContext)> context(rsvg.makeContext(surface.get()),
                                                                           rsvg.freeContext);
        rsvg.scale(context.get(), pixels.width() / extent.width, pixels.height() / extent.height);
        if (rsvg.render(drawing.get(), context.get(), &extent, &failure) == 0)
            throw damaged();
    }
    return datasetOf(pixels);
}

} // namespace ridgeline
