/* The processing of one local context, for the files that make contexts. */
#ifndef SHEX_READ_JSONLD_CONTEXT_PRIVATE_H
#define SHEX_READ_JSONLD_CONTEXT_PRIVATE_H

#include "read/jsonld/context.h"

/* The loaded contexts that are being processed, innermost first. */
typedef struct Inclusion {
  const struct Inclusion *outer;
  const ContextDocument *document;
} Inclusion;

typedef struct {
  Processor *processor;
  const JsonOrigin *origin;
  const Inclusion *inclusions;
  bool overrides_protected, propagates;
  bool is_trial; /* a term's own context is only being checked */
} Processing;

/* A context object whose terms are being defined. */
typedef struct {
  Processing processing;
  ActiveContext *context;
  bool protects;
} Layer;

const ActiveContext *process_context(Processing processing, const ActiveContext *active,
                                     const Json *local);

ActiveContext *context_copy(Processor *processor, ActiveContext context);

/* Records that the contexts have more than `limit` of `what`. Returns false. */
bool processor_fail_at_limit(Processor *processor, const JsonOrigin *origin, const Json *where,
                             int limit, const char *what);

/* Counts a step into a definition or a context. The caller then lowers the processor's `depth`. */
bool processor_descend(Processor *processor, const JsonOrigin *origin, const Json *where);

/* Create Term Definition (4.2). It does nothing for a term that is defined already. */
bool define_term(Layer *layer, TermEntry *entry);

/* As context_expand. It first defines the terms of `layer` that it needs, unless that is NULL. */
Meaning expand_in_layer(Processor *processor, const ActiveContext *context, Layer *layer,
                        const char *text, Relative relative);

/* The definition of a term, which is made first if `layer` has the term waiting. */
const TermDefinition *find_in_layer(const ActiveContext *context, Layer *layer, const char *term);

/* The two texts as one, which lasts until the next expansion. */
Meaning join_iri(Processor *processor, const char *start, const char *rest);

/* A copy whose text lives as long as the processor. */
Meaning keep_meaning(Processor *processor, Meaning meaning);

/* Reads null as "", and "ltr" and "rtl" as themselves. */
bool read_direction(Processor *processor, const JsonOrigin *origin, const Json *value,
                    const char **direction);

#endif
