// Divides one hard search among the direct engines of several threads, which would otherwise repeat much of each
// other's work (guiding paths: Zhang, Bonacina and Hsiang, 1996).
//
// Each engine assumes a cube of terms. One that has none splits the shortest cube of another, on the most active atom
// of that engine. A refuted cube becomes a shared clause, and when none is left, those clauses refute the whole search.
// So cubes are only advice: no verdict depends on their covering anything.
#pragma once

#include <list>

#include "oracle/oracle.hpp"

namespace bvasp::core {

/// Any thread may call it.
class Splitter {
public:
    /// As Oracle::solve(). The refutation of a cube is Verdict::unknown. CaDiCaL gets no cube.
    Verdict solve(Oracle& oracle, std::span<Term const> given, Budget budget, Oracle::Symmetry symmetry);

private:
    struct Cube {
        std::vector<Term> terms{};
        Oracle const* owner = nullptr;  // The last to work on it.
        bool busy = false;
        Term next = Term::never();  // Where to split it, once its owner has searched it for a turn.
    };

    std::list<Cube>::iterator take(Oracle const& oracle);

    std::mutex mutex_;
    std::list<Cube> cubes_;
};

}  // namespace bvasp::core
