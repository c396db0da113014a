#include "input/profile_marks.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "input/predicates.hpp"
#include "input/probes.hpp"
#include "syntax/parser.hpp"

namespace bvasp::core {
namespace {

constexpr std::size_t padding_rules = 500;  // About 10 kB.
constexpr std::size_t most_padded = 400;    // Statements, so that a generated program does not drown in padding.

bool can_take_long(syntax::Node const& statement) {
    bool found = false;
    syntax::walk(statement, [&](syntax::Node const& node) {
        found = found || node.kind == syntax::Kind::variable || node.kind == syntax::Kind::anonymous ||
                node.kind == syntax::Kind::call || node.word == "..";
        return !found;
    });
    return found;
}

class Marker {
public:
    Marker(ProfileMarks& marks, ProgramText const& text) : marks_(marks), has_steps_(text.has_incmode()) {
        for (TextFile const& file : text.files) {
            syntax::Parser parser(file.text, syntax::Parser::Facts::pass_over);
            while (auto const statement = parser.next()) predicates_.add(*statement, [] { return Statement(); });
        }
        predicates_.find_components();
    }

    void mark(ProgramText& text, std::size_t position, HeldJoins* held) {
        TextFile& file = text.files[position];
        syntax::Edits edits;
        syntax::Locator locate(file.text);
        syntax::Parser parser(file.text, syntax::Parser::Facts::pass_over);
        std::string_view gap = std::string_view(file.text).substr(0, 0);  // Right after the statement before.
        while (auto const statement = parser.next()) {
            auto const new_mark = [&](syntax::Node const& node) {
                marks_.statements.push_back(statement_at(node, file.name, locate));
                edits.replace(gap, rules_for_mark(*statement));
                return std::pair(probe_name("mark", marks_.statements.size()), marks_.statements.size());
            };
            if (held == nullptr || !held->edit(text, position, *statement, edits, new_mark))
                mark(*statement, edits, new_mark);
            gap = statement->text.substr(statement->text.size());
        }
        file.edit(std::move(edits));
    }

private:
    // The grounder keeps costs and shown terms to itself until it ends, so they go by way of an atom. In several steps
    // that atom might be defined twice, so there they only get their mark.
    template <class NewMark>
    void mark(syntax::Node const& statement, syntax::Edits& edits, NewMark new_mark) {
        std::string costs;
        for (CostSource const& source : cost_sources_of(statement)) {
            std::string const mark = new_mark(*source.whole).first;
            if (has_steps_) source.append(edits, mark);
            if (!has_steps_) costs += source.by_way_of(probe_name("cost", marks_.statements.size()), mark);
        }
        if (!costs.empty()) edits.replace(statement.text, costs);
        if (statement.parts.size() < 2 || statement[1].kind != syntax::Kind::conjunction) return;
        syntax::Node const& body = statement[1];
        if (statement[0].kind == syntax::Kind::theory_atom && body.word.empty())
            return;  // A directive may have no body.
        std::string const mark = new_mark(statement).first;
        if (statement.kind != syntax::Kind::show_term || has_steps_)
            return append_to_body(edits, body, statement.kind == syntax::Kind::rule ? ":-" : ":", mark);
        edits.replace(
            statement.text,
            fmt::format("{0}({1}) :- {2}{3}{4}. #show X : {0}(X).", probe_name("term", marks_.statements.size()),
                        syntax::on_one_line(statement[0].text), syntax::on_one_line(body.text.substr(body.word.size())),
                        body.parts.empty() ? "" : " ; ", mark));
    }

    std::string rules_for_mark(syntax::Node const& statement) {
        std::size_t const number = marks_.statements.size();
        bool const is_padded = padded_ < most_padded && can_take_long(statement);
        std::string body = fmt::format("{}id({})", probe_prefix, number);
        if (is_padded) {
            ++padded_;
            for (syntax::Predicate const& read : predicates_.derived_before(statement)) body += ", not " + after(read);
        }
        return fmt::format(" {0}(1..{1}) :- {2}. {3} :- {0}(1). ", probe_name("pad", number),
                           is_padded ? padding_rules : 1, body, probe_name("mark", number));
    }

    std::string const& after(syntax::Predicate const& predicate) {
        auto const [entry, is_new] = afters_.try_emplace(predicate, probe_name("after", afters_.size()));
        if (is_new) {
            marks_.own_text += fmt::format("#defined {}. {} :- {}never, {}.\n", predicate.text(), entry->second,
                                           probe_prefix, most_general_atom(predicate.name, predicate.arity));
        }
        return entry->second;
    }

    ProfileMarks& marks_;
    bool has_steps_;
    Predicates predicates_;
    std::map<syntax::Predicate, std::string> afters_;
    std::size_t padded_ = 0;
};

}  // namespace

ProfileMarks::ProfileMarks(ProgramText& text, HeldJoins* held)
    : own_text(fmt::format("#program base. #defined {}never/0.\n", probe_prefix)) {
    Marker marker(*this, text);
    for (std::size_t file = 0; file < text.files.size(); ++file) marker.mark(text, file, held);
    own_text += fmt::format("{0}root(1..{1}). {0}id(1..{2}) :- {0}root(1)", probe_prefix, roots, statements.size());
    for (std::size_t root = 2; root <= roots; ++root) own_text += fmt::format(", {}root({})", probe_prefix, root);
    own_text += ".\n";
}

}  // namespace bvasp::core
