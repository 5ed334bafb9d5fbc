/* Active contexts: what the keys and strings of a document mean. */
#ifndef SHEX_READ_JSONLD_CONTEXT_H
#define SHEX_READ_JSONLD_CONTEXT_H

#include "core/base/arena.h"
#include "read/jsonld/documents.h"

typedef enum {
  KEYWORD_ABSENT,
  KEYWORD_BASE,
  KEYWORD_CONTAINER,
  KEYWORD_CONTEXT,
  KEYWORD_DIRECTION,
  KEYWORD_GRAPH,
  KEYWORD_ID,
  KEYWORD_IMPORT,
  KEYWORD_INCLUDED,
  KEYWORD_INDEX,
  KEYWORD_JSON,
  KEYWORD_LANGUAGE,
  KEYWORD_LIST,
  KEYWORD_NEST,
  KEYWORD_NONE,
  KEYWORD_PREFIX,
  KEYWORD_PROPAGATE,
  KEYWORD_PROTECTED,
  KEYWORD_REVERSE,
  KEYWORD_SET,
  KEYWORD_TYPE,
  KEYWORD_VALUE,
  KEYWORD_VERSION,
  KEYWORD_VOCAB,
  KEYWORD_COUNT
} Keyword;

/* A set of keywords is a mask of these. */
#define KEYWORD_BIT(name) (1U << KEYWORD_##name)

Keyword keyword_of(const char *text);

/* Whether `text` is '@' and letters, which is reserved and so ignored. */
bool looks_like_keyword(const char *text);

/* What a string expands to: a keyword, an IRI, a blank node's name, or with a NULL text nothing. */
typedef struct {
  const char *text;
  size_t length;
  Keyword keyword;
} Meaning;

/* A term definition. A language or direction of "" says that there is none, and NULL that the
 * context's default holds. */
typedef struct {
  const char *term;
  Meaning iri, type;
  const char *language, *direction;
  const char *index, *nest;
  unsigned containers; /* keyword bits */
  const Json *scoped;  /* its own context, or NULL */
  const JsonOrigin *origin;
  bool is_reverse, is_prefix, is_protected;
} TermDefinition;

/* A term of one context object, which is defined when it is first needed. */
typedef struct {
  enum { TERM_WAITING, TERM_BEING_DEFINED, TERM_DEFINED } state;
  const Json *key;
  const JsonOrigin *origin;
  const TermDefinition *definition; /* NULL for a term that is ignored */
} TermEntry;

/* Once made, a context never changes. It holds only its own terms, and has the rest in `parent`. */
typedef struct ActiveContext ActiveContext;

struct ActiveContext {
  const ActiveContext *parent;
  const ActiveContext *previous; /* what holds again in nested nodes, if this does not propagate */
  GHashTable *terms;             /* of TermEntry; may be NULL */
  unsigned depth;                /* how many parents it has */
  size_t protected_count;
  bool has_scoped_terms; /* false if no term here or in a parent has a context of its own */
  const char *base, *vocabulary, *language, *direction;
};

/* Makes contexts, and owns them. */
typedef struct {
  const JsonLdOptions *options;
  const char *document_base;
  Arena arena;
  GPtrArray *tables;
  GHashTable *applied;   /* the results of context_apply */
  GHashTable *documents; /* those loaded so far, as a set */
  GString *expansion, *prefix;
  const char *last_base; /* against which a plain name was resolved */
  GString *base_folder;  /* what such a name is then appended to */
  size_t steps_left;
  unsigned depth; /* of definitions and contexts that wait for each other */
  bool used_base; /* some result depends on the document's base */
  GError *error;
} Processor;

enum {
  LIMIT_CONTEXT_STEPS = 2000000, /* definitions made for one document, beyond its own size */
  LIMIT_CONTEXT_DEPTH = 250,
  LIMIT_CONTEXT_LAYERS = 2000,
  LIMIT_CONTEXT_DOCUMENTS = 200
};

/* `base` may be NULL. Both arguments are borrowed. */
void processor_init(Processor *processor, const JsonLdOptions *options, const char *base);
void processor_clear(Processor *processor);

Location json_place_of(const JsonOrigin *origin, const Json *where);

/* Records a mistake at `where`, with the specification's name for it. Returns false. */
bool processor_fail(Processor *processor, const JsonOrigin *origin, const Json *where,
                    const char *code, const char *format, ...) G_GNUC_PRINTF(5, 6);

/* The context that a document starts with. */
const ActiveContext *context_new(Processor *processor);

typedef enum {
  SCOPE_EMBEDDED, /* the @context of an object */
  SCOPE_PROPERTY, /* a property's own: it may override protected terms */
  SCOPE_TYPE      /* a type's own: it does not reach nested nodes */
} ContextScope;

/* The result of applying `local` to `active` (4.1), or NULL with the processor's error set. */
const ActiveContext *context_apply(Processor *processor, const ActiveContext *active,
                                   const Json *local, const JsonOrigin *origin, ContextScope scope);

const TermDefinition *context_find(const ActiveContext *context, const char *term);

typedef enum {
  RELATIVE_TO_BASE = 1,
  RELATIVE_TO_VOCABULARY = 2,
  RELATIVE_TO_BOTH = RELATIVE_TO_BASE | RELATIVE_TO_VOCABULARY
} Relative;

/* IRI expansion (5.2) of a JSON string. The text lasts until the next call. */
Meaning context_expand(Processor *processor, const ActiveContext *context, const Json *string,
                       Relative relative);

static inline bool is_blank_name(const char *text) {
  return text[0] == '_' && text[1] == ':';
}

/* Whether RDF can have this IRI: it is absolute, and has no character that IRIs exclude. */
bool is_well_formed_iri(Meaning meaning);

#endif
