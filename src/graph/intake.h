/* One file's triples on their way into a graph. */
#ifndef SHEX_GRAPH_INTAKE_H
#define SHEX_GRAPH_INTAKE_H

#include "graph/graph-private.h"
#include "syntax/text.h"

typedef struct {
  Graph *graph;
  Text *text;
  Names *names;
  TermId first_term;   /* blank nodes before it belong to other files */
  GHashTable *renamed; /* this file's nodes for labels that other files have taken */
  uint32_t last_line;
} Intake;

/* This file's blank node with the label that `id` has. */
TermId intake_own_blank(Intake *intake, TermId id);

/* Fails if the graph has outgrown its limit. Call it every few thousand triples. */
bool intake_check_size(const Intake *intake, GError **error);

/* `line` may be 0. */
static inline void intake_add(Intake *intake, Triple triple) {
  Graph *graph = intake->graph;
  if (triple.line) {
    intake->last_line = triple.line;
    triple.line += graph->line_count;
  }
  vector_push(&graph->unindexed, triple);
}

bool read_turtle(Intake *intake, GError **error);
bool read_ntriples(Intake *intake, GError **error);
bool read_with_raptor(Intake *intake, const char *syntax, GError **error);

#endif
