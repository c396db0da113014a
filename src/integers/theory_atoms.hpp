// Theory atoms as the grounder gives them.
#pragma once

#include <string>
#include <string_view>

#include <absl/container/flat_hash_map.h>

#include "integers/theory_places.hpp"
#include "program/rules.hpp"

namespace bvasp::core {

struct TheoryAtoms {
    using Id = std::int64_t;
    static constexpr Id tuple = -1;  // In place of a function's name. Lower numbers are for sets and lists.
    /// A last term of this name is no part of an element's tuple: see input/condition_marks.hpp.
    static constexpr std::string_view condition_mark = "__condition";

    struct Term {
        enum class Kind : std::uint8_t { number, symbol, compound } kind = Kind::number;
        Id number = 0;  // Of a compound, the term that names it.
        std::string text{};
        std::vector<Id> arguments{};
    };
    struct Element {
        std::vector<Id> terms;
        std::vector<Literal> condition{};
    };
    struct Entry {
        Atom atom;  // 0 for a directive.
        Id name;
        std::vector<Id> elements;
        std::optional<std::pair<Id, Id>> guard{};  // The operator, and the right side.
    };

    absl::flat_hash_map<Id, Term> terms;
    absl::flat_hash_map<Id, Element> elements;
    std::vector<Entry> atoms;
    TheoryPlaces places;
};

}  // namespace bvasp::core
