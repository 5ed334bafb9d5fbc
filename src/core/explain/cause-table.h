/* Root causes with their counts and examples, as text alone, so that the tables of many graphs can
 * be merged after the graphs are gone. */
#ifndef SHEX_CORE_EXPLAIN_CAUSE_TABLE_H
#define SHEX_CORE_EXPLAIN_CAUSE_TABLE_H

#include "core/base/error.h"
#include "core/base/vector.h"

#include <redland-shex/causes.h>

enum { MOST_EXAMPLES = 3 };

typedef struct {
  char *node;       /* in N-Triples syntax */
  char *short_node; /* as people read it; NULL for a node that the data leaves without a name */
  char *message;
  char *graph; /* or NULL */
  char *file;  /* or NULL */
  uint32_t line;
} CauseExample;

void cause_example_clear(CauseExample *example);

struct shex_cause {
  shex_violation_kind kind;
  char *title, *shape, *note, *file;
  uint32_t line, column;
  uint32_t number; /* its position in the order of discovery */
  size_t targets, sole_targets, faults;
  bool counts_triples;
  CauseExample examples[MOST_EXAMPLES];
  size_t example_count;
};
typedef shex_cause Cause;

struct shex_causes {
  VECTOR(Cause *) by_number;
  VECTOR(Cause *) by_size; /* set by cause_table_sort */
  GHashTable *known;       /* the same causes, by their title and place */
  size_t targets, unfinished;
};
typedef shex_causes CauseTable;

/* The table's cause with the title and place of `model`. A new one gets copies of its texts. */
Cause *cause_table_enter(CauseTable *table, const Cause *model);

/* Takes the example's texts. */
void cause_offer_example(Cause *cause, CauseExample example);

/* Adds the counts and examples of `later`. `file` may be NULL, and is for examples without one. */
void cause_table_merge(CauseTable *table, const CauseTable *later, const char *file);

void cause_table_sort(CauseTable *table);

#endif
