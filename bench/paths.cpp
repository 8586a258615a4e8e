// Shortest paths and spanning trees against LEMON's Dijkstra, Bellman-Ford and Kruskal.
// LEMON's searches run on its fastest graph type, StaticDigraph, which is built outside the timing.
#include "support/baseline.hpp"

#include <lemon/bellman_ford.h>
#include <lemon/dijkstra.h>
#include <lemon/kruskal.h>
#include <lemon/smart_graph.h>
#include <lemon/static_graph.h>

using namespace bench;

namespace
{

using Weights = std::vector<int64_t>;
using Digraph = lemon::StaticDigraph;
using Lengths = Digraph::ArcMap<int64_t>;

struct Instance {
  const char *name, *family;
  double degree;
  bool shuffled;
  uint32_t greatest_weight;
};

const Instance instances[] = {
    {"grid", "grid", 4, false, 1000000},           {"grid-shuffled", "grid", 4, true, 1000000},
    {"grid-small-weights", "grid", 4, false, 100}, {"geometric", "geometric", 8, true, 1000000},
    {"random-4", "random", 4, true, 1000000},      {"random-10", "random", 10, true, 1000000},
};

Weights random_weights(const Settings &settings, const berge_graph *graph, uint32_t greatest)
{
  random_source random{~settings.seed};
  Weights weights(berge_edge_count(graph));
  for (int64_t &w : weights) w = 1 + random_below(&random, greatest);
  return weights;
}

Owned<berge_numbers> numbers_of(const Weights &weights)
{
  berge_numbers *numbers = nullptr;
  require(berge_numbers_from_int64(weights.data(), weights.size(), 0, nullptr, &numbers, nullptr) ==
              BERGE_OK,
          "weights");
  return own(numbers);
}

// Two arcs for each edge.
Graph both_ways(const berge_graph *graph)
{
  edge_list list{};
  list.n = berge_node_count(graph);
  BERGE_FOR_EDGES (e, graph) {
    edge_list_add(&list, berge_source(graph, e), berge_target(graph, e));
    edge_list_add(&list, berge_target(graph, e), berge_source(graph, e));
  }
  return graph_of(BERGE_DIRECTED, list);
}

// Shifting by node potentials makes about a third of the arcs negative, and no cycle.
void shift_by_potentials(const Settings &settings, const berge_graph *graph, uint32_t greatest,
                         Weights &weights)
{
  random_source random{settings.seed + 1};
  Weights potential(berge_node_count(graph));
  for (int64_t &p : potential) p = random_below(&random, 3 * greatest);
  BERGE_FOR_EDGES (e, graph)
    weights[e] += potential[berge_source(graph, e)] - potential[berge_target(graph, e)];
}

// A node of the greatest degree, so that it lies in the large component.
berge_node choose_source(const berge_graph *graph)
{
  berge_node best = 0;
  BERGE_FOR_NODES (v, graph)
    if (berge_out_degree(graph, v) > berge_out_degree(graph, best)) best = v;
  return best;
}

template <class Search>
double time_search(const Settings &settings, const berge_graph *graph, const Weights &weights,
                   berge_node source, const int64_t *distance)
{
  if (!settings.peers) return time_peer(settings, nullptr);
  std::vector<std::pair<int, int>> arcs;
  Weights arc_weights;
  BERGE_FOR_NODES (v, graph)
    BERGE_FOR_OUT_EDGES (e, graph, v) {
      arcs.emplace_back(v, berge_opposite(graph, v, e));
      arc_weights.push_back(weights[e]);
    }
  Digraph copy;
  copy.build(int(berge_node_count(graph)), arcs.begin(), arcs.end());
  Lengths lengths(copy);
  for (size_t i = 0; i < arcs.size(); i++) lengths[Digraph::arc(int(i))] = arc_weights[i];

  std::unique_ptr<Search> search;
  double seconds = time_peer(settings, [&] {
    search.reset();
    search = std::make_unique<Search>(copy, lengths);
    search->run(Digraph::node(int(source)));
  });
  BERGE_FOR_NODES (v, graph) {
    Digraph::Node node = Digraph::node(int(v));
    require(distance[v] == (search->reached(node) ? search->dist(node) : BERGE_INFINITY),
            "the distances agree");
  }
  return seconds;
}

template <class Search>
void compare_paths(const Settings &settings, Comparison &table, const std::string &name,
                   const berge_graph *graph, const Weights &weights)
{
  auto numbers = numbers_of(weights);
  berge_node source = choose_source(graph);
  const auto solve = [&](const Build &build) {
    return SOLVE(build, berge_shortest_paths, build.graph, build.numbers[0], source, BERGE_NONE);
  };
  const berge_node probe = berge_node_count(graph) / 2; // the builds must agree on its distance
  berge_decimal value{};
  Timing timing = time_builds(settings, graph, {numbers.get()}, value, [&](const Build &build) {
    return berge_decimal_make(solve(build)->distance[probe], 0);
  });
  const auto answer = solve({nullptr, graph, {numbers.get()}, nullptr});
  require(answer->outcome == BERGE_PATHS_OPTIMAL, name);
  table.add(name, graph, timing,
            time_search<Search>(settings, graph, weights, source, answer->distance));
}

void compare_trees(const Settings &settings, Comparison &table, const std::string &name,
                   const berge_graph *graph, const Weights &weights)
{
  auto numbers = numbers_of(weights);
  berge_decimal value{};
  Timing timing = time_builds(settings, graph, {numbers.get()}, value, [](const Build &build) {
    return SOLVE(build, berge_spanning_tree, build.graph, build.numbers[0], BERGE_SPANNING_MINIMUM)
        ->value;
  });

  lemon::SmartGraph copy;
  if (settings.peers) copy_graph(graph, copy, &lemon::SmartGraph::addEdge);
  lemon::SmartGraph::EdgeMap<int64_t> costs(copy);
  for (int e = 0; e < copy.edgeNum(); e++) costs[copy.edgeFromId(e)] = weights[size_t(e)];
  table.add(name, graph, timing, time_peer(settings, [&] {
              lemon::SmartGraph::EdgeMap<bool> tree(copy);
              berge_decimal theirs = berge_decimal_make(lemon::kruskal(copy, costs, tree), 0);
              require(berge_decimal_compare(value, theirs) == 0, "the weights agree");
            }));
}

// Calls run(name, graph, instance) on each wanted instance, as an undirected graph.
template <class Run>
void for_instances(const Settings &settings, const std::string &prefix, uint32_t nodes, Run run)
{
  for (const Instance &x : instances) {
    if (!settings.wants(prefix + x.name)) continue;
    Graph graph = generated(settings, BERGE_UNDIRECTED, x.family, settings.scaled(nodes), x.degree,
                            x.shuffled);
    run(prefix + x.name, graph.get(), x.greatest_weight);
  }
}

} // namespace

int main(int argc, char **argv)
{
  Settings settings(argc, argv);

  Comparison paths("Shortest paths", "LEMON Dijkstra");
  for_instances(settings, "paths-", 1000000, [&](auto name, auto graph, uint32_t greatest) {
    Graph arcs = both_ways(graph);
    compare_paths<lemon::Dijkstra<Digraph, Lengths>>(
        settings, paths, name, arcs.get(), random_weights(settings, arcs.get(), greatest));
  });
  paths.finish();

  Comparison negative("Shortest paths with negative weights", "LEMON Bellman-Ford");
  for_instances(settings, "negative-", 250000, [&](auto name, auto graph, uint32_t greatest) {
    Graph arcs = both_ways(graph);
    Weights weights = random_weights(settings, arcs.get(), greatest);
    shift_by_potentials(settings, arcs.get(), greatest, weights);
    compare_paths<lemon::BellmanFord<Digraph, Lengths>>(settings, negative, name, arcs.get(),
                                                        weights);
  });
  negative.finish();

  Comparison trees("Minimum spanning trees", "LEMON Kruskal");
  for_instances(settings, "tree-", 1000000, [&](auto name, auto graph, uint32_t greatest) {
    compare_trees(settings, trees, name, graph, random_weights(settings, graph, greatest));
  });
  trees.finish();
}
