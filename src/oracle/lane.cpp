#include "oracle/lane.hpp"

#include "direct/core.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t most_kept = 100'000;

}  // namespace

Lane::Lane(std::unique_ptr<Refiner> refiner, Monitor::Timer& timer, std::int64_t longest_kept)
    : refiner_(std::move(refiner)), timer_(timer), longest_kept_(longest_kept) {
    engine().listen(*this);
}

void Lane::follow(std::span<Term const> preferred, std::uint64_t number) {
    if (std::exchange(preferences_, number) != number) engine().prefer(preferred);
}

template <class Search>
Verdict Lane::with_statistics(Search search) {
    Monitor::Timing const timing(timer_);
    std::int64_t const conflicts = engine().conflicts();
    Counts const counts = engine().counts();
    Verdict const verdict = search();
    timer_.work += refiner_->work() - std::exchange(booked_work_, refiner_->work());
    timer_.conflicts += engine().conflicts() - conflicts;
    timer_.propagations += engine().counts().propagations - counts.propagations;
    timer_.decisions += engine().counts().decisions - counts.decisions;
    timer_.restarts += engine().counts().restarts - counts.restarts;
    return verdict;
}

Verdict Lane::solve(std::span<Term const> assumptions, Budget budget) {
    return with_statistics([&] { return refiner_->solve(assumptions, budget); });
}

Verdict Lane::search_above(Core& core, std::uint32_t floor, Budget budget) {
    return with_statistics([&] { return core.search_above(floor, budget); });
}

void Lane::hand_clauses_to(Lane& other) {
    for (std::size_t i = 0; i < kept_.size(); ++i) other.engine().import(kept_[i]);
    if (!kept_.empty()) kept_ = {};
}

bool Lane::wants(std::size_t size) { return std::cmp_less_equal(size, longest_kept_) && kept_.size() < most_kept; }

void Lane::learnt(std::span<Term const> clause) {
    if (std::ranges::none_of(clause, &Term::constant)) kept_.push_back(clause);
}

}  // namespace bvasp::core
