/* Reads results in JSON. The tree holds one row at a time, so memory follows the values alone. */
#include "core/syntax/json-parser.h"
#include "sparql/results/results.h"

typedef struct {
  Results *results;
  JsonTree tree;
  const char *at, *end;
  bool has_bindings;
} ResultsReader;

static bool skip(ResultsReader *reader, char expected) {
  reader->at += strspn(reader->at, " \t\r\n");
  const bool found = *reader->at == expected;
  reader->at += found;
  return found;
}

/* The value lasts until the next call. NULL if it is malformed. */
static const Json *read_value(ResultsReader *reader) {
  const char *after = json_parse_next(&reader->tree, reader->at, reader->end);
  reader->at = after ? after : reader->at;
  return after ? reader->tree.values.items : NULL;
}

static const char *copy_string(Results *results, const Json *string) {
  if (!json_has_type(string, JSON_STRING))
    return NULL;
  return arena_string(&results->arena, string->text, string->length);
}

static const char *copy_member(Results *results, const Json *object, const char *name) {
  return copy_string(results, json_member(object, name));
}

static bool read_term(Results *results, const Json *term, Cell *cell);

/* The parser's limit on nesting bounds the recursion. */
static bool read_triple_term(Results *results, const Json *value, Cell *cell) {
  static const char *const NAMES[PART_COUNT] = {"subject", "predicate", "object"};
  Cell *parts = arena_new(&results->arena, Cell, PART_COUNT);
  *cell = (Cell){.kind = TERM_TRIPLE, .text = "", .parts = parts};
  for (TriplePart part = 0; part < PART_COUNT; part++)
    if (!read_term(results, json_member(value, NAMES[part]), &parts[part]))
      return false;
  return true;
}

static bool read_term(Results *results, const Json *term, Cell *cell) {
  const Json *type = json_member(term, "type");
  const Json *value = json_member(term, "value");
  if (json_is(type, "triple"))
    return read_triple_term(results, value, cell);
  const char *direction = copy_member(results, term, "its:dir");
  *cell = (Cell){.kind = TERM_LITERAL,
                 .text = copy_string(results, value),
                 .length = value ? value->length : 0,
                 .datatype = copy_member(results, term, "datatype"),
                 .language = results_join_direction(results, copy_member(results, term, "xml:lang"),
                                                    direction)};
  if (!type || !cell->text || (direction && !cell->language))
    return false;
  if (json_is(type, "uri"))
    cell->kind = TERM_IRI;
  else if (json_is(type, "bnode"))
    cell->kind = TERM_BLANK;
  else if (json_is(type, "typed-literal"))
    results->is_from_virtuoso = true;
  else if (!json_is(type, "literal"))
    return false;
  return true;
}

static bool add_cell(Results *results, const char *variable, const Json *term) {
  Cell cell;
  if (!read_term(results, term, &cell))
    return false;
  cell.row = results->rows;
  cell.variable = arena_string(&results->arena, variable, strlen(variable));
  vector_push(&results->cells, cell);
  return true;
}

static void read_variables(Results *results, const Json *variables) {
  if (!json_has_type(variables, JSON_ARRAY))
    return;
  FOR_EACH_ITEM (variable, variables)
    if (variable->type == JSON_STRING)
      vector_push(&results->variables, copy_string(results, variable));
}

static bool read_row(ResultsReader *reader) {
  const Json *row = read_value(reader);
  if (!json_has_type(row, JSON_OBJECT))
    return false;
  FOR_EACH_KEY (key, row)
    if (!add_cell(reader->results, key->text, key + 1))
      return false;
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
  const Json *key = read_value(reader);
  if (!json_has_type(key, JSON_STRING) || !skip(reader, ':'))
    return false;
  if (json_is(key, is_outermost ? "results" : "bindings"))
    return is_outermost ? read_object(reader, false) : read_bindings(reader);
  const bool is_head = json_is(key, "head");
  const Json *value = read_value(reader);
  if (is_head)
    read_variables(reader->results, json_member(value, "vars"));
  return value != NULL;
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

bool results_read_json(Results *results, GString *text) {
  static const char padding[TEXT_PADDING];
  const size_t length = text->len;
  g_string_truncate(g_string_append_len(text, padding, sizeof padding), length);
  ResultsReader reader = {.results = results, .at = text->str, .end = text->str + length};
  const bool is_whole = read_object(&reader, true) && reader.has_bindings &&
                        reader.at + strspn(reader.at, " \t\r\n") == reader.end;
  json_tree_clear(&reader.tree);
  return is_whole;
}
