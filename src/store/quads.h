/* A set of statements in memory, indexed by each of their parts. */
#ifndef SHEX_STORE_QUADS_H
#define SHEX_STORE_QUADS_H

#include "core/graph/graph.h"

typedef enum { SUBJECT, PREDICATE, OBJECT, CONTEXT, QUAD_PARTS } QuadPart;

/* "x" and "x"^^xsd:string are one term for validation, and so are "x"@en-GB and "x"@en-gb, but a
 * store keeps them apart. `spelling` is that xsd:string or that tag with capitals, or NO_TERM. */
typedef struct {
  TermId parts[QUAD_PARTS];
  TermId spelling;
} Quad;

/* raptor keeps the length of a language tag in one byte. */
enum { LONGEST_LANGUAGE_TAG = 255 };

typedef VECTOR(Quad) QuadList;

static inline void quad_list_clear(QuadList *list) {
  vector_clear(list);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QuadList, quad_list_clear)

/* In a pattern, a part of NO_TERM matches anything. The spelling counts only with an object. */
#define ANY_SPELLING UINT32_MAX

/* In a pattern, the context that matches the quads that have none. */
#define DEFAULT_CONTEXT UINT32_MAX

/* The context that a pattern needs to match this quad and none in another context. */
static inline TermId context_of(Quad quad) {
  return quad.parts[CONTEXT] ? quad.parts[CONTEXT] : DEFAULT_CONTEXT;
}

bool quad_matches(const Quad *quad, const Quad *pattern);

typedef struct Quads Quads;

/* Listing the quads without a context makes a search for them quick, and each write slower. */
Quads *quads_new(bool lists_default_context);
void quads_free(Quads *quads);
void quads_clear(Quads *quads);
size_t quads_count(const Quads *quads);

/* How many are in one context, or in all for NO_TERM. DEFAULT_CONTEXT must be listed. */
size_t quads_count_in(const Quads *quads, TermId context);

/* Each returns whether the set changed. */
bool quads_add(Quads *quads, Quad quad);
bool quads_remove(Quads *quads, Quad quad);

bool quads_contain(const Quads *quads, Quad quad);
bool quads_match_any(const Quads *quads, Quad pattern);

/* Whether any quad has a context or a spelling. */
bool quads_have_variants(const Quads *quads);

/* Whether another quad has the same triple, in another context or spelling. */
bool quads_have_namesake(const Quads *quads, Quad quad);

/* Appends the terms that are in use as one part. */
void quads_list_terms(const Quads *quads, QuadPart part, TermIds *terms);

/* Goes through the matches of a pattern. Any change to the set makes it invalid. */
typedef struct {
  const Quads *quads;
  Quad pattern;
  QuadPart chain; /* QUAD_PARTS for a scan of everything */
  uint32_t next;
} QuadCursor;

QuadCursor quads_find(const Quads *quads, Quad pattern);
bool quad_cursor_next(QuadCursor *cursor, Quad *quad);

/* Appends all that the cursor has left. */
void quad_cursor_drain(QuadCursor cursor, QuadList *list);

/* For a GHashTable of pointers to Quad. */
guint quad_hash(gconstpointer quad);
gboolean quad_equal(gconstpointer a, gconstpointer b);

#endif
