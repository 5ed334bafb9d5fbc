/* Compares datasets up to the labels of their blank nodes. */
#ifndef TESTS_ISOMORPHISM_H
#define TESTS_ISOMORPHISM_H

#include "core/graph/graph.h"

bool are_isomorphic(Graph *a, Graph *b);

/* The dataset as N-Quads, a line for each statement in the order of reading. */
char *quads_text(Graph *graph);

#endif
