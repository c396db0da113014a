#include "direct/clause_store.hpp"

#include <algorithm>
#include <limits>

#include "base/work.hpp"

namespace bvasp::core {
namespace {

constexpr std::uint32_t forgotten = std::numeric_limits<std::uint32_t>::max();

}  // namespace

Reason ClauseStore::add(std::span<Lit const> clause, std::uint32_t glue) {
    if (clause.size() == 2) {
        lists_[!clause[0]].implied.push_back(clause[1]);
        lists_[!clause[1]].implied.push_back(clause[0]);
        return Reason::pair(clause[1]);
    }
    if (words_.size() + clause.size() + 2 * header_words >= forgotten) throw std::bad_alloc();
    auto const place = static_cast<std::uint32_t>(words_.size());
    words_.push_back(Lit::from_code(2 * static_cast<std::uint32_t>(clause.size()) + (glue > 0 ? 1 : 0)));
    words_.push_back(Lit::from_code(2));
    words_.insert(words_.end(), clause.begin(), clause.end());
    if (glue > 0) {
        words_.insert(words_.end(), {Lit::from_code(glue), Lit::from_code(1)});
        if (!first_learnt_) first_learnt_ = place;
    }
    lists_[!clause[0]].watches.push_back({clause[1], place});
    lists_[!clause[1]].watches.push_back({clause[0], place});
    return {Reason::clause, place};
}

void ClauseStore::add_at_most_one(std::span<Lit const> lits) {
    Lit const entry = Lit::from_code(group_bit | static_cast<std::uint32_t>(groups_.size()));
    for (Lit const lit : lits) lists_[lit].implied.push_back(entry);
    groups_.push_back(lits);
}

bool ClauseStore::falsify_group(std::uint32_t group, Lit lit) {
    trail_.ticks += std::ssize(groups_[group]);
    return std::ranges::all_of(groups_[group],
                               [&](Lit other) { return other == lit || trail_.imply(!other, Reason::pair(!lit)); });
}

bool ClauseStore::propagate() {
    while (read_ < trail_.size()) {
        Lit const lit = trail_[read_++];
        if (read_ < trail_.size()) __builtin_prefetch(&lists_[trail_[read_]]);
        Lists const& lists = lists_[lit];
        trail_.ticks +=
            work::ticks_per_literal + static_cast<std::int64_t>(lists.implied.size() + lists.watches.size());
        for (Lit const implied : lists.implied) {
            if (implied.code() >= group_bit) [[unlikely]] {
                if (!falsify_group(implied.code() - group_bit, lit)) return false;
            } else if (!trail_.imply(implied, Reason::pair(!lit))) {
                return false;
            }
        }
        if (!lists.watches.empty() && !visit_watches(lit)) return false;
    }
    return true;
}

// The search goes round from where it last ended, which keeps long clauses linear (Gent, 2013).
inline Lit* ClauseStore::find_watch(std::uint32_t place) {
    Lit* const lits = &words_[place + header_words];
    Lit* const middle = lits + word(place + 1);
    Lit* const end = lits + size(place);
    Lit* found = middle;
    while (found != end && trail_.is_false(*found)) ++found;
    if (found == end) {
        for (found = lits + 2; found != middle && trail_.is_false(*found);) ++found;
        if (found == middle) return nullptr;
    }
    words_[place + 1] = Lit::from_code(static_cast<std::uint32_t>(found - lits));
    return found;
}

inline bool ClauseStore::visit_watches(Lit lit) {
    auto& watches = lists_[lit].watches;
    Watch* kept = watches.data();
    Watch* at = kept;
    Watch* const end = at + watches.size();
    std::int64_t visits = 0;
    bool consistent = true;
    while (at != end) {
        Watch const watch = *kept++ = *at++;
        if (trail_.is_true(watch.blocker)) continue;
        ++visits;
        Lit* const lits = &words_[watch.place + header_words];
        Lit const other = Lit::from_code(lits[0].code() ^ lits[1].code() ^ (!lit).code());
        kept[-1].blocker = other;
        if (trail_.is_true(other)) continue;
        Lit* const found = find_watch(watch.place);
        if (found != nullptr && trail_.is_true(*found)) {
            kept[-1].blocker = *found;
            continue;
        }
        lits[0] = other;
        lits[1] = !lit;
        if (found != nullptr) {
            std::swap(lits[1], *found);
            lists_[!lits[1]].watches.push_back({other, watch.place});
            --kept;
        } else if (!trail_.imply(other, {Reason::clause, watch.place})) {
            consistent = false;
            break;
        }
    }
    if (kept != at) watches.erase(kept, at);
    trail_.ticks += work::ticks_per_visit * visits;
    return consistent;
}

void ClauseStore::audit() const {
    auto const is_false = [&](Lit lit) { return lit.code() < group_bit && trail_.is_false(lit); };
    for (std::size_t group = 0; group < groups_.size(); ++group)
        invariant(std::ranges::count_if(groups_[group], [&](Lit lit) { return trail_.is_true(lit); }) <= 1,
                  "at most one literal of a group is true");
    std::size_t watches = 0;
    for (std::uint32_t code = 0; code < lists_.size(); ++code) {
        Lit const lit = Lit::from_code(code);
        invariant(!trail_.is_true(lit) || std::ranges::none_of(lists_[lit].implied, is_false),
                  "no binary clause is false");
        for (Watch const watch : lists_[lit].watches)
            invariant(std::ranges::count((*this)[watch.place].first(2), !lit) == 1,
                      "a clause is watched by its first two");
        watches += lists_[lit].watches.size();
    }
    for (std::uint32_t place = 0; place < words_.size(); place = next(place), watches -= 2)
        invariant(!std::ranges::all_of((*this)[place], is_false), "no clause is false");
    invariant(watches == 0, "each clause has two watches");
}

bool ClauseStore::is_reason(std::uint32_t place) const {
    Lit const first = (*this)[place][0];
    return trail_.is_true(first) && trail_.reason(first) == Reason{Reason::clause, place};
}

// In the order of their places. Clauses that hold at level 0 go in any case.
std::vector<std::uint32_t> ClauseStore::choose_victims(std::uint32_t kept_glue) {
    std::vector<std::uint32_t> victims;
    std::vector<std::tuple<std::uint32_t, std::int64_t, std::uint32_t>> ranked;
    auto const settled = [&](Lit lit) { return trail_.is_true(lit) && trail_.level(lit) == 0; };
    for (std::uint32_t place = first_learnt_.value(); place < words_.size(); place = next(place)) {
        if (!is_learnt(place) || is_reason(place)) continue;
        std::uint32_t const activity = word(activity_word(place));
        words_[activity_word(place)] = Lit::from_code(activity / 2);
        if (std::ranges::any_of((*this)[place], settled)) {
            victims.push_back(place);
        } else if (word(glue_word(place)) > kept_glue) {
            ranked.emplace_back(activity, -std::int64_t{word(glue_word(place))}, place);
        }
    }
    std::sort(ranked.begin(), ranked.end());
    for (std::size_t i = 0; i < ranked.size() / 2; ++i) victims.push_back(std::get<2>(ranked[i]));
    std::sort(victims.begin(), victims.end());
    return victims;
}

void ClauseStore::reduce(std::uint32_t kept_glue) {
    if (!first_learnt_) return;
    std::vector<std::uint32_t> const victims = choose_victims(kept_glue);
    if (!victims.empty()) compact(victims);
}

// Only the clauses from the first victim on move, so the time does not depend on the size of the program.
void ClauseStore::compact(std::span<std::uint32_t const> victims) {
    std::uint32_t const start = victims[0];
    std::vector<Lit> touched;
    std::uint32_t target = start;
    for (std::uint32_t place = start; place < words_.size(); place = next(place)) {
        bool const goes = !victims.empty() && victims[0] == place;
        touched.insert(touched.end(), {!(*this)[place][0], !(*this)[place][1]});
        words_[place + 1] = Lit::from_code(goes ? forgotten : target);
        if (goes) {
            victims = victims.subspan(1);
            continue;
        }
        if (is_reason(place)) trail_.move_reason((*this)[place][0], target);
        target += next(place) - place;
    }
    std::sort(touched.begin(), touched.end());
    touched.erase(std::unique(touched.begin(), touched.end()), touched.end());
    for (Lit const lit : touched) {
        auto& watches = lists_[lit].watches;
        for (Watch& watch : watches) watch.place = watch.place < start ? watch.place : word(watch.place + 1);
        watches.erase(
            std::remove_if(watches.begin(), watches.end(), [](Watch watch) { return watch.place == forgotten; }),
            watches.end());
        if (watches.capacity() > 3 * watches.size() + 8) watches.shrink_to_fit();
    }
    for (std::uint32_t place = start; place < words_.size();) {
        std::uint32_t const end = next(place);
        if (std::uint32_t const to = word(place + 1); to != forgotten) {
            words_[place + 1] = Lit::from_code(2);
            std::copy(words_.begin() + place, words_.begin() + end, words_.begin() + to);
        }
        place = end;
    }
    words_.resize(target);
}

}  // namespace bvasp::core
