#include "sat/proof.hpp"

#include <fstream>

#include "base/fail.hpp"
#include "sat/dimacs.hpp"
#include "sat/sat_solver.hpp"
#include "system/output_file.hpp"

namespace bvasp::core {
namespace {

// CaDiCaL does not report a failed write, so we see whether the trace reached its empty clause.
bool ends_with_empty_clause(std::string const& path) {
    std::ifstream trace(path);
    for (std::string line; std::getline(trace, line);) {
        if (line == "0" && !trace.eof()) return true;
    }
    return false;
}

}  // namespace

void write_proof(Theory const& theory, std::span<Term const> assumptions, Tuning const& tuning, std::string const& path,
                 Stop const& stop) {
    Cnf cnf;
    Blaster blaster(theory, cnf, tuning);
    blaster.catch_up(stop);
    for (Term const assumption : assumptions) cnf.add({blaster.implying(assumption)});
    OutputFile formula(path);
    Printer out(formula.stream());
    write_dimacs(cnf, {}, out);
    out.flush();

    OutputFile proof(path + ".drat");
    bool has_empty_clause = false;
    for (std::size_t i = 0; i < cnf.clauses(); ++i) has_empty_clause = has_empty_clause || cnf[i].empty();
    if (has_empty_clause) {
        proof.stream() << "0\n";
    } else {
        {
            SatSolver solver(tuning.sat, stop, proof.draft_path());
            for (std::size_t i = 0; i < cnf.clauses(); ++i) solver.add(cnf[i]);
            Verdict const verdict = solver.solve();
            stop.check();
            if (verdict != Verdict::unsatisfiable) internal_error("the formula for the proof has a model");
        }
        if (!ends_with_empty_clause(proof.draft_path()))
            fail(Error::Kind::system, "cannot write {}.drat in full; is the disk full?", path);
    }
    proof.commit();
    formula.commit();
}

}  // namespace bvasp::core
