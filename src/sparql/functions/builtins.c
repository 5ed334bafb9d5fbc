#include "sparql/functions/builtins.h"

#include "core/base/limits.h"
#include "core/xsd/datatype.h"
#include "sparql/functions/sums.h"

enum { SCRATCH_TERMS = 1 << 14, SCRATCH_BYTES = 1 << 22 };

const Builtin *builtin_find(const char *name) {
  const Builtin *const lists[] = {COMPARISON_BUILTINS, NUMBER_BUILTINS, PATTERN_BUILTINS,
                                  STRING_BUILTINS,     TERM_BUILTINS,   TIME_BUILTINS};
  for (size_t i = 0; i < G_N_ELEMENTS(lists); i++)
    for (const Builtin *builtin = lists[i]; builtin->name; builtin++)
      if (g_ascii_strcasecmp(builtin->name, name) == 0)
        return builtin;
  return NULL;
}

bool builtin_is_volatile(const Builtin *builtin) {
  return builtin->min_arguments == 0 && !g_str_equal(builtin->name, "NOW") &&
         !g_str_equal(builtin->name, "CONCAT");
}

void calculator_init(Calculator *calculator, QueryData *data, const char *base) {
  *calculator =
      (Calculator){data, terms_new(), base,
                   .truths = {terms_literal(data->terms, "false", strlen("false"), XSD_BOOLEAN),
                              terms_literal(data->terms, "true", strlen("true"), XSD_BOOLEAN)},
                   .blanks = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
  /* A store's blank node labels cannot be listed cheaply, so new labels get a random suffix. */
  calculator->blank_suffix =
      data->is_lazy ? g_strdup_printf("x%08x%08x", g_random_int(), g_random_int()) : g_strdup("");
}

void calculator_clear(Calculator *calculator) {
  terms_free(calculator->scratch);
  g_clear_pointer(&calculator->random, g_rand_free);
  patterns_free(calculator->patterns);
  g_hash_table_unref(calculator->blanks);
  g_free(calculator->blank_suffix);
  g_clear_error(&calculator->error);
}

bool calculator_trim(Calculator *calculator) {
  if (terms_count(calculator->scratch) < SCRATCH_TERMS && calculator->bytes_made < SCRATCH_BYTES)
    return false;
  calculator->bytes_made = 0;
  terms_free(calculator->scratch);
  calculator->scratch = terms_new();
  return true;
}

const Term *calculator_fail(Calculator *calculator, shex_code code, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  if (!calculator->error)
    fail_with(&calculator->error, diagnostic_new_valist(code, (Location){0}, format, arguments));
  va_end(arguments);
  return NULL;
}

const Term *refuse_long_literal(Calculator *calculator) {
  return calculator_fail(calculator, SHEX_CODE_LIMIT,
                         "the query makes a literal of more than %d MiB", LIMIT_TOKEN_BYTES >> 20);
}

const Term *make_literal(Calculator *calculator, const char *text, size_t length,
                         const Term *qualifier) {
  if (length > LIMIT_TOKEN_BYTES)
    return refuse_long_literal(calculator);
  calculator->bytes_made += length;
  Terms *scratch = calculator->scratch;
  const bool is_known = qualifier->kind == TERM_IRI && qualifier->id < VOCABULARY_SIZE;
  return terms_intern(scratch, TERM_LITERAL, text, length,
                      is_known ? terms_get(scratch, qualifier->id)
                               : terms_import(scratch, qualifier));
}

const Term *make_typed(Calculator *calculator, const char *text, KnownTerm datatype) {
  return make_literal(calculator, text, strlen(text), terms_get(calculator->scratch, datatype));
}

const Term *make_integer(Calculator *calculator, int64_t value) {
  return small_to_term(calculator, (SmallNumber){.units = value});
}

const Term *make_blank(Calculator *calculator, const char *stem) {
  Terms *terms = calculator->data->terms;
  g_autoptr(GString) label = g_string_append(g_string_new(stem), calculator->blank_suffix);
  while (terms_find(terms, TERM_BLANK, label->str, label->len, NULL))
    g_string_append_printf(label, "x%u", terms_count(terms));
  return terms_intern(terms, TERM_BLANK, label->str, label->len, NULL);
}

BooleanValue effective_boolean(const Term *value) {
  if (!value || value->kind != TERM_LITERAL)
    return BOOLEAN_ERROR;
  bool truth = false;
  if (has_datatype(value, XSD_BOOLEAN))
    boolean_read(value, &truth);
  else if (is_numeric_datatype(term_datatype(value)))
    truth = is_nonzero_number(value);
  else if (is_string(value))
    truth = value->length > 0;
  else
    return BOOLEAN_ERROR;
  return truth ? BOOLEAN_TRUE : BOOLEAN_FALSE;
}
