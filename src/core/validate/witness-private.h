/* What a witness is made of. */
#ifndef SHEX_CORE_VALIDATE_WITNESS_PRIVATE_H
#define SHEX_CORE_VALIDATE_WITNESS_PRIVATE_H

#include "core/validate/inspector.h"
#include "core/validate/witness.h"

struct shex_triple_match {
  shex_triple_fate fate;
  bool inverse;
  const Term *subject, *predicate, *object;
  const Term *ancestor;
  const TripleExpr *constraint; /* NULL unless it was taken */
  const Names *names;           /* the schema's */
  Location data_where;
};

struct shex_division {
  const Term *shape;
  Location where;
  const Term *restricted;
  const shex_division *parent;
  LIST(shex_triple_match) matches;
};

struct shex_witness {
  Arena arena;
  const Names *schema_names, *data_names;
  const Term *node, *label, *descendant;
  VECTOR(shex_division *) divisions;
};

#endif
