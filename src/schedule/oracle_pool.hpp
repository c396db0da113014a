// The translation of one process, and its oracles, which subsolvers rent for a turn.
//
// An oracle is built when one of its profile is wanted and none is idle. So memory follows the threads that really
// run, and an easy program gets by with one engine.
#pragma once

#include <list>

#include "oracle/oracle.hpp"
#include "schedule/engine_shares.hpp"
#include "schedule/profiles.hpp"

namespace bvasp::core {

/// This process's place among those that work on the same problem.
struct Place {
    std::size_t rank = 0;
    std::size_t ranks = 1;
};

class OraclePool {
public:
    /// It gives the oracle back when it ends.
    using Lease = std::unique_ptr<Oracle, std::function<void(Oracle*)>>;

    OraclePool(Context context, SolverOptions const& options, Purpose purpose, Place place);

    [[nodiscard]] Context context() const { return context_; }
    [[nodiscard]] Problem const& problem() const { return context_.problem; }
    [[nodiscard]] Settings const& settings(Profile profile = Profile::none) const;
    [[nodiscard]] Tuning const& tuning() const { return settings().tuning; }
    [[nodiscard]] std::size_t threads() const { return threads_; }
    /// Whether there is one thread in all processes together.
    [[nodiscard]] bool is_alone() const { return threads_ * place_.ranks == 1; }
    /// Strategies whose state cannot be shared between processes run only in this one.
    [[nodiscard]] bool is_first_rank() const { return place_.rank == 0; }
    /// Whether the engines keep to budgets and give cores, so that many small calls pay. A back end does neither.
    [[nodiscard]] bool is_incremental() const { return !settings().backend; }
    /// Whether a subsolver that has worked in vain is to free its memory, and stop.
    [[nodiscard]] bool is_thrifty() const { return problem().literals() >= tuning().thrifty_literals; }
    /// One that no other caller gets, in any process.
    std::uint32_t next_seed();

    [[nodiscard]] bool has_translated() const { return translation_.has_value(); }
    /// It translates at the first call, while no other thread runs.
    SharedTranslation& translation();
    EngineShares& shares() { return shares_.value(); }
    /// As EngineShares::share(), for the engine of the profile.
    double engine_share(Profile profile) { return shares().share(engine_of(profile), settings(profile).tuning); }

    /// An oracle that has caught up. It is the one that the customer had last, if that is idle. Any thread may call it.
    Lease rent(Profile profile, std::string_view customer = {});
    /// Call it while no other thread runs.
    [[nodiscard]] bool has_oracle(Profile profile) const;
    /// While this is set, Profile::direct means the second direct one. Call it while no other thread runs.
    void lead_with_second(bool second) { leads_with_second_ = second; }

private:
    struct Slot {
        Profile profile = Profile::none;
        std::string_view customer;
        bool rented = true;
        std::optional<Oracle> oracle{};  // Empty until it has been built whole.
    };

    [[nodiscard]] Profile resolve(Profile profile) const;

    Context context_;
    Place place_;
    std::size_t threads_;
    std::vector<Settings> settings_;  // By profile.
    bool has_second_profiles_;
    bool leads_with_second_ = false;
    std::atomic<std::uint32_t> seeds_ = 0;
    std::optional<SharedTranslation> translation_;
    std::optional<EngineShares> shares_;
    std::mutex mutex_;
    std::list<Slot> slots_;
};

}  // namespace bvasp::core
