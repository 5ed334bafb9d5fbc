/* SPARQL's operators and functions on terms. A value is a term of any dictionary, or NULL for what
 * SPARQL calls an error, which is no failure of the query. */
#ifndef SHEX_SPARQL_FUNCTIONS_BUILTINS_H
#define SHEX_SPARQL_FUNCTIONS_BUILTINS_H

#include "sparql/evaluate/data.h"
#include "sparql/parse/tree.h"

/* What the functions share during one query. */
typedef struct {
  QueryData *data;
  Terms *scratch; /* takes the results, so that those which no row keeps can be dropped */
  const char *base;
  const Term *truths[2];
  const Term *now;
  GRand *random;
  struct Patterns *patterns;
  GHashTable *blanks; /* from an argument of BNODE to its node, for the present solution */
  unsigned blank_count;
  size_t bytes_made; /* of literals, in `scratch` */
  char *blank_suffix;
  GError *error; /* the first failure of the query */
} Calculator;

void calculator_init(Calculator *calculator, QueryData *data, const char *base);
void calculator_clear(Calculator *calculator);

/* From now on, BNODE gives new nodes for the same arguments. */
static inline void calculator_start_solution(Calculator *calculator) {
  if (calculator->blank_count)
    g_hash_table_remove_all(calculator->blanks);
}

/* Drops old results, if there are many, and returns whether it did. Call it while no value is in
 * use. */
bool calculator_trim(Calculator *calculator);

/* Fails the query, unless it has failed already. Returns NULL. */
const Term *calculator_fail(Calculator *calculator, shex_code code, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* The same, for a literal beyond LIMIT_TOKEN_BYTES. */
const Term *refuse_long_literal(Calculator *calculator);

/* `qualifier` is of any dictionary. */
const Term *make_literal(Calculator *calculator, const char *text, size_t length,
                         const Term *qualifier);
const Term *make_typed(Calculator *calculator, const char *text, KnownTerm datatype);
const Term *make_integer(Calculator *calculator, int64_t value);

static inline const Term *make_boolean(const Calculator *calculator, bool value) {
  return calculator->truths[value];
}

/* A blank node that the data lacks, in the dataset's dictionary. Its label starts with `stem`. */
const Term *make_blank(Calculator *calculator, const char *stem);

static inline bool has_datatype(const Term *term, TermId datatype) {
  return term->kind == TERM_LITERAL && term_datatype(term) == datatype;
}

static inline bool has_language(const Term *term) {
  return term->kind == TERM_LITERAL && term->qualifier->kind == TERM_LANGUAGE;
}

/* Whether it is a string, with or without a language. */
static inline bool is_string(const Term *term) {
  return has_datatype(term, XSD_STRING) || has_language(term);
}

typedef enum { BOOLEAN_FALSE, BOOLEAN_TRUE, BOOLEAN_ERROR } BooleanValue;

/* SPARQL's effective boolean value. `value` may be NULL. */
BooleanValue effective_boolean(const Term *value);

typedef struct {
  Calculator *calculator;
  const Term *const *arguments; /* none is NULL */
  size_t count;
  int variant;
} Call;

struct Builtin {
  const char *name;
  size_t min_arguments, max_arguments;
  const Term *(*apply)(const Call *call);
  int variant; /* tells apart the names that share a function */
};

/* Each list ends with a NULL name. */
extern const Builtin COMPARISON_BUILTINS[], NUMBER_BUILTINS[], PATTERN_BUILTINS[],
    STRING_BUILTINS[], TERM_BUILTINS[], TIME_BUILTINS[];

/* The operator or function of that name, in any case, or NULL. */
const Builtin *builtin_find(const char *name);

/* Whether it may give another value for the same arguments. */
bool builtin_is_volatile(const Builtin *builtin);

const Term *cast_value(Calculator *calculator, const Term *value, KnownTerm datatype);

void patterns_free(struct Patterns *patterns);

#endif
