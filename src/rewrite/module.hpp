// One step as a program of its own, in which the atoms of earlier steps are free.
//
// So it is rewritten in time that follows its own size. An external that the step releases or defines becomes an atom
// of the step. The old atom stays a free choice, and constraints tie it to the new one.
#pragma once

#include <absl/container/flat_hash_map.h>

#include "rewrite/prepare.hpp"

namespace bvasp::core {

class Module {
public:
    /// `image` maps the atoms of the earlier steps to the rewritten rules.
    Module(Program const& whole, Extent since, std::size_t old_edges, std::span<Atom const> closed,
           Table<Atom, Literal> const& image);

    [[nodiscard]] std::shared_ptr<Program const> program() const { return part_; }
    /// Adds the rewritten step to the rewritten rules, and its atoms to the image.
    void append(Prepared const& step, RuleSet& rules, Table<Atom, Literal>& image) const;

private:
    /// An atom of the step, and the literal of the earlier rules that has its value.
    struct Link {
        Atom own;
        Literal old;
    };

    Literal local(Literal literal);

    Extent since_;
    std::size_t new_atoms_;
    Table<Atom, Literal> const& image_;
    std::shared_ptr<Program> part_ = std::make_shared<Program>();
    absl::flat_hash_map<Atom, Atom> of_closed_;  // By the program's atom.
    absl::flat_hash_map<Atom, Atom> of_input_;   // By the rewritten atom.
    std::vector<Link> closed_;
    std::vector<Link> inputs_;
};

}  // namespace bvasp::core
