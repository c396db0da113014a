#include "support/expect.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include <rapidcheck.h>

#include "support/draw.hpp"

namespace bvasp::test {
namespace {

struct Reported {
    AtomSet set = 0;
    Costs costs;
    bool optimal;
    Names shown;
};

bool all_hold(AtomSet set, std::vector<int> const& literals) {
    return std::ranges::all_of(literals, [&](int literal) { return holds(set, literal); });
}

class Judge {
public:
    Judge(Case const& program, std::vector<AtomSet> const& answers, Query const& query)
        : program_(program), query_(query) {
        for (AtomSet const set : answers) {
            Costs cut = costs(set);
            Costs bound = query.bound;
            cut.resize(std::min(cut.size(), bound.size()));
            bound.resize(cut.size());
            if (cut > bound) continue;
            within_bound_.push_back(set);
            if (all_hold(set, query.assumptions)) admitted_.push_back(set);
        }
        std::ranges::stable_sort(admitted_, {}, [&](AtomSet set) { return costs(set); });
    }

    void judge(Result const& result, std::vector<Reported> reported) const {
        if (admitted_.empty()) return judge_unsatisfiable(result, reported);
        RC_ASSERT(result.verdict == Verdict::satisfiable);
        RC_ASSERT(!reported.empty());
        for (Reported const& one : reported) {
            RC_ASSERT(std::ranges::count(admitted_, one.set) == 1);
            RC_ASSERT(one.costs == costs(one.set));
            if (query_.reasoning == Reasoning::answer_sets) RC_ASSERT(one.shown == shown_in(program_, one.set));
        }
        bool const optimizing = !program_.costs.empty() && query_.optimization <= Optimization::all_optima;
        std::vector<AtomSet> wanted = admitted_;
        if (optimizing && query_.best == 0)
            std::erase_if(wanted, [&](AtomSet set) { return costs(set) != costs(admitted_[0]); });
        if (query_.reasoning != Reasoning::answer_sets)
            return judge_consequences(result, reported.back().shown, wanted);

        std::uint64_t const limit = query_.best != 0 ? query_.best : query_.models.value_or(optimizing ? 0 : 1);
        if (optimizing && query_.best == 0) {
            auto const optima = std::ranges::find(reported, true, &Reported::optimal);
            RC_ASSERT(std::adjacent_find(reported.begin(), optima,
                                         [](auto& a, auto& b) { return b.costs >= a.costs; }) == optima);
            if (result.optimum) RC_ASSERT(reported.back().costs == costs(admitted_[0]));
            if (query_.optimization == Optimization::optimum) {
                RC_ASSERT(result.optimum || reported.size() == limit);
                return;
            }
            reported.erase(reported.begin(), optima);
        }
        judge_list(result, reported, wanted, limit, optimizing);
    }

    void judge_survey(Result const& result, std::vector<Reported> const& reported) const {
        if (admitted_.empty()) return judge_unsatisfiable(result, reported);
        std::vector<AtomSet> wanted = admitted_;
        if (query_.optimization == Optimization::all_optima)
            std::erase_if(wanted, [&](AtomSet set) { return costs(set) != costs(admitted_[0]); });
        std::map<std::vector<bool>, AtomSet> classes;
        for (AtomSet const set : wanted) classes.emplace(class_of(set), set);
        for (Reported const& one : reported) RC_ASSERT(std::ranges::count(wanted, one.set) == 1);
        if (query_.diverse != 0) return judge_distance(result, reported, classes.size());
        RC_ASSERT(result.count_is_exact && result.count == std::to_string(classes.size()));
        RC_ASSERT(reported.size() == query_.samples);
        for (auto const& [name, count] : result.shares) {
            auto const has_it = [&, &text = name](auto const& one) {
                return std::ranges::count(shown_in(program_, one.second), text) > 0;
            };
            RC_ASSERT(count == std::to_string(std::ranges::count_if(classes, has_it)));
        }
        std::set<std::string> names;
        for (auto const& output : program_.outputs) names.insert(output.text);
        if (query_.shares && query_.projection == Projection::none) RC_ASSERT(result.shares.size() == names.size());
    }

private:
    void judge_distance(Result const& result, std::vector<Reported> const& reported, std::size_t classes) const {
        RC_ASSERT(reported.size() == std::min<std::size_t>(query_.diverse, classes));
        std::optional<std::uint64_t> least;
        for (std::size_t i = 0; i < reported.size(); ++i) {
            for (Reported const& other : std::span(reported).first(i)) {
                auto const apart =
                    static_cast<std::uint64_t>(std::ranges::count_if(program_.outputs, [&](auto const& output) {
                        return output.text[0] != '_' &&
                               all_hold(other.set, output.condition) != all_hold(reported[i].set, output.condition);
                    }));
                least = std::min(least.value_or(apart), apart);
            }
        }
        RC_ASSERT(result.least_distance == least);
        RC_ASSERT(least != 0U);
    }

    [[nodiscard]] Costs costs(AtomSet set) const {
        return query_.optimization == Optimization::ignore ? Costs{} : costs_of(program_, set);
    }

    // What tells the answer set apart under the query's projection.
    [[nodiscard]] std::vector<bool> class_of(AtomSet set) const {
        std::vector<bool> key;
        Projection mode = query_.projection;
        if (mode == Projection::automatic) mode = program_.projection ? Projection::declared : Projection::shown;
        for (int atom = 1; mode == Projection::none && atom <= program_.atoms; ++atom) key.push_back(holds(set, atom));
        for (int const atom : program_.projection.value_or(std::vector<int>()))
            key.push_back(mode == Projection::declared && holds(set, atom));
        for (auto const& [text, condition] : program_.outputs)
            key.push_back(mode == Projection::shown && text[0] != '_' && all_hold(set, condition));
        return key;
    }

    void judge_unsatisfiable(Result const& result, std::vector<Reported> const& reported) const {
        RC_ASSERT(result.verdict == Verdict::unsatisfiable);
        RC_ASSERT(result.exhausted && reported.empty());
        for (int const literal : result.conflict) RC_ASSERT(std::ranges::count(query_.assumptions, literal) > 0);
        for (AtomSet const set : within_bound_) RC_ASSERT(!all_hold(set, result.conflict));
    }

    void judge_consequences(Result const& result, Names const& last, std::vector<AtomSet> const& wanted) const {
        Names expected;
        for (auto const& output : program_.outputs) {
            auto const projected = [&](int literal) {
                return std::ranges::count(*program_.projection, std::abs(literal)) > 0;
            };
            if (program_.projection && !std::ranges::all_of(output.condition, projected)) continue;
            auto const count =
                std::ranges::count_if(wanted, [&](AtomSet set) { return all_hold(set, output.condition); });
            if (query_.reasoning == Reasoning::brave ? count > 0 : count == std::ssize(wanted))
                expected.push_back(output.text);
        }
        std::ranges::sort(expected);
        RC_ASSERT(result.exhausted);
        RC_ASSERT(last == expected);
    }

    void judge_list(Result const& result, std::vector<Reported> const& reported, std::vector<AtomSet> const& wanted,
                    std::uint64_t limit, bool in_order) const {
        std::set<std::vector<bool>> classes;
        std::vector<Costs> best_costs;
        for (AtomSet const set : wanted) {
            if (classes.insert(class_of(set)).second) best_costs.push_back(costs(set));
        }
        RC_ASSERT(reported.size() == (limit == 0 ? classes.size() : std::min(limit, classes.size())));
        if (limit == 0 || limit > classes.size()) RC_ASSERT(result.exhausted);
        for (std::size_t i = 0; i < reported.size(); ++i) {
            RC_ASSERT(classes.erase(class_of(reported[i].set)) == 1U);
            if (in_order) RC_ASSERT(reported[i].costs == best_costs[i]);
        }
        if (result.exhausted) RC_ASSERT(classes.empty());
    }

    Case const& program_;
    Query const& query_;
    std::vector<AtomSet> within_bound_;
    std::vector<AtomSet> admitted_;  // The cheapest first.
};

}  // namespace

AtomSet set_of(Model const& model, int atoms) {
    AtomSet set = 0;
    for (int atom = 1; atom <= atoms; ++atom) set |= model.holds(atom) ? 1U << static_cast<unsigned>(atom) : 0;
    return set;
}

void expect_query(Solver& solver, Case const& program, std::vector<AtomSet> const& answers, Query const& query) {
    RC_LOG() << describe(query);
    std::vector<Reported> reported;
    Result const result = solver.solve(query, [&](Model const& model) {
        auto const shown = model.shown();
        Reported& one = reported.emplace_back(
            Reported{set_of(model, program.atoms), model.costs(), model.optimal(), {shown.begin(), shown.end()}});
        std::ranges::sort(one.shown);
        return true;
    });
    Judge const judge(program, answers, query);
    if (query.count || query.shares || query.samples != 0 || query.diverse != 0)
        return judge.judge_survey(result, reported);
    judge.judge(result, std::move(reported));
}

}  // namespace bvasp::test
