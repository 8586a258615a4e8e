// The cycle of least mean weight against LEMON's HowardMmc, which knows no times. LEMON computes in
// 64-bit integers, or in doubles where the weights are floats; Berge gets those as a wide set, as from
// Python. Building LEMON's graph and map is not timed.
#include "support/harness.hpp"

#include <cmath>
#include <filesystem>
#include <lemon/howard_mmc.h>
#include <lemon/smart_graph.h>

using namespace bench;
using Digraph = lemon::SmartDigraph;

namespace
{

template <class Cost>
double time_howard(const Settings &settings, const berge_graph *graph,
                   const std::vector<double> &weights, double mean)
{
  if (!settings.peers) return NAN;
  Digraph g;
  copy_graph(graph, g, &Digraph::addArc);
  Digraph::ArcMap<Cost> cost(g);
  for (Digraph::ArcIt a(g); a != lemon::INVALID; ++a) cost[a] = Cost(weights[size_t(g.id(a))]);
  return time_peer(settings, [&] {
    lemon::HowardMmc<Digraph, Digraph::ArcMap<Cost>> howard(g, cost);
    require(howard.run() && std::fabs(howard.cycleMean() - mean) <= 1e-8 * (1 + std::fabs(mean)),
            "the means are equal");
  });
}

enum class Weights {
  WHOLE,  // from 1 to 10000
  FLOATS, // between 0 and 1
  HIDDEN  // whole, with a random potential added at one end and taken off at the other
};

void compare(const Settings &settings, Comparison &table, const std::string &name,
             const Graph &graph, Weights kind)
{
  random_source random = {settings.seed};
  std::vector<double> potential(berge_node_count(graph.get())), weights;
  for (double &p : potential) p = kind == Weights::HIDDEN ? random_below(&random, 1000000) : 0;
  BERGE_FOR_EDGES (e, graph.get())
    weights.push_back(
        (kind == Weights::FLOATS ? random_unit(&random) : 1 + random_below(&random, 10000)) +
        potential[berge_source(graph.get(), e)] - potential[berge_target(graph.get(), e)]);
  berge_numbers *made = nullptr;
  require(berge_numbers_from_double(weights.data(), weights.size(), BERGE_NUMBERS_WIDE, nullptr,
                                    &made, nullptr) == BERGE_OK,
          "the weights fit");
  auto numbers = own(made);
  double mean = NAN;
  uint32_t length = 0;
  bool unrounded = false;
  Timing berge = time_berge(settings, [&](const berge_options *options) {
    berge_min_ratio_cycle_result *result = nullptr;
    berge_status status =
        berge_min_ratio_cycle(graph.get(), numbers.get(), nullptr, 0, options, &result, nullptr);
    require(status == BERGE_OK && !result->acyclic, "Berge finds a cycle");
    length = result->cycle_length;
    mean = berge_decimal_to_double(result->value) / length;
    unrounded = berge_unrounded_of(result) != nullptr;
    berge_free(result);
    return status;
  });
  table.add(name, graph.get(), berge,
            kind == Weights::FLOATS ? time_howard<double>(settings, graph.get(), weights, mean)
                                    : time_howard<int64_t>(settings, graph.get(), weights, mean),
            {std::to_string(length), unrounded        ? "unrounded"
                                     : numbers->exact ? "exact"
                                                      : "rounded"});
}

// A ring through all nodes, and random arcs up to the given number for each node.
Graph ring(const Settings &settings, uint32_t n, double degree)
{
  random_source random = {settings.seed + 1};
  std::vector<uint32_t> name(n);
  for (uint32_t v = 0; v < n; v++) name[v] = v;
  shuffle_items(name.data(), n, &random);
  edge_list list = {};
  list.n = n;
  for (uint32_t i = 0; i < n; i++) edge_list_add(&list, name[i], name[(i + 1) % n]);
  for (auto i = uint32_t(n * (degree - 1)); i > 0; i--) {
    const berge_node u = random_below(&random, n);
    edge_list_add(&list, u, (u + 1 + random_below(&random, n - 1)) % n);
  }
  return graph_of(BERGE_DIRECTED, list);
}

// A grid on a torus whose arcs lead right and down, so that every cycle is long.
Graph torus(uint32_t side)
{
  edge_list list = {};
  list.n = side * side;
  for (uint32_t v = 0; v < list.n; v++) {
    edge_list_add(&list, v, v - v % side + (v + 1) % side);
    edge_list_add(&list, v, (v + side) % list.n);
  }
  return graph_of(BERGE_DIRECTED, list);
}

} // namespace

int main(int argc, char **argv)
{
  Settings settings(argc, argv);
  const uint32_t n = settings.scaled(100000), side = uint32_t(std::sqrt(n / 2));
  const std::tuple<std::string, Weights, std::function<Graph()>> instances[] = {
      {"random, small", Weights::WHOLE, [&] { return ring(settings, 1000, 4); }},
      {"random", Weights::WHOLE, [&] { return ring(settings, n, 4); }},
      {"random, floats", Weights::FLOATS, [&] { return ring(settings, n, 4); }},
      {"random, hidden", Weights::HIDDEN, [&] { return ring(settings, n, 4); }},
      {"ring with few chords", Weights::WHOLE, [&] { return ring(settings, n, 1.05); }},
      {"dense", Weights::WHOLE, [&] { return ring(settings, n / 100, 400); }},
      {"dense, floats", Weights::FLOATS, [&] { return ring(settings, n / 100, 400); }},
      {"torus", Weights::WHOLE, [&] { return torus(side); }},
      {"torus, hidden", Weights::HIDDEN, [&] { return torus(side); }},
  };
  Comparison table("Minimum mean cycle", "LEMON", {"cycle", "numbers"});
  for (const auto &[name, kind, make] : instances)
    if (settings.wants(name)) compare(settings, table, name, make(), kind);
  const std::pair<const char *, Weights> files[] = {
      {"dimacs-sp/rome99.gr", Weights::WHOLE},
      {"edgelist/foodweb-baydry.konect", Weights::FLOATS},
      {"edgelist/email-Eu-core.txt.gz", Weights::WHOLE},
      {"edgelist/p2p-Gnutella05.txt", Weights::FLOATS},
      {"mtx/bayer10.mtx", Weights::WHOLE},
      {"edgelist/soc-Slashdot0902.txt.gz", Weights::WHOLE}};
  for (const auto &[file, kind] : files) {
    const std::string name = std::filesystem::path(file).stem().stem();
    const std::string path = settings.wants(name) ? shared_file(file) : "";
    if (!path.empty()) compare(settings, table, name, read_graph(BERGE_DIRECTED, path), kind);
  }
  table.finish();
}
