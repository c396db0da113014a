// Messages between ranks, as lists of 64-bit words. One MPI message holds any number of records.
#pragma once

#include <bit>
#include <cstdint>
#include <string>
#include <vector>

#include "task/problem.hpp"
#include "task/shared_state.hpp"

namespace bvasp::mpi {

/// What a record holds. Most go both ways.
enum class Tag : std::uint8_t {
    problem,      // To a rank: drop your workers, and take this problem and these options.
    task,         // To a rank: start.
    halt,         // To a rank: the task is over. It answers with `stopped`.
    exit,         // To a rank: the run is over.
    model,        // An answer set: one that was found, or the best so far.
    lower,        // Lower bounds.
    clauses,      // Learnt clauses.
    cube,         // A cube: given away, or to work on.
    cube_wanted,  // From a rank: I am idle. To a rank: somebody is.
    cube_done,
    conclusion,
    stopped,
    fault,
    signal,     // A signal reached this rank.
    heartbeat,  // With the conflicts and rounds since the last one.
};

using Integers = core::IntegerSystem<core::Literal>;
template <class Part>
constexpr bool is_part_of_integers =
    std::same_as<Part, Integers::Variable> || std::same_as<Part, Integers::Constraint> ||
    std::same_as<Part, Integers::Task> || std::same_as<Part, Integers::Resource>;

class Packet {
public:
    Packet() = default;
    explicit Packet(std::vector<std::int64_t> words) : words_(std::move(words)) {}

    template <class... Parts>
    void add(Tag tag, Parts const&... parts) {
        put(tag);
        (put(parts), ...);
    }
    template <class Value>
    Value take() {
        Value value{};
        get(value);
        return value;
    }
    [[nodiscard]] bool exhausted() const { return read_ == words_.size(); }
    [[nodiscard]] std::vector<std::int64_t> const& words() const { return words_; }

private:
    template <class Number>
    requires std::is_integral_v<Number> || std::is_enum_v<Number>
    void put(Number number) { words_.push_back(static_cast<std::int64_t>(number)); }
    template <class Number>
    requires std::is_integral_v<Number> || std::is_enum_v<Number>
    void get(Number& number) { number = static_cast<Number>(words_.at(read_++)); }

    template <std::ranges::sized_range List>
    void put(List const& list) {
        put(std::size(list));
        for (auto const& item : list) put(item);
    }
    template <std::ranges::sized_range List>
    void get(List& list) {
        list.resize(take<std::size_t>());
        for (auto& item : list) get(item);
    }

    /// For a tuple of references.
    void put_all(auto const& fields) {
        std::apply([this](auto const&... field) { (this->put(field), ...); }, fields);
    }
    void get_all(auto const& fields) {
        std::apply([this](auto&... field) { (this->get(field), ...); }, fields);
    }

    void put(core::Literal literal) { put(literal.code()); }
    void get(core::Literal& literal) { literal = core::Literal::from_code(take<std::uint32_t>()); }
    template <class Item>
    void put(core::Weighted<Item> term) {
        put(term.item), put(term.weight);
    }
    template <class Item>
    void get(core::Weighted<Item>& term) {
        get(term.item), get(term.weight);
    }
    void put(double number) { put(std::bit_cast<std::int64_t>(number)); }
    void get(double& number) { number = std::bit_cast<double>(take<std::int64_t>()); }
    void put(core::Advice const& advice);
    void get(core::Advice& advice);
    void put(core::Interpretation const& model);
    void get(core::Interpretation& model);
    void put(core::Rows<core::Literal> const& rows);
    void get(core::Rows<core::Literal>& rows);
    void put(core::RuleSet const& rules);
    void get(core::RuleSet& rules);
    void put(core::Objective const& objective);
    void get(core::Objective& objective);
    template <class Part>
    requires is_part_of_integers<Part>
    void put(Part const& part);
    template <class Part>
    requires is_part_of_integers<Part>
    void get(Part& part);
    void put(Integers const& integers);
    void get(Integers& integers);
    void put(core::HeldConstraint const& constraint);
    void get(core::HeldConstraint& constraint);
    void put(core::HeldConstraint::Table const& table);
    void get(core::HeldConstraint::Table& table);
    void put(core::HeldConstraint::Test const& test);
    void get(core::HeldConstraint::Test& test);
    void put(core::HeldConstraint::Solution const& one) { put(one.variable), put(one.formula); }
    void get(core::HeldConstraint::Solution& one) { get(one.variable), get(one.formula); }
    void put(core::HeldConstraint::Instruction one) { put(one.operation), put(one.number); }
    void get(core::HeldConstraint::Instruction& one) { get(one.operation), get(one.number); }
    void put(joins::PlannedJoin const& join) { put(join.constraint()); }
    void put(SolverOptions const& options);
    void get(SolverOptions& options);
    void put(core::Cube const& cube) { put(cube.literals), put(cube.clauses); }
    void get(core::Cube& cube) { get(cube.literals), get(cube.clauses); }
    void put(core::Task const& task);
    void get(core::Task& task);

    std::vector<std::int64_t> words_;
    std::size_t read_ = 0;
};

}  // namespace bvasp::mpi
