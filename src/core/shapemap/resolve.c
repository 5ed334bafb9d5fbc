#include "core/explain/explain.h"

#include "core/shapemap/map.h"
#include "core/syntax/iri.h"
#include "core/term/batch.h"

#include <string.h>

/* Where a name is looked up, and where if that fails. */
typedef struct {
  const Names *first, *second;
  Terms *terms;
  GString *buffer;
} NameScope;

static const Prefix *find_prefix(NameScope scope, const Name *name, size_t length) {
  const Prefix *prefix = names_find(scope.first, name->text, length);
  return prefix ? prefix : names_find(scope.second, name->text, length);
}

/* "ex:alice" is a slip where "http://..." and "urn:..." are IRIs. */
static bool has_iri_scheme(const Name *name, size_t length) {
  static const char *const schemes[] = {"urn",  "mailto", "tag",  "did",  "doi", "tel", "file",
                                        "data", "geo",    "info", "news", "ark", NULL};
  g_autofree char *scheme = g_ascii_strdown(name->text, (gssize)length);
  return name->text[length + 1] == '/' || strchr(name->text + length + 1, ':') ||
         g_strv_contains(schemes, scheme);
}

static bool expand(NameScope scope, const Name *name, GError **error) {
  const size_t colon = name->kind == NAME_IRI ? name->length : strcspn(name->text, ":/#?");
  const bool has_prefix = name->text[colon] == ':' &&
                          !(name->kind == NAME_BARE && g_str_has_prefix(name->text + colon, "://"));
  const Prefix *prefix = has_prefix ? find_prefix(scope, name, colon) : NULL;
  if (prefix) {
    g_string_append(g_string_assign(scope.buffer, prefix->iri), name->text + colon + 1);
    return true;
  }
  if (has_prefix && (name->kind == NAME_PREFIXED ||
                     !(has_iri_scheme(name, colon) ||
                       terms_find(scope.terms, TERM_IRI, name->text, name->length, NULL)))) {
    fail_at(error, SHEX_CODE_UNDECLARED_PREFIX, name->where, UNDECLARED_PREFIX(name->text, colon));
    names_hint_at_prefix(scope.first, scope.second, name->text, colon, error ? *error : NULL);
    return false;
  }
  const char *base = names_get_base(scope.first);
  iri_resolve(scope.buffer, base ? base : names_get_base(scope.second), name->text, name->length);
  return true;
}

static const Term *resolve_name(NameScope scope, const Name *name, GError **error) {
  if (name->kind == NAME_TRIPLE) {
    const Term *parts[3];
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
      if (!(parts[i] = resolve_name(scope, name->parts[i], error)))
        return NULL;
    return terms_triple(scope.terms, parts[0]->id, parts[1]->id, parts[2]->id);
  }
  if (name->kind == NAME_BLANK) {
    const Term *known = terms_find(scope.terms, TERM_BLANK, name->text, name->length, NULL);
    return known ? known : terms_intern(scope.terms, TERM_BLANK, name->text, name->length, NULL);
  }
  if (name->kind != NAME_LITERAL)
    return expand(scope, name, error)
               ? terms_intern(scope.terms, TERM_IRI, scope.buffer->str, scope.buffer->len, NULL)
               : NULL;
  const Term *qualifier = terms_get(scope.terms, XSD_STRING);
  if (name->language)
    qualifier = terms_language(scope.terms, name->language, strlen(name->language));
  else if (name->datatype && !(qualifier = resolve_name(scope, name->datatype, error)))
    return NULL;
  return terms_intern(scope.terms, TERM_LITERAL, name->text, name->length, qualifier);
}

/* A NULL name is a wildcard. */
static bool resolve_id(NameScope scope, const Name *name, TermId *id, GError **error) {
  const Term *term = name ? resolve_name(scope, name, error) : NULL;
  *id = term ? term->id : NO_TERM;
  return term || !name;
}

static bool resolve_label(NameScope scope, shex_validator *validator, const shex_map *map,
                          const Name *name, GoalId *goal, GError **error) {
  const shex_schema *schema = validator_schema(validator);
  if (name->kind == NAME_BARE && schema_find_goal(schema, name->text, map->match, goal, NULL))
    return true;
  const Term *label = NULL;
  if (name->kind != NAME_NONE && !(label = resolve_name(scope, name, error)))
    return false;
  g_autoptr(GError) failure = NULL;
  if (schema_goal_for_term(schema, label, map->match, goal, &failure))
    return true;
  if (!map->allows_undefined || !label || label->kind != TERM_IRI)
    return fail_again(error, failure, name->where);
  *goal = UNDEFINED_GOAL | terms_import(graph_terms(validator_graph(validator)), label)->id;
  return true;
}

static bool resolve_selector(NameScope scope, const MapEntry *entry, Association *association,
                             GError **error) {
  if (entry->kind == SELECT_QUERY) {
    g_assert(entry->node);
    association->query = entry->node->text;
  }
  if (entry->kind == SELECT_NODE)
    return resolve_id(scope, entry->node, &association->node, error);
  association->pattern.focus = entry->focus;
  return entry->kind != SELECT_PATTERN ||
         (resolve_id(scope, entry->predicate, &association->pattern.predicate, error) &&
          resolve_id(scope, entry->node, &association->pattern.other, error));
}

static bool same_name(const Name *a, const Name *b) {
  return a == b ||
         (a->kind == b->kind && a->length == b->length && same_bytes(a->text, b->text, a->length));
}

/* The IRIs of a long map's nodes, which enter the dictionary together. */
typedef struct {
  TermBatch batch;
  size_t places[BATCH_TERMS]; /* among the associations */
} WaitingNodes;

static void intern_waiting(NameScope scope, WaitingNodes *waiting,
                           const Associations *associations) {
  terms_intern_batch(scope.terms, &waiting->batch);
  for (size_t i = 0; i < waiting->batch.terms.count; i++)
    associations->items[waiting->places[i]].node = waiting->batch.terms.items[i].id;
  term_batch_empty(&waiting->batch);
}

static bool resolve_last(NameScope scope, const MapEntry *entry, WaitingNodes *waiting,
                         const Associations *associations, GError **error) {
  const Name *name = entry->node;
  if (entry->kind != SELECT_NODE || !name_is_iri(name))
    return resolve_selector(scope, entry, &vector_last(associations), error);
  const bool is_whole = name->kind == NAME_IRI && iri_is_absolute(name->text, name->length);
  if (!is_whole && !expand(scope, name, error))
    return false;
  const size_t length = is_whole ? name->length : scope.buffer->len;
  waiting->places[waiting->batch.terms.count] = associations->count - 1;
  copy_bytes(term_batch_add(&waiting->batch, TERM_IRI, length),
             is_whole ? name->text : scope.buffer->str, length);
  if (waiting->batch.terms.count == BATCH_TERMS)
    intern_waiting(scope, waiting, associations);
  return true;
}

bool map_resolve(const shex_map *map, shex_validator *validator, Associations *associations,
                 GError **error) {
  const shex_schema *schema = validator_schema(validator);
  const Graph *graph = validator_graph(validator);
  g_autoptr(GString) buffer = g_string_new(NULL);
  /* A blank label must not take its name from an anonymous node of the data. */
  g_autoptr(Terms) labels = terms_new();
  const NameScope of_nodes = {graph_names(graph), schema_names(schema), graph_terms(graph), buffer};
  const NameScope of_labels = {schema_names(schema), graph_names(graph), labels, buffer};
  GoalId goal = 0;
  WaitingNodes waiting = {0};
  bool resolved = true;
  for (size_t i = 0; resolved && i < map->entries.count; i++) {
    const MapEntry *entry = &map->entries.items[i];
    resolved = (i && same_name(entry->label, entry[-1].label)) ||
               resolve_label(of_labels, validator, map, entry->label, &goal, error);
    vector_push(associations,
                (Association){.kind = entry->kind,
                              .goal = goal,
                              .is_start = entry->label->kind == NAME_NONE,
                              .expected = entry->expected,
                              .where = &(entry->node ? entry->node : entry->label)->where});
    resolved = resolved && resolve_last(of_nodes, entry, &waiting, associations, error);
  }
  intern_waiting(of_nodes, &waiting, associations);
  term_batch_clear(&waiting.batch);
  return resolved;
}
