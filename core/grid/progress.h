#pragma once

#include <exception>
#include <functional>
#include <stop_token>

namespace ridgeline {

/// Thrown out of a job that was asked to stop.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// Lets a long job report its progress and check for cancellation. A default-constructed one does neither.
class Progress {
public:
    /// Receives the share of the whole job that is done, from 0 to 1, on the thread that started the job.
    using Listener = std::function<void(float)>;

    Progress() = default;
    explicit Progress(Listener listener, std::stop_token stop = {});

    /// Reports that this share of the work is done, from 0 to 1.
    /// @throws Cancelled
    void report(float share) const;

    /// Throws if the job has been asked to stop. Safe on any thread.
    /// @throws Cancelled
    void checkCancelled() const;

    /// The progress of a sub-task, whose range of 0 to 1 is mapped to [from, to] of this job.
    [[nodiscard]] Progress part(float from, float to) const;

    /// A progress that shares this one's cancellation but reports nothing, for a step that may run on another thread.
    [[nodiscard]] Progress quiet() const { return Progress({}, stop_); }

private:
    Listener listener_;
    std::stop_token stop_;
    float from_ = 0;
    float to_ = 1;
};

} // namespace ridgeline
