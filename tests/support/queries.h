/* Queries with ShEx calls and their results, for every way of running one. */
#ifndef TESTS_QUERIES_H
#define TESTS_QUERIES_H

#include <stddef.h>

extern const char PEOPLE_SCHEMA[];
extern const char PEOPLE_DATA[];

#define QUERY_PREFIXES "PREFIX : <x:> PREFIX shex: <urn:x-shex:> "

typedef struct {
  const char *query;    /* without QUERY_PREFIXES */
  const char *expected; /* rows as csv_rows gives them, or part of the message of a failure */
} QueryCase;

extern const QueryCase ANSWERED_QUERIES[], FAILING_QUERIES[];
extern const int ANSWERED_QUERY_COUNT, FAILING_QUERY_COUNT;

/* CSV on one line: without its header, and with a space after each row but the last. */
char *csv_rows(const char *csv);

#endif
