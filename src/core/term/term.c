#include "core/base/escape.h"
#include "core/term/terms.h"

#include <string.h>

bool term_equal(const Term *a, const Term *b) {
  if (!a || !b || a == b)
    return a == b;
  if (a->kind == TERM_TRIPLE && b->kind == TERM_TRIPLE) {
    for (TriplePart part = 0; part < PART_COUNT; part++)
      if (!term_equal(term_part(a, part), term_part(b, part)))
        return false;
    return true;
  }
  return a->kind == b->kind && a->length == b->length && memcmp(a->text, b->text, a->length) == 0 &&
         term_equal(a->qualifier, b->qualifier);
}

void append_term(GString *out, const Term *term) {
  switch ((TermKind)term->kind) {
  case TERM_IRI:
    append_iri(out, term->text, term->length);
    break;
  case TERM_BLANK:
    append_field(g_string_append(out, "_:"), term->text);
    break;
  case TERM_LANGUAGE:
    append_field(g_string_append_c(out, '@'), term->text);
    if (term->qualifier)
      g_string_append(g_string_append(out, "--"), term->qualifier->text);
    break;
  case TERM_TRIPLE:
    g_string_append(out, "<<(");
    for (TriplePart part = 0; part < PART_COUNT; part++)
      append_term(g_string_append_c(out, ' '), term_part(term, part));
    g_string_append(out, " )>>");
    break;
  case TERM_LITERAL:
    append_quoted(out, term->text, term->length);
    if (term->qualifier->id != XSD_STRING)
      append_term(g_string_append(out, term->qualifier->kind == TERM_IRI ? "^^" : ""),
                  term->qualifier);
    break;
  }
}

shex_term_kind shex_term_get_kind(const shex_term *term) {
  g_return_val_if_fail(term, SHEX_TERM_IRI);
  if (term->kind == TERM_IRI)
    return SHEX_TERM_IRI;
  if (term->kind == TERM_TRIPLE)
    return SHEX_TERM_TRIPLE;
  return term->kind == TERM_BLANK ? SHEX_TERM_BLANK : SHEX_TERM_LITERAL;
}

const char *shex_term_get_text(const shex_term *term, size_t *length) {
  g_return_val_if_fail(term, NULL);
  if (length)
    *length = term->length;
  return term->text;
}

const char *shex_term_get_datatype(const shex_term *term) {
  g_return_val_if_fail(term, NULL);
  if (!term->qualifier)
    return NULL;
  if (term->qualifier->kind == TERM_IRI)
    return term->qualifier->text;
  return term->qualifier->qualifier ? RDF_NAMESPACE "dirLangString" : RDF_NAMESPACE "langString";
}

bool shex_term_is_typed_string(const shex_term *term) {
  g_return_val_if_fail(term, false);
  return term->kind == TERM_LITERAL && term_is_spelt_string(term->qualifier);
}

const char *shex_term_get_language(const shex_term *term) {
  g_return_val_if_fail(term, NULL);
  return term->qualifier && term->qualifier->kind == TERM_LANGUAGE ? term->qualifier->text : NULL;
}

const char *shex_term_get_direction(const shex_term *term) {
  g_return_val_if_fail(term, NULL);
  return shex_term_get_language(term) && term->qualifier->qualifier
             ? term->qualifier->qualifier->text
             : NULL;
}

const shex_term *shex_term_get_subject(const shex_term *term) {
  g_return_val_if_fail(term, NULL);
  return term->kind == TERM_TRIPLE ? term_part(term, PART_SUBJECT) : NULL;
}

const shex_term *shex_term_get_predicate(const shex_term *term) {
  g_return_val_if_fail(term, NULL);
  return term->kind == TERM_TRIPLE ? term_part(term, PART_PREDICATE) : NULL;
}

const shex_term *shex_term_get_object(const shex_term *term) {
  g_return_val_if_fail(term, NULL);
  return term->kind == TERM_TRIPLE ? term_part(term, PART_OBJECT) : NULL;
}

char *shex_term_to_string(const shex_term *term) {
  g_return_val_if_fail(term, NULL);
  GString *out = g_string_new(NULL);
  append_term(out, term);
  return g_string_free(out, FALSE);
}

const char *term_local_name(const Term *term) {
  const char *name = term->text + term->length;
  while (name > term->text && !strchr("/#:", name[-1]))
    name--;
  return name;
}
