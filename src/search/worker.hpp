// A worker carries out tasks on a translation of its own, in turns of limited effort.
#pragma once

#include "search/descent.hpp"
#include "search/exchange.hpp"
#include "search/optimizer.hpp"

namespace bvasp::core {

class Worker {
public:
    /// It translates at its first turn. `number` is unique among the workers that trade clauses.
    Worker(Surroundings surroundings, Settings settings, std::size_t number, bool trading)
        : surroundings_(surroundings), settings_(std::move(settings)), number_(number), trading_(trading) {}

    /// Works on the task for a while, or to its end if `alone`. A stop may throw Interrupted.
    void take_turn(Task const& task, Hub& hub, bool alone);
    /// In an optimisation: whether a second translation would be too dear, so that it now takes the other part too.
    bool take_other_part();
    [[nodiscard]] bool started() const { return oracle_.has_value(); }
    /// Translates, if it has not yet.
    Oracle& oracle();

private:
    [[nodiscard]] std::int64_t slice() const { return std::max<std::int64_t>(1, settings_.tuning.slice); }
    void enter_scope(Task const& task);
    void exclude(Task const& task, Interpretation const& model);
    void find(Task const& task, Hub& hub, Budget budget);
    void enumerate_cubes(Task const& task, Hub& hub);
    void enumerate_by_blocking(Task const& task, Hub& hub);
    void find_consequences(Task const& task, Hub& hub);

    Surroundings surroundings_;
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
