/* Takes the text of a user's SELECT query apart, so that another query can be built around it. It
 * is not parsed, since a server may have syntax of its own. */
#ifndef SHEX_SPARQL_ENDPOINT_SELECTOR_TEXT_H
#define SHEX_SPARQL_ENDPOINT_SELECTOR_TEXT_H

#include "core/base/error.h"

typedef struct {
  char *prologue;       /* BASE and PREFIX */
  char *dataset;        /* FROM */
  char *body;           /* all else, fit for a subquery */
  char *first_variable; /* with its "?" or "$"; NULL for SELECT * */
} QueryParts;

void query_parts_clear(QueryParts *parts);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QueryParts, query_parts_clear)

/* Fails if the query is not a SELECT, so that no update is ever sent. */
bool split_query(const char *query, QueryParts *parts, GError **error);

/* Of some names of variables, the one that the text uses first, with a "?"; or NULL. */
char *first_used_variable(const char *text, const char *const *names, size_t count);

#endif
