#include "explain/notes.hpp"

namespace bvasp::core {

std::vector<Note> notes_on(std::set<std::size_t> const& checks, Annotation const& annotation,
                           std::vector<Note> const& on_missing_atoms) {
    std::vector<syntax::Predicate> roots = annotation.wanted;
    for (std::size_t const number : checks)
        std::ranges::copy(annotation.checks[number].reads, std::back_inserter(roots));
    std::vector<Note> notes = annotation.predicates.underived_below(roots);
    notes.insert(notes.end(), on_missing_atoms.begin(), on_missing_atoms.end());
    if (checks.empty() && on_missing_atoms.empty() && !annotation.wanted.empty()) {
        for (Statement const& rule : annotation.predicates.deriving(annotation.wanted[0]))
            notes.push_back({rule, rule.text.starts_with("#external") ? "an external is false unless it is assigned"
                                                                      : "this has " + annotation.wanted[0].text() +
                                                                            " in its head, but never yields the atom"});
    }
    for (Statement const& statement : annotation.unparsed)
        notes.push_back({statement, "this statement was not understood, so it counts as given"});
    for (Statement const& statement : annotation.fixed_integers)
        notes.push_back({statement, "this integer constraint counts as given"});
    return notes;
}

}  // namespace bvasp::core
