#include "integers/interpret.hpp"

#include <set>

#include "base/fail.hpp"
#include "integers/atom_fault.hpp"
#include "integers/lowering.hpp"
#include "integers/place_of.hpp"
#include "integers/terms.hpp"

namespace bvasp::core {
namespace {

using Id = TheoryAtoms::Id;
using StatementKind = IntegerStatement::Kind;

class Interpreter {
public:
    Interpreter(Program& program, TheoryAtoms const& atoms, IntegerOptions const& options)
        : program_(program),
          atoms_(atoms),
          options_(options),
          dl_(options.theory == IntegerTheory::dl),
          reader_(atoms, dl_) {}

    void run() {
        program_.has_theory_atoms = false;
        for (auto const& entry : atoms_.atoms) {
            try {
                read(entry);
            } catch (Error const& error) {
                fail_in(entry, error);
            }
        }
        if (found_ == nullptr && (program_.integers.exist() || options_.minimize.empty())) return;
        if (program_.integers.exist())
            refuse("{}integer constraints in more than one step are not supported", place_of(*found_, atoms_));
        read_minimized_variable();
        result_.dialect = options_.theory;
        list_shown();
        try {
            lower_integers(program_, std::move(result_), reader_.variables().size(), options_);
        } catch (AtomFault const& fault) {
            for (auto const& entry : atoms_.atoms) {
                if (entry.atom == fault.atom && name_of(entry) != "show") fail_in(entry, fault);
            }
            throw;
        }
    }

private:
    [[noreturn]] void fail_in(TheoryAtoms::Entry const& entry, Error const& error) const {
        fail(error.kind(), "{}in {}: {}", place_of(entry, atoms_), describe(entry), error.what());
    }

    // The grounder's input has been rewritten to say where an atom stands: __sum_h is in a head, __sum_b in a body.
    static bool is_marked(std::string_view name) {
        return name.size() > 4 && name.starts_with("__") && (name.ends_with("_h") || name.ends_with("_b"));
    }

    // Without the mark. It is empty for a name with arguments, as in &sum(head), which belongs to another theory.
    // Only ours has marks, so a marked name counts even then.
    [[nodiscard]] std::string name_of(TheoryAtoms::Entry const& entry) const {
        auto const& term = reader_.term(entry.name);
        bool const is_function = term.kind == TheoryAtoms::Term::Kind::compound && term.number >= 0;
        std::string_view const name = reader_.constant_name(is_function ? term.number : entry.name);
        if (is_marked(name)) return std::string(name.substr(2, name.size() - 4));
        return term.arguments.empty() ? std::string(name) : "";
    }

    [[nodiscard]] std::string describe(TheoryAtoms::Entry const& entry) const {
        constexpr std::size_t longest = 100;
        std::string text;
        for (Id const id : entry.elements) {
            auto const element = atoms_.elements.find(id);
            if (text.size() > longest || element == atoms_.elements.end() || element->second.terms.empty()) continue;
            text += (text.empty() ? "" : "; ") + reader_.describe(element->second.terms[0]);
        }
        text = fmt::format("&{}{{{}{}}}", name_of(entry), text, text.size() > longest ? "; ..." : "");
        return entry.guard ? fmt::format("{} {} {}", text, reader_.describe(entry.guard->first),
                                         reader_.describe(entry.guard->second))
                           : text;
    }

    [[nodiscard]] std::vector<Id> terms_of(TheoryAtoms::Entry const& entry) const {
        std::vector<Id> terms;
        for (Id const id : entry.elements) {
            auto const element = atoms_.elements.find(id);
            if (element == atoms_.elements.end() || element->second.terms.empty()) fail("an element has no term");
            if (element->second.conditional) refuse("the condition of an element must be decided by grounding");
            terms.push_back(element->second.terms[0]);
        }
        return terms;
    }

    LinearExpression sum_of(TheoryAtoms::Entry const& entry) {
        LinearExpression sum;
        for (Id const term : terms_of(entry)) add_to(sum, reader_.expression(term), 1);
        return sum;
    }

    IntegerStatement& start(TheoryAtoms::Entry const& entry, StatementKind kind, bool strict) {
        if (entry.atom == Atom{}) fail("it cannot be a directive");
        return result_.statements.emplace_back(IntegerStatement{kind, entry.atom, strict});
    }

    void read(TheoryAtoms::Entry const& entry) {
        static std::set<std::string> const of_csp{"sum",      "nsum",     "dom",      "distinct",
                                                  "disjoint", "minimize", "maximize", "show"};
        std::string const name = name_of(entry);
        if (name != "diff" && !of_csp.contains(name)) {
            program_.has_theory_atoms = true;
            return;
        }
        if (found_ == nullptr) found_ = &entry;
        if (!reader_.term(entry.name).arguments.empty())
            fail("its name {} may have no arguments", reader_.describe(entry.name));
        if (dl_ && name != "diff") refuse("difference logic has only &diff; use --theory=csp");
        if (name == "nsum") refuse("products of variables are not supported");
        if (name == "diff" || name == "sum") return read_comparison(entry);
        if (name == "dom") return read_domain(entry);
        if (name == "show") return read_show(entry);
        if (name == "distinct" || name == "disjoint") return read_list(entry, name == "disjoint");
        if (!result_.objective) result_.objective.emplace();
        add_to(*result_.objective, sum_of(entry), name == "minimize" ? 1 : -1);
    }

    void read_comparison(TheoryAtoms::Entry const& entry) {
        if (!entry.guard) fail("a comparison is missing");
        std::string_view const relation = reader_.constant_name(entry.guard->first);
        if (!std::set<std::string_view>{"<=", "<", ">=", ">", "=", "!="}.contains(relation))
            fail("{} is no comparison", reader_.describe(entry.guard->first));
        Weight const sign = relation[0] == '>' ? -1 : 1;
        LinearExpression difference{{}, relation == "<" || relation == ">" ? 1 : 0};
        add_to(difference, sum_of(entry), sign);
        add_to(difference, reader_.expression(entry.guard->second), -sign);
        difference = collected(std::move(difference));
        if (dl_ && !difference.terms.empty() &&
            !IntegerSystem<Literal>::Constraint{{}, false, difference.terms}.is_difference())
            refuse("it is no difference of two variables; use &sum");
        // An atom without a mark is in a body if it has no rule.
        std::string_view const marked = reader_.constant_name(entry.name);
        bool const strict =
            marked.ends_with("_b") || (!marked.ends_with("_h") && program_.externals.contains(entry.atom));
        start(entry,
              relation == "="    ? StatementKind::equal
              : relation == "!=" ? StatementKind::unequal
                                 : StatementKind::at_most,
              strict)
            .parts = {difference};
    }

    void read_domain(TheoryAtoms::Entry const& entry) {
        LinearExpression const variable = entry.guard ? reader_.expression(entry.guard->second) : LinearExpression();
        if (variable.terms.size() != 1 || variable.terms[0].weight != 1 || variable.constant != 0)
            fail("a domain must be that of one variable");
        IntegerStatement& statement = start(entry, StatementKind::domain, false);
        statement.parts = {variable};
        for (Id const term : terms_of(entry)) {
            auto const [first, last] = reader_.operands(term, "..").value_or(std::pair(term, term));
            std::pair const range(reader_.constant(first), reader_.constant(last));
            if (range.first <= range.second) statement.ranges.push_back(range);
        }
        std::ranges::sort(statement.ranges);
    }

    void read_list(TheoryAtoms::Entry const& entry, bool of_intervals) {
        IntegerStatement& statement =
            start(entry, of_intervals ? StatementKind::disjoint : StatementKind::distinct, false);
        for (Id const term : terms_of(entry)) {
            auto const interval = reader_.operands(term, "@");
            if (of_intervals && !interval) fail("expected START@LENGTH, found {}", reader_.describe(term));
            LinearExpression value = collected(reader_.expression(of_intervals ? interval->first : term));
            Weight const length = of_intervals ? reader_.constant(interval->second) : 1;
            if (length <= 0) continue;
            statement.parts.push_back(std::move(value));
            statement.ranges.emplace_back(0, length);
        }
    }

    void read_show(TheoryAtoms::Entry const& entry) {
        if (!shows_) shows_.emplace();
        for (Id const term : terms_of(entry)) {
            auto const signature = reader_.operands(term, "/");
            shows_->insert(signature ? reader_.symbol(signature->first).text() + "/" +
                                           reader_.symbol(signature->second).text()
                                     : reader_.symbol(term).text());
        }
    }

    void read_minimized_variable() {
        if (options_.minimize.empty()) return;
        if (result_.objective) refuse("--minimize-variable cannot be combined with &minimize or &maximize");
        std::string name = options_.minimize;
        if (name.find('"') == std::string::npos) std::erase(name, ' ');
        if (reader_.find(name) == IntegerId::none) refuse("the variable to minimise, {}, is in no constraint", name);
        result_.objective = {{{reader_.find(name), 1}}};
    }

    void list_shown() {
        auto const& variables = reader_.variables();
        for (IntegerId const id : IdRange<IntegerId>(1, variables.size())) {
            std::string text = variables[id].text();
            bool const is_shown =
                !shows_ || shows_->contains(text) ||
                shows_->contains(fmt::format("{}/{}", variables[id].name, variables[id].arguments.size()));
            (is_shown ? result_.shown : result_.hidden).emplace_back(id, std::move(text));
        }
        std::ranges::sort(result_.shown, [&](auto const& a, auto const& b) {
            return variables[a.first].precedes(variables[b.first]);
        });
    }

    Program& program_;
    TheoryAtoms const& atoms_;
    IntegerOptions const& options_;
    bool dl_;
    TermReader reader_;
    Integers result_;
    TheoryAtoms::Entry const* found_ = nullptr;  // The first that is ours.
    std::optional<std::set<std::string>> shows_;
};

}  // namespace

void interpret_integers(Program& program, TheoryAtoms const& atoms, IntegerOptions const& options) {
    Interpreter(program, atoms, options).run();
}

}  // namespace bvasp::core
