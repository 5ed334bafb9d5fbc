/* Node constraints, compiled: kinds, datatypes, facets and value sets. */
#ifndef SHEX_CORE_CONSTRAINT_NODE_TEST_H
#define SHEX_CORE_CONSTRAINT_NODE_TEST_H

#include "core/schema/ast.h"

/* It never changes, so threads may share it. It borrows from the document. */
typedef struct NodeTest NodeTest;

/* Fails, saying where, on a pattern or flag that XPath does not allow. */
NodeTest *node_test_new(const ShapeExpr *expression, GError **error);
void node_test_free(NodeTest *test);

/* What one thread needs to run tests, such as the memory for matching patterns. */
typedef struct NodeTester NodeTester;

NodeTester *node_tester_new(void);
void node_tester_free(NodeTester *tester);

/* Scales the match limit of patterns; see shex_validator_set_step_budget. 0 means no limit. */
void node_tester_set_budget(NodeTester *tester, uint64_t steps);

typedef enum {
  NODE_PASSES,
  NODE_FAILS_KIND,
  NODE_FAILS_DATATYPE, /* another datatype, or an invalid lexical form */
  NODE_FAILS_FACET,
  NODE_FAILS_VALUE_SET,
  NODE_UNDECIDED /* a pattern reached its match limit, and nothing else fails */
} NodeOutcome;

/* `node` may be from any dictionary: only the ids of the vocabulary agree with the schema's. */
NodeOutcome node_test_run(const NodeTest *test, NodeTester *tester, const Term *node);

/* The same, and unless the node passes, appends why as words that follow the node, such as
 * "has length 3, expected 5" or "is an IRI, expected a literal". */
NodeOutcome node_test_explain(const NodeTest *test, NodeTester *tester, const Term *node,
                              const Names *names, GString *out);

#endif
