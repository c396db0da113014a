// A task that comes down to asking for one answer set after another. Every engine can work on it, on any thread.
//
// To add such a reasoning mode, put it in this folder, and give it a Task::Goal and a case in question.cpp.
#pragma once

#include "schedule/subsolver.hpp"

namespace bvasp::core {

class Question {
public:
    Question() = default;
    Question(Question const&) = delete;
    Question& operator=(Question const&) = delete;
    virtual ~Question() = default;

    /// Works on it in the turn's oracle, and concludes the task once nothing is left. Except for Task::Goal::find, that
    /// may be the relaxation's oracle, which has a translation of its own.
    virtual void pursue(Turn& turn) = 0;
    /// Whether several threads may pursue it at once.
    [[nodiscard]] virtual bool is_parallel() const { return true; }
    /// Whether it is making so many tiny calls that only the direct engine is of use.
    [[nodiscard]] virtual bool needs_cheap_calls() const { return false; }
};

/// For the task's goal. The scope has an incumbent, unless that is Task::Goal::find. Null if this process has no part
/// in it. An enumeration gets a blocking clause for each answer set.
std::unique_ptr<Question> make_question(Team team);

// Each is in the file of its name.
std::unique_ptr<Question> make_first_answer(Team team);
std::unique_ptr<Question> make_blocking(Team team);
std::unique_ptr<Question> make_consequences(Team team);
std::unique_ptr<Question> make_minimal(Team team);

}  // namespace bvasp::core
