/* XML as a stream of events, so that any parser can feed the GraphML reader. */
#ifndef BERGE_FILES_XML_H
#define BERGE_FILES_XML_H

#include "files/source.h"

/* All text is UTF-8. Names keep their prefix: there is no namespace processing. A handler that
 * fails keeps its own account of why: the parser just stops, and returns that status. */
typedef struct xml_events {
  /* `attributes` holds a name, its value, the next name and so on, then NULL. */
  berge_status (*start)(void *context, uint64_t line, const char *name, const char **attributes);
  berge_status (*end)(void *context, uint64_t line);
  berge_status (*text)(void *context, const char *text, size_t length);
  void *context;
} xml_events;

/* Parses all of `document`, which is in UTF-8 whatever it declares. A parser must load no
 * external entity, and must refuse a document that declares entities. */
typedef struct xml_parser {
  berge_status (*parse)(void *context, const byte_source *document, const xml_events *events,
                        read_error *error);
  void *context;
} xml_parser;

/* In a build without expat, this refuses every document and says why. */
extern const xml_parser xml_expat;

#endif
