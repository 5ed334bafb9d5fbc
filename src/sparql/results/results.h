/* The results of a SELECT query, in the JSON or the XML format. rasqal's readers would rewrite
 * literals, and take a document that breaks off for a shorter one. */
#ifndef SHEX_SPARQL_RESULTS_RESULTS_H
#define SHEX_SPARQL_RESULTS_RESULTS_H

#include "core/base/arena.h"
#include "core/base/vector.h"
#include "core/term/terms.h"

/* One variable's value in one row. */
typedef struct Cell Cell;
struct Cell {
  size_t row;
  const char *variable;
  TermKind kind;
  const char *text;
  size_t length;
  const char *datatype, *language; /* each may be NULL; the second ends in any base direction */
  const Cell *parts;               /* of a triple term, whose text is empty */
};

/* All zeroes at first. */
typedef struct {
  Arena arena;
  VECTOR(const char *) variables;
  size_t rows;
  VECTOR(Cell) cells;    /* in the order of their rows */
  bool is_from_virtuoso; /* by the look of it */
} Results;

void results_clear(Results *results);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Results, results_clear)

/* A tag with a base direction, which may be NULL. NULL unless the two make sense together. */
const char *results_join_direction(Results *results, const char *language, const char *direction);

/* Each fails unless `text` is a whole document of results. It may move the bytes of `text`. */
bool results_read_json(Results *results, GString *text);
bool results_read_xml(Results *results, GString *text);

#endif
