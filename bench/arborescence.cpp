// Lightest arborescences against LEMON's MinCostArborescence, on its StaticDigraph, which is built
// outside the timing. Each graph is cut down to what its root reaches: the node with the most arcs
// out.
#include "support/weighted.hpp"

#include <lemon/min_cost_arborescence.h>
#include <lemon/static_graph.h>

using namespace bench;

namespace
{

// Two arcs for each edge.
Weighted both_ways(const Weighted &edges)
{
  Weighted arcs;
  for (size_t e = 0; e < edges.m(); e++) {
    arcs.add(edges.source[e], edges.target[e], edges.weight[e]);
    arcs.add(edges.target[e], edges.source[e], edges.weight[e]);
  }
  return arcs;
}

// Each arc leads to the higher node, so there is no cycle.
Weighted acyclic(Weighted arcs)
{
  for (size_t e = 0; e < arcs.m(); e++)
    if (arcs.source[e] > arcs.target[e]) std::swap(arcs.source[e], arcs.target[e]);
  return arcs;
}

Weighted complete(uint32_t n)
{
  Weighted arcs;
  for (berge_node u = 0; u < n; u++)
    for (berge_node v = 0; v < n; v++) arcs.add(u, v);
  return arcs;
}

// The part that the root reaches, and the root's number there.
std::pair<Weighted, berge_node> rooted(const Weighted &arcs)
{
  const Graph graph = arcs.graph(BERGE_DIRECTED);
  berge_node root = 0;
  BERGE_FOR_NODES (v, graph.get())
    if (berge_out_degree(graph.get(), v) > berge_out_degree(graph.get(), root)) root = v;
  std::vector<bool> reached(arcs.n);
  std::vector<berge_node> queue = {root};
  reached[root] = true;
  for (size_t i = 0; i < queue.size(); i++)
    BERGE_FOR_OUT_EDGES (e, graph.get(), queue[i])
      if (berge_node v = arcs.target[e]; !reached[v]) reached[v] = true, queue.push_back(v);
  return {arcs.on(reached), berge_node(std::count(reached.begin(), reached.begin() + root, true))};
}

void compare(const Settings &settings, Comparison &table, const std::string &name,
             const Weighted &list, berge_node root)
{
  const Graph graph = list.graph(BERGE_DIRECTED);
  const auto weights = list.numbers();
  berge_decimal value = {};
  const Timing berge = time_berge(settings, [&](const berge_options *options) {
    berge_arborescence_result *result = nullptr;
    berge_status status = berge_arborescence(graph.get(), weights.get(), root, BERGE_MINIMIZE,
                                             options, &result, nullptr);
    if (result) value = own(result)->value;
    return status;
  });
  using Lemon = lemon::StaticDigraph;
  std::vector<std::pair<int, int>> arcs;
  std::vector<int64_t> costs;
  BERGE_FOR_NODES (v, graph.get())
    BERGE_FOR_OUT_EDGES (e, graph.get(), v) {
      arcs.emplace_back(v, list.target[e]);
      costs.push_back(list.weight[e]);
    }
  Lemon g;
  g.build(int(list.n), arcs.begin(), arcs.end());
  Lemon::ArcMap<int64_t> cost(g);
  for (size_t i = 0; i < arcs.size(); i++) cost[Lemon::arc(int(i))] = costs[i];
  add_patiently(settings, table, name, graph.get(), berge, value, [&] {
    lemon::MinCostArborescence<Lemon, Lemon::ArcMap<int64_t>> tree(g, cost);
    tree.run(Lemon::node(int(root)));
    return tree.arborescenceCost();
  });
}

} // namespace

int main(int argc, char **argv)
{
  const Settings settings(argc, argv);
  auto family = [&](const char *name, uint32_t n, double degree, bool shuffled = true) {
    return unit_weights(generated(settings, BERGE_DIRECTED, name, n, degree, shuffled));
  };
  auto weighted = [&](const Weighted &list) { return list.reweighed(settings, 1000000); };
  auto real = [](const char *file, unsigned wanted = 0) {
    return read_weighted(file, READ_DIRECTION | wanted);
  };
  const uint32_t large = settings.scaled(200000), medium = settings.scaled(10000);
  const std::pair<const char *, std::function<Weighted()>> instances[] = {
      {"random, small", [&] { return weighted(family("random", 300, 10)); }},
      {"random", [&] { return weighted(family("random", medium, 10)); }},
      {"random, large", [&] { return weighted(family("random", large, 10)); }},
      {"random, 10 weights", [&] { return family("random", medium, 10).reweighed(settings, 10); }},
      {"acyclic", [&] { return weighted(acyclic(family("preferential", large, 10, false))); }},
      {"grid", [&] { return weighted(both_ways(family("grid", medium, 4, false))); }},
      {"grid, large", [&] { return weighted(both_ways(family("grid", large, 4, false))); }},
      {"geometric, symmetric",
       [&] { return both_ways(weighted(family("geometric", medium, 10))); }},
      {"preferential", [&] { return weighted(both_ways(family("preferential", medium, 6))); }},
      {"complete, small", [&] { return weighted(complete(40)); }},
      {"complete", [&] { return weighted(complete(1000)); }},
      {"foodweb", [&] { return weighted(real("edgelist/foodweb-baydry.konect")); }},
      {"USAir97", [&] { return both_ways(real("pajek/USAir97.net", READ_WEIGHTS)); }},
      {"rome99", [&] { return real("dimacs-sp/rome99.gr", READ_WEIGHTS); }},
      {"Java", [&] { return real("pajek/Java.net"); }},
      {"email-Eu", [&] { return weighted(real("edgelist/email-Eu-core.txt.gz")); }},
      {"Gnutella05", [&] { return weighted(real("edgelist/p2p-Gnutella05.txt")); }},
      {"Slashdot, unit weights", [&] { return real("edgelist/soc-Slashdot0902.txt.gz"); }},
      {"Slashdot", [&] { return weighted(real("edgelist/soc-Slashdot0902.txt.gz")); }},
      {"he161", [&] { return weighted(both_ways(real("pace/he161.gr.xz"))); }},
  };
  Comparison table("Arborescence", "LEMON", {"weight"});
  for (const auto &[name, make] : instances)
    if (settings.wants(name))
      if (const Weighted list = make(); list.n > 0) {
        const auto [part, root] = rooted(list);
        compare(settings, table, name, part, root);
      }
  table.finish(10);
}
