#pragma once

#include <QOpenGLContext>

#include <memory>

namespace ridgeline::ui {

/// Has Qt draw without a display, if there is none. Call it before the application is made.
void allowForNoDisplay();

/// The nearest OpenGL context to a format that can be had, or null if there is none.
[[nodiscard]] std::unique_ptr<QOpenGLContext> createContext(const QSurfaceFormat& format);

} // namespace ridgeline::ui
