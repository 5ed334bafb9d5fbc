#include "store/spelling.h"

#include <string.h>

TermId import_plainly(Terms *terms, const Term *term, TermId *spelling) {
  *spelling = NO_TERM;
  if (!term)
    return NO_TERM;
  const Term *given = term->qualifier;
  if (term->kind != TERM_LITERAL || term_needs_rdf12(term) ||
      (given->kind != TERM_LANGUAGE && !term_is_spelt_string(given)))
    return terms_import(terms, term)->id;
  const Term *plain = given->kind == TERM_LANGUAGE
                          ? terms_language(terms, given->text, given->length)
                          : terms_get(terms, XSD_STRING);
  if (given->kind != TERM_LANGUAGE)
    *spelling = XSD_STRING;
  else if (strcmp(plain->text, given->text) != 0)
    *spelling = terms_import(terms, given)->id;
  return terms_intern(terms, TERM_LITERAL, term->text, term->length, plain)->id;
}

const Term *spelt_object(Terms *terms, Quad quad) {
  const Term *object = terms_get(terms, quad.parts[OBJECT]);
  if (!quad.spelling)
    return object;
  return terms_intern(terms, TERM_LITERAL, object->text, object->length,
                      quad.spelling == XSD_STRING ? terms_spelt_string(terms)
                                                  : terms_get(terms, quad.spelling));
}

const Term *spelt_as_in(const Quads *quads, Terms *terms, TermId object) {
  QuadCursor cursor = quads_find(quads, (Quad){.parts[OBJECT] = object, .spelling = ANY_SPELLING});
  Quad quad;
  return quad_cursor_next(&cursor, &quad) ? spelt_object(terms, quad) : terms_get(terms, object);
}
