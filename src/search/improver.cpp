#include "search/improver.hpp"

namespace bvasp::core {
namespace {

constexpr std::int64_t nearby_conflicts = 300;
constexpr std::size_t terms_of_a_dear_sum = 10'000;
constexpr std::int64_t failed_drops_before_a_dear_sum = 8;
constexpr std::int64_t failures_that_halve_the_share = 300;

}  // namespace

Improver::Improver(Oracle& oracle, LevelCost& level)
    : oracle_(oracle), level_(level), random_(oracle.settings().seed) {}

// Neighbourhoods get most of the effort while they find something, and ever less once they do not.
bool Improver::step(Hub& hub, Incumbent const& best, Weight upper, std::int64_t conflicts) {
    if (std::exchange(steered_for_, upper) != upper) {
        steer(best.model);
        failures_ = 0;
    }
    bool const nearby = oracle_.embedded() != nullptr && oracle_.tuning().nearby != 0;
    if (nearby && level_.terms().size() >= terms_of_a_dear_sum && failed_drops_ < failed_drops_before_a_dear_sum) {
        failed_drops_ = drop_a_cost(hub, best.model) ? 0 : failed_drops_ + 1;
        return false;
    }
    std::int64_t const before = oracle_.work();
    if (nearby && global_work_ > 0) {
        search_nearby(hub, best.model, upper);
        global_work_ -= 1 + (oracle_.work() - before) * (failures_that_halve_the_share + ++failures_) /
                                (2 * failures_that_halve_the_share);
        return false;
    }
    bool const proved = search_everywhere(hub, upper, conflicts);
    global_work_ += oracle_.work() - before;
    return proved;
}

// Decisions follow the best answer set, but try to avoid every cost (Nadel, 2019).
void Improver::steer(Interpretation const& best) {
    std::vector<Term> phases;
    for (auto const cost : level_.terms()) phases.push_back(!cost.item);
    oracle_.prefer(phases, &best);
}

// That each cost is avoided, for those that `best` incurs or for those that it does not.
std::vector<Term> Improver::avoided(Interpretation const& best, bool incurred) {
    std::vector<Term> terms;
    for (Literal const literal : level_.literals()) {
        if (best[literal] == incurred) terms.push_back(!oracle_.holds(literal));
    }
    return terms;
}

std::vector<Term> Improver::kept(Interpretation const& best, Neighbourhood kind, double freed) {
    std::vector<Term> terms;
    if (kind == Neighbourhood::costs) {
        terms = avoided(best, false);
    } else {
        for (Atom const atom : oracle_.completion().free_atoms()) {
            if (best[atom]) terms.push_back(oracle_.holds(Literal(atom)));
        }
    }
    if (terms.empty()) return terms;
    if (kind == Neighbourhood::run) {  // The grounder puts related atoms side by side.
        std::rotate(terms.begin(), terms.begin() + static_cast<std::ptrdiff_t>(random_() % terms.size()), terms.end());
    } else {
        std::shuffle(terms.begin(), terms.end(), random_);
    }
    terms.resize(static_cast<std::size_t>(static_cast<double>(terms.size()) * (1 - freed)));
    return terms;
}

void Improver::search_nearby(Hub& hub, Interpretation const& best, Weight upper) {
    Account& account = *std::ranges::min_element(accounts_, {}, &Account::work);
    std::int64_t const before = oracle_.work();
    bool const improved =
        account.kind == Neighbourhood::one_cost ? drop_a_cost(hub, best) : free_a_share(hub, best, upper, account);
    // A kind that has just paid off is charged less.
    account.work += 1 + (oracle_.work() - before) / (improved ? 10 : 1);
}

bool Improver::free_a_share(Hub& hub, Interpretation const& best, Weight upper, Account& account) {
    std::vector<Term> assumptions = level_.assume_at_most(upper - 1);
    std::ranges::copy(kept(best, account.kind, account.freed), std::back_inserter(assumptions));
    Verdict const verdict = oracle_.solve(assumptions, {nearby_conflicts + failures_ / 4});
    if (verdict == Verdict::satisfiable) hub.report(oracle_.model());
    if (verdict == Verdict::unsatisfiable) account.freed += (1 - account.freed) * account.freed / 10;
    if (verdict == Verdict::unknown) account.freed *= 0.85;
    return verdict == Verdict::satisfiable;
}

// Asks to avoid one more cost and incur no new one. That takes no sum, and so works however far off the optimum is.
bool Improver::drop_a_cost(Hub& hub, Interpretation const& best) {
    std::vector<Term> const candidates = avoided(best, true);
    if (candidates.empty()) return false;
    std::vector<Term> assumptions = avoided(best, false);
    assumptions.push_back(candidates[random_() % candidates.size()]);
    if (oracle_.solve(assumptions, {nearby_conflicts}) != Verdict::satisfiable) return false;
    hub.report(oracle_.model());
    return true;
}

bool Improver::search_everywhere(Hub& hub, Weight upper, std::int64_t conflicts) {
    Verdict const verdict = oracle_.solve(level_.assume_at_most(upper - 1), {conflicts});
    if (verdict == Verdict::satisfiable) hub.report(oracle_.model());
    return verdict == Verdict::unsatisfiable;
}

}  // namespace bvasp::core
