#pragma once

#include "core/grid/progress.h"

#include <QObject>

#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <thread>

namespace ridgeline::ui {

/// One background thread that does one job at a time, where only the newest job matters.
/// Nothing is heard from a job once it has been replaced or cancelled, so a stale result cannot reach the window.
/// Work crosses between the threads under a standard mutex, which the thread sanitizer can follow as it cannot Qt's.
class Worker : public QObject {
    Q_OBJECT

public:
    /// What a job may use, on the worker's thread.
    struct Context {
        Progress progress;
        /// Has a function called on the UI thread, unless the job is stale by then.
        std::function<void(std::function<void()>)> post;
    };

    Worker();
    /// Cancels the job and waits for it to stop.
    ~Worker() override;

    /// Calls `work(context)` on the worker's thread, then `done(result)` on this one. Cancels the job before it.
    template <class Work, class Done>
    void start(Work work, Done done)
    {
        enqueue([work = std::move(work), done = std::move(done)](const Context& context) -> Completion {
            const auto result = std::make_shared<decltype(work(context))>(work(context));
            return [done, result] { done(std::move(*result)); };
        });
    }

    void cancel();
    /// Cancels the job, calls `last` on the worker's thread and waits: for things that must die where they lived.
    void windUp(std::function<void()> last);

    [[nodiscard]] bool busy() const { return busy_; }

signals:
    void busyChanged(bool busy);
    void progressed(int percent);
    /// The job threw. The message is plain text.
    void failed(const QString& message);

protected:
    void customEvent(QEvent* event) override;

private:
    using Completion = std::function<void()>;

    void enqueue(std::function<Completion(const Context&)> job);
    void submit(std::function<void()> task);
    void serve(const std::stop_token& closing);
    Context contextFor(const std::stop_token& stop);
    void setBusy(bool busy);

    std::stop_source stop_;
    bool busy_ = false;

    std::mutex mutex_; ///< over the two queues
    std::condition_variable_any submitted_;
    std::deque<std::function<void()>> tasks_;
    std::deque<std::function<void()>> posts_;
    std::jthread thread_; ///< last, so that it has ended before the rest goes
};

} // namespace ridgeline::ui
