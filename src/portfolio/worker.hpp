// A worker carries out tasks on a translation of its own, in turns of limited effort.
#pragma once

#include "enumerate/listing.hpp"
#include "optimize/optimizer.hpp"
#include "portfolio/exchange.hpp"

namespace bvasp::core {

class Worker {
public:
    /// It translates at its first turn. `number` is unique among the workers that trade clauses.
    Worker(Context context, Settings settings, std::size_t number, bool trading)
        : context_(context), settings_(std::move(settings)), number_(number), trading_(trading) {}

    /// Works on the task for a while, or to its end if `alone`. A stop may throw Interrupted.
    /// A search for a first answer set takes at most about `limit`. Returns the work that it has done.
    std::int64_t take_turn(Task const& task, SharedState& shared, bool alone, std::optional<std::int64_t> limit);
    /// For a task that lists, in place of turns. It returns when the task is over.
    void list(Task const& task, ListingRole const& role, SharedState& shared);
    /// Its oracle, for another worker of its thread that lists. Nothing unless it has helped to prove the optimum.
    std::optional<Assistant> assist(Task const& task);
    /// As Optimizer::levels_proved(), for the optimum of the task.
    [[nodiscard]] std::size_t levels_proved(Task const& task) const;
    /// In an optimisation: whether a second translation would be too expensive, so that it now takes the other part
    /// too.
    bool take_other_part();
    /// Whether propagation shows that the scope has at most one answer set.
    bool leaves_no_choice(Task const& task);
    [[nodiscard]] bool started() const { return oracle_.has_value(); }
    /// Translates, if it has not yet.
    Oracle& oracle();

private:
    [[nodiscard]] std::int64_t slice() const { return std::max<std::int64_t>(1, settings_.tuning.slice); }
    void take_on(Task const& task);
    void enter_scope(Task const& task);
    void find(Task const& task, SharedState& shared, std::int64_t work);

    Context context_;
    Settings settings_;
    std::size_t number_;
    bool trading_;
    std::optional<Oracle> oracle_;
    std::optional<Exchange> exchange_;
    std::optional<Optimizer> optimizer_;
    std::uint64_t scope_ = 0;
    std::int64_t effort_ = 0;
    std::int64_t search_slices_ = 0;
};

}  // namespace bvasp::core
