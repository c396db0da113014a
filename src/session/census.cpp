#include "session/census.hpp"

#include <map>

#include "base/fail.hpp"
#include "base/work.hpp"

namespace bvasp::core {

Census::Census(Search& search, count::Request request, List list)
    : search_(search), request_(std::move(request)), list_(std::move(list)), listed_shares_(request_.shares.size()) {}

void Census::advance(std::int64_t ticks) {
    Monitor::Timing const timing(search_.monitor().subsolver_timer("counting by components"));
    count::Counter::State const state = counter_->advance(ticks);
    is_counted_ = state == count::Counter::State::done;
    are_too_many_ = are_too_many_ || counter_->has_more_than(static_cast<std::uint64_t>(tuning_.count_listable));
    if (state != count::Counter::State::out_of_memory) return;
    if (are_too_many_) {
        fail(
            "the count is out of reach, since shares and samples need all its steps in memory; --diverse lists answer "
            "sets far apart without a count");
    }
    counter_.reset();
}

// Returns whether the listing is to go on.
bool Census::note(Interpretation const& model) {
    ++listed_;
    for (std::size_t share = 0; share < listed_shares_.size(); ++share) {
        Rows<Literal> const& conditions = request_.shares[share];
        bool holds = false;
        for (std::size_t i = 0; i < conditions.size() && !holds; ++i) holds = all_hold(conditions[i], model);
        listed_shares_[share] += holds ? 1 : 0;
    }
    if (!counter_) return true;
    std::int64_t const worked = engine_.work;
    credit_ += work::ticks_per_answer_set + static_cast<std::int64_t>(model.size()) / work::atoms_listed_per_tick +
               static_cast<std::int64_t>(work::ticks_per_unit) * (worked - std::exchange(paid_work_, worked)) *
                   tuning_.count_share / 100;
    if (credit_ >= tuning_.count_restart) {
        std::int64_t const before = counter_->ticks();
        advance(credit_);
        credit_ -= counter_ ? counter_->ticks() - before : 0;
    }
    return !is_counted_ && !are_too_many_;
}

bool Census::take() {
    Problem const& problem = search_.problem();
    Stop const& stop = search_.cancel();
    counter_.reset();
    if (tuning_.count_memory > 0 && !problem.structure.has_head_cycle() && problem.integers.empty() &&
        problem.held.empty() && problem.user_propagators == nullptr) {
        search_.monitor().enter("count");
        counter_ =
            std::make_unique<count::Counter>(problem.structure.rules(), problem.objective, request_, tuning_, stop);
        advance(tuning_.count_head_start);
    }
    paid_work_ = engine_.work;
    if (!is_counted_ && !are_too_many_ && list_([this](Interpretation const& model) { return note(model); })) {
        if (!is_counted_) counter_.reset();
        return true;
    }
    while (are_too_many_ && !is_counted_ && !stop.raised()) {
        search_.monitor().enter("count");
        advance(tuning_.count_head_start);
    }
    return is_counted_;
}

std::string Census::count() const {
    std::uint64_t const least = std::max<std::uint64_t>(listed_, 1);
    return counter_ && counter_->has_more_than(least) ? counter_->count() : std::to_string(least);
}

std::vector<std::string> Census::shares() const {
    if (is_counted_) return counter_->shares();
    std::vector<std::string> texts;
    texts.reserve(listed_shares_.size());
    for (std::uint64_t const share : listed_shares_) texts.push_back(std::to_string(share));
    return texts;
}

// Without the counter, a second listing picks up the answer sets at places that were drawn before.
void Census::draw(std::uint64_t samples, Visit const& visit) {
    std::mt19937_64 random(search_.settings().seed);
    if (is_counted_) {
        for (std::uint64_t drawn = 0; drawn < samples && visit(counter_->sample(random)); ++drawn)
            search_.cancel().check();
        return;
    }
    std::vector<std::uint64_t> places;
    std::map<std::uint64_t, Interpretation> models;
    while (places.size() < samples) models[places.emplace_back(count::draw_place(listed_, random))];
    auto wanted = models.begin();
    std::uint64_t place = 0;
    list_([&](Interpretation const& model) {
        if (place++ == wanted->first) wanted++->second = model;
        return wanted != models.end();
    });
    if (wanted != models.end()) throw Interrupted();
    for (std::uint64_t const one : places)
        if (!visit(models[one])) return;
}

}  // namespace bvasp::core
