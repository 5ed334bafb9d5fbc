/* The expanded form of a document, and the state of the files that make it and read it. */
#ifndef SHEX_READ_JSONLD_EXPANSION_H
#define SHEX_READ_JSONLD_EXPANSION_H

#include "read/batch/batch-filter.h"
#include "read/jsonld/context.h"

/* In place of a reference: something that RDF cannot hold, so that its triples are left out. */
#define DROPPED UINT32_MAX

typedef enum { ITEM_NODE, ITEM_VALUE, ITEM_LIST } ItemKind;

/* What an item is to the node that holds it. */
typedef enum { ROLE_OBJECT, ROLE_SUBJECT, ROLE_IN_GRAPH, ROLE_INCLUDED } ItemRole;

typedef struct ExpandedItem ExpandedItem;

typedef struct {
  ExpandedItem *first, *last;
} ExpandedItems;

/* A node object, value object or list object. */
struct ExpandedItem {
  ExpandedItem *next;
  ExpandedItem *children; /* of a node, or the members of a list */
  TermRef id;             /* the node or literal; NO_TERM for a node without a name */
  TermId predicate;       /* for ROLE_OBJECT and ROLE_SUBJECT */
  uint32_t line;
  uint8_t kind; /* ItemKind */
  uint8_t role; /* Role */
  bool is_graph_object : 1, has_graph_alone : 1;
};

/* What a key means in a context. All zeroes is the top level, where there is no key. */
typedef struct {
  const TermDefinition *definition;
  Keyword keyword;
  TermId predicate; /* NO_TERM if the key maps to no IRI */
} ExpandedKey;

enum { RECENT_KEYS = 256, RECENT_KEY_BYTES = 100 };

typedef struct {
  const ActiveContext *context;
  ExpandedKey key;
  uint32_t length;
  char name[RECENT_KEY_BYTES];
} RecentKey;

/* What all threads that read one document share. Only the caller's changes it, when alone. */
typedef struct {
  Reading *reading;
  const JsonLdOptions *options;
  JsonOrigin origin;
  char *base;
  char *linked_context; /* or NULL */
  GHashTable *warnings; /* those given so far */
  bool has_names;       /* a context has given the reading its prefixes */
} JsonLdDocument;

/* One thread's work on a document. It makes batches of triples, and never touches the graph. */
typedef struct {
  Processor processor;
  JsonLdDocument *document;
  bool is_helper; /* it may not change the document, and sets `needs_caller` where it would */
  bool needs_caller;
  GHashTable *contexts; /* copies of the document's own, which outlast the JSON around them */
  Arena items;
  Terms *words; /* predicates, datatypes and languages */
  TermId words_sent;
  BatchFilter filter;
  TripleBatch *batch;
  GString *buffer;
  RecentKey recent_keys[RECENT_KEYS];
} Expansion;

Expansion *expansion_new(JsonLdDocument *document, bool is_helper);
void expansion_free(Expansion *expansion);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Expansion, expansion_free)

/* The context that holds before the document's own. NULL on failure. */
const ActiveContext *expansion_outer_context(Expansion *expansion);

/* Applies the "@context" of an object. NULL on failure. */
const ActiveContext *expansion_apply_own(Expansion *expansion, const ActiveContext *context,
                                         const Json *local);

/* Between the items of a long list: frees all contexts if there are many, and says so. */
bool expansion_forget_contexts(Expansion *expansion);

/* Call it with each tree before it is expanded. */
void expansion_admit(Expansion *expansion, const JsonTree *tree);

/* Readies the batch for the interner, and frees the items. Returns how many triples were read. */
size_t expansion_finish_batch(Expansion *expansion);

/* On the caller's thread: finishes the batch, and moves it into the graph. */
bool expansion_flush(Expansion *expansion, Interner *interner);

/* What an element expands to. The items themselves are appended to a list. */
typedef enum { EXPANDED_FAILED, EXPANDED_NULL, EXPANDED_ONE, EXPANDED_ARRAY } Expanded;

/* An element, with what its expansion depends on. */
typedef struct {
  const ActiveContext *context;
  ExpandedKey key; /* the active property */
  const Json *json;
  bool is_in_map;
} JsonElement;

/* The Expansion Algorithm (5.1). */
Expanded expand_element(Expansion *expansion, JsonElement element, ExpandedItems *out);

/* Steps 7 to 9 of it: the context of an object, before its types count. These three return NULL on
 * failure. */
const ActiveContext *context_of_object(Expansion *expansion, JsonElement element);

/* Step 11: applies the contexts of an object's types. */
const ActiveContext *apply_types(Expansion *expansion, const ActiveContext *context,
                                 const Json *object);

/* Applies a term's own context, if it has one. `context` and `definition` may be NULL. */
const ActiveContext *apply_scoped(Expansion *expansion, const ActiveContext *context,
                                  const TermDefinition *definition, ContextScope scope);

bool has_keyword(Expansion *expansion, const ActiveContext *context, const Json *object,
                 Keyword keyword);

/* Steps 13.5 to 13.12: the value of a key that is no keyword, by the key's container. */
Expanded expand_property_value(Expansion *expansion, JsonElement element, ExpandedItems *out);

/* Step 15: the literal of a value object. `members` has the value of each keyword, or NULL. */
Expanded expand_value_object(Expansion *expansion, const ActiveContext *context,
                             const Json *const *members, ExpandedItems *out);

/* Value Expansion (5.3). */
ExpandedItem *expand_scalar(Expansion *expansion, const ActiveContext *context,
                            const TermDefinition *definition, const Json *scalar);

/* `language` and `direction` may be NULL or empty. */
ExpandedItem *string_item(Expansion *expansion, const Json *string, const char *language,
                          const char *direction);

/* The rdf:JSON literal of any value. NULL on failure. */
ExpandedItem *json_item(Expansion *expansion, const Json *value);

/* The node that a string names. */
ExpandedItem *reference_item(Expansion *expansion, const ActiveContext *context, const Json *string,
                             Relative relative);

/* The node, or DROPPED with a warning. */
TermRef node_id(Expansion *expansion, Meaning meaning, const Json *where);

/* The same for a predicate or datatype. */
TermId word_id(Expansion *expansion, Meaning meaning, const Json *where);

/* The slow path of find_key. */
void remember_key(Expansion *expansion, const ActiveContext *context, const Json *name,
                  RecentKey *recent);

/* What a key means, from the recent keys if it is among them. It lasts until the next call. */
static inline const ExpandedKey *find_key(Expansion *expansion, const ActiveContext *context,
                                          const Json *name) {
  const unsigned char *text = (const unsigned char *)name->text;
  const size_t length = name->length;
  const size_t hash = length * 61 + (size_t)text[length / 2] * 13 + text[length - (length > 0)] +
                      (uintptr_t)context / sizeof *context * 101;
  RecentKey *recent = &expansion->recent_keys[hash % RECENT_KEYS];
  if (G_UNLIKELY(recent->context != context || recent->length != length ||
                 !same_bytes(recent->name, name->text, length)))
    remember_key(expansion, context, name, recent);
  return &recent->key;
}

ExpandedItem *item_new(Expansion *expansion, ItemKind kind, TermRef id, const Json *where);

/* Replaces the items with one that holds them. */
void items_wrap(Expansion *expansion, ExpandedItems *items, ItemKind kind, const Json *where);

static inline void items_append(ExpandedItems *items, ExpandedItems more) {
  if (!more.first)
    return;
  *(items->last ? &items->last->next : &items->first) = more.first;
  items->last = more.last;
}

static inline Expanded items_add(ExpandedItems *items, ExpandedItem *item) {
  items_append(items, (ExpandedItems){item, item});
  return item ? EXPANDED_ONE : EXPANDED_FAILED;
}

/* Records a mistake, with the specification's name for it. Returns EXPANDED_FAILED. */
Expanded expansion_fail(Expansion *expansion, const Json *where, const char *code,
                        const char *problem);

/* Gives each warning once, at its first place. */
void expansion_warn(Expansion *expansion, const Json *where, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Deserialize JSON-LD to RDF (8.1), for the nodes from `first` on. */
void emit_nodes(TripleBatch *batch, TermRef graph, ExpandedItem *first);

/* Expands and emits the root of a document. A @graph that stands alone in it is the default graph,
 * if the root `is_alone`. Long lists are flushed on the way, unless `interner` is NULL. */
bool convert_root(Expansion *expansion, JsonElement root, bool is_alone, Interner *interner);

/* The value of "@graph", if the object has no other key but "@context". */
const Json *plain_graph(const Json *object);

/* Reads the document an item at a time, if it is a long list, and sets `*is_read`. */
bool read_long_list(JsonLdDocument *document, bool has_lines, bool *is_read, GError **error);

#endif
