/* A repetition of a property path as a nondeterministic automaton. */
#ifndef SHEX_SPARQL_EVALUATE_AUTOMATON_H
#define SHEX_SPARQL_EVALUATE_AUTOMATON_H

#include "sparql/parse/tree.h"

typedef struct {
  const Path *step; /* a link or a negated set; NULL to change the state alone */
  bool forward;
  uint32_t to;
  uint32_t next; /* the state's next move; 0 for none */
} Move;

/* The start is state 0. Move 0 is unused. */
typedef struct {
  VECTOR(Move) moves;
  VECTOR(uint32_t) first_moves; /* by state */
  uint32_t accepting;
} Automaton;

/* `automaton` is all zeroes. Unless `forward`, it reads the path from its object to its subject. */
void automaton_init(Automaton *automaton, const Path *repetition, bool forward);
void automaton_clear(Automaton *automaton);

#endif
