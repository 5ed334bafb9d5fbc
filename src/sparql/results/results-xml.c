#include "sparql/results/results.h"

#include <string.h>

enum { DEEPEST_TRIPLE_TERM = 16 };

typedef struct {
  Results *results;
  const char *variable;                    /* of the binding that is open, or NULL */
  Cell value;                              /* of that binding */
  Cell *open_triples[DEEPEST_TRIPLE_TERM]; /* the parts of each */
  size_t depth;
  Cell *cell; /* where the next term goes, or NULL */
  GString *text;
  bool has_results;
} XmlReader;

static const char *local_name(const char *element) {
  const char *colon = strchr(element, ':');
  return colon ? colon + 1 : element;
}

static const char *attribute(Results *results, const char **names, const char **values,
                             const char *wanted) {
  for (; *names; names++, values++)
    if (strcmp(*names, wanted) == 0)
      return arena_string(&results->arena, *values, strlen(*values));
  return NULL;
}

/* The position of `name` among `count` names, or `count`. */
static size_t find_name(const char *name, const char *const *names, size_t count) {
  size_t index = 0;
  while (index < count && strcmp(name, names[index]) != 0)
    index++;
  return index;
}

static const char *const TERM_ELEMENTS[] = {
    [TERM_IRI] = "uri", [TERM_BLANK] = "bnode", [TERM_LITERAL] = "literal"};
static const char *const PART_ELEMENTS[PART_COUNT] = {"subject", "predicate", "object"};

/* Returns whether the element belongs at this place in a binding. */
static bool start_in_binding(XmlReader *reader, const char *name, const char **names,
                             const char **values) {
  Results *results = reader->results;
  const size_t part = find_name(name, PART_ELEMENTS, PART_COUNT);
  if (part < PART_COUNT && reader->depth) {
    reader->cell = &reader->open_triples[reader->depth - 1][part];
    return true;
  }
  if (!reader->cell)
    return false;
  if (strcmp(name, "triple") == 0 && reader->depth < DEEPEST_TRIPLE_TERM) {
    Cell *parts = reader->open_triples[reader->depth++] =
        arena_new(&results->arena, Cell, PART_COUNT);
    *g_steal_pointer(&reader->cell) = (Cell){.kind = TERM_TRIPLE, .text = "", .parts = parts};
    return true;
  }
  const size_t kind = find_name(name, TERM_ELEMENTS, G_N_ELEMENTS(TERM_ELEMENTS));
  const char *direction = attribute(results, names, values, "its:dir");
  *reader->cell = (Cell){.kind = (TermKind)kind,
                         .datatype = attribute(results, names, values, "datatype"),
                         .language = results_join_direction(
                             results, attribute(results, names, values, "xml:lang"), direction)};
  return kind < G_N_ELEMENTS(TERM_ELEMENTS) && (!direction || reader->cell->language);
}

static void start_element(GMarkupParseContext *context G_GNUC_UNUSED, const char *element,
                          const char **names, const char **values, void *data, GError **error) {
  XmlReader *reader = data;
  Results *results = reader->results;
  const char *name = local_name(element);
  g_string_truncate(reader->text, 0);
  if (reader->variable) {
    if (!start_in_binding(reader, name, names, values))
      g_set_error_literal(error, G_MARKUP_ERROR, G_MARKUP_ERROR_UNKNOWN_ELEMENT, name);
  } else if (strcmp(name, "binding") == 0) {
    reader->variable = attribute(results, names, values, "name");
    reader->value = (Cell){0};
    reader->cell = &reader->value;
  } else if (strcmp(name, "variable") == 0) {
    const char *variable = attribute(results, names, values, "name");
    if (variable)
      vector_push(&results->variables, variable);
  }
}

/* Returns whether what ends is complete. */
static bool end_in_binding(XmlReader *reader, const char *name) {
  Results *results = reader->results;
  if (strcmp(name, "triple") == 0) {
    const Cell *parts = reader->open_triples[--reader->depth];
    return parts[PART_SUBJECT].text && parts[PART_PREDICATE].text && parts[PART_OBJECT].text;
  }
  if (strcmp(name, "binding") == 0) {
    reader->value.row = results->rows;
    reader->value.variable = g_steal_pointer(&reader->variable);
    if (reader->value.text)
      vector_push(&results->cells, reader->value);
  } else if (reader->cell && find_name(name, PART_ELEMENTS, PART_COUNT) == PART_COUNT) {
    reader->cell->text = arena_string(&results->arena, reader->text->str, reader->text->len);
    reader->cell->length = reader->text->len;
  }
  reader->cell = NULL;
  return true;
}

static void end_element(GMarkupParseContext *context G_GNUC_UNUSED, const char *element, void *data,
                        GError **error) {
  XmlReader *reader = data;
  const char *name = local_name(element);
  if (reader->variable && !end_in_binding(reader, name))
    g_set_error_literal(error, G_MARKUP_ERROR, G_MARKUP_ERROR_INVALID_CONTENT, name);
  reader->results->rows += strcmp(name, "result") == 0;
  reader->has_results |= strcmp(name, "results") == 0;
}

static void add_text(GMarkupParseContext *context G_GNUC_UNUSED, const char *text, gsize length,
                     void *data, GError **error G_GNUC_UNUSED) {
  g_string_append_len(((XmlReader *)data)->text, text, (gssize)length);
}

bool results_read_xml(Results *results, GString *text) {
  static const GMarkupParser parser = {
      .start_element = start_element, .end_element = end_element, .text = add_text};
  g_autoptr(GString) content = g_string_new(NULL);
  XmlReader reader = {.results = results, .text = content};
  g_autoptr(GMarkupParseContext) context =
      g_markup_parse_context_new(&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, &reader, NULL);
  return g_markup_parse_context_parse(context, text->str, (gssize)text->len, NULL) &&
         g_markup_parse_context_end_parse(context, NULL) && reader.has_results;
}
