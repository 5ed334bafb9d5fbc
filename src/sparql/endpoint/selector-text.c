#include "sparql/endpoint/selector-text.h"

#include <string.h>

void query_parts_clear(QueryParts *parts) {
  g_free(parts->prologue);
  g_free(parts->dataset);
  g_free(parts->body);
  g_free(parts->first_variable);
  *parts = (QueryParts){0};
}

#define GAP "(?:\\s|#[^\\r\\n]*+)*+"
#define IRI "<[^<>\\s]*+>"
#define STRING "\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'"
#define PROLOGUE "(?:" GAP "(?:BASE|PREFIX" GAP "[^\\s:]*+:)" GAP IRI ")*+" GAP
#define VARIABLE "[?$][\\w\\x80-\\xFF]++"
#define BRACKETS "(?<brackets>\\((?:" IRI "|" STRING "|#[^\\r\\n]*+|[^()]|(?&brackets))*+\\))"
#define COLUMN "(?:(?:\\*|" VARIABLE "|" BRACKETS ")" GAP ")"
#define PROJECTION "SELECT" GAP "(?:DISTINCT|REDUCED)?" GAP "(?<first>" COLUMN ")(?&first)*+"
#define DATASET "(?:FROM" GAP "(?:NAMED(?!\\w*:))?" GAP "(?:" IRI "|[^\\s{]++)" GAP ")*+"

static GMatchInfo *match_start(const char *pattern, const char *text) {
  g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  return g_regex_match(regex, text, G_REGEX_MATCH_ANCHORED, &match) ? g_steal_pointer(&match)
                                                                    : NULL;
}

bool split_query(const char *query, QueryParts *parts, GError **error) {
  g_autoptr(GMatchInfo) match = match_start(
      "(?<prologue>" PROLOGUE ")(?<projection>" PROJECTION ")(?<dataset>" DATASET ")", query);
  int end;
  if (!match || !g_match_info_fetch_pos(match, 0, NULL, &end))
    return fail(error, SHEX_CODE_SYNTAX, "a SPARQL selector must be a SELECT query");
  g_autofree char *projection = g_match_info_fetch_named(match, "projection");
  g_autofree char *column = g_match_info_fetch_named(match, "first");
  g_autoptr(GMatchInfo) variable = match_start("(?s:\\(.*\\bAS" GAP ")?(" VARIABLE ")", column);
  *parts = (QueryParts){.prologue = g_match_info_fetch_named(match, "prologue"),
                        .dataset = g_match_info_fetch_named(match, "dataset"),
                        .body = g_strconcat(projection, " ", query + end, "\n", NULL),
                        .first_variable = variable ? g_match_info_fetch(variable, 1) : NULL};
  return true;
}

char *first_used_variable(const char *text, const char *const *names, size_t count) {
  g_autoptr(GRegex) token = g_regex_new("(?s:\"\"\"(?:\\\\.|.)*?\"\"\"|'''(?:\\\\.|.)*?''')|" STRING
                                        "|" IRI "|#[^\\r\\n]*+|\\\\.|(" VARIABLE ")",
                                        G_REGEX_RAW, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  for (g_regex_match(token, text, 0, &match); g_match_info_matches(match);
       g_match_info_next(match, NULL)) {
    g_autofree char *variable = g_match_info_fetch(match, 1);
    for (size_t index = 0; variable && *variable && index < count; index++)
      if (strcmp(variable + 1, names[index]) == 0)
        return g_strconcat("?", names[index], NULL);
  }
  return NULL;
}
