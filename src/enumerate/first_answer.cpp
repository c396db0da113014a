// Any answer set of the scope, or else the assumptions that are to blame.
#include <bit>

#include "enumerate/question.hpp"

namespace bvasp::core {
namespace {

class FirstAnswer final : public Question {
public:
    explicit FirstAnswer(Team team) : team_(team) {}

    // CaDiCaL always breaks symmetry. The direct engine changes its mind each time that its work has doubled.
    void pursue(Turn& turn) override {
        Oracle& own = turn.oracle();
        auto const epoch = std::bit_width(static_cast<std::uint64_t>(own.work())) + own.settings().seed;
        bool const breaks = own.settings().engines == Engines::sat || epoch % 2 == 0;
        auto const symmetry = breaks ? Oracle::Symmetry::broken : Oracle::Symmetry::ignored;
        Verdict const verdict = turn.search({}, true, symmetry, &splitter_);
        Oracle const& decider = turn.decider();
        if (verdict == Verdict::satisfiable) team_.shared.report(decider.model());
        if (verdict == Verdict::unsatisfiable) team_.shared.conclude(decider.core_among(team_.task.assumptions));
    }

private:
    Team team_;
    Splitter splitter_;
};

}  // namespace

std::unique_ptr<Question> make_first_answer(Team team) { return std::make_unique<FirstAnswer>(team); }

}  // namespace bvasp::core
