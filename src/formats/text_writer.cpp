// Atom N is written aN. Only #show statements carry the original names.
#include <array>
#include <cctype>
#include <limits>
#include <utility>

#include "base/fail.hpp"
#include "formats/program_writers.hpp"

namespace bvasp::core {
namespace {

std::size_t after_string(std::string_view text, std::size_t at) {
    for (++at; at < text.size() && text[at] != '\n'; ++at) {
        if (text[at] == '"') return at + 1;
        if (text[at] == '\\') ++at;
    }
    return std::string_view::npos;
}

std::size_t after_name(std::string_view text, std::size_t at) {
    for (std::string_view const special : {"#inf", "#sup"}) {
        if (text.substr(at).starts_with(special)) return at + special.size();
    }
    std::size_t const digits_end = std::min(text.find_first_not_of("0123456789", at), text.size());
    if (digits_end > at) return digits_end;
    at = text.find_first_not_of('_', at);
    if (at == std::string_view::npos || text[at] < 'a' || text[at] > 'z') return std::string_view::npos;
    auto const continues = [](unsigned char letter) {
        return std::isalnum(letter) != 0 || letter == '_' || letter == '\'';
    };
    while (at < text.size() && continues(static_cast<unsigned char>(text[at]))) ++at;
    return at;
}

// Whether the text is one ground term, so that it cannot turn into other statements.
bool is_term(std::string_view text) {
    std::size_t depth = 0;
    bool after_value = false;
    std::size_t at = 0;
    while (at < text.size()) {
        char const letter = text[at];
        if (letter == '(' || (letter == ',' && depth > 0 && after_value) || (letter == '-' && !after_value)) {
            depth += letter == '(' ? 1 : 0;
            after_value = false;
            ++at;
        } else if (letter == ')' && depth > 0) {
            --depth;
            after_value = true;
            ++at;
        } else if (std::exchange(after_value, true)) {
            return false;
        } else {
            at = letter == '"' ? after_string(text, at) : after_name(text, at);
        }
    }
    return at == text.size() && depth == 0 && after_value;
}

void refuse_beyond_text(Program const& program) {
    auto const check = [](Weight weight) {
        if (std::abs(weight) <= std::numeric_limits<std::int32_t>::max()) return;
        fail("gringo's language cannot express the number {}; use --to=aspif", weight);
    };
    for (RuleId const id : program.rules.ids()) {
        check(program.rules[id].lower);
        for (Weight const weight : program.rules[id].weights) check(weight);
    }
    for (auto const& [priority, level] : program.objective.levels()) {
        for (auto const cost : level.costs) check(cost.weight);
    }
    for (std::size_t i = 0; i < program.outputs.size(); ++i) {
        if (is_term(program.outputs.text(i))) continue;
        fail("the shown text {} is no term of gringo's language; use --to=aspif", quoted_text(program.outputs.text(i)));
    }
}

Printer& operator<<(Printer& out, Literal literal) {
    return out << (literal.negated() ? "not a" : "a") << index(literal.id());
}

void print_condition(std::string_view opening, std::span<Literal const> literals, Printer& out) {
    for (Literal const literal : literals) out << std::exchange(opening, ", ") << literal;
}

void print_text_rule(Rule const& rule, Printer& out) {
    if (rule.choice) out << '{';
    for (std::size_t i = 0; i < rule.head.size(); ++i) out << (i > 0 ? "; " : "") << Literal(rule.head[i]);
    if (rule.choice) out << '}';
    std::string_view const neck = rule.is_constraint() ? ":- " : " :- ";
    if (rule.weighted) {
        out << neck << rule.lower << " <= #sum {";
        for (std::size_t i = 0; i < rule.body.size(); ++i) {
            out << (i > 0 ? "; " : " ") << rule.weights[i] << ',' << i << " : " << rule.body[i];
        }
        out << " }";
    } else if (rule.is_constraint() && rule.body.empty()) {
        out << ":- #true";
    } else {
        print_condition(neck, rule.body, out);
    }
    out << ".\n";
}

}  // namespace

void write_text(Program const& program, Printer& out) {
    refuse_beyond_text(program);
    for (RuleId const id : program.rules.ids()) print_text_rule(program.rules[id], out);
    for (auto const& [priority, level] : program.objective.levels()) {
        out << ":~ #true. [0@" << priority << "]\n";  // Keeps the level even if the grounder drops all its costs.
        std::size_t tuple = 0;
        for (auto const [literal, weight] : level.costs) {
            out << ":~ " << literal << ". [" << weight << '@' << priority << ',' << ++tuple << "]\n";
        }
    }
    if (program.projection) {
        out << "#project a0.\n";  // Likewise keeps the projection if it is empty.
        for (Atom const atom : *program.projection) out << "#project " << Literal(atom) << ".\n";
    }
    for (Heuristic const& hint : program.heuristics) {
        constexpr std::array modifiers{"level", "sign", "factor", "init", "true", "false"};
        print_condition(" : ", hint.condition, out << "#heuristic " << Literal(hint.atom));
        out << ". [" << hint.bias << '@' << hint.priority << ','
            << modifiers.at(static_cast<std::size_t>(hint.modifier)) << "]\n";
    }
    out << "#show.\n";
    for (std::size_t i = 0; i < program.outputs.size(); ++i) {
        print_condition(" : ", program.outputs.condition(i), out << "#show " << program.outputs.text(i));
        out << ".\n";
    }
}

}  // namespace bvasp::core
