// bvasp-mpi: rank 0 is an ordinary bvasp whose portfolio has workers on the other ranks too.
#include "common/command_line.hpp"
#include "mpi/coordinator.hpp"
#include "mpi/follower.hpp"
#include "session/access.hpp"
#include "session/session.hpp"
#include "solver/run.hpp"

int main(int argc, char** argv) {
    using namespace bvasp;
    core::Signals const signals;
    std::optional<mpi::Post> post;
    try {
        post.emplace(argc, argv);
        if (post->rank() != 0) mpi::follow(*post, signals);
        mpi::Coordinator coordinator(*post);
        app::Hooks hooks;
        if (post->ranks() > 1)
            hooks.on_solver = [&](Solver& solver) { core::Access::session(solver).use(coordinator); };
        hooks.on_exit = [&](int code) { coordinator.dismiss(code); };
        app::run_bvasp(argc, argv, signals, hooks);
    } catch (std::exception const& error) {  // One that could not be sent to rank 0, or reported there.
        app::complain("bvasp", "ERROR", error.what());
        if (post) post->abort(app::exit_code::error);
        return app::exit_code::error;
    }
}
