// Facts about all answer sets of a program that a conflict-driven search would hardly find.
//
// To add a kind of lemma, put its analysis in this folder and give it a row in lemmas.cpp.
#pragma once

#include <map>
#include <memory>
#include <mutex>

#include "base/stop.hpp"
#include "base/tuning.hpp"
#include "lemmas/counting/at_least_ones.hpp"

namespace bvasp::core {

struct Lemmas {
    Rows<Literal> clauses;
    Rows<Literal> at_most_one;

    [[nodiscard]] std::size_t size() const { return clauses.size() + at_most_one.size(); }
};

struct LemmaSource {
    std::string_view name;
    /// After how many conflicts a search gets these lemmas. Nothing if it never does.
    std::optional<std::int64_t> (*delay)(Structure const&, Tuning const&);
    /// On a stop, it may return only some. The at-least-one clauses are null unless it `reads_at_least_ones`.
    Lemmas (*find)(Structure const&, Tuning const&, AtLeastOnes const*, Stop const&);
    bool reads_at_least_ones = false;
};

std::span<LemmaSource const> lemma_sources();

/// Runs each analysis once for all engines. Any thread may call it.
class LemmaCache {
public:
    std::shared_ptr<Lemmas const> get(LemmaSource const& source, Structure const& structure, Tuning const& tuning,
                                      Stop const& stop);
    /// Whether get() would probably have to wait.
    bool is_busy() { return !std::unique_lock(mutex_, std::try_to_lock); }
    /// While no engine runs.
    void clear();

private:
    std::mutex mutex_;
    std::optional<AtLeastOnes> at_least_ones_;  // From the first source that reads them until the last has run.
    std::map<std::string_view, std::shared_ptr<Lemmas const>> found_;
};

}  // namespace bvasp::core
