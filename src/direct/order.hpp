// Which literal the direct engine decides next.
//
// Variables of recent conflicts go first (VSIDS, as in MiniSat). A heuristic's levels rank above all scores.
//
// Only the variables whose scores have lately changed are in a heap. All others wait in a sorted queue, where they cost
// nothing to take and to put back. So a descent through a large program takes linear time.
#pragma once

#include <optional>
#include <random>

#include "direct/strategy.hpp"
#include "direct/trail.hpp"

namespace bvasp::core {

class Order {
public:
    Order(Trail const& trail, Tuning const& tuning) : trail_(trail), tuning_(tuning) {}

    /// New variables come last, and start false.
    void grow(std::size_t count);
    /// Shuffles the variables that have no score.
    void shuffle(std::uint32_t seed);
    /// Signs that nothing else settles may be random, and so may this share of the variables.
    void randomize(bool signs, double share);
    [[nodiscard]] bool has_random_signs() const { return random_signs_; }

    /// What heuristics say of a variable.
    struct Guidance {
        std::int32_t level = 0;
        std::int32_t sign = 0;
        std::int32_t factor = 1;
    };
    [[nodiscard]] Guidance guidance(Var var) const { return guidance_.empty() ? Guidance{} : guidance_[var]; }
    void guide(Var var, Guidance guidance);
    [[nodiscard]] double score(Var var) const { return states_[var].score; }
    /// As if the variable had been in so many conflicts.
    void add_score(Var var, double conflicts);

    /// Nothing if all variables have values.
    std::optional<Lit> next(Signs signs);
    void bump(Lit lit);
    /// After each conflict.
    void decay();
    /// The literal has just left the trail.
    void release(Lit lit, bool save_phase) {
        State& state = states_[lit.id()];
        if (save_phase) state.saved = sign_of(lit);
        if (state.is_queued) {
            cursor_ = std::min(cursor_, state.place);
        } else if (state.place == outside) {
            insert(lit.id());
        }
    }

    /// The sign of a decision is the heuristic's, else the preferred one, else the saved one, else what the mode says.
    void prefer(Lit lit) { states_[lit.id()].preferred = sign_of(lit); }
    void forget_preference(Lit lit) { states_[lit.id()].preferred = 0; }
    void count_occurrence(Lit lit) {
        auto& balance = states_[lit.id()].balance;
        if (std::abs(balance + sign_of(lit)) < 128) balance = static_cast<std::int8_t>(balance + sign_of(lit));
    }
    void forget_saved_phases() {
        for (State& state : states_) state.saved = 0;
    }
    void invert_initial_signs() {
        inverted_ = !inverted_;
        forget_saved_phases();
    }
    void start_with(Lit lit) { states_[lit.id()].initial = sign_of(lit); }

private:
    static constexpr std::uint32_t outside = ~std::uint32_t{0};
    struct State {
        double score = 0;
        std::uint32_t place = outside;  // In the queue or in the heap.
        bool is_queued : 1 = true;
        std::int8_t initial : 2 = -1;
        std::int8_t balance = 0;
        std::int8_t saved = 0;
        std::int8_t preferred = 0;
    };

    static std::int8_t sign_of(Lit lit) { return lit.negated() ? -1 : 1; }
    [[nodiscard]] bool precedes(Var one, Var other) const {
        if (!guidance_.empty() && guidance_[one].level != guidance_[other].level)
            return guidance_[one].level > guidance_[other].level;
        return states_[one].score > states_[other].score;
    }
    Lit with_sign(Var var, Signs signs);
    std::optional<Var> random_variable();
    void unqueue(State& state);
    std::optional<Var> first_in_queue();
    void number_queue();
    void resort();
    void insert(Var var);
    void rise(Var var);
    void sink(Var var, std::uint32_t place);
    void pop();

    Trail const& trail_;
    Tuning const& tuning_;
    Table<Var, State> states_{1};
    std::vector<Var> heap_;
    std::vector<Var> queue_;    // All variables. It is sorted by score, as far as they are queued.
    std::uint32_t cursor_ = 0;  // Queued variables before it have values.
    double queued_score_ = 0;   // The highest.
    // Since the queue was last sorted: the variables that have left it, and the pops from the heap.
    std::size_t unqueued_ = 0;
    std::size_t pops_ = 0;
    bool inverted_ = false;
    double increment_ = 1;
    Table<Var, Guidance> guidance_;  // Empty without heuristics.
    std::mt19937 random_;
    bool random_signs_ = false;
    double random_share_ = 0;
};

}  // namespace bvasp::core
