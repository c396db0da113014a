// --start-from: the last answer set in the output of an earlier run.
#pragma once

#include <set>

#include "bvasp/bvasp.hpp"

namespace bvasp::app {

class EarlierAnswer {
public:
    /// Reads text, JSON, the competition's format or facts. Fails if the file has no answer set.
    explicit EarlierAnswer(std::string const& path);

    /// Gives the query its start, with the outputs that the program has gained. At the `priority`, each of those
    /// costs 1 where it differs from the earlier answer set.
    void catch_up(Builder& program, std::optional<int> priority, Query& query);
    /// How many of its atoms the program has not shown so far.
    [[nodiscard]] std::size_t unmatched() const { return atoms_.size() - matched_; }

private:
    void add(std::string const& term);

    std::set<std::string, std::less<>> atoms_;
    std::vector<std::pair<std::string, Weight>> values_;
    std::size_t outputs_ = 0;
    std::size_t matched_ = 0;
    std::vector<Literal> true_literals_;
    std::vector<Literal> false_literals_;
};

}  // namespace bvasp::app
