#pragma once

class QCommandLineParser;

// `ridgeline PROJECT --picture OUT.png`: the 3D view's own renderer, with no window.
namespace ridgeline::ui {

void addPictureOptions(QCommandLineParser& arguments);

/// Writes the pictures that the arguments ask for, and returns the program's exit code.
[[nodiscard]] int writePictures(const QCommandLineParser& arguments);

} // namespace ridgeline::ui
