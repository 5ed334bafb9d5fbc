#include "core/constraint/node-words.h"

#include "core/base/nearest.h"
#include "core/xsd/datatype.h"
#include "core/xsd/number.h"

#include <inttypes.h>

enum { SHOWN_VALUES = 6, SHOWN_EXCLUSIONS = 3 };

static const char *const FOUND_KINDS[] = {[TERM_IRI] = "an IRI",
                                          [TERM_BLANK] = "a blank node",
                                          [TERM_LITERAL] = "a literal",
                                          [TERM_TRIPLE] = "a triple term"};

static const char *const EXPECTED_KINDS[] = {[NODE_ANY] = "an IRI, a blank node or a literal",
                                             [NODE_IRI] = "an IRI",
                                             [NODE_BLANK] = "a blank node",
                                             [NODE_LITERAL] = "a literal",
                                             [NODE_NONLITERAL] = "an IRI or a blank node"};

static const char *const RELATIONS[FACET_COUNT] = {
    [FACET_LENGTH] = "",
    [FACET_MIN_LENGTH] = "at least ",
    [FACET_MAX_LENGTH] = "at most ",
    [FACET_MIN_INCLUSIVE] = "at least ",
    [FACET_MIN_EXCLUSIVE] = "more than ",
    [FACET_MAX_INCLUSIVE] = "at most ",
    [FACET_MAX_EXCLUSIVE] = "less than ",
    [FACET_TOTAL_DIGITS] = "at most ",
    [FACET_FRACTION_DIGITS] = "at most ",
};

static void append_invalid(GString *out, const Names *names, const Term *literal) {
  g_string_append(out, "is not a valid ");
  append_display_term(out, names, NULL, literal->qualifier);
}

static void append_datatype_failure(GString *out, const Names *names, const Finding *finding) {
  const Term *node = finding->node;
  if (node->kind == TERM_LITERAL && term_equal(node->qualifier, finding->constraint->datatype)) {
    append_invalid(out, names, node);
    return;
  }
  if (node->kind != TERM_LITERAL) {
    g_string_append_printf(out, "is %s, expected a literal of datatype ", FOUND_KINDS[node->kind]);
  } else if (node->qualifier->kind == TERM_LANGUAGE) {
    g_string_append_printf(out, "has a language tag%s, expected datatype ",
                           term_datatype(node) == RDF_DIR_LANG_STRING ? " and a base direction"
                                                                      : "");
  } else {
    g_string_append(out, "has datatype ");
    append_display_term(out, names, NULL, node->qualifier);
    g_string_append(out, ", expected ");
  }
  append_display_term(out, names, NULL, finding->constraint->datatype);
  if (term_equal(node, finding->constraint->datatype)) {
    append_display_term(g_string_append(out, "; to ask for this IRI, the schema needs ["), names,
                        NULL, node);
    g_string_append_c(out, ']');
  }
}

static void append_value_text(GString *out, const Names *names, const Term *text, bool is_stem) {
  if (!text) {
    g_string_append_c(out, '.');
    return;
  }
  if (text->kind == TERM_LANGUAGE)
    g_string_append_printf(out, "@%s", text->text);
  else
    append_display_term(out, names, NULL, text);
  g_string_append(out, is_stem ? "~" : "");
}

static void append_value(GString *out, const Names *names, const Value *value) {
  append_value_text(out, names, value->text,
                    value->kind == VALUES_LANGUAGE ? value->is_stem : value->kind != VALUES_TERM);
  for (size_t index = 0; index < MIN(value->exclusions.count, SHOWN_EXCLUSIONS); index++) {
    const Exclusion *exclusion = &value->exclusions.items[index];
    g_string_append(out, " - ");
    append_value_text(out, names, exclusion->text, exclusion->is_stem);
  }
  g_string_append(out, value->exclusions.count > SHOWN_EXCLUSIONS ? " - ..." : "");
}

/* Points to a likely value among those that were not shown. */
static void append_suggestion(GString *out, const Names *names, const Finding *finding) {
  const NodeConstraint *constraint = finding->constraint;
  Nearest nearest = {.wanted = finding->node->text};
  const Term *best = NULL;
  for (size_t index = 0; index < constraint->values.count; index++) {
    const Value *value = &constraint->values.items[index];
    if (value->kind == VALUES_TERM && nearest_offer(&nearest, value->text->text))
      best = index < SHOWN_VALUES ? NULL : value->text;
  }
  if (!best)
    return;
  g_string_append(out, "; the nearest is ");
  append_display_term(out, names, NULL, best);
}

static void append_value_set_failure(GString *out, const Names *names, const Finding *finding) {
  const size_t count = finding->constraint->values.count;
  g_string_append(out,
                  finding->membership == VALUE_EXCLUDED ? "is excluded from [" : "is not in [");
  for (size_t index = 0; index < MIN(count, SHOWN_VALUES); index++) {
    g_string_append(out, index > 0 ? " " : "");
    append_value(out, names, &finding->constraint->values.items[index]);
  }
  if (count <= SHOWN_VALUES) {
    g_string_append_c(out, ']');
    return;
  }
  g_string_append_printf(out, " and %zu more]", count - SHOWN_VALUES);
  append_suggestion(out, names, finding);
}

static void append_pattern(GString *out, const NodeConstraint *constraint) {
  const Term *pattern = constraint->pattern;
  g_autoptr(GString) text = g_string_new("/");
  for (const char *at = pattern->text; at < pattern->text + pattern->length; at++) {
    if (*at == '\\' && at[1])
      g_string_append_len(text, at++, 2);
    else if (*at == '/')
      g_string_append(text, "\\/");
    else if (g_ascii_iscntrl(*at))
      g_string_append_printf(text, "\\u%04X", (unsigned)*at);
    else
      g_string_append_c(text, *at);
  }
  g_autofree char *printable = shex_printable(text->str);
  g_string_append_printf(out, "%s/%s", printable, constraint->flags ? constraint->flags->text : "");
}

static void append_facet_failure(GString *out, const Names *names, const Finding *finding) {
  const Term *node = finding->node;
  const Facet facet = finding->facet;
  const char *unit = facet == FACET_FRACTION_DIGITS ? "fraction digit" : "digit";
  bool names_unit = false;
  Number number;
  if (limits_length(facet)) {
    g_string_append_printf(out, "has length %" PRId64, finding->count);
  } else if (!number_read(node, &number) || number.form == NUMBER_NAN) {
    if (node->kind == TERM_LITERAL && !is_valid_literal(node))
      append_invalid(out, names, node);
    else
      g_string_append(out, "is not a number");
    names_unit = !limits_value(facet);
  } else if (limits_value(facet)) {
    g_string_append(out, facet <= FACET_MIN_EXCLUSIVE ? "is too small" : "is too large");
  } else if (number.type != NUMBER_EXACT) {
    g_string_append(out, "is not an integer or a decimal");
    names_unit = true;
  } else {
    g_string_append_printf(out, "has %" PRId64 " %s%s", finding->count, unit,
                           finding->count == 1 ? "" : "s");
  }
  g_string_append_printf(out, ", expected %s%s", RELATIONS[facet],
                         finding->constraint->facets[facet]->text);
  if (names_unit)
    g_string_append_printf(out, " %ss", unit);
}

void append_finding(GString *out, const Names *names, const Finding *finding) {
  switch (finding->outcome) {
  case NODE_PASSES:
    break;
  case NODE_FAILS_KIND:
    g_string_append_printf(out, "is %s, expected %s", FOUND_KINDS[finding->node->kind],
                           EXPECTED_KINDS[finding->constraint->kind]);
    break;
  case NODE_FAILS_DATATYPE:
    append_datatype_failure(out, names, finding);
    break;
  case NODE_FAILS_VALUE_SET:
    append_value_set_failure(out, names, finding);
    break;
  case NODE_FAILS_FACET:
    if (finding->facet != FACET_COUNT) {
      append_facet_failure(out, names, finding);
      break;
    }
    g_string_append(out, "does not match ");
    append_pattern(out, finding->constraint);
    break;
  case NODE_UNDECIDED:
    g_string_append(out, "reached the match limit of ");
    append_pattern(out, finding->constraint);
    break;
  }
}
