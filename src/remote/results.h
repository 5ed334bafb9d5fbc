/* The results of a SELECT query, in the JSON or the XML format. rasqal's readers would rewrite
 * literals, and take a document that breaks off for a shorter one. */
#ifndef SHEX_REMOTE_RESULTS_H
#define SHEX_REMOTE_RESULTS_H

#include "base/arena.h"
#include "base/vector.h"
#include "term/terms.h"

#define RESULTS_MEDIA_TYPES "application/sparql-results+json, application/sparql-results+xml;q=0.8"

/* One variable's value in one row. */
typedef struct {
  size_t row;
  const char *variable;
  TermKind kind;
  const char *text;
  size_t length;
  const char *datatype, *language; /* each may be NULL */
} Cell;

/* All zeroes at first. */
typedef struct {
  Arena arena;
  const char *first_variable; /* or NULL */
  size_t rows;
  VECTOR(Cell) cells;    /* in the order of their rows */
  bool is_from_virtuoso; /* by the look of it */
} Results;

void results_clear(Results *results);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Results, results_clear)

/* Each fails unless `text` is a whole document of results. */
bool results_read_json(Results *results, const GString *text);
bool results_read_xml(Results *results, const GString *text);

#endif
