// Who can come to a party? Builds a program rule by rule, and asks it two questions.
#include <iostream>

#include <bvasp/bvasp.hpp>

int main() {
    bvasp::Program program;
    bvasp::Atom const owl = program.add_atom("owl");
    bvasp::Atom const fox = program.add_atom("fox");
    bvasp::Atom const hen = program.add_atom("hen");
    program.add_choice({owl, fox, hen});
    program.add_rule({}, {fox, hen});  // Never both.
    program.add_minimize(0, {{-owl, 1}, {-fox, 2}, {-hen, 3}});

    bvasp::Solver solver(program);
    std::string best;
    solver.solve({}, [&](bvasp::Model const& model) {
        best.clear();
        for (std::string_view const guest : model.shown()) best.append(" ").append(guest);
        return true;
    });
    std::cout << "best party:" << best << '\n';

    bvasp::Query everyone;
    everyone.assumptions = {owl, fox, hen};
    std::cout << "cannot all come, because of atoms";
    for (bvasp::Literal const literal : solver.solve(everyone).conflict) std::cout << ' ' << literal;
    std::cout << '\n';
}
