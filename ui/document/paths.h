#pragma once

#include "core/io/files/paths.h"

#include <QString>

namespace ridgeline::ui {

[[nodiscard]] inline std::filesystem::path toPath(const QString& file)
{
    return pathFromUtf8(file.toStdString());
}

[[nodiscard]] inline QString toText(const std::filesystem::path& file)
{
    return QString::fromStdString(toUtf8(file));
}

} // namespace ridgeline::ui
