#pragma once

#include <cstddef>
#include <cstdio>
#include <initializer_list>

// Services of the operating system that standard C++ lacks. Each does nothing on a system that does not offer it.
namespace ridgeline {

/// Makes the C library keep freed memory for the next grid. Page faults on fresh memory cost more than most filters do,
/// and are served one at a time however many cores there are. It affects the whole process, so it is for `main` to
/// call.
void keepFreedMemory();

/// Asks the system to back a block that is about to be filled with large pages.
void preferLargePages(void* block, std::size_t bytes);

/// Waits until what was written to a stream's file is on the disk.
void syncToDisk(std::FILE& stream);

/// Whether standard error goes to a terminal, and not to a file or a pipe.
[[nodiscard]] bool standardErrorIsTerminal();

/// A shared library that is loaded when it is first needed, and stays loaded.
class SharedLibrary {
public:
    /// Loads the first of these files that the system finds.
    explicit SharedLibrary(std::initializer_list<const char*> names);

    /// A function of the library, or of one that it links. Null if there is none.
    template <class Function>
    [[nodiscard]] Function* function(const char* name)
    {
        return reinterpret_cast<Function*>(find(name));
    }
    /// Whether the library was loaded, and had every function that was asked for.
    [[nodiscard]] bool isComplete() const { return handle_ != nullptr && !lacksFunction_; }

private:
    void* find(const char* name);

    void* handle_ = nullptr;
    bool lacksFunction_ = false;
};

} // namespace ridgeline
