/* json-c needs kilobytes for each row, so it is given one row at a time. */
#include "sparql/results/results.h"

#include <json.h>
#include <string.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_object, json_object_put)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_tokener, json_tokener_free)

typedef struct {
  Results *results;
  json_tokener *tokener;
  const char *at, *end;
  bool has_bindings;
} ResultsReader;

static bool skip(ResultsReader *reader, char expected) {
  reader->at += strspn(reader->at, " \t\r\n");
  const bool found = *reader->at == expected;
  reader->at += found;
  return found;
}

/* A JSON null is NULL too. */
static bool read_value(ResultsReader *reader, json_object **value) {
  json_tokener_reset(reader->tokener);
  *value = json_tokener_parse_ex(reader->tokener, reader->at, (int)(reader->end - reader->at));
  reader->at += json_tokener_get_parse_end(reader->tokener);
  return json_tokener_get_error(reader->tokener) == json_tokener_success;
}

static const char *copy_string(Results *results, json_object *string) {
  if (!json_object_is_type(string, json_type_string))
    return NULL;
  return arena_string(&results->arena, json_object_get_string(string),
                      (size_t)json_object_get_string_len(string));
}

static const char *copy_member(Results *results, json_object *object, const char *name) {
  return copy_string(results, json_object_object_get(object, name));
}

static bool read_term(Results *results, json_object *term, Cell *cell);

/* json-c's limit on nesting bounds the recursion. */
static bool read_triple_term(Results *results, json_object *value, Cell *cell) {
  static const char *const NAMES[PART_COUNT] = {"subject", "predicate", "object"};
  Cell *parts = arena_new(&results->arena, Cell, PART_COUNT);
  *cell = (Cell){.kind = TERM_TRIPLE, .text = "", .parts = parts};
  for (TriplePart part = 0; part < PART_COUNT; part++)
    if (!read_term(results, json_object_object_get(value, NAMES[part]), &parts[part]))
      return false;
  return true;
}

static bool read_term(Results *results, json_object *term, Cell *cell) {
  const char *type = json_object_get_string(json_object_object_get(term, "type"));
  json_object *value = json_object_object_get(term, "value");
  if (g_strcmp0(type, "triple") == 0)
    return read_triple_term(results, value, cell);
  const char *direction = copy_member(results, term, "its:dir");
  *cell = (Cell){.kind = TERM_LITERAL,
                 .text = copy_string(results, value),
                 .length = (size_t)json_object_get_string_len(value),
                 .datatype = copy_member(results, term, "datatype"),
                 .language = results_join_direction(results, copy_member(results, term, "xml:lang"),
                                                    direction)};
  if (!type || !cell->text || (direction && !cell->language))
    return false;
  if (strcmp(type, "uri") == 0)
    cell->kind = TERM_IRI;
  else if (strcmp(type, "bnode") == 0)
    cell->kind = TERM_BLANK;
  else if (strcmp(type, "typed-literal") == 0)
    results->is_from_virtuoso = true;
  else if (strcmp(type, "literal") != 0)
    return false;
  return true;
}

static bool add_cell(Results *results, const char *variable, json_object *term) {
  Cell cell;
  if (!read_term(results, term, &cell))
    return false;
  cell.row = results->rows;
  cell.variable = arena_string(&results->arena, variable, strlen(variable));
  vector_push(&results->cells, cell);
  return true;
}

static void read_variables(Results *results, json_object *variables) {
  const size_t count =
      json_object_is_type(variables, json_type_array) ? json_object_array_length(variables) : 0;
  for (size_t index = 0; index < count; index++) {
    const char *name = copy_string(results, json_object_array_get_idx(variables, index));
    if (name)
      vector_push(&results->variables, name);
  }
}

static bool read_row(ResultsReader *reader) {
  g_autoptr(json_object) row = NULL;
  if (!read_value(reader, &row) || !json_object_is_type(row, json_type_object))
    return false;
  json_object_iter member;
  json_object_object_foreachC(row, member) {
    if (!add_cell(reader->results, member.key, member.val))
      return false;
  }
  reader->results->rows++;
  return true;
}

static bool read_bindings(ResultsReader *reader) {
  reader->has_bindings = true;
  if (!skip(reader, '['))
    return false;
  if (skip(reader, ']'))
    return true;
  do {
    if (!read_row(reader))
      return false;
  } while (skip(reader, ','));
  return skip(reader, ']');
}

static bool read_object(ResultsReader *reader, bool is_outermost);

static bool read_member(ResultsReader *reader, bool is_outermost) {
  g_autoptr(json_object) key = NULL;
  g_autoptr(json_object) value = NULL;
  if (!read_value(reader, &key) || !json_object_is_type(key, json_type_string) ||
      !skip(reader, ':'))
    return false;
  const char *name = json_object_get_string(key);
  if (strcmp(name, is_outermost ? "results" : "bindings") == 0)
    return is_outermost ? read_object(reader, false) : read_bindings(reader);
  if (!read_value(reader, &value))
    return false;
  if (strcmp(name, "head") == 0)
    read_variables(reader->results, json_object_object_get(value, "vars"));
  return true;
}

static bool read_object(ResultsReader *reader, bool is_outermost) {
  if (!skip(reader, '{'))
    return false;
  do {
    if (!read_member(reader, is_outermost))
      return false;
  } while (skip(reader, ','));
  return skip(reader, '}');
}

bool results_read_json(Results *results, const GString *text) {
  g_autoptr(json_tokener) tokener = json_tokener_new();
  ResultsReader reader = {results, tokener, text->str, text->str + text->len, false};
  return read_object(&reader, true) && reader.has_bindings &&
         reader.at + strspn(reader.at, " \t\r\n") == reader.end;
}
