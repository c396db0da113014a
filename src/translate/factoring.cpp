#include "translate/factoring.hpp"

#include "translate/completion.hpp"

namespace bvasp::core {
namespace {

using Body = Factoring::Body;

// Calls `visit` on each run of bodies with the same key, after taking that key out of them.
template <class Visit>
void for_each_key(std::span<Body> bodies, Visit visit) {  // NOLINT(misc-no-recursion): bounded by factor_depth
    std::ranges::stable_sort(bodies, {}, &Body::key);
    while (!bodies.empty()) {
        Literal const key = bodies[0].key;
        std::size_t count = 0;
        for (; count < bodies.size() && bodies[count].key == key; ++count) {
            Body& body = bodies[count];
            for (std::size_t i = 0; i < body.literals.size(); ++i)
                body.removed |= body.literals[i] == key ? 1U << i : 0U;
        }
        visit(key, bodies.first(count));
        bodies = bodies.subspan(count);
    }
}

}  // namespace

Factoring::Factoring(Completion& completion)
    : completion_(completion), theory_(completion.theory()), effort_left_(completion.tuning().factor_steps) {
    consequences_.push_back({});
}

void Factoring::extend(Extent since) {
    RuleSet const& rules = completion_.structure().rules();
    counts_.resize(2 * rules.atom_count());
    consequence_rows_.resize(counts_.size());
    effort_left_ += completion_.tuning().factor_steps_per_literal *
                    static_cast<std::int64_t>(rules.literal_count() - since.literals);
}

template <class Visit>
void Factoring::for_each_literal(Body const& body, Visit visit) const {
    for (std::size_t i = 0; i < body.literals.size(); ++i) {
        if (((body.removed >> i) & 1U) == 0 && completion_.holds(body.literals[i]) != Term::always())
            visit(body.literals[i]);
    }
}

Term Factoring::conjunction(Body const& body) {
    terms_.clear();
    for_each_literal(body, [&](Literal literal) { terms_.push_back(completion_.holds(literal)); });
    return theory_.all(terms_);
}

Term Factoring::any_of(std::span<Body> bodies, int depth) {  // NOLINT(misc-no-recursion)
    if (bodies.size() == 1) return conjunction(bodies[0]);
    bool const long_bodies = depth < completion_.tuning().factor_depth && key_by_frequency(bodies);
    if (!long_bodies) {
        std::vector<Term> alternatives;
        alternatives.reserve(bodies.size());
        for (Body const& body : bodies) alternatives.push_back(conjunction(body));
        return theory_.any(alternatives);
    }
    bool const common = std::ranges::all_of(bodies, [&](Body const& body) { return body.key == bodies[0].key; });
    if (common) return factored(bodies, depth);
    std::size_t const guarded = key_by_guards(bodies);
    if (guarded == 0) {
        key_by_frequency(bodies);
        return factored(bodies, depth);
    }
    Term const selected = selection(bodies.first(guarded), depth);
    return theory_.any({selected, any_of(bodies.subspan(guarded), depth + 1)});
}

// Gives each body its most frequent literal as its key. Returns whether some body has two literals.
bool Factoring::key_by_frequency(std::span<Body> bodies) {
    bool long_bodies = false;
    for (Body const& body : bodies) {
        int size = 0;
        for_each_literal(body, [&](Literal literal) {
            ++counts_[literal];
            long_bodies = long_bodies || ++size > 1;
        });
    }
    for (Body& body : bodies) {
        body.key = Literal::always();
        for_each_literal(body, [&](Literal literal) {
            if (counts_[literal] > counts_[body.key]) body.key = literal;
        });
    }
    for (Body const& body : bodies) for_each_literal(body, [&](Literal literal) { counts_[literal] = 0; });
    return long_bodies;
}

Term Factoring::factored(std::span<Body> bodies, int depth) {  // NOLINT(misc-no-recursion)
    std::vector<Term> alternatives;
    for_each_key(bodies, [&](Literal key, std::span<Body> run) {  // NOLINT(misc-no-recursion)
        if (run.size() > 1)
            return alternatives.push_back(theory_.all({completion_.holds(key), any_of(run, depth + 1)}));
        terms_.assign(1, completion_.holds(key));
        for_each_literal(run[0], [&](Literal literal) { terms_.push_back(completion_.holds(literal)); });
        alternatives.push_back(theory_.all(terms_));
    });
    return theory_.any(alternatives);
}

// Guards that lead to the same rest become one.
Term Factoring::selection(std::span<Body> bodies, int depth) {  // NOLINT(misc-no-recursion)
    std::vector<std::pair<Term, Term>> by_rest;
    for_each_key(bodies, [&](Literal guard, std::span<Body> run) {  // NOLINT(misc-no-recursion)
        by_rest.emplace_back(any_of(run, depth + 1), completion_.holds(guard));
    });
    std::sort(by_rest.begin(), by_rest.end());
    std::vector<Theory::Case> cases;
    for (std::size_t at = 0; at < by_rest.size();) {
        Term const rest = by_rest[at].first;
        for (terms_.clear(); at < by_rest.size() && by_rest[at].first == rest; ++at)
            terms_.push_back(by_rest[at].second);
        cases.push_back({theory_.any(terms_), rest});
    }
    return theory_.select(cases);
}

std::span<Literal const> Factoring::consequences(Literal literal) {
    if (consequence_rows_[literal] == 0 && effort_left_ > 0) {
        auto const found =
            completion_.implications().follow(literal, static_cast<int>(completion_.tuning().guard_depth));
        std::vector<Literal> sorted(found.begin(), found.end());
        std::sort(sorted.begin(), sorted.end());
        effort_left_ -= std::ssize(sorted);
        consequence_rows_[literal] = static_cast<std::uint32_t>(consequences_.size());
        consequences_.push_back(sorted);
    }
    return consequences_[consequence_rows_[literal]];
}

// Moves the bodies that have a guard to the front, with it as their key, and returns how many they are. The guards
// are a literal of the first or the last body, and literals that it excludes.
std::size_t Factoring::key_by_guards(std::span<Body> bodies) {
    std::vector<Literal> seeds;
    for (Body const& body : {bodies.front(), bodies.back()})
        for_each_literal(body, [&](Literal literal) { seeds.push_back(literal); });
    Literal best;
    std::size_t most = bodies.size() / 3;
    for (std::size_t at = 0; at < seeds.size() && most < bodies.size(); ++at) {
        std::size_t const guarded = key_by_rivals_of(seeds[at], bodies);
        if (guarded <= most || !keys_exclusive(bodies)) continue;
        most = guarded;
        best = seeds[at];
    }
    if (best.constant()) return 0;
    if (most < bodies.size()) key_by_rivals_of(best, bodies);
    std::stable_partition(bodies.begin(), bodies.end(), [](Body const& body) { return !body.key.constant(); });
    return most;
}

// Returns how many bodies get a key, or 0 if all keys are the seed.
std::size_t Factoring::key_by_rivals_of(Literal seed, std::span<Body> bodies) {
    auto const implied = consequences(seed);
    std::size_t same = 0;
    std::size_t rivals = 0;
    for (Body& body : bodies) {
        body.key = Literal::never();
        for_each_literal(body, [&](Literal literal) {
            if (literal == seed ||
                (body.key.constant() && (literal == !seed || std::ranges::binary_search(implied, !literal))))
                body.key = literal;
        });
        same += body.key == seed ? 1 : 0;
        rivals += body.key != seed && !body.key.constant() ? 1 : 0;
    }
    return rivals == 0 ? 0 : same + rivals;
}

bool Factoring::keys_exclusive(std::span<Body const> bodies) {
    std::vector<Literal> keys;
    for (Body const& body : bodies) {
        if (!body.key.constant()) keys.push_back(body.key);
    }
    std::sort(keys.begin(), keys.end());
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    if (keys.size() == 2 || completion_.implications().in_one_at_most_one(keys)) return true;

    auto& [known, exclusive] = exclusive_sets_[mix(0, std::span<Literal const>(keys))];
    if (known == keys) return exclusive;
    known = keys;
    exclusive = effort_left_ > 0;
    for (std::size_t i = 1; i < keys.size() && exclusive; ++i) {
        auto const implied = consequences(keys[i]);
        effort_left_ -= static_cast<std::int64_t>(i);
        exclusive = std::ranges::all_of(std::span(keys).first(i), [&](Literal other) {
            return other == !keys[i] || std::ranges::binary_search(implied, !other);
        });
    }
    return exclusive;
}

}  // namespace bvasp::core
