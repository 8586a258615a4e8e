// Maximum flow against the fastest of Hochbaum's pseudoflow code, LEMON's Preflow and Boost's
// Boykov-Kolmogorov. The last two give a whole flow in 64-bit integers, and neither is timed while
// its graph is built. Each is far slower than the best somewhere, and is then stopped. Preflow,
// which is many times slower on frames and images of every size, is not tried on the large networks.
#include "support/baseline.hpp"
#include "support/networks.hpp"

#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/range/iterator_range.hpp>
#include <cinttypes>
#include <cmath>
#include <filesystem>
#include <lemon/preflow.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace bench;

namespace
{

double time_preflow(const Settings &settings, const Network &network, int64_t &value)
{
  using Digraph = lemon::SmartDigraph;
  Digraph g;
  copy_graph(network.graph.get(), g, &Digraph::addArc);
  Digraph::ArcMap<int64_t> capacity(g);
  for (Digraph::ArcIt a(g); a != lemon::INVALID; ++a)
    capacity[a] = network.capacity->units[g.id(a)];
  return time_peer(settings, [&] {
    lemon::Preflow<Digraph, Digraph::ArcMap<int64_t>> preflow(
        g, capacity, g.nodeFromId(int(network.source)), g.nodeFromId(int(network.sink)));
    preflow.run();
    value = preflow.flowValue();
  });
}

// Boost gets its fastest graph type, and consecutive opposite arcs serve as each other's reverse.
double time_boykov_kolmogorov(const Settings &settings, const Network &network, int64_t &value)
{
  struct Arc {
    int64_t capacity;
    uint32_t id; // its reverse has id ^ 1
  };
  using Csr = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Arc,
                                                 boost::no_property, uint32_t, uint32_t>;
  const berge_graph *graph = network.graph.get();
  const uint32_t n = berge_node_count(graph), m = berge_edge_count(graph);
  std::vector<std::pair<uint32_t, uint32_t>> ends;
  std::vector<Arc> arcs;
  for (berge_edge e = 0; e < m; e++) {
    berge_node u = berge_source(graph, e), v = berge_target(graph, e);
    bool paired = e + 1 < m && berge_source(graph, e + 1) == v && berge_target(graph, e + 1) == u;
    ends.insert(ends.end(), {{u, v}, {v, u}});
    arcs.push_back({network.capacity->units[e], uint32_t(arcs.size())});
    arcs.push_back({paired ? network.capacity->units[++e] : 0, uint32_t(arcs.size())});
  }
  Csr g(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), arcs.begin(), n);
  std::vector<Csr::edge_descriptor> by_id(arcs.size()), reverse;
  for (auto a : boost::make_iterator_range(edges(g))) by_id[g[a].id] = a;
  for (auto a : boost::make_iterator_range(edges(g))) reverse.push_back(by_id[g[a].id ^ 1]);

  return time_peer(settings, [&] {
    std::vector<int64_t> residual(arcs.size());
    auto index = get(boost::edge_index, g);
    value = boost::boykov_kolmogorov_max_flow(
        g, get(&Arc::capacity, g), boost::make_iterator_property_map(residual.begin(), index),
        boost::make_iterator_property_map(reverse.begin(), index), get(boost::vertex_index, g),
        network.source, network.sink);
  });
}

// See max_flow_peer.py.
double time_pseudoflow(const Settings &settings, const Network &network, int64_t &value)
{
  require(access(PEER_PYTHON, X_OK) == 0, "thinhpf is installed, as `make bench-max_flow` does");
  const berge_graph *graph = network.graph.get();
  std::vector<int64_t> numbers;
  BERGE_FOR_EDGES (e, graph) numbers.push_back(berge_source(graph, e));
  BERGE_FOR_EDGES (e, graph) numbers.push_back(berge_target(graph, e));
  BERGE_FOR_EDGES (e, graph) numbers.push_back(network.capacity->units[e]);
  require(std::ofstream(PEER_INPUT, std::ios::binary)
              .write(reinterpret_cast<const char *>(numbers.data()),
                     std::streamsize(numbers.size() * sizeof(int64_t)))
              .flush()
              .good(),
          "the peer's input is written");
  std::string command = "'" PEER_PYTHON "' '" PEER_SCRIPT "' '" PEER_INPUT "'";
  for (uint32_t x :
       {berge_node_count(graph), network.source, network.sink, uint32_t(settings.runs)})
    command += " " + std::to_string(x);
  FILE *peer = popen((command + (settings.cpu_clock ? " cpu" : " wall")).c_str(), "r");
  require(peer != nullptr, "the pseudoflow code starts");
  double seconds = NAN;
  const int fields = fscanf(peer, "%lf %" SCNd64, &seconds, &value), ending = pclose(peer);
  std::filesystem::remove(PEER_INPUT);
  require(ending == 0 && fields == 2, "the pseudoflow code answers");
  return seconds;
}

using Peer = double (*)(const Settings &, const Network &, int64_t &);

// Whether a peer builds its graph and solves in so much processor time, tried in a child process.
bool finishes(Peer peer, Settings settings, const Network &network, double seconds)
{
  pid_t child = fork();
  require(child >= 0, "a process starts");
  if (child == 0) {
    itimerval limit = {{0, 0}, {time_t(seconds), suseconds_t(1e6 * std::fmod(seconds, 1))}};
    setitimer(ITIMER_PROF, &limit, nullptr);
    int64_t value = 0;
    settings.runs = 1;
    peer(settings, network, value);
    _exit(0);
  }
  int status = 0;
  require(waitpid(child, &status, 0) == child && (status == 0 || WTERMSIG(status) == SIGPROF),
          "the peer runs");
  return status == 0;
}

void compare(const Settings &settings, Comparison &table, const std::string &name,
             const Network &network)
{
  berge_decimal value = {};
  const auto solve = [&](const Build &build) {
    return SOLVE(build, berge_max_flow, build.graph, build.numbers[0], network.source, network.sink)
        ->value;
  };
  Timing berge = time_builds(settings, network.graph.get(), {network.capacity.get()}, value, solve);
  double best = NAN;
  std::vector<std::string> cells;
  for (Peer peer : {time_pseudoflow, time_preflow, time_boykov_kolmogorov}) {
    const double to_build = 0.05 + 2e-7 * berge_edge_count(network.graph.get());
    const bool hopeless = peer == time_preflow && berge_node_count(network.graph.get()) > 300000;
    if (!settings.peers || hopeless) {
      cells.emplace_back("-");
    } else if (!std::isnan(best) && !finishes(peer, settings, network, to_build + best)) {
      cells.emplace_back("slower");
    } else {
      int64_t theirs = -1;
      const double seconds = peer(settings, network, theirs);
      require(equals(value, theirs), "the flows are equal");
      best = std::fmin(best, seconds);
      cells.push_back(fixed(1e3 * seconds, 1));
    }
  }
  table.add(name, network.graph.get(), berge, best, cells);
}

// RMF frames whose wide arcs have random capacities, from 1 up to twice the usual. No gap parts them
// from the narrow ones, so Berge cannot contract the frames.
generated_network without_gap(generated_network frames, uint64_t seed)
{
  random_source random = {seed};
  const int64_t wide = *std::max_element(frames.capacity, frames.capacity + frames.arcs.m);
  for (berge_edge e = 0; e < frames.arcs.m; e++)
    if (frames.capacity[e] == wide)
      frames.capacity[e] = 1 + random_below(&random, uint32_t(2 * wide));
  return frames;
}

} // namespace

int main(int argc, char **argv)
{
  const Settings settings(argc, argv);
  const uint64_t seed = settings.seed;
  auto side = [&](uint32_t full, double dimensions) {
    return std::max(2U, uint32_t(full * std::pow(settings.scale, 1 / dimensions)));
  };
  const std::pair<const char *, std::function<generated_network()>> families[] = {
      {"RMF, long", [&] { return network_of_frames(side(16, 3), side(128, 3), seed); }},
      {"RMF, cubic", [&] { return network_of_frames(side(26, 3), side(26, 3), seed); }},
      {"RMF, wide", [&] { return network_of_frames(side(52, 3), side(7, 3), seed); }},
      {"RMF, no gap",
       [&] { return without_gap(network_of_frames(side(52, 3), side(7, 3), seed), seed); }},
      {"image, clean", [&] { return network_of_image(side(512, 2), 1, 40, 30, seed); }},
      {"image, noisy", [&] { return network_of_image(side(512, 2), 1, 200, 150, seed); }},
      {"image, smooth", [&] { return network_of_image(side(512, 2), 1, 60, 400, seed); }},
      {"image, 3D", [&] { return network_of_image(side(64, 3), side(64, 3), 100, 60, seed); }},
      {"large RMF", [&] { return network_of_frames(side(64, 3), side(128, 3), seed); }},
      {"large image", [&] { return network_of_image(side(1024, 2), 1, 40, 30, seed); }},
      {"large volume", [&] { return network_of_image(side(90, 3), side(90, 3), 200, 150, seed); }},
      {"large bipartite",
       [&] { return network_of_two_layers(side(250000, 1), 8, 1000, 1000, seed); }},
  };

  Comparison table("Maximum flow", "best peer",
                   {"pseudoflow ms", "Preflow ms", "Boykov-Kolmogorov ms"});
  for (const auto &[name, make] : families)
    if (settings.wants(name)) compare(settings, table, name, network_of(make()));
  if (settings.wants("ak-4102"))
    if (std::string path = shared_file("dimacs-max/ak-4102.max"); !path.empty())
      compare(settings, table, "ak-4102", network_in(path));
  table.finish();
}
