#include <fmt/format.h>
#include <fmt/ranges.h>

#include "bvasp/bvasp.hpp"
#include "explain/wording.hpp"
#include "solver/layout.hpp"

namespace bvasp::app {
namespace {

// Of two decimal numbers, which may be beyond a double. The part is at most the whole.
double ratio(std::string const& part, std::string const& whole) {
    constexpr std::size_t digits = 15;
    std::string const padded = std::string(whole.size() - part.size(), '0') + part;
    return std::stod(padded.substr(0, digits)) / std::stod(whole.substr(0, digits));
}

class TextLayout final : public Layout {
public:
    explicit TextLayout(Style const& style) : style_(style), competition_(style.format == Style::Format::competition) {}

    std::string begin(std::vector<std::string> const& inputs) override {
        return remark(fmt::format("bvasp version {}", version())) +
               remark(fmt::format("Reading from {}{}", inputs[0], inputs.size() > 1 ? " ..." : ""));
    }

    std::string begin_step(double /*seconds*/) override { return remark("Solving..."); }

    std::string witness(Witness const& witness) override {
        std::string text;
        if (witness.atoms) {
            text = remark(fmt::format("Answer: {}", witness.number)) + (competition_ ? "ANSWER\n" : "");
            std::string_view separator;
            auto const print = [&](std::string_view atom) {
                text.append(separator).append(style_.before_atom).append(atom).append(style_.after_atom);
                separator = style_.separator;
            };
            bool const has_lines = witness.assignment.dialect == IntegerTheory::csp && !competition_;
            std::ranges::for_each(*witness.atoms, print);
            if (!has_lines) std::ranges::for_each(witness.assignment.as_atoms(), print);
            text += '\n' + (has_lines ? witness.assignment.as_lines() : "");
        }
        if (witness.consequences) {
            text += fmt::format("{}Consequences: [{};{}]\n", prefix(), witness.consequences->first,
                                witness.consequences->second);
        }
        if (!witness.costs.empty())
            text += fmt::format("{} {}\n", competition_ ? "COST" : "Optimization:", fmt::join(witness.costs, " "));
        return text;
    }

    // A part is printed again only once it is much smaller, or proved to be as small as can be.
    std::string explanation(Explanation const& so_far) override {
        auto const is_news = [](std::vector<Instances> const& now, bool is_proved, std::size_t& printed) {
            std::size_t const size = now.size() * core::instance_count(now);
            if (!is_proved && printed != 0 && 3 * size > 2 * printed) return false;
            printed = size;
            return true;
        };
        core::Sections sections = core::sections_of(so_far);
        if (!is_news(so_far.clash, so_far.minimal, printed_sizes_[0])) sections[0] = explained_[0];
        if (auto const& miss = so_far.nearest_miss; miss && !is_news(miss->broken, miss->fewest, printed_sizes_[1]))
            sections[1] = explained_[1];
        return what_has_changed(std::move(sections));
    }

    std::string profile(GroundingProfile const& profile) override {
        return std::exchange(has_profile_, true) ? "" : as_comment(to_text(profile));
    }

    std::string end(Summary const& summary) override {
        std::string text = summary.profile ? profile(*summary.profile) : "";
        if (summary.explanation) text += what_has_changed(core::sections_of(*summary.explanation));
        bool const has_totals =
            style_.verbosity > 0 || style_.statistics || summary.counting || summary.result.least_distance;
        return text + shares(summary.result) + verdict_line(summary) + (has_totals ? totals(summary) : "") +
               (style_.statistics ? statistics(summary.progress) : "");
    }

private:
    std::string what_has_changed(core::Sections sections) {
        std::string text;
        for (std::size_t i = 0; i < sections.size(); ++i)
            text += sections.at(i) != explained_.at(i) ? sections.at(i) : "";
        explained_ = std::move(sections);
        return as_comment(text);
    }

    [[nodiscard]] std::string as_comment(std::string_view lines) const {
        std::string text;
        for (char const letter : lines) text.append(text.empty() || text.back() == '\n' ? prefix() : "") += letter;
        return text;
    }

    [[nodiscard]] std::string_view prefix() const { return competition_ ? "% " : ""; }

    [[nodiscard]] std::string remark(std::string_view line) const {
        return style_.verbosity == 0 ? "" : fmt::format("{}{}\n", prefix(), line);
    }

    template <class Value>
    [[nodiscard]] std::string entry(std::string_view key, Value const& value) const {
        return fmt::format("{}{:{}}: {}\n", prefix(), key, competition_ ? 15 : 13, value);
    }

    [[nodiscard]] std::string shares(Result const& result) const {
        std::string text = result.shares.empty() ? "" : remark("Shares:");
        for (auto const& [name, count] : result.shares) {
            text += fmt::format("{}{:>{}} {:6.2f}% {}\n", prefix(), count, result.count.size(),
                                100 * ratio(count, result.count), name);
        }
        return text;
    }

    [[nodiscard]] std::string verdict_line(Summary const& summary) const {
        std::string_view const verdict = summary.verdict();
        if (!competition_ || verdict == "UNKNOWN") return fmt::format("{}\n", verdict);
        if (verdict == "SATISFIABLE") return "";
        return verdict == "UNSATISFIABLE" ? "INCONSISTENT\n" : "OPTIMUM\n";
    }

    [[nodiscard]] std::string totals(Summary const& summary) const {
        auto const settled = [](bool known) { return known ? "yes" : "unknown"; };
        std::string text = fmt::format("{}\n", prefix());
        if (summary.threads > 1) text += entry("Threads", summary.threads);
        if (summary.ending != Summary::Ending::in_order) {
            text += entry(summary.ending == Summary::Ending::signal ? "INTERRUPTED" : "TIME LIMIT", 1);
        }
        text += entry("Models", summary.number_of_models() + (summary.has_more_models() ? "+" : ""));
        if (summary.result.least_distance) text += entry("Distance", *summary.result.least_distance);
        bool const consequences =
            summary.reasoning != Reasoning::answer_sets && summary.result.verdict == Verdict::satisfiable;
        if (consequences)
            text += entry(summary.reasoning == Reasoning::brave ? "  Brave" : "  Cautious",
                          settled(summary.result.exhausted));
        if (!summary.costs.empty()) text += entry("  Optimum", settled(summary.result.optimum));
        if (summary.optimal_models > 1) text += entry("  Optimal", summary.optimal_models);
        if (!summary.costs.empty() && summary.optimizing)
            text += entry("Optimization", fmt::to_string(fmt::join(summary.costs, " ")));
        if (!summary.open_lower().empty())
            text += entry("Bounds", describe_bounds(summary.open_lower(), summary.costs));
        if (std::string const gap = describe_gap(summary.open_lower(), summary.costs); !gap.empty())
            text += entry("Gap", gap);
        if (consequences) {
            auto const [sure, possible] = summary.consequences;
            text += entry("Consequences", fmt::format("{}{}", sure, sure == possible ? "" : "+"));
        }
        text += entry("Calls", summary.calls);
        text += entry("Time",
                      fmt::format("{:.3f}s (Solving: {:.2f}s 1st Model: {:.2f}s Unsat: {:.2f}s)", summary.total_seconds,
                                  summary.solving_seconds, summary.first_model_seconds, summary.unsat_seconds));
        return text + entry("CPU Time", fmt::format("{:.3f}s", summary.cpu_seconds));
    }

    [[nodiscard]] std::string statistics(Progress const& progress) const {
        std::string text =
            fmt::format("{}\n", prefix()) + entry("Conflicts", progress.conflicts) + entry("Rounds", progress.rounds);
        for (Phase const& phase : progress.phases) {
            std::string line = fmt::format("{:.3f}s", phase.seconds);
            for (auto const& [name, size] : phase.sizes) line += fmt::format(", {} {}", size, name);
            text += entry("  " + phase.name, line);
        }
        return text;
    }

    Style const& style_;
    bool competition_;
    core::Sections explained_;
    std::array<std::size_t, 2> printed_sizes_{};  // Of the clash and the nearest miss.
    bool has_profile_ = false;
};

}  // namespace

std::unique_ptr<Layout> make_text_layout(Style const& style) { return std::make_unique<TextLayout>(style); }

}  // namespace bvasp::app
