#pragma once

#include "core/grid/progress.h"

#include <filesystem>
#include <string>
#include <thread>
#include <vector>

namespace ridgeline::cli {

/// The user's side of one command: a progress bar if there is a terminal, Ctrl+C, and what is printed.
/// Nothing is printed before `finish`, so a command that fails prints its error and no more.
class Console {
public:
    Console();
    Console(const Console&) = delete;
    Console& operator=(const Console&) = delete;
    ~Console();

    /// The progress of the whole command. SIGINT and SIGTERM cancel it.
    [[nodiscard]] const Progress& progress() const { return progress_; }

    /// Adds a line to standard output.
    void print(const std::string& line);
    /// Adds what was assumed about a file to standard error.
    void note(const std::filesystem::path& file, const std::vector<std::string>& notes);
    /// Adds notes that name their own files to standard error.
    void note(const std::vector<std::string>& lines);
    /// @throws Error if standard output cannot be written
    void finish();

private:
    void drawBar(float share);
    void eraseBar();

    std::stop_source stop_;
    Progress progress_;
    int shownPercent_ = -1;
    std::string output_;
    std::string notes_;
    std::jthread signalWatcher_;
};

} // namespace ridgeline::cli
