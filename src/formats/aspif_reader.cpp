// The intermediate format of gringo 5 and later: aspif 1, and aspif 2, which differs in its output statements.
#include <limits>

#include "base/fail.hpp"
#include "formats/ground_reader.hpp"

namespace bvasp::core {
namespace {

constexpr std::int64_t least_int = std::numeric_limits<std::int32_t>::min();
constexpr std::int64_t most_int = std::numeric_limits<std::int32_t>::max();

class AspifReader final : public GroundReader {
public:
    explicit AspifReader(Scanner& scanner) : GroundReader(scanner) {
        in_.expect("asp");
        version_ = in_.number("the major version of aspif", 1, 2);
        in_.number("the minor version of aspif", 0, 0);
        in_.number("the revision of aspif", 0, most_int);
        std::string const tags = in_.rest_of_line();
        incremental_ = tags == "incremental";
        if (!incremental_ && !tags.empty()) in_.unexpected("the tag \"incremental\" or none", tags);
    }

private:
    struct ShownTerm {
        std::string text;
        Atom holds{};
    };

    void read_step() override {
        for (;;) {
            auto const type = in_.number("a statement type, or 0 to close the program", 0, 10);
            if (listener != nullptr && (type == 2 || type == 4)) listener->on_output();
            if (listener != nullptr && (type == 3 || type == 5 || type == 7 || type == 8)) listener->on_directive();
            switch (type) {
                case 0: return;
                case 1: read_rule(); break;
                case 2: read_minimize(); break;
                case 3: read_projection(); break;
                case 4: read_output(); break;
                case 5: read_external(); break;
                case 6: read_literals(program_->assumptions); break;
                case 7: read_heuristic(); break;
                case 8: read_edge(); break;
                case 9: read_theory(); break;
                default: in_.rest_of_line(); break;
            }
        }
    }

    std::int32_t read_int(std::string_view what, std::int64_t least = least_int) {
        return static_cast<std::int32_t>(in_.number(what, least, most_int));
    }

    Literal read_literal() {
        std::int64_t const number = in_.number("a literal", -limits::atom_number, limits::atom_number);
        if (number == 0) in_.unexpected("a literal", "0");
        return Literal(atom_numbered(std::abs(number)), number < 0);
    }

    void read_literals(std::vector<Literal>& literals) {
        for (auto count = read_count("a number of literals"); count > 0; --count) literals.push_back(read_literal());
    }

    std::string read_text() { return in_.bytes(static_cast<std::size_t>(in_.number("a text length", 0, most_int))); }

    void read_rule() {
        draft_.clear();
        draft_.choice = in_.number("a head type", 0, 1) == 1;
        read_head(read_count("a number of head atoms"));
        draft_.weighted = in_.number("a body type", 0, 1) == 1;
        if (draft_.weighted) {
            draft_.lower = read_weight("a bound", -limits::weight_sum);
            for (auto count = read_count("a number of literals"); count > 0; --count) {
                draft_.body.push_back(read_literal());
                draft_.weights.push_back(read_weight("a weight", 0));
            }
        } else {
            read_literals(draft_.body);
        }
        add_rule();
    }

    void read_minimize() {
        int const priority = read_int("a priority");
        std::vector<Weighted<Literal>> costs;
        for (auto count = read_count("a number of literals"); count > 0; --count) {
            costs.push_back({read_literal(), read_weight("a weight", -limits::weight_sum)});
        }
        add_costs(priority, costs);
    }

    void read_projection() {
        std::vector<Atom>& atoms = program_->projection ? *program_->projection : program_->projection.emplace();
        for (auto count = read_count("a number of atoms"); count > 0; --count) atoms.push_back(read_atom());
    }

    void read_output() {
        draft_.clear();
        if (version_ == 1) {
            std::string const text = read_text();
            read_literals(draft_.body);
            program_->outputs.add(text, draft_.body);
            return;
        }
        auto const kind = in_.number("an output type", 0, 2);
        auto const number = read_int(kind == 0 ? "an atom" : "a term number", 0);
        if (kind == 0) {
            if (number != 0) draft_.body.emplace_back(atom_numbered(number));
            program_->outputs.add(read_text(), draft_.body);
        } else if (kind == 1) {
            terms_[number] = {read_text()};
        } else {
            read_term_condition(number);
        }
    }

    // A term is shown once, however many of its conditions hold, so they define an atom of its own. A later
    // step may add to them, and so make the solver translate afresh.
    void read_term_condition(std::int32_t number) {
        auto const known = terms_.find(number);
        if (known == terms_.end()) in_.fail(fmt::format("output term {} has not been declared", number));
        ShownTerm& term = known->second;
        if (term.holds == Atom{}) {
            term.holds = program_->rules.add_atom();
            program_->outputs.add(term.text, std::vector{Literal(term.holds)});
        }
        read_literals(draft_.body);
        program_->rules.add_normal(term.holds, draft_.body);
    }

    void read_external() {
        Atom const atom = read_atom();
        program_->set_external(atom, static_cast<External>(in_.number("the value of an external", 0, 3)));
    }

    void read_heuristic() {
        Heuristic hint{static_cast<Modifier>(in_.number("a heuristic modifier", 0, 5)),
                       read_atom(),
                       read_int("a bias"),
                       read_int("a priority", 0),
                       {}};
        read_literals(hint.condition);
        program_->heuristics.push_back(std::move(hint));
    }

    void read_edge() {
        Edge edge{read_int("a node", 0), read_int("a node", 0), {}};
        read_literals(edge.condition);
        program_->edges.push_back(std::move(edge));
    }

    std::vector<TheoryAtoms::Id> read_theory_numbers() {
        std::vector<TheoryAtoms::Id> numbers;
        for (auto count = read_count("a number of theory parts"); count > 0; --count)
            numbers.push_back(read_int("a theory part", 0));
        return numbers;
    }

    void read_theory() {
        using Kind = TheoryAtoms::Term::Kind;
        auto const kind = in_.number("a theory statement type", 0, 6);
        if (kind == 3) in_.unexpected("a theory statement type (0 to 2, or 4 to 6)", "3");
        auto const number = read_int(kind >= 5 ? "an atom or 0" : "the number of a theory part", 0);
        if (kind >= 5) return read_theory_atom(number, kind == 6);
        TheoryAtoms::Term term;
        if (kind == 0) term = {Kind::number, read_int("an integer")};
        if (kind == 1) term = {Kind::symbol, 0, read_text()};
        if (kind == 2) term = {Kind::compound, read_int("a theory term", -3)};
        if (kind >= 2) term.arguments = read_theory_numbers();
        draft_.clear();
        if (kind == 4) read_literals(draft_.body);
        if (theory && kind == 4) theory->elements[number] = {std::move(term.arguments), draft_.body};
        if (theory && kind != 4) theory->terms[number] = std::move(term);
    }

    // Unless a theory gives it a meaning, an atom with no rule is free.
    void read_theory_atom(std::int32_t number, bool guarded) {
        TheoryAtoms::Entry entry{number == 0 ? Atom{} : atom_numbered(number), read_int("a theory term", -3),
                                 read_theory_numbers()};
        if (guarded) entry.guard = std::pair{read_int("a theory operator", 0), read_int("a theory term", 0)};
        program_->has_theory_atoms = true;
        if (number != 0 && !program_->externals.contains(entry.atom))
            program_->set_external(entry.atom, External::free);
        if (theory) theory->atoms.push_back(std::move(entry));
    }

    std::int64_t version_ = 1;
    std::unordered_map<std::int32_t, ShownTerm> terms_;
};

}  // namespace

std::unique_ptr<GroundReader> make_aspif_reader(Scanner& scanner) { return std::make_unique<AspifReader>(scanner); }

}  // namespace bvasp::core
