// Counts, shares and samples, by the counter or by a listing, whichever ends first.
//
// The counter has a head start. After that it runs between the answer sets of a listing, which pays for its work. So
// where nothing decomposes, a count takes at most about twice as long as the listing. Once the counter has shown that
// there are too many to list, it goes on alone.
#pragma once

#include "count/counter.hpp"
#include "session/search.hpp"

namespace bvasp::core {

class Census {
public:
    using Visit = std::function<bool(Interpretation const&)>;
    /// Lists the answer sets until `visit` returns false. Returns whether it has listed all.
    using List = std::function<bool(Visit const&)>;

    /// The request must leave the problem an answer set.
    Census(Search& search, count::Request request, List list);

    /// Returns whether the count is exact. Otherwise there has been a stop, and it is a lower bound.
    bool take();
    /// In decimal.
    [[nodiscard]] std::string count() const;

    // For an exact count.
    [[nodiscard]] std::vector<std::string> shares() const;
    /// Draws answer sets, each anew and with the same chance, until `visit` returns false.
    void draw(std::uint64_t samples, Visit const& visit);

private:
    void advance(std::int64_t ticks);
    bool note(Interpretation const& model);

    Search& search_;
    count::Request request_;
    List list_;
    Tuning const& tuning_ = search_.settings().tuning;
    std::unique_ptr<count::Counter>& counter_ = search_.counter();
    bool is_counted_ = false;
    bool are_too_many_ = false;
    std::uint64_t listed_ = 0;
    std::vector<std::uint64_t> listed_shares_;
    Monitor::Timer const& engine_ = search_.monitor().timer("direct");
    std::int64_t paid_work_ = 0;  // That of the listing's engine, for which the counter has had its credit.
    std::int64_t credit_ = 0;
};

}  // namespace bvasp::core
