#include "tests/support/process.h"

#include "core/io/files/platform.h"

#include <fcntl.h>
#include <pthread.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>

namespace ridgeline::testing {

Process::Process(std::vector<std::string> command, ErrorStream errors)
{
    std::string errorFile = streams_ / "errors";
    if (errors == ErrorStream::Terminal) {
        terminal_ = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
        if (terminal_ < 0 || grantpt(terminal_) != 0 || unlockpt(terminal_) != 0)
            throw std::system_error(errno, std::generic_category(), "cannot open a terminal");
        errorFile = ptsname(terminal_);
    }
    std::vector<char*> words(command.size() + 1);
    for (std::size_t i = 0; i < command.size(); ++i)
        words[i] = command[i].data();

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    constexpr int forWriting = O_WRONLY | O_CREAT | O_NOCTTY;
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, (streams_ / "output").c_str(), forWriting, 0600);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, errorFile.c_str(), forWriting, 0600);
    start_ = std::chrono::steady_clock::now();
    const int error = posix_spawnp(&id_, words.front(), &actions, nullptr, words.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0)
        throw std::system_error(error, std::generic_category(), "cannot run " + command.front());
}

Process::~Process()
{
    if (id_ != 0) {
        kill(id_, SIGKILL);
        waitpid(id_, nullptr, 0);
    }
    if (terminal_ >= 0)
        close(terminal_);
}

void Process::awaitOnTerminal(std::string_view text)
{
    while (shown_.find(text) == std::string::npos && readTerminal()) {
    }
}

void Process::interrupt() const
{
    if (id_ != 0)
        kill(id_, SIGINT);
}

Outcome Process::wait()
{
    while (readTerminal()) {
    }
    int status = 0;
    rusage usage{};
    if (wait4(id_, &status, 0, &usage) < 0)
        throw std::system_error(errno, std::generic_category(), "cannot wait for a program");
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
    id_ = 0;
    return {.status = WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status),
            .output = contentsOf(streams_ / "output"),
            .errors = terminal_ >= 0 ? shown_ : contentsOf(streams_ / "errors"),
            .seconds = elapsed.count(),
            .peakMegabytes = static_cast<double>(usage.ru_maxrss) * 1024 / 1e6};
}

bool Process::readTerminal()
{
    std::array<char, 256> buffer{};
    const ssize_t count = terminal_ >= 0 ? read(terminal_, buffer.data(), buffer.size()) : 0;
    if (count > 0)
        shown_.append(buffer.data(), count);
    return count > 0;
}

int forkCount()
{
    static std::atomic<int> forks;
    [[maybe_unused]] static const int registered = pthread_atfork([] { ++forks; }, nullptr, nullptr);
    return forks;
}

std::vector<std::string> ridgelineCli(std::vector<std::string> arguments)
{
    arguments.insert(arguments.begin(), (programFile().parent_path() / "../../bin/ridgeline-cli").lexically_normal());
    return arguments;
}

} // namespace ridgeline::testing
