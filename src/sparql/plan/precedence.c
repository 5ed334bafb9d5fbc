#include "sparql/plan/precedence.h"

static void must_precede(GroupMember *members, size_t earlier, size_t later) {
  vector_push(&members[earlier].followers, (uint32_t)later);
  members[later].waits_for++;
}

static bool reads_earlier_members(const Element *element) {
  return element->kind >= ELEMENT_OPTIONAL ||
         (element->kind == ELEMENT_SERVICE && element->target.variable);
}

/* BIND is joined with a value that its variable already has, so it does not read that. */
static VariableSet read_variables(Arena *arena, const Element *element) {
  if (element->kind != ELEMENT_BIND && element->kind != ELEMENT_SERVICE)
    return element->use.mentioned;
  VariableSet read = {0};
  if (element->expression)
    expression_mentions(arena, element->expression, &read);
  else
    variables_add(arena, &read, element->target.variable);
  return read;
}

/* A volatile member must run once for each solution of what stands before it, and no more often.
 * One that calls an extension must not meet rows that those members would have dropped. */
static void order_around(GroupMember *members, size_t count, size_t reader, VariableSet unsure) {
  const Traits traits = members[reader].element->use.traits;
  for (size_t other = 0; other < count; other++) {
    const bool interferes =
        traits.is_volatile || variables_overlap(unsure, members[other].element->use.possible);
    if (other < reader && (interferes || traits.calls_extension))
      must_precede(members, other, reader);
    else if (other > reader && interferes)
      must_precede(members, reader, other);
  }
}

GroupMember *members_new(const Group *group, Arena *arena) {
  const size_t count = group->elements.count;
  GroupMember *members = arena_new(arena, GroupMember, count);
  for (size_t i = 0; i < count; i++)
    members[i].element = group->elements.items[i];
  VariableSet certain = {0};
  for (size_t i = 0; i < count; i++) {
    if (reads_earlier_members(members[i].element)) {
      const VariableSet read = read_variables(arena, members[i].element);
      VariableSet unsure = {0};
      variables_add_except(arena, &unsure, read, certain);
      variables_add_except(arena, &members[i].needs, read, unsure);
      order_around(members, count, i, unsure);
    }
    variables_add_all(arena, &certain, members[i].element->use.certain);
  }
  return members;
}

void members_clear(GroupMember *members, size_t count) {
  for (size_t i = 0; i < count; i++)
    vector_clear(&members[i].followers);
}
