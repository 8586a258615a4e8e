// Blocks against LEMON's. LEMON has a search for each of the four answers. The ratio is to the two
// that are needed, for the blocks and for the parts: cut nodes and bridges could be read off those,
// and are not charged for. The last columns are for its search for the blocks alone.
#include "support/harness.hpp"

#include <lemon/connectivity.h>
#include <lemon/smart_graph.h>

using namespace bench;

namespace
{

const Family families[] = {
    {"random, degree 1.5", "random", 1.5, true},
    {"random, degree 3", "random", 3, true},
    {"random, degree 8", "random", 8, true},
    {"lattice, 70%", "lattice", 4.2, true},
    {"lattice, 70%, unshuffled", "lattice", 4.2, false},
    {"geometric, degree 8", "geometric", 8, true},
    {"preferential attachment", "preferential", 0, true},
    {"chain of triangles", "triangle-chain", 0, true},
    {"path", "path", 0, true},
    {"path, unshuffled", "path", 0, false},
};

const char *const real_graphs[] = {"pace/he161.gr.xz",
                                   "pace/he181.gr.xz",
                                   "pace/he191.gr.xz",
                                   "edgelist/soc-Slashdot0902.txt.gz",
                                   "edgelist/p2p-Gnutella05.txt",
                                   "gml/internet_routers-22july06.gml.zip",
                                   "metis/PGPgiantcompo.graph",
                                   "pajek/wordnet3.net.zip"};

void compare(const Settings &settings, Comparison &table, const std::string &instance,
             const berge_graph *graph)
{
  uint32_t blocks = 0, parts = 0, loops = 0;
  Timing berge = time_berge(settings, [&](const berge_options *options) {
    berge_blocks_result *result = nullptr;
    berge_status status = berge_blocks(graph, options, &result, nullptr);
    if (status == BERGE_OK) blocks = result->count, parts = result->part_count;
    berge_free(result);
    return status;
  });
  lemon::SmartGraph copy;
  if (settings.peers) copy_graph(graph, copy, &lemon::SmartGraph::addEdge);
  BERGE_FOR_EDGES (e, graph) loops += berge_source(graph, e) == berge_target(graph, e);
  double for_blocks = time_peer(settings, [&] {
    lemon::SmartGraph::EdgeMap<int> block(copy);
    const auto count = uint32_t(lemon::biNodeConnectedComponents(copy, block));
    require(count == blocks || loops > 0, "the blocks agree"); // LEMON gives loops blocks too
  });
  double for_parts = time_peer(settings, [&] {
    lemon::SmartGraph::NodeMap<int> part(copy);
    require(uint32_t(lemon::biEdgeConnectedComponents(copy, part)) == parts, "the parts agree");
  });
  table.add(
      instance, graph, berge, for_blocks + for_parts,
      {std::to_string(blocks), fixed(1e3 * for_blocks, 1), fixed(for_blocks / berge.total, 2)});
}

} // namespace

int main(int argc, char **argv)
{
  Settings settings(argc, argv);
  Comparison table("Blocks and parts", "LEMON", {"blocks", "LEMON's blocks ms", "ratio to that"});
  for (const uint32_t nodes : {10000U, 500000U})
    for (const Family &f : families) {
      const std::string instance = (nodes < 100000 ? "small " : "large ") + std::string(f.instance);
      if (!settings.wants(instance)) continue;
      Graph graph = generated(settings, BERGE_UNDIRECTED, f.family, settings.scaled(nodes),
                              f.degree, f.shuffled);
      compare(settings, table, instance, graph.get());
    }
  for (const std::string name : real_graphs) {
    const std::string path = settings.wants("real " + name) ? shared_file(name) : "";
    if (!path.empty()) compare(settings, table, name, read_graph(BERGE_UNDIRECTED, path).get());
  }
  table.finish();
}
