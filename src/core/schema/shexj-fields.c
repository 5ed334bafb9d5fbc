#include "core/schema/shexj-reader.h"

#include "core/base/nearest.h"
#include "core/schema/numeral.h"
#include "core/syntax/iri.h"
#include "core/syntax/lexer.h"

#include <string.h>

void field_fail(ShexjReader *reader, Field field, const char *format, ...) {
  if (reader->error)
    return;
  g_autoptr(GString) message = g_string_new(NULL);
  if (!field.where.line && reader->declaration) {
    append_display_term(g_string_append(message, "in "), reader->document->names, NULL,
                        reader->declaration);
    g_string_append(message, ": ");
  }
  va_list arguments;
  va_start(arguments, format);
  g_string_append_vprintf(message, format, arguments);
  va_end(arguments);
  field.where.file = reader->document->file;
  fail_at(&reader->error, SHEX_CODE_SYNTAX, field.where, "%s", message->str);
}

static char *excerpt(const char *text) {
  return g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), 60));
}

static char *describe_found(json_object *json) {
  json_object *type = json_object_object_get(json, "type");
  const bool is_typed = json_object_is_type(type, json_type_string);
  if (json_object_object_get(json, "value"))
    return g_strdup("a literal");
  if (json_number_text(json))
    return excerpt(json_number_text(json));
  if (!is_typed && !json_object_is_type(json, json_type_string))
    return g_strdup(json_object_is_type(json, json_type_object) ? "an object without a \"type\""
                                                                : json_describe(json));
  g_autofree char *text = excerpt(json_object_get_string(is_typed ? type : json));
  return g_strdup_printf("%s\"%s\"", is_typed ? "the type " : "", text);
}

void field_expected(ShexjReader *reader, Field field, const char *what) {
  if (!field.present || reader->error)
    return;
  g_autofree char *found = describe_found(field.json);
  field_fail(reader, field, "expected %s in \"%s\", found %s", what, field.name, found);
}

static Field field_within(Field outer, json_object *json, const char *name) {
  return (Field){true, json, name, json ? json_locate(json) : outer.where};
}

Field field_member(const ShexjReader *reader, Field object, const char *name) {
  json_object *json = NULL;
  if (reader->error || !json_object_object_get_ex(object.json, name, &json))
    return (Field){.name = name, .where = object.where};
  return field_within(object, json, name);
}

Field field_required(ShexjReader *reader, Field object, const char *name) {
  const Field member = field_member(reader, object, name);
  if (!member.present)
    field_fail(reader, object, "\"%s\" is missing", name);
  return member;
}

static bool check_type(ShexjReader *reader, Field field, json_type type, const char *what) {
  if (!json_object_is_type(field.json, type))
    field_expected(reader, field, what);
  return field.present && !reader->error;
}

size_t field_count(ShexjReader *reader, Field array, size_t least) {
  if (!check_type(reader, array, json_type_array, "an array"))
    return 0;
  if (json_object_array_length(array.json) < least)
    field_fail(reader, array, "\"%s\" is empty", array.name);
  return json_object_array_length(array.json);
}

Field field_item(const ShexjReader *reader, Field array, size_t index) {
  if (reader->error)
    return (Field){.name = array.name};
  return field_within(array, json_object_array_get_idx(array.json, index), array.name);
}

bool field_is_string(Field field) {
  return json_object_is_type(field.json, json_type_string);
}

static bool is_text(json_object *json, const char *text) {
  return json_object_is_type(json, json_type_string) &&
         (size_t)json_object_get_string_len(json) == strlen(text) &&
         strcmp(json_object_get_string(json), text) == 0;
}

bool field_has_type(Field field, const char *type) {
  return is_text(json_object_object_get(field.json, "type"), type);
}

static bool is_among(const char *name, const char *names) {
  const size_t length = strlen(name);
  for (const char *at = names; *at; at += strspn(at, " ")) {
    const size_t word = strcspn(at, " ");
    if (word == length && memcmp(at, name, length) == 0)
      return true;
    at += word;
  }
  return false;
}

static void refuse_member(ShexjReader *reader, Field member, const char *names) {
  g_auto(GStrv) known = g_strsplit(names, " ", 0);
  g_autofree char *name = excerpt(member.name);
  Nearest nearest = {.wanted = name};
  for (size_t i = 0; known[i]; i++)
    nearest_offer(&nearest, known[i]);
  if (nearest.best)
    field_fail(reader, member, "\"%s\" has no place here; did you mean \"%s\"?", name,
               nearest.best);
  else
    field_fail(reader, member, "\"%s\" has no place here", name);
}

void field_allow(ShexjReader *reader, Field object, const char *names) {
  if (!check_type(reader, object, json_type_object, "an object"))
    return;
  json_object_iter member;
  json_object_object_foreachC(object.json, member) {
    if (!reader->error && strcmp(member.key, "type") != 0 && !is_among(member.key, names))
      refuse_member(reader, field_within(object, member.val, member.key), names);
  }
}

bool field_boolean(ShexjReader *reader, Field field) {
  return check_type(reader, field, json_type_boolean, "true or false") &&
         json_object_get_boolean(field.json);
}

static size_t length_of(Field field) {
  return (size_t)json_object_get_string_len(field.json);
}

const Term *field_string(ShexjReader *reader, Field field) {
  if (!check_type(reader, field, json_type_string, "a string"))
    return NULL;
  return terms_literal(reader->document->terms, json_object_get_string(field.json),
                       length_of(field), XSD_STRING);
}

bool is_one_token(const char *text, size_t length, TokenKind kind) {
  g_autoptr(Text) source = text_new(text, (gssize)length, "", NULL);
  if (!source)
    return false;
  g_auto(Lexer) lexer = {0};
  lexer_init(&lexer, source, DIALECT_SHEXC);
  return lexer.token.kind == (int)kind && (size_t)(lexer.cursor - lexer.token.start) == length;
}

bool can_be_iri(const char *text, size_t length) {
  for (size_t i = 0; i < length; i++)
    if ((unsigned char)text[i] <= ' ' || strchr("<>\"{}|^`\\", text[i]))
      return false;
  return !g_str_has_prefix(text, "_:");
}

/* ShExJ has no prefixes, but messages and the other syntaxes read better with the usual ones. */
static void adopt_usual_prefix(Names *names, const char *iri) {
  const char *const(*usual)[2] = SHEX_CONTEXT_PREFIXES;
  for (size_t i = 0; i < SHEX_CONTEXT_PREFIX_COUNT; i++)
    if (g_str_has_prefix(iri, usual[i][1]) && !names_find(names, usual[i][0], strlen(usual[i][0])))
      names_declare(names, usual[i][0], strlen(usual[i][0]), usual[i][1]);
}

const Term *field_iri(ShexjReader *reader, Field field) {
  if (!check_type(reader, field, json_type_string, "an IRI"))
    return NULL;
  const char *text = json_object_get_string(field.json);
  if (!can_be_iri(text, length_of(field))) {
    field_expected(reader, field, "an IRI");
    return NULL;
  }
  g_autofree char *expanded = expand_compact_iri(reader, text);
  g_autoptr(GString) iri = g_string_new(expanded);
  if (!expanded)
    iri_resolve(iri, names_get_base(reader->document->names), text, length_of(field));
  adopt_usual_prefix(reader->document->names, iri->str);
  return terms_intern(reader->document->terms, TERM_IRI, iri->str, iri->len, NULL);
}

const Term *field_label(ShexjReader *reader, Field field) {
  if (!check_type(reader, field, json_type_string, "a label"))
    return NULL;
  const char *text = json_object_get_string(field.json);
  if (!g_str_has_prefix(text, "_:") || !is_one_token(text, length_of(field), TOKEN_BLANK))
    return field_iri(reader, field);
  return terms_intern(reader->document->terms, TERM_BLANK, text + 2, length_of(field) - 2, NULL);
}

const Term *field_language(ShexjReader *reader, Field field, bool may_be_empty) {
  if (!check_type(reader, field, json_type_string, "a language tag"))
    return NULL;
  const size_t length = length_of(field);
  g_autoptr(GString) tag =
      g_string_append_len(g_string_new("@"), json_object_get_string(field.json), (gssize)length);
  if (length ? is_one_token(tag->str, tag->len, TOKEN_LANGUAGE) : may_be_empty)
    return terms_language(reader->document->terms, tag->str + 1, length);
  field_expected(reader, field, "a language tag");
  return NULL;
}

const Term *field_number(ShexjReader *reader, Field field) {
  const char *text = json_number_text(field.json);
  const Term *numeral = text ? numeral_new(reader->document->terms, text, strlen(text)) : NULL;
  if (!numeral)
    field_expected(reader, field, "a number");
  return numeral;
}
