#include "engine/process_engine.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <sstream>

#include "base/fail.hpp"
#include "formats/reply.hpp"
#include "formats/scanner.hpp"
#include "sat/dimacs.hpp"
#include "system/process.hpp"
#include "theory/smt_writer.hpp"

namespace bvasp::core {
namespace {

using Protocol = SolverCommand::Protocol;

class ProcessEngine : public Engine {
public:
    ProcessEngine(SolverCommand command, Theory const& theory, std::size_t atoms, Stop const& stop)
        : command_(std::move(command)), theory_(theory), atoms_(atoms), stop_(stop) {}

    [[nodiscard]] bool value(Node symbol) const final { return model_[Atom{theory_.number(symbol)}]; }
    [[nodiscard]] std::optional<Weight> integer_value(IntegerId id) const final {
        if (!command_.difference_logic) return std::nullopt;
        auto const known = integers_.find(index(id));
        auto const& variable = theory_.integers().variables[id];
        if (known == integers_.end() || known->second < variable.lower || known->second > variable.upper)
            fail_on_false_model();
        return known->second;
    }
    [[nodiscard]] std::int64_t work() const final { return replies_; }

protected:
    [[nodiscard]] SmtWriter::Dialect dialect() const {
        return command_.difference_logic ? SmtWriter::Dialect::difference : SmtWriter::Dialect::bit_vector;
    }

    std::string take_text() {
        out_.flush();
        return std::exchange(text_, {}).str();
    }

    void start(std::string input, bool complete) {
        std::vector<Feed> feeds(1);
        feeds[0].text = std::move(input);
        feeds[0].complete = complete;
        messages_.clear();
        auto const keep = [this](std::string_view lines) {
            constexpr std::size_t most_kept = 2000;
            messages_.append(lines.substr(0, most_kept - messages_.size()));
        };
        process_.emplace(command_.words, std::move(feeds), keep, stop_);
    }

    // Appends what the solver writes next. Returns false at its end.
    bool read_more(std::string& reply) {
        std::array<char, 1U << 14U> buffer{};
        std::size_t const count = process_->read(buffer);
        reply.append(buffer.data(), count);
        return count > 0;
    }

    [[noreturn]] void fail_ended(Process::Ending ending, std::string_view reply) const {
        std::string_view const said = trimmed(messages_.empty() ? reply.substr(0, reply.find('\n')) : messages_);
        fail(Error::Kind::system, "the back end {} {}{}{}", command_.words[0], ending.describe(),
             said.empty() ? " without an answer" : ": ", said);
    }

    Verdict interpret(std::string_view text, bool with_model) {
        Reply reply = read_reply(text, "the reply of " + command_.words[0], with_model ? atoms_ : 0);
        if (reply.verdict == Verdict::unknown)
            fail(Error::Kind::system, "the back end {} gave up: it answered \"unknown\"", command_.words[0]);
        ++replies_;
        model_ = std::move(reply.model);
        integers_ = std::move(reply.integers);
        return reply.verdict;
    }

    // Runs a process of its own on the text so far. Status 1 can come from asking for a model after "unsat".
    Verdict solve_text() {
        start(take_text(), true);
        std::string reply;
        while (read_more(reply)) continue;
        Process::Ending const ending = process_->wait();
        process_.reset();
        bool const orderly = ending.number == 0 || ending.number == 10 || ending.number == 20 ||
                             (ending.number == 1 && trimmed(reply).starts_with("unsat"));
        if (ending.killed || !orderly || trimmed(reply).empty()) fail_ended(ending, reply);
        return interpret(reply, true);
    }

    SolverCommand command_;
    Theory const& theory_;
    std::ostringstream text_;
    Printer out_{text_};
    std::optional<Process> process_;

private:
    std::size_t atoms_;
    Stop const& stop_;
    std::string messages_;
    Interpretation model_;
    std::map<std::size_t, Weight> integers_;
    std::int64_t replies_ = 0;
};

class SmtFiles final : public ProcessEngine {
public:
    using ProcessEngine::ProcessEngine;

    Verdict solve(std::span<Term const> assumptions, Budget /*budget*/) override {
        bool const ask = command_.protocol != Protocol::boolector;
        SmtWriter writer(theory_, dialect(), out_);
        writer.begin(ask);
        writer.catch_up();
        for (Term const assumption : assumptions) writer.assert_term(assumption);
        writer.check_sat();
        if (ask) writer.get_atom_values();
        writer.end();
        return solve_text();
    }
};

class SmtSession final : public ProcessEngine {
public:
    using ProcessEngine::ProcessEngine;

    Verdict solve(std::span<Term const> assumptions, Budget /*budget*/) override {
        if (!std::exchange(in_step_, false)) {
            writer_.emplace(theory_, dialect(), out_).begin(true);
            start("", false);
        } else if (pushed_) {
            out_ << "(pop 1)\n";
        }
        writer_->catch_up();
        pushed_ = !assumptions.empty();
        if (pushed_) out_ << "(push 1)\n";
        for (Term const assumption : assumptions) writer_->assert_term(assumption);
        writer_->check_sat();
        std::string reply = exchange();
        Verdict const verdict = interpret(reply, false);
        if (verdict == Verdict::satisfiable && writer_->get_atom_values()) interpret(reply + exchange(), true);
        in_step_ = true;
        return verdict;
    }

private:
    // Sends the text so far, and reads whole lines until they hold a reply whose parentheses are closed.
    std::string exchange() {
        process_->send(take_text());
        std::string reply;
        std::ptrdiff_t depth = 0;
        for (;;) {
            std::size_t const seen = reply.size();
            if (!read_more(reply)) fail_ended(process_->wait(), reply);
            std::string_view const more = std::string_view(reply).substr(seen);
            depth += std::ranges::count(more, '(') - std::ranges::count(more, ')');
            std::string_view const text = trimmed(reply);
            if (reply.back() != '\n' || text.empty() || text.ends_with("success") || text.ends_with("unsupported"))
                continue;
            if (depth <= 0 || text.starts_with("(error")) return reply;
        }
    }

    std::optional<SmtWriter> writer_;
    bool in_step_ = false;  // Else a call was broken off, and the process must start again.
    bool pushed_ = false;
};

class DimacsFiles final : public ProcessEngine {
public:
    DimacsFiles(SolverCommand command, Theory const& theory, std::size_t atoms, Tuning const& tuning, Stop const& stop)
        : ProcessEngine(std::move(command), theory, atoms, stop), blaster_(theory, cnf_, tuning) {
        number_atoms_first(theory, blaster_);
    }

    Verdict solve(std::span<Term const> assumptions, Budget /*budget*/) override {
        blaster_.catch_up();
        std::vector<Lit> units;
        for (Term const assumption : assumptions) units.push_back(blaster_.implying(assumption));
        write_dimacs(cnf_, units, out_);
        return solve_text();
    }

private:
    Cnf cnf_;
    Blaster blaster_;
};

}  // namespace

std::unique_ptr<Engine> make_process_engine(SolverCommand const& command, Theory const& theory, std::size_t atoms,
                                            Tuning const& tuning, Stop const& stop) {
    switch (command.protocol) {
        case Protocol::smt_session: return std::make_unique<SmtSession>(command, theory, atoms, stop);
        case Protocol::dimacs: return std::make_unique<DimacsFiles>(command, theory, atoms, tuning, stop);
        default: return std::make_unique<SmtFiles>(command, theory, atoms, stop);
    }
}

}  // namespace bvasp::core
