/* Who extends whom. */
#ifndef SHEX_COMPILE_HIERARCHY_H
#define SHEX_COMPILE_HIERARCHY_H

#include "compile/compiled.h"

/* Splits each definition into its main shape and its restrictions, and links the labels. */
void hierarchy_build(Schema *schema);

/* Refuses to extend what cannot be, and a reference that only abstract shapes could satisfy. */
bool hierarchy_check(Schema *schema, GError **error);

/* Both replace what `labels` holds, with each label once and the nearest first. The ancestors
 * start with `bases`; the descendants with `label`. */
void hierarchy_ancestors(const Schema *schema, LabelIds bases, Numbers *labels);
void hierarchy_descendants(const Schema *schema, LabelId label, Numbers *labels);

#endif
