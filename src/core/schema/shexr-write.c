/* Writing ShExR: a document's ShExJ, as Turtle. */
#include "core/base/escape.h"
#include "core/schema/formats.h"
#include "core/schema/shexc-writer.h"
#include "core/schema/shexr-properties.h"

#include <string.h>

typedef struct {
  ShexcWriter text;
  Terms *terms;
  GPtrArray *subjects; /* the objects with an "id", in the order to write them */
} TurtleWriter;

static void write_value(TurtleWriter *writer, json_object *value, PropertyRole role);

static const Term *term_of(TurtleWriter *writer, TermKind kind, json_object *string,
                           const Term *qualifier) {
  const char *text = json_object_get_string(string);
  const size_t skipped = kind == TERM_IRI && g_str_has_prefix(text, "_:") ? 2 : 0;
  return terms_intern(writer->terms, skipped ? TERM_BLANK : kind, text + skipped,
                      (size_t)json_object_get_string_len(string) - skipped, qualifier);
}

static void write_resource(TurtleWriter *writer, json_object *string) {
  write_term(&writer->text, term_of(writer, TERM_IRI, string, NULL));
}

static void write_shex_name(TurtleWriter *writer, const char *local) {
  g_autofree char *iri = g_strconcat(SHEXR_NAMESPACE, local, NULL);
  write_term(&writer->text, terms_iri(writer->terms, iri));
}

static void write_literal(TurtleWriter *writer, json_object *object) {
  json_object *type = json_object_object_get(object, "type");
  json_object *language = json_object_object_get(object, "language");
  const Term *qualifier = terms_get(writer->terms, XSD_STRING);
  if (type || language)
    qualifier = term_of(writer, type ? TERM_IRI : TERM_LANGUAGE, type ? type : language, NULL);
  write_term(&writer->text,
             term_of(writer, TERM_LITERAL, json_object_object_get(object, "value"), qualifier));
}

static void write_items(TurtleWriter *writer, json_object *array, PropertyRole role, Form form) {
  ShexcWriter *text = &writer->text;
  const size_t count = json_object_array_length(array);
  const bool stacked = form == FORM_LIST && count > 1;
  g_string_append(text->out, form == FORM_LIST ? "(" : "");
  text->indent += stacked;
  for (size_t i = 0; i < count; i++) {
    if (stacked)
      write_new_line(text);
    else if (i > 0)
      g_string_append(text->out, ", ");
    write_value(writer, json_object_array_get_idx(array, i), role);
  }
  text->indent -= stacked;
  if (stacked)
    write_new_line(text);
  g_string_append(text->out, form == FORM_LIST ? ")" : "");
}

static void write_members(TurtleWriter *writer, json_object *object) {
  ShexcWriter *text = &writer->text;
  const char *type = json_object_get_string(json_object_object_get(object, "type"));
  g_string_append(text->out, " a ");
  write_shex_name(writer, type);
  text->indent++;
  json_object_iter member;
  json_object_object_foreachC(object, member) {
    if (member.key[0] == '@' || strcmp(member.key, "type") == 0 || strcmp(member.key, "id") == 0)
      continue;
    Property property = shexr_property(member.key);
    if (property.role == ROLE_EXCLUSION)
      property.role = g_str_has_prefix(type, "Iri") ? ROLE_TERM : ROLE_SCALAR;
    g_string_append(text->out, " ;");
    write_new_line(text);
    write_shex_name(writer, property.local);
    g_string_append_c(text->out, ' ');
    if (property.form == FORM_SINGLE)
      write_value(writer, member.val, property.role);
    else
      write_items(writer, member.val, property.role, property.form);
  }
  text->indent--;
}

static void write_object(TurtleWriter *writer, json_object *object) {
  json_object *id = json_object_object_get(object, "id");
  if (id) {
    write_resource(writer, id);
    g_ptr_array_add(writer->subjects, object);
  } else if (json_object_object_get(object, "value")) {
    write_literal(writer, object);
  } else {
    g_string_append_c(writer->text.out, '[');
    write_members(writer, object);
    g_string_append(writer->text.out, " ]");
  }
}

static void write_value(TurtleWriter *writer, json_object *value, PropertyRole role) {
  if (json_object_is_type(value, json_type_object))
    write_object(writer, value);
  else if (!json_object_is_type(value, json_type_string))
    g_string_append(writer->text.out, json_object_to_json_string(value));
  else if (role == ROLE_KEYWORD)
    write_shex_name(writer, json_object_get_string(value));
  else if (role == ROLE_SCALAR)
    append_quoted(writer->text.out, json_object_get_string(value),
                  (size_t)json_object_get_string_len(value));
  else
    write_resource(writer, value);
}

static bool write_subjects(TurtleWriter *writer, const char *file, GError **error) {
  g_autoptr(GHashTable) written = g_hash_table_new(g_str_hash, g_str_equal);
  for (size_t i = 0; i < writer->subjects->len; i++) {
    json_object *object = g_ptr_array_index(writer->subjects, i);
    json_object *id = json_object_object_get(object, "id");
    if (!g_hash_table_add(written, (gpointer)json_object_get_string(id)))
      return fail_in(error, SHEX_CODE_UNSUPPORTED, file,
                     "%s is defined twice, which ShExR cannot express", json_object_get_string(id));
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
  g_autoptr(json_object) schema = shexj_build(document);
  TurtleWriter writer = {{.out = out, .names = names}, terms, subjects};
  const size_t start = out->len;
  g_string_append(out, "[]");
  write_members(&writer, schema);
  g_string_append(out, " .\n");
  if (!write_subjects(&writer, document->file, error))
    return false;
  insert_directives(&writer.text, start);
  return true;
}
