#include "core/constraint/node-test.h"

#include "core/constraint/node-words.h"
#include "core/constraint/regex.h"
#include "core/constraint/value-set.h"
#include "core/xsd/datatype.h"
#include "core/xsd/number.h"

#include <redland-shex/validator.h>

typedef struct {
  Facet facet;
  Number bound;  /* for the four bounds on the value */
  int64_t count; /* for the others; -1 stands for any negative number */
} Limit;

struct NodeTest {
  const NodeConstraint *constraint;
  unsigned kinds; /* a bit for each TermKind that passes */
  const Term *datatype;
  ValueSet *values;
  Regex *regex;
  bool limits_numbers;
  size_t limit_count;
  Limit limits[];
};

struct NodeTester {
  Searcher *searcher; /* made for the first pattern */
  uint64_t budget;
};

static const unsigned TERM_KINDS[] = {
    [NODE_ANY] = ~0U,
    [NODE_IRI] = 1U << TERM_IRI,
    [NODE_BLANK] = 1U << TERM_BLANK,
    [NODE_LITERAL] = 1U << TERM_LITERAL,
    [NODE_NONLITERAL] = 1U << TERM_IRI | 1U << TERM_BLANK,
};

enum { LESS = 1 << ORDER_LESS, EQUAL = 1 << ORDER_EQUAL, GREATER = 1 << ORDER_GREATER };

/* Which orders of the node's value and the facet's number satisfy the facet. */
static const unsigned ORDERS[FACET_COUNT] = {
    [FACET_LENGTH] = EQUAL,
    [FACET_MIN_LENGTH] = EQUAL | GREATER,
    [FACET_MAX_LENGTH] = LESS | EQUAL,
    [FACET_MIN_INCLUSIVE] = EQUAL | GREATER,
    [FACET_MIN_EXCLUSIVE] = GREATER,
    [FACET_MAX_INCLUSIVE] = LESS | EQUAL,
    [FACET_MAX_EXCLUSIVE] = LESS,
    [FACET_TOTAL_DIGITS] = LESS | EQUAL,
    [FACET_FRACTION_DIGITS] = LESS | EQUAL,
};

static bool read_limit(Limit *limit, const Term *number, Location where, GError **error) {
  if (!number_read(number, &limit->bound))
    return fail_at(error, SHEX_CODE_BAD_FACET, where, "the facet's \"%s\" is not a number",
                   number->text);
  if (limits_value(limit->facet))
    return true;
  if (limit->bound.type != NUMBER_EXACT || limit->bound.fraction_digits > 0)
    return fail_at(error, SHEX_CODE_BAD_FACET, where, "the facet's %s is not an integer",
                   number->text);
  limit->count = limit->bound.negative ? -1 : g_ascii_strtoll(number->text, NULL, 10);
  return true;
}

NodeTest *node_test_new(const ShapeExpr *expression, GError **error) {
  const NodeConstraint *constraint = expression->constraint;
  size_t limits = 0;
  for (Facet facet = 0; facet < FACET_COUNT; facet++)
    limits += constraint->facets[facet] != NULL;
  NodeTest *test = g_malloc0(sizeof *test + limits * sizeof(Limit));
  test->constraint = constraint;
  test->kinds = TERM_KINDS[constraint->kind];
  /* A triple term has no text, and is in no value set. */
  if (limits || constraint->pattern || constraint->has_values)
    test->kinds &= ~(1U << TERM_TRIPLE);
  test->datatype = constraint->datatype;
  bool ok = true;
  for (Facet facet = 0; ok && facet < FACET_COUNT; facet++) {
    if (!constraint->facets[facet])
      continue;
    Limit *limit = &test->limits[test->limit_count++];
    limit->facet = facet;
    test->limits_numbers |= !limits_length(facet);
    ok = read_limit(limit, constraint->facets[facet], expression->where, error);
  }
  if (ok && constraint->pattern) {
    test->regex = regex_new(constraint->pattern, constraint->flags, expression->where, error);
    ok = test->regex != NULL;
  }
  if (!ok)
    g_clear_pointer(&test, node_test_free);
  else if (constraint->has_values)
    test->values = value_set_new(constraint->values.items, constraint->values.count);
  return test;
}

void node_test_free(NodeTest *test) {
  if (!test)
    return;
  value_set_free(test->values);
  regex_free(test->regex);
  g_free(test);
}

NodeTester *node_tester_new(void) {
  NodeTester *tester = g_new0(NodeTester, 1);
  tester->budget = SHEX_DEFAULT_STEP_BUDGET;
  return tester;
}

void node_tester_free(NodeTester *tester) {
  if (!tester)
    return;
  searcher_free(tester->searcher);
  g_free(tester);
}

void node_tester_set_budget(NodeTester *tester, uint64_t steps) {
  tester->budget = steps;
}

static inline bool has_datatype(const Term *node, const Term *datatype) {
  if (node->kind != TERM_LITERAL)
    return false;
  if (datatype->id < VOCABULARY_SIZE)
    return term_datatype(node) == datatype->id;
  return term_equal(node->qualifier, datatype);
}

static int64_t count_characters(const Term *node) {
  int64_t count = 0;
  for (const char *at = node->text, *end = at + node->length; at < end; at++)
    count += (*at & 0xC0) != 0x80;
  return count;
}

/* `number` is NULL if the node is not a number. */
static inline bool is_within(const Limit *limit, const Term *node, const Number *number,
                             int64_t *count) {
  const Facet facet = limit->facet;
  if (limits_value(facet))
    return number && ORDERS[facet] >> number_compare(number, &limit->bound) & 1;
  /* A character takes one to four bytes. */
  if ((facet == FACET_MAX_LENGTH && node->length <= limit->count) ||
      (facet == FACET_MIN_LENGTH && node->length / 4 >= limit->count))
    return true;
  if (limits_length(facet))
    *count = count_characters(node);
  else if (number && number->type == NUMBER_EXACT)
    *count = facet == FACET_TOTAL_DIGITS ? number_total_digits(number) : number->fraction_digits;
  else
    return false;
  return ORDERS[facet] & (*count < limit->count ? LESS : *count == limit->count ? EQUAL : GREATER);
}

static inline bool is_within_limits(const NodeTest *test, const Term *node, const Number *number,
                                    Finding *finding) {
  for (const Limit *limit = test->limits; limit < test->limits + test->limit_count; limit++) {
    if (!is_within(limit, node, number, &finding->count)) {
      finding->facet = limit->facet;
      return false;
    }
  }
  return true;
}

static NodeOutcome match_pattern(const Regex *regex, NodeTester *tester, const Term *node) {
  if (!tester->searcher)
    tester->searcher = searcher_new();
  const SearchResult result = regex_search(regex, tester->searcher, node, tester->budget);
  if (result == SEARCH_GAVE_UP)
    return NODE_UNDECIDED;
  return result == SEARCH_FOUND ? NODE_PASSES : NODE_FAILS_FACET;
}

static inline NodeOutcome examine(const NodeTest *test, NodeTester *tester, const Term *node,
                                  Finding *finding) {
  if (!(test->kinds >> node->kind & 1))
    return NODE_FAILS_KIND;
  Number number;
  const bool is_number = test->limits_numbers && number_read(node, &number);
  if (test->datatype &&
      !(has_datatype(node, test->datatype) &&
        (test->datatype->id == XSD_STRING || is_number || is_valid_literal(node))))
    return NODE_FAILS_DATATYPE;
  if (test->values && (finding->membership = value_set_find(test->values, node)) != VALUE_PRESENT)
    return NODE_FAILS_VALUE_SET;
  if (!is_within_limits(test, node, is_number ? &number : NULL, finding))
    return NODE_FAILS_FACET;
  return test->regex ? match_pattern(test->regex, tester, node) : NODE_PASSES;
}

NodeOutcome node_test_run(const NodeTest *test, NodeTester *tester, const Term *node) {
  Finding unused;
  return examine(test, tester, node, &unused);
}

NodeOutcome node_test_explain(const NodeTest *test, NodeTester *tester, const Term *node,
                              const Names *names, GString *out) {
  Finding finding = {.constraint = test->constraint, .node = node, .facet = FACET_COUNT};
  finding.outcome = examine(test, tester, node, &finding);
  append_finding(out, names, &finding);
  return finding.outcome;
}
