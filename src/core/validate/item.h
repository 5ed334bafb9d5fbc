/* A node's triples as a shape sees them. */
#ifndef SHEX_CORE_VALIDATE_ITEM_H
#define SHEX_CORE_VALIDATE_ITEM_H

#include "core/compile/plan.h"
#include "core/graph/graph.h"

/* One triple of the focus node, or several that no constraint in use tells apart. `arc` is then
 * one of them. */
typedef struct {
  Arc arc;
  bool outgoing, incoming; /* both for a triple from the node to itself */
  Range count;             /* has two different ends only while a search weighs many divisions */
} Item;

typedef VECTOR(Item) Items;

/* A node, with the triples that an ancestor's restriction sees of it, or NULL for all. */
typedef struct {
  TermId node;
  const Items *share;
} Focus;

/* A triple, and the leaves of a plan whose constraints it does not fail. */
typedef struct {
  Item item;
  const Slot *slot;      /* or NULL */
  uint32_t first, count; /* its leaves, in a list of candidates */
} Candidacy;

typedef VECTOR(Candidacy) Entries;

/* Whether the triple has the direction that the constraint asks for. */
static inline bool item_faces(const Item *item, const Clause *constraint) {
  return constraint->source->inverse ? item->incoming : item->outgoing;
}

/* Whether some constraint has the triple's predicate and direction. `slot` may be NULL. */
static inline bool is_mentioned(const Slot *slot, const Item *item) {
  return slot && ((item->outgoing && slot->forward) || (item->incoming && slot->inverse));
}

/* Whether a triple that satisfies no constraint is allowed (rule 17). `slot` may be NULL. */
static inline bool may_be_left_over(const ShapePlan *plan, const Slot *slot, const Item *item) {
  return (slot && slot->extra) || (!is_mentioned(slot, item) && !(plan->closed && item->outgoing));
}

#endif
