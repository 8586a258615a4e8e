// Minimum cuts against LEMON's NagamochiIbaraki, on graphs that are built outside the timing. Where
// a graph has loose ends, its connected k-core stands in, so that the answer is not just a leaf.
#include "support/weighted.hpp"

#include <lemon/nagamochi_ibaraki.h>
#include <lemon/smart_graph.h>

using namespace bench;

namespace
{

// The largest component of the part in which each node has at least k edges.
Weighted core(Weighted list, uint32_t k)
{
  if (list.n == 0) return list;
  list = list.on(std::vector<bool>(list.n, true));
  const Graph graph = list.graph(BERGE_UNDIRECTED);
  std::vector<uint32_t> degree(list.n), loose;
  for (size_t e = 0; e < list.m(); e++) degree[list.source[e]]++, degree[list.target[e]]++;
  std::vector<bool> kept(list.n, true);
  for (berge_node v = 0; v < list.n; v++)
    if (degree[v] < k) loose.push_back(v);
  while (!loose.empty()) {
    const berge_node v = loose.back();
    loose.pop_back();
    kept[v] = false;
    BERGE_FOR_OUT_EDGES (e, graph.get(), v)
      if (berge_node u = berge_opposite(graph.get(), v, e); degree[u]-- == k) loose.push_back(u);
  }
  list = list.on(kept);
  berge_components_result *parts = nullptr;
  require(berge_components(list.graph(BERGE_UNDIRECTED).get(), nullptr, &parts, nullptr) ==
              BERGE_OK,
          "the components are found");
  const auto owned = own(parts);
  return list.on_largest(parts->component, parts->count);
}

// A product of cycles of one length. For the length 2 that is a hypercube.
Weighted torus(uint32_t length, uint32_t dimensions)
{
  Weighted list;
  const auto n = uint32_t(std::lround(std::pow(length, dimensions)));
  for (berge_node v = 0; v < n; v++)
    for (uint32_t step = 1; step < n; step *= length) {
      const bool wraps = v / step % length == length - 1;
      if (!wraps || length > 2) list.add(v, wraps ? v - (length - 1) * step : v + step);
    }
  return list;
}

// Cliques in a ring, with `links` edges from each to the next.
Weighted ring_of_cliques(uint32_t cliques, uint32_t size, uint32_t links)
{
  Weighted list;
  for (uint32_t c = 0; c < cliques; c++) {
    for (uint32_t i = 0; i < size; i++)
      for (uint32_t j = 0; j < i; j++) list.add(c * size + i, c * size + j);
    for (uint32_t i = 0; i < links; i++)
      list.add(c * size + i, (c + 1) % cliques * size + size - 1 - i);
  }
  return list;
}

// A heavy cycle, and a light chord at random from each node.
Weighted small_world(const Settings &settings, uint32_t n)
{
  Weighted list;
  random_source random{settings.seed};
  for (berge_node v = 0; v < n; v++) {
    list.add(v, (v + 1) % n, 1000);
    list.add(v, (v + 1 + random_below(&random, n - 1)) % n);
  }
  return list;
}

// As Nagamochi, Ono and Ibaraki's: the edges within a cluster are heavy, and the cut lies between
// two.
Weighted clustered(const Settings &settings, Weighted list, uint32_t clusters)
{
  list = list.reweighed(settings, 100);
  for (size_t e = 0; e < list.m(); e++)
    if (list.source[e] % clusters == list.target[e] % clusters)
      list.weight[e] *= int64_t(10) * list.n;
  return list;
}

void compare(const Settings &settings, Comparison &table, const std::string &name,
             const Weighted &list)
{
  const Graph graph = list.graph(BERGE_UNDIRECTED);
  const auto weights = list.numbers();
  berge_decimal value = {};
  const Timing berge = time_berge(settings, [&](const berge_options *options) {
    berge_min_cut_result *result = nullptr;
    berge_status status = berge_min_cut(graph.get(), weights.get(), options, &result, nullptr);
    require(!result || result->witness.omitted == 0, "the witness is whole");
    if (result) value = own(result)->value;
    return status;
  });
  using Lemon = lemon::SmartGraph;
  Lemon g;
  copy_graph(graph.get(), g, &Lemon::addEdge);
  Lemon::EdgeMap<int64_t> capacity(g);
  for (Lemon::EdgeIt e(g); e != lemon::INVALID; ++e) capacity[e] = list.weight[size_t(g.id(e))];
  add_patiently(settings, table, name, graph.get(), berge, value, [&] {
    lemon::NagamochiIbaraki<Lemon, Lemon::EdgeMap<int64_t>> cut(g, capacity);
    cut.run();
    return cut.minCutValue();
  });
}

} // namespace

int main(int argc, char **argv)
{
  const Settings settings(argc, argv);
  auto family = [&](const char *name, uint32_t n, double degree, bool shuffled = true) {
    return unit_weights(generated(settings, BERGE_UNDIRECTED, name, n, degree, shuffled));
  };
  auto weighted = [&](const Weighted &list) { return list.reweighed(settings, 1000); };
  auto real = [](const char *file, uint32_t k, unsigned wanted = 0) {
    return core(read_weighted(file, wanted), k);
  };
  const uint32_t large = settings.scaled(200000), medium = settings.scaled(20000);
  const std::pair<const char *, std::function<Weighted()>> instances[] = {
      {"random, small, 3-core", [&] { return core(family("random", 500, 8), 3); }},
      {"random, 5-core", [&] { return core(family("random", large, 10), 5); }},
      {"random, weighted, 3-core", [&] { return weighted(core(family("random", large, 10), 3)); }},
      {"preferential", [&] { return core(family("preferential", large, 10), 2); }},
      {"geometric, 5-core", [&] { return core(family("geometric", large, 14), 5); }},
      {"triangulation, weighted", [&] { return weighted(family("triangulation", large, 0)); }},
      {"grid", [&] { return family("grid", large, 4, false); }},
      {"grid, weighted", [&] { return weighted(family("grid", large, 4, false)); }},
      {"cubic", [&] { return core(family("cubic", medium, 0), 2); }},
      {"cycle", [&] { return torus(5000, 1); }},
      {"torus", [&] { return torus(70, 2); }},
      {"torus, 3D", [&] { return torus(16, 3); }},
      {"hypercube", [&] { return torus(2, 11); }},
      {"ring of cliques", [&] { return ring_of_cliques(1000, 12, 3); }},
      {"cycle with light chords", [&] { return small_world(settings, 5000); }},
      {"complete, weighted", [&] { return weighted(ring_of_cliques(1, 500, 0)); }},
      {"2 clusters, dense", [&] { return clustered(settings, family("random", 1000, 400), 2); }},
      {"20 clusters, dense", [&] { return clustered(settings, family("random", 1000, 400), 20); }},
      {"4 clusters, sparse", [&] { return clustered(settings, family("random", medium, 80), 4); }},
      {"karate, 3-core", [&] { return real("gml/karate.gml", 3); }},
      {"got, weighted, 3-core", [&] { return real("csv/got-edges.csv", 3, READ_WEIGHTS); }},
      {"USAir97, weighted, 5-core", [&] { return real("pajek/USAir97.net", 5, READ_WEIGHTS); }},
      {"rome99, weighted, 4-core", [&] { return real("dimacs-sp/rome99.gr", 4, READ_WEIGHTS); }},
      {"le450_15a, 10-core", [&] { return real("dimacs-col/le450_15a.col", 10); }},
      {"airfoil1", [&] { return real("metis/airfoil1.graph", 3); }},
      {"bcsstk13, 10-core", [&] { return real("mtx/bcsstk13.mtx", 10); }},
      {"email-Eu, 10-core", [&] { return real("edgelist/email-Eu-core.txt.gz", 10); }},
      {"facebook, 20-core", [&] { return real("edgelist/facebook_combined.txt.gz", 20); }},
      {"Gnutella05, 5-core", [&] { return real("edgelist/p2p-Gnutella05.txt", 5); }},
      {"PGP, 3-core", [&] { return real("metis/PGPgiantcompo.graph", 3); }},
      {"CondMat, 10-core", [&] { return real("edgelist/CA-CondMat_tab-sep.edgelist", 10); }},
      {"Slashdot, 20-core", [&] { return real("edgelist/soc-Slashdot0902.txt.gz", 20); }},
      {"he161, 2-core", [&] { return real("pace/he161.gr.xz", 2); }},
      {"he172, 2-core", [&] { return real("pace/he172.gr.xz", 2); }},
  };
  Comparison table("Minimum cut", "LEMON", {"cut"});
  for (const auto &[name, make] : instances)
    if (settings.wants(name))
      if (const Weighted list = make(); list.n > 0) compare(settings, table, name, list);
  table.finish(10);
}
