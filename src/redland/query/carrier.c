#include "redland/query/carrier.h"

#include "core/base/escape.h"
#include "sparql/evaluate/answer.h"

#include <inttypes.h>

#define TEXT_PREDICATE SHEX_NAMESPACE "carrier:text"
#define COLUMN_PREDICATE SHEX_NAMESPACE "carrier:column:"

/* The carrier declares the query's prefixes, which RDF serializers then use. */
static void append_prefixes(GString *out, const Names *names) {
  for (size_t i = 0; i < names_count(names); i++) {
    const Prefix *prefix = names_get(names, i);
    if (!g_str_is_ascii(prefix->name))
      continue;
    g_string_append_printf(out, "PREFIX %s: ", prefix->name);
    append_iri(out, prefix->iri, prefix->iri_length);
  }
}

static void append_graphs(GString *out, const Query *query, const char *clause, ConstantList iris) {
  for (size_t i = 0; i < iris.count; i++)
    append_term(g_string_append(out, clause), query_constant(query, iris.items[i]));
}

static void append_head(GString *out, const Query *query, size_t columns) {
  if (query->form != FORM_SELECT) {
    g_string_append(out, query->form == FORM_ASK ? " ASK" : " CONSTRUCT { ?s ?p ?o }");
    return;
  }
  g_string_append(out, query->select.distinct ? " SELECT DISTINCT" : " SELECT");
  g_string_append(out, columns ? "" : " *");
  for (size_t i = 0; i < columns; i++)
    g_string_append_printf(out, " ?%s", answer_column_name(query, i));
}

/* rasqal adds LIMIT and OFFSET as ints, so cap each at half of INT_MAX. */
static void append_range(GString *out, RowRange range) {
  const uint64_t largest = G_MAXINT / 2;
  if (range.limit < largest)
    g_string_append_printf(out, " LIMIT %" PRIu64, range.limit);
  if (range.offset)
    g_string_append_printf(out, " OFFSET %" PRIu64, MIN(range.offset, largest));
}

/* The subject is a variable, since rasqal leaks the label of a blank node. Its name is longer than
 * any column's, so they cannot clash. "SELECT *" would show it, so there it is a blank node. */
static void append_row_subject(GString *out, const Query *query, size_t columns) {
  size_t longest = 0;
  for (size_t i = 0; i < columns; i++)
    longest = MAX(longest, strlen(answer_column_name(query, i)));
  g_autofree char *padding = g_strnfill(longest, '_');
  if (query->form == FORM_SELECT && !columns)
    g_string_append(out, "[]");
  else
    g_string_append_printf(out, "?row%s", padding);
}

char *carrier_text(const Query *query, const char *text, const char *base) {
  const size_t columns = query->form == FORM_SELECT ? query->select.projection.count
                         : query->form == FORM_ASK  ? 0
                                                    : SLOT_COUNT;
  g_autoptr(GString) whole = g_string_new("BASE ");
  append_iri(whole, base, strlen(base));
  g_string_append(whole, g_str_has_prefix(text, "\xEF\xBB\xBF") ? text + 3 : text);
  g_autofree char *encoded = g_base64_encode((const guchar *)whole->str, whole->len);
  GString *out = g_string_new(NULL);
  append_prefixes(out, query->names);
  append_head(out, query, columns);
  append_graphs(out, query, " FROM ", query->from);
  append_graphs(out, query, " FROM NAMED ", query->from_named);
  append_row_subject(g_string_append(out, " WHERE { "), query, columns);
  g_string_append_printf(out, " <" TEXT_PREDICATE "> \"%s\", \"\"", encoded);
  for (size_t i = 0; i < columns; i++)
    g_string_append_printf(out, " ; <" COLUMN_PREDICATE "%zu> ?%s", i,
                           answer_column_name(query, i));
  g_string_append(out, " }");
  if (query->form == FORM_SELECT)
    append_range(out, query->select.range);
  return g_string_free(out, FALSE);
}

static const char *predicate_of(const rasqal_triple *triple) {
  return triple->predicate->type == RASQAL_LITERAL_URI
             ? (const char *)raptor_uri_as_string(triple->predicate->value.uri)
             : "";
}

char *carrier_get_query(rasqal_query *carrier, rasqal_world **world) {
  const rasqal_triple *first = rasqal_query_get_triple(carrier, 0);
  if (!first || !g_str_equal(predicate_of(first), TEXT_PREDICATE) ||
      first->object->type != RASQAL_LITERAL_STRING)
    return NULL;
  *world = first->object->world;
  gsize length = 0;
  g_autofree guchar *text = g_base64_decode((const char *)first->object->string, &length);
  return g_strndup((const char *)text, length);
}

RowRange carrier_range(const Query *query, rasqal_query *carrier) {
  RowRange range = query->select.range;
  if (query->form != FORM_SELECT)
    return range;
  if (carrier) {
    const int limit = rasqal_query_get_limit(carrier);
    range = (RowRange){(uint64_t)MAX(rasqal_query_get_offset(carrier), 0),
                       limit < 0 ? NO_LIMIT : (uint64_t)limit};
  }
  return (RowRange){0, range.limit == NO_LIMIT ? NO_LIMIT : range.offset + range.limit};
}

size_t carrier_column(const rasqal_triple *triple) {
  return g_ascii_strtoull(predicate_of(triple) + strlen(COLUMN_PREDICATE), NULL, 10);
}
