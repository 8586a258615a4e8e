/* What stands for expat.c in a build without expat. */
#include "files/xml.h"

static berge_status refuse(void *context, const byte_source *document, const xml_events *events,
                           read_error *error)
{
  (void)context;
  (void)events;
  return read_fail(error, BERGE_INVALID, document->name, 0,
                   "this build of Berge cannot read GraphML, GEXF or Excel workbooks (xlsx) "
                   "because it was made without expat; save the graph as CSV, GML or JSON");
}

const xml_parser xml_expat = {refuse, NULL};
