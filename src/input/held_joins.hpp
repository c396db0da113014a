// Takes the constraints that join open atoms away from the grounder, which then only delivers their tables.
//
// A constraint derives nothing, so the rest of the program grounds as before. The statement stays, with a literal that
// never holds, so that the grounder still checks it. Beside it, `#show` yields the values of its ground terms, and each
// atom of its predicates with its literal. joins/ makes the instances from those.
//
// A tuple costs once, whichever weak constraints have it. So with one of them we take all whose tuples are as long.
// Those that are no plain joins become rules for an atom with the tuple.
//
// All other rules stay with the grounder, but lose their lone variables (lone_variables.hpp).
//
// An explanation asks for the instances of a statement by ending its body with the fact report_K. They are then shown
// in the way that explain/annotation.hpp describes.
#pragma once

#include <set>

#include "base/tuning.hpp"
#include "input/probes.hpp"
#include "input/profiler.hpp"
#include "input/program_text.hpp"
#include "joins/instantiator.hpp"

namespace bvasp::core {

class HeldJoins {
public:
    /// Statements by their file and their place in it.
    using Places = std::set<std::pair<std::size_t, std::size_t>>;

    static Places::value_type place_in(ProgramText const& text, std::size_t file, syntax::Node const& node);

    /// It takes nothing.
    HeldJoins() = default;
    /// It takes none of the `spared` statements.
    HeldJoins(ProgramText const& text, Places spared, Tuning const& tuning);

    [[nodiscard]] bool takes_any() const { return !chosen_.empty(); }
    [[nodiscard]] bool projects_any() const { return !lone_variables_.empty(); }
    [[nodiscard]] bool edits_any() const { return takes_any() || projects_any(); }
    /// Call it for each statement, in order, or else call edit_all(). Returns whether it has taken the statement.
    /// `new_mark` gives the profile's mark for a statement or an element, and its number.
    using NewMark = std::function<std::pair<std::string, std::size_t>(syntax::Node const&)>;
    bool edit(ProgramText const& text, std::size_t file, syntax::Node const& statement, syntax::Edits& edits,
              NewMark const& new_mark);
    void edit_all(ProgramText& text);
    /// After the edits: what else the grounder must get.
    [[nodiscard]] std::string own_text() const;

    /// Takes the probes out of the ground program, and adds the instances. If only the grounder can make some, it
    /// returns false, and the program is of no use. Those statements are then among spared().
    bool instantiate(Program& program, Profiler* profiler, std::function<void(std::string_view)> const& tell,
                     Stop const& stop);
    [[nodiscard]] Places const& spared() const { return spared_; }
    /// After instantiate(): the statements that were so large that they were rewritten.
    [[nodiscard]] Places const& rewritten() const { return rewritten_; }

private:
    struct Held {
        joins::JoinStatement statement;
        Places::value_type place;
        std::string place_text;
        std::size_t number_in_profile = 0;
    };

    void hold(ProgramText const& text, joins::JoinStatement statement, Held about, std::string& added);
    void fill_tables(Outputs const& probes, Outputs const& shown, joins::Instantiator& instantiator) const;

    Places spared_;
    Tuning tuning_;
    Places chosen_;
    Places rewritten_;
    std::set<std::size_t> tuple_lengths_;  // Of the chosen weak constraints.
    std::vector<Held> held_;
    std::vector<syntax::Predicate> tables_;                               // Probes deliver these,
    std::map<std::string, syntax::Predicate, std::less<>> shown_tables_;  // and the program shows these, by name.
    /// For some rules, the start and the length of each variable that becomes `_`.
    std::map<Places::value_type, std::vector<std::pair<std::size_t, std::size_t>>> lone_variables_;
    std::optional<syntax::Locator> locate_;
    std::size_t located_file_ = 0;
};

}  // namespace bvasp::core
