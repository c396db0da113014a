#include "input/probes.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "syntax/lexer.hpp"

namespace bvasp::core {

std::string probe_name(std::string_view role, std::size_t statement) {
    return fmt::format("{}{}_{}", probe_prefix, role, statement);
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

std::string CostSource::by_way_of(std::string_view name, std::string_view literal) const {
    using syntax::on_one_line;
    syntax::Node const& priority = (*cost)[1];
    std::string head = fmt::format("{}({}({}),{}", name, maximizes ? "-" : "", on_one_line((*cost)[0].text),
                                   priority.exists() ? on_one_line(priority.text) : "0");
    std::string tuple;
    for (std::size_t i = 3; i <= arity(); ++i) {
        head += "," + on_one_line((*cost)[2][i - 3].text);
        tuple += fmt::format(",X{}", i);
    }
    return fmt::format("{}) :- {}{}{} . :~ {}. [X1@X2{}] ", head, on_one_line(body->text.substr(body->word.size())),
                       literal.empty() || body->parts.empty() ? "" : " ; ", literal, most_general_atom(name, arity()),
                       tuple);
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
