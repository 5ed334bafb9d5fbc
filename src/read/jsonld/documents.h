/* The contexts that documents name by IRI. Each is loaded once, and kept with the loader. */
#ifndef SHEX_READ_JSONLD_DOCUMENTS_H
#define SHEX_READ_JSONLD_DOCUMENTS_H

#include "core/syntax/json-parser.h"
#include "read/jsonld/jsonld.h"

/* Where some JSON came from. */
typedef struct {
  const char *name; /* for messages */
  const char *iri;  /* against which the contexts that it names resolve; may be NULL */
  bool is_remote;
} JsonOrigin;

typedef struct {
  JsonOrigin origin;
  const Json *context; /* the value of its @context; NULL if it has none */
} ContextDocument;

/* The document lives as long as the loader. */
const ContextDocument *load_context_document(const JsonLdOptions *options, const char *iri,
                                             const JsonOrigin *referrer, GError **error);

/* A document's context as it is when no other applies, which many files can share. */
typedef struct SharedContext SharedContext;

struct SharedContext {
  void (*free)(SharedContext *shared);
};

/* NULL until one is offered. */
const SharedContext *document_get_shared(const ContextDocument *document);

/* Takes `shared`, and returns it or the one that another thread has offered first. */
const SharedContext *document_offer_shared(const ContextDocument *document, SharedContext *shared);

/* Sets `iri` to the context that a plain JSON download names in its Link header, or to NULL. */
bool find_linked_context(const Text *text, char **iri, GError **error);

#endif
