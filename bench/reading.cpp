// Reading speed for each format, from memory, at a base size and at ten times that.
#include "support/baseline.hpp"

extern "C" {
#include "support/read_text.h"
}

#include <cstdio>
#include <filesystem>

namespace
{

struct Edge {
  uint32_t u, v, weight;
};

struct Sample {
  uint32_t nodes;
  std::vector<Edge> edges; // between nodes numbered from 1
};

struct Format {
  const char *name;
  enum text_numbers wanted;
  // Patterns for printf, with positional arguments. The head takes the node and edge counts, a
  // node its number, and an edge its ends and its weight.
  const char *head, *node, *middle, *edge, *tail;
  uint32_t spread = 1; // multiplies the numbers of the ends
  const char *file_name = "sample";
  size_t further_edges = 0; // in the head or the middle
};

const Format formats[] = {
    {"edge list", TEXT_PLAIN, "", "", "", "%1$u %2$u\n", ""},
    {"edge list, tabs and CRLF", TEXT_PLAIN, "", "", "", "%1$u\t%2$u\r\n", ""},
    {"edge list, weights skipped", TEXT_PLAIN, "", "", "", "%1$u %2$u %3$u\n", ""},
    {"edge list, weights", TEXT_WEIGHTS, "", "", "", "%1$u %2$u %3$u\n", ""},
    {"edge list, scattered ids", TEXT_PLAIN, "", "", "", "%1$u %2$u\n", "", 2003},
    {"edge list, named nodes", TEXT_PLAIN, "", "", "", "node%1$u node%2$u\n", ""},
    {"CSV, decimal weights", TEXT_WEIGHTS, "source,target,weight\n", "", "", "%1$u,%2$u,%3$u.25\n",
     ""},
    {"PACE", TEXT_PLAIN, "p tw %1$u %2$u\n", "", "", "%1$u %2$u\n", ""},
    {"DIMACS, weights", TEXT_WEIGHTS, "p sp %1$u %2$u\n", "", "", "a %1$u %2$u %3$u\n", ""},
    {"Matrix Market", TEXT_PLAIN,
     "%%%%MatrixMarket matrix coordinate pattern general\n%1$u %1$u %2$u\n", "", "", "%1$u %2$u\n",
     ""},
    {"Pajek", TEXT_PLAIN, "*Vertices %1$u\n", "%1$u \"n%1$u\"\n", "*Edges\n", "%1$u %2$u\n", ""},
    {"LEDA", TEXT_PLAIN, "LEDA.GRAPH\nstring\nvoid\n-2\n%1$u\n", "|{n%1$u}|\n", "%1$u\n",
     "%1$u %2$u 0 |{}|\n", ""},
    {"GML", TEXT_PLAIN, "graph [\n", "  node [ id %1$u ]\n", "",
     "  edge [ source %1$u target %2$u ]\n", "]\n"},
    {"GraphML", TEXT_PLAIN, "<graphml><graph>\n", "<node id=\"n%1$u\"/>\n", "",
     "<edge source=\"n%1$u\" target=\"n%2$u\"/>\n", "</graph></graphml>\n"},
    {"GraphML, weights", TEXT_WEIGHTS, "<graphml><key id=\"weight\"/><graph>\n",
     "<node id=\"n%1$u\"/>\n", "",
     "<edge source=\"n%1$u\" target=\"n%2$u\"><data key=\"weight\">%3$u</data></edge>\n",
     "</graph></graphml>\n"},
};

// Release 0.1 lacks these, and would take some for lists of edges.
const Format newer_formats[] = {
    {"GEXF, weights", TEXT_WEIGHTS, "<gexf><graph><nodes>\n",
     "<node id=\"%1$u\" label=\"n%1$u\"/>\n", "</nodes><edges>\n",
     "<edge source=\"%1$u\" target=\"%2$u\" weight=\"%3$u\"/>\n", "</edges></graph></gexf>\n"},
    {"DOT, weights", TEXT_WEIGHTS, "graph {\n", "", "", "  %1$u -- %2$u [weight=%3$u];\n", "}\n", 1,
     "sample.dot"},
    {"JSON, weights, one line", TEXT_WEIGHTS, "{\"nodes\": [{\"id\": 0}", ", {\"id\": %1$u}",
     "], \"edges\": [{\"source\": 1, \"target\": 1, \"weight\": 1}",
     ", {\"source\": %1$u, \"target\": %2$u, \"weight\": %3$u}", "]}", 1, "sample", 1},
    {"TNTP, capacities", TEXT_CAPACITIES, "<NUMBER OF NODES> %1$u\n<NUMBER OF LINKS> %2$u\n", "",
     "", "\t%1$u\t%2$u\t%3$u\t1\t1\t;\n", ""},
    {"SIF", TEXT_PLAIN, "", "", "", "n%1$u\tr%3$u\tn%2$u\n", "", 1, "sample.sif"},
    {"LGL, weights", TEXT_WEIGHTS, "", "", "", "# n%1$u\nn%2$u %3$u\n", "", 1, "sample.lgl"},
    {"TGF, weights", TEXT_WEIGHTS, "", "%1$u n%1$u\n", "#\n", "%1$u %2$u %3$u\n", "", 1,
     "sample.tgf"},
};

void append(std::string &text, const char *pattern, uint32_t a, uint32_t b = 0, uint32_t c = 0)
{
  char line[160];
  text.append(line, size_t(std::snprintf(line, sizeof line, pattern, a, b, c)));
}

Sample sample_of(const bench::Settings &settings, uint32_t nodes)
{
  bench::Graph graph = bench::generated(settings, BERGE_UNDIRECTED, "random", nodes, 4);
  Sample sample{berge_node_count(graph.get()), {}};
  BERGE_FOR_EDGES (e, graph.get())
    sample.edges.push_back({berge_source(graph.get(), e) + 1, berge_target(graph.get(), e) + 1,
                            e * 2654435761U % 1000000});
  return sample;
}

std::string text_of(const Sample &sample, const Format &format)
{
  std::string text;
  append(text, format.head, sample.nodes, uint32_t(sample.edges.size()));
  for (uint32_t v = 1; *format.node && v <= sample.nodes; v++) append(text, format.node, v);
  append(text, format.middle, uint32_t(sample.edges.size()));
  for (Edge e : sample.edges)
    append(text, format.edge, e.u * format.spread, e.v * format.spread, e.weight);
  return text + format.tail;
}

std::string metis_text(const Sample &sample)
{
  std::vector<std::string> lines(sample.nodes + 1);
  append(lines[0], "%u %u", sample.nodes, uint32_t(sample.edges.size()));
  for (Edge e : sample.edges) {
    append(lines[e.u], "%u ", e.v);
    if (e.u != e.v) append(lines[e.v], "%u ", e.u);
  }
  std::string text;
  for (const std::string &line : lines) text += line + '\n';
  return text;
}

// Graphs on nine nodes, one for every two edges of the sample.
std::string graph6_text(const Sample &sample, size_t &edges)
{
  std::string text;
  edges = 0;
  for (size_t i = 0; i + 1 < sample.edges.size(); i += 2) {
    uint64_t bits = uint64_t(sample.edges[i].weight) << 18 ^ sample.edges[i + 1].weight;
    text += 'H';
    for (int k = 0; k < 6; k++, bits >>= 6) {
      text += char('?' + bits % 64);
      edges += size_t(__builtin_popcountll(bits % 64));
    }
    text += '\n';
  }
  return text;
}

// The baseline's readers are not in its library. make/bench.mk builds this file beside that.
decltype(&count_edges_of_text) baseline_reader(const bench::Settings &settings)
{
  const auto path = std::filesystem::path(settings.baseline).replace_filename("read_text.so");
  return reinterpret_cast<decltype(&count_edges_of_text)>(
      bench::symbol_of(path.string(), "count_edges_of_text"));
}

bench::Timing time_reading(const bench::Settings &settings, const std::string &text,
                           const Format &format, size_t edges)
{
  const auto call_of = [&](decltype(&count_edges_of_text) read) -> bench::Call {
    return [&, read](const berge_options *) {
      const size_t found = read(text.data(), text.size(), format.file_name, format.wanted);
      return found == edges ? BERGE_OK : BERGE_INVALID;
    };
  };
  const bench::Call ours = call_of(count_edges_of_text);
  if (!settings.baseline.empty())
    return bench::time_berge(settings, ours, call_of(baseline_reader(settings)));
  // That begins with an untimed run, which would double the time of the slow formats.
  const auto read = [&] { bench::require(ours(nullptr) == BERGE_OK, "the text is read"); };
  return {bench::median_seconds(settings, read), NAN, 0};
}

using Writer = std::function<std::string(const Sample &, size_t &edges)>;

void measure(const bench::Settings &settings, bench::Gains &gains, const Sample (&samples)[2],
             const Format &format, const Writer &write)
{
  if (!settings.wants(format.name)) return;
  double megabytes[2], seconds[2];
  bench::Timing timing = {};
  for (int i = 0; i < 2; i++) {
    size_t edges = samples[i].edges.size() + format.further_edges;
    std::string text = write(samples[i], edges);
    megabytes[i] = double(text.size()) / 1e6;
    timing = time_reading(settings, text, format, edges);
    seconds[i] = timing.total;
  }
  std::vector<std::string> cells = {format.name,
                                    bench::fixed(megabytes[0] / seconds[0], 0),
                                    bench::fixed(megabytes[1], 1),
                                    bench::fixed(megabytes[1] / seconds[1], 0),
                                    bench::fixed(megabytes[1] / megabytes[0], 1),
                                    bench::fixed(seconds[1] / seconds[0], 1)};
  gains.add_cells(cells, timing);
  bench::print_row(cells);
}

} // namespace

int main(int argc, char **argv)
{
  bench::Settings settings(argc, argv);
  const Sample samples[2] = {sample_of(settings, settings.scaled(100000)),
                             sample_of(settings, settings.scaled(1000000))};
  std::vector<std::string> columns = {"format", "small MB/s",           "MB",
                                      "MB/s",   "bytes, large / small", "time, large / small"};
  if (!settings.baseline.empty()) columns.insert(columns.end(), {"baseline ms", "gain"});
  bench::print_header("Reading a random graph of " + std::to_string(samples[1].nodes) +
                          " nodes and degree 4, and one a tenth the size",
                      columns);
  bench::Gains gains;
  const auto measure_text = [&](const bench::Settings &with, const Format &format) {
    measure(with, gains, samples, format,
            [&](const Sample &sample, size_t &) { return text_of(sample, format); });
  };
  for (const Format &format : formats) measure_text(settings, format);
  measure(settings, gains, samples, {"METIS", TEXT_PLAIN, "", "", "", "", ""},
          [](const Sample &sample, size_t &) { return metis_text(sample); });
  measure(settings, gains, samples, {"graph6, 8 bytes a graph", TEXT_PLAIN, "", "", "", "", ""},
          graph6_text);
  bench::Settings alone = settings;
  alone.baseline.clear();
  for (const Format &format : newer_formats) measure_text(alone, format);
  gains.finish();
}
