/* A parsed request of SPARQL 1.1 Update. */
#ifndef SHEX_SPARQL_UPDATE_OPERATIONS_H
#define SHEX_SPARQL_UPDATE_OPERATIONS_H

#include "core/base/vector.h"
#include "sparql/parse/tree.h"

typedef enum {
  OPERATION_MODIFY, /* every form of INSERT and DELETE */
  OPERATION_LOAD,
  OPERATION_CLEAR, /* and DROP: a store keeps no record of empty graphs */
  OPERATION_CREATE,
  OPERATION_ADD,
  OPERATION_COPY,
  OPERATION_MOVE
} OperationKind;

typedef enum { GRAPHS_DEFAULT, GRAPHS_ONE, GRAPHS_NAMED, GRAPHS_ALL } GraphSetKind;

typedef struct {
  GraphSetKind kind;
  const Term *name; /* of GRAPHS_ONE; otherwise NULL */
} GraphSet;

/* The triples of the query's template from `first` up to `end`. */
typedef struct {
  PatternTerm graph; /* all zeroes outside GRAPH */
  size_t first, end;
  bool is_deleted;
} TemplateBlock;

typedef struct {
  OperationKind kind;
  bool is_silent;
  Location where;

  /* Has the operation's terms and prefixes. Of OPERATION_MODIFY, it has the templates, and is a
   * SELECT of their variables, with USING as its FROM. The DATA forms have no pattern. */
  Query *query;
  LIST(TemplateBlock) blocks;
  const Term *with; /* or NULL */

  const Term *document; /* of LOAD */
  GraphSet from, to;    /* LOAD, CLEAR and CREATE have only `to` */
} Operation;

typedef struct {
  VECTOR(Operation) operations;
} Update;

/* As query_parse. */
Update *update_parse(const char *text, const char *base, const Names *fallback, GError **error);
void update_free(Update *update);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Update, update_free)

#endif
