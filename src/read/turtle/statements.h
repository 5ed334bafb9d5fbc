/* Reads Turtle, TriG, N-Triples and N-Quads. */
#ifndef SHEX_READ_TURTLE_STATEMENTS_H
#define SHEX_READ_TURTLE_STATEMENTS_H

#include "core/graph/reading.h"

typedef enum { GRAMMAR_TURTLE, GRAMMAR_TRIG, GRAMMAR_NTRIPLES, GRAMMAR_NQUADS } Grammar;

static inline bool grammar_has_lines(Grammar grammar) {
  return grammar == GRAMMAR_NTRIPLES || grammar == GRAMMAR_NQUADS;
}

bool read_statements(Reading *reading, Grammar grammar, GError **error);
bool read_statements_of_any_grammar(Reading *reading, GError **error);

#endif
