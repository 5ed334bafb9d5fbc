#include "store/rules.h"

#include "core/base/escape.h"
#include "core/compile/compiled.h"
#include "core/schema/formats.h"
#include "core/shapemap/map.h"

#include <string.h>

/* What messages and reasons call the stored schema. */
#define STORED_SCHEMA_NAME "<the store's schema>"

Rules *rules_new(shex_schema *schema, shex_map *map, bool by_context) {
  Rules *rules = g_rc_box_new(Rules);
  *rules = (Rules){schema ? shex_schema_ref(schema) : NULL, map, by_context};
  return rules;
}

Rules *rules_ref(Rules *rules) {
  return g_rc_box_acquire(rules);
}

static void rules_clear(void *data) {
  const Rules *rules = data;
  shex_schema_unref(rules->schema);
  shex_map_free(rules->map);
}

void rules_unref(Rules *rules) {
  if (rules)
    g_rc_box_release_full(rules, rules_clear);
}

/* A compiled schema's document has the declarations of its imports. It also has made-up ones for
 * undefined labels, which are left out. The result borrows everything. */
static Document self_contained(const Schema *schema) {
  Document document = *schema->document;
  document.imports.count = 0;
  document.declarations.count = schema->declared_count;
  return document;
}

bool schemas_are_same(const shex_schema *a, const shex_schema *b) {
  const Document first = self_contained(a);
  const Document second = self_contained(b);
  return shex_document_equal(&first, &second);
}

/* Each second name of a label, then the label, a line each. */
static char *aliases_to_text(const Document *document) {
  GString *text = g_string_new(NULL);
  for (size_t i = 0; i < document->aliases.count; i++)
    g_string_append_printf(text, "%s\n%s\n", document->aliases.items[i].alias->text,
                           document->aliases.items[i].label->text);
  return g_string_free(text, FALSE);
}

static void read_aliases(Document *document, const char *text) {
  g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
  for (char **line = lines; line[0] && line[1]; line += 2)
    vector_push(&document->aliases,
                (Alias){terms_iri(document->terms, line[0]), terms_iri(document->terms, line[1])});
}

static const char *property(GHashTable *properties, const char *name) {
  const char *value = g_hash_table_lookup(properties, name);
  return value ? value : "";
}

/* Undefined labels are allowed, since the schema was accepted when it was stored. */
static shex_schema *schema_from_properties(GHashTable *properties, GError **error) {
  const char *base = property(properties, "base");
  g_autoptr(shex_document) document = document_new(STORED_SCHEMA_NAME, *base ? base : NULL);
  g_autoptr(Text) text = text_new(property(properties, "schema"), -1, STORED_SCHEMA_NAME, error);
  if (!text || !shexc_read(document, text, error))
    return NULL;
  read_aliases(document, property(properties, "aliases"));
  return schema_compile(g_steal_pointer(&document), true, error);
}

static void append_part(GString *out, const Terms *terms, TermId id) {
  if (id)
    append_term(out, terms_get(terms, id));
  else
    g_string_append_c(out, '_');
}

static void append_selector(GString *out, const Terms *terms, const Association *association) {
  const Pattern pattern = association->pattern;
  if (association->kind == SELECT_NODE) {
    append_part(out, terms, association->node);
  } else if (association->kind == SELECT_QUERY) {
    append_quoted(g_string_append(out, "SPARQL "), association->query, strlen(association->query));
  } else if (pattern.focus == FOCUS_SUBJECT) {
    append_part(g_string_append(out, "{FOCUS "), terms, pattern.predicate);
    append_part(g_string_append_c(out, ' '), terms, pattern.other);
    g_string_append_c(out, '}');
  } else {
    append_part(g_string_append_c(out, '{'), terms, pattern.other);
    append_part(g_string_append_c(out, ' '), terms, pattern.predicate);
    g_string_append(out, " FOCUS}");
  }
}

static char *association_to_text(const shex_validator *validator, const Association *association) {
  GString *out = g_string_new(NULL);
  append_selector(out, graph_terms(validator_graph(validator)), association);
  g_string_append(out, association->expected == SHEX_STATUS_CONFORMANT      ? " @"
                       : association->expected == SHEX_STATUS_NONCONFORMANT ? " @!"
                                                                            : " @?");
  const Term *label = association->is_start
                          ? NULL
                          : schema_goal_label(validator_schema(validator), association->goal);
  if (label)
    append_term(out, label);
  else
    g_string_append(out, "START");
  return g_string_free(out, FALSE);
}

static int compare_lines(gconstpointer a, gconstpointer b) {
  return strcmp(*(char *const *)a, *(char *const *)b);
}

/* One text for all the ways to write a map: its associations in full, and sorted. */
static char *map_to_text(shex_schema *schema, const shex_map *map, GError **error) {
  g_autoptr(shex_graph) graph = shex_graph_new();
  g_autoptr(shex_validator) validator = shex_validator_new(schema, graph);
  g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
  Associations associations = {0};
  bool sound = map_resolve(map, validator, &associations, error);
  for (size_t i = 0; sound && i < associations.count; i++)
    if (associations.items[i].kind == SELECT_IRI_SUBJECTS)
      sound = fail(error, SHEX_CODE_UNSUPPORTED,
                   "a store cannot keep a map of every IRI subject; "
                   "select the targets by a pattern");
    else
      g_ptr_array_add(lines, association_to_text(validator, &associations.items[i]));
  vector_clear(&associations);
  g_ptr_array_sort(lines, compare_lines);
  g_ptr_array_add(lines, NULL);
  return sound ? g_strjoinv(",\n", (char **)lines->pdata) : NULL;
}

bool rules_have_map(const Rules *rules, shex_schema *schema, const shex_map *map) {
  g_autofree char *own = map_to_text(rules->schema, rules->map, NULL);
  g_autofree char *other = map_to_text(schema, map, NULL);
  return own && other && strcmp(own, other) == 0 && rules->map->match == map->match;
}

Rules *rules_from_properties(GHashTable *properties, GError **error) {
  g_autoptr(shex_schema) schema = schema_from_properties(properties, error);
  shex_map *map = schema ? shex_map_new_from_string(property(properties, "map"), -1, error) : NULL;
  if (!map)
    return NULL;
  if (g_str_equal(property(properties, "match"), "exact"))
    shex_map_set_match(map, SHEX_MATCH_EXACT);
  return rules_new(schema, map, g_str_equal(property(properties, "scope"), "context"));
}

static void set_property(GHashTable *properties, const char *name, const char *value) {
  g_hash_table_insert(properties, g_strdup(name), g_strdup(value ? value : ""));
}

static bool check_round_trip(const Rules *rules, GHashTable *properties, GError **error) {
  g_autoptr(GError) failure = NULL;
  g_autoptr(Rules) read = rules_from_properties(properties, &failure);
  if (!read)
    return fail_because(error, failure, (Location){0}, "the schema and the map cannot be stored");
  return (schemas_are_same(read->schema, rules->schema) &&
          rules_have_map(read, rules->schema, rules->map)) ||
         fail(error, SHEX_CODE_UNSUPPORTED,
              "the schema and the map cannot be stored: their compact syntax would change them");
}

GHashTable *rules_to_properties(const Rules *rules, GError **error) {
  const Document document = self_contained(rules->schema);
  g_autoptr(GString) schema = g_string_new(NULL);
  g_autofree char *map = map_to_text(rules->schema, rules->map, error);
  if (!map || !shexc_write(schema, &document, error))
    return NULL;
  g_autofree char *aliases = aliases_to_text(&document);
  g_autoptr(GHashTable) properties = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  set_property(properties, "schema", schema->str);
  set_property(properties, "base", names_get_base(document.names));
  set_property(properties, "aliases", aliases);
  set_property(properties, "map", map);
  set_property(properties, "match",
               rules->map->match == SHEX_MATCH_EXACT ? "exact" : "descendants");
  set_property(properties, "scope", rules->by_context ? "context" : "union");
  return check_round_trip(rules, properties, error) ? g_steal_pointer(&properties) : NULL;
}
