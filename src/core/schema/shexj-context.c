/* ShExJ: the prefixes and the base that a schema's @context declares. A context that is named by
 * its URL is never fetched; that of ShEx is known. */
#include "core/schema/shexj-reader.h"
#include "core/syntax/iri.h"

const char *const SHEX_CONTEXT_PREFIXES[SHEX_CONTEXT_PREFIX_COUNT][2] = {
    {"rdf", RDF_NAMESPACE},
    {"rdfs", "http://www.w3.org/2000/01/rdf-schema#"},
    {"xsd", XSD_NAMESPACE}};

char *expand_compact_iri(const ShexjReader *reader, const char *text) {
  const char *colon = strchr(text, ':');
  if (!reader->prefixes || !colon || g_str_has_prefix(colon, "://"))
    return NULL;
  g_autofree char *name = g_strndup(text, (size_t)(colon - text));
  const char *iri = g_hash_table_lookup(reader->prefixes, name);
  return iri ? g_strconcat(iri, colon + 1, NULL) : NULL;
}

static void define_term(ShexjReader *reader, const char *name, Field definition) {
  const Field id =
      field_is_string(definition) ? definition : field_member(reader, definition, "@id");
  const char *text = field_is_string(id) ? id.json->text : "";
  g_autofree char *expanded = expand_compact_iri(reader, text);
  const char *iri = expanded ? expanded : text;
  if (!can_be_iri(iri, strlen(iri)) || !iri_is_absolute(iri, strlen(iri))) {
    g_hash_table_remove(reader->prefixes, name);
    return;
  }
  g_hash_table_insert(reader->prefixes, g_strdup(name), g_strdup(iri));
  /* A context's terms that stand for namespaces become prefixes, for messages and other syntaxes.
   */
  g_autofree char *prefix = g_strconcat(name, ":", NULL);
  const bool is_namespace = g_regex_match_simple("[/#:_]$", iri, 0, 0);
  if (is_namespace && !strchr(name, ':') && is_one_token(prefix, strlen(prefix), TOKEN_PNAME))
    names_declare(reader->document->names, name, strlen(name), iri);
}

static void read_one_context(ShexjReader *reader, Field context) {
  if (field_is_string(context) && g_str_has_suffix(context.json->text, "/shex.jsonld"))
    for (size_t i = 0; i < SHEX_CONTEXT_PREFIX_COUNT; i++)
      g_hash_table_insert(reader->prefixes, g_strdup(SHEX_CONTEXT_PREFIXES[i][0]),
                          g_strdup(SHEX_CONTEXT_PREFIXES[i][1]));
  if (!json_has_type(context.json, JSON_OBJECT))
    return;
  const Field base = field_member(reader, context, "@base");
  const Term *iri = field_is_string(base) ? field_iri(reader, base) : NULL;
  if (iri)
    names_set_base(reader->document->names, iri->text);
  FOR_EACH_KEY (key, context.json)
    if (key->text[0] != '@')
      define_term(reader, key->text, field_member(reader, context, key->text));
}

void read_context(ShexjReader *reader, Field context) {
  reader->prefixes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  if (!json_has_type(context.json, JSON_ARRAY)) {
    read_one_context(reader, context);
    return;
  }
  FOR_EACH_FIELD (item, reader, context)
    read_one_context(reader, item);
}
