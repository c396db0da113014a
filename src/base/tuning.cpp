#include "base/tuning.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "base/fail.hpp"

namespace bvasp::core {
namespace {

struct Knob {
    std::string_view name;
    std::int64_t Tuning::*value;
};

constexpr std::array knobs{
    Knob{"fuse", &Tuning::fuse},
    Knob{"factor", &Tuning::factor},
    Knob{"implied_support", &Tuning::implied_support},
    Knob{"counting", &Tuning::counting},
    Knob{"supports", &Tuning::supports},
    Knob{"direct_lemmas", &Tuning::direct_lemmas},
    Knob{"exclusions", &Tuning::exclusions},
    Knob{"exclusion_literals", &Tuning::exclusion_literals},
    Knob{"symmetry", &Tuning::symmetry},
    Knob{"colouring", &Tuning::colouring},
    Knob{"degree_product", &Tuning::degree_product},
    Knob{"triangles_per_arc", &Tuning::triangles_per_arc},
    Knob{"stall_rounds", &Tuning::stall_rounds},
    Knob{"stall_triangles", &Tuning::stall_triangles},
    Knob{"round_triangles", &Tuning::round_triangles},
    Knob{"dense_degree", &Tuning::dense_degree},
    Knob{"large_component", &Tuning::large_component},
    Knob{"shortcuts", &Tuning::shortcuts},
    Knob{"tentative_conflicts", &Tuning::tentative_conflicts},
    Knob{"fixpoints", &Tuning::fixpoints},
    Knob{"narrow", &Tuning::narrow},
    Knob{"small_component", &Tuning::small_component},
    Knob{"large_fixpoint", &Tuning::large_fixpoint},
    Knob{"small_fixpoint", &Tuning::small_fixpoint},
    Knob{"repair", &Tuning::repair},
    Knob{"easy_test", &Tuning::easy_test},
    Knob{"rounds_to_invert", &Tuning::rounds_to_invert},
    Knob{"generalise", &Tuning::generalise},
    Knob{"generalise_conflicts", &Tuning::generalise_conflicts},
    Knob{"groups", &Tuning::groups},
    Knob{"ladders", &Tuning::ladders},
    Knob{"defer_sums", &Tuning::defer_sums},
    Knob{"relaxation_gain", &Tuning::relaxation_gain},
    Knob{"pairwise", &Tuning::pairwise},
    Knob{"commander", &Tuning::commander},
    Knob{"exact_clauses", &Tuning::exact_clauses},
    Knob{"counter_clauses", &Tuning::counter_clauses},
    Knob{"polarity", &Tuning::polarity},
    Knob{"inline_gates", &Tuning::inline_gates},
    Knob{"decay", &Tuning::decay},
    Knob{"restart", &Tuning::restart},
    Knob{"mode_conflicts", &Tuning::mode_conflicts},
    Knob{"glue_margin", &Tuning::glue_margin},
    Knob{"save_phases", &Tuning::save_phases},
    Knob{"reduce", &Tuning::reduce},
    Knob{"reduce_literals", &Tuning::reduce_literals},
    Knob{"kept_glue", &Tuning::kept_glue},
    Knob{"audit", &Tuning::audit},
    Knob{"opening", &Tuning::opening},
    Knob{"blasting_delay", &Tuning::blasting_delay},
    Knob{"direct_share", &Tuning::direct_share},
    Knob{"sums_share", &Tuning::sums_share},
    Knob{"late_share", &Tuning::late_share},
    Knob{"guided_share", &Tuning::guided_share},
    Knob{"easy_query", &Tuning::easy_query},
    Knob{"acyclicity", &Tuning::acyclicity},
    Knob{"early_proof", &Tuning::early_proof},
    Knob{"handover", &Tuning::handover},
    Knob{"ceiling_clauses", &Tuning::ceiling_clauses},
    Knob{"descent", &Tuning::descent},
    Knob{"walk_trial", &Tuning::walk_trial},
    Knob{"branch_work", &Tuning::branch_work},
    Knob{"sample_literals", &Tuning::sample_literals},
    Knob{"clutter", &Tuning::clutter},
    Knob{"batch", &Tuning::batch},
    Knob{"share", &Tuning::share},
    Knob{"slice", &Tuning::slice},
    Knob{"first_search", &Tuning::first_search},
    Knob{"longest_search", &Tuning::longest_search},
    Knob{"longest_turn", &Tuning::longest_turn},
    Knob{"small_program", &Tuning::small_program},
    Knob{"barren_rounds", &Tuning::barren_rounds},
    Knob{"barren_ratio", &Tuning::barren_ratio},
    Knob{"steered_conflicts", &Tuning::steered_conflicts},
    Knob{"cores", &Tuning::cores},
    Knob{"terms_per_weight", &Tuning::terms_per_weight},
    Knob{"stable_turns", &Tuning::stable_turns},
    Knob{"turns_to_close", &Tuning::turns_to_close},
    Knob{"shrink_conflicts", &Tuning::shrink_conflicts},
    Knob{"shrink_decisions", &Tuning::shrink_decisions},
    Knob{"shrink_work", &Tuning::shrink_work},
    Knob{"exhaust_conflicts", &Tuning::exhaust_conflicts},
    Knob{"exhaust_decisions", &Tuning::exhaust_decisions},
    Knob{"twin_literals", &Tuning::twin_literals},
    Knob{"nearby", &Tuning::nearby},
    Knob{"nearby_conflicts", &Tuning::nearby_conflicts},
    Knob{"nearby_patience", &Tuning::nearby_patience},
    Knob{"expensive_sum", &Tuning::expensive_sum},
    Knob{"failed_drops", &Tuning::failed_drops},
    Knob{"order_encoding", &Tuning::order_encoding},
    Knob{"narrow_domain", &Tuning::narrow_domain},
    Knob{"lower_levels", &Tuning::lower_levels},
    Knob{"lp_share", &Tuning::lp_share},
    Knob{"lp_leading_share", &Tuning::lp_leading_share},
    Knob{"lp_opening", &Tuning::lp_opening},
    Knob{"lp_literals", &Tuning::lp_literals},
    Knob{"lp_cuts", &Tuning::lp_cuts},
    Knob{"lp_nonsense", &Tuning::lp_nonsense},
};

}  // namespace

void Tuning::apply(std::string_view settings) {
    while (!settings.empty()) {
        std::string_view const setting = settings.substr(0, settings.find(','));
        settings.remove_prefix(std::min(settings.size(), setting.size() + 1));
        std::string_view const name = setting.substr(0, setting.find('='));
        std::string_view const digits = setting.substr(std::min(setting.size(), name.size() + 1));
        int value = 0;
        auto const [stop, fault] = std::from_chars(digits.begin(), digits.end(), value);
        if (fault != std::errc() || stop != digits.end() || value < 0) {
            refuse("expected NAME=NUMBER in the tuning, found {}", quoted_text(setting));
        }
        if (name.starts_with("sat.")) {
            sat.emplace_back(name.substr(4), value);
            continue;
        }
        auto const* const knob = std::ranges::find(knobs, name, &Knob::name);
        if (knob == knobs.end()) refuse("there is nothing to tune by the name {}", quoted_text(name));
        this->*knob->value = value;
    }
}

}  // namespace bvasp::core
