// The scheduler on subsolvers that only count, and the structures through which threads share.
#include "schedule/scheduler.hpp"

#include <thread>

#include <gtest/gtest.h>

namespace bvasp::test {
namespace {

struct Tally {
    double promise = 0;
    double gain_per_turn = 0;
    std::atomic<std::int64_t> work = 0;
    std::atomic<int> running = 0;
    std::atomic<bool> held = false;  // Its turns last while this is set.
};

class Counter final : public core::Subsolver {
public:
    explicit Counter(Tally& tally) : tally_(tally) {}

    double promise() override { return tally_.promise; }
    void take_turn(core::Turn& turn) override {
        ++tally_.running;
        while (tally_.held) std::this_thread::yield();
        tally_.work += turn.left();
        turn.add_work(turn.left());
        turn.gain = tally_.gain_per_turn;
        --tally_.running;
    }

private:
    Tally& tally_;
};

class Scheduling : public testing::Test {
protected:
    void begin(std::size_t threads, std::initializer_list<std::pair<double, core::Profile>> subsolvers) {
        std::vector<core::Scheduler::Entry> entries;
        for (auto const& [promise, profile] : subsolvers) {
            tallies.emplace_back().promise = promise;
            entries.push_back({"counter", profile, std::make_unique<Counter>(tallies.back())});
        }
        scheduler = std::make_unique<core::Scheduler>(oracles, threads);
        scheduler->begin(std::move(entries));
    }
    void run(int turns) {
        for (; turns > 0; --turns) scheduler->take_turn();
    }
    [[nodiscard]] double share(std::size_t entry) const {
        return static_cast<double>(tallies[entry].work) / static_cast<double>(scheduler->work());
    }
    // Returns how many of the threads each subsolver gets while no turn ends.
    std::vector<int> occupy(int threads) {
        for (Tally& tally : tallies) tally.held = true;
        std::vector<std::jthread> started;
        started.reserve(static_cast<std::size_t>(threads));
        for (int i = 0; i < threads; ++i) started.emplace_back([&] { run(1); });
        std::vector<int> counts;
        while (std::accumulate(counts.begin(), counts.end(), 0) < threads) {
            std::this_thread::yield();
            counts.clear();
            for (Tally const& tally : tallies) counts.push_back(tally.running);
        }
        for (Tally& tally : tallies) tally.held = false;
        return counts;
    }

    core::Stop stop;
    core::Monitor monitor;
    core::RuleSet rules;
    core::Problem problem{rules, true};
    core::OraclePool oracles{{problem, stop, monitor}, {.tuning = "longest_turn=1000"}, core::Purpose::optimum, {}};
    std::deque<Tally> tallies;
    std::unique_ptr<core::Scheduler> scheduler;
};

constexpr core::Profile any_profile = core::Profile::direct;

TEST_F(Scheduling, WorkFollowsThePromises) {
    begin(1, {{70, any_profile}, {25, any_profile}, {5, any_profile}, {0, any_profile}});
    run(2000);
    EXPECT_NEAR(share(0), 0.70, 0.01);
    EXPECT_NEAR(share(1), 0.25, 0.01);
    EXPECT_NEAR(share(2), 0.05, 0.01);
    EXPECT_EQ(tallies[3].work, 0);
}

TEST_F(Scheduling, GainRaisesAShareButStarvesNobody) {
    begin(1, {{50, any_profile}, {50, any_profile}});
    tallies[1].gain_per_turn = 100;
    run(2000);
    EXPECT_NEAR(share(1), 8.0 / 9, 0.02);
}

TEST_F(Scheduling, ASmallShareHasItsFirstTurnLate) {
    begin(1, {{10, any_profile}, {90, any_profile}});
    run(8);
    EXPECT_EQ(tallies[0].work, 0);
    run(2);
    EXPECT_GT(tallies[0].work, 0);
}

TEST_F(Scheduling, ALatecomerGetsItsShareOfWhatFollowsAndNoMore) {
    begin(1, {{50, any_profile}, {0, any_profile}});
    run(1000);
    tallies[1].promise = 50;
    run(1000);
    EXPECT_NEAR(share(1), 0.25, 0.01);
}

TEST_F(Scheduling, ThreadsGoToEachKindBeforeAnyGetsMoreThanItsShare) {
    begin(8, {{50, any_profile}, {25, any_profile}, {15, any_profile}, {10, any_profile}});
    std::vector<int> const counts = occupy(8);
    EXPECT_GE(counts[0], 3);
    EXPECT_LE(counts[0], 4);
    EXPECT_EQ(counts[1], 2);
    EXPECT_EQ(counts[3], 1);
}

TEST_F(Scheduling, TheRelaxationRunsOnOneThreadAtATime) {
    begin(4, {{500, core::Profile::relaxation}, {400, core::Profile::relaxation}, {10, any_profile}});
    EXPECT_EQ(occupy(4), (std::vector{1, 0, 3}));
}

core::ClausePool::Batch batch_of(void const* source, std::initializer_list<std::initializer_list<int>> clauses) {
    core::ClausePool::Batch batch{source};
    for (auto const numbers : clauses) {
        std::vector<core::Term> clause;
        for (int const number : numbers) clause.push_back(core::Term::from_int(number));
        batch.add(clause, 2);
    }
    return batch;
}

TEST(ClausePool, DropsDuplicatesAndGivesNobodyTheirOwnClauses) {
    core::ClausePool pool(1000);
    std::array<std::size_t, 2> next{};
    pool.give(batch_of(&next[0], {{1, 2, 3}, {1, -2}}));
    pool.give(batch_of(&next[1], {{3, 1, 2}, {1, 2, -3}}));
    auto const taken = pool.take(&next[0], next[0]);
    ASSERT_EQ(taken.size(), 1U);
    ASSERT_EQ(taken[0]->clauses.size(), 1U);
    EXPECT_EQ(taken[0]->clauses[0][2].to_int(), -3);
    EXPECT_TRUE(pool.take(&next[0], next[0]).empty());
    EXPECT_EQ(pool.take(&next[1], next[1]).at(0)->clauses.size(), 2U);
}

TEST(ClausePool, KeepsOnlyTheNewestClausesForASlowReader) {
    core::ClausePool pool(5 * (2 + core::ClausePool::overhead));
    for (int number = 1; number <= 100; ++number) pool.give(batch_of(nullptr, {{number, 101}}));
    std::size_t next = 0;
    auto const taken = pool.take(&next, next);
    ASSERT_EQ(taken.size(), 5U);
    EXPECT_EQ(taken[0]->clauses[0][0].to_int(), 96);
}

TEST(SharedTheory, ThreadsGetOneNodeForEqualTermsAndReadWhileOthersAdd) {
    constexpr std::size_t length = 3000;
    core::Theory theory(core::Theory::Style::fused);
    std::vector<core::Term> symbols(length);
    std::ranges::generate(symbols, [&] { return theory.fresh_symbol(); });
    theory.set_shared(true);
    std::array<core::Term, 4> chains{};
    std::atomic<int> wrong_clauses = 0;
    {
        std::vector<std::jthread> threads;
        threads.reserve(chains.size());
        for (core::Term& chain : chains) {
            threads.emplace_back([&] {
                chain = symbols[0];
                for (core::Term const symbol : std::span(symbols).subspan(1)) {
                    theory.require(chain = theory.all({chain, symbol}));
                    auto const newest = theory.clauses()[theory.clauses().size() - 1];
                    wrong_clauses += newest.size() == 1 && theory.operands(newest[0].id()).size() == 2 ? 0 : 1;
                }
            });
        }
    }
    EXPECT_EQ(wrong_clauses, 0);
    EXPECT_EQ(std::ranges::count(chains, chains[0]), 4);
    EXPECT_EQ(theory.node_count(), 2 * length);
}

}  // namespace
}  // namespace bvasp::test
