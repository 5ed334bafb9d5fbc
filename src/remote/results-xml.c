#include "remote/results.h"

#include <string.h>

typedef struct {
  Results *results;
  Cell cell; /* of the binding that is open, if it has a variable */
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

static bool read_kind(const char *name, TermKind *kind) {
  static const char *const ELEMENTS[] = {
      [TERM_IRI] = "uri", [TERM_BLANK] = "bnode", [TERM_LITERAL] = "literal"};
  for (*kind = 0; *kind < G_N_ELEMENTS(ELEMENTS); (*kind)++)
    if (strcmp(name, ELEMENTS[*kind]) == 0)
      return true;
  return false;
}

static void start_element(GMarkupParseContext *context G_GNUC_UNUSED, const char *element,
                          const char **names, const char **values, void *data, GError **error) {
  XmlReader *reader = data;
  Results *results = reader->results;
  const char *name = local_name(element);
  g_string_truncate(reader->text, 0);
  if (reader->cell.variable) {
    reader->cell.datatype = attribute(results, names, values, "datatype");
    reader->cell.language = attribute(results, names, values, "xml:lang");
    if (!read_kind(name, &reader->cell.kind))
      g_set_error_literal(error, G_MARKUP_ERROR, G_MARKUP_ERROR_UNKNOWN_ELEMENT, name);
  } else if (strcmp(name, "binding") == 0) {
    reader->cell =
        (Cell){.row = results->rows, .variable = attribute(results, names, values, "name")};
  } else if (strcmp(name, "variable") == 0 && !results->first_variable) {
    results->first_variable = attribute(results, names, values, "name");
  }
}

static void end_element(GMarkupParseContext *context G_GNUC_UNUSED, const char *element, void *data,
                        GError **error G_GNUC_UNUSED) {
  XmlReader *reader = data;
  Results *results = reader->results;
  const char *name = local_name(element);
  if (reader->cell.variable && strcmp(name, "binding") != 0) {
    reader->cell.text = arena_string(&results->arena, reader->text->str, reader->text->len);
    reader->cell.length = reader->text->len;
    vector_push(&results->cells, reader->cell);
  }
  reader->cell.variable = NULL;
  results->rows += strcmp(name, "result") == 0;
  reader->has_results |= strcmp(name, "results") == 0;
}

static void add_text(GMarkupParseContext *context G_GNUC_UNUSED, const char *text, gsize length,
                     void *data, GError **error G_GNUC_UNUSED) {
  g_string_append_len(((XmlReader *)data)->text, text, (gssize)length);
}

bool results_read_xml(Results *results, const GString *text) {
  static const GMarkupParser parser = {
      .start_element = start_element, .end_element = end_element, .text = add_text};
  g_autoptr(GString) content = g_string_new(NULL);
  XmlReader reader = {.results = results, .text = content};
  g_autoptr(GMarkupParseContext) context =
      g_markup_parse_context_new(&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, &reader, NULL);
  return g_markup_parse_context_parse(context, text->str, (gssize)text->len, NULL) &&
         g_markup_parse_context_end_parse(context, NULL) && reader.has_results;
}
