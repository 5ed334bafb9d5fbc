#include "core/explain/violation.h"

#include <string.h>

void shex_violation_free(shex_violation *violation) {
  if (!violation)
    return;
  while (violation->causes.count)
    shex_violation_free(vector_pop(&violation->causes));
  vector_clear(&violation->causes);
  g_free(violation->message);
  g_free(violation->note);
  g_free(violation);
}

Violation *violation_copy(const Violation *violation) {
  if (!violation)
    return NULL;
  Violation *copy = g_memdup2(violation, sizeof *violation);
  copy->message = g_strdup(violation->message);
  copy->note = g_strdup(violation->note);
  memset(&copy->causes, 0, sizeof copy->causes);
  for (size_t i = 0; i < violation->causes.count; i++)
    vector_push(&copy->causes, violation_copy(violation->causes.items[i]));
  return copy;
}

void violation_append(Violation *violation, const char *words) {
  g_autofree char *message = violation->message;
  violation->message = g_strconcat(message, words, NULL);
}

shex_violation_kind shex_violation_get_kind(const shex_violation *violation) {
  g_return_val_if_fail(violation, SHEX_VIOLATION_SHAPE);
  return violation->kind;
}

const char *shex_violation_kind_to_string(shex_violation_kind kind) {
  static const char *const names[] = {[SHEX_VIOLATION_SHAPE] = "shape",
                                      [SHEX_VIOLATION_VALUE] = "value",
                                      [SHEX_VIOLATION_NODE_KIND] = "node-kind",
                                      [SHEX_VIOLATION_DATATYPE] = "datatype",
                                      [SHEX_VIOLATION_FACET] = "facet",
                                      [SHEX_VIOLATION_VALUE_SET] = "value-set",
                                      [SHEX_VIOLATION_MISSING] = "missing",
                                      [SHEX_VIOLATION_EXCESS] = "excess",
                                      [SHEX_VIOLATION_CLOSED] = "closed",
                                      [SHEX_VIOLATION_GROUP] = "group",
                                      [SHEX_VIOLATION_PARTITION] = "partition",
                                      [SHEX_VIOLATION_RESTRICTION] = "restriction",
                                      [SHEX_VIOLATION_ALTERNATIVE] = "alternative",
                                      [SHEX_VIOLATION_NEGATION] = "negation",
                                      [SHEX_VIOLATION_ACTION] = "action",
                                      [SHEX_VIOLATION_EXTERNAL] = "external",
                                      [SHEX_VIOLATION_UNDECIDED] = "undecided",
                                      [SHEX_VIOLATION_OMITTED] = "omitted",
                                      [SHEX_VIOLATION_LINK] = "link"};
  g_return_val_if_fail(kind < G_N_ELEMENTS(names), NULL);
  return names[kind];
}

const char *shex_violation_get_message(const shex_violation *violation) {
  g_return_val_if_fail(violation, NULL);
  return violation->message;
}

const char *shex_violation_get_note(const shex_violation *violation) {
  g_return_val_if_fail(violation, NULL);
  return violation->note;
}

bool shex_violation_get_counts(const shex_violation *violation, uint64_t *found, int64_t *min,
                               int64_t *max) {
  g_return_val_if_fail(violation && found && min && max, false);
  if (violation->kind != SHEX_VIOLATION_MISSING && violation->kind != SHEX_VIOLATION_EXCESS)
    return false;
  *found = violation->found;
  *min = violation->expected.low;
  *max = violation->expected.high == UNBOUNDED ? -1 : violation->expected.high;
  return true;
}

size_t shex_violation_get_alike_count(const shex_violation *violation) {
  g_return_val_if_fail(violation, 0);
  return violation->alike;
}

bool shex_violation_is_folded(const shex_violation *violation) {
  g_return_val_if_fail(violation, false);
  return violation->folded;
}

const shex_term *shex_violation_get_node(const shex_violation *violation) {
  g_return_val_if_fail(violation, NULL);
  return violation->node;
}

const shex_term *shex_violation_get_predicate(const shex_violation *violation) {
  g_return_val_if_fail(violation, NULL);
  return violation->predicate;
}

const shex_term *shex_violation_get_value(const shex_violation *violation) {
  g_return_val_if_fail(violation, NULL);
  return violation->value;
}

bool shex_violation_is_inverse(const shex_violation *violation) {
  g_return_val_if_fail(violation, false);
  return violation->inverse;
}

const shex_term *shex_violation_get_shape(const shex_violation *violation) {
  g_return_val_if_fail(violation, NULL);
  return violation->shape;
}

const char *shex_violation_get_location(const shex_violation *violation, unsigned *line,
                                        unsigned *column) {
  g_return_val_if_fail(violation, NULL);
  if (line)
    *line = violation->where.line;
  if (column)
    *column = violation->where.column;
  return violation->where.file;
}

const char *shex_violation_get_data_location(const shex_violation *violation, unsigned *line) {
  g_return_val_if_fail(violation, NULL);
  if (line)
    *line = violation->data_where.line;
  return violation->data_where.file;
}

size_t shex_violation_get_cause_count(const shex_violation *violation) {
  g_return_val_if_fail(violation, 0);
  return violation->causes.count;
}

const shex_violation *shex_violation_get_cause(const shex_violation *violation, size_t index) {
  g_return_val_if_fail(violation && index < violation->causes.count, NULL);
  return violation->causes.items[index];
}

static void append_lines(GString *out, const Violation *violation, unsigned depth) {
  for (unsigned i = 0; i < depth; i++)
    g_string_append(out, i ? "  " : "\n  ");
  g_string_append(out, violation->message);
  if (violation->alike)
    g_string_append_printf(out, "; %u more %s likewise", violation->alike,
                           violation->alike == 1 ? "fails" : "fail");
  if (violation->shows_location)
    append_short_location(out, violation->where, "()");
  if (violation->shows_data_location)
    append_short_location(out, violation->data_where, "[]");
  if (violation->note)
    g_string_append(g_string_append(out, " // "), violation->note);
  for (size_t i = 0; i < violation->causes.count; i++)
    if (!violation->causes.items[i]->folded)
      append_lines(out, violation->causes.items[i], depth + 1);
}

char *shex_violation_to_string(const shex_violation *violation) {
  g_return_val_if_fail(violation, NULL);
  GString *out = g_string_new(NULL);
  append_lines(out, violation, 0);
  return g_string_free(out, FALSE);
}
