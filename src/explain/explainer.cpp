#include "explain/explainer.hpp"

#include "base/fail.hpp"
#include "explain/missing_atoms.hpp"
#include "explain/notes.hpp"
#include "explain/shrinker.hpp"
#include "input/step_reader.hpp"
#include "session/tuning_of_joins.hpp"
#include "syntax/lexer.hpp"

namespace bvasp::core {
namespace {

constexpr std::uint64_t least_conflict_limit = 2000;  // Of a try, beside twice the conflicts of the refutation.

Rows<InstanceId> by_statement(CheckedProgram const& program) {
    Rows<InstanceId> groups;
    std::vector<InstanceId> group;
    for (InstanceId const instance : IdRange<InstanceId>(0, program.instance_count())) {
        if (!group.empty() && program.check_of(instance) != program.check_of(group[0]))
            groups.push_back(std::exchange(group, {}));
        group.push_back(instance);
    }
    if (!group.empty()) groups.push_back(group);
    return groups;
}

Rows<InstanceId> one_by_one(std::vector<InstanceId> const& instances) {
    Rows<InstanceId> groups;
    for (InstanceId const& instance : instances) groups.push_back({&instance, 1});
    return groups;
}

}  // namespace

Explainer::Ground::Ground(Explainer& explainer, Input const& input, FurtherChecks const& further)
    : annotation(explainer.text_, explainer.why_not_, further, explainer.large_joins_),
      program(explainer.read(annotation.text, input, annotation.own_text + explainer.own_text_, explainer.holds_joins_)
                  .first,
              annotation) {}

Explainer::Explainer(Input input, SolverOptions options, std::string why_not, std::shared_ptr<GroundingWatch> watch)
    : input_(std::move(input)),
      why_not_(std::move(why_not)),
      watch_(std::move(watch)),
      tuning_of_joins_(tuning_of_joins(options)),
      searches_(std::move(options), stop_) {
    if (why_not_.empty()) return;
    predicates_of_atom(why_not_);
    why_not_ = syntax::on_one_line(why_not_);
    why_not_.erase(why_not_.find_last_not_of(". ") + 1);
}

void Explainer::cancel() {
    stop_.raise();
    searches_.cancel();
}

std::pair<Program, HeldJoins::Places> Explainer::read(ProgramText text, Input input, std::string const& own_text,
                                                      bool holds_joins) {
    StepReader reader(std::move(input), std::move(text), watch_, stop_);
    reader.add_text(own_text);
    if (holds_joins && tuning_of_joins_) reader.hold_joins(*tuning_of_joins_);
    std::shared_ptr<Program> const program = reader.only_step();
    return {std::move(*program), reader.rewritten_joins()};
}

void Explainer::use(std::shared_ptr<Ground const> ground) {
    update([&](Findings& findings) { findings.ground = ground_ = std::move(ground); });
}

// The original is ground first if it is to be profiled, or to learn which of its joins are large.
//
// Messages about the annotated text quote single terms, and only their columns may be off. But an error would quote
// whole statements, so the original is ground to get it.
Program Explainer::ground(std::string const& own_text) {
    auto opened = open_input(input_, stop_);
    if (auto const* const file = std::get_if<File>(&opened))
        refuse("{} is already ground, and an explanation needs program text", file->name);
    text_ = std::move(std::get<ProgramText>(opened));
    for (TextFile const& file : text_.files) {
        if (file.outline.incmode || file.outline.main_line) {
            refuse("{} solves in steps, with {}, and only a program of one step can be explained", file.name,
                   file.outline.incmode ? "<incmode>" : "a main function");
        }
    }
    own_text_ = own_text;
    HeldJoins const joins = tuning_of_joins_ ? HeldJoins(text_, {}, *tuning_of_joins_) : HeldJoins();
    holds_joins_ = joins.projects_any();
    if (input_.profile || joins.takes_any()) {
        large_joins_ = read(text_, input_, own_text_, true).second;
        holds_joins_ = holds_joins_ || !large_joins_.empty();
        input_.profile = false;
        input_.tell = nullptr;
    }
    Input listening = input_;
    std::string messages;
    listening.tell = [&](std::string_view text) { messages += text; };
    try {
        use(std::make_shared<Ground const>(*this, listening, FurtherChecks()));
    } catch (Error const& error) {
        if (error.kind() != Error::Kind::input) throw;
        read(text_, input_, own_text_, true);
        internal_error(fmt::format("the annotated program does not ground: {}\n{}", error.what(), messages));
    }
    if (input_.tell && !messages.empty()) input_.tell(messages);
    input_.tell = nullptr;
    return ground_->program.whole(true);
}

void Explainer::take(Answer const& answer) {
    update([&](Findings& findings) {
        if (findings.verdict == Verdict::satisfiable && !(answer.costs < findings.costs)) return;
        findings.model = answer.model;
        findings.costs = answer.costs;
        findings.verdict = Verdict::satisfiable;
    });
}

bool Explainer::has_answer_set() {
    Query const query{.optimization = Optimization::ignore, .last = true};
    auto const receiver = [](Answer const& /*answer*/) { return false; };
    return searches_.run(*searches_.open(ground_->program.whole(true)), query, receiver).verdict ==
           Verdict::satisfiable;
}

void Explainer::find_unrestricted_optimum() {
    Costs best = findings_.costs;
    searches_.run(*searches_.open(ground_->program.whole(false)), {.bound = best, .last = true},
                  [&](Answer const& answer) {
                      best = answer.costs;
                      return true;
                  });
    update([&](Findings& findings) { findings.unrestricted_optimum = best; });
}

void Explainer::trace_missing_atoms(std::vector<InstanceId> const& clash) {
    std::vector<BoundAtom> atoms = atoms_needed_by(ground_->program.describe(clash, false));
    if (clash.empty() && !why_not_.empty()) atoms.push_back({why_not_});
    std::vector<Note> notes =
        notes_on_missing(std::move(atoms), text_, [this](ProgramText text, std::string const& probes) {
            return read(std::move(text), input_, probes, false).first;
        });
    update([&](Findings& findings) { findings.on_missing_atoms = std::move(notes); });
}

// First over statements, since a user reads those, and then over their instances. The second may take far longer than
// the nearest miss, so the two take turns.
void Explainer::find_clash(std::uint64_t conflict_limit) {
    CheckedProgram const& program = ground_->program;
    std::optional<Shrinker> shrinker;
    MissSearch miss(program, searches_, [&] {
        update([&](Findings& findings) {
            findings.broken = miss.broken();
            findings.model = miss.model();
            findings.is_fewest = miss.is_fewest();
        });
    });
    auto const publish = [&] { update([&](Findings& findings) { findings.clash = shrinker->instances(); }); };
    Shrinker::Listener const listener{publish, [&](Interpretation const& model) { miss.offer(model); }};
    shrinker.emplace(program, searches_, by_statement(program), conflict_limit, listener);
    publish();
    while (!shrinker->is_minimal() && shrinker->round() < 2) shrinker->step();

    shrinker.emplace(program, searches_, one_by_one(shrinker->instances()), conflict_limit, listener);
    for (std::uint64_t turn = conflict_limit; !shrinker->is_minimal(); turn *= 2) {
        for (auto const end = searches_.effort() + turn; !shrinker->is_minimal() && searches_.effort() < end;)
            shrinker->step();
        if (!shrinker->is_minimal()) miss.improve(turn);
    }
    update([](Findings& findings) { findings.is_minimal = true; });
    std::vector<InstanceId> const clash = shrinker->instances();
    shrinker.reset();
    trace_missing_atoms(clash);
    if (!clash.empty()) miss.improve(std::nullopt);
}

// Further checks may keep the program from grounding: without their domains, say, the sums of integer variables may
// overflow. Then it does with fewer.
void Explainer::ground_further_checks() {
    bool const has_integers = ground_->program.has_integers() && !ground_->annotation.fixed_integers.empty();
    FurtherChecks further{ground_->program.on_odd_loops(), has_integers, has_integers};
    while (further.other_integers || !further.on_odd_loops.empty()) {
        try {
            return use(std::make_shared<Ground const>(*this, input_, further));
        } catch (Error const& error) {
            if (error.kind() != Error::Kind::input && error.kind() != Error::Kind::request) throw;
            if (!further.other_integers) return;
            further.other_integers = std::exchange(further.domains, false);
        }
    }
}

void Explainer::conclude(Query const& query, Result const& result, std::uint64_t conflicts) {
    if (result.verdict == Verdict::satisfiable) {
        update([&](Findings& findings) { findings.is_optimum = result.optimum; });
        if (result.optimum && !why_not_.empty()) find_unrestricted_optimum();
    }
    if (result.verdict != Verdict::unsatisfiable) return;
    bool const is_beyond_bound = !query.bound.empty() && has_answer_set();
    update([&](Findings& findings) {
        findings.verdict = Verdict::unsatisfiable;
        findings.is_beyond_bound = is_beyond_bound;
    });
    if (is_beyond_bound) return;
    ground_further_checks();
    find_clash(least_conflict_limit + 2 * conflicts);
}

void Explainer::explain() try {
    Query const query{.last = true};
    std::unique_ptr<Session> session = searches_.open_as_asked(ground());
    Result const result = searches_.run(*session, query, [this](Answer const& answer) {
        take(answer);
        return true;
    });
    std::uint64_t const conflicts = session->progress().conflicts;
    session.reset();
    conclude(query, result, conflicts);
} catch (Interrupted const&) {  // NOLINT(bugprone-empty-catch): the findings so far stand
}

Explanation Explainer::so_far() const {
    std::unique_lock lock(mutex_);
    Findings const findings = findings_;
    lock.unlock();
    Explanation told{why_not_, findings.verdict};
    if (findings.verdict == Verdict::unknown) return told;
    CheckedProgram const& program = findings.ground->program;
    if (findings.verdict == Verdict::satisfiable) {
        told.shown = program.shown(findings.model);
        told.costs = findings.costs;
        told.optimum = findings.is_optimum;
        if (!told.costs.empty()) told.shares = program.shares(findings.model);
        told.unrestricted_optimum = findings.unrestricted_optimum;
        return told;
    }
    if (findings.is_beyond_bound)
        told.notes.push_back({{}, "the program has answer sets, but none within the bound on the costs"});
    if (!findings.clash) return told;
    told.clash = program.describe(*findings.clash, findings.is_minimal);
    told.minimal = findings.is_minimal || findings.clash->empty();
    if (!findings.broken.empty())
        told.nearest_miss = {program.describe(findings.broken, findings.is_fewest), findings.is_fewest,
                             program.shown(findings.model)};
    std::set<std::size_t> checks;
    for (InstanceId const instance : *findings.clash) checks.insert(program.check_of(instance));
    told.notes = notes_on(checks, findings.ground->annotation, findings.on_missing_atoms);
    return told;
}

}  // namespace bvasp::core
