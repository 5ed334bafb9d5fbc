#include "sparql/endpoint/blanks.h"

/* The length of the chains of blank nodes that one query follows. A server plans a deeper query
 * more slowly, above all one that follows arcs in both directions. */
enum { FIRST_DEPTH = 2, DEEPEST = 16, DEEPEST_BOTH_WAYS = 4 };

static const char OUT_OF_REACH[] = "the endpoint cannot be asked about a blank node, and this one "
                                   "was not within reach of a path from a named node";
static const char TOO_MANY[] =
    "it has more triples with blank nodes than the endpoint returns in one reply";

typedef VECTOR(Arc) ArcVector;

/* The arcs out of a node, or into it with one predicate. For a named node, those to blank nodes. */
typedef struct {
  gint64 key;
  uint32_t generation; /* of the graph */
  ArcVector arcs;
} KeptArcs;

struct Blanks {
  Source *source;
  SparqlClient *client;
  GHashTable *kept;
  unsigned depth; /* what the last reading needed */
};

/* One whole reply: an arc query's triples with blank nodes, and the triples of those to some depth.
 */
typedef struct {
  Triples rows;
  unsigned depth;
  GHashTable *distances; /* from the arc query, for each blank node; its far ends have 1 */
  unsigned farthest;
} Closure;

static void closure_clear(Closure *closure) {
  vector_clear(&closure->rows);
  g_clear_pointer(&closure->distances, g_hash_table_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Closure, closure_clear)

static void free_kept(gpointer data) {
  KeptArcs *kept = data;
  vector_clear(&kept->arcs);
  g_free(kept);
}

static guint hash_kept(gconstpointer key) {
  return (guint)((*(const guint64 *)key * 0x9E3779B97F4A7C15U) >> 32);
}

Blanks *blanks_new(Source *source, SparqlClient *client) {
  Blanks *blanks = g_new(Blanks, 1);
  *blanks = (Blanks){source, client,
                     g_hash_table_new_full(hash_kept, g_int64_equal, free_kept, NULL), FIRST_DEPTH};
  return blanks;
}

void blanks_free(Blanks *blanks) {
  if (!blanks)
    return;
  g_hash_table_unref(blanks->kept);
  g_free(blanks);
}

static gint64 key_of(TermId node, TermId incoming_predicate) {
  return (gint64)((guint64)node << 32 | incoming_predicate);
}

static KeptArcs *find_kept(const Blanks *blanks, TermId node, TermId incoming_predicate) {
  const gint64 key = key_of(node, incoming_predicate);
  return g_hash_table_lookup(blanks->kept, &key);
}

static void start_keeping(Blanks *blanks, TermId node, TermId incoming_predicate) {
  KeptArcs *kept = g_new(KeptArcs, 1);
  *kept =
      (KeptArcs){key_of(node, incoming_predicate), graph_generation(blanks->source->graph), {0}};
  g_hash_table_add(blanks->kept, kept);
}

static bool is_blank(const Blanks *blanks, TermId node) {
  return terms_get(graph_terms(blanks->source->graph), node)->kind == TERM_BLANK;
}

/* A subquery for the blank nodes at the end of a walk of `depth` steps, in the variable `name`. */
static void append_level(GString *out, const Graph *graph, const ArcQuery *arc_query,
                         unsigned depth, const char *name) {
  const TermIds *inverse = graph_inverse_mentions(graph);
  g_autofree char *before = g_strdup_printf("?b%u", depth - 1);
  g_autofree char *predicate = g_strdup_printf("?p%u", depth);
  g_string_append_printf(out, "{ SELECT DISTINCT %s WHERE { ", name);
  if (depth == 1) {
    append_arc_query(out, graph_terms(graph), arc_query, before, predicate, name);
  } else {
    append_level(out, graph, arc_query, depth - 1, before);
    g_string_append_printf(out, "{ %s %s %s } ", before, predicate, name);
    if (inverse->count > 0) {
      g_string_append_printf(out, "UNION { %s %s %s . ", name, predicate, before);
      append_predicate_filter(out, graph_terms(graph), predicate, inverse);
      g_string_append(out, "} ");
    }
  }
  g_string_append_printf(out, "FILTER(isBlank(%s)) } } ", name);
}

static char *closure_pattern(const Graph *graph, const ArcQuery *arc_query, unsigned depth) {
  const TermIds *inverse = graph_inverse_mentions(graph);
  GString *out = g_string_new("{ ");
  append_arc_query_triples(out, graph_terms(graph), arc_query);
  g_string_append_printf(out, "FILTER(isBlank(%s)) } ", arc_query->incoming ? "?s" : "?o");
  for (unsigned level = 1; level <= depth; level++) {
    append_level(g_string_append(out, "UNION { "), graph, arc_query, level, "?s");
    g_string_append(out, "?s ?p ?o } ");
    if (inverse->count == 0)
      continue;
    append_level(g_string_append(out, "UNION { "), graph, arc_query, level, "?o");
    append_predicate_filter(g_string_append(out, "?s ?p ?o . "), graph_terms(graph), "?p", inverse);
    g_string_append(out, "} ");
  }
  return g_string_free(out, FALSE);
}

static bool is_in_arc_query(const Blanks *blanks, const ArcQuery *arc_query, Triple row) {
  return is_blank(blanks, far_end(arc_query, row)) &&
         (!arc_query->predicate || row.predicate == arc_query->predicate) &&
         (!arc_query->count || arc_query_find(arc_query, near_end(arc_query, row)) >= 0);
}

static bool is_inverse(const Blanks *blanks, TermId predicate) {
  const TermIds *inverse = graph_inverse_mentions(blanks->source->graph);
  for (size_t index = 0; index < inverse->count; index++)
    if (inverse->items[index] == predicate)
      return true;
  return false;
}

static unsigned distance_of(const Closure *closure, TermId node) {
  return GPOINTER_TO_UINT(g_hash_table_lookup(closure->distances, GUINT_TO_POINTER(node)));
}

static void reach(const Blanks *blanks, Closure *closure, TermId node, unsigned distance) {
  if (!is_blank(blanks, node) || distance_of(closure, node))
    return;
  g_hash_table_insert(closure->distances, GUINT_TO_POINTER(node), GUINT_TO_POINTER(distance));
  closure->farthest = distance;
}

/* Retraces the query's walks, to learn whose triples the reply holds in full. */
static void measure(const Blanks *blanks, const ArcQuery *arc_query, Closure *closure) {
  closure->distances = g_hash_table_new(NULL, NULL);
  for (unsigned level = 0; level <= closure->depth; level++) {
    for (size_t index = 0; index < closure->rows.count; index++) {
      const Triple row = closure->rows.items[index];
      if (level == 0 && is_in_arc_query(blanks, arc_query, row))
        reach(blanks, closure, far_end(arc_query, row), 1);
      if (level > 0 && distance_of(closure, row.subject) == level)
        reach(blanks, closure, row.object, level + 1);
      if (level > 0 && distance_of(closure, row.object) == level &&
          is_inverse(blanks, row.predicate))
        reach(blanks, closure, row.subject, level + 1);
    }
  }
}

/* Replaces `closure` if the reply is whole. */
static RowsOutcome read_to_depth(Blanks *blanks, const ArcQuery *arc_query, unsigned depth,
                                 Closure *closure, GError **error) {
  g_autofree char *where = closure_pattern(blanks->source->graph, arc_query, depth);
  g_auto(Closure) read = {.depth = depth};
  size_t total;
  const RowsOutcome rows = sparql_read_reply(
      blanks->client, (RemotePattern){"?s ?p ?o", where, NULL}, &read.rows, &total, error);
  if (rows == ROWS_WHOLE) {
    measure(blanks, arc_query, &read);
    closure_clear(closure);
    *closure = read;
    read = (Closure){0};
  }
  return rows;
}

/* Deepens the query until it has all the blank nodes. If they do not fit in one reply, an arc query
 * of several nodes gives ROWS_CUT, and one of a single node keeps the deepest reply that fitted. */
static RowsOutcome read_closure(Blanks *blanks, const ArcQuery *arc_query, Closure *closure,
                                GError **error) {
  const unsigned deepest =
      graph_inverse_mentions(blanks->source->graph)->count ? DEEPEST_BOTH_WAYS : DEEPEST;
  unsigned depth = MIN(blanks->depth, deepest);
  RowsOutcome rows;
  while ((rows = read_to_depth(blanks, arc_query, depth, closure, error)) == ROWS_WHOLE &&
         closure->farthest > depth && depth < deepest)
    depth = MIN(2 * depth, deepest);
  while (rows == ROWS_CUT && arc_query->count <= 1 && depth > 0) {
    depth /= 2;
    const bool is_read = closure->distances && closure->depth >= depth;
    rows = is_read ? ROWS_WHOLE : read_to_depth(blanks, arc_query, depth, closure, error);
  }
  if (rows == ROWS_WHOLE)
    blanks->depth = MAX(closure->farthest, FIRST_DEPTH);
  return rows;
}

static void keep_blank_nodes(Blanks *blanks, const Closure *closure) {
  const TermIds *inverse = graph_inverse_mentions(blanks->source->graph);
  GHashTableIter each;
  gpointer node;
  gpointer distance;
  g_hash_table_iter_init(&each, closure->distances);
  while (g_hash_table_iter_next(&each, &node, &distance))
    for (size_t index = 0; GPOINTER_TO_UINT(distance) <= closure->depth && index <= inverse->count;
         index++)
      start_keeping(blanks, GPOINTER_TO_UINT(node), index ? inverse->items[index - 1] : NO_TERM);
  for (size_t index = 0; index < closure->rows.count; index++) {
    const Triple row = closure->rows.items[index];
    KeptArcs *out = find_kept(blanks, row.subject, NO_TERM);
    KeptArcs *in = find_kept(blanks, row.object, row.predicate);
    if (out && is_blank(blanks, row.subject))
      vector_push(&out->arcs, (Arc){row.predicate, row.object, 0});
    if (in && is_blank(blanks, row.object))
      vector_push(&in->arcs, (Arc){row.predicate, row.subject, 0});
  }
}

static bool keep_arc_query(Blanks *blanks, const ArcQuery *arc_query, GError **error) {
  g_auto(Closure) closure = {0};
  const RowsOutcome rows = read_closure(blanks, arc_query, &closure, error);
  if (rows == ROWS_CUT && arc_query->count > 1) {
    const ArcQuery first = arc_query_part(arc_query, 0, arc_query->count / 2);
    const ArcQuery second = arc_query_part(arc_query, first.count, arc_query->count);
    return keep_arc_query(blanks, &first, error) && keep_arc_query(blanks, &second, error);
  }
  if (rows != ROWS_WHOLE)
    return rows == ROWS_CUT;
  keep_blank_nodes(blanks, &closure);
  for (size_t index = 0; index < arc_query->count; index++)
    start_keeping(blanks, arc_query->nodes[index], arc_query->predicate);
  for (size_t index = 0; index < closure.rows.count; index++) {
    const Triple row = closure.rows.items[index];
    if (!is_in_arc_query(blanks, arc_query, row))
      continue;
    KeptArcs *kept = find_kept(blanks, near_end(arc_query, row), arc_query->predicate);
    vector_push(&kept->arcs, (Arc){row.predicate, far_end(arc_query, row), 0});
  }
  return true;
}

static void answer_from_kept(const Blanks *blanks, const ArcQuery *arc_query,
                             const char *otherwise) {
  for (size_t index = 0; index < arc_query->count; index++) {
    const KeptArcs *kept = find_kept(blanks, arc_query->nodes[index], arc_query->predicate);
    FetchedArcs *answer = arc_query->answers[index];
    answer->unknowable = kept ? NULL : otherwise;
    for (size_t arc = 0; kept && arc < kept->arcs.count; arc++)
      vector_push(&answer->arcs, kept->arcs.items[arc]);
  }
}

bool blanks_add_arcs(Blanks *blanks, const ArcQuery *arc_query, GError **error) {
  g_autofree TermId *unread = g_new(TermId, arc_query->count);
  ArcQuery rest = {.incoming = arc_query->incoming,
                   .nodes = unread,
                   .predicate = arc_query->predicate,
                   .lookup = arc_query->lookup};
  for (size_t index = 0; index < arc_query->count; index++) {
    const KeptArcs *kept = find_kept(blanks, arc_query->nodes[index], arc_query->predicate);
    if (kept && kept->generation == graph_generation(blanks->source->graph))
      continue;
    if (kept)
      g_hash_table_remove(blanks->kept, kept);
    unread[rest.count++] = arc_query->nodes[index];
  }
  if (rest.count > 0 && !keep_arc_query(blanks, &rest, error))
    return false;
  answer_from_kept(blanks, arc_query, TOO_MANY);
  return true;
}

bool blanks_select(Blanks *blanks, const ArcQuery *arc_query, TermIds *nodes, GError **error) {
  g_auto(Closure) closure = {0};
  const RowsOutcome rows = read_closure(blanks, arc_query, &closure, error);
  if (rows != ROWS_WHOLE)
    return rows == ROWS_CUT &&
           fail_in(error, SHEX_CODE_LIMIT, sparql_client_name(blanks->client),
                   "the map selects more blank nodes than the endpoint returns in one reply");
  keep_blank_nodes(blanks, &closure);
  for (size_t index = 0; index < closure.rows.count; index++)
    if (is_in_arc_query(blanks, arc_query, closure.rows.items[index]))
      vector_push(nodes, far_end(arc_query, closure.rows.items[index]));
  return true;
}

void blanks_answer(const Blanks *blanks, const ArcQuery *arc_query) {
  answer_from_kept(blanks, arc_query, OUT_OF_REACH);
}
