#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "core/grid/parallel.h"
#include "core/grid/system.h"
#include "core/io/files/text.h"

#include <iostream>
#include <new>

namespace {

enum ExitStatus { Done = 0, Failed = 1, BadUsage = 2 };

ExitStatus fail(ExitStatus status, const char* cause)
{
    std::cerr << "ridgeline-cli: " + ridgeline::oneLine(cause) + '\n';
    return status;
}

} // namespace

int main(int argc, char** argv)
{
    using namespace ridgeline;
    keepFreedMemory();
    try {
        const cli::Invocation invocation = cli::parseArguments(argc, argv);
        cli::Console console;
        withThreads(invocation.threads, [&] { invocation.command(console); });
        console.finish();
        return Done;
    } catch (const cli::UsageError& error) {
        return fail(BadUsage, error.what());
    } catch (const std::bad_alloc&) {
        return fail(Failed, "out of memory");
    } catch (const std::exception& error) {
        return fail(Failed, error.what());
    }
}
