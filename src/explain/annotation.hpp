// Program text whose ground program says which instance of which statement each constraint is.
//
// A *check* is a statement whose instances can be dropped, in such a way that dropping only adds answer sets. Each
// instance gets an atom broken_K(VARIABLES), which is shown. The program with a constraint against each of these atoms
// has the answer sets of the original.
//
//     :- B.           becomes   broken :- B.
//     L { E } U :- B.           { E } :- B.  broken :- B, not L { E } U.
//     H :- B.                   H :- B, not broken.  { broken } :- B.
//
// The last form is for a theory atom, an edge, a head that derives nothing, and a rule on an odd loop. All other rules
// stay as they are, since dropping one could also take answer sets away.
//
// A join that is too large for the grounder only gets a tag, and HeldJoins shows its instances.
#pragma once

#include <set>

#include "input/held_joins.hpp"
#include "input/predicates.hpp"
#include "input/probes.hpp"
#include "input/program_text.hpp"

namespace bvasp::core {

struct Check {
    Statement statement;
    Instances::Kind kind;
    std::vector<std::string> variables;
    std::vector<syntax::Predicate> reads;
};

/// A shown term of the annotated program, taken apart.
struct Probe : ProbeText {
    enum class Kind : std::uint8_t {
        instance,   // Of a check, with the values of its variables.
        cost,       // Of a weak constraint, with its weight, priority and terms.
        looping,    // An atom of a predicate in a negative loop.
        variables,  // Of a large join, those that its instances have.
        wanted,     // The atom of --why-not.
    };
    Kind kind;

    /// Nothing for any other output.
    static std::optional<Probe> read(std::string_view output);
};

/// Checks that make the program harder: a rule that may be left out derives no facts, and a domain that may be left out
/// bounds no variable. So the first search does without them.
struct FurtherChecks {
    std::set<syntax::Predicate> on_odd_loops{};  // The rules in negative loops through these.
    bool domains = false;
    bool other_integers = false;
};

struct Annotation {
    Annotation(ProgramText const& original, std::string const& why_not, FurtherChecks const& further,
               HeldJoins::Places const& large_joins);

    ProgramText text;
    std::string own_text;
    Predicates predicates;
    std::vector<syntax::Predicate> wanted;  // That of `why_not`.
    std::vector<Check> checks;
    std::vector<Statement> weak_constraints;
    Statement integer_objective;  // The first &minimize or &maximize.
    std::vector<syntax::Predicate> looping;
    std::vector<Statement> unparsed;
    std::vector<Statement> fixed_integers;  // Integer constraints in heads that are no checks.
};

/// Fails unless the text is one atom.
std::vector<syntax::Predicate> predicates_of_atom(std::string const& text);

}  // namespace bvasp::core
