/* Tells a link to the wrong kind of node from a link to the right kind that has faults. The first
 * is mended at the link. Following it would end in advice to change what the node is.
 *
 * This is a guess from the node's classes, and no verdict rests on it. */
#ifndef SHEX_CORE_EXPLAIN_NODE_CLASS_H
#define SHEX_CORE_EXPLAIN_NODE_CLASS_H

#include "core/explain/fault.h"

/* rdf:type, rdfs:subClassOf, and Wikidata's "instance of" and "subclass of". */
bool is_class_predicate(const Term *predicate);

/* What is remembered between questions about one version of the verdicts. */
struct NodeClasses {
  Arena arena;
  GHashTable *listed;  /* the classes that the schema names, as its terms; NULL until needed */
  GHashTable *answers; /* by node and expression, for nodes with many triples */
};

void node_classes_clear(NodeClasses *classes);

/* Whether some constraint of the schema names the class, which is then no slip of the pen. */
bool is_listed_class(NodeClasses *classes, const Inspector *inspector, TermId class);

/* The triple which shows that the value of `link` is of another kind than its expression is for.
 * Its `value` is NO_TERM if there is none. */
Arc find_other_class(NodeClasses *classes, Inspector *inspector, const Fault *link);

#endif
