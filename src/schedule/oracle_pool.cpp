#include "schedule/oracle_pool.hpp"

namespace bvasp::core {

// The user's propagators live in one engine. In a large optimisation, a second set of engines takes too much memory.
OraclePool::OraclePool(Context context, SolverOptions const& options, Purpose purpose, Place place)
    : context_(context), place_(place), threads_(problem().user_propagators != nullptr ? 1 : options.threads) {
    for (std::size_t i = 0; i < profile_count; ++i)
        settings_.push_back(profile_settings(options, problem(), static_cast<Profile>(i), purpose, is_alone()));
    bool const is_large = problem().literals() >= tuning().twin_literals || !problem().integers.costs.empty();
    has_second_profiles_ =
        problem().user_propagators == nullptr && is_incremental() && (purpose != Purpose::optimum || !is_large);
}

Settings const& OraclePool::settings(Profile profile) const { return settings_[static_cast<std::size_t>(profile)]; }

std::uint32_t OraclePool::next_seed() {
    return settings().seed + static_cast<std::uint32_t>(place_.rank + place_.ranks * seeds_++);
}

SharedTranslation& OraclePool::translation() {
    if (!translation_) shares_.emplace(translation_.emplace(context_, settings()), settings().engines);
    return *translation_;
}

Profile OraclePool::resolve(Profile profile) const {
    if (profile == Profile::direct && leads_with_second_ && settings().engines != Engines::sat)
        profile = Profile::second_direct;
    if (profile == Profile::second_direct && settings().engines == Engines::sat) profile = Profile::second_cadical;
    if (has_second_profiles_) return profile;
    return engine_of(profile) == Engines::direct ? Profile::direct : Profile::cadical;
}

bool OraclePool::has_oracle(Profile profile) const {
    return std::ranges::any_of(slots_, [&](Slot const& slot) { return slot.profile == profile && slot.oracle; });
}

OraclePool::Lease OraclePool::rent(Profile profile, std::string_view customer) {
    profile = resolve(profile);
    std::unique_lock lock(mutex_);
    Slot* chosen = nullptr;
    for (Slot& slot : slots_) {
        bool const is_better = chosen == nullptr || (slot.customer == customer && chosen->customer != customer);
        if (slot.profile == profile && !slot.rented && is_better) chosen = &slot;
    }
    if (chosen == nullptr) chosen = &slots_.emplace_back();
    chosen->profile = profile;
    chosen->customer = customer;
    chosen->rented = true;
    bool const is_first = chosen == &*std::ranges::find(slots_, profile, &Slot::profile);
    lock.unlock();
    auto const give_back = [this, chosen](Oracle* oracle) {
        if (oracle != nullptr) oracle->publish();
        std::scoped_lock const held(mutex_);
        chosen->rented = false;
    };
    if (!chosen->oracle) {
        // The order of the program is the best guess, so the first engine of each profile keeps it.
        Settings own = settings(profile);
        if (!is_first || !is_first_rank() || own.seed != 0) shuffle(own, next_seed());
        // Further ones also enter the cycle of modes elsewhere, unless that would invert signs that the user has
        // chosen.
        if (!is_first && own.tuning.mode_conflicts > 0 && !own.samples()) own.tuning.first_mode += own.seed;
        try {
            chosen->oracle.emplace(translation(), std::move(own));
        } catch (...) {
            give_back(nullptr);
            throw;
        }
    }
    Lease lease(&chosen->oracle.value(), give_back);
    lease->catch_up();
    return lease;
}

}  // namespace bvasp::core
