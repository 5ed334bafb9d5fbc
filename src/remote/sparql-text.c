#include "remote/sparql-text.h"

#include "base/escape.h"

#include <string.h>

/* SPARQL undoes \u escapes before it parses, so they cannot hide these in an IRI. */
static bool fits_angle_brackets(const Term *iri) {
  for (const char *at = iri->text; at < iri->text + iri->length; at++)
    if ((unsigned char)*at <= ' ' || strchr("<>\"{}|^`\\", *at))
      return false;
  return true;
}

static bool is_language_tag(const Term *tag) {
  return strspn(tag->text, "abcdefghijklmnopqrstuvwxyz0123456789-") == tag->length &&
         g_ascii_isalpha(tag->text[0]) && tag->text[tag->length - 1] != '-' &&
         !strstr(tag->text, "--");
}

bool is_listable(const Term *node) {
  const Term *qualifier = node->qualifier;
  if (node->kind != TERM_LITERAL)
    return fits_angle_brackets(node);
  if (qualifier->kind == TERM_LANGUAGE)
    return is_language_tag(qualifier);
  /* The text that a server gives for a float may not have all the digits that find it again. */
  return qualifier->id != XSD_FLOAT && qualifier->id != XSD_DOUBLE &&
         fits_angle_brackets(qualifier);
}

/* For the same reason, no "u" may follow a backslash of the text. */
static void append_string(GString *out, const Term *term) {
  const size_t start = out->len;
  append_quoted(out, term->text, term->length);
  for (size_t at = start; at < out->len; at++) {
    if (out->str[at] != '\\' || out->str[++at] != '\\' || g_ascii_tolower(out->str[at + 1]) != 'u')
      continue;
    const char *escape = out->str[at + 1] == 'u' ? "\\u0075" : "\\u0055";
    g_string_insert(g_string_erase(out, (gssize)at + 1, 1), (gssize)at + 1, escape);
  }
}

static void append_iri_expression(GString *out, const Term *iri) {
  if (fits_angle_brackets(iri)) {
    g_string_append_printf(out, "<%s>", iri->text);
    return;
  }
  append_string(g_string_append(out, "IRI("), iri);
  g_string_append_c(out, ')');
}

/* As BCP 47 writes it: zh-Hant-TW. */
static void append_usual_case(GString *out, const char *tag) {
  g_string_append_len(out, tag, (gssize)strcspn(tag, "-"));
  for (const char *at = strchr(tag, '-'); at; at = strchr(at + 1, '-')) {
    const size_t length = strcspn(at + 1, "-");
    g_string_append_c(out, '-');
    for (size_t index = 0; index < length; index++) {
      const bool is_upper = length == 2 || (length == 4 && index == 0);
      g_string_append_c(out, is_upper ? g_ascii_toupper(at[1 + index]) : at[1 + index]);
    }
  }
}

/* Some servers keep apart spellings that are one term here, so both are listed. */
static void append_literal(GString *out, const Term *literal) {
  const Term *qualifier = literal->qualifier;
  append_string(out, literal);
  if (qualifier->kind == TERM_LANGUAGE) {
    append_string(
        g_string_append(g_string_append(g_string_append_c(out, '@'), qualifier->text), " "),
        literal);
    append_usual_case(g_string_append_c(out, '@'), qualifier->text);
    return;
  }
  g_string_append_printf(out, "^^<%s> ", qualifier->text);
  if (qualifier->id == XSD_STRING)
    append_string(out, literal);
}

static void append_listed(GString *out, const Term *node) {
  if (node->kind == TERM_LITERAL)
    append_literal(out, node);
  else
    g_string_append_printf(out, "<%s%s>", node->kind == TERM_BLANK ? NODE_ID_PREFIX : "",
                           node->text);
  g_string_append_c(out, ' ');
}

static void append_binding(GString *out, const Terms *terms, const char *variable,
                           const TermId *nodes, size_t count) {
  const Term *first = terms_get(terms, nodes[0]);
  if (is_listable(first)) {
    g_string_append_printf(out, "VALUES %s { ", variable);
    for (size_t index = 0; index < count; index++)
      append_listed(out, terms_get(terms, nodes[index]));
    /* Virtuoso takes a list of one for a constant, and then misreads these kinds. */
    if (count == 1 && first->kind != TERM_IRI)
      append_listed(out, first);
    g_string_append(out, "} ");
  } else if (first->kind == TERM_IRI) {
    append_iri_expression(g_string_append(out, "BIND("), first);
    g_string_append_printf(out, " AS %s) ", variable);
  } else {
    g_string_append_printf(out, "FILTER(STR(%s) = ", variable);
    append_string(out, first);
    g_string_append(out, ") ");
  }
}

void append_predicate_filter(GString *out, const Terms *terms, const char *variable,
                             const TermIds *predicates) {
  g_string_append_printf(out, "FILTER(%s IN (", variable);
  for (size_t index = 0; index < predicates->count; index++)
    append_iri_expression(g_string_append(out, index ? ", " : ""),
                          terms_get(terms, predicates->items[index]));
  g_string_append(out, ")) ");
}

void append_star(GString *out, const Terms *terms, const Star *star, const char *near,
                 const char *predicate, const char *far) {
  if (star->count)
    append_binding(out, terms, near, star->nodes, star->count);
  if (star->predicate)
    append_binding(out, terms, predicate, &star->predicate, 1);
  g_string_append_printf(out, "%s %s %s . ", star->incoming ? far : near, predicate,
                         star->incoming ? near : far);
  if (star->only)
    append_predicate_filter(out, terms, predicate, star->only);
}

void append_star_triples(GString *out, const Terms *terms, const Star *star) {
  append_star(out, terms, star, star->incoming ? "?o" : "?s", "?p", star->incoming ? "?s" : "?o");
}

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
    return fail(error, SHEX_ERROR_SYNTAX, "a SPARQL selector must be a SELECT query");
  g_autofree char *projection = g_match_info_fetch_named(match, "projection");
  g_autofree char *column = g_match_info_fetch_named(match, "first");
  g_autoptr(GMatchInfo) variable = match_start("(?s:\\(.*\\bAS" GAP ")?(" VARIABLE ")", column);
  *parts = (QueryParts){.prologue = g_match_info_fetch_named(match, "prologue"),
                        .dataset = g_match_info_fetch_named(match, "dataset"),
                        .body = g_strconcat(projection, " ", query + end, "\n", NULL),
                        .first_variable = variable ? g_match_info_fetch(variable, 1) : NULL};
  return true;
}
