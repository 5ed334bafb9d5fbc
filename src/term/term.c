#include "base/escape.h"
#include "term/terms.h"

#include <string.h>

bool term_equal(const Term *a, const Term *b) {
  if (!a || !b || a == b)
    return a == b;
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
  return term->qualifier->kind == TERM_IRI ? term->qualifier->text : RDF_NAMESPACE "langString";
}

const char *shex_term_get_language(const shex_term *term) {
  g_return_val_if_fail(term, NULL);
  return term->qualifier && term->qualifier->kind == TERM_LANGUAGE ? term->qualifier->text : NULL;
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
