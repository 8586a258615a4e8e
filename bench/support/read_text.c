#include "read_text.h"

#if __has_include("files/graph_file.h")
#include "files/graph_file.h"
#else
#include "io/graph_file.h" /* where release 0.1 has it */
#endif

size_t count_edges_of_text(const char *text, size_t size, const char *file_name,
                           enum text_numbers numbers)
{
  static const unsigned wanted[] = {0, READ_WEIGHTS, READ_CAPACITIES};
  byte_span bytes = {text, size};
  byte_source source = source_of_span(&bytes, file_name);
  read_options options = {.wanted = wanted[numbers], .xml = &xml_expat};
  graph_file *file = NULL;
  graph_data *data = NULL;
  read_error error = {0};
  size_t edges = 0;
  berge_status status = graph_file_open(&source, &options, &file, &error);
  while (status == BERGE_OK && (status = graph_file_next(file, &data, &error)) == BERGE_OK && data)
    edges += data->edges;
  graph_file_close(file);
  return status == BERGE_OK ? edges : SIZE_MAX;
}
