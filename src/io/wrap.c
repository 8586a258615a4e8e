/* Inputs made of the caller's own graph. */
#include "files/read_limits.h"
#include "io/input.h"
#include "problems/report.h"

#include <inttypes.h>
#include <string.h>

static const char *name_of(const void *table, berge_node v, name_buffer *buffer)
{
  (void)buffer;
  return name_table_name(table, v).text;
}

static berge_node find_name(const void *table, const char *name)
{
  return name_table_find(table, span_of(name));
}

static berge_status copy_names(content *c, const char *const *names, berge_error *error)
{
  for (berge_node v = 0; v < c->in.nodes; v++) {
    if (!names[v]) return FAIL_AT(error, BERGE_INVALID, v, BERGE_NONE, "a name is NULL");
    const span name = span_of(names[v]);
    if (name.length > MOST_NAME_BYTES)
      return FAIL_AT(error, BERGE_LIMIT, v, BERGE_NONE, "a name has at most %d bytes",
                     MOST_NAME_BYTES);
    if (utf8_prefix(name) < name.length)
      return FAIL_AT(error, BERGE_INVALID, v, BERGE_NONE, "a name is not UTF-8");
    berge_node first = 0;
    if (!name_table_add(&c->names, &name, 1, &first)) return FAIL_NO_MEMORY(error);
    if (first != v)
      return FAIL_AT(error, BERGE_INVALID, v, BERGE_NONE,
                     "the name %s is that of node %" PRIu32 " too", text_phrase(names[v]).text,
                     first);
  }
  c->in.names = (node_names){name_of, find_name, &c->names};
  return BERGE_OK;
}

static berge_status set_role(instance *in, berge_io_role role, berge_error *error)
{
  const berge_numbers **numbers = instance_role(in, role.name);
  if (!numbers)
    return FAIL(
        error, BERGE_INVALID,
        "%s is not a role of numbers: weight, capacity, cost, lower or supply; or time, least or "
        "greatest",
        text_phrase(role.name).text);
  if (*numbers) return FAIL(error, BERGE_INVALID, "the role %s is given twice", role.name);
  bool by_node = numbers == &in->supply || numbers == &in->least || numbers == &in->greatest;
  uint32_t count = by_node ? in->nodes : in->edges;
  if (role.numbers && numbers != &in->sources && role.numbers->count != count)
    return FAIL(error, BERGE_INVALID, "%s: there are %s for %s", role.name,
                count_phrase(role.numbers->count, "number").text,
                count_phrase(count, by_node ? "node" : "edge").text);
  *numbers = role.numbers;
  return BERGE_OK;
}

static berge_status set_sides(instance *in, const uint8_t *side, berge_error *error)
{
  for (berge_node v = 0; v < in->nodes; v++)
    if (side[v] > 1)
      return FAIL_AT(error, BERGE_INVALID, v, BERGE_NONE, "a node's side is not 0 or 1");
  for (berge_edge e = 0; e < in->edges; e++)
    if (side[instance_source(in, e)] == side[instance_target(in, e)])
      return FAIL_AT(error, BERGE_INVALID, BERGE_NONE, e, "an edge has both ends on one side");
  in->side = side;
  return BERGE_OK;
}

berge_status berge_io_wrap(const berge_graph *graph, const char *const *names,
                           const berge_io_role *roles, const uint8_t *side,
                           const berge_options *options, berge_io_input **input, berge_error *error)
{
  if (input) *input = NULL;
  if (!graph || !input) return FAIL_NULL(error);
  berge_status status = input_new(options, input, error);
  if (status != BERGE_OK) return status;
  content *c = (*input)->content;
  c->in = instance_of_graph(graph);
  c->has_graph = true;
  for (; status == BERGE_OK && roles && roles->name; roles++)
    status = set_role(&c->in, *roles, error);
  if (status == BERGE_OK && side) status = set_sides(&c->in, side, error);
  if (status == BERGE_OK && names) status = copy_names(c, names, error);
  content_publish(c);
  if (status == BERGE_OK) return BERGE_OK;
  berge_free(*input);
  *input = NULL;
  return status;
}
