#include "app/cli/console.h"

#include "core/grid/system.h"
#include "core/io/files/paths.h"
#include "core/io/files/text.h"

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <iostream>
#include <mutex>

namespace ridgeline::cli {
namespace {

constexpr int barWidth = 40;

std::atomic_flag interrupted;

extern "C" void onSignal(int)
{
    interrupted.test_and_set();
}

/// A signal handler may do little more than set a flag, so this thread passes the flag on.
void watchSignals(const std::stop_token& finished, const std::stop_source& job)
{
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any sleeper;
    while (!finished.stop_requested())
        if (sleeper.wait_for(lock, finished, std::chrono::milliseconds(20), [] { return interrupted.test(); })) {
            job.request_stop();
            return;
        }
}

} // namespace

Console::Console() : signalWatcher_(watchSignals, stop_)
{
    Progress::Listener listener;
    if (standardErrorIsTerminal())
        listener = [this](float share) { drawBar(share); };
    progress_ = Progress(listener, stop_.get_token());
    std::signal(SIGINT, onSignal);
    std::signal(SIGTERM, onSignal);
}

Console::~Console()
{
    eraseBar();
}

void Console::print(const std::string& line)
{
    output_ += line + '\n';
}

void Console::note(const std::filesystem::path& file, const std::vector<std::string>& notes)
{
    for (const std::string& line : notes)
        note({toUtf8(file) + ": " + line});
}

void Console::note(const std::vector<std::string>& lines)
{
    for (const std::string& line : lines)
        notes_ += oneLine("note: " + line) + '\n';
}

void Console::finish()
{
    eraseBar();
    std::cerr << notes_;
    if (!(std::cout << output_ << std::flush))
        throw Error("standard output cannot be written");
}

void Console::drawBar(float share)
{
    const int percent = static_cast<int>(share * 100);
    if (percent <= shownPercent_)
        return;
    shownPercent_ = percent;
    const int filled = percent * barWidth / 100;
    std::cerr << "\r[" + std::string(filled, '#') + std::string(barWidth - filled, ' ') + "] " +
                     std::to_string(percent) + "%";
}

void Console::eraseBar()
{
    constexpr int trimmings = 10; // the brackets, the percentage and an echoed ^C
    if (shownPercent_ >= 0)
        std::cerr << '\r' + std::string(barWidth + trimmings, ' ') + '\r';
    shownPercent_ = -1;
}

} // namespace ridgeline::cli
