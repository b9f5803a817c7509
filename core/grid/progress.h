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

/// How a long job says how far it is, and learns that it should stop. The default one does neither.
class Progress {
public:
    /// Hears the share of the whole job that is done, from 0 to 1, on the thread that started the job.
    using Listener = std::function<void(float)>;

    Progress() = default;
    explicit Progress(Listener listener, std::stop_token stop = {});

    /// Says that this share of the work is done.
    /// @throws Cancelled
    void report(float share) const;

    /// Safe on any thread.
    /// @throws Cancelled
    void checkCancelled() const;

    /// The progress of a step that takes this job from one share to another.
    [[nodiscard]] Progress part(float from, float to) const;

    /// The same with no listener, for a step that may run on another thread.
    [[nodiscard]] Progress quiet() const { return Progress({}, stop_); }

private:
    Listener listener_;
    std::stop_token stop_;
    float from_ = 0;
    float to_ = 1;
};

} // namespace ridgeline
