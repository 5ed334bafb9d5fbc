/* Who extends whom: the paper's extension hierarchy (Definition 3). */
#ifndef SHEX_CORE_COMPILE_HIERARCHY_H
#define SHEX_CORE_COMPILE_HIERARCHY_H

#include "core/compile/compiled.h"

/* Splits each definition into its disjuncts, and links the labels. */
void hierarchy_build(Schema *schema);

/* Refuses to extend what cannot be, and a reference that only abstract shapes could satisfy. The
 * cycles of references must have been refused already. */
void hierarchy_check(const Schema *schema, Problems *problems);

/* Gives each label its rank, its inherited size and whether it varies. Needs the same. */
void hierarchy_summarise(Schema *schema);

/* What a shape with these bases inherits: a disjunct of each ancestor, once, the nearest first. Of
 * an OR it is the one among `picks`, or every one if none is. Replaces what `ancestors` holds. */
void hierarchy_ancestors(const Schema *schema, LabelIds bases, Picks picks, Disjuncts *ancestors);

/* Whether a shape, which may be a variant, reaches `label` by EXTENDS alone. */
bool hierarchy_descends_from(const Schema *schema, const Expr *shape, LabelId label);

/* The disjuncts of `label`, then those that descend from it, the nearest first. Replaces what
 * `descendants` holds. */
void hierarchy_descendants(const Schema *schema, LabelId label, Disjuncts *descendants);

#endif
