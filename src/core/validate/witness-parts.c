/* Reading a witness: its parts, and its text. */
#include "core/schema/describe.h"
#include "core/validate/witness-private.h"

const shex_term *shex_witness_get_descendant(const shex_witness *witness) {
  g_return_val_if_fail(witness, NULL);
  return witness->descendant;
}

size_t shex_witness_get_division_count(const shex_witness *witness) {
  g_return_val_if_fail(witness, 0);
  return witness->divisions.count;
}

const shex_division *shex_witness_get_division(const shex_witness *witness, size_t index) {
  g_return_val_if_fail(witness && index < witness->divisions.count, NULL);
  return witness->divisions.items[index];
}

const shex_term *shex_division_get_shape(const shex_division *division) {
  g_return_val_if_fail(division, NULL);
  return division->shape;
}

const shex_term *shex_division_get_restricted(const shex_division *division) {
  g_return_val_if_fail(division, NULL);
  return division->restricted;
}

const shex_division *shex_division_get_parent(const shex_division *division) {
  g_return_val_if_fail(division, NULL);
  return division->parent;
}

size_t shex_division_get_match_count(const shex_division *division) {
  g_return_val_if_fail(division, 0);
  return division->matches.count;
}

const shex_triple_match *shex_division_get_match(const shex_division *division, size_t index) {
  g_return_val_if_fail(division && index < division->matches.count, NULL);
  return &division->matches.items[index];
}

const char *shex_division_get_location(const shex_division *division, unsigned *line,
                                       unsigned *column) {
  g_return_val_if_fail(division, NULL);
  return location_get(division->where, line, column);
}

const char *shex_triple_fate_to_string(shex_triple_fate fate) {
  static const char *const names[] = {[SHEX_TRIPLE_TAKEN] = "taken",
                                      [SHEX_TRIPLE_EXTRA] = "extra",
                                      [SHEX_TRIPLE_UNMENTIONED] = "unmentioned"};
  g_return_val_if_fail(fate < G_N_ELEMENTS(names), NULL);
  return names[fate];
}

shex_triple_fate shex_triple_match_get_fate(const shex_triple_match *match) {
  g_return_val_if_fail(match, SHEX_TRIPLE_UNMENTIONED);
  return match->fate;
}

const shex_term *shex_triple_match_get_subject(const shex_triple_match *match) {
  g_return_val_if_fail(match, NULL);
  return match->subject;
}

const shex_term *shex_triple_match_get_predicate(const shex_triple_match *match) {
  g_return_val_if_fail(match, NULL);
  return match->predicate;
}

const shex_term *shex_triple_match_get_object(const shex_triple_match *match) {
  g_return_val_if_fail(match, NULL);
  return match->object;
}

const shex_term *shex_triple_match_get_ancestor(const shex_triple_match *match) {
  g_return_val_if_fail(match, NULL);
  return match->ancestor;
}

bool shex_triple_match_is_inverse(const shex_triple_match *match) {
  g_return_val_if_fail(match, false);
  return match->inverse;
}

char *shex_triple_match_get_constraint(const shex_triple_match *match) {
  g_return_val_if_fail(match, NULL);
  if (!match->constraint)
    return NULL;
  GString *out = g_string_new(NULL);
  describe_triple_expr(out, match->names, match->constraint);
  return g_string_free(out, FALSE);
}

const char *shex_triple_match_get_location(const shex_triple_match *match, unsigned *line,
                                           unsigned *column) {
  g_return_val_if_fail(match, NULL);
  return location_get(match->constraint ? match->constraint->where : (Location){0}, line, column);
}

const char *shex_triple_match_get_data_location(const shex_triple_match *match, unsigned *line) {
  g_return_val_if_fail(match, NULL);
  return location_get(match->data_where, line, NULL);
}

/* NULL is the start shape. */
static void append_name(GString *out, const shex_witness *witness, const Term *term) {
  if (term)
    append_display_term(out, witness->schema_names, witness->data_names, term);
  else
    g_string_append(out, "START");
}

static void append_match(GString *out, const shex_witness *witness,
                         const shex_triple_match *match) {
  g_string_append(out, match->inverse ? "^" : "");
  if (match->predicate->id == RDF_TYPE)
    g_string_append_c(out, 'a');
  else
    append_name(out, witness, match->predicate);
  append_name(g_string_append_c(out, ' '), witness,
              match->inverse ? match->subject : match->object);
  if (match->constraint) {
    describe_triple_expr(g_string_append(out, " goes to "), match->names, match->constraint);
    if (match->ancestor)
      append_name(g_string_append(out, ", inherited from "), witness, match->ancestor);
    append_short_location(out, match->constraint->where, "()");
  } else {
    g_string_append(out,
                    match->fate == SHEX_TRIPLE_EXTRA ? " is left over, as EXTRA" : " is left over");
  }
  append_short_location(out, match->data_where, "[]");
}

static void append_division(GString *out, const shex_witness *witness,
                            const shex_division *division, bool has_heading) {
  if (has_heading) {
    g_string_append(out, division->restricted ? "\n  in the restriction of " : "\n  in ");
    append_name(out, witness, division->restricted ? division->restricted : division->shape);
    append_short_location(out, division->where, "()");
  }
  for (size_t i = 0; i < division->matches.count; i++)
    append_match(g_string_append(out, has_heading ? "\n    " : "\n  "), witness,
                 &division->matches.items[i]);
}

char *shex_witness_to_string(const shex_witness *witness) {
  g_return_val_if_fail(witness, NULL);
  GString *out = g_string_new(NULL);
  append_name(out, witness, witness->node);
  append_name(g_string_append(out, " conforms to "), witness, witness->label);
  if (witness->descendant)
    append_name(g_string_append(out, " as "), witness, witness->descendant);
  for (size_t i = 0; i < witness->divisions.count; i++)
    append_division(out, witness, witness->divisions.items[i], witness->divisions.count > 1);
  return g_string_free(out, FALSE);
}
