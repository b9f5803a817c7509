#include "ui/document/worker.h"

#include <QAccessible>
#include <QCoreApplication>

#include <future>

namespace ridgeline::ui {

Worker::Worker()
{
    // Qt first asks for the session bus when it needs accessibility, and forks if none is running. A fork while a job
    // is inside GDAL can deadlock in PROJ's fork handler and hang the start. So have it over with before there is any
    // job.
    QAccessible::isActive();
    thread_ = std::jthread([this](const std::stop_token& closing) { serve(closing); });
}

Worker::~Worker()
{
    stop_.request_stop();
}

void Worker::cancel()
{
    stop_.request_stop();
    setBusy(false);
}

void Worker::windUp(std::function<void()> last)
{
    stop_.request_stop();
    const auto task = std::make_shared<std::packaged_task<void()>>(std::move(last));
    const std::future<void> done = task->get_future();
    submit([task] { (*task)(); });
    done.wait();
}

void Worker::enqueue(std::function<Completion(const Context&)> job)
{
    stop_.request_stop();
    stop_ = {};
    submit([this, job = std::move(job), context = contextFor(stop_.get_token())] {
        Completion completion;
        try {
            context.progress.checkCancelled();
            completion = job(context);
        } catch (const Cancelled&) {
            return;
        } catch (const std::bad_alloc&) {
            completion = [this] { emit failed(tr("There is not enough memory.")); };
        } catch (const std::exception& error) {
            completion = [this, message = QString::fromUtf8(error.what())] { emit failed(message); };
        }
        context.post([this, completion] {
            setBusy(false);
            completion();
        });
    });
    setBusy(true);
    emit progressed(0);
}

void Worker::submit(std::function<void()> task)
{
    const std::scoped_lock lock(mutex_);
    tasks_.push_back(std::move(task));
    submitted_.notify_one();
}

void Worker::serve(const std::stop_token& closing)
{
    std::unique_lock lock(mutex_);
    while (submitted_.wait(lock, closing, [this] { return !tasks_.empty(); })) {
        std::function<void()> task = std::move(tasks_.front());
        tasks_.pop_front();
        lock.unlock();
        std::exchange(task, {})();
        lock.lock();
    }
}

void Worker::customEvent(QEvent* /*event*/)
{
    std::unique_lock lock(mutex_);
    const std::function<void()> call = std::move(posts_.front()); // there is one for each event
    posts_.pop_front();
    lock.unlock();
    call();
}

Worker::Context Worker::contextFor(const std::stop_token& stop)
{
    // Jobs are stopped on the UI thread and this test is made there too, so no result can slip in between.
    const auto post = [this, stop](std::function<void()> call) {
        const std::scoped_lock lock(mutex_);
        posts_.emplace_back([stop, call = std::move(call)] {
            if (!stop.stop_requested())
                call();
        });
        QCoreApplication::postEvent(this, new QEvent(QEvent::User));
    };
    const auto report = [this, post, reported = std::make_shared<int>(0)](float share) {
        const int percent = static_cast<int>(100 * share);
        if (std::exchange(*reported, percent) != percent)
            post([this, percent] { emit progressed(percent); });
    };
    return {Progress(report, stop), post};
}

void Worker::setBusy(bool busy)
{
    if (std::exchange(busy_, busy) != busy)
        emit busyChanged(busy);
}

} // namespace ridgeline::ui
