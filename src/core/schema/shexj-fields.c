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

static char *describe_found(const Json *json) {
  const Json *type = json_member(json, "type");
  const bool is_typed = json_has_type(type, JSON_STRING);
  if (json_member(json, "value"))
    return g_strdup("a literal");
  if (json->type == JSON_NUMBER)
    return excerpt(json->text);
  if (!is_typed && json->type != JSON_STRING)
    return g_strdup(json->type == JSON_OBJECT ? "an object without a \"type\""
                                              : json_describe(json));
  g_autofree char *text = excerpt((is_typed ? type : json)->text);
  return g_strdup_printf("%s\"%s\"", is_typed ? "the type " : "", text);
}

void field_expected(ShexjReader *reader, Field field, const char *what) {
  if (!field.json || reader->error)
    return;
  g_autofree char *found = describe_found(field.json);
  field_fail(reader, field, "expected %s in \"%s\", found %s", what, field.name, found);
}

/* An absent value and a null are reported at the object or array around them. */
static Field field_within(Field outer, const Json *json, const char *name) {
  const bool has_place = json && json->type != JSON_NULL;
  return (Field){json, name, has_place ? json_locate(json, outer.where.file) : outer.where};
}

Field field_member(const ShexjReader *reader, Field object, const char *name) {
  return field_within(object, reader->error ? NULL : json_member(object.json, name), name);
}

Field field_required(ShexjReader *reader, Field object, const char *name) {
  const Field member = field_member(reader, object, name);
  if (!member.json)
    field_fail(reader, object, "\"%s\" is missing", name);
  return member;
}

static bool check_type(ShexjReader *reader, Field field, JsonType type, const char *what) {
  if (!json_has_type(field.json, type))
    field_expected(reader, field, what);
  return field.json && !reader->error;
}

Field field_required_items(ShexjReader *reader, Field object, const char *name) {
  const Field array = field_required(reader, object, name);
  if (!field_first_item(reader, array).json)
    field_fail(reader, array, "\"%s\" is empty", name);
  return array;
}

Field field_first_item(ShexjReader *reader, Field array) {
  const bool has_item = check_type(reader, array, JSON_ARRAY, "an array") && array.json->size > 1;
  return field_within(array, has_item ? array.json + 1 : NULL, array.name);
}

Field field_next_item(const ShexjReader *reader, Field array, Field item) {
  const Json *next = json_after(item.json);
  const bool has_item = !reader->error && next < json_after(array.json);
  return field_within(array, has_item ? next : NULL, array.name);
}

const char *field_number_text(Field field) {
  return json_has_type(field.json, JSON_NUMBER) ? field.json->text : NULL;
}

bool field_is_string(Field field) {
  return json_has_type(field.json, JSON_STRING);
}

bool field_has_type(Field field, const char *type) {
  return json_is(json_member(field.json, "type"), type);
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
  if (!check_type(reader, object, JSON_OBJECT, "an object"))
    return;
  FOR_EACH_KEY (key, object.json)
    if (!reader->error && strcmp(key->text, "type") != 0 && !is_among(key->text, names))
      refuse_member(reader, field_within(object, key + 1, key->text), names);
}

bool field_boolean(ShexjReader *reader, Field field) {
  return check_type(reader, field, JSON_BOOLEAN, "true or false") && json_is_true(field.json);
}

const Term *field_string(ShexjReader *reader, Field field) {
  if (!check_type(reader, field, JSON_STRING, "a string"))
    return NULL;
  return terms_literal(reader->document->terms, field.json->text, field.json->length, XSD_STRING);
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
  if (!check_type(reader, field, JSON_STRING, "an IRI"))
    return NULL;
  const char *text = field.json->text;
  if (!can_be_iri(text, field.json->length)) {
    field_expected(reader, field, "an IRI");
    return NULL;
  }
  g_autofree char *expanded = expand_compact_iri(reader, text);
  g_autoptr(GString) iri = g_string_new(expanded);
  if (!expanded)
    iri_resolve(iri, names_get_base(reader->document->names), text, field.json->length);
  adopt_usual_prefix(reader->document->names, iri->str);
  return terms_intern(reader->document->terms, TERM_IRI, iri->str, iri->len, NULL);
}

const Term *field_label(ShexjReader *reader, Field field) {
  if (!check_type(reader, field, JSON_STRING, "a label"))
    return NULL;
  const char *text = field.json->text;
  if (!g_str_has_prefix(text, "_:") || !is_one_token(text, field.json->length, TOKEN_BLANK))
    return field_iri(reader, field);
  return terms_intern(reader->document->terms, TERM_BLANK, text + 2, field.json->length - 2, NULL);
}

const Term *field_language(ShexjReader *reader, Field field, bool may_be_empty) {
  if (!check_type(reader, field, JSON_STRING, "a language tag"))
    return NULL;
  const size_t length = field.json->length;
  g_autoptr(GString) tag = g_string_append_len(g_string_new("@"), field.json->text, (gssize)length);
  if (length ? is_one_token(tag->str, tag->len, TOKEN_LANGUAGE) : may_be_empty)
    return terms_language(reader->document->terms, tag->str + 1, length);
  field_expected(reader, field, "a language tag");
  return NULL;
}

const Term *field_number(ShexjReader *reader, Field field) {
  const char *text = field_number_text(field);
  const Term *numeral = text ? numeral_new(reader->document->terms, text, strlen(text)) : NULL;
  if (!numeral)
    field_expected(reader, field, "a number");
  return numeral;
}
