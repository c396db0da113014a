#include "theory/lp_writer.hpp"

#include <map>
#include <sstream>

#include "base/fail.hpp"
#include "theory/inequalities.hpp"

namespace bvasp::core {
namespace {

constexpr Weight exact_in_doubles = Weight{1} << 53U;
constexpr std::size_t terms_per_line = 8;

/// The sum of some named variables, and a constant.
struct Expression {
    std::map<std::string, Weight> weights;
    Weight constant = 0;
};

class LpWriter {
public:
    LpWriter(Theory const& theory, Printer& out) : theory_(theory), out_(out) {}

    void write(std::span<Weighted<Term> const> costs) {
        Expression objective;
        for (auto const [term, weight] : costs) add(objective, term, weight);
        objective.weights["one"] = objective.constant;
        out_ << "Minimize\n costs: 0 first";
        print(objective);
        out_ << "\nSubject To\n opening: first = 1\n unit: one = 1\n";
        for_each_inequality(theory_, true, [&](Inequality<Term> const& row) {
            Expression sum;
            for (auto const [term, weight] : row.terms) add(sum, term, weight);
            at_least(std::move(sum), row.bound);
        });
        for (Node const node : IdRange<Node>(1, theory_.node_count())) {
            Theory::Kind const kind = theory_.kind(node);
            if (kind == Theory::Kind::less || kind == Theory::Kind::equal) define_comparison(node);
            // A reader drops a variable that is in no row, and the solution would lack it.
            if (is_atom(node)) at_least({{{name(node), 1}, {"one", 1}}}, 1);
        }
        out_ << " closing: last = 1\n";
        declare();
    }

private:
    [[nodiscard]] bool is_atom(Node node) const {
        return theory_.kind(node) == Theory::Kind::symbol && theory_.role(node) == Role::atom;
    }
    [[nodiscard]] std::string name(Node node) const {
        return is_atom(node) ? fmt::format("a{}", theory_.number(node)) : fmt::format("g{}", index(node));
    }

    void add(Expression& sum, Term term, Weight weight) const {
        if (term.negated()) sum.constant += weight;
        if (!term.constant()) sum.weights[name(term.id())] += term.negated() ? -weight : weight;
    }

    void print(Expression const& sum) {
        std::size_t count = 0;
        for (auto const& [variable, weight] : sum.weights) {
            if (std::abs(weight) > exact_in_doubles)
                refuse("the weight {} is too large for the floating point of an LP file", weight);
            if (weight == 0 && variable != "one") continue;
            out_ << (++count % terms_per_line == 0 ? "\n " : "") << (weight < 0 ? " - " : " + ") << std::abs(weight)
                 << ' ' << variable;
        }
    }

    void at_least(Expression sum, Weight bound) {
        std::erase_if(sum.weights, [](auto const& entry) { return entry.second == 0; });
        if (sum.weights.empty()) sum = {{{"one", 1}}, sum.constant - 1};
        out_ << " c" << ++rows_ << ':';
        print(sum);
        out_ << " >= " << bound - sum.constant << '\n';
    }

    [[nodiscard]] Weight highest(RankId id) const {
        return id == RankId{} ? 0 : (Weight{1} << theory_.rank_symbol(id).width) - 1;
    }

    // The flag is 1 exactly if a < b.
    void define_less(std::string const& flag, Rank a, Rank b) {
        Weight const large = std::max(highest(a.id), highest(b.id)) + 2;
        for (Weight const sign : {1, -1}) {
            Expression difference{{{flag, -sign * large}}, sign * ((b.plus_one ? 1 : 0) - (a.plus_one ? 1 : 0))};
            if (b.id != RankId{}) difference.weights[fmt::format("r{}", index(b.id))] += sign;
            if (a.id != RankId{}) difference.weights[fmt::format("r{}", index(a.id))] -= sign;
            at_least(std::move(difference), sign > 0 ? 1 - large : 0);
        }
    }

    void define_comparison(Node node) {
        auto const [a, b] = theory_.compared(node);
        if (theory_.kind(node) == Theory::Kind::less) return define_less(name(node), a, b);
        std::string const below = name(node) + "b";
        std::string const above = name(node) + "a";
        define_less(below, a, b);
        define_less(above, b, a);
        for (Weight const sign : {1, -1}) at_least({{{name(node), sign}, {below, sign}, {above, sign}}}, sign);
    }

    void declare() {
        IdRange<RankId> const ranks(1, theory_.rank_count());
        out_ << "Bounds\n";
        for (RankId const id : ranks) out_ << " 0 <= r" << index(id) << " <= " << highest(id) << '\n';
        out_ << "Binaries\n first\n last\n one\n";
        for (Node const node : IdRange<Node>(1, theory_.node_count())) {
            out_ << ' ' << name(node) << '\n';
            if (theory_.kind(node) == Theory::Kind::equal) out_ << ' ' << name(node) << "a\n " << name(node) << "b\n";
        }
        if (theory_.rank_count() > 1) out_ << "Generals\n";
        for (RankId const id : ranks) out_ << " r" << index(id) << '\n';
        out_ << "End\n";
    }

    Theory const& theory_;
    Printer& out_;
    std::size_t rows_ = 0;
};

}  // namespace

void write_lp(Theory const& theory, std::span<Weighted<Term> const> costs, Printer& out) {
    std::ostringstream text;  // A refusal must come before the first line.
    Printer held(text);
    LpWriter(theory, held).write(costs);
    held.flush();
    out << text.view();
}

}  // namespace bvasp::core
