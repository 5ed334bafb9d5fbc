/* Which orders of a group's members keep its meaning.
 *
 * Joins commute, so most members can run in any order. OPTIONAL, MINUS, BIND and SERVICE with a
 * variable read what stands before them, so each of their variables must have the value that it
 * has at that place. A variable that is certain there may be bound by any member, since all must
 * agree on it. For any other, the members that can bind it stay on their own side. */
#ifndef SHEX_SPARQL_PLAN_PRECEDENCE_H
#define SHEX_SPARQL_PLAN_PRECEDENCE_H

#include "core/base/vector.h"
#include "sparql/parse/tree.h"

typedef struct {
  const Element *element;
  VariableSet needs;          /* these must be bound first */
  VECTOR(uint32_t) followers; /* the positions of the members that must come later */
  uint32_t waits_for;         /* how many members that must come earlier are still unplaced */
  bool is_placed;
} GroupMember;

/* A member for each element, in `arena`. Free them with members_clear. */
GroupMember *members_new(const Group *group, Arena *arena);
void members_clear(GroupMember *members, size_t count);

#endif
