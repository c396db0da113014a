// Unit propagation on the instances of held constraints, none of which is ever stored.
//
// When the literal of a row turns true, the row is joined with the other true rows, and with one more that is not
// false. That one is then made false, and the true rows are its reason. Each instance is met when all but one of its
// literals have been read.
#pragma once

#include "direct/propagator.hpp"
#include "joins/matcher.hpp"

namespace bvasp::core {

class JoinPropagator final : public Propagator {
public:
    /// `lit_of` gives the equivalent of each literal in the open tables. The joins must outlive the propagator.
    JoinPropagator(Trail& trail, std::uint8_t kind, std::span<joins::PlannedJoin const> joins,
                   std::function<Lit(Literal)> const& lit_of);

    bool propagate() override;
    void undo() override;
    void explain(std::uint32_t data, std::vector<Lit>& rest) const override;
    [[nodiscard]] bool entails(std::uint32_t data, Lit implied, std::span<Lit const> rest) const override;

private:
    using Part = joins::Matcher::Part;
    struct Constraint {
        Lit operator[](Part part) const { return lits[part.table][part.row]; }

        joins::PlannedJoin const& join;
        joins::Matcher matcher;
        std::vector<Table<joins::Row, Lit>> lits;  // By table.
    };
    struct Occurrence {
        std::uint32_t constraint;
        Part part;
    };
    struct Entered {
        Lit lit;
        std::size_t place;  // On the trail.
    };

    [[nodiscard]] std::span<Occurrence const> occurrences_of(Lit lit) const;
    bool join_rows_of(Lit lit);
    Reason reason_from(Constraint const& constraint, std::span<Part const> parts);

    std::vector<Constraint> constraints_;
    Lists<Lit, Occurrence> occurrences_;
    bool has_joined_facts_ = false;
    std::vector<Entered> entered_;
    Rows<Lit> reasons_;                       // The literals that one row has made false mostly share theirs.
    std::vector<std::size_t> reason_places_;  // The size of the trail when each was made.
    std::vector<Lit> rest_;
};

}  // namespace bvasp::core
