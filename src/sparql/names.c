#include "sparql/names.h"

#include <string.h>

bool is_shex_name(const char *iri) {
  static const char *const MISTAKEN[] = {"conforms", "reason",     "conformsIn",
                                         "reasonIn", "conformsTo", NULL};
  return g_str_has_prefix(iri, SHEX_NAMESPACE) ||
         (g_str_has_prefix(iri, W3C_SHEX_NAMESPACE) &&
          g_strv_contains(MISTAKEN, iri + strlen(W3C_SHEX_NAMESPACE)));
}

static const char *remote_shex_name(const Query *query) {
  for (size_t i = 0; i < query->remote_iris.count; i++) {
    const char *iri = query_constant(query, query->remote_iris.items[i])->text;
    if (is_shex_name(iri))
      return iri;
  }
  return NULL;
}

bool is_conforms_to(const Query *query, TermId constant) {
  return constant && g_str_equal(query_constant(query, constant)->text, CONFORMS_TO_IRI);
}

static bool is_predicate(const Query *query, Variable variable) {
  for (size_t i = 0; i < query->elements.count; i++)
    if (query->elements.items[i]->triple.slots[SLOT_PREDICATE].variable == variable)
      return true;
  return false;
}

/* Whether VALUES or BIND gives shex:conformsTo to a variable that stands for a predicate. */
static bool binds_conforms_to(const Query *query) {
  for (size_t i = 0; i < query->elements.count; i++) {
    const Element *element = query->elements.items[i];
    if (element->kind == ELEMENT_BIND &&
        is_conforms_to(query, element->expression->slot.constant) &&
        is_predicate(query, element->target.variable))
      return true;
    for (size_t cell = 0; cell < element->cells.count; cell++)
      if (is_conforms_to(query, element->cells.items[cell]) &&
          is_predicate(query, element->columns.items[cell % element->columns.count]))
        return true;
  }
  return false;
}

bool check_places_of_names(const Query *query, GError **error) {
  const char *remote = remote_shex_name(query);
  if (remote)
    return fail(error, SHEX_CODE_UNSUPPORTED,
                "<%s> inside SERVICE would go to the other server; move it outside", remote);
  return !binds_conforms_to(query) ||
         fail(error, SHEX_CODE_UNSUPPORTED,
              "<" CONFORMS_TO_IRI
              "> cannot come from a variable; write it in the pattern, with UNION or '|'");
}
