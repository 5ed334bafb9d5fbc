/* How many triples a pattern is expected to match.
 *
 * A graph in memory counts the triples, subjects and objects of each predicate, and has exact
 * counts for constants. A store is asked for a bounded number of matches instead, with sample
 * values for the bound variables, so planning never costs a pass over it. An endpoint gets fixed
 * guesses. */
#ifndef SHEX_SPARQL_PLAN_STATISTICS_H
#define SHEX_SPARQL_PLAN_STATISTICS_H

#include "sparql/evaluate/table.h"
#include "sparql/plan/plan.h"

/* A bit for each slot of a triple pattern that has a value. */
typedef unsigned SlotMask;

enum {
  HAS_SUBJECT = 1 << SLOT_SUBJECT,
  HAS_PREDICATE = 1 << SLOT_PREDICATE,
  HAS_OBJECT = 1 << SLOT_OBJECT
};

static inline SlotMask constant_slots(const Element *element) {
  SlotMask known = 0;
  for (size_t slot = 0; slot < SLOT_COUNT; slot++)
    known |= (SlotMask)!element->triple.slots[slot].variable << slot;
  return known;
}

/* All zeroes at first. */
typedef struct {
  RowSet asked; /* an element's number and a SlotMask */
  VECTOR(double) answers;
  TermIds samples;   /* by variable: a value that it has in some match, or NO_TERM */
  size_t most;       /* how many matches a store is asked for */
  bool probes_scans; /* it is also asked about a pattern with neither subject nor object */
} Statistics;

void statistics_clear(Statistics *statistics);

/* Matches of a triple pattern or path, for one set of values of the slots in `known`. */
double expected_matches(QueryRun *run, const Element *element, SlotMask known);

/* What one search for a pattern costs, in steps. */
double look_up_cost(const QueryRun *run);

/* Offers a value that the variable is going to have. */
void statistics_add_sample(QueryRun *run, Variable variable, TermId value);

/* Takes a plan's first number of rows and its cost, and learns more from a store if that is worth
 * it. Returns whether it did, and the group should be planned again. */
bool statistics_deepen(QueryRun *run, double first_rows, double cost);

#endif
