/* Writing ShExR: a document's ShExJ, as Turtle. */
#include "core/base/escape.h"
#include "core/schema/formats.h"
#include "core/schema/shexc-writer.h"
#include "core/schema/shexr-properties.h"
#include "core/syntax/json-parser.h"

#include <string.h>

typedef struct {
  ShexcWriter text;
  Terms *terms;
  GPtrArray *subjects; /* the objects with an "id", in the order to write them */
} TurtleWriter;

static void write_value(TurtleWriter *writer, const Json *value, PropertyRole role);

static const Term *term_of(TurtleWriter *writer, TermKind kind, const Json *string,
                           const Term *qualifier) {
  const char *text = string->text;
  const size_t skipped = kind == TERM_IRI && g_str_has_prefix(text, "_:") ? 2 : 0;
  return terms_intern(writer->terms, skipped ? TERM_BLANK : kind, text + skipped,
                      string->length - skipped, qualifier);
}

static void write_resource(TurtleWriter *writer, const Json *string) {
  write_term(&writer->text, term_of(writer, TERM_IRI, string, NULL));
}

static void write_shex_name(TurtleWriter *writer, const char *local) {
  g_autofree char *iri = g_strconcat(SHEXR_NAMESPACE, local, NULL);
  write_term(&writer->text, terms_iri(writer->terms, iri));
}

static void write_literal(TurtleWriter *writer, const Json *object) {
  const Json *type = json_member(object, "type");
  const Json *language = json_member(object, "language");
  const Term *qualifier = terms_get(writer->terms, XSD_STRING);
  if (type || language)
    qualifier = term_of(writer, type ? TERM_IRI : TERM_LANGUAGE, type ? type : language, NULL);
  write_term(&writer->text, term_of(writer, TERM_LITERAL, json_member(object, "value"), qualifier));
}

static void write_items(TurtleWriter *writer, const Json *array, PropertyRole role, Form form) {
  ShexcWriter *text = &writer->text;
  const bool has_several = array->size > 1 && json_after(array + 1) < json_after(array);
  const bool stacked = form == FORM_LIST && has_several;
  g_string_append(text->out, form == FORM_LIST ? "(" : "");
  text->indent += stacked;
  FOR_EACH_ITEM (item, array) {
    if (stacked)
      write_new_line(text);
    else if (item > array + 1)
      g_string_append(text->out, ", ");
    write_value(writer, item, role);
  }
  text->indent -= stacked;
  if (stacked)
    write_new_line(text);
  g_string_append(text->out, form == FORM_LIST ? ")" : "");
}

static void write_members(TurtleWriter *writer, const Json *object) {
  ShexcWriter *text = &writer->text;
  const char *type = json_member(object, "type")->text;
  g_string_append(text->out, " a ");
  write_shex_name(writer, type);
  text->indent++;
  FOR_EACH_KEY (key, object) {
    if (key->text[0] == '@' || strcmp(key->text, "type") == 0 || strcmp(key->text, "id") == 0)
      continue;
    Property property = shexr_property(key->text);
    if (property.role == ROLE_EXCLUSION)
      property.role = g_str_has_prefix(type, "Iri") ? ROLE_TERM : ROLE_SCALAR;
    g_string_append(text->out, " ;");
    write_new_line(text);
    write_shex_name(writer, property.local);
    g_string_append_c(text->out, ' ');
    if (property.form == FORM_SINGLE)
      write_value(writer, key + 1, property.role);
    else
      write_items(writer, key + 1, property.role, property.form);
  }
  text->indent--;
}

static void write_object(TurtleWriter *writer, const Json *object) {
  const Json *id = json_member(object, "id");
  if (id) {
    write_resource(writer, id);
    g_ptr_array_add(writer->subjects, (gpointer)object);
  } else if (json_member(object, "value")) {
    write_literal(writer, object);
  } else {
    g_string_append_c(writer->text.out, '[');
    write_members(writer, object);
    g_string_append(writer->text.out, " ]");
  }
}

static void write_value(TurtleWriter *writer, const Json *value, PropertyRole role) {
  if (json_has_type(value, JSON_OBJECT))
    write_object(writer, value);
  else if (!json_has_type(value, JSON_STRING))
    g_string_append(writer->text.out, value->text);
  else if (role == ROLE_KEYWORD)
    write_shex_name(writer, value->text);
  else if (role == ROLE_SCALAR)
    append_quoted(writer->text.out, value->text, value->length);
  else
    write_resource(writer, value);
}

static bool write_subjects(TurtleWriter *writer, const char *file, GError **error) {
  g_autoptr(GHashTable) written = g_hash_table_new(g_str_hash, g_str_equal);
  for (size_t i = 0; i < writer->subjects->len; i++) {
    const Json *object = g_ptr_array_index(writer->subjects, i);
    const Json *id = json_member(object, "id");
    if (!g_hash_table_add(written, (gpointer)id->text))
      return fail_in(error, SHEX_CODE_UNSUPPORTED, file,
                     "%s is defined twice, which ShExR cannot express", id->text);
    g_string_append_c(writer->text.out, '\n');
    write_resource(writer, id);
    write_members(writer, object);
    g_string_append(writer->text.out, " .\n");
  }
  return true;
}

bool shexr_write(GString *out, const Document *document, GError **error) {
  g_autoptr(Names) names = names_new(names_get_base(document->names));
  names_declare(names, "sx", 2, SHEXR_NAMESPACE);
  names_merge(names, document->names);
  g_autoptr(Terms) terms = terms_new();
  g_autoptr(GPtrArray) subjects = g_ptr_array_new();
  g_autoptr(GString) shexj = g_string_new(NULL);
  shexj_write(shexj, document);
  g_autoptr(Text) text = text_new(shexj->str, (gssize)shexj->len, document->file, error);
  g_auto(JsonTree) tree = {0};
  if (!text || !json_parse_document(&tree, text, JSON_STRICT_COMMAS, error))
    return false;
  TurtleWriter writer = {{.out = out, .names = names}, terms, subjects};
  const size_t start = out->len;
  g_string_append(out, "[]");
  write_members(&writer, tree.values.items);
  g_string_append(out, " .\n");
  if (!write_subjects(&writer, document->file, error))
    return false;
  insert_directives(&writer.text, start);
  return true;
}
