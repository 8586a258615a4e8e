// Euler tours against LEMON's iterators, which take it on trust that there is one.
#include "support/harness.hpp"

#include <lemon/connectivity.h>
#include <lemon/euler.h>
#include <lemon/smart_graph.h>

using namespace bench;

namespace
{

const Family families[] = {
    {"random, degree 3", "random", 3, true},
    {"random, degree 8", "random", 8, true},
    {"grid", "grid", 0, true},
    {"grid, unshuffled", "grid", 0, false},
    {"preferential attachment", "preferential", 0, true},
    {"cycle", "path", 0, true},
    {"cycle, unshuffled", "path", 0, false},
};

const char *const real_graphs[] = {"pace/he161.gr.xz",
                                   "pace/he191.gr.xz",
                                   "edgelist/soc-Slashdot0902.txt.gz",
                                   "edgelist/p2p-Gnutella05.txt",
                                   "metis/PGPgiantcompo.graph",
                                   "pajek/wordnet3.net.zip"};

// The graph with more edges, so that it has a tour: a path through the components, and then edges
// that pair off the unbalanced nodes in the order of their ids.
Graph made_eulerian(const berge_graph *graph)
{
  const bool directed = berge_is_directed(graph);
  std::vector<berge_node> source, target, leaving, entering;
  std::vector<int> surplus(berge_node_count(graph));
  auto add = [&](berge_node u, berge_node v) {
    source.push_back(u), target.push_back(v);
    surplus[u]++, surplus[v]--;
  };
  BERGE_FOR_EDGES (e, graph) add(berge_source(graph, e), berge_target(graph, e));
  berge_components_result *components = nullptr;
  require(berge_components(graph, nullptr, &components, nullptr) == BERGE_OK, "Berge answers");
  for (uint32_t c = 1; c < components->count; c++)
    add(components->root[c - 1], components->root[c]);
  berge_free(components);
  BERGE_FOR_NODES (v, graph) {
    const bool leaves = directed ? surplus[v] < 0 : leaving.size() == entering.size();
    std::vector<berge_node> &ends = leaves ? leaving : entering;
    ends.insert(ends.end(), size_t(std::abs(directed ? surplus[v] : surplus[v] % 2)), v);
  }
  for (size_t i = 0; i < leaving.size(); i++) add(leaving[i], entering[i]);
  berge_graph *made = nullptr;
  require(berge_graph_from_edges(directed ? BERGE_DIRECTED : BERGE_UNDIRECTED, surplus.size(),
                                 source.size(), source.data(), target.data(), nullptr, &made,
                                 nullptr) == BERGE_OK,
          "the graph is built");
  return own(made);
}

template <class Iterator, class Lemon, class Add>
double time_lemon(const Settings &settings, const berge_graph *graph, Add add)
{
  Lemon copy;
  if (settings.peers) copy_graph(graph, copy, add);
  return time_peer(settings, [&] {
    std::vector<typename Lemon::Arc> tour;
    tour.reserve(berge_edge_count(graph));
    for (Iterator arc(copy); arc != lemon::INVALID; ++arc) tour.push_back(arc);
    require(tour.size() == berge_edge_count(graph), "LEMON takes every edge");
  });
}

void compare(const Settings &settings, Comparison &table, const std::string &instance, Graph given)
{
  const Graph graph = made_eulerian(given.get());
  Timing berge = time_berge(settings, [&](const berge_options *options) {
    berge_euler_tour_result *result = nullptr;
    berge_status status = berge_euler_tour(graph.get(), BERGE_NONE, options, &result, nullptr);
    require(status != BERGE_OK || result->closed, "there is a tour");
    berge_free(result);
    return status;
  });
  using lemon::SmartDigraph, lemon::SmartGraph;
  const double peer = berge_is_directed(graph.get())
                          ? time_lemon<lemon::DiEulerIt<SmartDigraph>, SmartDigraph>(
                                settings, graph.get(), &SmartDigraph::addArc)
                          : time_lemon<lemon::EulerIt<SmartGraph>, SmartGraph>(
                                settings, graph.get(), &SmartGraph::addEdge);
  table.add(instance, graph.get(), berge, peer);
}

void suite(const Settings &settings, berge_direction direction, const std::string &kind)
{
  Comparison table("Euler tours of " + kind + " graphs", "LEMON");
  const std::string suffix = ", " + kind;
  for (const uint32_t nodes : {10000U, 250000U})
    for (const Family &f : families) {
      const std::string instance = (nodes < 100000 ? "small " : "large ") + std::string(f.instance);
      if (settings.wants(instance + suffix))
        compare(
            settings, table, instance,
            generated(settings, direction, f.family, settings.scaled(nodes), f.degree, f.shuffled));
    }
  for (const std::string name : real_graphs) {
    const std::string path =
        settings.wants(("real " + name).append(suffix)) ? shared_file(name) : "";
    if (!path.empty()) compare(settings, table, name, read_graph(direction, path));
  }
  table.finish();
}

} // namespace

int main(int argc, char **argv)
{
  Settings settings(argc, argv);
  suite(settings, BERGE_UNDIRECTED, "undirected");
  suite(settings, BERGE_DIRECTED, "directed");
}
