#include "lemmas/states/exclusions.hpp"

#include "lemmas/states/lanes.hpp"
#include "lemmas/states/timeline.hpp"

namespace bvasp::core {
namespace {

// Which pairs of a state's atoms exclude each other.
class Pairs {
public:
    explicit Pairs(std::span<Atom const> state)
        : state_(state), excluded_(state.size() * state.size()), impossible_(state.size()) {}

    void exclude(std::size_t a, std::size_t b) { at(a, b) = at(b, a) = 1; }
    void rule_out(std::size_t a) { impossible_[a] = true; }

    // Splits the pairs greedily into cliques.
    Exclusions as_groups() && {
        Exclusions found;
        for (std::size_t first = 0; first < state_.size(); ++first) {
            if (impossible_[first]) found.impossible.push_back(state_[first]);
            for (std::size_t second = first + 1; second < state_.size() && !impossible_[first]; ++second) {
                if (at(first, second) != 0 && !impossible_[second]) found.groups.push_back(take_clique(first, second));
            }
        }
        return found;
    }

private:
    std::uint8_t& at(std::size_t a, std::size_t b) { return excluded_[a * state_.size() + b]; }

    std::vector<Literal> take_clique(std::size_t first, std::size_t second) {
        std::vector<std::size_t> members{first};
        std::vector<Literal> clique{Literal(state_[first])};
        for (std::size_t next = second; next < state_.size(); ++next) {
            auto const excludes_next = [&](std::size_t member) { return at(member, next) != 0; };
            if (impossible_[next] || !std::ranges::all_of(members, excludes_next)) continue;
            for (std::size_t const member : members) at(member, next) = at(next, member) = 0;
            members.push_back(next);
            clique.emplace_back(state_[next]);
        }
        return clique;
    }

    std::span<Atom const> state_;
    std::vector<std::uint8_t> excluded_;
    std::vector<bool> impossible_;
};

class Induction {
public:
    Induction(Structure const& structure, Timeline const& timeline, Tuning const& tuning)
        : structure_(structure),
          timeline_(timeline),
          tuning_(tuning),
          lanes_(structure),
          wanted_in_(structure.rules().atom_count()) {}

    [[nodiscard]] bool spent() const { return work_ + lanes_.work() > tuning_.exclusion_steps; }

    // What holds of this step's state. It builds on what the last call found.
    Exclusions const& advance(std::uint32_t step, Stop const& stop) {
        auto const state = timeline_.state(step);
        if (std::ssize(state) > tuning_.exclusion_state) return before_ = {};
        gather_atoms(step);
        Pairs pairs(state);
        for (std::size_t first = 0; first < state.size() && !spent() && !stop.raised();) {
            std::vector<Lanes::Mask> const cases = assume_cases(state.subspan(first));
            propagate(step);
            for (Lanes::Mask const& lanes : cases) compare(first++, lanes & ~lanes_.refuted(), state, pairs);
            lanes_.forget();
        }
        return before_ = std::move(pairs).as_groups();
    }

private:
    // The step's atoms, after the conditions that it reads from the state before.
    void gather_atoms(std::uint32_t step) {
        RuleSet const& rules = structure_.rules();
        atoms_.clear();
        auto const want_body = [&](RuleId id) {
            for (Literal const literal : rules[id].body) {
                Atom const atom = literal.id();
                if (timeline_.step(atom) + 1 != step || timeline_.in_state(atom)) continue;
                if (std::exchange(wanted_in_[atom], step) != step) atoms_.push_back(atom);
            }
        };
        for (RuleId const id : timeline_.constraints(step)) want_body(id);
        for (Atom const atom : timeline_.atoms(step)) std::ranges::for_each(structure_.definition(atom), want_body);
        for (std::size_t at = 0; at < atoms_.size(); ++at)  // NOLINT(modernize-loop-convert): it grows
            std::ranges::for_each(structure_.definition(atoms_[at]), want_body);
        atoms_.insert(atoms_.end(), timeline_.atoms(step).begin(), timeline_.atoms(step).end());
    }

    // Gives each rule of the first few atoms a lane. Returns the lanes of each atom.
    std::vector<Lanes::Mask> assume_cases(std::span<Atom const> atoms) {
        std::vector<Lanes::Mask> cases;
        std::size_t used = 0;
        for (Atom const atom : atoms) {
            auto const ids = structure_.definition(atom);
            bool const by_rule = ids.size() <= Lanes::count;
            std::size_t const needed = by_rule ? ids.size() : 1;
            if (used + needed > Lanes::count) break;
            Lanes::Mask& own = cases.emplace_back();
            for (RuleId const id : ids.first(needed)) {
                Lanes::Mask const lane = Lanes::Mask().set(used++);
                own |= lane;
                if (!by_rule || structure_.rules()[id].weighted) continue;
                for (Literal const literal : structure_.rules()[id].body) lanes_.learn(literal, lane);
            }
            lanes_.learn(Literal(atom), own);
        }
        return cases;
    }

    void propagate(std::uint32_t step) {
        for (Atom const atom : before_.impossible) lanes_.learn(!Literal(atom), ~Lanes::Mask());
        for (int sweep = 0; sweep < tuning_.exclusion_sweeps && !spent(); ++sweep) {
            std::size_t const progress = lanes_.progress();
            for (std::size_t i = 0; i < before_.groups.size(); ++i) lanes_.use_at_most_one(before_.groups[i]);
            for (RuleId const id : timeline_.constraints(step)) lanes_.use_constraint(structure_.rules()[id]);
            for (Atom const atom : atoms_) lanes_.use_definition(atom);
            if (lanes_.progress() == progress) return;
        }
    }

    // `open` has the cases in which the atom at `place` may be true.
    void compare(std::size_t place, Lanes::Mask const& open, std::span<Atom const> state, Pairs& pairs) {
        if (open.none()) return pairs.rule_out(place);
        work_ += std::ssize(state);
        for (std::size_t other = 0; other < state.size(); ++other) {
            if ((open & ~lanes_.known(!Literal(state[other]))).none()) pairs.exclude(place, other);
        }
    }

    Structure const& structure_;
    Timeline const& timeline_;
    Tuning const& tuning_;
    Lanes lanes_;
    std::vector<Atom> atoms_;
    Table<Atom, std::uint32_t> wanted_in_;
    Exclusions before_;
    std::int64_t work_ = 0;
};

// If one step has a third of the rules, the steps are not those of time.
bool spread_over_time(Structure const& structure, Timeline const& timeline) {
    for (std::uint32_t step = 0; step < timeline.step_count(); ++step) {
        std::size_t rules = timeline.constraints(step).size();
        for (Atom const atom : timeline.atoms(step)) rules += structure.definition(atom).size();
        if (3 * rules >= structure.rules().size()) return false;
    }
    return true;
}

}  // namespace

Exclusions find_exclusions(Structure const& structure, Tuning const& tuning, Stop const& stop) {
    Exclusions all;
    Timeline const timeline(structure);
    if (!spread_over_time(structure, timeline)) return all;
    Induction induction(structure, timeline, tuning);
    std::uint32_t barren = 0;
    for (std::uint32_t step = 0; step < timeline.step_count() && barren < tuning.exclusion_patience; ++step) {
        if (induction.spent() || stop.raised()) break;
        Exclusions const& found = induction.advance(step, stop);
        barren = found.empty() ? barren + 1 : 0;
        for (std::size_t i = 0; i < found.groups.size(); ++i) all.groups.push_back(found.groups[i]);
        all.impossible.insert(all.impossible.end(), found.impossible.begin(), found.impossible.end());
    }
    return all;
}

}  // namespace bvasp::core
