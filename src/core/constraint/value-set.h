/* Value sets, hashed: the cost of a look-up does not grow with the number of values. */
#ifndef SHEX_CORE_CONSTRAINT_VALUE_SET_H
#define SHEX_CORE_CONSTRAINT_VALUE_SET_H

#include "core/schema/ast.h"

/* It borrows the terms of its values. */
typedef struct ValueSet ValueSet;

ValueSet *value_set_new(const Value *values, size_t count);
void value_set_free(ValueSet *set);

typedef enum {
  VALUE_ABSENT,
  VALUE_EXCLUDED, /* only in ranges that exclude it */
  VALUE_PRESENT
} Membership;

/* `node` may be from any dictionary. */
Membership value_set_find(const ValueSet *set, const Term *node);

#endif
