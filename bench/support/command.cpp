#include "support/command.hpp"

#include <filesystem>
#include <fstream>
#include <unistd.h>

namespace bench
{

std::string ProcessRun::memory() const
{
  return fixed(1e-6 * peak_bytes, 0);
}

double ProcessRun::stage(const std::string &name) const
{
  return std::stod(json.substr(json.find(':', json.rfind('"' + name + '"')) + 1));
}

TemporaryFile::TemporaryFile(const std::string &extension)
    : path(std::filesystem::temp_directory_path() /
           ("berge-bench-" + std::to_string(getpid()) + extension))
{
}

TemporaryFile::TemporaryFile(const berge_graph *graph) : TemporaryFile(".gr")
{
  std::ofstream out(path);
  out << "p tw " << berge_node_count(graph) << ' ' << berge_edge_count(graph) << '\n';
  BERGE_FOR_EDGES (e, graph)
    out << berge_source(graph, e) + 1 << ' ' << berge_target(graph, e) + 1 << '\n';
  out.close();
  require(bool(out), path + " is written");
}

TemporaryFile::~TemporaryFile()
{
  std::error_code ignored;
  std::filesystem::remove(path, ignored);
}

ProcessRun run_command(const std::string &program, const std::string &problem,
                       const TemporaryFile &file)
{
  const std::string command =
      "env time -f '%e %M' '" + program + "' " + problem + " --json '" + file.path + "' 2>&1";
  FILE *pipe = popen(command.c_str(), "r");
  char json[1024] = "";
  double seconds = 0, kibibytes = 0;
  const bool ran = pipe && fgets(json, sizeof json, pipe) &&
                   fscanf(pipe, "%lf %lf", &seconds, &kibibytes) == 2 && pclose(pipe) == 0;
  if (!ran) std::filesystem::remove(file.path); // the program ends without unwinding
  require(ran, std::string("the command runs ") + json);
  return {seconds, 1024 * kibibytes, json};
}

} // namespace bench
