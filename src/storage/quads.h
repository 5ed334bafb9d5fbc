/* A set of statements in memory, indexed by each of their parts. */
#ifndef SHEX_STORAGE_QUADS_H
#define SHEX_STORAGE_QUADS_H

#include "graph/graph.h"

typedef enum { SUBJECT, PREDICATE, OBJECT, CONTEXT, QUAD_PARTS } QuadPart;

/* librdf keeps apart literals that are one term for validation. `spelling` is the qualifier of the
 * object as it was given, where the term does not tell: xsd:string, or a tag with capitals. */
typedef struct {
  TermId parts[QUAD_PARTS];
  TermId spelling;
} Quad;

typedef VECTOR(Quad) QuadList;

/* In a pattern, a part of NO_TERM matches anything. The spelling counts only with an object. */
#define ANY_SPELLING UINT32_MAX

typedef struct Quads Quads;

Quads *quads_new(void);
void quads_free(Quads *quads);
void quads_clear(Quads *quads);
size_t quads_count(const Quads *quads);

/* Each returns whether the set changed. */
bool quads_add(Quads *quads, Quad quad);
bool quads_remove(Quads *quads, Quad quad);

bool quads_contain(const Quads *quads, Quad quad);
bool quads_match_any(const Quads *quads, Quad pattern);

/* Appends the terms that are in use as one part. */
void quads_list_terms(const Quads *quads, QuadPart part, TermIds *terms);

/* Goes through the matches of a pattern. It is void once the set changes. */
typedef struct {
  const Quads *quads;
  Quad pattern;
  QuadPart chain; /* QUAD_PARTS for a scan of everything */
  uint32_t next;
} QuadCursor;

QuadCursor quads_find(const Quads *quads, Quad pattern);
bool quad_cursor_next(QuadCursor *cursor, Quad *quad);

/* For a GHashTable of pointers to Quad. */
guint quad_hash(gconstpointer quad);
gboolean quad_equal(gconstpointer a, gconstpointer b);

#endif
