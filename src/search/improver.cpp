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

std::vector<Term> Improver::kept(Interpretation const& best, Neighbourhood kind, double freed) {
    std::vector<Term> terms;
    if (kind == Neighbourhood::costs) {
        for (Literal const literal : level_.literals()) {
            if (!best[literal]) terms.push_back(!oracle_.holds(literal));
        }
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
    auto const kind = static_cast<std::size_t>(std::ranges::min_element(nearby_work_) - nearby_work_.begin());
    std::int64_t const before = oracle_.work();
    if (kind == freed_.size()) {
        bool const improved = drop_a_cost(hub, best);
        nearby_work_.at(kind) += 1 + (oracle_.work() - before) / (improved ? 10 : 1);
        return;
    }
    double& freed = freed_.at(kind);
    std::vector<Term> assumptions = level_.assume_at_most(upper - 1);
    std::ranges::copy(kept(best, static_cast<Neighbourhood>(kind), freed), std::back_inserter(assumptions));
    Verdict const verdict = oracle_.solve(assumptions, {nearby_conflicts + failures_ / 4});
    if (verdict == Verdict::satisfiable) hub.report(oracle_.model());
    if (verdict == Verdict::unsatisfiable) freed += (1 - freed) * freed / 10;
    if (verdict == Verdict::unknown) freed *= 0.85;
    // A kind that has just paid off is charged less.
    nearby_work_.at(kind) += 1 + (oracle_.work() - before) / (verdict == Verdict::satisfiable ? 10 : 1);
}

// Asks to avoid one more cost and incur no new one. That takes no sum, and so works however far off the optimum is.
bool Improver::drop_a_cost(Hub& hub, Interpretation const& best) {
    std::vector<Term> assumptions;
    std::vector<Term> incurred;
    for (Literal const literal : level_.literals())
        (best[literal] ? incurred : assumptions).push_back(!oracle_.holds(literal));
    if (incurred.empty()) return false;
    assumptions.push_back(incurred[random_() % incurred.size()]);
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
