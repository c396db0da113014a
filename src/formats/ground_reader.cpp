#include "formats/ground_reader.hpp"

#include "base/fail.hpp"

namespace bvasp::core {

std::unique_ptr<GroundReader> GroundReader::open(Scanner& scanner) {
    return scanner.next_visible() == 'a' ? make_aspif_reader(scanner) : make_smodels_reader(scanner);
}

std::shared_ptr<Program> GroundReader::next() {
    if (finished_) return nullptr;
    program_.assumptions.clear();
    read_step();
    settle_externals();
    old_atoms_ = program_.rules.atom_count();
    finished_ = in_.next_visible() == Scanner::end_of_input;
    if (finished_) return std::make_shared<Program>(std::move(program_));
    if (!incremental_) in_.unexpected("the end of the input, as the program is not marked incremental", in_.word());
    return std::make_shared<Program>(program_);
}

Atom GroundReader::atom_numbered(std::int64_t number) {
    auto const place = static_cast<std::size_t>(number);
    if (place >= dense_.size() && place < 4 * program_.rules.atom_count() + (1U << 16U)) dense_.resize(2 * place);
    if (place < dense_.size() && dense_[place] != Atom{}) return dense_[place];
    auto const known = sparse_.find(number);
    Atom const atom = known != sparse_.end() ? known->second : program_.rules.add_atom();
    (place < dense_.size() ? dense_[place] : sparse_[number]) = atom;
    return atom;
}

void GroundReader::read_head(std::int64_t count) {
    for (; count > 0; --count) {
        std::int64_t const number = in_.number("a head atom", 1, limits::atom_number);
        Atom const atom = atom_numbered(number);
        if (index(atom) < old_atoms_) {
            auto const external = program_.externals.find(atom);
            if (external == program_.externals.end() || external->second == External::released) {
                in_.fail(fmt::format("atom {} belongs to an earlier step, and cannot be defined again", number));
            }
        }
        draft_.head.push_back(atom);
    }
}

void GroundReader::add_rule() {
    Weight total = 0;
    for (Weight const weight : draft_.weights) {
        total += weight;
        if (total > limits::weight_sum) {
            in_.fail(fmt::format("the rule's weights add up to more than the limit of {}", limits::weight_sum));
        }
    }
    program_.rules.add(draft_.view());
}

void GroundReader::add_costs(int priority, std::span<Weighted<Literal> const> costs) {
    if (!program_.objective.add(priority, costs)) {
        in_.fail(fmt::format("the costs of one priority add up to more than the limit of {}", limits::weight_sum));
    }
}

// The last value wins, but a release is final, and so is what an earlier step said of an ordinary atom.
void GroundReader::set_external(Atom atom, External value) {
    if (index(atom) < old_atoms_ && !program_.externals.contains(atom)) return;
    External& current = program_.externals.try_emplace(atom, value).first->second;
    if (current != External::released) current = value;
}

// A rule for an atom, before or after the declaration, cancels its external status.
void GroundReader::settle_externals() {
    if (program_.externals.empty()) return;
    Valuation<Atom> defined(program_.rules.atom_count());
    for (RuleId const id : program_.rules.ids()) {
        for (Atom const head : program_.rules[id].head) defined.set(head);
    }
    std::erase_if(program_.externals, [&](auto const& entry) { return defined[entry.first]; });
}

}  // namespace bvasp::core
