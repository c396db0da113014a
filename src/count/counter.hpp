// Counts answer sets without listing them: by a search that splits the program into components, and keeps the count of
// each in a cache (Sang et al., 2004; Thurley, 2006).
//
// No one order of decisions suits all programs, so the search restarts with each in turn, and with ever larger budgets.
// The cache keeps what a restart has cut off.
#pragma once

#include <memory>
#include <random>

#include "base/stop.hpp"
#include "base/tuning.hpp"
#include "count/request.hpp"

namespace bvasp::count {

class Counter {
public:
    enum class State : std::uint8_t { under_way, done, out_of_memory };

    /// As CountedProgram. The tuning and the stop must outlive it.
    Counter(core::RuleSet const& rules, core::Objective const& objective, Request const& request,
            core::Tuning const& tuning, core::Stop const& stop);
    Counter(Counter const&) = delete;
    Counter& operator=(Counter const&) = delete;
    ~Counter();

    /// Goes on for about so many ticks, or until a stop. Only shares and samples can run out of memory, since they need
    /// all steps of the count.
    State advance(std::int64_t ticks);
    [[nodiscard]] std::int64_t ticks() const;
    /// In decimal. Until it is done, this is a lower bound.
    [[nodiscard]] std::string count() const;
    [[nodiscard]] bool has_more_than(std::uint64_t count) const;

    // Once it is done.
    /// In decimal, for each of the request's.
    [[nodiscard]] std::vector<std::string> shares() const;
    /// An answer set, each with the same chance. Under a projection that holds for their classes. It may throw
    /// Interrupted.
    core::Interpretation sample(std::mt19937_64& random);

private:
    class Search;
    std::unique_ptr<Search> search_;
};

/// A number below `end`, each with the same chance. It is the same on every system.
std::uint64_t draw_place(std::uint64_t end, std::mt19937_64& random);

}  // namespace bvasp::count
