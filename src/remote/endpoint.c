/* A SPARQL endpoint as a source. */
#include "remote/blanks.h"

#include <string.h>

typedef struct {
  Source source;
  SparqlClient *client;
  Blanks *blanks;
  size_t nodes_per_query; /* as many as the server's row limit seems to allow */
  size_t row_limit;       /* 0 until a reply is cut */
} Endpoint;

/* Nodes that cannot be listed get a sort each, after these. */
enum { SORT_LISTED, SORT_UNNAMED, SORTS };

static void clear_triples(Triples *triples) {
  vector_clear(triples);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Triples, clear_triples)

static const Term *term_of(const Endpoint *self, TermId id) {
  return terms_get(graph_terms(self->source.graph), id);
}

static bool can_name(const Endpoint *self, TermId id) {
  return sparql_can_name(self->client, term_of(self, id));
}

static char *pattern_of(const Endpoint *self, const Star *star) {
  GString *where = g_string_new(NULL);
  append_star_triples(where, graph_terms(self->source.graph), star);
  return g_string_free(where, FALSE);
}

/* Pages through the rows. If blank nodes at `far` prevent that, it leaves them out, and says so. */
static bool read_pages(Endpoint *self, Selection selection, const char *far, Triples *rows,
                       bool *omits_blanks, GError **error) {
  Rows outcome = sparql_read_pages(self->client, selection, rows, error);
  *omits_blanks = outcome == ROWS_CUT;
  if (*omits_blanks) {
    g_autofree char *where = g_strdup_printf("%s FILTER(!isBlank(%s)) ", selection.where, far);
    selection.where = where;
    outcome = sparql_read_pages(self->client, selection, rows, error);
  }
  if (outcome == ROWS_CUT)
    fail(error, SHEX_ERROR_IO, "%s: the reply has blank nodes that were not asked for",
         sparql_client_name(self->client));
  return outcome == ROWS_WHOLE;
}

static bool fail_on_row(const Endpoint *self, GError **error) {
  return fail(error, SHEX_ERROR_IO, "%s: the reply has a row that does not answer the query",
              sparql_client_name(self->client));
}

/* Gives each node its rows, and marks those whose blank nodes are still to be read. */
static bool distribute(const Endpoint *self, const Star *star, const Triples *rows,
                       bool *has_blanks, GError **error) {
  for (size_t index = 0; index < rows->count; index++) {
    const Triple row = rows->items[index];
    if (!row.subject || !row.predicate || !row.object)
      return fail_on_row(self, error);
    const ptrdiff_t position = star_find(star, near_end(star, row));
    if (position < 0 && term_of(self, near_end(star, row))->kind != TERM_LITERAL)
      return fail_on_row(self, error);
    if (position >= 0 && can_name(self, far_end(star, row)))
      vector_push(&star->answers[position]->arcs, (Arc){row.predicate, far_end(star, row), 0});
    else if (position >= 0)
      has_blanks[position] = true;
  }
  return true;
}

static bool add_blank_arcs(Endpoint *self, const Star *star, const bool *has_blanks,
                           GError **error) {
  g_autofree TermId *nodes = g_new(TermId, star->count);
  g_autofree Answer **answers = g_new(Answer *, star->count);
  Star marked = {star->incoming, nodes, 0, star->predicate, NULL, answers};
  for (size_t index = 0; index < star->count; index++) {
    nodes[marked.count] = star->nodes[index];
    answers[marked.count] = star->answers[index];
    marked.count += has_blanks[index];
  }
  return marked.count == 0 || blanks_add_arcs(self->blanks, &marked, error);
}

/* Aims at replies that are three quarters full. */
static void adapt(Endpoint *self, size_t nodes, size_t received, size_t total, Rows outcome) {
  if (outcome == ROWS_CUT)
    self->row_limit = received + 1;
  if (!self->row_limit)
    return;
  const size_t needed = MAX(total, outcome == ROWS_CUT ? self->row_limit * 3 / 2 : 1);
  const size_t fitting = nodes * self->row_limit * 3 / 4 / needed;
  self->nodes_per_query = CLAMP(fitting, 1, outcome == ROWS_CUT ? MAX(nodes / 2, 1) : STAR_NODES);
}

/* ROWS_CUT asks for the same nodes again, in smaller parts. */
static Rows read_part(Endpoint *self, const Star *star, bool *has_blanks, GError **error) {
  g_autofree char *where = pattern_of(self, star);
  const Selection selection = {"?s ?p ?o", where, NULL};
  g_auto(Triples) rows = {0};
  size_t total;
  const Rows outcome = sparql_read_reply(self->client, selection, &rows, &total, error);
  if (outcome != ROWS_FAILED)
    adapt(self, star->count, rows.count, total, outcome);
  if (outcome == ROWS_FAILED || (outcome == ROWS_CUT && star->count > 1))
    return outcome;
  if (outcome == ROWS_CUT &&
      !read_pages(self, selection, star->incoming ? "?s" : "?o", &rows, has_blanks, error))
    return ROWS_FAILED;
  return distribute(self, star, &rows, has_blanks, error) ? ROWS_WHOLE : ROWS_FAILED;
}

static bool answer_star(Source *source, const Star *star, GError **error) {
  Endpoint *self = (Endpoint *)source;
  if (!can_name(self, star->nodes[0])) {
    blanks_answer(self->blanks, star);
    return true;
  }
  g_autofree bool *has_blanks = g_new0(bool, star->count);
  for (size_t done = 0; done < star->count;) {
    const Star part = star_part(star, done, self->nodes_per_query);
    const Rows outcome = read_part(self, &part, has_blanks + done, error);
    if (outcome == ROWS_FAILED)
      return false;
    done += outcome == ROWS_WHOLE ? part.count : 0;
  }
  return add_blank_arcs(self, star, has_blanks, error);
}

static unsigned sort_of(Source *source, const Term *node) {
  if (!can_name((Endpoint *)source, node->id))
    return SORT_UNNAMED;
  return is_listable(node) ? SORT_LISTED : SORTS + node->id;
}

static bool endpoint_fetch(Source *source, const Request *requests, Answer *answers, size_t count,
                           const TermIds *mentioned, GError **error) {
  static const StarReader reader = {sort_of, answer_star};
  return fetch_by_stars(&reader, source, requests, answers, count, mentioned, error);
}

static bool read_all_rows(Endpoint *self, Selection selection, const char *far, Triples *rows,
                          bool *omits_blanks, GError **error) {
  size_t total;
  const Rows outcome = sparql_read_reply(self->client, selection, rows, &total, error);
  *omits_blanks = false;
  return outcome == ROWS_WHOLE ||
         (outcome == ROWS_CUT && read_pages(self, selection, far, rows, omits_blanks, error));
}

static bool endpoint_select(Source *source, Pattern pattern, TermIds *nodes, GError **error) {
  Endpoint *self = (Endpoint *)source;
  const Star star = star_of_pattern(&pattern);
  if (pattern.other && !can_name(self, pattern.other))
    return fail(error, SHEX_ERROR_UNSUPPORTED, "%s: a map cannot name an endpoint's blank node",
                sparql_client_name(self->client));
  const bool by_literal = pattern.other && term_of(self, pattern.other)->kind == TERM_LITERAL;
  if (by_literal && !star.incoming)
    return true;
  const char *far = star.incoming ? "?s" : "?o";
  g_autofree char *where = pattern_of(self, &star);
  g_auto(Triples) rows = {0};
  bool has_blanks;
  if (!read_all_rows(self, (Selection){by_literal ? "?s ?o" : far, where, NULL}, far, &rows,
                     &has_blanks, error))
    return false;
  for (size_t index = 0; index < rows.count; index++) {
    const TermId node = far_end(&star, rows.items[index]);
    if (!node)
      return fail_on_row(self, error);
    if (!can_name(self, node))
      has_blanks = true;
    else if (!by_literal || rows.items[index].object == pattern.other)
      vector_push(nodes, node);
  }
  return !has_blanks || blanks_select(self->blanks, &star, nodes, error);
}

/* The selector's first column alone, as ?o. */
static char *pattern_of_query(Endpoint *self, const QueryParts *parts, GError **error) {
  g_autofree char *variable = sparql_first_variable(self->client, parts, error);
  if (!variable)
    return NULL;
  g_autofree char *column =
      strcmp(variable + 1, "o") == 0 ? g_strdup("?o") : g_strdup_printf("(%s AS ?o)", variable);
  return g_strdup_printf(
      "{ SELECT %s WHERE { { SELECT %s WHERE { { %s } FILTER(BOUND(%s)) } } } } ", column, variable,
      parts->body, variable);
}

static bool endpoint_query(Source *source, const char *query, TermIds *nodes, GError **error) {
  Endpoint *self = (Endpoint *)source;
  g_auto(QueryParts) parts = {0};
  if (!split_query(query, &parts, error))
    return false;
  g_autofree char *where = pattern_of_query(self, &parts, error);
  g_auto(Triples) rows = {0};
  bool omits_blanks;
  if (!where ||
      !read_all_rows(self, (Selection){"?o", where, &parts}, "?o", &rows, &omits_blanks, error))
    return false;
  for (size_t index = 0; index < rows.count; index++) {
    if (!rows.items[index].object)
      return fail_on_row(self, error);
    vector_push(nodes, rows.items[index].object);
  }
  return !omits_blanks ||
         fail(error, SHEX_ERROR_LIMIT,
              "%s: the SPARQL selector has blank nodes, and more rows than one reply holds",
              sparql_client_name(self->client));
}

static void endpoint_free(Source *source) {
  Endpoint *self = (Endpoint *)source;
  blanks_free(self->blanks);
  sparql_client_free(self->client);
  g_free(self);
}

shex_graph *shex_graph_new_for_endpoint(const char *url, const shex_endpoint_options *options,
                                        GError **error) {
  static const SourceClass class = {.fetch = endpoint_fetch,
                                    .select = endpoint_select,
                                    .query = endpoint_query,
                                    .free = endpoint_free};
  g_return_val_if_fail(url, NULL);
  g_autoptr(shex_endpoint_options) defaults = shex_endpoint_options_new();
  g_autofree Endpoint *self = g_new(Endpoint, 1);
  *self = (Endpoint){.source = {.class = &class, .batch_size = STAR_NODES},
                     .nodes_per_query = STAR_NODES};
  self->client = sparql_client_new(&self->source, url, options ? options : defaults, error);
  if (!self->client)
    return NULL;
  self->blanks = blanks_new(&self->source, self->client);
  return graph_new_for_source(&g_steal_pointer(&self)->source);
}
