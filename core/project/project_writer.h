#pragma once

#include "core/io/files/deflate.h"
#include "core/project/project.h"

namespace ridgeline {

/// Writes the same files as `writeProject`, but compresses only what differs from the project that it wrote last. For
/// that it holds as much memory as that file is large. Several threads may use one at once.
class ProjectWriter {
public:
    /// @throws Error or Cancelled, leaving an existing file as it was
    void write(const Project& project, const std::filesystem::path& file, const Progress& progress = {});

private:
    Deflater deflater_;
};

} // namespace ridgeline
