#pragma once

#include "tests/support/files.h"

#include <chrono>

namespace ridgeline::testing {

struct Outcome {
    int status = 0; ///< the exit status, or minus the signal that ended it
    std::string output;
    std::string errors;
    double seconds = 0;
    double peakMegabytes = 0; ///< resident
};

enum class ErrorStream { File, Terminal };

/// Another program, running. Its arguments pass through no shell.
class Process {
public:
    /// @param command the program, which is looked for on the PATH, and its arguments
    explicit Process(std::vector<std::string> command, ErrorStream errors = ErrorStream::File);
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    /// Waits until this appears on the terminal, or the program closes it.
    void awaitOnTerminal(std::string_view text);
    /// As Ctrl+C does.
    void interrupt() const;
    Outcome wait();

private:
    bool readTerminal();

    ScratchFolder streams_;
    std::chrono::steady_clock::time_point start_;
    int id_ = 0;
    int terminal_ = -1;
    std::string shown_; ///< on the terminal so far
};

/// How often this process has forked since the first call.
[[nodiscard]] int forkCount();

/// The command that runs this build's ridgeline-cli with these arguments.
[[nodiscard]] std::vector<std::string> ridgelineCli(std::vector<std::string> arguments);

} // namespace ridgeline::testing
