#include "support/draw.hpp"

#include <cstdlib>
#include <sstream>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

namespace bvasp::test {
namespace {

Weight draw_weight(Dice& dice, int style) {
    if (style == 0) return 1;
    if (style == 1) return dice.between(0, 4);
    if (style == 2) return dice.between(1, 60);
    return Weight{dice.between(1, 2'000'000'000)} * dice.one_of({1, 1, 1000});
}

CaseRule draw_rule(Dice& dice, int atoms, Features features, int percent_negative) {
    CaseRule rule;
    int const kind = dice.between(1, 100);
    rule.choice = kind <= 18;
    int heads = kind > 90 ? 0 : 1;
    if (rule.choice) heads = dice.between(0, 5);
    if (features.disjunctions && kind > 18 && kind <= 32) heads = dice.chance(8) ? 12 : dice.between(2, 3);
    for (; heads > 0; --heads) rule.head.push_back(dice.between(1, atoms));

    bool const weighted = dice.chance(25);
    int const style = dice.between(0, features.huge_weights ? 3 : 2);
    int size = weighted ? dice.between(0, 8) : dice.one_of({0, 1, 1, 1, 1, 2, 2, 2, 3, 5});
    if (rule.head.empty() && !weighted) size = dice.one_of({1, 2, 2, 2, 3});
    if (rule.choice && !weighted && dice.chance(50)) size = 0;
    Weight total = 0;
    for (; size > 0; --size)
        total +=
            rule.body.emplace_back(WeightedLiteral{dice.literal(atoms, percent_negative), draw_weight(dice, style)})
                .weight;
    if (weighted)
        rule.bound =
            total * dice.between(rule.head.empty() ? 4 : 0, 10) / 10 + dice.between(rule.head.empty() ? 1 : -1, 1);
    if (weighted && style == 0 && dice.chance(40)) rule.bound = 2;
    return rule;
}

// What grounders make of many-valued choices: at most one, at least one, and rules that the values guard.
void add_pattern(Dice& dice, Case& program, bool with_costs) {
    std::vector<int> values;
    for (int atom = dice.between(1, program.atoms), step = dice.between(1, 3);
         atom <= program.atoms && values.size() < 3; atom += step)
        values.push_back(atom);
    CaseRule at_most_one{{}, {}, false, 2};
    CaseRule at_least_one;
    for (int const value : values) {
        at_most_one.body.push_back({value, 1});
        at_least_one.body.push_back({-value, 1});
    }
    if (dice.chance(60)) program.rules.push_back({values, {}, true});
    if (dice.chance(50)) program.rules.push_back(at_least_one);
    bool const chain = with_costs && dice.chance(40);
    if (!chain) program.rules.push_back(at_most_one);
    int const head = dice.chance(40) ? dice.between(1, program.atoms) : 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (head != 0) program.rules.push_back({{head}, {{values[i], 1}, {dice.literal(program.atoms), 1}}});
        if (chain) program.costs.push_back({1, {values[i], dice.between(1, 50)}});
        if (chain && i > 0) program.rules.push_back({{values[i - 1]}, {{values[i], 1}}});
    }
}

void add_directive(Dice& dice, Case& program) {
    int const atoms = program.atoms;
    switch (dice.between(0, 6)) {
        case 0:
        case 1: program.externals.push_back({dice.between(1, atoms), dice.between(0, 3)}); break;
        case 2: program.assumptions.push_back(dice.literal(atoms)); break;
        case 3:
            for (int i = 0; i < 2; ++i)
                program.edges.push_back({dice.between(0, 2), dice.between(0, 2), dice.literal(atoms)});
            break;
        case 4:
            if (!program.projection) program.projection.emplace();
            for (int i = dice.between(0, 3); i > 0; --i) program.projection->push_back(dice.between(1, atoms));
            break;
        default:
            program.outputs.push_back({fmt::format("{}t{}", dice.chance(20) ? "_" : "", program.outputs.size()), {}});
            for (int i = dice.between(0, 2); i > 0; --i)
                program.outputs.back().condition.push_back(dice.literal(atoms));
    }
}

double from_environment(char const* name) {
    char const* const text = std::getenv(name);  // NOLINT(concurrency-mt-unsafe)
    return text == nullptr ? 1 : std::stod(text);
}

}  // namespace

int Dice::between(int least, int most) {
    state_ += 0x9E3779B97F4A7C15U;
    std::uint64_t bits = (state_ ^ (state_ >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    return least + static_cast<int>((bits >> 20U) % static_cast<std::uint64_t>(most - least + 1));
}

Dice draw_dice() { return Dice(*rc::gen::noShrink(rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>()))); }

Case draw_case(Features features) {
    Dice shape = draw_dice();
    Case program{shape.between(2, features.most_atoms)};
    int const percent_negative = shape.one_of({5, 25, 50});
    int const percent_costs = features.costs ? shape.one_of({0, 25}) : 0;
    int const percent_patterns = shape.one_of({0, 0, 20, 90});
    int const percent_directives = features.directives ? shape.one_of({0, 20}) : 0;
    features.disjunctions = features.disjunctions && shape.chance(50);
    bool const all_shown = percent_directives == 0 || shape.chance(50);
    CaseRule guesses{{}, {}, true};
    for (int atom = 1; atom <= program.atoms; ++atom) {
        if (all_shown || shape.chance(50)) program.outputs.push_back({fmt::format("p{}", atom), {atom}});
        if (shape.chance(30)) guesses.head.push_back(atom);
    }
    program.rules.push_back(guesses);

    auto const seed = rc::gen::noShrink(rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>()));
    for (auto const statement :
         *rc::gen::resize(3 * program.atoms, rc::gen::container<std::vector<std::uint64_t>>(seed))) {
        Dice dice(statement);
        if (dice.chance(percent_costs)) {
            int const priority = dice.one_of({0, 0, 0, 2, -1});
            int const style = dice.between(0, features.huge_weights ? 3 : 2);
            for (int i = dice.between(1, 4); i > 0; --i) {
                program.costs.push_back(
                    {priority, {dice.literal(program.atoms), draw_weight(dice, style) * dice.one_of({1, 1, -1})}});
            }
        } else if (dice.chance(percent_patterns)) {
            add_pattern(dice, program, percent_costs > 0);
        } else if (dice.chance(percent_directives)) {
            add_directive(dice, program);
        } else {
            program.rules.push_back(draw_rule(dice, program.atoms, features, percent_negative));
        }
    }
    RC_LOG() << program.aspif();
    return program;
}

SolverOptions draw_options(Dice& dice) {
    SolverOptions options;
    options.simplify = dice.chance(60);
    options.normalize = dice.chance(15);
    options.loops = dice.one_of({Loops::automatic, Loops::automatic, Loops::rank, Loops::eliminate, Loops::lazy});
    options.engines = dice.one_of({Engines::automatic, Engines::direct, Engines::sat});
    if (options.engines != Engines::sat) options.loops = Loops::automatic;
    options.tuning = dice.chance(70) ? "audit=1,opening=0,blasting_delay=0,easy_query=0,shortest_turn=1," : "audit=1,";
    options.tuning += "thread_delay=0,split_delay=0,";
    if (options.loops == Loops::rank) options.strong = {dice.chance(50), dice.chance(50)};
    options.threads = dice.one_of({1U, 1U, 1U, 1U, 1U, 1U, 1U, 1U, 1U, 1U, 2U, 3U});
    options.seed = static_cast<std::uint32_t>(dice.between(0, 2));
    for (char const* const setting : {"fuse=0",
                                      "factor=0",
                                      "counting=0",
                                      "supports=0",
                                      "generalise=0",
                                      "implied_support=2",
                                      "groups=2",
                                      "defer_sums=1",
                                      "degree_product=1,triangles_per_arc=0",
                                      "stall_rounds=1",
                                      "dense_degree=0",
                                      "polarity=0",
                                      "inline_gates=0",
                                      "pairwise=2,commander=2",
                                      "exact_clauses=0",
                                      "restart=1,reduce=0,kept_glue=0",
                                      "save_phases=0",
                                      "share=9,handover=9",
                                      "expensive_sum=1",
                                      "first_mode=1",
                                      "barren_rounds=0,barren_ratio=0",
                                      "direct_lemmas=0",
                                      "ladders=0",
                                      "acyclicity=0",
                                      "mode_conflicts=1,rounds_to_invert=1",
                                      "easy_test=0",
                                      "ceiling_clauses=0",
                                      "order_encoding=0",
                                      "narrow_domain=0",
                                      "lp_opening=0,lp_share=60,shortest_turn=1",
                                      "lp_nonsense=20",
                                      "local_opening=0,local_share=60",
                                      "decompose_price=0",
                                      "bold_cores=0",
                                      "boost_slack=100",
                                      "early_proof=0,stable_work=0",
                                      "twin_literals=0",
                                      "exclusions=1",
                                      "walk_trial=0",
                                      "walk_trial=1",
                                      "branch_work=0",
                                      "clutter=0",
                                      "sample_literals=0",
                                      "descent=1",
                                      "descent=3",
                                      "descent=0"}) {
        if (dice.chance(30)) options.tuning += std::string(setting) + ",";
    }
    if (dice.chance(15)) options.tuning += "counter_clauses=0";
    return options;
}

Query draw_query(Dice& dice, Case const& program) {
    Query query;
    query.models = dice.one_of<std::optional<std::uint64_t>>({0, 0, 0, 0, std::nullopt, 2});
    query.optimization =
        dice.one_of({Optimization::optimum, Optimization::all_optima, Optimization::enumerate, Optimization::ignore});
    query.reasoning = dice.one_of({Reasoning::answer_sets, Reasoning::answer_sets, Reasoning::answer_sets,
                                   Reasoning::brave, Reasoning::cautious});
    if (query.reasoning != Reasoning::answer_sets) query.models.reset();
    if (dice.chance(25))
        query.projection = dice.one_of({Projection::automatic, Projection::shown, Projection::declared});
    if (dice.chance(12))
        query = {.projection = query.projection, .best = static_cast<std::uint64_t>(dice.between(1, 9))};
    while (dice.chance(20)) query.assumptions.push_back(dice.literal(program.atoms));
    while (dice.chance(20)) query.bound.push_back(dice.between(-2, 8));
    query.last = dice.chance(50);
    return query;
}

std::string describe(SolverOptions const& options) {
    return fmt::format(
        "engines {} simplify {} normalize {} loops {} local {} global {} backend '{}' idl {} threads {} seed {} tuning "
        "{}\n",
        static_cast<int>(options.engines), options.simplify, options.normalize, static_cast<int>(options.loops),
        options.strong.local, options.strong.global, options.backend, options.difference_logic, options.threads,
        options.seed, options.tuning);
}

std::string describe(Query const& query) {
    return fmt::format(
        "models {} optimization {} reasoning {} projection {} best {} assumptions [{}] bound [{}] last {}\n",
        query.models ? std::to_string(*query.models) : "default", static_cast<int>(query.optimization),
        static_cast<int>(query.reasoning), static_cast<int>(query.projection), query.best,
        fmt::join(query.assumptions, " "), fmt::join(query.bound, " "), query.last);
}

void check_property(int cases, std::function<void()> const& property) {
    rc::detail::TestParams parameters;
    parameters.seed = static_cast<std::uint64_t>(from_environment("BVASP_TEST_SEED"));
    parameters.maxSuccess = std::max(1, static_cast<int>(cases * from_environment("BVASP_TEST_SCALE")));
    rc::detail::TestListenerAdapter listener;
    auto const result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters, listener);
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    ASSERT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
}

}  // namespace bvasp::test
