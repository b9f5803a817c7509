#include "core/grid/system.h"

#include <cstdint>

#ifdef _WIN32
#include <io.h>
#else
#include <dlfcn.h>
#include <sys/mman.h>
#include <unistd.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace ridgeline {

void keepFreedMemory()
{
#ifdef __GLIBC__
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, 768 << 20);
    mallopt(M_TOP_PAD, 16 << 20);
#endif
}

void preferLargePages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes)
{
#ifdef MADV_HUGEPAGE
    // Round the block out to whole pages. The advice changes no contents, so it is harmless to neighbouring blocks.
    constexpr std::size_t page = 2U << 20U;
    const std::size_t before = reinterpret_cast<std::uintptr_t>(block) % page;
    madvise(static_cast<char*>(block) - before, (before + bytes + page - 1) / page * page, MADV_HUGEPAGE);
#endif
}

void syncToDisk(std::FILE& stream)
{
#ifdef _WIN32
    _commit(_fileno(&stream));
#else
    fsync(fileno(&stream));
#endif
}

bool standardErrorIsTerminal()
{
#ifdef _WIN32
    return _isatty(_fileno(stderr)) != 0;
#else
    return isatty(STDERR_FILENO) != 0;
#endif
}

SharedLibrary::SharedLibrary([[maybe_unused]] std::initializer_list<const char*> names)
{
#ifndef _WIN32
    for (const char* name : names)
        handle_ = handle_ != nullptr ? handle_ : dlopen(name, RTLD_LAZY | RTLD_LOCAL);
#endif
}

void* SharedLibrary::find([[maybe_unused]] const char* name)
{
    void* address = nullptr;
#ifndef _WIN32
    address = handle_ != nullptr ? dlsym(handle_, name) : nullptr;
#endif
    lacksFunction_ = lacksFunction_ || address == nullptr;
    return address;
}

} // namespace ridgeline
