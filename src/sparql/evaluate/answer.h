/* Runs a parsed query on a dataset. */
#ifndef SHEX_SPARQL_EVALUATE_ANSWER_H
#define SHEX_SPARQL_EVALUATE_ANSWER_H

#include "sparql/evaluate/data.h"
#include "sparql/evaluate/table.h"
#include "sparql/parse/tree.h"

typedef struct Extensions Extensions;

/* A call of a function that SPARQL does not define. Its terms are of any dictionary. */
typedef struct {
  const char *iri;
  const Term *const *arguments;
  size_t count;
} ExtensionCall;

/* What a caller adds to SPARQL: functions, and a predicate whose triples it works out. It is the
 * first member of the caller's own struct. An error from a callback fails the query. */
struct Extensions {
  /* Runs for each call before any row is made. An argument that is not a constant is NULL. */
  bool (*check)(Extensions *self, const ExtensionCall *call, GError **error);

  /* Returns a term that lives as long as `results`, or NULL with the error set. It does not run if
   * an argument is unbound. */
  const Term *(*call)(Extensions *self, const ExtensionCall *call, Terms *results, GError **error);

  const char *predicate;

  /* Runs for each pattern with the predicate. `object` is NULL unless it is a constant. */
  bool (*check_object)(Extensions *self, const Term *object, GError **error);

  /* Appends the objects that the predicate gives `subject`: only `object`, unless that is NO_TERM.
   * The ids are the dataset's. */
  bool (*find_objects)(Extensions *self, TermId subject, TermId object, TermIds *objects,
                       GError **error);
};

typedef struct RowReceiver RowReceiver;

/* Takes the rows of an answer as they are found. It is the first member of the caller's own struct.
 * A row has ids of the dataset, and lasts for the call. Returning false stops the query, which has
 * failed if the error is set. */
struct RowReceiver {
  bool (*receive)(RowReceiver *self, const TermId *row, GError **error);
};

typedef struct {
  Extensions *extensions; /* or NULL */
  RowRange range;         /* takes the place of the query's own OFFSET and LIMIT */
  bool allows_services;
  bool asks_endpoint; /* see endpoint_can_answer */
  bool has_seed;
  uint32_t seed;            /* for RAND */
  RowReceiver *receiver;    /* if not NULL, it takes the rows in place of the table */
  GString *plans;           /* if not NULL, the plans that ran are appended */
  uint64_t memory_limit;    /* in bytes; 0 for what the system has */
  bool keeps_written_order; /* for tests: no planning, and no work is shared between rows */
} AnswerOptions;

/* Fills `answer` with ids of the dataset, to be cleared even after a failure. SELECT gives its
 * columns, CONSTRUCT and DESCRIBE a row for each triple, and ASK one empty row or none. FROM and
 * FROM NAMED are the caller's to apply. */
bool query_answer(const Query *query, QueryData *data, const AnswerOptions *options, Table *answer,
                  GError **error);

/* Whether the graph is an endpoint that can be sent the whole query, with its FROM and its range.
 */
bool endpoint_can_answer(const Query *query, const Graph *graph);

size_t answer_width(const Query *query);

/* The name of a column of the answer. */
const char *answer_column_name(const Query *query, size_t column);

/* Takes the IRIs of FROM and FROM NAMED, if the query has any, for names of the data's graphs. */
bool apply_dataset_clauses(const Query *query, QueryData *data, GError **error);

#endif
