/* What the parts of the ShExC writer share. */
#ifndef SHEX_CORE_SCHEMA_SHEXC_WRITER_H
#define SHEX_CORE_SCHEMA_SHEXC_WRITER_H

#include "core/schema/tree.h"

typedef struct {
  GString *out;
  const Names *names;
  bool brief;             /* one short line for a message, as schema/describe.h has it */
  int indent;             /* in levels */
  bool uses_base;         /* an IRI was written relative to the base */
  const ShapeExpr *unfit; /* a constraint that ShExC cannot express */
} ShexcWriter;

/* How many entries of a list a brief writer shows. */
enum { BRIEF_ITEMS = 6 };

void write_term(ShexcWriter *writer, const Term *term);
void write_new_line(ShexcWriter *writer);

/* Whether a constraint has parts that ShExC can only join with AND. */
bool constraint_needs_and(const NodeConstraint *constraint);
void write_node_constraint(ShexcWriter *writer, const ShapeExpr *expression);

/* Appends text as it stands between the delimiters of code. */
void append_code(GString *out, const Term *code);

/* Inserts BASE, if it is in use, and the prefixes at `position`. Turtle reads them too. */
void insert_directives(const ShexcWriter *writer, size_t position);

#endif
