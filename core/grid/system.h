#pragma once

#include <cstddef>
#include <cstdio>

// All that standard C++ cannot ask of the operating system. Each does nothing where the system has no such thing.
namespace ridgeline {

/// Has the C library keep freed memory for the next grid. Fresh pages cost more than most filters do, and are taken
/// one at a time however many cores there are. It holds for the whole process, so it is for `main` to call.
void keepFreedMemory();

/// Asks for large pages under a block that is about to be filled.
void preferLargePages(void* block, std::size_t bytes);

/// Waits until what was written to a stream's file is on the disk.
void syncToDisk(std::FILE& stream);

/// Whether a person is watching standard error.
[[nodiscard]] bool standardErrorIsTerminal();

} // namespace ridgeline
