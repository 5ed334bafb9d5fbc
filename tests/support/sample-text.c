/* Writes a sample as ShExC and Turtle. */
#include "sample.h"

#define XSD "http://www.w3.org/2001/XMLSchema#"
#define PREFIXES "PREFIX : <" SAMPLE_NAMESPACE ">\nPREFIX xsd: <" XSD ">\n"

static void write_expression(GString *out, const SampleShape *shape, GRand *shuffle);

void sample_order(unsigned *order, unsigned count, GRand *shuffle) {
  for (unsigned index = 0; index < count; index++) {
    const unsigned other =
        shuffle ? (unsigned)g_rand_int_range(shuffle, 0, (gint32)index + 1) : index;
    order[index] = index;
    order[index] = order[other];
    order[other] = index;
  }
}

const char *sample_node(unsigned node) {
  static const char *const NODES[SAMPLE_NODES] = {("<" SAMPLE_NAMESPACE "n0>"),
                                                  ("<" SAMPLE_NAMESPACE "n1>"),
                                                  ("<" SAMPLE_NAMESPACE "n2>"),
                                                  ("<" SAMPLE_NAMESPACE "n3>"),
                                                  "_:b",
                                                  ("\"1\"^^<" XSD "integer>"),
                                                  ("\"2\"^^<" XSD "integer>"),
                                                  "\"a\""};
  return NODES[node];
}

/* librdf's parsers rename blank nodes, and raptor's reader of one term leaks its datatype. */
librdf_node *node_from_text(librdf_world *world, const char *text) {
  if (g_str_has_prefix(text, "_:"))
    return librdf_new_node_from_blank_identifier(world, (const unsigned char *)text + strlen("_:"));
  g_autofree unsigned char *inside = (unsigned char *)g_strndup(text + 1, strcspn(text + 1, ">\""));
  if (*text == '<')
    return librdf_new_node_from_uri_string(world, inside);
  const char *iri = strchr(text, '<');
  g_autoptr(librdf_node) datatype = iri ? node_from_text(world, iri) : NULL;
  return librdf_new_node_from_typed_literal(world, inside, NULL,
                                            datatype ? librdf_node_get_uri(datatype) : NULL);
}

static void write_operand(GString *out, const SampleShape *shape, GRand *shuffle) {
  const bool is_compound = shape->count > 0;
  g_string_append(out, is_compound ? "(" : "");
  write_expression(out, shape, shuffle);
  g_string_append(out, is_compound ? ")" : "");
}

static void write_group(GString *out, const SampleGroup *group, GRand *shuffle) {
  if (group->kind == IS_CONSTRAINT) {
    g_string_append_printf(out, "%s:p%u ", group->inverse ? "^" : "", group->predicate);
    if (group->value)
      write_operand(out, group->value, shuffle);
    else
      g_string_append_c(out, '.');
  } else {
    unsigned order[SAMPLE_OPERANDS];
    sample_order(order, group->count, shuffle);
    for (unsigned index = 0; index < group->count; index++) {
      g_string_append(out, index == 0 ? "(" : group->kind == IS_EACH_OF ? " ; " : " | ");
      write_group(out, group->operands[order[index]], shuffle);
    }
    g_string_append_c(out, ')');
  }
  if (group->max == SAMPLE_UNBOUNDED)
    g_string_append_printf(out, " {%d,}", group->min);
  else if (group->min != 1 || group->max != 1)
    g_string_append_printf(out, " {%d,%d}", group->min, group->max);
}

static void write_shape(GString *out, const SampleShape *shape, GRand *shuffle) {
  unsigned order[SAMPLE_LABELS];
  sample_order(order, SAMPLE_LABELS, shuffle);
  for (unsigned index = 0; index < SAMPLE_LABELS; index++)
    if (has_bit(shape->extends, order[index]))
      g_string_append_printf(out, "EXTENDS @:S%u ", order[index]);
  g_string_append(out, shape->closed ? "CLOSED " : "");
  for (unsigned predicate = 0; predicate < SAMPLE_PREDICATES; predicate++)
    if (has_bit(shape->extra, predicate))
      g_string_append_printf(out, "EXTRA :p%u ", predicate);
  g_string_append(out, "{ ");
  if (shape->body)
    write_group(out, shape->body, shuffle);
  g_string_append(out, " }");
}

static void write_expression(GString *out, const SampleShape *shape, GRand *shuffle) {
  if (shape->kind == IS_NODE_TEST) {
    g_string_append(out, shape->test);
  } else if (shape->kind == IS_REFERENCE) {
    g_string_append_printf(out, "@:S%u", shape->label);
  } else if (shape->kind == IS_SHAPE) {
    write_shape(out, shape, shuffle);
  } else {
    /* The order of conjuncts decides which is the main shape. */
    unsigned order[SAMPLE_OPERANDS];
    sample_order(order, shape->count, shape->kind == IS_OR ? shuffle : NULL);
    g_string_append(out, shape->kind == IS_NOT ? "NOT " : "");
    for (unsigned index = 0; index < shape->count; index++) {
      g_string_append(out, index == 0 ? "" : shape->kind == IS_AND ? " AND " : " OR ");
      write_operand(out, shape->operands[order[index]], shuffle);
    }
  }
}

char *sample_to_shexc(const Sample *sample, GRand *shuffle) {
  GString *out = g_string_new(PREFIXES);
  unsigned order[SAMPLE_LABELS];
  sample_order(order, sample->label_count, shuffle);
  for (unsigned index = 0; index < sample->label_count; index++) {
    const unsigned label = order[index];
    g_string_append_printf(out, "%s:S%u ", has_bit(sample->abstract, label) ? "ABSTRACT " : "",
                           label);
    write_expression(out, sample->definitions[label], shuffle);
    g_string_append_c(out, '\n');
  }
  return g_string_free(out, FALSE);
}

char *sample_to_turtle(const Sample *sample, GRand *shuffle) {
  static const char *const NODES[SAMPLE_NODES] = {":n0", ":n1", ":n2", ":n3",
                                                  "_:b", "1",   "2",   "\"a\""};
  GString *out = g_string_new("@prefix : <" SAMPLE_NAMESPACE "> .\n");
  unsigned order[SAMPLE_TRIPLES];
  sample_order(order, sample->triple_count, shuffle);
  for (unsigned index = 0; index < sample->triple_count; index++) {
    const SampleTriple *triple = &sample->triples[order[index]];
    g_string_append_printf(out, "%s :p%u %s .\n", NODES[triple->subject], triple->predicate,
                           NODES[triple->object]);
  }
  return g_string_free(out, FALSE);
}
