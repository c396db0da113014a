#include "integers/interpret.hpp"

#include <set>

#include "base/fail.hpp"
#include "integers/atom_fault.hpp"
#include "integers/expressions.hpp"
#include "integers/lowering.hpp"
#include "integers/place_of.hpp"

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
          step_{RuleSet(program.rules.atom_count())},
          reader_(atoms, program.integers, step_, dl_) {}

    void run() {
        program_.has_theory_atoms = false;
        for (auto const& entry : atoms_.atoms) {
            try {
                read(entry);
            } catch (Error const& error) {
                fail_in(entry, error);
            }
        }
        if (!has_atoms_ && (program_.integers.exist() || options_.minimize.empty())) return;
        if (!program_.integers.exist()) read_minimized_variable();
        // An objective without elements costs 0, but beside others it adds no level.
        if (has_empty_objective_ && step_.objectives.empty() && program_.integers.objectives.empty())
            step_.objectives.try_emplace(top_priority);
        std::size_t const first = program_.integers.system.variables.size();
        try {
            lower_integers(program_, step_, options_);
        } catch (AtomFault const& fault) {
            for (auto const& entry : atoms_.atoms) {
                if (entry.atom == fault.atom && name_of(entry) != "show") fail_in(entry, fault);
            }
            throw;
        }
        keep_names(first);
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

    struct Element {
        Id term;
        Literal condition;
    };

    [[nodiscard]] bool has_condition_mark(TheoryAtoms::Element const& element) const {
        auto const last = element.terms.size() > 1 ? atoms_.terms.find(element.terms.back()) : atoms_.terms.end();
        if (last == atoms_.terms.end() || last->second.kind != TheoryAtoms::Term::Kind::compound) return false;
        auto const name = atoms_.terms.find(last->second.number);
        return name != atoms_.terms.end() && name->second.text == TheoryAtoms::condition_mark;
    }

    [[nodiscard]] std::span<Id const> tuple_of(TheoryAtoms::Element const& element) const {
        return std::span(element.terms).first(element.terms.size() - (has_condition_mark(element) ? 1 : 0));
    }

    // A tuple that comes under several conditions counts once, as it does when the grounder decides them.
    std::vector<Element> elements_of(TheoryAtoms::Entry const& entry) {
        std::vector<TheoryAtoms::Element const*> given;
        for (Id const id : entry.elements) {
            auto const element = atoms_.elements.find(id);
            if (element == atoms_.elements.end() || element->second.terms.empty()) fail("an element has no term");
            given.push_back(&element->second);
        }
        bool const may_repeat = std::ranges::any_of(
            given, [&](auto const* one) { return !one->condition.empty() || has_condition_mark(*one); });
        auto const precedes = [&](auto const* one, auto const* other) {
            return std::ranges::lexicographical_compare(tuple_of(*one), tuple_of(*other));
        };
        if (may_repeat) std::ranges::stable_sort(given, precedes);
        std::vector<Element> elements;
        for (std::size_t first = 0, last = 1; first < given.size(); first = last++) {
            while (may_repeat && last < given.size() && !precedes(given[first], given[last])) ++last;
            elements.push_back({given[first]->terms[0], any_condition(std::span(given).subspan(first, last - first))});
        }
        return elements;
    }

    Literal any_condition(std::span<TheoryAtoms::Element const* const> alike) {
        if (std::ranges::any_of(alike, [](auto const* one) { return one->condition.empty(); }))
            return Literal::always();
        if (alike.size() == 1 && alike[0]->condition.size() == 1) return alike[0]->condition[0];
        Atom const atom = step_.rules.add_atom();
        for (TheoryAtoms::Element const* const one : alike) step_.rules.add_normal(atom, one->condition);
        return Literal(atom);
    }

    std::vector<Id> terms_of(TheoryAtoms::Entry const& entry) {
        std::vector<Id> terms;
        for (auto const [term, condition] : elements_of(entry)) {
            if (condition != Literal::always()) refuse("the condition of an element must be decided by grounding");
            terms.push_back(term);
        }
        return terms;
    }

    LinearExpression sum_of(TheoryAtoms::Entry const& entry) {
        LinearExpression sum;
        for (auto const [term, condition] : elements_of(entry)) {
            if (dl_ && condition != Literal::always())
                refuse("in difference logic, the condition of an element must be decided by grounding; use &sum");
            add_to(sum, reader_.conditional(reader_.expression(term), condition), 1);
        }
        return sum;
    }

    IntegerStatement& start(TheoryAtoms::Entry const& entry, StatementKind kind, bool strict) {
        if (entry.atom == Atom{}) fail("it cannot be a directive");
        return step_.statements.emplace_back(IntegerStatement{kind, entry.atom, strict});
    }

    void read(TheoryAtoms::Entry const& entry) {
        static std::set<std::string> const of_csp{"sum",        "nsum",     "dom",      "distinct", "disjoint",
                                                  "cumulative", "minimize", "maximize", "show"};
        std::string const name = name_of(entry);
        if (name != "diff" && !of_csp.contains(name)) {
            program_.has_theory_atoms = true;
            return;
        }
        has_atoms_ = true;
        if (!reader_.term(entry.name).arguments.empty())
            fail("its name {} may have no arguments", reader_.describe(entry.name));
        if (dl_ && name != "diff") refuse("difference logic has only &diff; use --theory=csp");
        reader_.begin_atom(entry.atom, name == "nsum");
        if (name == "diff" || name.ends_with("sum")) return read_comparison(entry);
        if (name == "dom") return read_domain(entry);
        if (name == "show") return read_show(entry);
        if (name == "distinct") return read_tasks(entry, StatementKind::distinct);
        if (name == "disjoint") return read_tasks(entry, StatementKind::disjoint);
        if (name == "cumulative") return read_tasks(entry, StatementKind::cumulative);
        read_objective(entry, name == "minimize" ? 1 : -1);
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
        IntegerId const variable = entry.guard ? reader_.sole_variable(entry.guard->second) : IntegerId::none;
        if (variable == IntegerId::none) fail("a domain must be that of one variable");
        IntegerStatement& statement = start(entry, StatementKind::domain, false);
        statement.parts.push_back({{{variable, 1}}});
        for (Id const term : terms_of(entry)) {
            auto const [first, last] = reader_.operands(term, "..").value_or(std::pair(term, term));
            std::pair const range(reader_.constant(first), reader_.constant(last));
            if (range.first <= range.second) statement.ranges.push_back(range);
        }
        std::ranges::sort(statement.ranges);
    }

    // Takes the last operand off a term such as START@LENGTH.
    Weight take_number(Id& term, std::string_view form) {
        auto const operands = reader_.operands(term, "@");
        if (!operands) fail("expected {}, found {}", form, reader_.describe(term));
        term = operands->first;
        return reader_.constant(operands->second);
    }

    void read_tasks(TheoryAtoms::Entry const& entry, StatementKind kind) {
        IntegerStatement& statement = start(entry, kind, false);
        bool const has_uses = kind == StatementKind::cumulative;
        if (has_uses && (!entry.guard || reader_.constant_name(entry.guard->first) != "<="))
            fail("expected <= CAPACITY after the tasks");
        if (has_uses) statement.capacity = reader_.constant(entry.guard->second);
        std::string_view const form = has_uses ? "START@LENGTH@USE" : "START@LENGTH";
        for (auto [term, condition] : elements_of(entry)) {
            Weight const use = has_uses ? take_number(term, form) : 1;
            Weight const length = kind != StatementKind::distinct ? take_number(term, form) : 1;
            if (use < 0) fail("the task {} has the negative use {}", reader_.describe(term), use);
            LinearExpression value = collected(reader_.expression(term));
            if (length <= 0 || use == 0) continue;
            statement.parts.push_back(std::move(value));
            statement.tasks.push_back({condition, length, use});
        }
    }

    void read_objective(TheoryAtoms::Entry const& entry, Weight sign) {
        if (!options_.minimize.empty()) refuse("--minimize-variable cannot be combined with &minimize or &maximize");
        if (entry.elements.empty()) has_empty_objective_ = true;
        for (auto [term, condition] : elements_of(entry)) {
            Weight const priority = reader_.operands(term, "@") ? take_number(term, "") : top_priority;
            if (!std::in_range<int>(priority)) fail("the priority {} does not fit into 32 bits", priority);
            add_to(step_.objectives[static_cast<int>(priority)],
                   reader_.conditional(reader_.expression(term), condition), sign);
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
        std::string name = options_.minimize;
        if (name.find('"') == std::string::npos) std::erase(name, ' ');
        if (reader_.find(name) == IntegerId::none) refuse("the variable to minimise, {}, is in no constraint", name);
        step_.objectives[top_priority] = {{{reader_.find(name), 1}}};
    }

    // The step's variables start at that number. A new &show sorts the earlier ones out again.
    void keep_names(std::size_t first) {
        Integers& integers = program_.integers;
        auto& names = integers.names;
        names.resize(first);
        std::ranges::move(step_.names, std::back_inserter(names));
        if (shows_) {
            if (integers.shows) shows_->merge(*integers.shows);
            integers.shows = std::move(shows_);
            integers.shown.clear();
            integers.hidden.clear();
            first = 1;
        }
        auto const sorted = std::ssize(integers.shown);
        for (IntegerId const id : IdRange<IntegerId>(first, names.size())) {
            if (names[id].kind == GroundTerm::Kind::number) continue;
            std::string text = names[id].text();
            integers.by_name.emplace(text, id);
            bool const is_shown =
                !integers.shows || integers.shows->contains(text) ||
                integers.shows->contains(fmt::format("{}/{}", names[id].name, names[id].arguments().size()));
            (is_shown ? integers.shown : integers.hidden).emplace_back(id, std::move(text));
        }
        auto const precedes = [&](auto const& a, auto const& b) { return names[a.first].precedes(names[b.first]); };
        std::sort(integers.shown.begin() + sorted, integers.shown.end(), precedes);
        std::inplace_merge(integers.shown.begin(), integers.shown.begin() + sorted, integers.shown.end(), precedes);
    }

    Program& program_;
    TheoryAtoms const& atoms_;
    IntegerOptions const& options_;
    bool dl_;
    IntegerStep step_;
    ExpressionReader reader_;
    bool has_atoms_ = false;  // That are ours.
    bool has_empty_objective_ = false;
    std::optional<std::set<std::string>> shows_;
};

}  // namespace

void interpret_integers(Program& program, TheoryAtoms const& atoms, IntegerOptions const& options) {
    Interpreter(program, atoms, options).run();
}

}  // namespace bvasp::core
