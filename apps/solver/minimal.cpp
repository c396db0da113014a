#include "solver/minimal.hpp"

#include <fmt/format.h>

#include "program/program.hpp"
#include "session/access.hpp"

namespace bvasp::app {
namespace {

constexpr std::string_view minimal_mark = "__bvasp_minimal(";
constexpr std::size_t most_arguments = 12;

std::size_t arity_of(std::string_view atom) {
    std::size_t commas = 0;
    int depth = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < atom.size(); ++at) {
        quoted = quoted != (atom[at] == '"');
        if (quoted) {
            at += atom[at] == '\\' ? 1 : 0;
            continue;
        }
        depth += atom[at] == '(' ? 1 : atom[at] == ')' ? -1 : 0;
        commas += atom[at] == ',' && depth == 1 ? 1 : 0;
    }
    return atom.ends_with(')') ? commas + 1 : 0;
}

bool is_of(Extremum const& predicate, std::string_view atom) {
    return atom.substr(0, atom.find('(')) == predicate.name && (!predicate.arity || *predicate.arity == arity_of(atom));
}

}  // namespace

std::string MinimalAtoms::probe() const {
    std::string text;
    for (Extremum const& one : wanted_) {
        for (std::size_t arity = one.arity.value_or(0);
             !one.name.empty() && arity <= one.arity.value_or(most_arguments); ++arity) {
            std::string atom = one.name;
            for (std::size_t i = 0; i < arity; ++i)
                atom += fmt::format("{}X{}{}", i == 0 ? "(" : ",", i, i + 1 == arity ? ")" : "");
            text += fmt::format("#defined {}/{}. #show {}{}) : {}.\n", one.name, arity, minimal_mark, atom, atom);
        }
    }
    return text;
}

bool MinimalAtoms::is_probe(std::string_view output) { return output.starts_with(minimal_mark); }

std::vector<Literal> const& MinimalAtoms::catch_up(Builder& program) {
    core::Program& own = core::Access::edit(program);
    for (std::size_t i = outputs_; i < own.outputs.size(); ++i) {
        std::string_view text = own.outputs.text(i);
        bool const shown = !is_probe(text);
        if (!shown) text = text.substr(minimal_mark.size(), text.size() - minimal_mark.size() - 1);
        for (std::size_t which = 0; which < wanted_.size(); ++which) {
            Extremum const& one = wanted_[which];
            if (one.name.empty() ? !shown : !is_of(one, text)) continue;
            matched_[which] = true;
            if (!own.outputs.condition(i).empty())
                literals_.push_back((own.literal_for(own.outputs.condition(i)) ^ one.maximal).to_int());
        }
    }
    own.outputs.extract(is_probe, outputs_);
    outputs_ = own.outputs.size();
    return literals_;
}

std::vector<std::string> MinimalAtoms::unmatched() const {
    std::vector<std::string> names;
    for (std::size_t i = 0; i < wanted_.size(); ++i) {
        if (!matched_[i] && !wanted_[i].name.empty()) names.push_back(wanted_[i].name);
    }
    return names;
}

}  // namespace bvasp::app
