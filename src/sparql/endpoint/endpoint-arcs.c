/* Reads the arcs of many nodes from an endpoint. A query that the server fails on is split until
 * the node at fault is alone. That node is then asked for in another way, or else is unknowable. */
#include "sparql/endpoint/endpoint.h"

#include <string.h>

/* Each tagged literal is listed in up to 16 spellings. */
enum { TAGGED_LITERALS_PER_QUERY = 60 };

/* After this many single nodes have failed in a row, the server is taken to be at fault. */
enum { MOST_FAILURES_IN_A_ROW = 50 };

/* The reading of one arc query, in parts. */
typedef struct {
  Endpoint *self;
  const ArcQuery *arc_query;
  bool *
      has_blanks; /* for each node: some of its arcs are to blank nodes, and are still to be read */
  bool server_is_sound;
} ArcQueryReading;

static bool *marks_of(const ArcQueryReading *reading, const ArcQuery *part) {
  return reading->has_blanks + (part->nodes - reading->arc_query->nodes);
}

/* Gives each node its rows, and marks those whose blank nodes are still to be read. */
static bool distribute(const Endpoint *self, const ArcQuery *arc_query, const Triples *rows,
                       bool *has_blanks, GError **error) {
  for (size_t index = 0; index < rows->count; index++) {
    const Triple row = rows->items[index];
    if (!row.subject || !row.predicate || !row.object)
      return endpoint_fail_on_row(self, error);
    const ptrdiff_t position = arc_query_find(arc_query, near_end(arc_query, row));
    if (position < 0 && endpoint_term(self, near_end(arc_query, row))->kind != TERM_LITERAL)
      return endpoint_fail_on_row(self, error);
    if (position >= 0 && endpoint_can_name(self, far_end(arc_query, row)))
      vector_push(&arc_query->answers[position]->arcs,
                  (Arc){row.predicate, far_end(arc_query, row), 0});
    else if (position >= 0)
      has_blanks[position] = true;
  }
  return true;
}

/* Sets the number of nodes in a query so that replies are about three quarters of the row limit. */
static void adapt(Endpoint *self, size_t nodes, size_t received, size_t total,
                  RowsOutcome outcome) {
  if (outcome == ROWS_CUT)
    self->row_limit = received + 1;
  if (!self->row_limit)
    return;
  const size_t needed = MAX(total, outcome == ROWS_CUT ? self->row_limit * 3 / 2 : 1);
  const size_t fitting = nodes * self->row_limit * 3 / 4 / needed;
  self->nodes_per_query =
      CLAMP(fitting, 1, outcome == ROWS_CUT ? MAX(nodes / 2, 1) : ARC_QUERY_NODES);
}

static bool is_search(const ArcQuery *arc_query) {
  return arc_query->lookup >= LOOKUP_BY_TEXT;
}

/* Whether the server answers the same query about an ordinary node. */
static bool server_is_sound(ArcQueryReading *reading) {
  Endpoint *self = reading->self;
  if (reading->server_is_sound)
    return true;
  const TermId probe = terms_iri(graph_terms(self->source.graph), SHEX_NAMESPACE "probe")->id;
  const ArcQuery *arc_query = reading->arc_query;
  const ArcQuery plain = {
      arc_query->incoming, &probe, 1, arc_query->predicate, arc_query->only, NULL, LOOKUP_LISTED};
  g_autofree char *where = endpoint_pattern(self, &plain);
  g_auto(Triples) rows = {0};
  size_t total;
  reading->server_is_sound =
      sparql_read_reply(self->client, (RemotePattern){"?s ?p ?o", where, NULL}, &rows, &total,
                        NULL) == ROWS_WHOLE &&
      !rows.count;
  return reading->server_is_sound;
}

static const char *keep_cause(Endpoint *self, const ArcQuery *part, const GError *failure) {
  g_autoptr(shex_diagnostic) unplaced = error_copy_diagnostics(failure);
  if (g_strcmp0(unplaced->where.file, sparql_client_name(self->client)) == 0)
    g_free((char *)g_steal_pointer(&unplaced->where.file));
  g_autofree char *message = shex_diagnostic_to_string(unplaced, NULL);
  g_autofree char *cause = g_strconcat(
      is_search(part) ? "a query cannot name it, and the endpoint failed on a search for it: "
                      : "the endpoint failed on the query for it: ",
      message, NULL);
  return g_string_chunk_insert_const(self->causes, cause);
}

static void give_up(const ArcQueryReading *reading, const ArcQuery *part, const char *cause) {
  for (size_t index = 0; index < part->count; index++) {
    part->answers[index]->unknowable = cause;
    marks_of(reading, part)[index] = false;
  }
}

static bool read_part(ArcQueryReading *reading, const ArcQuery *part, GError **error);

static bool read_halves(ArcQueryReading *reading, const ArcQuery *part, GError **error) {
  const ArcQuery first = arc_query_part(part, 0, part->count / 2);
  const ArcQuery second = arc_query_part(part, first.count, part->count);
  return read_part(reading, &first, error) && read_part(reading, &second, error);
}

/* Decides how to go on after the query for a part has failed. A search through all triples may
 * simply time out, which is no fault of the server, and fewer nodes would not help it. */
static bool recover(ArcQueryReading *reading, const ArcQuery *part, FailureKind failure_kind,
                    GError *failure, GError **error) {
  Endpoint *self = reading->self;
  if (failure->code == SHEX_ERROR_CANCELLED ||
      (failure_kind == FAILURE_OF_CONNECTION && !is_search(part)) ||
      self->failures_in_a_row >= MOST_FAILURES_IN_A_ROW || !server_is_sound(reading)) {
    self->failures_in_a_row = 0;
    g_propagate_error(error, failure);
    return false;
  }
  const char *cause = keep_cause(self, part, failure);
  g_error_free(failure);
  for (size_t index = 0; index < part->count; index++)
    part->answers[index]->arcs.count = 0;
  if (part->count > 1 && (!is_search(part) || failure_kind == FAILURE_OF_SYNTAX))
    return read_halves(reading, part, error);
  const Term *node = endpoint_term(self, part->nodes[0]);
  /* Looking through every triple is only worth it for a node whose name was refused. */
  if (!is_search(part) && (node->kind == TERM_LITERAL ||
                           (node->kind == TERM_IRI && failure_kind == FAILURE_OF_SYNTAX))) {
    ArcQuery search = *part;
    search.lookup = fallback_lookup(node);
    return read_part(reading, &search, error);
  }
  if (is_search(part) && !part->predicate)
    self->failed_search = cause;
  self->failures_in_a_row += !is_search(part);
  give_up(reading, part, cause);
  return true;
}

static bool add_blank_arcs(const ArcQueryReading *reading, const ArcQuery *part, GError **error) {
  g_autofree TermId *nodes = g_new(TermId, part->count);
  g_autofree FetchedArcs **answers = g_new(FetchedArcs *, part->count);
  ArcQuery marked = {part->incoming, nodes, 0, part->predicate, NULL, answers, part->lookup};
  for (size_t index = 0; index < part->count; index++) {
    nodes[marked.count] = part->nodes[index];
    answers[marked.count] = part->answers[index];
    marked.count += marks_of(reading, part)[index];
  }
  return marked.count == 0 || blanks_add_arcs(reading->self->blanks, &marked, error);
}

/* ROWS_CUT asks for the same nodes again, in smaller parts. */
static RowsOutcome read_rows(ArcQueryReading *reading, const ArcQuery *part, Triples *rows,
                             GError **error) {
  Endpoint *self = reading->self;
  g_autofree char *where = endpoint_pattern(self, part);
  const RemotePattern selection = {"?s ?p ?o", where, NULL};
  const bool can_split = part->count > 1 && part->lookup != LOOKUP_BY_DATATYPE;
  size_t total;
  const RowsOutcome outcome = sparql_read_reply(self->client, selection, rows, &total, error);
  if (outcome != ROWS_FAILED && part->lookup != LOOKUP_BY_DATATYPE)
    adapt(self, part->count, rows->count, total, outcome);
  if (outcome != ROWS_CUT || can_split)
    return outcome;
  bool omits_blanks;
  if (!endpoint_read_pages(self, selection, part->incoming ? "?s" : "?o", rows, &omits_blanks,
                           error))
    return ROWS_FAILED;
  for (size_t index = 0; index < part->count; index++)
    marks_of(reading, part)[index] = omits_blanks;
  return ROWS_WHOLE;
}

static size_t part_size(const Endpoint *self, const ArcQuery *arc_query) {
  if (arc_query->lookup == LOOKUP_BY_DATATYPE)
    return arc_query->count;
  if (arc_query->lookup == LOOKUP_BY_FUNCTION)
    return 1;
  return arc_query->lookup == LOOKUP_EVERY_CASE
             ? MIN(self->nodes_per_query, TAGGED_LITERALS_PER_QUERY)
             : self->nodes_per_query;
}

static void read_ahead(const Endpoint *self, const ArcQuery *arc_query, size_t size) {
  const size_t count = (arc_query->count + size - 1) / size;
  g_autofree RemotePattern *selections = g_new(RemotePattern, count);
  g_autoptr(GPtrArray) patterns = g_ptr_array_new_with_free_func(g_free);
  for (size_t index = 0; index < count; index++) {
    const ArcQuery part = arc_query_part(arc_query, index * size, size);
    g_ptr_array_add(patterns, endpoint_pattern(self, &part));
    selections[index] = (RemotePattern){"?s ?p ?o", patterns->pdata[index], NULL};
  }
  sparql_read_ahead(self->client, selections, count);
}

/* Reads as many parts at a time as there may be requests in flight. */
static bool read_in_parts(ArcQueryReading *reading, const ArcQuery *arc_query, size_t requests,
                          GError **error) {
  for (size_t done = 0; done < arc_query->count;) {
    const size_t size = part_size(reading->self, arc_query);
    const ArcQuery round = arc_query_part(arc_query, done, size * requests);
    if (round.count > size)
      read_ahead(reading->self, &round, size);
    for (size_t first = 0; first < round.count; first += size) {
      const ArcQuery part = arc_query_part(&round, first, size);
      if (!read_part(reading, &part, error))
        return false;
    }
    done += round.count;
  }
  return true;
}

static bool read_part(ArcQueryReading *reading, const ArcQuery *part, GError **error) {
  Endpoint *self = reading->self;
  if (self->failed_search && is_search(part) && !part->predicate) {
    give_up(reading, part, self->failed_search);
    return true;
  }
  g_auto(Triples) rows = {0};
  GError *failure = NULL;
  const RowsOutcome outcome = read_rows(reading, part, &rows, &failure);
  if (outcome == ROWS_CUT)
    return read_in_parts(reading, part, 1, error);
  if (outcome == ROWS_WHOLE && !distribute(self, part, &rows, marks_of(reading, part), &failure))
    return recover(reading, part, FAILURE_OF_ANSWER, failure, error);
  if (outcome == ROWS_FAILED || !add_blank_arcs(reading, part, &failure))
    return recover(reading, part, sparql_client_failure_kind(self->client), failure, error);
  self->failures_in_a_row = 0;
  return true;
}

static bool answer_arc_query(Source *source, const ArcQuery *given, GError **error) {
  Endpoint *self = (Endpoint *)source;
  const Term *first = endpoint_term(self, given->nodes[0]);
  if (!endpoint_can_name(self, first->id)) {
    blanks_answer(self->blanks, given);
    return true;
  }
  ArcQuery arc_query = *given;
  g_autofree bool *has_blanks = g_new0(bool, arc_query.count);
  ArcQueryReading reading = {self, &arc_query, has_blanks, false};
  if (first->kind == TERM_TRIPLE) {
    give_up(&reading, &arc_query,
            "an endpoint cannot be asked for the triples that have a triple term as their object");
    return true;
  }
  arc_query.lookup = best_lookup(first, connections_lead_to_virtuoso(self->connections));
  const bool read =
      read_in_parts(&reading, &arc_query, connections_count(self->connections), error);
  sparql_read_ahead(self->client, NULL, 0);
  return read;
}

/* Nodes share a group if they are found in the same way, whichever the server turns out to be. */
static uint64_t group_of(Source *source, const Term *node) {
  enum { UNNAMED, TRIPLE_TERMS, LISTED, FIRST_OTHER };
  if (!endpoint_can_name((Endpoint *)source, node->id) || node->kind == TERM_TRIPLE)
    return node->kind == TERM_TRIPLE ? TRIPLE_TERMS : UNNAMED;
  const Lookup lookup = best_lookup(node, true);
  if (lookup == LOOKUP_LISTED)
    return LISTED;
  const bool is_typed = node->kind == TERM_LITERAL && node->qualifier->kind != TERM_LANGUAGE;
  return (uint64_t)(is_typed ? node->qualifier->id : NO_TERM) << 32 | (FIRST_OTHER + lookup);
}

bool endpoint_fetch(Source *source, const Request *requests, FetchedArcs *answers, size_t count,
                    const TermIds *mentioned, GError **error) {
  static const ArcQueryReader reader = {group_of, answer_arc_query};
  return fetch_by_arc_queries(&reader, source, requests, answers, count, mentioned, error);
}
