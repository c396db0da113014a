#include "input/step_reader.hpp"

#include <utility>

#include "base/fail.hpp"
#include "input/content.hpp"
#include "input/grounder.hpp"
#include "integers/domain_warnings.hpp"
#include "integers/interpret.hpp"

namespace bvasp::core {

StepReader::StepReader(File file) {
    Content const content = classify(file);
    if (content == Content::empty) fail("{} is empty", file.name);
    if (content == Content::program_text) fail("{} holds program text, not a ground program", file.name);
    start(std::move(file.text), file.name);
}

void StepReader::start(std::unique_ptr<Source> source, std::string name) {
    source_ = std::move(source);
    reader_ = GroundReader::open(scanner_.emplace(*source_, std::move(name)));
    if (input_.integers.theory != IntegerTheory::automatic) reader_->theory.emplace();
}

void StepReader::open() {
    if (input_.files.empty()) input_.files = {"-"};
    std::vector<File> files;
    bool all_empty = true;
    for (std::string const& path : input_.files) {
        File& file = files.emplace_back(open_file(path, stop_));
        Content const content = classify(file);
        all_empty = all_empty && content == Content::empty;
        if (content != Content::ground_program) continue;
        if (input_.files.size() > 1)
            fail("{} is a ground program, which cannot be combined with other files", file.name);
        if (!input_.grounder_options.empty() && input_.tell) {
            input_.tell(
                fmt::format("warning: {} is already ground, so the grounder's options have no effect\n", file.name));
        }
        return start(std::move(file.text), file.name);
    }
    if (all_empty) fail("{} is empty", files[0].name);
    auto [text, incmode, theory] = ground(std::move(files), input_, own_text_, stop_);
    is_incmode_ = incmode;
    input_.integers.theory = theory;
    start(std::move(text), "the grounder's output");
    if (incmode) reader_->stop_looking_ahead();  // The next step may never be wanted.
}

bool StepReader::read_into(Program& program, std::optional<Verdict> verdict) {
    if (!reader_) open();
    if (is_incmode_ && !verdict)
        refuse("the steps of <incmode> depend on their verdicts, so only a solver can read them");
    if ((incmode_ && !incmode_->goes_on(steps_, *verdict)) || !reader_->read_into(program)) return false;
    if (++steps_ == 1 && is_incmode_) incmode_.emplace(program);
    if (reader_->theory) {
        interpret_integers(program, *reader_->theory, input_.integers);
        if (input_.tell) {
            for (std::string const& warning : warnings_of_domains(program.integers, *reader_->theory, input_.integers))
                input_.tell(warning);
        }
        reader_->theory->atoms.clear();
    } else if (!input_.integers.minimize.empty()) {
        refuse(
            "--minimize-variable needs integer constraints; a ground program, or one with a #theory, also needs "
            "--theory");
    }
    if (program.has_theory_atoms && input_.tell && !std::exchange(warned_of_theory_, true)) {
        input_.tell("warning: the program has theory atoms, but no theory is interpreted\n");
    }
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
