#include "lemmas/symmetry/automorphisms.hpp"

#include <exception>
#include <mutex>

#define _Thread_local thread_local  // NOLINT: nauty's header is written in C
#include <nausparse.h>

namespace bvasp::core {
namespace {

constexpr std::int64_t most_tree_nodes = 3000;  // That also limits the depth of nauty's recursion.

// What nauty 2.8 may allocate between two calls of on_node(), with a margin: a workspace of 125 bytes a vertex, about
// twenty arrays of integers, and a set for the next level.
constexpr std::size_t room_per_vertex = 256;
constexpr std::size_t room_for_the_allocator = 1U << 18U;

// nauty calls exit() when malloc() fails. So we ask for its memory first, and that throws instead.
void require_room(std::size_t vertices) {
    ::operator delete(::operator new(room_for_the_allocator + room_per_vertex * vertices));
}

struct Run {
    std::int64_t nodes_left;
    Stop const& stop;
    std::function<void(std::span<int const>)> const& receive;
    std::exception_ptr fault{};
};

// nauty's callbacks carry no context, and one flag of the process ends all its searches. So they take turns.
std::mutex nauty_mutex;  // NOLINT(cppcoreguidelines-avoid-non-const-global-variables)
Run* current_run;        // NOLINT(cppcoreguidelines-avoid-non-const-global-variables)

// NOLINTNEXTLINE(readability-non-const-parameter): nauty gives the type
void on_generator(int /*count*/, int* images, int* /*orbits*/, int /*orbit_count*/, int /*fixed*/, int size) try {
    current_run->receive({images, static_cast<std::size_t>(size)});
    require_room(static_cast<std::size_t>(size));
} catch (...) {
    current_run->fault = std::current_exception();
    nauty_kill_request = 1;
}

void on_node(graph* /*graph*/, int* /*order*/, int* /*cells*/, int /*level*/, int /*cell_count*/, int /*target*/,
             int /*code*/, int /*words*/, int size) {
    try {
        require_room(static_cast<std::size_t>(size));
    } catch (std::bad_alloc const&) {
        current_run->fault = std::current_exception();
    }
    if (--current_run->nodes_left <= 0 || current_run->stop.raised() || current_run->fault) nauty_kill_request = 1;
}

}  // namespace

void find_automorphisms(ColouredGraph const& coloured, std::int64_t most_visits, Stop const& stop,
                        std::function<void(std::span<int const>)> const& receive) {
    Graph const& edges = coloured.edges;
    auto const& colours = coloured.colours;
    std::size_t const size = colours.size();
    std::vector<std::size_t> starts;
    std::vector<int> degrees;
    std::vector<int> neighbours;
    for (Vertex const vertex : IdRange<Vertex>(0, size)) {
        starts.push_back(neighbours.size());
        degrees.push_back(static_cast<int>(edges[vertex].size()));
        for (Vertex const other : edges[vertex]) neighbours.push_back(static_cast<int>(other));
    }
    if (size == 0) return;
    neighbours.reserve(1);
    sparsegraph sparse{};
    sparse.nv = static_cast<int>(size);
    sparse.nde = neighbours.size();
    sparse.v = starts.data();
    sparse.d = degrees.data();
    sparse.e = neighbours.data();

    auto const colour = [&](int vertex) { return colours[static_cast<Vertex>(vertex)]; };
    std::vector<int> order(size);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, colour);
    std::vector<int> cell_goes_on(size);
    for (std::size_t i = 0; i + 1 < size; ++i) cell_goes_on[i] = colour(order[i]) == colour(order[i + 1]) ? 1 : 0;

    DEFAULTOPTIONS_SPARSEGRAPH(options);
    options.defaultptn = FALSE;
    options.tc_level = 0;  // Looking for the best cell takes quadratic time.
    options.userautomproc = on_generator;
    options.usernodeproc = on_node;
    std::vector<int> orbits(size);
    statsblk statistics;
    Run run{std::min(most_tree_nodes, most_visits / (std::ssize(order) + std::ssize(neighbours) / 4)), stop, receive};
    std::scoped_lock const lock(nauty_mutex);
    require_room(size);
    current_run = &run;
    sparsenauty(&sparse, order.data(), cell_goes_on.data(), orbits.data(), &options, &statistics, nullptr);
    current_run = nullptr;
    nauty_kill_request = 0;
    nauty_freedyn();
    nautil_freedyn();
    nausparse_freedyn();
    if (run.fault) std::rethrow_exception(run.fault);
}

}  // namespace bvasp::core
