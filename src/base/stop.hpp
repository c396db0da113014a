// Ending work early, from another thread.
#pragma once

#include <atomic>

#include "bvasp/error.hpp"

namespace bvasp::core {

/// Thrown out of work that has no result to return when it is stopped halfway.
class Interrupted : public Error {
public:
    Interrupted() : Error(Kind::interrupted, "interrupted") {}
};

/// How long a wait for input lasts before it looks at its stop again.
constexpr int stop_check_milliseconds = 20;

/// A flag that also counts as raised while its parent is.
class Stop {
public:
    explicit Stop(Stop const* parent = nullptr) : parent_(parent) {}

    void raise() { raised_.store(true); }
    void lower() { raised_.store(false); }
    [[nodiscard]] bool raised() const {
        for (Stop const* flag = this; flag != nullptr; flag = flag->parent_) {
            if (flag->raised_.load(std::memory_order_relaxed)) return true;
        }
        return false;
    }
    void check() const {
        if (raised()) throw Interrupted();
    }

private:
    Stop const* parent_;
    std::atomic<bool> raised_ = false;
};

}  // namespace bvasp::core
