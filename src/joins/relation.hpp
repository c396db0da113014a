// Tables of values, in which each row holds where a literal does.
#pragma once

#include <map>
#include <memory>

#include "base/intern.hpp"
#include "base/lists.hpp"
#include "joins/evaluator.hpp"
#include "program/rules.hpp"

namespace bvasp::joins {

using core::Literal;
enum class Row : std::uint32_t {};

/// Distinct tuples of one width, numbered in the order in which they came.
class Tuples {
public:
    explicit Tuples(std::size_t width) : width_(width) {}

    /// The row of the tuple, which is the last if it is new.
    Row add(std::span<Value const> tuple);
    [[nodiscard]] std::optional<Row> find(std::span<Value const> tuple) const;
    std::span<Value const> operator[](Row row) const { return {cells_.data() + index(row) * width_, width_}; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] core::IdRange<Row> rows() const { return {0, size_}; }

private:
    static std::uint32_t index(Row row) { return core::index(row); }

    std::size_t width_;
    std::size_t size_ = 0;
    std::vector<Value> cells_;
    core::Interner<Row> rows_;
};

/// Some variables in ascending order, as the columns of tuples.
class Columns {
public:
    explicit Columns(Variables variables);

    [[nodiscard]] std::size_t size() const { return variables_.size(); }
    /// The tuple is valid until the next call.
    std::span<Value const> read(Binding const& binding) const {
        for (std::size_t i = 0; i < variables_.size(); ++i) tuple_[i] = binding[variables_[i]];
        return tuple_;
    }
    void write(std::span<Value const> tuple, Binding& binding) const {
        for (std::size_t i = 0; i < variables_.size(); ++i) binding[variables_[i]] = tuple[i];
    }

private:
    std::vector<Variable> variables_;
    mutable std::vector<Value> tuple_;
};

/// The ground atoms of a predicate. A fact has Literal::always().
struct AtomTable {
    Tuples arguments;
    core::Table<Row, Literal> literals{};
};

class Relation {
public:
    explicit Relation(Variables own) : variables(own), columns(own), tuples(columns.size()) {}

    /// Nothing is added if the relation has such a row. All rows come before any other call.
    void add(Binding const& binding, Literal literal);
    /// The rows with the binding's values for the `key`, which is part of the variables.
    class Index {
    public:
        Index(Relation const& relation, Variables key);
        [[nodiscard]] std::span<Row const> rows_with(Binding const& binding) const {
            auto const group = keys.find(columns.read(binding));
            return group ? rows[*group] : std::span<Row const>();
        }

        Columns columns;
        Tuples keys;
        core::Lists<Row, Row> rows;  // By the row of their key.
    };
    [[nodiscard]] Index const& index(Variables key) const;
    /// An estimate of the rows that have given values for the key.
    [[nodiscard]] double fan_out(Variables key) const;
    /// The values that some of the variables can take, each with Literal::always().
    [[nodiscard]] std::shared_ptr<Relation const> domain(Variables kept) const;
    [[nodiscard]] bool is_certain() const;

    Variables variables;
    Columns columns;
    Tuples tuples;
    core::Table<Row, Literal> literals;

private:
    mutable std::map<Variables, Index> indexes_;
    mutable std::map<Variables, std::shared_ptr<Relation const>> domains_;
    mutable std::vector<double> distinct_;  // The values in each column.
};

}  // namespace bvasp::joins
