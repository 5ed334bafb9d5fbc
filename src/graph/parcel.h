/* Parsed triples whose terms are not yet in the graph's dictionary. A parser that makes parcels
 * never touches the graph, so another thread can unpack them. */
#ifndef SHEX_GRAPH_PARCEL_H
#define SHEX_GRAPH_PARCEL_H

#include "graph/intake.h"
#include "term/batch.h"

/* In a parcel, a TermId with neither bit is from the parser's own small dictionary, which has the
 * predicates and qualifiers. */
#define IN_BATCH 0x80000000U /* the rest is a place in this parcel's batch */
#define CARRIED 0x40000000U  /* the rest is a depth, for a subject from an earlier parcel */

/* A subject that later parcels go on with. */
typedef struct {
  uint32_t depth;
  TermId subject;
} Carry;

/* All zeroes is an empty parcel. */
typedef struct {
  VECTOR(const Term *) new_words; /* what the parser's dictionary has gained */
  TermBatch batch;
  Triples triples;
  VECTOR(Carry) carries;
} Parcel;

/* What is remembered from one parcel to the next. */
typedef struct {
  Intake *intake;
  TermIds words;   /* by the parser's id, from VOCABULARY_SIZE on */
  TermIds carried; /* by depth */
  GError *error;
} Unpacker;

/* Moves the triples into the graph and empties the parcel. Fails by setting `unpacker->error`. */
void unpack(Unpacker *unpacker, Parcel *parcel);

/* Copies the contents to an empty parcel, and empties `from`. Filling memory that another core
 * has read is slow, unless it is done in one sweep. */
void parcel_move(Parcel *to, Parcel *from);

void parcel_clear(Parcel *parcel);
void unpacker_clear(Unpacker *unpacker);

#endif
