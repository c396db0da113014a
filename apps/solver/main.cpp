#include "solver/run.hpp"

int main(int argc, char** argv) { bvasp::app::run_bvasp(argc, argv, bvasp::core::Signals()); }
