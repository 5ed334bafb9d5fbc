/* Reading a schema through the public API. */
#include "support/support.h"
#include "support/verdicts.h"

#include <inttypes.h>

#define SCHEMA                                                                                     \
  "start = @:Left\n"                                                                               \
  "ABSTRACT :Top { $:id :id xsd:string // :note 'key' } // :title 'top' // :see :Left\n"           \
  ":Left EXTENDS @:Top { ^:of IRI @:Top * } AND { :id LENGTH 3 } AND NOT { :x . }\n"               \
  ":Right { :a . | &:id } OR EXTENDS @:Top { ( :b . ; :c . ){2} }\n"                               \
  ":Both EXTENDS @:Left EXTENDS @:Right { :own . {2,5} }"

static const char *local_name(const shex_term *term) {
  return term ? strrchr(shex_term_get_text(term, NULL), '/') + 1 : "-";
}

/* Frees the list. */
static void assert_labels(const shex_declaration **list, const char *expected) {
  g_autoptr(GString) names = g_string_new(NULL);
  for (size_t i = 0; list[i]; i++)
    g_string_append_printf(names, "%s%s", i ? " " : "",
                           local_name(shex_declaration_get_label(list[i])));
  g_free(list);
  ck_assert_str_eq(names->str, expected);
}

START_TEST(the_hierarchy) {
  g_autoptr(shex_schema) schema = schema_from(SCHEMA);
  const shex_declaration *top = shex_schema_get_declaration(schema, 0);
  const shex_declaration *both = shex_schema_find_declaration(schema, ":Both", NULL);
  unsigned line = 0;
  ck_assert(shex_declaration_is_abstract(top) && !shex_declaration_is_abstract(both));
  ck_assert_str_eq(shex_declaration_get_location(both, &line, NULL), "<schema>");
  ck_assert_uint_eq(line, 5);
  assert_labels(shex_declaration_get_parents(top), "");
  assert_labels(shex_declaration_get_parents(both), "Left Right");
  assert_labels(shex_declaration_get_descendants(top), "Left Right Both");
  assert_labels(shex_declaration_get_descendants(both), "");
  ck_assert_ptr_eq(shex_schema_find_declaration(schema, "START", NULL),
                   shex_schema_get_declaration(schema, 1));
  g_autoptr(GError) error = NULL;
  ck_assert_ptr_null(shex_schema_find_declaration(schema, ":Lfet", &error));
  assert_contains(error->message, "did you mean :Left?");
}

START_TEST(annotations) {
  g_autoptr(shex_schema) schema = schema_from(SCHEMA);
  const shex_declaration *top = shex_schema_get_declaration(schema, 0);
  g_autofree const shex_term **own = shex_declaration_get_annotations(top);
  ck_assert_str_eq(local_name(own[0]), "title");
  ck_assert_str_eq(local_name(own[3]), "Left");
  ck_assert_ptr_null(own[4]);
  g_autofree const shex_constraint **constraints = shex_declaration_get_constraints(top);
  g_autofree const shex_term **notes = shex_constraint_get_annotations(constraints[0]);
  ck_assert_str_eq(shex_term_get_text(notes[1], NULL), "key");
  ck_assert_ptr_null(notes[2]);
}

START_TEST(constraints_with_the_inherited_ones) {
  g_autoptr(shex_schema) schema = schema_from(SCHEMA);
  g_autofree const shex_constraint **list =
      shex_declaration_get_constraints(shex_schema_find_declaration(schema, ":Both", NULL));
  g_autoptr(GString) found = g_string_new(NULL);
  for (const shex_constraint **at = list; *at; at++)
    g_string_append_printf(found, "%s%s %" PRId64 "..%" PRId64 " %s %s %s%s%s%s\n",
                           shex_constraint_is_inverse(*at) ? "^" : "",
                           local_name(shex_constraint_get_predicate(*at)),
                           shex_constraint_get_min(*at), shex_constraint_get_max(*at),
                           local_name(shex_constraint_get_datatype(*at)),
                           local_name(shex_constraint_get_reference(*at)),
                           shex_constraint_is_inherited(*at) ? "from " : "",
                           local_name(shex_constraint_get_shape(*at)),
                           shex_constraint_is_in_restriction(*at) ? " restriction" : "",
                           shex_constraint_is_conditional(*at) ? " conditional" : "");
  ck_assert_str_eq(found->str, "own 2..5 - - Both\n"
                               "^of 0..-1 - Top from Left\n"
                               "id 1..1 - - from Left restriction\n"
                               "a 1..1 - - from Right conditional\n"
                               "id 1..1 XMLSchema#string - from Right conditional\n"
                               "b 1..1 - - from Right conditional\n"
                               "c 1..1 - - from Right conditional\n"
                               "id 1..1 XMLSchema#string - from Top\n");
  g_autofree char *text = shex_constraint_to_string(list[0]);
  unsigned line = 0;
  ck_assert_str_eq(text, ":own . {2,5}");
  ck_assert_ptr_nonnull(shex_constraint_get_location(list[1], &line, NULL));
  ck_assert_uint_eq(line, 3);
}

int main(void) {
  TCase *cases = tcase_create("declarations");
  tcase_add_test(cases, the_hierarchy);
  tcase_add_test(cases, annotations);
  tcase_add_test(cases, constraints_with_the_inherited_ones);
  return run_cases("declarations", cases);
}
