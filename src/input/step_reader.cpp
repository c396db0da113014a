#include "input/step_reader.hpp"

#include <filesystem>
#include <utility>

#include "base/fail.hpp"
#include "input/content.hpp"
#include "input/grounder_messages.hpp"
#include "input/probes.hpp"
#include "input/profile_marks.hpp"
#include "integers/domain_warnings.hpp"
#include "integers/interpret.hpp"
#include "integers/place_of.hpp"
#include "system/process.hpp"

namespace bvasp::core {
namespace {

// Such a grounder may read text that we have not seen.
bool names_a_file(std::string const& command) {
    std::vector<std::string> const words = split_command(command);
    std::error_code ignored;
    return std::any_of(words.begin() + 1, words.end(),
                       [&](std::string const& word) { return std::filesystem::is_regular_file(word, ignored); });
}

}  // namespace

std::variant<File, ProgramText> open_input(Input const& input, Stop const& stop) {
    std::vector<File> files;
    bool all_empty = true;
    for (std::string const& path : input.files.empty() ? std::vector<std::string>{"-"} : input.files) {
        File& file = files.emplace_back(open_file(path, stop));
        Content const content = classify(file);
        all_empty = all_empty && content == Content::empty;
        if (content != Content::ground_program) continue;
        if (input.files.size() > 1)
            fail("{} is a ground program, which cannot be combined with other files", file.name);
        return std::move(file);
    }
    if (all_empty) fail("{} is empty", files[0].name);
    return ProgramText::load(std::move(files), stop);
}

StepReader::StepReader(File file) {
    Content const content = classify(file);
    if (content == Content::empty) fail("{} is empty", file.name);
    if (content == Content::program_text) fail("{} holds program text, not a ground program", file.name);
    start(std::move(file.text), file.name);
}

void StepReader::start(std::shared_ptr<Source> source, std::string name) {
    source_ = std::move(source);
    reader_ = GroundReader::open(scanner_.emplace(*source_, std::move(name)));
    reader_->listener = profiler_.get();
    reader_->rules_read = &watch_->rules;
    if (input_.integers.theory != IntegerTheory::automatic) reader_->theory.emplace().places = std::move(places_);
}

void StepReader::start_grounder(ProgramText text, Input input, HeldJoins* held) {
    std::string own_text = own_text_;
    if (input.profile) {
        ProfileMarks marks(text, held);
        own_text += marks.own_text;
        if (std::ranges::count(input.grounder_options, "--keep-facts") == 0)
            input.grounder_options.emplace_back("--keep-facts");
        profiler_ = std::make_shared<Profiler>(std::move(marks.statements));
    } else if (held != nullptr) {
        held->edit_all(text);
    }
    if (held != nullptr) own_text += held->own_text();
    std::shared_ptr<Grounder> const grounder = ground(std::move(text), input, own_text, stop_);
    watch_->begin(grounder, profiler_);
    is_incmode_ = grounder->incmode;
    input_.integers.theory = grounder->theory;
    places_ = std::move(grounder->places);
    start(grounder, "the grounder's output");
    if (is_incmode_) reader_->stop_looking_ahead();  // The next step may never be wanted.
}

// The grounder runs again if only it can instantiate a join after all, and without any edits if the text has an error.
void StepReader::read_with_joins(ProgramText const& text, HeldJoins held, Program& program) {
    auto const messages =
        std::make_shared<GrounderMessages>(input_.tell ? input_.tell : [](std::string_view /*lines*/) {});
    Input input = input_;
    input.tell = [messages](std::string_view lines) { messages->take(lines); };
    bool const is_quiet = std::ranges::count(input_.grounder_options, "none") > 0;
    for (Tuning const& tuning = tuning_of_joins_.value();; messages->begin_another_run()) {
        try {
            start_grounder(text, input, held.edits_any() ? &held : nullptr);
            reader_->read_into(program = Program());
        } catch (Error const& error) {
            if (error.kind() != Error::Kind::input || !held.edits_any()) {
                messages->release();
                throw;
            }
            held = HeldJoins();
            continue;
        }
        bool const is_whole =
            !held.edits_any() || held.instantiate(program, profiler_.get(), is_quiet ? nullptr : input.tell, stop_);
        messages->release();
        rewritten_ = held.rewritten();
        if (is_whole) return;
        held = HeldJoins(text, held.spared(), tuning);
    }
}

bool StepReader::read_first_step(Program& program) {
    auto opened = text_ ? std::move(*text_) : open_input(input_, stop_);
    if (auto* const text = std::get_if<ProgramText>(&opened)) {
        HeldJoins held =
            tuning_of_joins_ && !names_a_file(input_.grounder) ? HeldJoins(*text, {}, *tuning_of_joins_) : HeldJoins();
        if (held.edits_any()) {
            read_with_joins(*text, std::move(held), program);
            return true;
        }
        start_grounder(std::move(*text), input_, nullptr);
    } else {
        File& file = std::get<File>(opened);
        if (input_.profile) refuse("{} is already ground, and a profile needs program text", file.name);
        if (!input_.grounder_options.empty() && input_.tell)
            input_.tell(
                fmt::format("warning: {} is already ground, so the grounder's options have no effect\n", file.name));
        start(std::move(file.text), file.name);
    }
    return reader_->read_into(program);
}

bool StepReader::read_step(Program& program, std::optional<Verdict> verdict) try {
    watch_->resume();
    bool const has_step = !reader_ ? read_first_step(program)
                                   : (!incmode_ || incmode_->goes_on(steps_, verdict.value_or(Verdict::unknown))) &&
                                         reader_->read_into(program);
    if (is_incmode_ && !verdict)
        refuse("the steps of <incmode> depend on their verdicts, so only a solver can read them");
    watch_->pause(true);
    if (!has_step || reader_->finished()) watch_->end_grounder();
    return has_step;
} catch (...) {
    watch_->pause(false);
    watch_->end_grounder();
    throw;
}

void StepReader::interpret_theory(Program& program) {
    std::optional<TheoryAtoms>& theory = reader_->theory;
    if (theory) {
        std::size_t const earlier = program.integers.statements.size();
        interpret_integers(program, *theory, input_.integers);
        if (input_.tell) {
            auto const statements = std::span(program.integers.statements).subspan(earlier);
            for (std::string const& warning : warnings_of_domains(statements, *theory, input_.integers))
                input_.tell(warning);
        }
        theory->atoms.clear();
    } else if (!input_.integers.minimize.empty()) {
        refuse(
            "--minimize-variable needs integer constraints; a ground program, or one with a #theory, also needs "
            "--theory");
    }
    if (program.has_theory_atoms && input_.tell && !std::exchange(warned_of_theory_, true)) {
        input_.tell(place_of_foreign_atom(theory ? theory->places : places_, theory.has_value()) +
                    "warning: the program has theory atoms, but no theory is interpreted\n");
    }
}

bool StepReader::read_into(Program& program, std::optional<Verdict> verdict) {
    std::size_t const earlier_outputs = program.outputs.size();
    if (!read_step(program, verdict)) return false;
    if (++steps_ == 1 && is_incmode_) incmode_.emplace(program);
    if (profiler_) program.outputs.extract(is_probe, earlier_outputs);
    interpret_theory(program);
    return true;
}

std::shared_ptr<Program> StepReader::only_step() {
    auto program = std::make_shared<Program>();
    read_into(*program, std::nullopt);
    if (scanner_->next_visible() != Scanner::end_of_input) {
        scanner_->fail("a second step begins, but only a program of one step can be used here");
    }
    return program;
}

}  // namespace bvasp::core
