#include "formats/ground_reader.hpp"

#include "base/fail.hpp"

namespace bvasp::core {

std::unique_ptr<GroundReader> GroundReader::open(Scanner& scanner) {
    return scanner.next_visible() == 'a' ? make_aspif_reader(scanner) : make_smodels_reader(scanner);
}

bool GroundReader::read_into(Program& program) {
    if (finished_ || (!looks_ahead_ && in_.next_visible() == Scanner::end_of_input)) return false;
    program_ = &program;
    program.end_step();
    program.assumptions.clear();
    read_step();
    if (!looks_ahead_) return true;
    finished_ = in_.next_visible() == Scanner::end_of_input;
    if (!finished_ && !incremental_)
        in_.unexpected("the end of the input, as the program is not marked incremental", in_.word());
    return true;
}

Atom GroundReader::atom_numbered(std::int64_t number) {
    auto const place = static_cast<std::size_t>(number);
    if (place >= dense_.size() && place < 4 * program_->rules.atom_count() + (1U << 16U)) dense_.resize(2 * place);
    if (place < dense_.size() && dense_[place] != Atom{}) return dense_[place];
    auto const known = sparse_.find(number);
    Atom const atom = known != sparse_.end() ? known->second : program_->rules.add_atom();
    (place < dense_.size() ? dense_[place] : sparse_[number]) = atom;
    return atom;
}

void GroundReader::read_head(std::int64_t count) {
    for (; count > 0; --count) {
        std::int64_t const number = in_.number("a head atom", 1, limits::atom_number);
        Atom const atom = atom_numbered(number);
        if (!program_->may_define(atom)) {
            std::string const name = program_->describe(atom);
            in_.fail(fmt::format("atom {}{} belongs to an earlier step, and cannot be defined again", number,
                                 name.starts_with("atom ") ? "" : " (" + name + ")"),
                     Error::Kind::redefinition);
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
    if (listener != nullptr) listener->on_rule(draft_);
    program_->add_rule(draft_.view());
    if (rules_read != nullptr) rules_read->store(program_->rules.size(), std::memory_order_relaxed);
}

void GroundReader::add_costs(int priority, std::span<Weighted<Literal> const> costs) {
    if (!program_->objective.add(priority, costs)) {
        in_.fail(fmt::format("the costs of one priority add up to more than the limit of {}", limits::weight_sum));
    }
}

}  // namespace bvasp::core
