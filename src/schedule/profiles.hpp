// How the engines of one process differ.
#pragma once

#include "task/problem.hpp"

namespace bvasp::core {

/// An engine with its tuning, which depends on the purpose. In an optimisation, the first profile of each engine looks
/// for cores, and the second for better answer sets.
enum class Profile : std::uint8_t { direct, second_direct, cadical, second_cadical, third_cadical, relaxation, none };
constexpr std::size_t profile_count = 7;

constexpr Engines engine_of(Profile profile) {
    return profile >= Profile::cadical && profile <= Profile::third_cadical ? Engines::sat : Engines::direct;
}

/// What the user asked for. Fails if the back end or the tuning makes no sense.
Settings user_settings(SolverOptions const& options);

/// What the user asked for holds in every profile. That of Profile::none says which engines the problem allows, and is
/// for the translation. `alone` is whether there is one thread in all processes together.
Settings profile_settings(SolverOptions const& options, Problem const& problem, Profile profile, Purpose purpose,
                          bool alone);

/// Gives the engine a random order of its own.
void shuffle(Settings& settings, std::uint32_t seed);

}  // namespace bvasp::core
