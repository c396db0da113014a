// A ground program as the tests see it. It shares nothing with the product's own types, and reaches it as aspif.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "bvasp/bvasp.hpp"

namespace bvasp::test {

struct CaseRule {
    std::vector<int> head{};
    std::vector<WeightedLiteral> body{};  // The weights count only with a bound.
    bool choice = false;
    std::optional<Weight> bound{};
};

struct Case {
    struct Cost {
        int priority;
        WeightedLiteral cost;
    };
    struct Edge {
        int from;
        int to;
        int literal;
    };
    struct Output {
        std::string text;
        std::vector<int> condition;
    };
    struct External {
        int atom;
        int value;  // aspif's code.
    };

    int atoms = 0;
    std::vector<CaseRule> rules{};
    std::vector<Cost> costs{};
    std::vector<Edge> edges{};
    std::vector<Output> outputs{};
    std::vector<External> externals{};
    std::vector<int> assumptions{};
    std::optional<std::vector<int>> projection{};

    /// Atom N of the text is also atom N of the program that is read from it.
    [[nodiscard]] std::string aspif() const;
    [[nodiscard]] Program program() const;
};

Program parse_ground(std::string const& text);
std::string written(Program const& program, ExportOptions const& options);
/// The first size of that name in the statistics.
std::optional<std::uint64_t> size_of(Solver const& solver, std::string_view name);

}  // namespace bvasp::test
