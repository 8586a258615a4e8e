/* The life of an input, and what can be asked of any input. */
#include "io/input.h"

#include "io/object.h"

#include <stdlib.h>
#include <string.h>

static void finish_input(void *object)
{
  content_release(((berge_io_input *)object)->content);
}

berge_status input_new(const berge_options *options, berge_io_input **input, berge_error *error)
{
  void *object = NULL;
  berge_status status = io_object_new(sizeof **input, finish_input, options, &object, error);
  if (status != BERGE_OK) return status;
  content *c = calloc(1, sizeof *c);
  if (!c) {
    berge_free(object);
    return FAIL_NO_MEMORY(error);
  }
  atomic_init(&c->owners, 1);
  *input = object;
  (*input)->content = c;
  return BERGE_OK;
}

void content_release(content *c)
{
  if (!c || atomic_fetch_sub(&c->owners, 1) > 1) return;
  if (c->is_read) berge_free(c->in.graph);
  name_table_free(&c->names);
  cursor_close(&c->certificates);
  intake_close(&c->file);
  free(c->arguments);
  free(c->settings.items);
  free(c);
}

void content_publish(content *c)
{
  const instance *in = &c->in;
  c->facts =
      (berge_io_input_facts){.graph = in->graph,
                             .nodes = in->nodes,
                             .edges = in->edges,
                             .rows = in->rows,
                             .columns = in->columns,
                             .side = in->side,
                             .source = in->flow_source,
                             .sink = in->flow_sink,
                             .format = c->has_graph && c->is_read ? c->file.data->format : "",
                             .warnings = c->warnings};
}

const char *content_place(const content *c, place *buffer)
{
  if (!c->is_read) return NULL;
  *buffer = intake_place(&c->file);
  return buffer->text;
}

const berge_io_input_facts *berge_io_about_input(const berge_io_input *input)
{
  return input ? &input->content->facts : NULL;
}

const berge_numbers *berge_io_numbers(const berge_io_input *input, const char *role)
{
  const berge_numbers **numbers = input && role ? instance_role(&input->content->in, role) : NULL;
  return numbers ? *numbers : NULL;
}

const char *berge_io_name(const berge_io_input *input, berge_node v,
                          char buffer[BERGE_IO_NAME_SIZE])
{
  if (!input || !buffer || v >= input->content->in.nodes) return NULL;
  _Static_assert(sizeof(name_buffer) <= BERGE_IO_NAME_SIZE, "a name must fit the caller's buffer");
  return instance_name(&input->content->in, v, (name_buffer *)buffer);
}

berge_node berge_io_find(const berge_io_input *input, const char *name)
{
  return input && name ? instance_find_node(&input->content->in, name) : BERGE_NONE;
}
