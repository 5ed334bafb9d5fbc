/* Compiled patterns, and searches whose work is bounded. */
#ifndef SHEX_CORE_CONSTRAINT_REGEX_H
#define SHEX_CORE_CONSTRAINT_REGEX_H

#include "core/base/error.h"
#include "core/term/terms.h"

/* It never changes, so threads may share it. */
typedef struct Regex Regex;

/* `pattern` and `flags` are as for XPath's fn:matches. `flags` may be NULL. */
Regex *regex_new(const Term *pattern, const Term *flags, Location where, GError **error);
void regex_free(Regex *regex);

/* The memory that one thread searches with. */
typedef struct Searcher Searcher;

Searcher *searcher_new(void);
void searcher_free(Searcher *searcher);

typedef enum { SEARCH_FOUND, SEARCH_NOT_FOUND, SEARCH_GAVE_UP } SearchResult;

/* Searches the term's text. Work in proportion to its length is free; beyond that the search gives
 * up after `budget` steps, unless that is 0. */
SearchResult regex_search(const Regex *regex, Searcher *searcher, const Term *term,
                          uint64_t budget);

#endif
