/* What a schema's author says to its users: the sh:message, rdfs:label and rdfs:comment
 * annotations. Each function gives them as one new line of text, or NULL if there are none. */
#ifndef SHEX_CORE_EXPLAIN_NOTES_H
#define SHEX_CORE_EXPLAIN_NOTES_H

#include "core/explain/fault.h"

/* Those of a label's definition. NO_LABEL stands for START. */
char *label_note(const Schema *schema, LabelId label);

/* Those of the constraint that a fault is about, and of the expression that fails. */
char *fault_note(const Schema *schema, const Fault *fault);

#endif
