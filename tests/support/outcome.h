/* Reads a text in one of several ways, which must all give the same. */
#ifndef SHEX_TESTS_OUTCOME_H
#define SHEX_TESTS_OUTCOME_H

#include "core/syntax/runs.h"

typedef struct {
  unsigned threads;
  ScanWidth width; /* 0 for the widest */
  bool by_grammar;
} ReadingWay;

#define BY_GRAMMAR ((ReadingWay){.by_grammar = true})

/* The statements and then their lines, or "error: " and the message. */
char *reading_outcome(const char *text, const char *syntax, ReadingWay way);

/* One of the strings that follow `random`. */
#define PICK(random, ...)                                                                          \
  ((const char *const[]){__VA_ARGS__}[g_rand_int_range(                                            \
      random, 0, (int)G_N_ELEMENTS(((const char *const[]){__VA_ARGS__})))])

#endif
