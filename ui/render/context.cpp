#include "ui/render/context.h"

#include <QGuiApplication>

#ifdef RIDGELINE_EGL
#include <EGL/egl.h>
#endif

namespace ridgeline::ui {
namespace {

#ifdef RIDGELINE_EGL
/// Qt asks EGL for a configuration that can draw into windows, and with no display there is none. So the context is
/// made here, and handed to Qt.
std::unique_ptr<QOpenGLContext> createWindowlessContext(const QSurfaceFormat& format)
{
    const std::array<EGLint, 11> features{EGL_SURFACE_TYPE,
                                          EGL_PBUFFER_BIT,
                                          EGL_RENDERABLE_TYPE,
                                          EGL_OPENGL_BIT,
                                          EGL_RED_SIZE,
                                          8,
                                          EGL_GREEN_SIZE,
                                          8,
                                          EGL_BLUE_SIZE,
                                          8,
                                          EGL_NONE};
    const std::array<EGLint, 5> version{EGL_CONTEXT_MAJOR_VERSION, format.majorVersion(), EGL_CONTEXT_MINOR_VERSION,
                                        format.minorVersion(), EGL_NONE};
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EGLConfig config = nullptr;
    EGLint found = 0;
    if (!eglBindAPI(EGL_OPENGL_API) || !eglChooseConfig(display, features.data(), &config, 1, &found) || found == 0)
        return nullptr;
    EGLContext native = eglCreateContext(display, config, EGL_NO_CONTEXT, version.data());
    if (native == EGL_NO_CONTEXT)
        return nullptr;
    std::unique_ptr<QOpenGLContext> context(QNativeInterface::QEGLContext::fromNative(native, display));
    QObject::connect(context.get(), &QObject::destroyed, [display, native] { eglDestroyContext(display, native); });
    return context;
}
#endif

} // namespace

void allowForNoDisplay()
{
#ifdef RIDGELINE_EGL
    if (!qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY"))
        return;
    // Qt's offscreen platform has OpenGL only through X11. Its EGL platform needs none, if it is given no devices.
    for (const auto& [name, value] : {std::pair{"QT_QPA_PLATFORM", "eglfs"},
                                      {"QT_QPA_EGLFS_INTEGRATION", "none"},
                                      {"QT_QPA_EGLFS_FB", "/dev/null"},
                                      {"QT_QPA_EGLFS_DISABLE_INPUT", "1"},
                                      {"QT_QPA_EGLFS_HIDECURSOR", "1"},
                                      {"QT_QPA_EGLFS_WIDTH", "16"},
                                      {"QT_QPA_EGLFS_HEIGHT", "16"},
                                      {"QT_QPA_EGLFS_PHYSICAL_WIDTH", "4"},
                                      {"QT_QPA_EGLFS_PHYSICAL_HEIGHT", "4"},
                                      {"QT_QPA_EGLFS_DEPTH", "32"},
                                      {"QT_QPA_ENABLE_TERMINAL_KEYBOARD", "1"},
                                      {"QT_QPA_NO_SIGNAL_HANDLER", "1"},
                                      {"QT_LOGGING_RULES", "default.warning=false;qt.qpa.*=false"},
                                      {"EGL_PLATFORM", "surfaceless"}})
        qputenv(name, value);
#endif
}

std::unique_ptr<QOpenGLContext> createContext(const QSurfaceFormat& format)
{
#ifdef RIDGELINE_EGL
    if (QGuiApplication::platformName() == "eglfs")
        return createWindowlessContext(format);
#endif
    auto context = std::make_unique<QOpenGLContext>();
    context->setFormat(format);
    return context->create() ? std::move(context) : nullptr;
}

} // namespace ridgeline::ui
