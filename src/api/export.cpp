// bvasp::write and bvasp::decode.
#include "base/fail.hpp"
#include "formats/mip_reply.hpp"
#include "formats/program_writers.hpp"
#include "formats/reply.hpp"
#include "formats/symbols.hpp"
#include "input/file.hpp"
#include "program/projection.hpp"
#include "rewrite/prepare.hpp"
#include "sat/dimacs.hpp"
#include "session/access.hpp"
#include "system/output_file.hpp"
#include "theory/lp_writer.hpp"
#include "theory/smt_writer.hpp"
#include "translate/integers.hpp"
#include "translate/translation.hpp"

namespace bvasp::core {
namespace {

bool is_program(Format format) {
    return format == Format::smodels || format == Format::aspif || format == Format::text;
}

bool is_wcnf(Format format) { return format == Format::wcnf || format == Format::wcnf2022; }

bool is_cnf(Format format) { return format == Format::dimacs || is_wcnf(format); }

void refuse_inexpressible(Program const& program, Structure const& structure, ExportOptions const& options) {
    if (!program.objective.empty() && !is_wcnf(options.format) && options.format != Format::lp) {
        refuse(
            "the program has minimize statements, and this format cannot express costs; use --to=wcnf, --to=lp or "
            "--ignore-costs");
    }
    if (structure.has_head_cycle()) {
        refuse(
            "the program has a disjunction with a head cycle, which no translation of polynomial size can express; "
            "solve it with bvasp, or rewrite it with --to=aspif");
    }
    if (options.loops != Loops::rank && options.loops != Loops::eliminate) {
        refuse("lazy loop formulas need a running solver; use --loops=rank or --loops=eliminate");
    }
    LoopStrategy::validate(options.loops, options.strong);
}

// All levels in one, each scaled above everything below it.
std::vector<Weighted<Literal>> flatten(Objective const& objective) {
    std::vector<Weighted<Literal>> costs;
    Weight scale = 1;
    for (Objective::Level const* const level : objective.lowest_first()) {
        if (level->magnitude >= 4 * limits::weight_sum / scale) {
            refuse("the priorities and weights do not fit the 63 bits of one weight; solve the program with bvasp");
        }
        for (auto const [literal, weight] : level->costs) {
            if (weight != 0) costs.push_back({literal ^ (weight < 0), scale * std::abs(weight)});
        }
        scale *= level->magnitude + 1;
    }
    return costs;
}

// The terms on which models must differ to count as two. Answer sets correspond one to one to the values of the
// atoms, those that rewriting added included, whereas ranks, arcs and gates can vary within one answer set.
std::vector<Term> counted_terms(Completion& completion, Program const& program, Projection projection) {
    std::vector<Term> terms;
    if (projection == Projection::none) {
        Valuation<Atom> ignored(program.rules.atom_count());  // In difference logic, the values are only a witness.
        if (program.integers.dialect == IntegerTheory::dl) program.integers.system.mark_digits(ignored);
        for (Atom const atom : program.rules.atoms()) {
            if (!ignored[atom]) terms.push_back(completion.holds(atom));
        }
        return terms;
    }
    Rows<Literal> const conditions = projected_conditions(program, projection);
    for (std::size_t i = 0; i < conditions.size(); ++i) terms.push_back(completion.all_hold(conditions[i]));
    return terms;
}

void write_cnf(Completion& completion, Program const& program, ExportOptions const& options, Printer& out) {
    Cnf cnf;
    Blaster blaster(completion.theory(), cnf, completion.tuning());
    number_atoms_first(completion.theory(), blaster);
    blaster.catch_up();
    if (options.format == Format::dimacs) {
        std::vector<Var> counted;
        for (Term const term : counted_terms(completion, program, options.projection)) {
            if (Lit const lit = blaster.exact(term); !lit.constant()) counted.push_back(lit.id());
        }
        // pyganak takes any formula without variables to have one model, even if it has the empty clause.
        if (cnf.variables() == 0 && cnf.clauses() > 0) cnf.fresh();
        return write_dimacs_for_counting(cnf, std::move(counted), out);
    }
    std::vector<Weighted<Lit>> costs;
    for (auto const [literal, weight] : flatten(program.objective))
        costs.push_back({blaster.exact(completion.holds(literal)), weight});
    if (options.format == Format::wcnf) return write_wcnf(cnf, costs, out);
    write_wcnf2022(cnf, costs, out);
}

void write_smt(Theory const& theory, ExportOptions const& options, Printer& out) {
    using Dialect = SmtWriter::Dialect;
    Dialect const bit_vector = options.format == Format::smt1 ? Dialect::bit_vector_smt1 : Dialect::bit_vector;
    SmtWriter writer(theory,
                     options.format == Format::idl   ? Dialect::difference
                     : options.format == Format::lia ? Dialect::linear
                                                     : bit_vector,
                     out);
    writer.begin(options.ask_for_model);
    writer.catch_up();
    writer.check_sat();
    if (options.ask_for_model) writer.get_atom_values();
    writer.end();
}

void write_translation(Program const& program, ExportOptions const& options, Printer& out) {
    Structure const structure(program.rules);
    refuse_inexpressible(program, structure, options);
    Tuning const tuning;
    Translation translation(structure, tuning, {Theory::Style::named, options.loops, options.strong});
    translation.encode_loops();
    translate_integers(translation.completion(), program.integers.system, options.format == Format::lp);
    translation.encode_resources();
    if (is_cnf(options.format)) return write_cnf(translation.completion(), program, options, out);
    if (options.format != Format::lp) return write_smt(translation.theory(), options, out);
    std::vector<Weighted<Term>> costs;
    for (auto const [literal, weight] : flatten(program.objective))
        costs.push_back({translation.holds(literal), weight});
    if (program.objective.levels().size() == 1) {  // The solver's objective is then the cost itself.
        for (auto const cost : program.objective.levels().begin()->second.costs) {
            if (cost.weight < 0) costs.push_back({Term::always(), cost.weight});
        }
    }
    write_lp(translation.theory(), costs, out);
}

void refuse_for_integers(Integers const& integers, ExportOptions const& options) {
    if (!integers.exist()) return;
    if (is_program(options.format) || options.format == Format::smt1 || options.normalize)
        refuse(
            "the program has integer constraints, which go with neither this format nor --normalize; use smt2, idl, "
            "lia, dimacs, wcnf or lp");
    if (options.format == Format::idl && !integers.system.has_only_differences())
        refuse("the program has constraints that are no differences; use --to=lia");
}

Program rewritten(std::shared_ptr<Program const> const& original, ExportOptions const& options) {
    refuse_for_integers(original->integers, options);
    Prepared const prepared(original, {options.simplify, options.normalize, !is_program(options.format)}, Stop());
    Program program = prepared.with_statements(*original);
    if (options.ignore_costs) program.objective = {};
    return program;
}

}  // namespace
}  // namespace bvasp::core

namespace bvasp {

void write(Program const& program, ExportOptions const& options, std::ostream& out) {
    if (options.ask_for_model && options.format != Format::smt2 && options.format != Format::idl &&
        options.format != Format::lia) {
        core::refuse("only the formats smt2, idl and lia have commands that ask for a model");
    }
    if (options.projection != Projection::none && options.format != Format::dimacs) {
        core::refuse("only the format dimacs says which variables count, so no other takes a projection");
    }
    core::Program const result = core::rewritten(core::Access::data(program), options);
    std::optional<core::OutputFile> symbols;
    if (!options.symbols.empty()) symbols.emplace(options.symbols);
    core::Printer printer(out);
    switch (options.format) {
        case Format::smodels: core::write_smodels(result, printer); break;
        case Format::aspif: core::write_aspif(result, printer); break;
        case Format::text: core::write_text(result, printer); break;
        default: core::write_translation(result, options, printer); break;
    }
    if (symbols) {  // Before the last of the translation goes out, so that it is there when a solver has answered.
        core::Printer symbol_printer(symbols->stream());
        core::write_symbols(result, symbol_printer);
        symbol_printer.flush();
        symbols->commit();
    }
    printer.flush();
}

Decoded decode(std::string const& symbols, std::string const& reply) {
    core::Stop const stop;
    // The reply comes first: in a pipeline, the symbol file exists only once the solver has had its input.
    core::File const reply_file = core::open_file(reply, stop);
    std::string const text = reply_file.text->read_all();
    core::File const symbol_file = core::open_file(symbols, stop);
    core::Scanner scanner(*symbol_file.text, symbol_file.name);
    core::Symbols const map = core::read_symbols(scanner);
    auto const of_mip = core::read_mip_reply(text, reply_file.name, map.atoms);
    core::Reply answer = of_mip ? *of_mip : core::read_reply(text, reply_file.name, map.atoms);
    Decoded decoded{answer.verdict, answer.optimum && !(of_mip && map.objective.empty())};
    if (answer.verdict != Verdict::satisfiable) return decoded;
    auto const& integers = map.integers.system;
    for (core::IntegerId const id : integers.ids()) {
        auto const given = answer.integers.find(index(id));
        if (given == answer.integers.end() && answer.integers.empty()) continue;
        if (given == answer.integers.end() || given->second < integers.variables[id].lower ||
            given->second > integers.variables[id].upper)
            core::fail("{}: the model has no value for i{} within its range", reply_file.name, index(id));
        integers.set_value(id, given->second, answer.model);
    }
    for (auto const& [id, name] : map.integers.shown)
        decoded.values.emplace_back(name, integers.value(id, answer.model));
    for (std::string_view const name : map.outputs.shown(answer.model)) decoded.shown.emplace_back(name);
    decoded.costs = map.objective.evaluate(answer.model);
    return decoded;
}

}  // namespace bvasp
