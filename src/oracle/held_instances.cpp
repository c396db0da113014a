#include "oracle/held_instances.hpp"

#include "base/work.hpp"

namespace bvasp::core {

HeldInstances::HeldInstances(Site const& site)
    : site_(site), matchers_(site.context.problem.held.begin(), site.context.problem.held.end()) {}

std::int64_t HeldInstances::work() const {
    return static_cast<std::int64_t>(static_cast<double>(visits_ * work::ticks_per_row) / work::ticks_per_unit);
}

bool HeldInstances::refute(Interpretation const& candidate) {
    using Part = joins::Matcher::Part;
    Rows<Term> clauses;
    std::vector<Term> clause;
    for (std::size_t number = 0; number < matchers_.size(); ++number) {
        auto const& tables = site_.context.problem.held[number].constraint().tables;
        auto const literal_of = [&](Part part) { return tables[part.table].literals[index(part.row)]; };
        std::int64_t room = site_.tuning().join_batch;
        matchers_[number].find_violations([&](Part part) { return candidate[literal_of(part)]; },
                                          [&](std::span<Part const> parts) {
                                              clause.clear();
                                              for (Part const part : parts)
                                                  clause.push_back(!site_.translation.holds(literal_of(part)));
                                              clauses.push_back(clause);
                                              return --room > 0;
                                          });
        visits_ += matchers_[number].take_visits();
    }
    if (clauses.empty()) return false;
    Theory::StandIns const stand_ins(site_.translation.theory());
    for (std::size_t i = 0; i < clauses.size(); ++i) site_.translation.theory().require_any(clauses[i]);
    site_.translation.held_instances += static_cast<std::int64_t>(clauses.size());
    site_.engine.stay_near_model();
    return true;
}

}  // namespace bvasp::core
