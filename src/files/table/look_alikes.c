/* Names are compared byte by byte, so a slip in a typed table makes a second node. */
#include "files/table/near_name.h"
#include "files/table/table.h"

#include <stdlib.h>

enum {
  MOST_NODES = 100000, /* larger tables are not typed */
  SHORTEST = 3
};

span find_look_alike(const name_table *names, span name)
{
  char text[LONGEST_FOLDED], other_text[LONGEST_FOLDED];
  if (name.length > LONGEST_FOLDED) return (span){"", 0};
  span key = folded_name(name, text);
  for (berge_node v = 0; v < name_table_count(names); v++) {
    span other = name_table_name(names, v);
    if (other.length <= LONGEST_FOLDED && span_equal(folded_name(other, other_text), key))
      return other;
  }
  return (span){"", 0};
}

bool warn_of_look_alikes(reader *r)
{
  const name_table *names = &r->store->names;
  if (name_table_count(names) > MOST_NODES) return true;
  name_table seen = {0};
  VECTOR(berge_node) first = {0}; /* the node that each folded name came from */
  for (berge_node v = 0; v < name_table_count(names) && input_ok(&r->in); v++) {
    char text[LONGEST_FOLDED];
    span name = name_table_name(names, v);
    if (name.length > LONGEST_FOLDED || (name.length < SHORTEST && !is_digit(name.text[0])))
      continue;
    span key = folded_name(name, text);
    uint32_t number;
    if (!name_table_add(&seen, &key, 1, &number) || !VECTOR_PUSH(first, v)) {
      (void)NO_MEMORY(&r->in);
    } else if (number + 1 < first.count) {
      span other = name_table_name(names, first.items[number]);
      note_warning(r, "\"%.*s\" and \"%.*s\" look alike, but are different nodes", SHOWN(other),
                   SHOWN(name));
      break;
    }
  }
  name_table_free(&seen);
  free(first.items);
  return input_ok(&r->in);
}
