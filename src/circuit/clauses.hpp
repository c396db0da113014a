// SAT literals, and whatever receives clauses.
#pragma once

#include <span>
#include <vector>

#include "base/lists.hpp"

namespace bvasp::core {

enum class Var : std::uint32_t {};
using Lit = Signed<Var>;

class ClauseSink {
public:
    ClauseSink() = default;
    ClauseSink(ClauseSink const&) = delete;
    ClauseSink& operator=(ClauseSink const&) = delete;
    virtual ~ClauseSink() = default;

    Lit fresh() { return Lit(Var{++variables_}); }
    /// The clause may hold constants.
    void add(std::span<Lit const> clause) {
        filtered_.clear();
        for (Lit const lit : clause) {
            if (lit == Lit::always()) return;
            if (lit != Lit::never()) filtered_.push_back(lit);
        }
        ++clauses_;
        receive(filtered_);
    }
    void add(std::initializer_list<Lit> clause) { add(std::span(clause)); }

    [[nodiscard]] std::uint32_t variables() const { return variables_; }
    [[nodiscard]] std::uint64_t clauses() const { return clauses_; }

private:
    /// The clause holds no constant.
    virtual void receive(std::span<Lit const> clause) = 0;

    std::uint32_t variables_ = 0;
    std::uint64_t clauses_ = 0;
    std::vector<Lit> filtered_;
};

/// Clauses in memory.
class Cnf final : public ClauseSink {
public:
    std::span<Lit const> operator[](std::size_t i) const { return rows_[i]; }

private:
    void receive(std::span<Lit const> clause) override { rows_.push_back(clause); }
    Rows<Lit> rows_;
};

/// Which half of "out if and only if the condition" a circuit states.
enum class Direction : std::uint8_t {
    up = 1,    // The condition implies out.
    down = 2,  // Out implies the condition.
};

/// The inputs of a sum. In each group at most one literal is true, and weights are positive and ascending.
using Groups = Rows<Weighted<Lit>>;

}  // namespace bvasp::core
