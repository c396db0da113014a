// The ground program does not say where an atom comes from, and a mark that said so would keep equal atoms apart. So
// the atom is matched against those in the text. Both are spelt out without brackets and commas, and in the written
// one each variable or constant stands for any text.
#include "integers/place_of.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "syntax/parser.hpp"
#include "syntax/text.hpp"

namespace bvasp::core {
namespace {

using Names = std::set<std::string_view>;

std::string spelt_out(TheoryAtoms::Id root, TheoryAtoms const& atoms) {
    constexpr std::size_t most_terms = 100'000;  // Ground input may share terms, or even have cycles of them.
    std::string text;
    std::vector<TheoryAtoms::Id> open{root};
    for (std::size_t count = 0; !open.empty() && count < most_terms; ++count) {
        auto const known = atoms.terms.find(open.back());
        open.pop_back();
        if (known == atoms.terms.end()) continue;
        TheoryAtoms::Term const& term = known->second;
        if (term.kind != TheoryAtoms::Term::Kind::compound) {
            text += term.kind == TheoryAtoms::Term::Kind::number ? std::to_string(term.number) : term.text;
            continue;
        }
        open.insert(open.end(), term.arguments.rbegin(), term.arguments.rend());
        auto const name = atoms.terms.find(term.number);
        if (name == atoms.terms.end()) continue;
        bool const is_infix = term.arguments.size() == 2 && !syntax::Cursor(name->second.text).at_name();
        open.insert(open.end() - (is_infix ? 1 : 0), term.number);
    }
    return text;
}

// A name that no ground term has may be a constant, which the grounder has replaced.
bool matches(syntax::Node const& written, std::string_view ground, Names const& names) {
    std::vector<std::string> pieces(1);  // Between each two, any text may stand.
    for (syntax::Node const& token : written.parts) {
        bool const is_open = token.kind == syntax::Kind::variable || token.kind == syntax::Kind::extreme ||
                             (token.kind == syntax::Kind::function && !names.contains(token.text)) ||
                             (token.kind == syntax::Kind::number && token.text.size() > 1 && token.text[0] == '0');
        if (is_open) {
            pieces.emplace_back();
        } else if (token.kind != syntax::Kind::separator) {
            pieces.back() += token.text;
        }
    }
    if (pieces.size() == 1 || !ground.starts_with(pieces[0])) return ground == pieces[0];
    std::size_t at = pieces[0].size();
    for (std::size_t i = 1; i + 1 < pieces.size(); ++i) {
        at = ground.find(pieces[i], at);
        if (at == std::string_view::npos) return false;
        at += pieces[i].size();
    }
    return ground.substr(at).ends_with(pieces.back());
}

bool could_give(syntax::Node const& written, TheoryAtoms::Entry const& entry, TheoryAtoms const& atoms,
                Names const& names) {
    syntax::Node const& guard = written[2];
    if (guard.exists() != entry.guard.has_value()) return false;
    if (entry.guard && (guard.word != spelt_out(entry.guard->first, atoms) ||
                        !matches(guard[0], spelt_out(entry.guard->second, atoms), names)))
        return false;
    return std::ranges::all_of(entry.elements, [&](TheoryAtoms::Id id) {
        auto const element = atoms.elements.find(id);
        if (element == atoms.elements.end() || element->second.terms.empty()) return true;
        std::string const ground = spelt_out(element->second.terms[0], atoms);
        return std::ranges::any_of(written[1].parts, [&](syntax::Node const& one) {
            return !one[0].parts.empty() && matches(one[0][0], ground, names);
        });
    });
}

template <class Test>
std::vector<std::string> places_where(TheoryPlaces const& places, std::size_t most, Test fits) {
    std::vector<std::string> found;
    for (TheoryText const& file : places) {
        syntax::Locator locate(file.text);
        syntax::Parser parser(file.text, syntax::Parser::Facts::pass_over);
        for (std::optional<syntax::Node> statement; found.size() < most && (statement = parser.next());) {
            syntax::walk(*statement, [&](syntax::Node const& node) {
                if (node.kind != syntax::Kind::theory_atom) return true;
                if (found.size() == most || !fits(node)) return false;
                std::string place = fmt::format("{}:{}", file.name, locate(node.text).line);
                if (found.empty() || found.back() != place) found.push_back(std::move(place));
                return false;
            });
        }
    }
    return found;
}

}  // namespace

std::string place_of(TheoryAtoms::Entry const& entry, TheoryAtoms const& atoms) {
    constexpr std::size_t most_named = 4;
    Names names;
    for (auto const& [id, term] : atoms.terms) names.insert(term.text);
    std::string const name = spelt_out(entry.name, atoms);
    auto const has_name = [&](syntax::Node const& written) {
        return written[0].parts.empty() ? name == written[0].word : name.starts_with(written[0].word);
    };
    std::vector<std::string> found = places_where(atoms.places, most_named + 1, [&](syntax::Node const& written) {
        return has_name(written) && could_give(written, entry, atoms, names);
    });
    if (found.empty()) found = places_where(atoms.places, most_named + 1, has_name);
    if (found.size() > most_named) found.back() = "later";
    return found.empty() ? "" : fmt::format("{}: ", fmt::join(found, " or "));
}

std::string place_of_foreign_atom(TheoryPlaces const& places, bool interpreted) {
    Names const ours{"dom", "show", "distinct", "disjoint", "cumulative", "minimize", "maximize"};
    std::vector<std::string> const found = places_where(places, 1, [&](syntax::Node const& written) {
        return !interpreted || !written[0].parts.empty() ||
               !(ours.contains(written[0].word) || written[0].word.starts_with("__"));
    });
    return found.empty() ? "" : found[0] + ": ";
}

}  // namespace bvasp::core
