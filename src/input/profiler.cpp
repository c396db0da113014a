#include "input/profiler.hpp"

#include <algorithm>

#include "input/profile_marks.hpp"

namespace bvasp::core {
namespace {

// There is only one writer, so no atomic addition is needed.
template <class Value>
void increase(std::atomic<Value>& counter, Value amount) {
    counter.store(counter.load(std::memory_order_relaxed) + amount, std::memory_order_relaxed);
}

auto ticks_now() { return std::chrono::steady_clock::now().time_since_epoch().count(); }

}  // namespace

Profiler::Profiler(std::vector<Statement> statements)
    : statements_(std::move(statements)), counts_(statements_.size() + 1) {}

Profiler::AtomInfo& Profiler::info(Atom atom) {
    if (index(atom) >= atoms_.size()) atoms_.resize(index(atom) + 1);
    return atoms_[atom];
}

void Profiler::turn_to(Number statement) {
    if (statement == current_) return;
    Clock::rep const now = ticks_now();
    increase(counts_[current_].ticks, now - since_.exchange(now));
    current_ = statement;
}

void Profiler::resume() {
    since_ = ticks_now();
    is_complete_ = false;
}

void Profiler::pause(bool is_complete) {
    increase(counts_[current_].ticks, ticks_now() - since_.exchange(0));
    is_complete_ = is_complete;
}

void Profiler::add(Number statement, std::uint64_t rules, std::uint64_t literals) {
    turn_to(statement);
    if (statement != 0 && pending_.rules > 0) {
        rules += pending_.rules.exchange(0);
        literals += pending_.literals.exchange(0);
    }
    increase(counts_[statement].rules, rules);
    increase(counts_[statement].literals, literals);
}

// Returns whether the rule derives an id, padding or a mark.
bool Profiler::take_own_rule(Draft const& rule) {
    if (!rule.view().is_definite() || rule.weighted) return false;
    auto const is_fact = [&](Literal literal) { return !literal.negated() && info(literal.id()).is_fact; };
    if (ids_ < statements_.size() && rule.body.size() == ProfileMarks::roots &&
        std::ranges::all_of(rule.body, is_fact)) {
        info(rule.head[0]) = {++ids_, Role::id, true};
        return true;
    }
    if (rule.body.size() != 1) return false;
    AtomInfo const premise = info(rule.body[0].id());
    if (premise.role != Role::id && premise.role != Role::padding) return false;
    turn_to(premise.owner);
    info(rule.head[0]) = {premise.owner, premise.role == Role::id ? Role::padding : Role::mark, true};
    return true;
}

// Returns the statement whose mark was among them.
Profiler::Number Profiler::take_facts_out(Draft& rule) {
    Number marked = 0;
    if (rule.weighted) return marked;
    std::erase_if(rule.body, [&](Literal literal) {
        AtomInfo const& atom = info(literal.id());
        if (atom.role == Role::mark) marked = atom.owner;
        return atom.is_fact && !literal.negated();
    });
    return marked;
}

// The grounder writes some rules for aggregates and disjunctions at the end, without marks. Each either defines an
// auxiliary atom that a marked rule has used, or has one in its body that a marked rule has defined.
Profiler::Number Profiler::owner_of_auxiliary(Draft const& rule) {
    if (rule.view().is_definite()) return info(rule.head[0]).owner;
    return rule.body.empty() ? current_.load() : info(rule.body[0].id()).owner;
}

void Profiler::on_rule(Draft& rule) {
    bool const is_own = take_own_rule(rule);
    bool const is_plain_fact = rule.body.empty() && rule.view().is_definite();
    Number const unless_marked = owner_of_auxiliary(rule);
    Number const marked = take_facts_out(rule);
    if (rule.view().is_definite() && rule.view().bound() <= 0) info(rule.head[0]).is_fact = true;
    if (is_own) return;
    if (is_plain_fact) return add(0, 1, 1);
    std::size_t const literals = rule.head.size() + rule.body.size();
    Number const owner = marked != 0 ? marked : unless_marked;
    if (owner == 0) {
        increase<std::uint64_t>(pending_.rules, 1);
        increase<std::uint64_t>(pending_.literals, literals);
        return;
    }
    add(owner, 1, literals);
    auto const claim = [&](Atom atom) {
        if (AtomInfo& known = info(atom); known.owner == 0) known.owner = owner;
    };
    for (Atom const atom : rule.head) claim(atom);
    for (Literal const literal : rule.body) claim(literal.id());
}

void Profiler::on_directive() {
    if (current_ != 0) add(current_, 1, 1);
}

void Profiler::count_own(std::size_t rules, std::size_t literals, std::optional<double> plain_rules,
                         bool is_held_back) {
    Counts& counts = counts_[current_];
    increase<std::uint64_t>(counts.rules, rules);
    increase<std::uint64_t>(counts.literals, literals);
    counts.plain_rules = plain_rules ? std::max(*plain_rules, 1.0) : 0;
    counts.is_held_back = is_held_back;
}

void Profiler::on_output() { turn_to(0); }

GroundingProfile Profiler::profile() const {
    auto const seconds = [](Clock::rep ticks) { return std::chrono::duration<double>(Clock::duration(ticks)).count(); };
    GroundingProfile profile{.complete = is_complete_};
    profile.facts = counts_[0].rules - std::min<std::uint64_t>(counts_[0].rules, ProfileMarks::roots);
    Number const current = current_;
    Clock::rep const since = since_;
    double total_seconds = seconds(counts_[0].ticks);
    for (Number number = 1; number < counts_.size(); ++number) {
        Counts const& counts = counts_[number];
        GroundingProfile::Entry entry{
            {}, counts.rules, counts.literals, seconds(counts.ticks), number == current && !profile.complete};
        if (entry.under_way) {
            entry.rules += pending_.rules;
            entry.literals += pending_.literals;
            entry.seconds += since != 0 ? seconds(ticks_now() - since) : 0;
        }
        total_seconds += entry.seconds;
        entry.rules_as_written = counts.plain_rules;
        entry.held_back = counts.is_held_back;
        entry.statement = statements_[number - 1];
        profile.entries.push_back(std::move(entry));
    }
    std::ranges::stable_sort(profile.entries, std::greater(), [&](GroundingProfile::Entry const& entry) {
        return std::pair(entry.under_way && entry.seconds > total_seconds / 2,
                         std::max(static_cast<double>(entry.rules), entry.rules_as_written));
    });
    return profile;
}

}  // namespace bvasp::core
