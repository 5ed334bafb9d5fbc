/* REGEX and REPLACE, with the regular expressions of XPath. */
#include "core/base/limits.h"
#include "core/constraint/pattern-syntax.h"
#include "core/constraint/regex.h"
#include "sparql/functions/builtins.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

enum { PATTERNS_KEPT = 256, SEARCH_STEPS = 100000000 };

/* A pattern as each function needs it. Neither is set where it is malformed. */
typedef struct {
  Regex *regex;
  pcre2_code *code;
} Compiled;

/* Most calls have the same constants as the one before. */
typedef struct {
  const Term *pattern, *flags;
  const Compiled *compiled; /* NULL if the call computed those, since their memory is used again */
} RecentPattern;

typedef struct Patterns {
  GHashTable *compiled; /* by function, flags and pattern */
  Searcher *searcher;
  RecentPattern last[2]; /* of each function */
} Patterns;

static void compiled_free(void *data) {
  Compiled *compiled = data;
  regex_free(compiled->regex);
  pcre2_code_free(compiled->code);
  g_free(compiled);
}

void patterns_free(Patterns *patterns) {
  if (!patterns)
    return;
  g_hash_table_unref(patterns->compiled);
  searcher_free(patterns->searcher);
  g_free(patterns);
}

static Patterns *patterns_of(Calculator *calculator) {
  if (!calculator->patterns) {
    calculator->patterns = g_new(Patterns, 1);
    *calculator->patterns =
        (Patterns){g_hash_table_new_full(g_str_hash, g_str_equal, g_free, compiled_free),
                   .searcher = searcher_new()};
  }
  return calculator->patterns;
}

static pcre2_code *compile_with_groups(const Term *pattern, const Term *flags, GError **error) {
  g_autofree char *translation =
      translate_pattern_with_groups(pattern, flags, (Location){0}, error);
  if (!translation)
    return NULL;
  int problem = 0;
  size_t offset = 0;
  pcre2_code *code = pcre2_compile((PCRE2_SPTR)translation, PCRE2_ZERO_TERMINATED,
                                   PCRE2_UTF | PCRE2_MATCH_UNSET_BACKREF, &problem, &offset, NULL);
  if (!code)
    fail(error, SHEX_CODE_LIMIT, "the pattern is too large");
  return code;
}

/* A malformed pattern fails the query. SPARQL would only drop each row, which hides the mistake. */
static Compiled *compile(Calculator *calculator, const Term *pattern, const Term *flags,
                         bool with_groups) {
  Compiled *compiled = g_new0(Compiled, 1);
  g_autoptr(GError) error = NULL;
  if (with_groups)
    compiled->code = compile_with_groups(pattern, flags, &error);
  else
    compiled->regex = regex_new(pattern, flags, (Location){0}, &error);
  if (error)
    calculator_fail(calculator,
                    error->code == SHEX_ERROR_LIMIT ? SHEX_CODE_LIMIT : SHEX_CODE_SYNTAX,
                    "in the regular expression \"%.200s\": %s", pattern->text, error->message);
  return compiled;
}

static const Compiled *look_up(const Call *call, const Term *flags, bool with_groups) {
  const Term *pattern = call->arguments[1];
  GHashTable *cache = patterns_of(call->calculator)->compiled;
  g_autoptr(GString) key = g_string_new(with_groups ? "+" : "-");
  append_term(key, pattern);
  if (flags)
    append_term(key, flags);
  Compiled *compiled = g_hash_table_lookup(cache, key->str);
  if (!compiled) {
    if (g_hash_table_size(cache) >= PATTERNS_KEPT) {
      g_hash_table_remove_all(cache);
      call->calculator->patterns->last[!with_groups].compiled = NULL;
    }
    compiled = compile(call->calculator, pattern, flags, with_groups);
    g_hash_table_insert(cache, g_strdup(key->str), compiled);
  }
  return compiled->regex || compiled->code ? compiled : NULL;
}

/* `flags_at` is the place of the flags among the arguments. Returns NULL for an error. */
static const Compiled *find_compiled(const Call *call, size_t flags_at, bool with_groups) {
  const Term *flags = call->count > flags_at ? call->arguments[flags_at] : NULL;
  const Term *pattern = call->arguments[1];
  for (size_t i = 0; i < call->count; i++)
    if (i ? !has_datatype(call->arguments[i], XSD_STRING) : !is_string(call->arguments[i]))
      return NULL;
  Terms *terms = call->calculator->data->terms;
  RecentPattern *last = &patterns_of(call->calculator)->last[with_groups];
  if (last->compiled && last->pattern == pattern && last->flags == flags)
    return last->compiled;
  const Compiled *compiled = look_up(call, flags, with_groups);
  const bool lasts = is_term_of(terms, pattern) && (!flags || is_term_of(terms, flags));
  *last = (RecentPattern){pattern, flags, lasts ? compiled : NULL};
  return compiled;
}

static const Term *give_up(const Call *call) {
  return calculator_fail(call->calculator, SHEX_CODE_LIMIT,
                         "the search for the regular expression \"%.200s\" takes too long",
                         call->arguments[1]->text);
}

static const Term *matches(const Call *call) {
  const Compiled *compiled = find_compiled(call, 2, false);
  if (!compiled)
    return NULL;
  const SearchResult result = regex_search(compiled->regex, call->calculator->patterns->searcher,
                                           call->arguments[0], SEARCH_STEPS);
  return result == SEARCH_GAVE_UP ? give_up(call)
                                  : make_boolean(call->calculator, result == SEARCH_FOUND);
}

static bool is_valid_replacement(const Term *replacement) {
  for (size_t i = 0; i < replacement->length; i++) {
    const char c = replacement->text[i];
    const char next = replacement->text[i + 1];
    if ((c == '$' && !g_ascii_isdigit(next)) || (c == '\\' && next != '\\' && next != '$'))
      return false;
    i += c == '\\';
  }
  return true;
}

/* Further digits after "$" belong to the number only while there is such a group. */
static void append_replacement(GString *out, const Term *replacement, const char *subject,
                               pcre2_match_data *match) {
  const size_t *ends = pcre2_get_ovector_pointer(match);
  const size_t groups = pcre2_get_ovector_count(match);
  for (const char *at = replacement->text; at < replacement->text + replacement->length; at++) {
    if (*at != '$') {
      at += *at == '\\';
      g_string_append_c(out, *at);
      continue;
    }
    size_t group = (size_t)(*++at - '0');
    while (g_ascii_isdigit(at[1]) && group * 10 + (size_t)(at[1] - '0') < groups)
      group = group * 10 + (size_t)(*++at - '0');
    if (group < groups && ends[2 * group] != PCRE2_UNSET)
      g_string_append_len(out, subject + ends[2 * group],
                          (gssize)(ends[2 * group + 1] - ends[2 * group]));
  }
}

static const Term *replace_all(const Call *call, const pcre2_code *code, pcre2_match_data *match) {
  const Term *string = call->arguments[0];
  const Term *replacement = call->arguments[2];
  const bool is_verbatim = call->count > 3 && strchr(call->arguments[3]->text, 'q');
  const bool matches_nothing = pcre2_match(code, (PCRE2_SPTR) "", 0, 0, 0, match, NULL) >= 0;
  if (matches_nothing || (!is_verbatim && !is_valid_replacement(replacement)))
    return NULL;
  const size_t *ends = pcre2_get_ovector_pointer(match);
  g_autoptr(GString) out = g_string_new(NULL);
  size_t done = 0;
  int status = 0;
  while ((status = pcre2_match(code, (PCRE2_SPTR)string->text, string->length, done,
                               PCRE2_NOTEMPTY | (done ? PCRE2_NO_UTF_CHECK : 0), match, NULL)) >=
         0) {
    g_string_append_len(out, string->text + done, (gssize)(ends[0] - done));
    if (is_verbatim)
      g_string_append_len(out, replacement->text, replacement->length);
    else
      append_replacement(out, replacement, string->text, match);
    done = ends[1];
    if (out->len > LIMIT_TOKEN_BYTES)
      return refuse_long_literal(call->calculator);
  }
  if (status != PCRE2_ERROR_NOMATCH)
    return give_up(call);
  g_string_append_len(out, string->text + done, (gssize)(string->length - done));
  return make_literal(call->calculator, out->str, out->len, string->qualifier);
}

static const Term *replace(const Call *call) {
  const Compiled *compiled = find_compiled(call, 3, true);
  if (!compiled)
    return NULL;
  pcre2_match_data *match = pcre2_match_data_create_from_pattern(compiled->code, NULL);
  if (!match)
    g_error("out of memory");
  const Term *result = replace_all(call, compiled->code, match);
  pcre2_match_data_free(match);
  return result;
}

const Builtin PATTERN_BUILTINS[] = {
    {"REGEX", 2, 3, matches, 0},
    {"REPLACE", 3, 4, replace, 0},
    {0},
};
