/* rasqal spoils two kinds of number as it reads them. It drops a malformed one, and turns an
 * integer beyond 32 bits into an xsd:decimal. Both would change verdicts, so both are made up for.
 */
#include "sparql/dataset.h"

#include "base/redland.h"
#include "sparql/walk.h"
#include "term/literal.h"
#include "term/node.h"

#include <string.h>

typedef struct {
  const Term *subject, *predicate, *object;
} Statement;

enum { RECENT_IRIS = 61 };

typedef struct {
  raptor_uri *uri;
  const Term *term;
} Recent;

typedef struct {
  Graph *graph;
  Terms *terms;
  VECTOR(Statement) wide; /* held back, since their objects may have been integers */
  GHashTable *datatypes;  /* from the key of each of those to the qualifier that the files give */
  unsigned lost;
  Recent recent[RECENT_IRIS];
} Copy;

static bool may_be_widened(const rasqal_literal *value) {
  const char *text = (const char *)value->string;
  return value->type == RASQAL_LITERAL_DECIMAL && !strchr(text, '.') &&
         !g_ascii_string_to_signed(text, 10, G_MININT32, G_MAXINT32, NULL, NULL);
}

const Term *dataset_node(Terms *terms, rasqal_literal *value) {
  for (TermId type = XSD_DECIMAL; may_be_widened(value) && type <= XSD_POSITIVE_INTEGER; type++) {
    const Term *term = terms_find(terms, TERM_LITERAL, (const char *)value->string,
                                  value->string_len, terms_get(terms, type));
    if (term)
      return term;
  }
  return terms_from_rasqal(terms, value);
}

/* raptor has one object for each IRI, and subjects, predicates and classes come in runs. */
static const Term *copy_term(Copy *copy, rasqal_literal *value) {
  if (value->type != RASQAL_LITERAL_URI)
    return terms_from_rasqal(copy->terms, value);
  Recent *recent = &copy->recent[(uintptr_t)value->value.uri % RECENT_IRIS];
  if (recent->uri != value->value.uri) {
    raptor_free_uri(recent->uri);
    *recent = (Recent){raptor_uri_copy(value->value.uri), terms_from_rasqal(copy->terms, value)};
  }
  return recent->term;
}

static void copy_triple(Copy *copy, const rasqal_triple *pattern) {
  const Term *subject = copy_term(copy, rasqal_literal_value(pattern->subject));
  const Term *predicate = copy_term(copy, rasqal_literal_value(pattern->predicate));
  rasqal_literal *value = rasqal_literal_value(pattern->object);
  if (!value) {
    g_autofree char *text = g_strdup_printf("malformed number %u", ++copy->lost);
    graph_add(copy->graph, subject, predicate,
              terms_literal(copy->terms, text, strlen(text), XSD_DECIMAL));
  } else if (may_be_widened(value)) {
    const Term *digits =
        terms_literal(copy->terms, (const char *)value->string, value->string_len, XSD_STRING);
    vector_push(&copy->wide, (Statement){subject, predicate, digits});
  } else {
    graph_add(copy->graph, subject, predicate, copy_term(copy, value));
  }
}

static bool copy_matches(Copy *copy, rasqal_triples_source *source, rasqal_triple *pattern) {
  rasqal_triples_match match = {.world = pattern->subject->world};
  rasqal_triple_meta meta = {.parts = pattern->origin ? RASQAL_TRIPLE_SPOG : RASQAL_TRIPLE_SPO};
  if (source->init_triples_match(&match, source, source->user_data, &meta, pattern))
    return false;
  for (; !match.is_end(&match, match.user_data); match.next_match(&match, match.user_data))
    if (match.bind_match(&match, match.user_data, meta.bindings, meta.parts))
      copy_triple(copy, pattern);
  match.finish(&match, match.user_data);
  return true;
}

static bool has_named_graphs(rasqal_query *query) {
  raptor_sequence *graphs = rasqal_query_get_data_graph_sequence(query);
  for (int i = 0; i < sequence_size(graphs); i++)
    if (((const rasqal_data_graph *)raptor_sequence_get_at(graphs, i))->name_uri)
      return true;
  return false;
}

static bool copy_graphs(Copy *copy, rasqal_triples_source *source, rasqal_world *world) {
  rasqal_variables_table *table = rasqal_new_variables_table(world);
  rasqal_literal *parts[4];
  for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
    const unsigned char name[] = {"spog"[i], '\0'};
    parts[i] = rasqal_new_variable_literal(
        world, rasqal_variables_table_add2(table, RASQAL_VARIABLE_TYPE_NORMAL, name, 0, NULL));
  }
  rasqal_triple unnamed = {parts[0], parts[1], parts[2], NULL, 0};
  rasqal_triple named = {parts[0], parts[1], parts[2], parts[3], 0};
  const bool copied = copy_matches(copy, source, &unnamed) &&
                      (!has_named_graphs(source->query) || copy_matches(copy, source, &named));
  for (size_t i = 0; i < RECENT_IRIS; i++)
    raptor_free_uri(copy->recent[i].uri);
  for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
    rasqal_free_literal(parts[i]);
  rasqal_free_variables_table(table);
  return copied;
}

/* A second reading labels blank nodes anew, so they are all alike here. */
static char *statement_key(const Term *subject, const Term *predicate, const char *digits) {
  return g_strdup_printf("%u %u %s", subject->kind == TERM_IRI ? subject->id : NO_TERM,
                         predicate->id, digits);
}

/* Where the files give several datatypes for one key, rasqal's stays. */
static void note_datatype(void *user_data, raptor_statement *statement) {
  Copy *copy = user_data;
  if (statement->object->type != RAPTOR_TERM_TYPE_LITERAL ||
      statement->object->value.literal.string_len < strlen("2147483648"))
    return;
  const Term *object = terms_from_node(copy->terms, statement->object);
  if (term_datatype(object) < XSD_DECIMAL || term_datatype(object) > XSD_POSITIVE_INTEGER)
    return;
  char *key = statement_key(terms_from_node(copy->terms, statement->subject),
                            terms_from_node(copy->terms, statement->predicate), object->text);
  const TermId before = GPOINTER_TO_UINT(g_hash_table_lookup(copy->datatypes, key));
  const TermId datatype =
      before && before != term_datatype(object) ? XSD_DECIMAL : term_datatype(object);
  g_hash_table_insert(copy->datatypes, key, GUINT_TO_POINTER(datatype));
}

static bool is_regular_file(raptor_uri *uri) {
  char *path = uri ? raptor_uri_uri_string_to_filename(raptor_uri_as_string(uri)) : NULL;
  const bool regular = path && g_file_test(path, G_FILE_TEST_IS_REGULAR);
  if (path)
    raptor_free_memory(path);
  return regular;
}

static void read_datatypes(Copy *copy, rasqal_query *query, raptor_world *world) {
  raptor_sequence *files = rasqal_query_get_data_graph_sequence(query);
  for (int i = 0; i < sequence_size(files); i++) {
    const rasqal_data_graph *file = raptor_sequence_get_at(files, i);
    const char *syntax = file->format_name ? file->format_name : "guess";
    g_autoptr(raptor_parser) parser =
        is_regular_file(file->uri) ? raptor_new_parser(world, syntax) : NULL;
    if (!parser)
      continue;
    raptor_parser_set_statement_handler(parser, copy, note_datatype);
    raptor_parser_parse_uri(parser, file->uri, file->name_uri);
  }
}

static void add_wide(Copy *copy, Statement statement) {
  const Term *digits = statement.object;
  g_autofree char *key = statement_key(statement.subject, statement.predicate, digits->text);
  const KnownTerm datatype = GPOINTER_TO_UINT(g_hash_table_lookup(copy->datatypes, key));
  graph_add(
      copy->graph, statement.subject, statement.predicate,
      terms_literal(copy->terms, digits->text, digits->length, datatype ? datatype : XSD_DECIMAL));
}

bool dataset_copy(rasqal_triples_source *source, rasqal_world *world, Graph *graph,
                  GError **error) {
  g_autoptr(GHashTable) datatypes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  Copy copy = {graph, graph_terms(graph), .datatypes = datatypes};
  const bool copied = copy_graphs(&copy, source, world);
  if (copy.wide.count)
    read_datatypes(&copy, source->query, rasqal_world_get_raptor(world));
  for (size_t i = 0; i < copy.wide.count; i++)
    add_wide(&copy, copy.wide.items[i]);
  vector_clear(&copy.wide);
  return copied || fail(error, SHEX_ERROR_IO, "cannot read the triples of the query");
}
