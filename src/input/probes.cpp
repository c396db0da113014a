#include "input/probes.hpp"

#include <charconv>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "syntax/lexer.hpp"

namespace bvasp::core {

std::string probe_name(std::string_view role, std::size_t statement) {
    return fmt::format("{}{}_{}", probe_prefix, role, statement);
}

std::optional<ProbeText> ProbeText::read(std::string_view output) {
    if (!is_probe(output)) return std::nullopt;
    std::size_t const opening = std::min(output.find('('), output.size());
    std::string_view const name = output.substr(probe_prefix.size(), opening - probe_prefix.size());
    ProbeText probe{name.substr(0, name.find('_'))};
    if (probe.role.size() == name.size()) return std::nullopt;
    std::from_chars(name.data() + probe.role.size() + 1, name.data() + name.size(), probe.number);
    if (opening < output.size()) probe.arguments = output.substr(opening + 1, output.size() - opening - 2);
    return probe;
}

std::vector<std::string> ProbeText::values() const {
    std::vector<std::string> found(arguments.empty() ? 0 : 1);
    int depth = 0;
    for (std::size_t at = 0; at < arguments.size();) {
        char const letter = arguments[at];
        std::size_t const length =
            letter == '"' ? std::max<std::size_t>(syntax::string_length(arguments.substr(at)), 1) : 1;
        depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
        letter == ',' && depth == 0 ? found.emplace_back() : found.back().append(arguments.substr(at, length));
        at += length;
    }
    return found;
}

std::string atom_text(std::string_view name, std::vector<std::string_view> const& arguments) {
    return arguments.empty() ? std::string(name) : fmt::format("{}({})", name, fmt::join(arguments, ","));
}

std::string most_general_atom(std::string_view name, std::size_t arity) {
    std::string atom(name);
    for (std::size_t i = 1; i <= arity; ++i) atom += fmt::format("{}X{}", i == 1 ? '(' : ',', i);
    return arity > 0 ? atom + ")" : atom;
}

Statement statement_at(syntax::Node const& node, std::string const& file, syntax::Locator& locate) {
    auto const [line, column] = locate(node.text);
    return {file, line, column, std::string(node.text)};
}

// A comma would add the literal to the condition of a conditional literal before it.
void append_to_body(syntax::Edits& edits, syntax::Node const& body, std::string_view opening,
                    std::string_view literal) {
    std::string_view const joint = body.word.empty() ? opening : body.parts.empty() ? "" : ";";
    edits.insert_after(body.text, fmt::format(" {} {}", joint, literal));
}

void CostSource::append(syntax::Edits& edits, std::string_view literal) const {
    if (body->word == ":~") return append_to_body(edits, *body, ":~", literal);
    std::string_view const joint = body->word.empty() ? ":" : body->parts.empty() ? "" : ",";
    edits.insert_after(body->text, fmt::format(" {} {}", joint, literal));
}

std::string CostSource::as_weak_constraint(std::string_view literal) const {
    std::string_view const weight = (*cost)[0].text;
    return fmt::format(":~ {}{}{} . [{}({}){}] ", syntax::on_one_line(body->text.substr(body->word.size())),
                       body->parts.empty() ? "" : " ; ", literal, maximizes ? "-" : "", syntax::on_one_line(weight),
                       syntax::on_one_line(cost->text.substr(weight.size())));
}

std::string CostSource::as_rule_for(std::string_view name, std::string_view literal) const {
    using syntax::on_one_line;
    syntax::Node const& priority = (*cost)[1];
    std::string head = fmt::format("{}({}({}),{}", name, maximizes ? "-" : "", on_one_line((*cost)[0].text),
                                   priority.exists() ? on_one_line(priority.text) : "0");
    for (syntax::Node const& term : (*cost)[2].parts) head += "," + on_one_line(term.text);
    return fmt::format("{}) :- {}{}{} . ", head, on_one_line(body->text.substr(body->word.size())),
                       literal.empty() || body->parts.empty() ? "" : " ; ", literal);
}

std::string CostSource::by_way_of(std::string_view name, std::string_view literal) const {
    std::string tuple;
    for (std::size_t i = 3; i <= arity(); ++i) tuple += fmt::format(",X{}", i);
    return fmt::format("{}:~ {}. [X1@X2{}] ", as_rule_for(name, literal), most_general_atom(name, arity()), tuple);
}

std::vector<CostSource> cost_sources_of(syntax::Node const& statement) {
    if (statement.kind == syntax::Kind::weak_constraint) return {{&statement, &statement[1], &statement[0], false}};
    std::vector<CostSource> sources;
    if (statement.kind != syntax::Kind::optimize) return sources;
    for (syntax::Node const& element : statement[0].parts) {
        sources.push_back({statement[0].parts.size() == 1 ? &statement : &element, &element[0], &element[1],
                           statement.word.starts_with("#max")});
    }
    return sources;
}

}  // namespace bvasp::core
