/* The functions that take terms apart and make new ones. */
#include "core/syntax/iri.h"
#include "sparql/functions/builtins.h"

static const Term *is_of_kind(const Call *call) {
  return make_boolean(call->calculator, (int)call->arguments[0]->kind == call->variant);
}

static const Term *plain_string(Calculator *calculator, const char *text, size_t length) {
  return make_literal(calculator, text, length, terms_get(calculator->scratch, XSD_STRING));
}

static const Term *lexical_form(const Call *call) {
  const Term *term = call->arguments[0];
  return term->kind == TERM_IRI || term->kind == TERM_LITERAL
             ? plain_string(call->calculator, term->text, term->length)
             : NULL;
}

static const Term *language(const Call *call) {
  const Term *term = call->arguments[0];
  if (term->kind != TERM_LITERAL)
    return NULL;
  return make_typed(call->calculator, has_language(term) ? language_spelling(term->qualifier) : "",
                    XSD_STRING);
}

static const Term *datatype(const Call *call) {
  const Term *term = call->arguments[0];
  if (term->kind != TERM_LITERAL)
    return NULL;
  return has_language(term) ? terms_get(call->calculator->scratch, term_datatype(term))
                            : term->qualifier;
}

static bool can_be_iri(const Term *string) {
  for (size_t i = 0; i < string->length; i++)
    if ((unsigned char)string->text[i] <= ' ' || strchr("<>\"{}|^`\\", string->text[i]))
      return false;
  return true;
}

static const Term *iri(const Call *call) {
  const Term *term = call->arguments[0];
  if (term->kind == TERM_IRI)
    return term;
  if (!has_datatype(term, XSD_STRING) || !can_be_iri(term))
    return NULL;
  g_autoptr(GString) resolved = g_string_new(NULL);
  iri_resolve(resolved, call->calculator->base, term->text, term->length);
  return iri_is_absolute(resolved->str, resolved->len)
             ? terms_iri(call->calculator->scratch, resolved->str)
             : NULL;
}

static const Term *blank(const Call *call) {
  Calculator *calculator = call->calculator;
  const Term *name = call->count ? call->arguments[0] : NULL;
  if (name && !has_datatype(name, XSD_STRING))
    return NULL;
  const TermId known =
      name ? GPOINTER_TO_UINT(g_hash_table_lookup(calculator->blanks, name->text)) : NO_TERM;
  if (known)
    return terms_get(calculator->data->terms, known);
  g_autofree char *stem = g_strdup_printf("bnodeid%u", ++calculator->blank_count);
  const Term *node = make_blank(calculator, stem);
  if (name)
    g_hash_table_insert(calculator->blanks, g_strdup(name->text), GUINT_TO_POINTER(node->id));
  return node;
}

static const Term *typed_literal(const Call *call) {
  const Term *text = call->arguments[0];
  const Term *type = call->arguments[1];
  return has_datatype(text, XSD_STRING) && type->kind == TERM_IRI && type->id != RDF_LANG_STRING
             ? make_literal(call->calculator, text->text, text->length, type)
             : NULL;
}

static bool is_language_tag(const Term *tag) {
  bool is_first_part = true;
  for (size_t i = 0; i < tag->length; i++) {
    const char c = tag->text[i];
    if (c == '-' && i > 0 && g_ascii_isalnum(tag->text[i + 1]))
      is_first_part = false;
    else if (is_first_part ? !g_ascii_isalpha(c) : !g_ascii_isalnum(c))
      return false;
  }
  return tag->length > 0;
}

static const Term *tagged_literal(const Call *call) {
  const Term *text = call->arguments[0];
  const Term *tag = call->arguments[1];
  if (!has_datatype(text, XSD_STRING) || !has_datatype(tag, XSD_STRING) || !is_language_tag(tag))
    return NULL;
  return make_literal(call->calculator, text->text, text->length,
                      terms_language(call->calculator->scratch, tag->text, tag->length));
}

static const Term *uuid(const Call *call) {
  g_autofree char *text = g_uuid_string_random();
  if (call->variant == TERM_LITERAL)
    return make_typed(call->calculator, text, XSD_STRING);
  g_autofree char *urn = g_strconcat("urn:uuid:", text, NULL);
  return terms_iri(call->calculator->scratch, urn);
}

const Builtin TERM_BUILTINS[] = {
    {"isIRI", 1, 1, is_of_kind, TERM_IRI},
    {"isURI", 1, 1, is_of_kind, TERM_IRI},
    {"isBlank", 1, 1, is_of_kind, TERM_BLANK},
    {"isLiteral", 1, 1, is_of_kind, TERM_LITERAL},
    {"STR", 1, 1, lexical_form, 0},
    {"LANG", 1, 1, language, 0},
    {"DATATYPE", 1, 1, datatype, 0},
    {"IRI", 1, 1, iri, 0},
    {"URI", 1, 1, iri, 0},
    {"BNODE", 0, 1, blank, 0},
    {"STRDT", 2, 2, typed_literal, 0},
    {"STRLANG", 2, 2, tagged_literal, 0},
    {"UUID", 0, 0, uuid, TERM_IRI},
    {"STRUUID", 0, 0, uuid, TERM_LITERAL},
    {0},
};
