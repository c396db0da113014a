#include "input/join_probes.hpp"

#include <fmt/format.h>

namespace bvasp::core {

std::string probes_for_values(joins::JoinStatement const& statement, std::size_t number) {
    std::string text = fmt::format(" #show {}. ", probe_name("held", number));
    for (std::size_t i = 0; i < statement.ground_terms.size(); ++i)
        text += fmt::format("#show {}({},{}). ", probe_name("value", number), i, statement.ground_terms[i]);
    return text;
}

DeliveredValues::DeliveredValues(Outputs const& probes) {
    for (std::size_t i = 0; i < probes.size(); ++i) {
        auto const probe = ProbeText::read(probes.text(i));
        if (probe && probe->role == "held") ground_.insert(probe->number);
        if (!probe || probe->role != "value") continue;
        std::size_t const comma = probe->arguments.find(',');
        values_[{probe->number, std::string(probe->arguments.substr(0, comma))}].push_back(
            probe->arguments.substr(comma + 1));
    }
}

std::vector<std::vector<std::string_view>> DeliveredValues::values_of(joins::JoinStatement const& statement,
                                                                      std::size_t number) const {
    std::vector<std::vector<std::string_view>> values(statement.ground_terms.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (auto const own = values_.find({number, std::to_string(i)}); own != values_.end()) values[i] = own->second;
    }
    return values;
}

std::string_view arguments_of(std::string_view atom) {
    std::size_t const opening = atom.find('(');
    return opening == std::string_view::npos ? "" : atom.substr(opening + 1, atom.size() - opening - 2);
}

}  // namespace bvasp::core
