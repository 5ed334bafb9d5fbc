/* A node's triples, sorted by the constraints that they could be given to. */
#ifndef SHEX_CORE_VALIDATE_TALLY_H
#define SHEX_CORE_VALIDATE_TALLY_H

#include "core/validate/evaluator.h"

/* Triples that have the same candidates, and look the same to every restriction. */
typedef struct {
  Item item;
  const Slot *slot;
  uint32_t first;      /* where its signature starts in the tally's */
  uint32_t candidates; /* the signature starts with this many leaves */
  uint32_t length;
} Class;

typedef struct {
  uint32_t leaf, count;
} Dealt;

/* So many triples of a class, given to a leaf. */
typedef struct {
  uint32_t class, leaf, count;
} Portion;

#define NO_CLASS UINT32_MAX

typedef struct Search Search;

struct Tally {
  const ShapePlan *plan;
  TermId node;
  Numbers counts;  /* by leaf: the triples that can go nowhere else and are in no class */
  Numbers counted; /* the leaves whose count is not 0 */
  VECTOR(Class) classes;
  Numbers signatures;
  GHashTable *by_signature; /* from a hash to a class, where the classes are many */
  Numbers barred;           /* the groups whose semantic actions failed */
  bool ranged;              /* the count of some class is not known exactly */
  VECTOR(Dealt) dealt;      /* what flat_first_deal_fits has to take back */
  bool keeps_portions;      /* a search is to leave its solution in `portions` */
  VECTOR(Portion) portions; /* those of a class together */
  Search *search;           /* memory that search_division keeps for the next time */
};

/* Tallies are reused. There can be several at once, since a restriction is matched during the
 * search for its shape. */
Tally *tally_take(Evaluator *evaluator, const ShapePlan *plan, TermId node);
void tally_give_back(Evaluator *evaluator, Tally *tally);
void tally_free(Tally *tally);

static inline void tally_count(Tally *tally, uint32_t leaf, uint32_t triples) {
  if (!tally->counts.items[leaf])
    vector_push(&tally->counted, leaf);
  tally->counts.items[leaf] += triples;
}

/* How many triples are counted or in a class, at the least. */
int64_t tally_triple_count(const Tally *tally);

/* Adds triples to the class of the signature that was pushed from `first` on. Returns the index
 * of the class. */
uint32_t tally_classify(Tally *tally, const Item *item, const Slot *slot, size_t first,
                        size_t candidates);

#endif
