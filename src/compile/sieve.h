/* Rules out most of a goal's many choices from a node's outgoing arcs alone. */
#ifndef SHEX_COMPILE_SIEVE_H
#define SHEX_COMPILE_SIEVE_H

#include "compile/choices.h"

/* Sets of choices are arrays of sieve_words() words, with a bit for each. */
typedef uint64_t Bits;

Sieve *sieve_new(const Schema *schema, const Choices *choices);
void sieve_free(Sieve *sieve);

size_t sieve_words(const Sieve *sieve);

/* Whether arcs that no shape mentions matter too. */
bool sieve_has_closed(const Sieve *sieve);

/* A choice is worth trying if it is in both sets once every arc has been sifted. */
typedef struct {
  Bits *admitted; /* no arc so far rules it out */
  Bits *unlocked; /* it needs no particular arc, or that arc was there */
} Sifting;

void sieve_start(const Sieve *sieve, Sifting sifting);

/* `predicate` is in the schema's dictionary, or NO_TERM; `value` is in any. */
void sieve_sift(const Sieve *sieve, Sifting sifting, TermId predicate, const Term *value);

/* The first choice from `from` on that is in `set`, or else `count`. A NULL set has them all. */
size_t next_choice(const Bits *set, size_t from, size_t count);

#endif
