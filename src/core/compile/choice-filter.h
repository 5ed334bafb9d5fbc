/* Rules out most of a goal's many choices from a node's outgoing arcs alone. */
#ifndef SHEX_CORE_COMPILE_CHOICE_FILTER_H
#define SHEX_CORE_COMPILE_CHOICE_FILTER_H

#include "core/compile/choices.h"

/* Sets of choices are arrays of choice_filter_words() words, with a bit for each. */
typedef uint64_t Bits;

ChoiceFilter *choice_filter_new(const Schema *schema, const Choices *choices);
void choice_filter_free(ChoiceFilter *filter);

size_t choice_filter_words(const ChoiceFilter *filter);

/* Whether arcs that no shape mentions matter too. */
bool choice_filter_has_closed(const ChoiceFilter *filter);

/* A choice is worth trying if it is in both sets once every arc has been applied. */
typedef struct {
  Bits *admitted; /* no arc so far rules it out */
  Bits *unlocked; /* it needs no particular arc, or that arc was there */
} ChoiceSets;

void choice_filter_start(const ChoiceFilter *filter, ChoiceSets sets);

/* `predicate` is in the schema's dictionary, or NO_TERM; `value` is in any. */
void choice_filter_apply(const ChoiceFilter *filter, ChoiceSets sets, TermId predicate,
                         const Term *value);

/* The first choice from `from` on that is in `set`, or else `count`. A NULL set has them all. */
size_t next_choice(const Bits *set, size_t from, size_t count);

#endif
