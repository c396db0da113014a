#include "formats/reply.hpp"

#include <algorithm>
#include <charconv>
#include <optional>
#include <utility>

#include "base/fail.hpp"
#include "formats/scanner.hpp"

namespace bvasp::core {
namespace {

bool one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

std::optional<std::int64_t> as_number(std::string_view word) {
    std::int64_t value = 0;
    auto const [stop, fault] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (fault != std::errc() || stop != word.data() + word.size()) return std::nullopt;
    return value;
}

// Takes the next word off the line. Parentheses and the bars of quoted symbols count as blanks.
std::string_view take_word(std::string_view& line) {
    constexpr std::string_view separators = " \t\r()|";
    line.remove_prefix(std::min(line.size(), line.find_first_not_of(separators)));
    std::string_view const word = line.substr(0, line.find_first_of(separators));
    line.remove_prefix(word.size());
    return word;
}

class ReplyReader {
public:
    ReplyReader(std::string_view name, std::size_t atoms) : name_(name), atoms_(atoms) {}

    void read_line(std::string_view line) {
        ++line_number_;
        if (line.empty() || line == "c" || line.starts_with("c ") || line[0] == ';') return;
        if (line.starts_with("o ")) return read_cost(line);
        if (verdict_ == Verdict::unsatisfiable) return;  // Asking for a model was an error, which does no harm.
        if (line.starts_with("(error")) fail("{}:{}: the solver reports {}", name_, line_number_, line);
        if (line[0] == '[' && line.find("WARNING") != std::string_view::npos) return;
        if (one_of(line, {"success", "unsupported"})) return;
        if (line.starts_with("v ")) return read_dimacs_values(line.substr(2));
        if (!verdict_) return read_verdict(line);
        if (line.starts_with("s ") || one_of(line, {"sat", "SAT"})) return read_further_verdict(line);
        if (line[0] == '-' || (line[0] >= '0' && line[0] <= '9')) return read_dimacs_values(line);
        read_smt_values(line);
    }

    Reply finish() {
        if (!verdict_) fail("{}: the solver gave no verdict", name_);
        Reply reply{*verdict_, optimum_, {}};
        if (reply.verdict != Verdict::satisfiable) return reply;
        std::ranges::sort(values_);
        values_.erase(std::unique(values_.begin(), values_.end()), values_.end());
        for (std::size_t i = 0; i < std::max(atoms_, values_.size()); ++i) {
            std::size_t const found = i < values_.size() ? index(values_[i].id()) : atoms_ + 1;
            if (found <= i) fail("{}: the model gives atom {} both values", name_, found);
            if (found == i + 1) continue;
            fail(
                "{}: the model has no value for atom {}. It was cut short, belongs to another translation, or was "
                "not asked for (lp2bv --get-model, boolector -m)",
                name_, i + 1);
        }
        if (open_brackets_ > 0) fail("{}: the model was cut short: a parenthesis is not closed", name_);
        if (optimum_ && !cost_before_model_.empty() && cost_before_model_ != cost_)
            fail("{}: the reply was cut short: no model follows {}", name_, quoted_text(cost_));
        for (auto const& [number, value] : integers_) {
            if (number != 0 && integers_.contains(0)) reply.integers[number] = value - integers_[0];
        }
        reply.model.reset(atoms_ + 1);
        for (Literal const literal : values_) reply.model.set(literal.id(), !literal.negated());
        return reply;
    }

private:
    // A cost stands between models. Some solvers print it before its model, and some after.
    void read_cost(std::string_view line) {
        cost_ = line;
        model_ended_ = true;
        if (values_.empty()) costs_come_first_ = true;
    }

    void read_verdict(std::string_view line) {
        optimum_ = line == "s OPTIMUM FOUND";
        if (optimum_ || one_of(line, {"sat", "SAT", "s SATISFIABLE"})) {
            verdict_ = Verdict::satisfiable;
        } else if (one_of(line, {"unsat", "UNSAT", "s UNSATISFIABLE"})) {
            verdict_ = Verdict::unsatisfiable;
        } else if (one_of(line, {"unknown", "timeout", "INDET", "s UNKNOWN"})) {
            verdict_ = Verdict::unknown;
        } else {
            fail("{}:{}: expected a verdict such as \"sat\", found {}", name_, line_number_,
                 quoted_text(line.substr(0, 200)));
        }
    }

    // A solver that prints several models may repeat its verdict, and claim the optimum at the end.
    void read_further_verdict(std::string_view line) {
        optimum_ = optimum_ || line == "s OPTIMUM FOUND";
        model_ended_ = true;
    }

    // Even a value that is of no atom ends the earlier model, so that one cut short is never taken for it.
    void set(std::int64_t atom, bool value) {
        if (std::exchange(model_ended_, false)) values_.clear();
        if (costs_come_first_ && values_.empty()) cost_before_model_ = cost_;
        if (atom < 1 || std::cmp_greater(atom, atoms_)) return;
        values_.emplace_back(Atom{static_cast<std::uint32_t>(atom)}, !value);
    }

    // Not every solver marks the end of a model. Then the next shows by starting with the same atom.
    void notice_repetition(std::int64_t atom) {
        if (!values_.empty() && values_.size() >= atoms_ && std::cmp_equal(index(values_[0].id()), atom))
            model_ended_ = true;
    }

    // A list of literals, or, from MaxSAT solvers, one string with a digit for each variable. A lone "1" means the
    // same in both, and is read as a list because more literals may follow.
    void read_dimacs_values(std::string_view line) {
        line = trimmed(line);
        bool const digits = line.size() >= atoms_ && line.find_first_not_of("01") == std::string_view::npos;
        if (digits && line != "1" && (model_ended_ || values_.empty())) {
            for (std::size_t i = 0; i < atoms_; ++i) set(static_cast<std::int64_t>(i + 1), line[i] == '1');
            model_ended_ = true;
            return;
        }
        bool first = true;
        for (std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
            auto const number = as_number(word.substr(word[0] == '-' ? 1 : 0));
            if (!number) fail("{}:{}: expected a literal, found {}", name_, line_number_, quoted_text(word));
            if (std::exchange(first, false)) notice_repetition(*number);
            if (word == "0" && !model_ended_) {
                model_ended_ = true;
            } else {
                set(*number, word[0] != '-');
            }
        }
    }

    // Covers "(i1 5)", "(z (- 5))" and "(define-fun i1 () Int 5)". Returns whether the word was a part of that.
    bool read_integer(std::string_view word) {
        auto const number = word == "z"      ? std::optional<std::int64_t>(0)
                            : word[0] == 'i' ? as_number(word.substr(1))
                                             : std::nullopt;
        if (number && !pending_) {
            pending_integer_ = {static_cast<std::size_t>(*number), 1};
            return true;
        }
        if (!pending_integer_ || word == "Int") return pending_integer_.has_value();
        if (word == "-") {
            pending_integer_->second = -1;
            return true;
        }
        auto const value = as_number(word);
        if (value && *value >= -4 * limits::weight_sum && *value <= 4 * limits::weight_sum)
            integers_[pending_integer_->first] = pending_integer_->second * *value;
        pending_integer_.reset();
        return value.has_value();
    }

    // Covers "(a1 true)", "(= a1 true)", "(define-fun a1 () Bool true)" over several lines, and boolector's "a1 1".
    void read_smt_values(std::string_view line) {
        open_brackets_ += std::ranges::count(line, '(') - std::ranges::count(line, ')');
        for (std::string_view word = take_word(line); !word.empty(); word = take_word(line)) {
            if (word == "Bool" || read_integer(word)) continue;
            if (pending_ && !one_of(word, {"true", "false", "1", "0", "x"})) {
                fail("{}:{}: expected a truth value, found {}", name_, line_number_, quoted_text(word));
            }
            if (pending_) set(*pending_, word == "true" || word == "1");
            pending_ = word[0] == 'a' ? as_number(word.substr(1)) : std::nullopt;
            if (pending_) notice_repetition(*pending_);
        }
    }

    std::string_view name_;
    std::size_t atoms_;
    std::size_t line_number_ = 0;
    std::optional<Verdict> verdict_;
    bool optimum_ = false;
    std::optional<std::int64_t> pending_;  // The atom whose value comes next.
    std::vector<Literal> values_;
    std::optional<std::pair<std::size_t, Weight>> pending_integer_;  // With its sign so far.
    std::map<std::size_t, Weight> integers_;                         // Number 0 is z.
    bool model_ended_ = false;                                       // The next value starts another model.
    std::ptrdiff_t open_brackets_ = 0;
    std::string_view cost_;  // The last line that gives one.
    std::string_view cost_before_model_;
    bool costs_come_first_ = false;
};

}  // namespace

Reply read_reply(std::string_view text, std::string_view name, std::size_t atoms) {
    ReplyReader reader(name, atoms);
    while (!text.empty()) {
        std::size_t const length = std::min(text.find('\n'), text.size() - 1) + 1;
        reader.read_line(trimmed(text.substr(0, length)));
        text.remove_prefix(length);
    }
    return reader.finish();
}

}  // namespace bvasp::core
