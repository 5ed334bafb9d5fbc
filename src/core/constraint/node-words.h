/* Puts the failure of a node constraint into words. */
#ifndef SHEX_CORE_CONSTRAINT_NODE_WORDS_H
#define SHEX_CORE_CONSTRAINT_NODE_WORDS_H

#include "core/constraint/node-test.h"
#include "core/constraint/value-set.h"

typedef struct {
  const NodeConstraint *constraint;
  const Term *node;
  NodeOutcome outcome;
  Membership membership;
  Facet facet;   /* the one that fails, or FACET_COUNT for the pattern */
  int64_t count; /* of the node's characters or digits, if that facet counts them */
} Finding;

static inline bool limits_length(Facet facet) {
  return facet <= FACET_MAX_LENGTH;
}

static inline bool limits_value(Facet facet) {
  return facet >= FACET_MIN_INCLUSIVE && facet <= FACET_MAX_EXCLUSIVE;
}

/* Appends the words that follow the node in a reason. */
void append_finding(GString *out, const Names *names, const Finding *finding);

#endif
