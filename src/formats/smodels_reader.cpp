// The numeric format of lparse and smodels, with clasp's extensions for externals and steps.
#include <array>
#include <limits>

#include "formats/ground_reader.hpp"

namespace bvasp::core {
namespace {

class SmodelsReader final : public GroundReader {
public:
    using GroundReader::GroundReader;

private:
    void read_step() override {
        program_->objective = {};  // Unlike those of aspif, its costs last for one step.
        while (read_rule()) continue;
        while (auto const atom = next_listed()) {
            program_->outputs.add(in_.term_on_line(), std::array{Literal(*atom)});
        }
        in_.expect("B+");
        while (auto const atom = next_listed()) program_->rules.add_constraint({!Literal(*atom)});
        in_.expect("B-");
        while (auto const atom = next_listed()) program_->rules.add_constraint({Literal(*atom)});
        if (in_.next_visible() == 'E') {
            in_.expect("E");
            while (auto const atom = next_listed()) program_->set_external(*atom, External::free);
        }
        in_.number("the number of models", 0, std::numeric_limits<std::int64_t>::max());
    }

    // The next atom of a section that 0 closes.
    std::optional<Atom> next_listed() {
        auto const number = in_.number("an atom, or 0 to close the section", 0, limits::atom_number);
        if (number == 0) return std::nullopt;
        return atom_numbered(number);
    }

    bool read_rule() {
        constexpr std::string_view rule_type = "a rule type (1, 2, 3, 5, 6, 8, 90, 91 or 92), or 0 to close the rules";
        constexpr std::array values{External::assigned_false, External::assigned_true, External::free};
        auto const type = in_.number(rule_type, 0, limits::atom_number);
        draft_.clear();
        switch (type) {
            case 0: return false;
            case 1:
            case 2:
            case 5: read_head(1); break;
            case 3:
            case 8: read_head(in_.number("a number of head atoms", 1, limits::list_length)); break;
            case 6: read_minimize(); return true;
            case 90:
                in_.number("the field after type 90", 0, 0);
                incremental_ = true;
                return true;
            case 91: {
                Atom const atom = read_atom();
                program_->set_external(
                    atom, values.at(static_cast<std::size_t>(in_.number("the value of an external", 0, 2))));
                return true;
            }
            case 92: program_->set_external(read_atom(), External::released); return true;
            default: in_.unexpected(rule_type, std::to_string(type));
        }
        draft_.choice = type == 3;
        draft_.weighted = type == 2 || type == 5;
        if (type == 5) draft_.lower = read_weight("a bound", 0);
        read_body(type == 2);
        if (type == 2) draft_.weights.assign(draft_.body.size(), 1);
        if (type == 5) read_weights();
        add_rule();
        return true;
    }

    void read_body(bool with_bound) {
        auto const size = read_count("a number of body literals");
        auto const negated = in_.number("a number of negative literals", 0, size);
        if (with_bound) draft_.lower = read_weight("a bound", 0);
        for (std::int64_t i = 0; i < size; ++i) draft_.body.emplace_back(read_atom(), i < negated);
    }

    void read_weights() {
        while (draft_.weights.size() < draft_.body.size()) draft_.weights.push_back(read_weight("a weight", 0));
    }

    // Each minimize rule is a level of its own, above the earlier ones.
    void read_minimize() {
        in_.number("the field after type 6", 0, limits::atom_number);
        read_body(false);
        read_weights();
        std::vector<Weighted<Literal>> costs;
        for (std::size_t i = 0; i < draft_.body.size(); ++i) costs.push_back({draft_.body[i], draft_.weights[i]});
        add_costs(static_cast<int>(program_->objective.levels().size()), costs);
    }
};

}  // namespace

std::unique_ptr<GroundReader> make_smodels_reader(Scanner& scanner) { return std::make_unique<SmodelsReader>(scanner); }

}  // namespace bvasp::core
